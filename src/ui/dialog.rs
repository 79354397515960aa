//! The one modal sheet: menus, questions and text entry. It works by mouse or by keyboard.

use bevy::{
    input::keyboard::{Key, KeyboardInput},
    prelude::*,
};

use super::{
    callback::Callback,
    focus::Focus,
    nodes::{column, sheet, solid},
    row::{Choice, Row},
    theme,
    widgets::{HasFocus, Panel},
};
use crate::base::{
    input::keyboard::{KeyPress, Keyboard},
    screen::Screen,
    stage::Stage,
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, read_keys.run_if(resource_exists::<Dialog>).in_set(Stage::Dialog));
    app.add_systems(Update, show.in_set(Stage::Describe));
}

pub(crate) fn no_dialog(dialog: Option<Res<Dialog>>) -> bool {
    dialog.is_none()
}

/// Closes the dialog and changes the screen.
pub(crate) fn go_to(screen: Screen) -> Callback {
    Dialog::close().then(Callback::update(move |next: &mut NextState<Screen>| next.set(screen)))
}

/// While this resource exists, the dialog is on screen and has the keyboard.
#[derive(Resource, Clone, Debug)]
pub(crate) struct Dialog {
    rows: Vec<Row>,
    on_escape: Option<Callback>,
    width: f32,
    focus: usize,
}

impl Dialog {
    pub(crate) fn new(rows: impl IntoIterator<Item = Row>) -> Self {
        Self { rows: rows.into_iter().collect(), on_escape: None, width: 400.0, focus: 0 }
    }

    /// Opens a dialog, which is built when the callback runs.
    pub(crate) fn show(build: impl Fn(&World) -> Self + Send + Sync + 'static) -> Callback {
        Callback::new(move |world| build(world).open(world))
    }

    pub(crate) fn close() -> Callback {
        Callback::new(|world| _ = world.remove_resource::<Self>())
    }

    /// Says something, and waits for OK.
    pub(crate) fn message(title: &str, text: impl ToString, then: Callback) -> Self {
        Self::new([
            Row::Title(title.to_owned()),
            Row::text(text.to_string()),
            Row::button("OK", then.clone()),
        ])
        .wide()
        .on_escape(then)
    }

    /// Asks for a line of text. If `submit` refuses it, the reason shows and the text stays.
    pub(crate) fn prompt(
        title: &str,
        help: &str,
        text: &str,
        cancel: Callback,
        submit: impl Fn(&mut World, &str) -> Result<(), String> + Send + Sync + 'static,
    ) -> Self {
        const HELP_ROW: usize = 1;
        let accept = Callback::new(move |world| {
            let Some(mut dialog) = world.remove_resource::<Self>() else { return };
            let text = dialog
                .entry()
                .map(|(before, after)| format!("{before}{after}"))
                .unwrap_or_default();
            if let Err(reason) = submit(world, text.trim()) {
                dialog.rows[HELP_ROW] = Row::Text(reason, theme::GOLD);
                world.insert_resource(dialog);
            }
        });
        let buttons =
            Row::Buttons(vec![Choice::new("OK", accept), Choice::new("Cancel", cancel.clone())]);
        let rows = [
            Row::Title(title.to_owned()),
            Row::note(help),
            Row::Entry(text.to_owned(), String::new()),
            buttons,
        ];
        Self::new(rows).wide().on_escape(cancel)
    }

    pub(crate) fn with(mut self, rows: impl IntoIterator<Item = Row>) -> Self {
        self.rows.extend(rows);
        self
    }

    pub(crate) fn wide(self) -> Self {
        Self { width: 620.0, ..self }
    }

    pub(crate) fn on_escape(self, action: Callback) -> Self {
        Self { on_escape: Some(action), ..self }
    }

    /// Adds a Back button, which Escape presses too.
    pub(crate) fn back(self, action: Callback) -> Self {
        self.with([Row::button("Back", action.clone())]).on_escape(action)
    }

    pub(crate) fn focus_on(self, focus: usize) -> Self {
        Self { focus, ..self }
    }

    /// A dialog that replaces one of the same title is a redraw, so the focus stays where it was.
    pub(super) fn open(mut self, world: &mut World) {
        if let Some(old) =
            world.get_resource::<Self>().filter(|old| old.rows.first() == self.rows.first())
        {
            self.focus = old.focus.min(self.actions().len().saturating_sub(1));
        }
        world.insert_resource(self);
    }

    fn actions(&self) -> Vec<&Callback> {
        self.rows.iter().flat_map(Row::actions).collect()
    }

    fn entry(&mut self) -> Option<(&mut String, &mut String)> {
        self.rows.iter_mut().find_map(|row| match row {
            Row::Entry(before, after) => Some((before, after)),
            _ => None,
        })
    }

    /// The first button of the next row that has any, downward or upward.
    fn neighbouring_row(&self, is_downward: bool) -> usize {
        let counts = self.rows.iter().map(|row| row.actions().len()).filter(|&count| count > 0);
        let starts: Vec<_> =
            counts.scan(0, |next, count| Some(std::mem::replace(next, *next + count))).collect();
        let current = starts.iter().rposition(|&start| start <= self.focus).unwrap_or(0);
        let next = current + if is_downward { 1 } else { starts.len().saturating_sub(1) };
        next.checked_rem(starts.len()).map_or(0, |row| starts[row])
    }
}

/// Takes every key press, so that none reaches the board, not even the one that closes it.
fn read_keys(
    mut commands: Commands,
    mut keyboard: ResMut<Keyboard>,
    mut events: MessageReader<KeyboardInput>,
    mut dialog: ResMut<Dialog>,
) {
    let text = events.read().last().and_then(|event| event.text.clone());
    if let Some(press) = keyboard.press.take() {
        if dialog
            .entry()
            .is_some_and(|(before, after)| edit(before, after, &press, text.as_deref()))
        {
            return;
        }
        let count = dialog.actions().len().max(1);
        let action = match press.key {
            Key::Escape => dialog.on_escape.as_ref(),
            Key::Enter => dialog.actions().get(dialog.focus).copied(),
            _ => None,
        };
        if let Some(action) = action.filter(|_| !press.is_repeat) {
            return commands.queue(action.clone());
        }
        dialog.focus = match press.key {
            Key::ArrowDown | Key::ArrowUp => dialog.neighbouring_row(press.key == Key::ArrowDown),
            Key::Tab if !press.modifiers.shift => (dialog.focus + 1) % count,
            Key::ArrowRight => (dialog.focus + 1) % count,
            Key::Tab | Key::ArrowLeft => (dialog.focus + count - 1) % count,
            _ => dialog.focus,
        };
    }
}

/// Applies a key to the text on either side of the caret; false if the key is not for editing.
fn edit(before: &mut String, after: &mut String, press: &KeyPress, text: Option<&str>) -> bool {
    match &press.key {
        Key::Backspace if press.modifiers.ctrl => before.clear(),
        Key::Backspace => _ = before.pop(),
        Key::Delete => after.replace_range(..after.ceil_char_boundary(1), ""),
        Key::ArrowLeft => before.pop().into_iter().for_each(|last| after.insert(0, last)),
        Key::ArrowRight => before.extend(after.drain(..after.ceil_char_boundary(1))),
        Key::Home => after.insert_str(0, &std::mem::take(before)),
        Key::End => before.push_str(&std::mem::take(after)),
        // AltGr, which many layouts need for `@` or `\`, reports as Ctrl on Windows.
        _ if press.modifiers.ctrl && text.is_some_and(str::is_ascii) => {}
        _ => match text.filter(|text| !text.chars().any(char::is_control)) {
            Some(text) => before.push_str(text),
            None => return false,
        },
    }
    true
}

#[derive(Component)]
struct Backdrop;

fn show(
    mut commands: Commands,
    dialog: Option<Res<Dialog>>,
    backdrop: Option<Single<Entity, With<Backdrop>>>,
    panel: Option<Single<(&mut Panel, &mut Node), With<HasFocus>>>,
    mut focus: ResMut<Focus>,
) {
    focus.0 = dialog.as_ref().map(|dialog| dialog.focus);
    match (dialog, panel.map(Single::into_inner)) {
        (Some(dialog), Some((mut panel, mut node))) if dialog.is_changed() => {
            (panel.0, node.width) = (dialog.rows.clone(), px(dialog.width));
        }
        (Some(dialog), None) => {
            let screen = Node {
                position_type: PositionType::Absolute,
                width: percent(100),
                height: percent(100),
                justify_content: JustifyContent::Center,
                align_items: AlignItems::Center,
                ..default()
            };
            let node = Node {
                width: px(dialog.width),
                max_height: percent(98),
                overflow: Overflow::scroll_y(),
                row_gap: px(7),
                ..column(18.0)
            };
            let content = (sheet(node), Panel(dialog.rows.clone()), HasFocus);
            commands.spawn((
                Backdrop,
                screen,
                BackgroundColor(theme::SHADE),
                solid(),
                GlobalZIndex(2),
                children![content],
            ));
        }
        (None, _) => backdrop.into_iter().for_each(|backdrop| commands.entity(*backdrop).despawn()),
        _ => {}
    }
}
