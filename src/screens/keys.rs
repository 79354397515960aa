//! Rebinding keys.

use flagstone_text::{Phrase, Separator, phrase};

use super::rebinding::{self, action_row, change_bindings};

use crate::{
    base::{
        actions::{
            bindings::Bindings,
            chord::Chord,
            table::{ACTIONS, Action},
        },
        preferences::Preferences,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
};

/// Every action with its keys, scrolled to `focus`.
pub(super) fn show(focus: Option<Action>, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let bindings = world.resource::<Bindings>();
        let mut rows = Vec::new();
        for entry in ACTIONS {
            let keys = Phrase::list(bindings.key_labels(entry.action), Separator::Or);
            rows.push(action_row(entry.action, keys, ask(entry.action, back.clone())));
            if let Some(rival) = bindings.clash(entry.action) {
                let warning =
                    phrase!("has-same-key-as", name = entry.name, other_name = rival.entry().name);
                rows.push(Row::warning(warning));
            }
        }
        let reset =
            change_bindings(|settings| settings.keys.clear()).then(show(None, back.clone()));
        let has_any = !world.resource::<Preferences>().keys.is_empty();
        rebinding::list(
            Dialog::new([Row::title(phrase!("keys"))]),
            rows,
            focus,
            has_any.then_some(reset),
            back.clone(),
        )
    })
}

fn ask(action: Action, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (entry, list) = (action.entry(), show(Some(action), back.clone()));
        let reset = change_bindings(|settings| _ = settings.keys.remove(entry.id));
        let is_rebound = world.resource::<Bindings>().is_rebound(action);
        let answers = [
            Choice::new(phrase!("default"), reset.then(list.clone())).enabled(is_rebound),
            Choice::new(phrase!("no-key"), bind(action, Vec::new()).then(list.clone())),
            Choice::new(phrase!("cancel"), list.clone()),
        ];
        Dialog::question(entry.name.into(), phrase!("press-new-key-with-ctrl"), answers)
            .on_escape(list.clone())
            .catch_keys(move |press| {
                let chord = Chord::for_binding(press, action)?;
                Some(bind_or_swap(action, chord, list.clone()))
            })
    })
}

fn bind_or_swap(action: Action, chord: Chord, list: Callback) -> Callback {
    Callback::new(move |world| {
        let bindings = world.resource::<Bindings>();
        let take = bind(action, vec![chord.to_string()]).then(list.clone());
        let Some(holder) = bindings.holder_of(chord, action) else { return take.run(world) };
        let swap = bind(holder, bindings.keys_after_swap(holder, chord, action)).then(take);
        world.insert_resource(offer_swap(holder, action, swap, list.clone()));
    })
}

fn offer_swap(holder: Action, action: Action, swap: Callback, cancel: Callback) -> Dialog {
    let (holder, action) = (holder.entry().name, action.entry().name);
    let text = phrase!("has-it-after-swap-has", holder, action);
    let answers =
        [Choice::new(phrase!("swap"), swap), Choice::new(phrase!("cancel"), cancel.clone())];
    Dialog::question(phrase!("that-is-taken"), text, answers).on_escape(cancel)
}

fn bind(action: Action, chords: Vec<String>) -> Callback {
    change_bindings(move |settings| {
        _ = settings.keys.insert(action.entry().id.to_owned(), chords.clone())
    })
}
