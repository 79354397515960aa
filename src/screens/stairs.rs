//! What follows a floor of a Descent: the choice of stairs, the ending, or defeat.

use flagstone_files::{depths, kinds};
use flagstone_rules::{Depths, Descent, Game, Reward, Stair};

use super::{descent, past_runs};
use crate::{
    play::run::past_run,
    ui::{
        art::picture::Picture,
        callback::Callback,
        dialog::Dialog,
        row::{Card, Choice, Row},
        theme,
    },
    view::{catalogue, looks::picture_of_kind, places::vignette::vignette},
};

const ENDING: &str = "The Hollow King's shade thins and is gone, and for the first time in an age the deep halls are quiet. The party has won the Descent. The stairs go on, for anyone who wants a higher score.";
/// In tiles.
const PICTURE_WIDTH: i32 = 17;

pub(super) fn results(game: &Game, descent: Descent, here: Callback) -> Vec<Row> {
    let table = game.table();
    let stairs = depths().stairs(table, kinds());
    let mut rows = Vec::new();
    match past_run(game) {
        Some(run) => rows.extend(past_runs::rows_of(&run)),
        None => {
            let of_all = if descent.floor < Depths::LAST_FLOOR {
                format!(" of {}", Depths::LAST_FLOOR)
            } else {
                String::new()
            };
            let score = table.score().unwrap_or(0);
            rows.push(Row::Text(
                format!("Floor {}{of_all} · Score {score} · Seed {}", descent.floor, descent.seed),
                theme::GOLD,
            ));
        }
    }
    if let Some((name, meaning)) =
        table.found_relic().filter(|_| !stairs.is_empty()).map(catalogue::relic)
    {
        rows.push(Row::Text(format!("In the chest was {name}: {meaning}"), theme::GOLD));
    }
    let ways_down: Vec<_> = stairs.iter().map(stair_row).collect();
    if ways_down.is_empty() {
        rows.push(Row::button("Another Descent", descent::prepare(here)));
    } else if descent.floor == Depths::LAST_FLOOR {
        let back = here.clone();
        let go_on = Dialog::show(move |_| {
            Dialog::new([Row::title("Deeper")]).list(ways_down.clone()).wide().back(back.clone())
        });
        rows.splice(
            0..0,
            [
                Row::Collage(vignette(table.mission(), PICTURE_WIDTH)),
                Row::Text(ENDING.to_owned(), theme::GOLD),
            ],
        );
        rows.push(Row::Buttons(vec![
            Choice::new("Another Descent", descent::prepare(here)),
            Choice::new("Go on down", go_on),
        ]));
    } else {
        rows.push(Row::note("Choose a staircase:"));
        rows.extend(ways_down);
    }
    rows
}

fn stair_row(stair: &Stair) -> Row {
    let (name, meaning) = match stair.reward() {
        Reward::Relic(relic) => catalogue::relic(relic),
        Reward::Upgrade(upgrade) => catalogue::upgrade(upgrade),
        Reward::Rest => ("Rest", "Every wound heals."),
        _ => ("Vigour", "Every hero gains 1 health."),
    };
    let floor = stair.floor();
    let card = Card {
        pictures: vec![
            floor.enemies.first().map_or(Picture::Star, |enemy| picture_of_kind(&enemy.kind)),
        ],
        title: stair.task().about().to_owned(),
        detail: foes_of(stair),
        remark: Some((format!("{name}: {meaning}"), theme::GOLD)),
        ..Card::default()
    };
    card.button(descent::enter(floor.clone()), false)
}

/// Like `Goblin ×3, Orc`.
fn foes_of(stair: &Stair) -> String {
    let mut tally: Vec<(&str, usize)> = Vec::new();
    for enemy in stair.foes() {
        match tally.iter_mut().find(|(name, _)| *name == enemy.kind.name) {
            Some((_, count)) => *count += 1,
            None => tally.push((&enemy.kind.name, 1)),
        }
    }
    let words = |&(name, count): &(&str, usize)| {
        if count == 1 { name.to_owned() } else { format!("{name} ×{count}") }
    };
    tally.iter().map(words).collect::<Vec<_>>().join(", ")
}
