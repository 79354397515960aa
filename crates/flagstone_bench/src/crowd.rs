//! One turn of a crowd of one-step enemies: the map, the order, and each one's look-ahead.

use flagstone_path::{Crowd, DistanceMap, Mover, Obstacle, Pos, Query};
use grid_search_cardinal_distance_map::{self as cardinal, CanEnter, ICoord};
use rand::SeedableRng;
use rand_pcg::Pcg32;

use crate::{
    boards::Board,
    peers::{coord, size},
    timing::{ask_once, heading},
};

const LOOKAHEAD: u32 = 3;
const TURNS: usize = 10;

#[derive(Clone)]
struct Horde<'a> {
    board: &'a Board,
    hero: Pos,
    enemies: Vec<Pos>,
    obstacles: Vec<Option<Obstacle>>,
}

impl<'a> Horde<'a> {
    fn new(board: &'a Board, count: usize) -> Self {
        let (hero, enemies) = (board.tiles[0], board.tiles[1..=count].to_vec());
        let mut obstacles = vec![None; board.open.len()];
        enemies.iter().for_each(|&pos| obstacles[board.index(pos)] = Some(Obstacle::NoStop));
        Self { board, hero, enemies, obstacles }
    }

    fn reset(&mut self, start: &Self, hero: Pos) {
        self.enemies.copy_from_slice(&start.enemies);
        self.obstacles.copy_from_slice(&start.obstacles);
        self.obstacles[self.board.index(hero)] = Some(Obstacle::Blocked);
        self.hero = hero;
    }

    fn walk(&mut self, enemy: usize, to: Pos) {
        let from = std::mem::replace(&mut self.enemies[enemy], to);
        self.obstacles.swap(self.board.index(from), self.board.index(to));
    }

    fn moved_since(&self, start: &Self) -> usize {
        self.enemies.iter().zip(&start.enemies).filter(|(now, before)| now != before).count()
    }
}

impl CanEnter for Horde<'_> {
    #[inline]
    fn can_enter(&self, coord: ICoord) -> bool {
        let pos = Pos::new(coord.x, coord.y);
        self.board.is_open(pos) && self.obstacles[self.board.index(pos)].is_none()
    }
}

pub fn run(boards: &[Board]) {
    let rooms = boards.iter().find(|board| board.name.starts_with("16room"));
    let Some(board) = rooms.or(boards.last()) else { return };
    let columns = ["Enemies", "Ours", "Ours without the map, ns each", "grid_search", "Ratio"];
    heading(&format!("A crowd's turn on {}, in microseconds", board.name), &columns);
    for count in
        [1_000, 10_000, 100_000].into_iter().filter(|&count| count + TURNS < board.tiles.len())
    {
        compare(board, count);
    }
}

fn compare(board: &Board, count: usize) {
    let start = Horde::new(board, count);
    let mut horde = start.clone();
    let (mut map, mut crowd, mut order) = (DistanceMap::new(), Crowd::new(), Vec::new());
    let rng = &mut Pcg32::seed_from_u64(1);
    // The hero stands somewhere else in each turn, so no two are alike.
    let stands = &board.tiles[board.tiles.len() - TURNS..];
    let (map_alone, _) =
        ask_once(stands, |hero| map.fill_toward(&board.grid, [hero], Query::new()));
    let (ours, _) = ask_once(stands, |hero| {
        horde.reset(&start, hero);
        map.fill_toward(&board.grid, [horde.hero], Query::new());
        crowd.order(&map, horde.enemies.iter().copied(), &mut order);
        for &enemy in &order {
            let mover = Mover::new(horde.enemies[enemy], 1).lookahead(LOOKAHEAD);
            let obstacle = |pos| horde.obstacles[board.index(pos)];
            if let Some(route) = crowd.step(&board.grid, mover, |pos| map.get(pos), obstacle, rng) {
                horde.walk(enemy, route.tiles()[1]);
            }
        }
    });
    let moved = horde.moved_since(&start);

    let (mut populate, mut map) =
        (cardinal::PopulateContext::default(), cardinal::DistanceMap::new(size(board)));
    let mut search = cardinal::SearchContext::new(size(board));
    let mut ranks = Vec::new();
    let (theirs, _) = ask_once(stands, |hero| {
        horde.reset(&start, hero);
        populate.add(coord(horde.hero));
        populate.populate_approach(board, u32::MAX, &mut map);
        ranks.clear();
        ranks.extend(horde.enemies.iter().map(|&pos| map.distance(coord(pos))).zip(0u32..));
        ranks.sort_unstable();
        for &(_, enemy) in &ranks {
            let from = coord(horde.enemies[enemy as usize]);
            if let Some(direction) = search.search_first(&horde, from, LOOKAHEAD, &map) {
                let to = from + direction.coord();
                horde.walk(enemy as usize, Pos::new(to.x, to.y));
            }
        }
    });
    // Ties are broken differently, so the two crowds can agree only on how many get to move.
    assert!(
        moved.abs_diff(horde.moved_since(&start)) <= count / 20,
        "{moved} against {}",
        horde.moved_since(&start)
    );
    let each = (ours - map_alone) * 1000.0 / count as f64;
    println!("| {count} | {ours:.0} | {each:.0} | {theirs:.0} | {:.1}× |", theirs / ours);
}
