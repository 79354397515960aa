//! A long press on a tile: all that is known of it, with room to read it.

use bevy::prelude::*;
use flagstone_rules::Side;
use flagstone_text::phrase;

use crate::{
    base::stage::Stage,
    play::{
        picking::{ToggleWaypoint, is_tapping},
        taps::Tapped,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        frame::Details,
        panel::Panel,
        row::{Choice, Row},
    },
    view::shown::Shown,
};

pub(crate) fn plugin(app: &mut App) {
    // By then the strip of details is about that tile.
    app.add_systems(Update, open.run_if(is_tapping).in_set(Stage::Draw));
}

fn open(
    mut commands: Commands,
    shown: Res<Shown>,
    tapped: Res<Tapped>,
    details: Single<&Panel, With<Details>>,
) {
    let Tapped::Inspect(tile) = *tapped else { return };
    let mut rows = Vec::new();
    for row in details.rows() {
        if let Row::Phrases(phrases) = row {
            rows.extend(phrases.iter().map(|(text, colour)| Row::Text(text.clone(), *colour)));
        }
    }
    rows.extend(rows.is_empty().then(|| Row::note(phrase!("there-is-nothing-to-tell"))));
    let waypoint = Callback::new(move |world| world.trigger(ToggleWaypoint(tile)));
    let mut answers = vec![Choice::new(phrase!("close"), Dialog::close())];
    if shown.grid(Side::Heroes).is_open(tile) {
        answers.push(Choice::new(phrase!("waypoint"), Dialog::close().then(waypoint)));
    }
    commands.insert_resource(
        Dialog::new([Row::title(phrase!("tile-at", tile))])
            .list(rows)
            .with([Row::Buttons(answers)])
            .on_escape(Dialog::close()),
    );
}
