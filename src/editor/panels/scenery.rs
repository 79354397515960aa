//! The dialog that picks a mission's environment, those of its rooms, and its landmark.

use std::collections::BTreeSet;

use flagstone_rules::{Landmark, Mission, Pos};
use flagstone_text::{Phrase, phrase};

use super::form::Form;
use crate::{
    editor::draft::document::Draft,
    ui::{callback::Callback, dialog::Dialog, row::Row},
    view::places::{
        environment::{Environment, environments, landmark_kinds},
        site::{landmark_kind, standing_landmark},
        vignette::vignette,
    },
};

/// In tiles.
const PICTURE_WIDTH: i32 = 17;

pub(super) fn show(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (mission, form) =
            (world.resource::<Draft>().mission(), Form { again: show(back.clone()) });
        let mut rows =
            vec![Row::title(phrase!("place")), Row::Collage(vignette(mission, PICTURE_WIDTH))];
        rows.push(setting_row(&form, mission));
        rows.extend(landmark_rows(&form, mission));
        rows.extend(room_rows(&form, mission));
        Dialog::new(rows).wide().back(back.clone())
    })
}

fn environment_options() -> impl Iterator<Item = (Phrase, Option<String>)> {
    environments()
        .iter()
        .map(|environment| (Phrase::authored(&environment.name), Some(environment.id.clone())))
}

/// The default is left unsaid, which keeps the file in an earlier format.
fn setting_row(form: &Form, mission: &Mission) -> Row {
    let current = Some(Environment::named(mission.scenery.setting.as_deref()).id.clone());
    form.choice(phrase!("environment"), &current, environment_options().collect(), |mission, id| {
        mission.scenery.setting = id.filter(|id| *id != Environment::named(None).id);
    })
}

fn room_rows(form: &Form, mission: &Mission) -> Vec<Row> {
    let board = &mission.board;
    let drawn = board.positions().filter_map(|pos| board.tile(pos).room());
    let mut rooms: BTreeSet<_> = mission.scenery.rooms.keys().copied().collect();
    rooms.extend(drawn);
    let mut rows = Vec::new();
    for room in rooms {
        let options = [(phrase!("the-missions"), None)].into_iter().chain(environment_options());
        let (label, current) = (
            phrase!("room-named", symbol = room.symbol()),
            mission.scenery.rooms.get(&room).cloned(),
        );
        rows.push(form.choice(label, &current, options.collect(), move |mission, id| match id {
            Some(id) => _ = mission.scenery.rooms.insert(room, id),
            None => _ = mission.scenery.rooms.remove(&room),
        }));
    }
    rows
}

fn landmark_rows(form: &Form, mission: &Mission) -> Vec<Row> {
    let kinds =
        landmark_kinds().iter().map(|kind| (Phrase::authored(&kind.id), Some(kind.id.clone())));
    let options = [(phrase!("option-none"), None)].into_iter().chain(kinds).collect();
    let landmark = mission.scenery.landmark.as_ref();
    let current = landmark.map(|landmark| landmark.kind.clone());
    let mut rows = vec![form.choice(phrase!("landmark"), &current, options, choose_landmark)];
    let Some(Landmark { at, .. }) = landmark else { return rows };
    let help = phrase!("its-top-left-tile-like");
    rows.push(form.text(phrase!("its-place"), &format!("{},{}", at.x, at.y), help, move_landmark));
    if standing_landmark(mission).is_none() {
        rows.push(Row::warning(phrase!("it-is-not-drawn")));
    }
    rows
}

/// A first landmark stands above the middle of the board.
fn choose_landmark(mission: &mut Mission, kind: Option<String>) {
    let former = mission.scenery.landmark.take().map(|landmark| landmark.at);
    let Some(kind) = kind else { return };
    mission.scenery.landmark = Some(Landmark::new(kind.clone(), former.unwrap_or_default()));
    if former.is_none() || standing_landmark(mission).is_none() {
        let tiles = landmark_kind(mission).map_or(0, |kind| kind.tiles);
        let above = Pos::new((mission.board.width() as i32 - tiles) / 2, -tiles);
        mission.scenery.landmark = Some(Landmark::new(kind, above));
    }
}

fn move_landmark(mission: &mut Mission, text: &str) -> Result<(), Phrase> {
    let at: Pos = text.parse().map_err(|_| phrase!("expected-two-whole-numbers-like-4-3"))?;
    if let Some(landmark) = &mut mission.scenery.landmark {
        landmark.at = at;
    }
    Ok(())
}
