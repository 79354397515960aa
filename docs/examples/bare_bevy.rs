//! `flagstone_path` in a Bevy app with nothing else in it: a route follows the cursor, and a click
//! builds or removes a wall. Run it with `cargo run --example bare_bevy`.

use bevy::prelude::*;
use flagstone_path::{Grid, Moves, Pathfinder, Pos};

const SIZE: IVec2 = IVec2::new(24, 14);
const TILE: f32 = 48.0;
const START: Pos = Pos::new(2, 2);

/// The pathfinder is kept beside the grid so that its buffers are reused.
#[derive(Resource)]
struct Board {
    grid: Grid,
    finder: Pathfinder,
}

#[derive(Component)]
struct Tile(Pos);

fn main() -> AppExit {
    let is_open = |pos: Pos| pos.x != 10 || pos.y > 9;
    let grid =
        Grid::from_fn(SIZE.x as u32, SIZE.y as u32, Moves::Octile, is_open).expect("it is small");
    App::new()
        .add_plugins(DefaultPlugins)
        .insert_resource(Board { grid, finder: Pathfinder::new() })
        .add_systems(Startup, spawn_board)
        .add_systems(Update, (hovered_tile.pipe(toggle_wall), hovered_tile.pipe(paint)).chain())
        .run()
}

fn spawn_board(mut commands: Commands) {
    let middle = (SIZE - 1).as_vec2() * TILE / 2.0;
    commands.spawn((Camera2d, Transform::from_translation(middle.extend(0.0))));
    for y in 0..SIZE.y {
        for x in 0..SIZE.x {
            let tile = IVec2::new(x, y);
            commands.spawn((
                Tile(tile.into()),
                Sprite::from_color(Color::WHITE, Vec2::splat(TILE - 2.0)),
                Transform::from_translation((tile.as_vec2() * TILE).extend(0.0)),
            ));
        }
    }
}

fn hovered_tile(
    window: Single<&Window>,
    camera: Single<(&Camera, &GlobalTransform)>,
) -> Option<Pos> {
    let (camera, transform) = *camera;
    let point = camera.viewport_to_world_2d(transform, window.cursor_position()?).ok()?;
    Some((point / TILE).round().as_ivec2().into())
}

fn toggle_wall(
    In(hovered): In<Option<Pos>>,
    buttons: Res<ButtonInput<MouseButton>>,
    mut board: ResMut<Board>,
) {
    if let Some(pos) = hovered
        && buttons.just_pressed(MouseButton::Left)
    {
        let is_open = board.grid.is_open(pos);
        // It fails only off the grid.
        _ = board.grid.set_open(pos, !is_open);
    }
}

fn paint(
    In(hovered): In<Option<Pos>>,
    mut board: ResMut<Board>,
    mut tiles: Query<(&Tile, &mut Sprite)>,
) {
    let Board { grid, finder } = &mut *board;
    let route =
        finder.route_toward(grid, START, hovered.unwrap_or(START), flagstone_path::Query::new());
    for (&Tile(pos), mut sprite) in &mut tiles {
        sprite.color = if route.is_some_and(|route| route.tiles().contains(&pos)) {
            Color::srgb(0.3, 0.8, 0.4)
        } else if grid.is_open(pos) {
            Color::srgb(0.8, 0.8, 0.75)
        } else {
            Color::srgb(0.1, 0.1, 0.1)
        };
    }
}
