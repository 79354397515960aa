//! The dialog for what differs on the easy and the hard level.

use crate::editor::panels::form::indented;
use flagstone_rules::{Difficulty, Item, ItemKind, Loot, Mission, Placement, Pos, Side, Variation};
use flagstone_text::{MessageId, Phrase, ToPhrase, phrase};

use super::form::Form;
use crate::{
    editor::tools::tool::kinds_of,
    ui::row::{Choice, Row},
    view::catalogue,
};

const TILE_HELP: MessageId = MessageId::new("tile-like-3-1");

pub(super) fn rows(form: &Form, mission: &Mission) -> Vec<Row> {
    [Difficulty::Easy, Difficulty::Hard]
        .into_iter()
        .flat_map(|level| level_rows(form, mission, level))
        .collect()
}

fn written(mission: &mut Mission, level: Difficulty) -> &mut Option<Variation> {
    if level == Difficulty::Easy { &mut mission.easy } else { &mut mission.hard }
}

/// The first change makes the usual variation the mission's own.
fn own(mission: &mut Mission, level: Difficulty) -> &mut Variation {
    let current = mission.variation(level);
    written(mission, level).insert(current)
}

fn read_tile(text: &str) -> Result<Pos, Phrase> {
    text.parse().map_err(|_| phrase!("expected-two-whole-numbers-like"))
}

fn level_rows(form: &Form, mission: &Mission, level: Difficulty) -> Vec<Row> {
    let (variation, is_easy) = (mission.variation(level), level == Difficulty::Easy);
    let is_written = if is_easy { mission.easy.is_some() } else { mission.hard.is_some() };
    let reset = form.edit(move |mission| *written(mission, level) = None);
    let health = if is_easy {
        phrase!("more-health-for-each-hero")
    } else {
        phrase!("more-health-for-each-enemy")
    };
    let mut rows = vec![
        Row::Heading(catalogue::difficulty(level).into()),
        form.number(health, variation.health, 0, move |mission, health| {
            own(mission, level).health = health
        }),
        form.number(
            phrase!("more-teleports-for-each-hero"),
            variation.teleports,
            0,
            move |mission, more| own(mission, level).teleports = more,
        ),
    ];
    let addition = |name: Phrase, at: Pos, remove| {
        Row::Field(
            phrase!("addition-at", name, at),
            Phrase::EMPTY,
            vec![Choice::new(phrase!("remove"), remove)],
        )
    };
    for (index, enemy) in variation.enemies.iter().enumerate() {
        rows.push(addition(
            Phrase::authored(&enemy.kind.name),
            enemy.at,
            form.edit(move |mission| _ = own(mission, level).enemies.remove(index)),
        ));
        let kinds =
            kinds_of(mission).map(|kind| (Phrase::authored(&kind.name), kind.clone())).collect();
        rows.push(form.choice(
            indented(phrase!("kind")),
            &enemy.kind,
            kinds,
            move |mission, kind| own(mission, level).enemies[index].kind = kind,
        ));
    }
    for (index, item) in variation.items.iter().enumerate() {
        let name = if item.kind == ItemKind::Loose(Loot::Potion) {
            phrase!("potion")
        } else {
            phrase!("item")
        };
        rows.push(addition(
            name,
            item.at,
            form.edit(move |mission| _ = own(mission, level).items.remove(index)),
        ));
    }
    let add_enemy =
        form.ask(phrase!("add-an-enemy"), "", TILE_HELP.into(), move |mission, text| {
            let (at, kind) = (
                read_tile(text)?,
                kinds_of(mission).find(|kind| kind.side == Side::Enemies).cloned(),
            );
            own(mission, level).enemies.extend(kind.map(|kind| Placement::new(&kind, at)));
            Ok(())
        });
    let add_potion =
        form.ask(phrase!("add-a-potion"), "", TILE_HELP.into(), move |mission, text| {
            let potion = Item::new(ItemKind::Loose(Loot::Potion), read_tile(text)?);
            own(mission, level).items.push(potion);
            Ok(())
        });
    rows.push(Row::Buttons(vec![
        Choice::new(phrase!("add-an-enemy"), add_enemy),
        Choice::new(phrase!("add-a-potion"), add_potion),
        Choice::new(phrase!("as-usual"), reset).enabled(is_written),
    ]));
    let known = mission.flaws();
    let flaws = mission
        .clone()
        .at_difficulty(level)
        .flaws()
        .into_iter()
        .filter(|flaw| !known.contains(flaw));
    rows.extend(flaws.take(3).map(|flaw| Row::warning(flaw.to_phrase())));
    rows
}
