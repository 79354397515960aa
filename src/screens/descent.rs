//! Beginning a Descent, and the stairs between its floors.

use flagstone_files::kinds;
use flagstone_rules::{Boon, Descent, Mission, Table};

use crate::{
    base::seeds::{SHORT_SEEDS, Seeds},
    play::{campaign::Journey, loading::StartGame, origin::Origin},
    ui::{callback::Callback, dialog::Dialog, notice::Notice, row::Row, theme},
    view::catalogue,
};

pub(super) fn ask_for_seed(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let mut help = "Floor after floor, each worse than the last, with no healing but what you find or choose. The same seed gives a friend the same floors.".to_owned();
        if let Some(best) = world.resource::<Journey>().best_descent() {
            help += &format!(" Your best score is {best}.");
        }
        let seed = world.resource::<Seeds>().draw() % SHORT_SEEDS;
        Dialog::prompt("Descent", &help, &seed.to_string(), back.clone(), |world, typed| {
            let seed = typed
                .parse()
                .map_err(|_| format!("A seed is a whole number from 0 to {}.", u32::MAX))?;
            enter(Descent::begin(seed, kinds())).run(world);
            Ok(())
        })
    })
}

pub(crate) fn enter(floor: Mission) -> Callback {
    Callback::new(move |world| {
        match StartGame::fresh(floor.clone(), Origin::Other, world.resource()) {
            Ok(start) => {
                world.trigger(start);
                world.write_message(Notice::brief(&floor.briefing));
            }
            Err(flaw) => _ = world.write_message(Notice::problem(flaw)),
        }
    })
}

/// What the results offer when a floor is over: the choice on the stairs, or the end of the run.
pub(super) fn results(table: &Table, descent: Descent, here: Callback) -> Vec<Row> {
    let score = table.score().unwrap_or(0);
    let mut rows = vec![Row::Text(
        format!("Floor {} · Score {score} · Seed {}", descent.floor, descent.seed),
        theme::GOLD,
    )];
    for boon in table.boons() {
        let label = match boon {
            Boon::Rest => "Rest: every wound heals.".to_owned(),
            Boon::Learn(upgrade) => {
                let (name, meaning) = catalogue::upgrade(upgrade);
                format!("{name}: {meaning}")
            }
            _ => "Vigour: every hero gains 1 health.".to_owned(),
        };
        rows.extend(table.next_floor(boon, kinds()).map(|floor| Row::button(label, enter(floor))));
    }
    if table.boons().is_empty() {
        rows.push(Row::button("Another Descent", ask_for_seed(here)));
    }
    rows
}
