//! A button for every action, for fingers and a gamepad, which have fewer keys than there are actions.

use bevy::prelude::*;
use flagstone_text::phrase;

use crate::{
    base::{
        actions::{
            current::{Actions, on_action},
            table::{Action, actions_on},
        },
        screen::Screen,
        stage::Stage,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, open.run_if(on_action(Action::All)).in_set(Stage::Decide));
}

fn open(mut commands: Commands, screen: Res<State<Screen>>) {
    let mut actions: Vec<_> = actions_on(*screen.get()).map(|entry| entry.action).collect();
    actions.retain(|&action| action != Action::All);
    // The ways out come first, and last what is quicker done on the board itself.
    actions.sort_by_key(|action| match action {
        Action::Menu | Action::Help => 0,
        _ if action.cursor_direction().is_some() => 2,
        _ => 1,
    });
    let rows =
        actions.chunks(2).map(|pair| Row::Buttons(pair.iter().copied().map(button).collect()));
    commands.insert_resource(
        Dialog::new([Row::title(phrase!("actions"))]).list(rows).back(Dialog::close()),
    );
}

fn button(action: Action) -> Choice {
    let request = Callback::update(move |actions: &mut Actions| actions.request(action));
    Choice::new(action.entry().name, Dialog::close().then(request))
}
