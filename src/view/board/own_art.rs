//! A map's own art, painted a square at a time.

use std::time::Duration;

use bevy::{
    image::{ImageFilterMode, ImageSampler, ImageSamplerDescriptor},
    math::UVec2,
    platform::{collections::HashSet, time::Instant},
    prelude::*,
};
use flagstone_files::{Artwork, Plane, load_art};
use flagstone_rules::OwnArt;
use flagstone_text::phrase;

use super::depth::Depth;
use crate::{
    base::{
        stage::Stage,
        wake::{AmbientClock, Awake},
    },
    ui::{art::raster::rgba_image, notice::Notice},
    view::{camera::InView, shown::Shown},
};

/// In the art's own pixels.
const SQUARE: u32 = 256;
/// The pixels across a tile that are kept when the view is too far out for tiles.
const FARTHEST_DETAIL: u32 = 8;
/// What is left after this is painted in later frames.
const TIME_FOR_A_FRAME: Duration = Duration::from_millis(40);
/// What is overhead lies under the marks with the rest, and again over the pieces, this faintly.
const OVERHEAD_ALPHA: f32 = 0.25;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<MapArt>();
    app.add_systems(Update, load.run_if(resource_changed::<Shown>).in_set(Stage::Settle));
    app.add_systems(Update, paint.in_set(Stage::Draw));
}

/// The shown mission's own art.
#[derive(Resource, Default)]
pub(crate) struct MapArt {
    named: Option<OwnArt>,
    artwork: Option<Artwork>,
}

impl MapArt {
    pub(crate) fn is_shown(&self) -> bool {
        self.artwork.is_some()
    }
}

#[derive(Component)]
struct Square {
    corner: UVec2,
    /// By how much it has been shrunk.
    factor: u32,
    /// In milliseconds of [`AmbientClock`].
    next_change: Option<u64>,
}

fn load(shown: Res<Shown>, mut art: ResMut<MapArt>, mut notices: MessageWriter<Notice>) {
    let named = &shown.mission().scenery.art;
    if art.named == *named {
        return;
    }
    let artwork = match named.as_ref().map(load_art) {
        Some(Err(error)) => {
            notices.write(Notice::problem(phrase!("map-is-drawn-in-flagstones", error)));
            None
        }
        loaded => loaded.and_then(Result::ok),
    };
    *art = MapArt { named: named.clone(), artwork };
}

fn paint(
    mut commands: Commands,
    art: Res<MapArt>,
    in_view: Res<InView>,
    life: Res<AmbientClock>,
    squares: Query<(Entity, &Square)>,
    mut images: ResMut<Assets<Image>>,
    mut awake: ResMut<Awake>,
) {
    let (Some(artwork), Some(named)) = (&art.artwork, &art.named) else {
        for (entity, _) in &squares {
            commands.entity(entity).despawn();
        }
        return;
    };
    let detail = in_view.detail.unwrap_or(FARTHEST_DETAIL);
    let (millis, factor) =
        ((life.seconds * 1000.0) as u64, (artwork.tile()[0] / detail).max(1).next_power_of_two());
    let mut wanted = squares_in(artwork, in_view.tiles, named.at.into());
    for (entity, square) in &squares {
        let is_current = !art.is_changed()
            && square.factor == factor
            && square.next_change.is_none_or(|at| at > millis);
        if !(is_current && wanted.remove(&square.corner)) {
            commands.entity(entity).despawn();
        }
    }
    let began = Instant::now();
    for corner in wanted {
        if began.elapsed() > TIME_FOR_A_FRAME {
            awake.stay();
            break;
        }
        let size = (UVec2::from(artwork.size()) - corner).min(UVec2::splat(SQUARE));
        let tile = UVec2::from(artwork.tile()).as_vec2();
        let middle = (corner.as_vec2() + size.as_vec2() / 2.0) / tile
            - IVec2::from(named.at).as_vec2()
            - 0.5;
        let next_change = artwork.next_change(corner.into(), size.into(), millis);
        let place = Transform::from_xyz(middle.x, -middle.y, 0.0);
        let square = commands
            .spawn((Square { corner, factor, next_change }, place, Visibility::default()))
            .id();
        for (plane, depth, alpha) in
            [(Plane::Whole, Depth::OwnArt, 1.0), (Plane::Overhead, Depth::Overhead, OVERHEAD_ALPHA)]
        {
            let bitmap = artwork.paint(plane, corner.into(), size.into(), millis).shrunk(factor);
            if !bitmap.is_clear() {
                let [width, height] = bitmap.size();
                let image = images.add(crisp(rgba_image(width, height, bitmap.into_bytes())));
                let sprite = Sprite {
                    image,
                    color: Color::WHITE.with_alpha(alpha),
                    custom_size: Some(size.as_vec2() / tile),
                    ..default()
                };
                commands.spawn((sprite, Transform::from_xyz(0.0, 0.0, depth.z()), ChildOf(square)));
            }
        }
    }
}

/// The corners of the squares that lie under `tiles`, when the art's tile `first` is the board's first.
fn squares_in(artwork: &Artwork, tiles: IRect, first: IVec2) -> HashSet<UVec2> {
    let pixel = |tile: IVec2| {
        let tile = tile.saturating_add(first).max(IVec2::ZERO).as_uvec2();
        tile.saturating_mul(artwork.tile().into()).min(artwork.size().into())
    };
    let (low, high) = (pixel(tiles.min) / SQUARE * SQUARE, pixel(tiles.max));
    let steps = |low: u32, high: u32| (low..high).step_by(SQUARE as usize);
    steps(low.y, high.y).flat_map(|y| steps(low.x, high.x).map(move |x| UVec2::new(x, y))).collect()
}

/// Enlarged, each pixel stays a square.
fn crisp(image: Image) -> Image {
    let sampler = ImageSamplerDescriptor {
        min_filter: ImageFilterMode::Linear,
        ..ImageSamplerDescriptor::nearest()
    };
    Image { sampler: ImageSampler::Descriptor(sampler), ..image }
}
