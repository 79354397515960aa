//! The drawings as textures, each made when it is first asked for.

use bevy::{ecs::system::SystemParam, platform::collections::HashMap, prelude::*};

use super::{picture::Picture, raster::mipmapped};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Textures>();
}

#[derive(Resource, Default)]
struct Textures(HashMap<Picture, Handle<Image>>);

/// Gives a drawing's texture.
#[derive(SystemParam)]
pub(crate) struct Art<'w> {
    textures: ResMut<'w, Textures>,
    images: ResMut<'w, Assets<Image>>,
}

impl Art<'_> {
    pub(crate) fn image(&mut self, picture: Picture) -> Handle<Image> {
        let texture = self.textures.0.entry(picture);
        texture.or_insert_with(|| self.images.add(mipmapped(picture))).clone()
    }

    /// A sprite one tile across.
    pub(crate) fn sprite(&mut self, picture: Picture) -> Sprite {
        Sprite { image: self.image(picture), custom_size: Some(Vec2::ONE), ..default() }
    }
}
