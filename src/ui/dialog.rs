//! The one modal sheet: menus, questions and text entry.

use std::sync::Arc;

use bevy::prelude::*;
use flagstone_text::{Phrase, ToPhrase, phrase};

use super::{
    callback::Callback,
    layout::WindowLayout,
    row::{Choice, Row, controls_by_row, unlisted},
    theme,
    widgets::entry::typed_text,
};
use crate::base::{input::keyboard::KeyPress, screen::Screen};

pub(crate) const NARROW: f32 = 400.0;
const WIDE: f32 = 620.0;
const WIDEST: f32 = 852.0;

pub(crate) fn no_dialog(dialog: Option<Res<Dialog>>) -> bool {
    dialog.is_none()
}

/// Closes the dialog and changes the screen.
pub(crate) fn go_to(screen: Screen) -> Callback {
    Dialog::close().then(Callback::update(move |next: &mut NextState<Screen>| next.set(screen)))
}

type KeyCatcher = Arc<dyn Fn(&KeyPress) -> Option<Callback> + Send + Sync>;

/// While this resource exists, the dialog is on screen and has the keyboard.
#[derive(Resource, Clone)]
pub(crate) struct Dialog {
    pub(crate) rows: Vec<Row>,
    pub(super) on_escape: Option<Callback>,
    pub(crate) on_other_key: Option<KeyCatcher>,
    /// Builds it again, for a dialog that shows something which can change behind it.
    pub(crate) refresh: Option<Callback>,
    pub(super) width: f32,
    /// Whether it stands to the left, and leaves the board undimmed.
    pub(super) is_aside: bool,
    /// The control that the keyboard is on.
    pub(super) focus: usize,
}

impl Dialog {
    pub(crate) fn new(rows: impl IntoIterator<Item = Row>) -> Self {
        let rows = rows.into_iter().collect();
        Self {
            rows,
            on_escape: None,
            on_other_key: None,
            refresh: None,
            width: NARROW,
            is_aside: false,
            focus: 0,
        }
    }

    /// Opens a dialog, which is built when the callback runs.
    pub(crate) fn show(build: impl Fn(&World) -> Self + Send + Sync + 'static) -> Callback {
        Callback::new(move |world| build(world).open(world))
    }

    pub(crate) fn close() -> Callback {
        Callback::new(|world| _ = world.remove_resource::<Self>())
    }

    /// Says something, and waits for OK.
    pub(crate) fn message(title: Phrase, text: impl ToPhrase, then: Callback) -> Self {
        Self::question(title, text, [Choice::new(phrase!("ok"), then.clone())])
            .wide()
            .on_escape(then)
    }

    pub(crate) fn question<const N: usize>(
        title: Phrase,
        text: impl ToPhrase,
        answers: [Choice; N],
    ) -> Self {
        Self::new([Row::title(title), Row::text(text.to_phrase()), Row::Buttons(answers.into())])
    }

    /// Asks for a line of text. If `submit` refuses it, the reason shows and the text stays.
    pub(crate) fn prompt(
        title: Phrase,
        help: Phrase,
        text: &str,
        cancel: Callback,
        submit: impl Fn(&mut World, &str) -> Result<(), Phrase> + Send + Sync + 'static,
    ) -> Self {
        const HELP_ROW: usize = 1;
        const ENTRY_ROW: usize = 2;
        let accept = Callback::new(move |world| {
            let Some(mut dialog) = world.remove_resource::<Self>() else { return };
            let text = typed_text(world);
            if let Err(reason) = submit(world, text.trim()) {
                dialog.rows[HELP_ROW] = Row::Text(reason, theme::GOLD);
                dialog.rows[ENTRY_ROW] = Row::Entry(text);
                world.insert_resource(dialog);
            }
        });
        let buttons = vec![
            Choice::new(phrase!("ok"), accept),
            Choice::new(phrase!("cancel"), cancel.clone()),
        ];
        let rows = [
            Row::title(title),
            Row::note(help),
            Row::Entry(text.to_owned()),
            Row::Buttons(buttons),
        ];
        Self::new(rows).wide().on_escape(cancel)
    }

    pub(crate) fn with(mut self, rows: impl IntoIterator<Item = Row>) -> Self {
        self.rows.extend(rows);
        self
    }

    /// Adds the rows that scroll. Without any, all but the first and the last do.
    pub(crate) fn list(self, rows: impl IntoIterator<Item = Row>) -> Self {
        self.with([Row::List(rows.into_iter().collect())])
    }

    pub(crate) fn wide(self) -> Self {
        Self { width: WIDE, ..self }
    }

    pub(crate) fn widest(self) -> Self {
        Self { width: WIDEST, ..self }
    }

    pub(crate) fn aside(self) -> Self {
        Self { is_aside: true, ..self }
    }

    pub(crate) fn on_escape(self, callback: Callback) -> Self {
        Self { on_escape: Some(callback), ..self }
    }

    /// Hands every key but Escape to `catch`, in place of moving through the buttons.
    pub(crate) fn catch_keys(
        self,
        catch: impl Fn(&KeyPress) -> Option<Callback> + Send + Sync + 'static,
    ) -> Self {
        // No button has the focus, since Enter would not press it.
        Self { on_other_key: Some(Arc::new(catch)), focus: usize::MAX, ..self }
    }

    /// Adds a Back button, which Escape presses too.
    pub(crate) fn back(self, callback: Callback) -> Self {
        self.with([Row::button(phrase!("back"), callback.clone())]).on_escape(callback)
    }

    pub(crate) fn focus_on(self, focus: usize) -> Self {
        Self { focus, ..self }
    }

    /// A dialog that replaces one of the same title is a redraw, so the focus stays where it was.
    fn open(mut self, world: &mut World) {
        if let Some(old) = world.get_resource::<Self>()
            && old.rows.first() == self.rows.first()
        {
            let controls = controls_by_row(&self.rows).concat().len();
            self.focus = old.focus.min(controls.saturating_sub(1));
        }
        world.insert_resource(self);
    }

    /// In a low window all but the first row and the last buttons scroll, list or no list. An upright
    /// one has the height for whatever follows the list.
    pub(super) fn rows_with_list(&self, layout: WindowLayout) -> Vec<Row> {
        let list = self.rows.iter().rposition(|row| matches!(row, Row::List(_)));
        let (has_list, is_small) = (list.is_some(), layout.is_small);
        if let Some(list) = list.filter(|&list| layout.is_upright && list > 0) {
            let scrolling = Row::List(unlisted(&self.rows[1..=list]));
            return [&[self.rows[0].clone(), scrolling], &self.rows[list + 1..]].concat();
        }
        match &self.rows[..] {
            [first, middle @ .., last] if !has_list => {
                vec![first.clone(), Row::List(middle.to_vec()), last.clone()]
            }
            [first, middle @ .., last @ Row::Buttons(_)] if is_small => {
                vec![first.clone(), Row::List(unlisted(middle)), last.clone()]
            }
            [first, rest @ ..] if is_small => vec![first.clone(), Row::List(unlisted(rest))],
            rows => rows.to_vec(),
        }
    }
}
