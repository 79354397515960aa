//! The dialogs that define a mission's own kinds of piece.

use std::sync::Arc;

use bevy::prelude::*;
use flagstone_files::{
    kinds,
    words::{ABILITIES, BEHAVIOURS, TALENTS},
};
use flagstone_rules::{Kind, Mission, Overrides, Side};
use flagstone_text::{Phrase, phrase};

use super::{
    form::{Form, Setter, optional, options},
    statistics,
};
use crate::language::translator::Translator;
use crate::{
    editor::{draft::document::Draft, files::kind_picture, tools::tool::kinds_of},
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
    view::{catalogue, looks::card_of},
};

pub(in crate::editor) fn list(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let own = &world.resource::<Draft>().mission().kinds;
        let edit = |index| details(index, list(back.clone()));
        let cards = own
            .iter()
            .enumerate()
            .map(|(index, kind)| card_of(kind, kind.side).button(edit(index), false));
        let add = |label: Phrase, side| {
            let name = world.resource::<Translator>().say(&label);
            Choice::new(
                label,
                Form { again: edit(own.len()) }.edit(move |mission| add_kind(mission, &name, side)),
            )
        };
        Dialog::new([
            Row::title(phrase!("own-kinds")),
            Row::note(phrase!("they-appear-in-palette-before")),
        ])
        .list(cards)
        .with([Row::Buttons(vec![
            add(phrase!("new-enemy"), Side::Enemies),
            add(phrase!("new-hero"), Side::Heroes),
        ])])
        .back(back.clone())
    })
}

/// Adds a kind of piece, which starts as a copy of its side's plainest.
fn add_kind(mission: &mut Mission, name: &str, side: Side) {
    let mut kind = Kind::new(free_id(mission, name), name.to_owned(), side);
    if let Some(plainest) = kinds().iter().find(|kind| kind.side == side) {
        (kind.stats, kind.picture) = (plainest.stats, Some(plainest.id.clone()));
    }
    mission.kinds.push(Arc::new(kind));
}

/// `Cave Troll` is `cave-troll`, with a number if that is taken.
fn free_id(mission: &Mission, name: &str) -> String {
    let plain = name.to_lowercase().split_whitespace().collect::<Vec<_>>().join("-");
    let mut id = plain.clone();
    let mut number = 1;
    while kinds_of(mission).any(|kind| kind.id.eq_ignore_ascii_case(&id)) {
        number += 1;
        id = format!("{plain}-{number}");
    }
    id
}

/// Changes a kind, and every piece of it.
fn change_kind(mission: &mut Mission, index: usize, change: impl FnOnce(&mut Kind)) {
    let Some(slot) = mission.kinds.get_mut(index) else { return };
    let old = slot.clone();
    change(Arc::make_mut(slot));
    let levels = [&mut mission.easy, &mut mission.hard].into_iter().flatten();
    let pieces = mission.heroes.iter_mut().chain(&mut mission.enemies);
    for piece in
        pieces.chain(levels.flat_map(|level| &mut level.enemies)).filter(|piece| piece.kind == old)
    {
        piece.kind = slot.clone();
    }
}

fn of_kind<T: 'static>(index: usize, set: fn(&mut Kind, T)) -> impl Setter<T> + Clone {
    move |mission: &mut Mission, value| change_kind(mission, index, |kind| set(kind, value))
}

fn rename(mission: &mut Mission, index: usize, name: &str) -> Result<(), Phrase> {
    if name.is_empty() {
        return Err(phrase!("kind-needs-name"));
    }
    if mission.kinds.get(index).is_some_and(|kind| kind.name != name) {
        let id = free_id(mission, name);
        change_kind(mission, index, |kind| (kind.id, kind.name) = (id, name.to_owned()));
    }
    Ok(())
}

fn details(index: usize, back: Callback) -> Callback {
    Dialog::show(move |world| {
        let mission = world.resource::<Draft>().mission();
        let form = Form { again: details(index, back.clone()) };
        let mut rows = vec![Row::title(phrase!("a-kind-of-piece"))];
        if let Some(kind) = mission.kinds.get(index) {
            rows.extend(kind_rows(&form, index, kind));
            let is_used = mission.pieces().any(|(_, piece)| piece.kind == *kind);
            let remove =
                Form { again: back.clone() }.edit(move |mission| _ = mission.kinds.remove(index));
            let label =
                if is_used { phrase!("it-cannot-be-removed-while") } else { phrase!("remove") };
            rows.push(Row::Buttons(vec![Choice::new(label, remove).enabled(!is_used)]));
        }
        Dialog::new(rows).back(back.clone())
    })
}

fn kind_rows(form: &Form, index: usize, kind: &Kind) -> Vec<Row> {
    let sides = options(&[("heroes", Side::Heroes), ("enemies", Side::Enemies)]);
    let pictures =
        kinds().iter().map(|kind| (Phrase::authored(&kind.name), Some(kind.id.clone()))).collect();
    let set_image = of_kind(index, |kind, image| (kind.picture, kind.image) = (None, Some(image)));
    let stats = kind.stats;
    let mut rows = vec![
        Row::Card(card_of(kind, kind.side)),
        form.text(
            phrase!("name"),
            &kind.name,
            phrase!("what-player-calls-it"),
            move |mission, text| rename(mission, index, text),
        ),
        form.text(
            phrase!("about"),
            &kind.about,
            phrase!("line-on-how-it-plays"),
            move |mission, text| {
                change_kind(mission, index, |kind| text.clone_into(&mut kind.about));
                Ok(())
            },
        ),
        form.choice(
            phrase!("side"),
            &kind.side,
            sides,
            of_kind(index, |kind, side| kind.side = side),
        ),
        form.choice(
            phrase!("picture"),
            &kind.picture,
            pictures,
            of_kind(index, |kind, picture| (kind.picture, kind.image) = (picture, None)),
        ),
        Row::button(
            phrase!("picture-of-your-own-png"),
            kind_picture::choose(Arc::new(set_image), form.again.clone()),
        ),
        form.choice(
            phrase!("behaviour"),
            &stats.behaviour,
            options(BEHAVIOURS),
            of_kind(index, |kind, it| kind.stats.behaviour = it),
        ),
        Row::note(catalogue::behaviour(stats.behaviour)),
        form.choice(
            phrase!("talent"),
            &stats.talent,
            optional(TALENTS),
            of_kind(index, |kind, it| kind.stats.talent = it),
        ),
        form.choice(
            phrase!("ability"),
            &stats.ability,
            optional(ABILITIES),
            of_kind(index, |kind, it| kind.stats.ability = it),
        ),
        form.switch(
            phrase!("too-heavy-to-shove"),
            stats.heavy,
            of_kind(index, |kind, is_on| kind.stats.heavy = is_on),
        ),
        form.switch(
            phrase!("warded-no-attack-harms-it"),
            stats.warded,
            of_kind(index, |kind, is_on| kind.stats.warded = is_on),
        ),
    ];
    let set = of_kind(index, |kind, change: Overrides| kind.stats = change.over(kind.stats));
    rows.extend(statistics::rows(form, stats, set));
    rows
}
