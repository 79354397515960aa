//! Short-lived feedback over the board: dice, wounds, misses, deaths and finds.

use bevy::{ecs::system::SystemParam, platform::collections::HashMap, prelude::*};
use flagstone_rules::{Die, Event, Pos};

use super::{playback::Happened, props::Stagehand};
use crate::{
    base::stage::Stage,
    ui::{
        art::picture::Picture,
        theme::{self, Palette},
    },
    view::{
        camera::InView,
        looks::{picture_of_kind, picture_of_side},
        shown::Shown,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (show_arrows, show_blows, show_other_events).chain().in_set(Stage::Describe),
    );
}

/// What the player can see.
#[derive(SystemParam)]
struct Sight<'w> {
    shown: Res<'w, Shown>,
    in_view: Res<'w, InView>,
    palette: Res<'w, Palette>,
}

impl Sight<'_> {
    /// Where an event took place, if that can be seen.
    fn place_of(&self, happened: &Happened) -> Option<Pos> {
        let pos = match happened.event {
            Event::Arrived { at, .. } => at,
            Event::Took { item, .. } => self.shown.mission().items.get(item)?.at,
            _ => happened.place?,
        };
        (self.shown.is_visible(pos) && self.in_view.contains(pos)).then_some(pos)
    }
}

fn show_arrows(mut events: MessageReader<Happened>, sight: Sight, mut hand: Stagehand) {
    for happened in events.read() {
        if let Event::Attacked { piece, .. } = happened.event
            && let Some(to) = sight.place_of(happened)
            && let Some(attacker) = sight.shown.piece(piece)
            && attacker.at().chebyshev(to) > 1
        {
            hand.shoot(attacker.at(), to);
        }
    }
}

/// All of a frame's blows on one piece. A horde strikes at once, so the last roll stands for all.
#[derive(Default)]
struct Blows<'a> {
    attack: &'a [Die],
    defence: &'a [Die],
    damage: u32,
}

fn show_blows(mut events: MessageReader<Happened>, sight: Sight, mut hand: Stagehand) {
    let mut by_tile: HashMap<Pos, Blows> = HashMap::new();
    for happened in events.read() {
        if let Event::Attacked { attack, defence, damage, .. } = &happened.event
            && let Some(pos) = sight.place_of(happened)
        {
            let blows = by_tile.entry(pos).or_default();
            *blows = Blows { attack, defence, damage: blows.damage.saturating_add(*damage) };
        }
    }
    if !by_tile.is_empty() {
        hand.clear_dice();
    }
    for (pos, Blows { attack, defence, damage }) in by_tile {
        let shield = theme::HERO.lighter(0.25);
        hand.roll(
            attack.iter().map(|die| (die.face(), die.hits().then_some(theme::GOLD))),
            pos,
            1.0,
        );
        hand.roll(
            defence.iter().map(|die| (die.face(), die.blocks().then_some(shield))),
            pos,
            -1.0,
        );
        if damage > 0 {
            hand.flash(Picture::Burst, sight.palette.bad, pos, 1.7);
            hand.say(format!("−{damage}"), Color::WHITE, pos);
        } else if attack.iter().any(|die| die.hits()) {
            hand.flash(Picture::Shield, theme::HERO, pos, 1.3);
            hand.say("Blocked".to_owned(), Color::WHITE, pos);
        } else {
            hand.say("Miss".to_owned(), Color::WHITE, pos);
        }
    }
}

fn show_other_events(mut events: MessageReader<Happened>, sight: Sight, mut hand: Stagehand) {
    for happened in events.read() {
        let Some(pos) = sight.place_of(happened) else { continue };
        match &happened.event {
            Event::Caught { .. } => hand.say("Caught!".to_owned(), Color::WHITE, pos),
            Event::Defeated { piece } | Event::Escaped { piece } => {
                hand.vanish(
                    picture_of_side(piece.side()),
                    picture_of_kind(sight.shown.kind(*piece)),
                    pos,
                );
                hand.flash(Picture::Ring, Color::WHITE, pos, 2.2);
            }
            Event::StepsRolled { dice, .. } => {
                hand.roll(dice.iter().map(|&face| (face, Some(Color::WHITE))), pos, 1.0)
            }
            Event::Healed { health, .. } => hand.say(format!("+{health}"), sight.palette.good, pos),
            Event::Took { .. } => hand.flash(Picture::Burst, theme::GOLD, pos, 1.6),
            Event::Arrived { .. } => hand.flash(Picture::Ring, theme::ENEMY, pos, 2.4),
            Event::Teleported { to, .. } => {
                hand.flash(Picture::Ring, theme::HERO, pos, 4.0);
                hand.flash(Picture::Ring, theme::HERO, *to, 4.0);
            }
            _ => {}
        }
    }
}
