//! The boards to search, read from a folder or generated.

use std::{error::Error, path::Path};

use flagstone_files::ReadOptions;
use flagstone_path::{Cost, DistanceMap, Grid, Moves, Pathfinder, Pos, Query};
use rand::{
    SeedableRng,
    seq::{IteratorRandom, SliceRandom},
};
use rand_pcg::Pcg32;

const PAIRS: usize = 200;
const NEAR_PAIRS: usize = 2000;
const SHORT_WALK: Cost = Cost::steps(16);

pub struct Board {
    pub name: String,
    pub width: i32,
    pub height: i32,
    /// Row by row: the plain form that the peers are given.
    pub open: Vec<bool>,
    pub grid: Grid,
    /// The largest connected area, shuffled.
    pub tiles: Vec<Pos>,
}

impl Board {
    pub fn new(name: &str, width: u32, height: u32, is_open: impl FnMut(Pos) -> bool) -> Self {
        let grid = Grid::from_fn(width, height, Moves::Four, is_open).expect("a board fits a grid");
        let (width, height) = (width as i32, height as i32);
        let all = || (0..height).flat_map(|y| (0..width).map(move |x| Pos::new(x, y)));
        let rng = &mut Pcg32::seed_from_u64(1);
        let mut seeds: Vec<_> = all().filter(|&pos| grid.is_open(pos)).collect();
        seeds.shuffle(rng);
        let areas = seeds.iter().take(5).map(|&seed| {
            let mut map = DistanceMap::new();
            map.fill_from(&grid, [seed], Query::new());
            all().filter(|&pos| map.get(pos).is_some()).collect::<Vec<_>>()
        });
        let mut tiles = areas.max_by_key(Vec::len).unwrap_or_default();
        tiles.shuffle(rng);
        let open = all().map(|pos| grid.is_open(pos)).collect();
        Self { name: name.to_owned(), width, height, open, grid, tiles }
    }

    /// With no list of tiles, which a vast board takes long to make.
    pub fn bare(side: u32, is_open: impl FnMut(Pos) -> bool) -> Self {
        let grid = Grid::from_fn(side, side, Moves::Four, is_open).expect("a board fits a grid");
        let side = side as i32;
        let open = (0..side * side).map(|n| grid.is_open(Pos::new(n % side, n / side))).collect();
        Self { name: String::new(), width: side, height: side, open, grid, tiles: Vec::new() }
    }

    pub fn of_mission(name: &str, board: &flagstone_rules::Board) -> Self {
        Self::new(name, board.width(), board.height(), |pos| board.is_floor(pos))
    }

    /// Pairs of tiles from anywhere in the largest area.
    pub fn pairs(&self) -> Vec<(Pos, Pos)> {
        self.tiles.chunks_exact(2).take(PAIRS).map(|pair| (pair[0], pair[1])).collect()
    }

    /// Pairs that are a short walk apart.
    pub fn near_pairs(&self) -> Vec<(Pos, Pos)> {
        let (mut finder, rng) = (Pathfinder::new(), &mut Pcg32::seed_from_u64(4));
        let mut pairs = Vec::new();
        for &from in self.tiles.iter().take(NEAR_PAIRS) {
            let reach = finder.reachable(&self.grid, from, SHORT_WALK, Query::new());
            pairs.extend(reach.iter().choose(rng).map(|&(to, _)| (from, to)));
        }
        pairs
    }

    #[inline]
    pub fn index(&self, pos: Pos) -> usize {
        (pos.y * self.width + pos.x) as usize
    }

    #[inline]
    pub fn pos(&self, index: usize) -> Pos {
        Pos::new(index as i32 % self.width, index as i32 / self.width)
    }

    #[inline]
    pub fn is_open(&self, pos: Pos) -> bool {
        (pos.x as u32) < self.width as u32
            && (pos.y as u32) < self.height as u32
            && self.open[self.index(pos)]
    }

    #[inline]
    pub fn neighbours(&self, Pos { x, y }: Pos) -> impl Iterator<Item = Pos> {
        let sides = [[x + 1, y], [x, y + 1], [x - 1, y], [x, y - 1]];
        sides.into_iter().map(Pos::from).filter(|&pos| self.is_open(pos))
    }
}

pub fn read(folder: &Path) -> Result<Vec<Board>, Box<dyn Error>> {
    let mut boards = Vec::new();
    for entry in folder.read_dir()? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("map")) {
            let mission = flagstone_files::open(&path, &ReadOptions::default())?.into_mission();
            boards.push(Board::of_mission(&mission.name, &mission.board));
        }
    }
    boards.sort_by_key(|board| (board.open.len(), board.name.clone()));
    if boards.is_empty() { Err("the folder holds no .map file".into()) } else { Ok(boards) }
}
