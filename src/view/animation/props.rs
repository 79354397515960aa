//! Sprites and words that appear over the board, drift and fade.

use std::time::Duration;

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::Pos;
use flagstone_text::Phrase;

use super::pace::Pace;
use crate::{
    base::{preferences::Preferences, stage::Stage, wake::Awake},
    ui::{
        art::{picture::Picture, textures::Art},
        fonts::{Fonts, font},
        theme,
    },
    view::{
        board::{depth::Depth, mark::Mark},
        camera::{View, world},
        tokens::{TOKEN_RISE, TOKEN_SIZE},
    },
};
use crate::{language::translator::Translator, ui::cjk_fonts::width_in_letters};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, (advance, fade_sprites, fade_words).chain().in_set(Stage::Draw));
}

/// Words are sized as on tiles at least this large, so they can be read when zoomed out.
const LEGIBLE_TILE: f32 = 56.0;

const ROLL_SECONDS: f32 = 1.6;
const FONT_SIZE: f32 = 30.0;

#[derive(Component)]
pub(crate) struct Prop {
    timer: Timer,
    start: Transform,
    change: Change,
}

/// What becomes of a prop by its end.
#[derive(Clone, Copy, Default)]
struct Change {
    drift: Vec2,
    /// The share of its size that it gains.
    growth: f32,
    /// It topples by this many radians, and bounces.
    fall: f32,
    /// It starts this many tiles up, and tumbles down to its place.
    drop: f32,
}

/// A part of the latest roll: a die, or the word on what came of it.
#[derive(Component)]
pub(crate) struct PartOfRoll;

#[derive(SystemParam)]
pub(super) struct PropSpawner<'w, 's> {
    commands: Commands<'w, 's>,
    art: Art<'w>,
    fonts: Res<'w, Fonts>,
    view: Res<'w, View>,
    preferences: Res<'w, Preferences>,
    translator: Res<'w, Translator>,
    last_roll: Query<'w, 's, Entity, With<PartOfRoll>>,
}

impl PropSpawner<'_, '_> {
    fn spawn(&mut self, look: impl Bundle, start: Transform, seconds: f32, change: Change) {
        let timer = Timer::from_seconds(seconds, TimerMode::Once);
        let change = if self.preferences.reduced_motion { Change::default() } else { change };
        self.commands.spawn((look, start, Prop { timer, start, change }));
    }

    /// `growth` is its size at the end, as a multiple of its size at the start.
    pub(super) fn flash(&mut self, picture: Picture, colour: Color, pos: Pos, growth: f32) {
        let sprite = Sprite { color: colour, ..self.art.sprite(picture) };
        let change = Change { growth: growth - 1.0, ..default() };
        // Behind the piece, which stays in sight.
        let start = placed(world(pos), Depth::Marks.z() + 0.9, TOKEN_SIZE * 0.8);
        self.spawn(sprite, start, 0.45, change);
    }

    pub(super) fn shoot(&mut self, from: Pos, to: Pos) {
        let (drift, arrow) = (world(to) - world(from), self.art.sprite(Picture::Arrow));
        let start = placed(world(from), Depth::Effects.z(), 0.8)
            .with_rotation(Quat::from_rotation_z(drift.to_angle()));
        self.spawn(arrow, start, 0.22, Change { drift, ..default() });
    }

    /// Shows `arrow` at the edge of the view, turned toward its tile, and `figure` behind it.
    pub(super) fn point_from_edge(&mut self, arrow: Mark, figure: Picture) {
        const PIXELS: f32 = 38.0;
        let stage = self.view.stage();
        let way = (self.view.pixel_of(arrow.tile) - stage.center()).normalize_or_zero();
        let reach = ((stage.half_size() - PIXELS * 0.6) / way.abs()).min_element();
        let (size, flip) = (PIXELS / self.view.tile_pixels(), Vec2::new(1.0, -1.0));
        let tip = self.view.board_point(stage.center() + way * reach) * flip;
        let turned = Quat::from_rotation_z((way * flip).to_angle());
        let sprite =
            Sprite { color: arrow.colour, ..self.art.sprite(arrow.picture.unwrap_or(figure)) };
        self.spawn(
            sprite,
            placed(tip, Depth::Effects.z(), size).with_rotation(turned),
            1.8,
            default(),
        );
        let sprite = self.art.sprite(figure);
        self.spawn(
            sprite,
            placed(tip - way * flip * size, Depth::Effects.z(), size),
            1.8,
            default(),
        );
    }

    /// A figure that is knocked over.
    pub(super) fn topple(&mut self, layers: [Picture; 2], pos: Pos) {
        self.figure(
            layers,
            pos,
            Change { drift: Vec2::new(0.18, -0.14), fall: -1.45, ..default() },
        );
        self.flash(Picture::Dust, theme::DIM, pos, 1.9);
    }

    /// A figure that shrinks away.
    pub(super) fn vanish(&mut self, layers: [Picture; 2], pos: Pos) {
        self.figure(layers, pos, Change { growth: -0.8, ..default() });
    }

    fn figure(&mut self, layers: [Picture; 2], pos: Pos, change: Change) {
        for (lift, picture) in [0.0, 0.1].into_iter().zip(layers) {
            let sprite = self.art.sprite(picture);
            let start = placed(world(pos) + TOKEN_RISE, Depth::Walker.z() + lift, TOKEN_SIZE);
            self.spawn(sprite, start, 0.9, change);
        }
    }

    /// Words about the piece on `pos`, on that side of it which `side` points to.
    pub(super) fn say(&mut self, words: Phrase, colour: Color, pos: Pos, side: Vec2) {
        let words = self.translator.say(&words);
        let size = Vec2::new(width_in_letters(&words) as f32 * 0.62, 1.0) * self.line_height();
        let (label, start) = self.label(&words, colour, beside(pos, side, size));
        self.spawn(label, start, 1.0, Change { drift: side * 0.15, ..default() });
    }

    /// Drops a row of dice beside the piece on `pos`, with `result` over them. The last roll goes.
    pub(super) fn roll(
        &mut self,
        dice: &[(Picture, Color)],
        result: &Phrase,
        pos: Pos,
        side: Vec2,
    ) {
        for part in &self.last_roll {
            self.commands.entity(part).try_despawn();
        }
        let pitch = self.line_height() * 1.15;
        let middle = beside(pos, side, Vec2::new(dice.len() as f32, 2.0) * pitch);
        for (index, &(picture, color)) in dice.iter().enumerate() {
            let across = index as f32 - (dice.len() - 1) as f32 / 2.0;
            let start =
                placed(middle + Vec2::new(across, -0.5) * pitch, Depth::Effects.z() + 0.5, pitch);
            let die = (Sprite { color, ..self.art.sprite(picture) }, PartOfRoll);
            let drop = 0.5 + 0.12 * (index % 3) as f32;
            self.spawn(die, start, ROLL_SECONDS, Change { drop, ..default() });
        }
        let (label, start) =
            self.label(&self.translator.say(result), Color::WHITE, middle + Vec2::Y * pitch * 0.6);
        self.spawn((label, PartOfRoll), start, ROLL_SECONDS, Change::default());
    }

    /// In tiles.
    fn line_height(&self) -> f32 {
        0.32 * (LEGIBLE_TILE / self.view.tile_pixels()).max(1.0)
    }

    fn label(&self, words: &str, colour: Color, place: Vec2) -> (impl Bundle + use<>, Transform) {
        let text = (
            Text2d::new(format!("\u{a0}{words}\u{a0}")),
            font(&self.fonts.body, FONT_SIZE),
            TextColor(theme::legible(colour)),
            TextBackgroundColor(theme::WELL),
        );
        (text, placed(place, Depth::Effects.z() + 0.6, self.line_height() / FONT_SIZE))
    }
}

/// The middle of something of this size that lies just clear of the piece on `pos`.
fn beside(pos: Pos, side: Vec2, size: Vec2) -> Vec2 {
    world(pos) + TOKEN_RISE + side * (size / 2.0 + 0.55)
}

fn placed(position: Vec2, z: f32, scale: f32) -> Transform {
    Transform::from_translation(position.extend(z)).with_scale(Vec3::new(scale, scale, 1.0))
}

impl Prop {
    /// How opaque the prop is now. It fades only in the last third of its time.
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
        let (progress, Change { drift, growth, fall, drop }) = (prop.timer.fraction(), prop.change);
        let fallen = EaseFunction::BounceOut.sample_clamped(progress * 1.6);
        let height = drop * (1.0 - EaseFunction::BounceOut.sample_clamped(progress * 4.0));
        transform.translation =
            prop.start.translation + (drift * progress + Vec2::Y * height).extend(0.0);
        transform.scale = prop.start.scale * (1.0 + growth * progress);
        transform.rotation =
            prop.start.rotation * Quat::from_rotation_z(fall * fallen + height * 4.0);
    }
}

fn fade_sprites(mut sprites: Query<(&Prop, &mut Sprite)>) {
    for (prop, mut sprite) in &mut sprites {
        sprite.color.set_alpha(prop.alpha());
    }
}

fn fade_words(mut words: Query<(&Prop, &mut TextColor, &mut TextBackgroundColor)>) {
    for (prop, mut colour, mut plate) in &mut words {
        colour.0.set_alpha(prop.alpha());
        plate.0.set_alpha(prop.alpha());
    }
}
