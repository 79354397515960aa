//! Draws three of the equally short routes across a small board.

use flagstone_path::{Grid, GridError, Moves, Pathfinder, Pos, Query};
use rand::SeedableRng;

const BOARD: [&str; 5] =
    ["............", "....##......", "....##...#..", ".........#..", "............"];

fn main() -> Result<(), GridError> {
    let symbol = |pos: Pos| char::from(BOARD[pos.y as usize].as_bytes()[pos.x as usize]);
    let grid = Grid::from_fn(12, 5, Moves::Four, |pos| symbol(pos) == '.')?;
    let mut finder = Pathfinder::new();
    let mut rng = rand_pcg::Pcg32::seed_from_u64(1);
    for _ in 0..3 {
        let (from, to) = (Pos::new(0, 0), Pos::new(11, 4));
        let Some(route) = finder.random_route(&grid, from, to, Query::new(), &mut rng) else {
            break;
        };
        for y in 0..5 {
            let draw = |pos| if route.tiles().contains(&pos) { '*' } else { symbol(pos) };
            println!("{}", (0..12).map(|x| draw(Pos::new(x, y))).collect::<String>());
        }
        println!("cost {}\n", route.cost());
    }
    Ok(())
}
