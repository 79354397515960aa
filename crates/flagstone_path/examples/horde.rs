//! Five goblins share one map, squeeze through a gap and surround a hero.

use flagstone_path::{Crowd, DistanceMap, Grid, GridError, Mover, Moves, Obstacle, Pos, Query};
use rand::SeedableRng;

fn main() -> Result<(), GridError> {
    let grid = Grid::from_fn(12, 5, Moves::Four, |pos| pos.x != 6 || pos.y == 2)?;
    let hero = Pos::new(2, 2);
    let mut goblins: Vec<_> = (0..5).map(|y| Pos::new(11, y)).collect();
    let mut map = DistanceMap::new();
    map.fill_toward(&grid, [hero], Query::new());

    let (mut crowd, mut order) = (Crowd::new(), Vec::new());
    let mut rng = rand_pcg::Pcg32::seed_from_u64(1);
    for _ in 0..6 {
        crowd.order(&map, goblins.iter().copied(), &mut order);
        for &index in &order {
            let obstacle = |pos| match pos == hero {
                true => Some(Obstacle::Blocked),
                false => goblins.contains(&pos).then_some(Obstacle::NoStop),
            };
            let mover = Mover::new(goblins[index], 3);
            if let Some(route) = crowd.step(&grid, mover, |pos| map.get(pos), obstacle, &mut rng) {
                goblins[index] = route.tiles()[route.tiles().len() - 1];
            }
        }
        let symbol = |pos| match pos {
            _ if pos == hero => '@',
            _ if goblins.contains(&pos) => 'g',
            _ if grid.is_open(pos) => '.',
            _ => '#',
        };
        for y in 0..5 {
            println!("{}", (0..12).map(|x| symbol(Pos::new(x, y))).collect::<String>());
        }
        println!();
    }
    Ok(())
}
