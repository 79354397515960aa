//! After a defeat: going back to the start of an earlier round.

use bevy::prelude::*;
use flagstone_rooms::Action;
use flagstone_rules::{Game, Side};
use flagstone_text::{MessageId, Phrase, Separator, phrase};

use crate::{
    play::{loading::StartGame, session::Session},
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
    },
    view::{names::name_of, narration},
};

/// Each is worked out from the game's first event, so a long game offers only its latest.
const MOST_ROUNDS: usize = 12;

const NOTE: MessageId = MessageId::new("dice-will-fall-differently-game");

pub(super) fn button(game: &Game, back: Callback) -> Option<Choice> {
    let has_a_round = earlier_rounds(game).next().is_some();
    has_a_round.then(|| {
        Choice::new(
            phrase!("go-back-round-or-more"),
            Dialog::show(move |world| dialog(world, back.clone())),
        )
    })
}

/// Latest first.
fn earlier_rounds(game: &Game) -> impl Iterator<Item = Game> {
    (2..=game.table().round()).rev().take(MOST_ROUNDS).filter_map(|round| game.back_to_round(round))
}

fn dialog(world: &World, back: Callback) -> Dialog {
    let mut rows = Vec::new();
    if let Some(session) = world.get_resource::<Session>() {
        for game in earlier_rounds(session.game()) {
            let (party, label) =
                (describe(&game), phrase!("round-number", round = game.table().round()));
            let round = game.table().round();
            let start = StartGame::new(game, session.origin.clone());
            let play = match session.room() {
                Some(_) => Callback::update(move |session: &mut Session| {
                    session.request(vec![Action::go_back(round)])
                }),
                None => Callback::new(move |world| start.clone().with_same_seats(world)),
            };
            rows.push(Row::Field(party, Phrase::EMPTY, vec![Choice::new(label, play)]));
        }
    }
    Dialog::new([Row::title(phrase!("go-back")), Row::note(NOTE)]).list(rows).wide().back(back)
}

/// Like `Knight 3/7, Rogue 5/5 · 4 enemies`.
fn describe(game: &Game) -> Phrase {
    let table = game.table();
    let heroes = table.pieces(Side::Heroes).take(6);
    let health = heroes.map(|(id, hero)| {
        phrase!(
            "hero-with-health",
            piece = name_of(table, id),
            health = hero.health(),
            full = table.stats(id).health
        )
    });
    let enemies = narration::enemies(table.visible_pieces(Side::Enemies).count());
    Phrase::list([Phrase::list(health, Separator::Comma), enemies], Separator::Dot)
}
