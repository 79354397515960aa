//! What the screens for keys and for a gamepad's buttons share: the list of actions, and saving a change.

use flagstone_files::Settings;
use flagstone_text::{Phrase, phrase};

use crate::{
    base::{
        actions::{bindings::Bindings, table::Action},
        preferences::Preferences,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
};

/// A row with what is bound to `action`, and a button that changes it.
pub(super) fn action_row(action: Action, bound: Phrase, change: Callback) -> Row {
    Row::Field(action.entry().name.into(), bound, vec![Choice::new(phrase!("change"), change)])
}

/// Adds the actions' rows to `heading`, scrolled to `focus`. `reset` is None while nothing is rebound.
pub(super) fn list(
    heading: Dialog,
    rows: Vec<Row>,
    focus: Option<Action>,
    reset: Option<Callback>,
    back: Callback,
) -> Dialog {
    let can_reset = reset.is_some();
    let reset =
        Choice::new(phrase!("reset-all"), reset.unwrap_or_else(Dialog::close)).enabled(can_reset);
    heading
        .list(rows)
        .with([Row::Buttons(vec![reset, Choice::new(phrase!("back"), back.clone())])])
        .wide()
        .on_escape(back)
        .focus_on(focus.map_or(0, |action| action as usize))
}

/// The bindings are brought up to date at once, for the list that is shown next.
pub(super) fn change_bindings(change: impl Fn(&mut Settings) + Send + Sync + 'static) -> Callback {
    Callback::new(move |world| {
        let mut preferences = world.resource_mut::<Preferences>();
        change(&mut preferences);
        let settings = Settings::clone(&preferences);
        world.resource_mut::<Bindings>().read(&settings);
    })
}
