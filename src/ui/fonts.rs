//! The typefaces: Inter for text, Vollkorn for headings, and DejaVu Sans for what they lack.

use std::sync::Arc;

use super::cjk_fonts::HAN;
use bevy::{prelude::*, text::FontCx};
use fontique::{Blob, Script, ScriptExt};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Fonts>().add_systems(Startup, set_fallback);
}

#[derive(Resource)]
pub(crate) struct Fonts {
    pub(crate) body: Handle<Font>,
    pub(crate) display: Handle<Font>,
}

impl FromWorld for Fonts {
    fn from_world(world: &mut World) -> Self {
        let mut fonts = world.resource_mut::<Assets<Font>>();
        let mut add = |bytes: &[u8]| fonts.add(Font::from_bytes(bytes.to_vec()));
        Self {
            body: add(include_bytes!("../../assets/fonts/Inter-Regular.otf")),
            display: add(include_bytes!("../../assets/fonts/Vollkorn-Bold.ttf")),
        }
    }
}

/// Users name things in their own scripts.
fn set_fallback(mut context: ResMut<FontCx>) {
    let bytes = Blob::new(Arc::new(dejavu::sans::regular()));
    let families = context.collection.register_fonts(bytes, None);
    for &(script, _) in Script::all_samples().iter().filter(|(script, _)| *script != HAN) {
        context.collection.set_fallbacks(script, families.iter().map(|&(family, _)| family));
    }
}

pub(crate) fn font(face: &Handle<Font>, size: f32) -> TextFont {
    TextFont { font: face.clone().into(), font_size: FontSize::Px(size), ..default() }
}
