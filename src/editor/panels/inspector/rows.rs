//! Which rows a selection gets, and those of the ground.

use flagstone_rules::{Hazard, Mission, Room, Tile};
use flagstone_text::phrase;

use super::{fixtures, piece};
use crate::{
    base::actions::table::Action,
    editor::{
        draft::{figure::Area, thing::Thing},
        panels::form::Form,
        tools::{selection::Selected, tool::Tool},
    },
    ui::{
        dialog::Dialog,
        row::{Choice, Row},
        theme,
    },
};

pub(in crate::editor) fn of(selected: Option<Selected>, mission: &Mission) -> Vec<Row> {
    let form = Form { again: Dialog::close() };
    let rows = match selected {
        Some(Selected::Area(area)) => Some(ground(&form, area, mission)),
        Some(Selected::Thing(Thing::Piece(id))) => piece::rows(&form, id, mission),
        Some(Selected::Thing(Thing::Door(index))) => fixtures::door(&form, index, mission),
        Some(Selected::Thing(Thing::Item(index))) => fixtures::item(&form, index, mission),
        Some(Selected::Thing(Thing::Furniture(index))) => {
            fixtures::furniture(&form, index, mission)
        }
        Some(Selected::Thing(Thing::LinkEnd(index, _))) => mission
            .links
            .get(index)
            .map(|[a, b]| vec![Row::Text(phrase!("link-from-to", a, b), theme::GOLD)]),
        None => None,
    };
    let Some(mut rows) = rows else {
        return vec![Row::note(phrase!("click-something-to-inspect"))];
    };
    let actions = [
        (phrase!("copy"), Action::Copy),
        (phrase!("cut"), Action::Cut),
        (phrase!("paste"), Action::Paste),
        (phrase!("delete"), Action::Delete),
    ];
    rows.insert(
        1,
        Row::Buttons(actions.map(|(label, action)| Choice::action(label, action)).into()),
    );
    rows
}

/// The row for an area's ground. It shows the first tile, and changes them all.
fn ground(form: &Form, area: Area, mission: &Mission) -> Vec<Row> {
    let (board, first, size) = (&mission.board, area.first, area.size());
    let title = if first == area.last {
        phrase!("tile-at", tile = first)
    } else {
        phrase!("area-from", width = size.x, height = size.y, first)
    };
    let tiles = [Tile::NonWalkable, Tile::None].into_iter().chain(Room::all().map(Tile::Walkable));
    let tiles = tiles.map(|tile| (Tool::Tile(tile).label(), tile)).collect();
    let mut hazards = vec![(phrase!("none"), None)];
    hazards.extend(Hazard::ALL.iter().map(|&hazard| (Tool::Hazard(hazard).label(), Some(hazard))));
    vec![
        Row::Text(title, theme::GOLD),
        form.choice(phrase!("ground"), &board.tile(first), tiles, move |mission, tile| {
            area.tiles().for_each(|pos| mission.board.set_tile(pos, tile));
        }),
        form.choice(phrase!("hazard"), &board.hazard(first), hazards, move |mission, hazard| {
            area.tiles().for_each(|pos| mission.board.set_hazard(pos, hazard));
        }),
        form.switch(phrase!("rubble"), board.is_rough(first), move |mission, is_rough| {
            area.tiles().for_each(|pos| mission.board.set_rough(pos, is_rough));
        }),
    ]
}
