//! Rebinding a gamepad's buttons. One is chosen from a list, so that any device can do it.

use flagstone_files::Settings;
use flagstone_text::{Phrase, Separator, phrase};

use super::rebinding::{self, action_row, change_bindings};
use crate::{
    base::{
        actions::{
            bindings::Bindings,
            table::{ACTIONS, Action},
        },
        input::pad::BUTTONS,
        preferences::Preferences,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
};

/// Every action with its button, scrolled to `focus`.
pub(crate) fn show(focus: Option<Action>, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let mut rows = Vec::new();
        for entry in ACTIONS {
            let buttons = world.resource::<Bindings>().buttons(entry.action);
            let buttons = Phrase::list(buttons.into_iter().map(Phrase::authored), Separator::Or);
            rows.push(action_row(entry.action, buttons, ask(entry.action, back.clone())));
        }
        let reset =
            change_bindings(|settings| settings.buttons.clear()).then(show(None, back.clone()));
        let has_any = !world.resource::<Preferences>().buttons.is_empty();
        let heading = Dialog::new([
            Row::title(phrase!("gamepad")),
            Row::note(phrase!("in-menus-presses-and-b")),
        ]);
        rebinding::list(heading, rows, focus, has_any.then_some(reset), back.clone())
    })
}

fn ask(action: Action, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (bindings, list) = (world.resource::<Bindings>(), show(Some(action), back.clone()));
        let choice = |&(name, _): &(&'static str, _)| {
            Choice::new(Phrase::authored(name), bind(action, name, bindings).then(list.clone()))
                .on(bindings.buttons(action).contains(&name))
        };
        let unbind = change_bindings(move |settings| set(settings, action, &[]));
        let answers = vec![
            Choice::new(phrase!("no-button"), unbind.then(list.clone())),
            Choice::new(phrase!("cancel"), list.clone()),
        ];
        let note = phrase!("any-other-action-of-same");
        Dialog::new([Row::title(action.entry().name), Row::note(note)])
            .with(BUTTONS.chunks(4).map(|row| Row::Buttons(row.iter().map(choice).collect())))
            .with([Row::Buttons(answers)])
            .on_escape(list)
    })
}

fn bind(action: Action, button: &'static str, bindings: &Bindings) -> Callback {
    let mut changes = vec![(action, vec![button])];
    for other in action.neighbours() {
        let mut buttons = bindings.buttons(other);
        if buttons.contains(&button) {
            buttons.retain(|&its| its != button);
            changes.push((other, buttons));
        }
    }
    change_bindings(move |settings| {
        for (action, buttons) in &changes {
            set(settings, *action, buttons);
        }
    })
}

fn set(settings: &mut Settings, action: Action, buttons: &[&str]) {
    let names = buttons.iter().map(|&name| name.to_owned()).collect();
    settings.buttons.insert(action.entry().id.to_owned(), names);
}
