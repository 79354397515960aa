//! Heroes and enemies, as round tokens.

use bevy::{platform::collections::HashMap, prelude::*};
use flagstone_rules::{PieceId, Side};

use super::{
    animation::playback::Playback,
    board::depth::Depth,
    camera::{InView, View, world},
    looks::{picture_of_kind, picture_of_side},
    shown::Shown,
};
use crate::{
    base::stage::Stage,
    ui::{
        art::{picture::Picture, textures::Art},
        theme::{self, Palette},
    },
};

pub(crate) const TOKEN_SIZE: f32 = 0.94;
/// However far out the view is, a hero stays this many pixels across.
const SMALLEST_HERO: f32 = 18.0;

pub(crate) fn plugin(app: &mut App) {
    let is_stale = resource_changed::<Shown>
        .or_eager(resource_changed::<InView>)
        .or_eager(resource_changed::<Palette>);
    app.add_systems(Update, (muster.run_if(is_stale), place).chain().in_set(Stage::Draw));
}

#[derive(Component, Clone, Copy, PartialEq)]
pub(crate) struct Token {
    pub(crate) id: PieceId,
    figure: Picture,
    health: u32,
    full_health: u32,
    bar_colour: Color,
}

fn muster(
    mut commands: Commands,
    shown: Res<Shown>,
    in_view: Res<InView>,
    playback: Res<Playback>,
    palette: Res<Palette>,
    tokens: Query<(Entity, &Token)>,
    mut art: Art,
) {
    let mut wanted = HashMap::new();
    for (id, piece) in shown.pieces(Side::Heroes).chain(shown.visible_pieces(Side::Enemies)) {
        let is_hero = id.side() == Side::Heroes;
        if is_hero || in_view.draws(piece.at()) || playback.place_of(id).is_some() {
            let (figure, full_health) = (picture_of_kind(shown.kind(id)), shown.stats(id).health);
            let bar_colour = if is_hero { palette.good } else { theme::GOLD };
            wanted
                .insert(id, Token { id, figure, health: piece.health(), full_health, bar_colour });
        }
    }
    for (entity, token) in &tokens {
        if wanted.get(&token.id) == Some(token) {
            wanted.remove(&token.id);
        } else {
            commands.entity(entity).despawn();
        }
    }
    for token in wanted.into_values() {
        spawn_token(&mut commands, token, &mut art);
    }
}

fn spawn_token(commands: &mut Commands, token: Token, art: &mut Art) {
    let mut entity = commands.spawn((token, art.sprite(picture_of_side(token.id.side()))));
    entity.with_child((art.sprite(token.figure), Transform::from_xyz(0.0, 0.0, 0.1)));
    if token.health < token.full_health {
        let size = Vec2::new(0.74 * token.health as f32 / token.full_health as f32, 0.08);
        entity.with_child((
            Sprite::from_color(theme::WELL, Vec2::new(0.8, 0.14)),
            Transform::from_xyz(0.0, -0.44, 0.2),
        ));
        entity.with_child((
            Sprite::from_color(token.bar_colour, size),
            Transform::from_xyz(size.x / 2.0 - 0.37, -0.44, 0.3),
        ));
    }
}

fn place(
    shown: Res<Shown>,
    playback: Res<Playback>,
    view: Res<View>,
    mut tokens: Query<(&Token, &mut Transform)>,
) {
    for (token, mut transform) in &mut tokens {
        let Some(piece) = shown.piece(token.id) else { continue };
        let position = match playback.place_of(token.id) {
            Some(moving) => moving.extend(Depth::Walker.z()),
            None => world(piece.at()).extend(Depth::Pieces.z()),
        };
        let least =
            if token.id.side() == Side::Heroes { SMALLEST_HERO / view.tile_pixels() } else { 0.0 };
        let scale = Vec2::splat(TOKEN_SIZE.max(least)).extend(1.0);
        transform.set_if_neq(Transform::from_translation(position).with_scale(scale));
    }
}
