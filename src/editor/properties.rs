//! The dialogs that set what is not on the board.

use bevy::prelude::*;
use flagstone_rules::{Board, Mission, Moves, Objective, PieceId, Side, Tile};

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

pub(super) fn menu(world: &World) -> Dialog {
    let mission = world.resource::<Draft>().mission();
    let edit = |change: fn(&mut Mission)| {
        Callback::update(move |draft: &mut Draft| draft.edit(change)).then(Dialog::show(menu))
    };
    let setting = |label: &str, value: &str, choice| {
        let mut shown: String =
            value.chars().take(30).map(|c| if c == '\n' { ' ' } else { c }).collect();
        shown.extend((value.chars().count() > 30).then_some('…'));
        Row::Setting(label.to_owned(), shown, vec![choice])
    };
    let text = |label: &'static str, value: String, help, change| {
        setting(label, &value, Choice::new("Edit", ask(label, help, &value, change)))
    };
    let switch = |label, is_on, change| {
        setting(label, "", Choice::new(if is_on { "On" } else { "Off" }, edit(change)).on(is_on))
    };
    let size = format!("{}x{}", mission.board.width(), mission.board.height());
    let rounds = match mission.objective {
        Some(Objective::Survive(rounds)) => Some(text(
            "Rounds",
            rounds.to_string(),
            "How many rounds to survive.",
            |mission, text| {
                mission.objective = Some(Objective::Survive(round(text)?));
                Ok(())
            },
        )),
        _ => None,
    };
    let aim = narration::aim(mission) + if mission.objective.is_none() { " (default)" } else { "" };
    Dialog::new([
        Row::Title("Mission".to_owned()),
        text("Name", mission.name.clone(), "The mission's title.", |mission, text| {
            text.clone_into(&mut mission.name);
            Ok(())
        }),
        text(
            "Briefing",
            mission.briefing.clone(),
            "What the player reads before it starts.",
            |mission, text| {
                text.clone_into(&mut mission.briefing);
                Ok(())
            },
        ),
        text(
            "Size",
            size,
            "Width and height, like 24x16. What no longer fits is removed; undo brings it back.",
            resize,
        ),
        setting("Objective", &aim, Choice::new("Next", edit(next_objective))),
    ])
    .with(rounds)
    .with([
        switch("Eight directions", mission.moves == Moves::Eight, |mission| {
            mission.moves = if mission.moves == Moves::Eight { Moves::Four } else { Moves::Eight };
        }),
        switch("Fog", mission.fog, |mission| mission.fog ^= true),
        switch("Brisk: turns end by themselves, and arrows step", mission.brisk, |mission| {
            mission.brisk ^= true
        }),
    ])
    .wide()
    .back(Dialog::close())
}

fn ask(
    title: &'static str,
    help: &'static str,
    value: &str,
    change: fn(&mut Mission, &str) -> Result<(), String>,
) -> Callback {
    let value = value.to_owned();
    Dialog::show(move |_| {
        Dialog::prompt(title, help, &value, Dialog::show(menu), move |world, text| {
            let mut outcome = Ok(());
            world.resource_mut::<Draft>().edit(|mission| outcome = change(mission, text));
            outcome.map(|()| Dialog::show(menu).run(world))
        })
    })
}

fn round(text: &str) -> Result<u32, String> {
    text.parse()
        .ok()
        .filter(|&round| round > 0)
        .ok_or_else(|| "Expected a whole number from 1.".to_owned())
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
    let fits = |pos: &flagstone_rules::Pos| board.index(*pos).is_some();
    let outside: Vec<_> =
        mission.pieces().filter(|(_, piece)| !fits(&piece.at)).map(|(id, _)| id).collect();
    outside.into_iter().rev().for_each(|id| remove_piece(mission, id));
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
        Dialog::prompt(
            "Lock name",
            help,
            &world.resource::<Brush>().lock_name,
            Dialog::close(),
            |world, text| {
                if text.is_empty() {
                    return Err("A lock needs a name.".to_owned());
                }
                let mut brush = world.resource_mut::<Brush>();
                let name = text.to_lowercase();
                let mut renamed =
                    Tool::all(&brush.lock_name).concat().into_iter().zip(Tool::all(&name).concat());
                brush.tool =
                    renamed.find(|(old, _)| *old == brush.tool).map_or(Tool::Move, |(_, new)| new);
                brush.lock_name = name;
                Ok(())
            },
        )
    })
}

pub(super) fn arrival() -> Callback {
    Dialog::show(|world| {
        let current =
            world.resource::<Brush>().arrives.map(|round| round.to_string()).unwrap_or_default();
        let help = "The round in which new enemies arrive. Leave it empty for enemies who are there from the start.";
        Dialog::prompt("Arrival", help, &current, Dialog::close(), |world, text| {
            world.resource_mut::<Brush>().arrives =
                (!text.is_empty()).then(|| round(text)).transpose()?;
            Ok(())
        })
    })
}
