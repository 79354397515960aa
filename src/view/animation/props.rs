//! Sprites and words that appear over the board, drift and fade.

use std::time::Duration;

use bevy::{ecs::system::SystemParam, prelude::*, sprite::Text2dShadow};
use flagstone_rules::Pos;

use super::pace::Pace;
use crate::{
    base::{stage::Stage, wake::Awake},
    ui::{
        art::{picture::Picture, textures::Art},
        theme::{self, Fonts},
    },
    view::{
        board::depth::Depth,
        camera::{View, world},
        tokens::TOKEN_SIZE,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, (advance, fade_sprites, fade_words).chain().in_set(Stage::Draw));
}

/// A row of dice shows this many at most; the log has the totals.
const MOST_DICE: usize = 8;

/// Dice and words are sized as on tiles at least this large, so they can be read when zoomed out.
const LEGIBLE_TILE: f32 = 56.0;

const FONT_SIZE: f32 = 30.0;

#[derive(Component)]
struct Prop {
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
pub(super) struct Stagehand<'w, 's> {
    commands: Commands<'w, 's>,
    art: Art<'w>,
    fonts: Res<'w, Fonts>,
    view: Res<'w, View>,
    rolled: Query<'w, 's, Entity, With<Rolled>>,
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
        self.commands.spawn((look, start, Prop { timer, start, drift, growth }));
    }

    pub(super) fn flash(&mut self, picture: Picture, colour: Color, pos: Pos, growth: f32) {
        let sprite = Sprite { color: colour, ..self.art.sprite(picture) };
        self.spawn(sprite, placed(world(pos), 0.0, TOKEN_SIZE * 0.8), 0.45, Vec2::ZERO, growth);
    }

    pub(super) fn shoot(&mut self, from: Pos, to: Pos) {
        let (flight, arrow) = (world(to) - world(from), self.art.sprite(Picture::Arrow));
        let start =
            placed(world(from), 0.2, 0.8).with_rotation(Quat::from_rotation_z(flight.to_angle()));
        self.spawn(arrow, start, 0.22, flight, 1.0);
    }

    /// A token that shrinks away.
    pub(super) fn vanish(&mut self, base: Picture, figure: Picture, pos: Pos) {
        for (lift, picture) in [(-0.4, base), (-0.3, figure)] {
            let sprite = self.art.sprite(picture);
            self.spawn(sprite, placed(world(pos), lift, TOKEN_SIZE), 0.6, Vec2::ZERO, 0.2);
        }
    }

    pub(super) fn clear_dice(&mut self) {
        for die in &self.rolled {
            self.commands.entity(die).try_despawn();
        }
    }

    fn legible(&self) -> f32 {
        (LEGIBLE_TILE / self.view.tile_pixels()).max(1.0)
    }

    pub(super) fn say(&mut self, words: String, colour: Color, pos: Pos) {
        let text =
            (Text2d::new(words), theme::font(&self.fonts.display, FONT_SIZE), TextColor(colour));
        let shadow = Text2dShadow { offset: Vec2::new(2.0, -2.0), color: Color::BLACK };
        self.spawn(
            (text, shadow),
            placed(world(pos), 0.6, 0.42 * self.legible() / FONT_SIZE),
            1.0,
            Vec2::Y * 0.25,
            1.0,
        );
    }

    /// `row` counts upward from the piece. A die that did nothing is greyed.
    pub(super) fn roll(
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

impl Prop {
    /// It is solid for two thirds of its time.
    fn alpha(&self) -> f32 {
        (self.timer.fraction_remaining() * 3.0).min(1.0)
    }
}

fn advance(
    mut commands: Commands,
    pace: Res<Pace>,
    mut props: Query<(Entity, &mut Prop, &mut Transform)>,
    mut awake: ResMut<Awake>,
) {
    for (entity, mut prop, mut transform) in &mut props {
        awake.stay();
        if prop.timer.tick(Duration::from_secs_f32(pace.seconds)).is_finished() {
            commands.entity(entity).try_despawn();
        }
        let progress = prop.timer.fraction();
        transform.translation = prop.start.translation + prop.drift.extend(0.0) * progress;
        transform.scale = prop.start.scale * 1.0.lerp(prop.growth, progress);
    }
}

fn fade_sprites(mut sprites: Query<(&Prop, &mut Sprite)>) {
    for (prop, mut sprite) in &mut sprites {
        sprite.color.set_alpha(prop.alpha());
    }
}

fn fade_words(mut words: Query<(&Prop, &mut TextColor, &mut Text2dShadow)>) {
    for (prop, mut colour, mut shadow) in &mut words {
        colour.0.set_alpha(prop.alpha());
        shadow.color.set_alpha(prop.alpha());
    }
}
