//! Short-lived feedback over the board: dice, wounds, misses, deaths and finds.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{Die, Event, Pos};

use super::{pace::Pace, playback::Happened};
use crate::{
    base::{stage::Stage, wake::Awake},
    ui::{
        art::{picture::Picture, textures::Art},
        theme::{self, Fonts, Palette},
    },
    view::{
        board::depth::Depth,
        camera::{InView, View, world},
        looks::{picture_of_kind, picture_of_side},
        shown::Shown,
        tokens::TOKEN_SIZE,
    },
};

/// A row of dice shows this many at most; the log has the totals.
const MOST_DICE: usize = 8;
/// Dice and words are sized as on tiles at least this large, so they can be read when zoomed out.
const LEGIBLE_TILE: f32 = 56.0;
const FONT_SIZE: f32 = 30.0;

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, (spawn_effects, fade).chain().in_set(Stage::Draw));
}

#[derive(Component)]
struct Effect {
    timer: Timer,
    start: Transform,
    drift: Vec2,
    /// Its size at the end, as a share of its size at the start.
    growth: f32,
}

/// Dice make way for the next roll.
#[derive(Component)]
struct Rolled;

#[derive(SystemParam)]
struct Stagehand<'w, 's> {
    commands: Commands<'w, 's>,
    art: Art<'w>,
    fonts: Res<'w, Fonts>,
    view: Res<'w, View>,
}

impl Stagehand<'_, '_> {
    fn spawn(
        &mut self,
        look: impl Bundle,
        start: Transform,
        seconds: f32,
        drift: Vec2,
        growth: f32,
    ) {
        let timer = Timer::from_seconds(seconds, TimerMode::Once);
        self.commands.spawn((look, start, Effect { timer, start, drift, growth }));
    }

    fn flash(&mut self, picture: Picture, colour: Color, pos: Pos, growth: f32) {
        let sprite = Sprite { color: colour, ..self.art.sprite(picture) };
        self.spawn(sprite, placed(world(pos), 0.0, TOKEN_SIZE * 0.8), 0.45, Vec2::ZERO, growth);
    }

    fn legible(&self) -> f32 {
        (LEGIBLE_TILE / self.view.tile_pixels()).max(1.0)
    }

    fn say(&mut self, words: String, colour: Color, pos: Pos) {
        let text =
            (Text2d::new(words), theme::font(&self.fonts.display, FONT_SIZE), TextColor(colour));
        let shadow =
            bevy::sprite::Text2dShadow { offset: Vec2::new(2.0, -2.0), color: Color::BLACK };
        self.spawn(
            (text, shadow),
            placed(world(pos), 0.6, 0.42 * self.legible() / FONT_SIZE),
            1.0,
            Vec2::Y * 0.25,
            1.0,
        );
    }

    /// `row` counts upward from the piece. A die that did nothing is greyed.
    fn roll(
        &mut self,
        dice: impl ExactSizeIterator<Item = (u8, Option<Color>)>,
        pos: Pos,
        row: f32,
    ) {
        let size = 0.4 * self.legible();
        let middle = (dice.len().min(MOST_DICE) as f32 - 1.0) / 2.0;
        for (index, (face, colour)) in dice.take(MOST_DICE).enumerate() {
            let picture = Picture::die(face).unwrap_or(Picture::Tile);
            let sprite = Sprite {
                color: colour.unwrap_or(Color::srgb(0.5, 0.5, 0.5)),
                ..self.art.sprite(picture)
            };
            let place = world(pos)
                + Vec2::new((index as f32 - middle) * size, row.signum() * 0.4 + row * size * 0.6);
            self.spawn((sprite, Rolled), placed(place, 0.4, size), 1.3, Vec2::ZERO, 1.0);
        }
    }
}

fn placed(position: Vec2, lift: f32, scale: f32) -> Transform {
    Transform::from_translation(position.extend(Depth::Effects.z() + lift))
        .with_scale(Vec3::new(scale, scale, 1.0))
}

fn spawn_effects(
    mut happened: MessageReader<Happened>,
    shown: Res<Shown>,
    in_view: Res<InView>,
    palette: Res<Palette>,
    old_dice: Query<Entity, With<Rolled>>,
    mut hand: Stagehand,
) {
    let events: Vec<_> =
        happened.read().filter(|happened| !matches!(happened.event, Event::Moved { .. })).collect();
    let blows_on = |pos| {
        events.iter().filter_map(move |happened| match happened.event {
            Event::Attacked { damage, .. } if happened.place == Some(pos) => {
                Some((*happened, damage))
            }
            _ => None,
        })
    };
    for &happened in &events {
        let place = match happened.event {
            Event::Arrived { at, .. } => Some(at),
            Event::Took { item, .. } => shown.mission().items.get(item).map(|item| item.at),
            _ => happened.place,
        };
        let Some(pos) = place.filter(|&pos| shown.is_visible(pos) && in_view.contains(pos)) else {
            continue;
        };
        match &happened.event {
            Event::Attacked { piece, attack, defence, .. } => {
                let from = shown.piece(*piece).map_or(pos, |attacker| attacker.at());
                if from.chebyshev(pos) > 1 {
                    let (flight, arrow) =
                        (world(pos) - world(from), hand.art.sprite(Picture::Arrow));
                    let start = placed(world(from), 0.2, 0.8)
                        .with_rotation(Quat::from_rotation_z(flight.to_angle()));
                    hand.spawn(arrow, start, 0.22, flight, 1.0);
                }
                // A horde strikes at once: one sum and one roll stand for all the blows on a hero.
                if blows_on(pos).next_back().is_some_and(|(last, _)| !std::ptr::eq(last, happened))
                {
                    continue;
                }
                old_dice.iter().for_each(|die| hand.commands.entity(die).try_despawn());
                let lit = |counts: fn(Die) -> bool, colour| {
                    move |&die: &Die| (die.face(), counts(die).then_some(colour))
                };
                hand.roll(attack.iter().map(lit(Die::hits, theme::GOLD)), pos, 1.0);
                hand.roll(
                    defence.iter().map(lit(Die::blocks, theme::HERO.lighter(0.25))),
                    pos,
                    -1.0,
                );
                match blows_on(pos).map(|(_, damage)| damage).fold(0, u32::saturating_add) {
                    0 if attack.iter().any(|die| die.hits()) => {
                        hand.flash(Picture::Shield, theme::HERO, pos, 1.3);
                        hand.say("Blocked".to_owned(), Color::WHITE, pos);
                    }
                    0 => hand.say("Miss".to_owned(), Color::WHITE, pos),
                    damage => {
                        hand.flash(Picture::Burst, palette.bad, pos, 1.7);
                        hand.say(format!("−{damage}"), Color::WHITE, pos);
                    }
                }
            }
            Event::Caught { .. } => hand.say("Caught!".to_owned(), Color::WHITE, pos),
            Event::Defeated { piece } | Event::Escaped { piece } => {
                for (lift, picture) in [
                    (-0.4, picture_of_side(piece.side())),
                    (-0.3, picture_of_kind(shown.kind(*piece))),
                ] {
                    let sprite = hand.art.sprite(picture);
                    hand.spawn(sprite, placed(world(pos), lift, TOKEN_SIZE), 0.6, Vec2::ZERO, 0.2);
                }
                hand.flash(Picture::Ring, Color::WHITE, pos, 2.2);
            }
            Event::StepsRolled { dice, .. } => {
                hand.roll(dice.iter().map(|&face| (face, Some(Color::WHITE))), pos, 1.0)
            }
            Event::Healed { health, .. } => hand.say(format!("+{health}"), palette.good, pos),
            Event::Took { .. } => hand.flash(Picture::Burst, theme::GOLD, pos, 1.6),
            Event::Arrived { .. } => hand.flash(Picture::Ring, theme::ENEMY, pos, 2.4),
            Event::Teleported { to, .. } => [pos, *to]
                .into_iter()
                .for_each(|pos| hand.flash(Picture::Ring, theme::HERO, pos, 4.0)),
            _ => {}
        }
    }
}

type Fading<'a> = (
    Entity,
    &'a mut Effect,
    &'a mut Transform,
    AnyOf<(&'a mut Sprite, (&'a mut TextColor, &'a mut bevy::sprite::Text2dShadow))>,
);

fn fade(
    mut commands: Commands,
    pace: Res<Pace>,
    mut effects: Query<Fading>,
    mut awake: ResMut<Awake>,
) {
    for (entity, mut effect, mut transform, (sprite, text)) in &mut effects {
        awake.stay();
        if effect.timer.tick(std::time::Duration::from_secs_f32(pace.seconds)).is_finished() {
            commands.entity(entity).try_despawn();
        }
        let progress = effect.timer.fraction();
        transform.translation = effect.start.translation + effect.drift.extend(0.0) * progress;
        transform.scale = effect.start.scale * 1.0.lerp(effect.growth, progress);
        let alpha = ((1.0 - progress) * 3.0).min(1.0);
        if let Some(mut sprite) = sprite {
            sprite.color.set_alpha(alpha);
        }
        if let Some((mut colour, mut shadow)) = text {
            colour.0.set_alpha(alpha);
            shadow.color.set_alpha(alpha);
        }
    }
}
