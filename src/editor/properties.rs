//! The dialogs that set what is not on the board.

use bevy::prelude::*;
use flagstone_rules::{Board, Mission, Moves, Objective, PieceId, Pos, Side, Tile};

use super::{
    brush::Brush,
    draft::Draft,
    tool::{Tool, remove_piece},
};
use crate::{
    base::size::parse_size,
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
    view::narration,
};

/// Applies what was typed to a mission, or says why it cannot.
type TextChange = fn(&mut Mission, &str) -> Result<(), String>;

pub(super) fn menu(world: &World) -> Dialog {
    let mission = world.resource::<Draft>().mission();
    let size = format!("{}x{}", mission.board.width(), mission.board.height());
    let size_help =
        "Width and height, like 24x16. What no longer fits is removed; undo brings it back.";
    let aim = narration::aim(mission) + if mission.objective.is_none() { " (default)" } else { "" };
    let mut rows = vec![
        Row::title("Mission"),
        text_row("Name", &mission.name, "The mission's title.", rename),
        text_row("Briefing", &mission.briefing, "What the player reads before it starts.", brief),
        text_row("Size", &size, size_help, resize),
        Row::Setting("Objective".to_owned(), aim, vec![Choice::new("Next", edit(next_objective))]),
    ];
    if let Some(Objective::Survive(rounds)) = mission.objective {
        rows.push(text_row(
            "Rounds",
            &rounds.to_string(),
            "How many rounds to survive.",
            set_rounds,
        ));
    }
    let switch =
        |label: &str, is_on, toggle| Row::Switch(Choice::new(label, edit(toggle)).on(is_on));
    rows.extend([
        switch("Eight directions", mission.moves == Moves::Eight, toggle_directions),
        switch("Fog", mission.fog, |mission| mission.fog ^= true),
        switch("Brisk: turns end by themselves, and arrows step", mission.brisk, |mission| {
            mission.brisk ^= true
        }),
    ]);
    Dialog::new(rows).wide().back(Dialog::close())
}

fn edit(change: fn(&mut Mission)) -> Callback {
    Callback::update(move |draft: &mut Draft| draft.edit(change)).then(Dialog::show(menu))
}

fn text_row(label: &'static str, value: &str, help: &'static str, change: TextChange) -> Row {
    const LONGEST: usize = 30;
    let mut shown: String = value.replace('\n', " ").chars().take(LONGEST).collect();
    if value.chars().count() > LONGEST {
        shown.push('…');
    }
    let submit = move |world: &mut World, text: &str| {
        let mut outcome = Ok(());
        world.resource_mut::<Draft>().edit(|mission| outcome = change(mission, text));
        outcome?;
        Dialog::show(menu).run(world);
        Ok(())
    };
    let prompt = Dialog::prompt(label, help, value, Dialog::show(menu), submit);
    Row::Setting(
        label.to_owned(),
        shown,
        vec![Choice::new("Edit", Dialog::show(move |_| prompt.clone()))],
    )
}

fn rename(mission: &mut Mission, text: &str) -> Result<(), String> {
    text.clone_into(&mut mission.name);
    Ok(())
}

fn brief(mission: &mut Mission, text: &str) -> Result<(), String> {
    text.clone_into(&mut mission.briefing);
    Ok(())
}

fn set_rounds(mission: &mut Mission, text: &str) -> Result<(), String> {
    mission.objective = Some(Objective::Survive(round(text)?));
    Ok(())
}

fn toggle_directions(mission: &mut Mission) {
    mission.moves = if mission.moves == Moves::Eight { Moves::Four } else { Moves::Eight };
}

fn round(text: &str) -> Result<u32, String> {
    match text.parse() {
        Ok(round @ 1..) => Ok(round),
        _ => Err("Expected a whole number from 1.".to_owned()),
    }
}

fn next_objective(mission: &mut Mission) {
    mission.objective = match mission.objective {
        None => Some(Objective::DefeatAll),
        Some(Objective::DefeatAll) => Some(Objective::Defeat(PieceId::new(Side::Enemies, 0))),
        Some(Objective::Defeat(_)) => Some(Objective::Exit),
        Some(Objective::Exit) => Some(Objective::Collect),
        Some(Objective::Collect) => Some(Objective::Survive(10)),
        Some(_) => None,
    };
}

fn resize(mission: &mut Mission, text: &str) -> Result<(), String> {
    let size = parse_size(text)?;
    let mut board = Board::filled(size.x.into(), size.y.into(), Tile::None)
        .map_err(|error| error.to_string())?;
    for pos in board.positions() {
        board.set_tile(pos, mission.board.tile(pos));
        board.set_rough(pos, mission.board.is_rough(pos));
    }
    let fits = |pos: &Pos| board.index(*pos).is_some();
    let outside: Vec<_> =
        mission.pieces().filter(|(_, piece)| !fits(&piece.at)).map(|(id, _)| id).collect();
    for id in outside.into_iter().rev() {
        remove_piece(mission, id);
    }
    mission.doors.retain(|door| door.between.iter().all(fits));
    mission.links.retain(|ends| ends.iter().all(fits));
    mission.furniture.retain(|furniture| fits(&furniture.at));
    mission.items.retain(|item| fits(&item.at));
    mission.board = board;
    Ok(())
}

pub(super) fn lock_name() -> Callback {
    Dialog::show(|world| {
        let help = "New keys and levers work the new locks and walls of the same name.";
        let current = &world.resource::<Brush>().lock_name;
        Dialog::prompt("Lock name", help, current, Dialog::close(), set_lock_name)
    })
}

fn set_lock_name(world: &mut World, text: &str) -> Result<(), String> {
    if text.is_empty() {
        return Err("A lock needs a name.".to_owned());
    }
    let mut brush = world.resource_mut::<Brush>();
    // The tool in hand keeps its place in the palette, under the new name.
    let place = Tool::all(&brush.lock_name).concat().iter().position(|tool| *tool == brush.tool);
    brush.lock_name = text.to_lowercase();
    brush.tool = Tool::all(&brush.lock_name).concat().swap_remove(place.unwrap_or(0));
    Ok(())
}

pub(super) fn arrival() -> Callback {
    Dialog::show(|world| {
        let current = world.resource::<Brush>().arrives.map(|round| round.to_string());
        let help = "The round in which new enemies arrive. Leave it empty for enemies who are \
                    there from the start.";
        Dialog::prompt(
            "Arrival",
            help,
            &current.unwrap_or_default(),
            Dialog::close(),
            |world, text| {
                world.resource_mut::<Brush>().arrives =
                    if text.is_empty() { None } else { Some(round(text)?) };
                Ok(())
            },
        )
    })
}
