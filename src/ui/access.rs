//! What a screen reader is told, and what it may press, through Bevy's AccessKit tree.

use accesskit::{Action, NodeId, Role, Toggled};
use bevy::{
    a11y::{AccessibilityNode, AccessibilitySystems, ActionRequest},
    platform::collections::HashMap,
    prelude::*,
    text::EditableText,
    ui::Checked,
    ui_widgets::{Activate, Checkbox, SetSliderValue, Slider, SliderValueChange},
};

use super::{
    dialog::Dialog,
    panel::{ControlOf, Panel},
    row::{Row, subjects},
    widgets::{button::Lit, caption::Caption},
};
use crate::base::{stage::Stage, wake::Awake};
use crate::language::translator::Translator;

pub(crate) fn plugin(app: &mut App) {
    // Bevy keeps a node's place in the reading order only if its parent is in the tree too.
    app.register_required_components_with::<Node, AccessibilityNode>(|| {
        accesskit::Node::new(Role::GenericContainer).into()
    });
    app.add_message::<ActionRequest>().add_systems(Update, obey.in_set(Stage::Input));
    let systems =
        (hide_pictures, hide_undisplayed, name_texts, name_controls, name_fields, describe_dialog);
    app.add_systems(PostUpdate, systems.before(AccessibilitySystems::Update));
}

/// Each only adorns some text.
fn hide_pictures(mut pictures: Query<&mut AccessibilityNode, Added<ImageNode>>) {
    for mut node in &mut pictures {
        node.set_hidden();
    }
}

type IsChangedContainer = (Changed<Node>, Without<ImageNode>, Without<Text>);

/// A panel that a small window has no room for is not read out either.
fn hide_undisplayed(mut containers: Query<(&Node, &mut AccessibilityNode), IsChangedContainer>) {
    for (layout, mut node) in &mut containers {
        if layout.display == Display::None {
            node.set_hidden();
        } else if node.is_hidden() {
            node.clear_hidden();
        }
    }
}

fn name_texts(
    mut texts: Query<(Entity, &Text, &mut AccessibilityNode), Changed<Text>>,
    parents: Query<&ChildOf>,
    controls: Query<(), With<ControlOf>>,
) {
    for (entity, text, mut node) in &mut texts {
        node.set_role(Role::Label);
        node.set_value(text.0.as_str());
        // It is part of that control's name.
        if parents.iter_ancestors(entity).any(|parent| controls.contains(parent)) {
            node.set_hidden();
        }
    }
}

type Control<'a> = (Entity, &'a ControlOf, &'a Lit, Option<&'a Caption>);

fn name_controls(
    mut controls: Query<(Control, &mut AccessibilityNode), Added<ControlOf>>,
    kinds: Query<(Has<Checkbox>, Has<Slider>, Has<Checked>)>,
    panels: Query<&Panel>,
    children: Query<&Children>,
    texts: Query<&Text>,
    translator: Res<Translator>,
) {
    let mut subjects_by_panel = HashMap::new();
    for ((entity, control, &Lit(is_on), caption), mut node) in &mut controls {
        let rows = panels.get(control.panel).map(Panel::rows).unwrap_or_default();
        let all = subjects_by_panel.entry(control.panel).or_insert_with(|| subjects(rows));
        let subject =
            all.get(control.index).copied().flatten().map(|subject| translator.say(subject));
        let tip = caption.map(|Caption(tip)| translator.say(tip));
        let own = texts.iter_many(children.iter_descendants_depth_first(entity));
        let mut words: Vec<_> = own.map(|text| text.trim()).chain(subject.as_deref()).collect();
        words.retain(|word| !word.is_empty());
        if words.is_empty() {
            words.extend(tip.as_deref());
        }
        node.set_label(words.join(", "));
        if let Some(tip) = tip {
            node.set_description(tip);
        }
        let (is_checkbox, is_slider, is_checked) = kinds.get(entity).unwrap_or_default();
        let (role, actions): (_, &[_]) = match (is_checkbox, is_slider) {
            (true, _) => (Role::CheckBox, &[Action::Click]),
            (_, true) => (Role::Slider, &[Action::Increment, Action::Decrement]),
            _ => (Role::Button, &[Action::Click]),
        };
        node.set_role(role);
        for &action in actions {
            node.add_action(action);
        }
        if is_on || is_checkbox {
            node.set_toggled(if is_on || is_checked { Toggled::True } else { Toggled::False });
        }
    }
}

fn name_fields(
    mut fields: Query<(&EditableText, &mut AccessibilityNode)>,
    dialog: If<Res<Dialog>>,
    translator: Res<Translator>,
) {
    for (field, mut node) in &mut fields {
        node.set_role(Role::TextInput);
        node.set_label(title_of(&dialog.rows, &translator));
        node.set_value(field.value().to_string());
    }
}

fn title_of(rows: &[Row], translator: &Translator) -> String {
    if let Some(Row::Title(title)) = rows.first() {
        translator.say(title)
    } else {
        "Flagstone".to_owned()
    }
}

/// The dialog keeps Bevy's focus and names the control in hand. A button that had the focus itself
/// would be pressed twice by Enter.
fn describe_dialog(
    mut panels: Query<(Entity, &Panel, &mut AccessibilityNode)>,
    controls: Query<(Entity, &ControlOf)>,
    translator: Res<Translator>,
) {
    for (entity, panel, mut node) in &mut panels {
        let Some(focus) = panel.focus else { continue };
        node.set_role(Role::Dialog);
        node.set_modal();
        node.set_label(title_of(panel.rows(), &translator));
        match controls.iter().find(|(_, it)| (it.panel, it.index) == (entity, focus)) {
            Some((control, _)) => node.set_active_descendant(NodeId(control.to_bits())),
            None => node.clear_active_descendant(),
        }
    }
}

fn obey(
    mut commands: Commands,
    mut requests: MessageReader<ActionRequest>,
    dialog: Option<Res<Dialog>>,
    parents: Query<&ChildOf>,
    raised: Query<(), With<GlobalZIndex>>,
    mut awake: ResMut<Awake>,
) {
    for request in requests.read() {
        awake.stay();
        let Some(entity) = Entity::try_from_bits(request.target_node.0) else { continue };
        // What a dialog covers is out of a mouse's reach too.
        if dialog.is_some() && !parents.iter_ancestors(entity).any(|node| raised.contains(node)) {
            continue;
        }
        let nudge = |by| SetSliderValue { entity, change: SliderValueChange::RelativeStep(by) };
        match request.action {
            Action::Click => commands.trigger(Activate { entity }),
            Action::Increment => commands.trigger(nudge(1.0)),
            Action::Decrement => commands.trigger(nudge(-1.0)),
            _ => {}
        }
    }
}
