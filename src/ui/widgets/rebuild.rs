//! Keeping a panel's entities in step with its rows.

use bevy::{prelude::*, ui_widgets::ScrollArea};

use super::build::Builder;
use crate::language::translator::Translator;
use crate::{
    base::{stage::Stage, wake::Awake},
    ui::{
        art::textures::Art,
        fonts::Fonts,
        layout::WindowLayout,
        panel::{ControlOf, Panel},
        row::{Row, count_controls},
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, (hide_empty_panels, rebuild).in_set(Stage::Draw));
}

fn hide_empty_panels(mut panels: Query<(&Panel, &mut Node)>) {
    for (panel, node) in &mut panels {
        let display = if panel.rows().is_empty() { Display::None } else { Display::Flex };
        node.map_unchanged(|node| &mut node.display).set_if_neq(display);
    }
}

/// The rows that a panel's entities were built from, if they are one list, and that list's node.
#[derive(Component)]
struct BuiltList {
    node: Entity,
    rows: Vec<Row>,
}

fn rebuild(
    mut commands: Commands,
    mut panels: Query<(Entity, &mut Panel, Option<&BuiltList>)>,
    children: Query<&Children>,
    lists: Query<&ScrollPosition, With<ScrollArea>>,
    (fonts, layout, translator): (Res<Fonts>, Res<WindowLayout>, Res<Translator>),
    mut art: Art,
    mut awake: ResMut<Awake>,
) {
    let is_all_stale = layout.is_changed() || translator.is_changed();
    for (entity, mut panel, built) in &mut panels {
        if !panel.is_stale && !is_all_stale {
            continue;
        }
        panel.is_stale = false;
        awake.stay();
        let scrolled = children.iter_descendants(entity).find_map(|child| lists.get(child).ok());
        let mut builder = Builder {
            commands: commands.reborrow(),
            fonts: &fonts,
            translator: &translator,
            layout: *layout,
            art: &mut art,
            next_control: ControlOf { panel: entity, index: 0 },
            scrolled: scrolled.cloned().unwrap_or_default(),
        };
        let [Row::List(rows)] = panel.rows() else {
            builder.commands.entity(entity).despawn_children().remove::<BuiltList>();
            builder.rows(entity, panel.rows());
            continue;
        };
        let node = match built.filter(|_| !is_all_stale) {
            Some(built)
                if rows.iter().map(count_controls).eq(built.rows.iter().map(count_controls)) =>
            {
                replace_changed_rows(&mut builder, built, rows);
                built.node
            }
            _ => {
                builder.commands.entity(entity).despawn_children();
                builder.list(entity, rows)
            }
        };
        commands.entity(entity).insert(BuiltList { node, rows: rows.clone() });
    }
}

/// A sidebar changes with every tile that is pointed at, but only in a row or two.
fn replace_changed_rows(builder: &mut Builder, built: &BuiltList, rows: &[Row]) {
    for (index, (old, new)) in built.rows.iter().zip(rows).enumerate() {
        if old == new {
            builder.next_control.index += count_controls(new);
            continue;
        }
        builder.rows(built.node, std::slice::from_ref(new));
        builder.commands.entity(built.node).queue(move |mut list: EntityWorldMut| {
            let Some(children) = list.get::<Children>() else { return };
            let (old, new) = (children[index], children[children.len() - 1]);
            list.world_scope(|world| world.despawn(old));
            list.insert_child(index, new);
        });
    }
}
