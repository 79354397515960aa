//! What follows a floor of a Descent: the choice of stairs, the ending, or defeat.

use flagstone_files::{descent_data, kinds};
use flagstone_rules::{Descent, DescentData, Game, Mission, Placement, Reward, Side, Stair};
use flagstone_text::{MessageId, Phrase, Separator, phrase};

use super::{descent, past_runs};
use crate::view::names::story_line;
use crate::{
    play::run::past_run,
    ui::{
        art::picture::Picture,
        callback::Callback,
        dialog::Dialog,
        row::{Card, Choice, Row},
        theme::{self, Palette},
    },
    view::{
        catalogue,
        looks::{card_of, card_of_relic, with_health},
        places::vignette::vignette,
    },
};

const ENDING: MessageId = MessageId::new("hollow-kings-shade-thins");
/// In tiles.
const PICTURE_WIDTH: i32 = 17;

pub(super) fn results(
    game: &Game,
    descent: Descent,
    palette: &Palette,
    here: Callback,
) -> Vec<Row> {
    let table = game.table();
    let stairs = descent_data().stairs(table, kinds());
    let mut rows = Vec::new();
    match past_run(game) {
        Some(run) => rows.extend(past_runs::rows_of(&run)),
        None => {
            let (Descent { floor, seed, .. }, score) = (descent, table.score().unwrap_or(0));
            let text = match DescentData::LAST_FLOOR {
                last if floor < last => phrase!("floor-of-all", floor, last, score, seed),
                _ => phrase!("floor-beyond", floor, score, seed),
            };
            rows.push(Row::Text(text, theme::GOLD));
        }
    }
    if let Some(relic) = table.found_relic().filter(|_| !stairs.is_empty()) {
        rows.push(Row::Card(Card { aside: phrase!("from-the-chest"), ..card_of_relic(relic) }));
    }
    // The first staircase never pays a rest, so its party is the one that stands on the stairs.
    let party = stairs.first().map(|stair| party_row(stair.floor(), palette));
    let ways_down: Vec<_> = party.into_iter().chain(stairs.iter().map(stair_row)).collect();
    if ways_down.is_empty() {
        rows.push(Row::button(phrase!("another-descent"), descent::prepare(here)));
    } else if descent.floor == DescentData::LAST_FLOOR {
        let back = here.clone();
        let go_on = Dialog::show(move |_| {
            Dialog::new([Row::title(phrase!("deeper"))])
                .list(ways_down.clone())
                .wide()
                .back(back.clone())
        });
        rows.splice(
            0..0,
            [
                Row::Collage(vignette(table.mission(), PICTURE_WIDTH)),
                Row::Text(ENDING.into(), theme::GOLD),
            ],
        );
        rows.push(Row::Buttons(vec![
            Choice::new(phrase!("another-descent"), descent::prepare(here)),
            Choice::new(phrase!("go-on-down"), go_on),
        ]));
    } else {
        rows.push(Row::note(phrase!("party-has-caught-its-breath")));
        rows.extend(ways_down);
    }
    rows
}

fn party_row(floor: &Mission, palette: &Palette) -> Row {
    let tile = |hero: &Placement| {
        let (stats, card) = (hero.stats(), card_of(&hero.kind, Side::Heroes));
        let health = stats.health.saturating_sub(hero.wounds);
        let card = with_health(card, health, &stats, palette.of_health(health, stats.health));
        (
            Card { aside: Phrase::authored(hero.shown_name()), ..card },
            Choice::new(Phrase::EMPTY, Dialog::close()).enabled(false),
        )
    };
    Row::Tiles(floor.heroes.iter().filter(|hero| !hero.vital).map(tile).collect())
}

/// What a staircase pays, and below that what waits at its foot.
fn stair_row(stair: &Stair) -> Row {
    let plain = |picture, (name, meaning): (Phrase, Phrase)| Card {
        pictures: vec![picture],
        title: name,
        detail: meaning,
        ..Card::default()
    };
    let reward = match stair.reward() {
        Reward::Relic(relic) => Card { aside: phrase!("relic"), ..card_of_relic(relic) },
        Reward::Upgrade(upgrade) => {
            let (name, meaning) = catalogue::upgrade(upgrade);
            Card {
                aside: phrase!("upgrade"),
                ..plain(Picture::Star, (name.into(), meaning.into()))
            }
        }
        Reward::Rest => plain(Picture::Potion, (phrase!("rest"), phrase!("every-wound-heals"))),
        _ => plain(Picture::Heart, (phrase!("vigour"), phrase!("every-hero-gains-1-health"))),
    };
    let place = phrase!("floor-below", briefing = story_line(&stair.floor().briefing));
    let enemies =
        phrase!("enemies-below", enemies = stair.enemies().count(), kinds = foes_of(stair));
    let below = Phrase::list([place, enemies], Separator::Line);
    Card { remark: Some((below, theme::GOLD)), ..reward }
        .button(descent::enter(stair.floor().clone()), false)
}

/// Like `Goblin ×3, Orc`.
fn foes_of(stair: &Stair) -> Phrase {
    let mut tally: Vec<(&str, usize)> = Vec::new();
    for enemy in stair.enemies() {
        match tally.iter_mut().find(|(name, _)| *name == enemy.kind.name) {
            Some((_, count)) => *count += 1,
            None => tally.push((&enemy.kind.name, 1)),
        }
    }
    let words = |&(name, count): &(&str, usize)| {
        let name = Phrase::authored(name);
        if count == 1 { name } else { phrase!("several-of-a-kind", name, count) }
    };
    Phrase::list(tally.iter().map(words), Separator::Comma)
}
