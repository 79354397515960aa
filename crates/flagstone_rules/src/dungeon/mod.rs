//! Random dungeons.

mod layout;

use std::collections::HashSet;

use flagstone_path::Pos;
use layout::{Area, lay_out};
use rand::{
    RngExt, SeedableRng,
    seq::{IndexedRandom, SliceRandom},
};
use rand_pcg::Pcg32;

use crate::{
    Behaviour, Board, Door, Furniture, FurnitureKind, Item, ItemKind, Kinds, Lock, Loot, Mission,
    Objective, Placement, Side, Tile,
};

const MIN_SIDE: u32 = 6;
const KEY: &str = "iron";
/// Tougher kinds than this are bosses, kept for written missions.
const MAX_ENEMY_HEALTH: u32 = 5;

/// A dungeon was asked for in a size that cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a dungeon's sides must be from {MIN_SIDE} to {} tiles", Board::MAX_SIDE)]
#[non_exhaustive]
pub struct DungeonSizeError;

/// A dungeon of rooms and corridors under fog, all connected, whose last room is locked.
pub fn generate_dungeon(
    width: u32,
    height: u32,
    seed: u64,
    kinds: &Kinds,
) -> Result<Mission, DungeonSizeError> {
    let board = Board::filled(width.into(), height.into(), Tile::None).ok();
    let mut board = board.filter(|_| width.min(height) >= MIN_SIDE).ok_or(DungeonSizeError)?;
    let mut rng = Pcg32::seed_from_u64(seed);
    let layout = lay_out(&mut board, &mut rng);
    let mut mission = Mission::new(format!("Random Dungeon {seed}"), board);
    mission.fog = true;
    let (objective, briefing) = match rng.random_range(0..3) {
        0 => (Objective::DefeatAll, "Nobody has mapped these halls. Clear them."),
        1 => (Objective::Exit, "The stairs lie behind a locked door. Find the key and get out."),
        _ => (Objective::Collect, "Every chest down here is yours, if you can get to it."),
    };
    (mission.objective, mission.briefing) = (Some(objective), briefing.to_owned());

    let last = layout.order.len() - 1;
    mission.doors.extend(layout.doorways.iter().map(|doorway| {
        let is_locked = doorway.areas.contains(&layout.order[last]);
        Door::new(doorway.between, is_locked.then(|| Lock::Key(KEY.to_owned())))
    }));
    let key_rank = rng.random_range(last / 2..last);
    let kept_clear = layout.doorways.iter().flat_map(|doorway| doorway.between).collect();
    let mut stocker = Stocker { mission, kinds, rng, kept_clear };
    for (rank, &index) in layout.order.iter().enumerate() {
        let area = layout.areas[index];
        let mut spots = stocker.spots(area);
        if rank == key_rank {
            stocker.put(ItemKind::Loose(Loot::Key(KEY.to_owned())), &mut spots);
        }
        if rank == last {
            let prize = if objective == Objective::Exit {
                ItemKind::Exit
            } else {
                ItemKind::Chest(Loot::Treasure)
            };
            stocker.put(prize, &mut spots);
            stocker.post_enemy(&mut spots);
        }
        match rank {
            0 => stocker.gather_party(&mut spots),
            _ if area.is_corridor() => {}
            _ => stocker.stock(spots),
        }
    }
    Ok(stocker.mission)
}

struct Stocker<'a> {
    mission: Mission,
    kinds: &'a Kinds,
    rng: Pcg32,
    /// Doorways and the tiles round furniture, so that furniture never cuts a room in two.
    kept_clear: HashSet<Pos>,
}

impl Stocker<'_> {
    /// The area's tiles at random, with those at doors to be taken last.
    fn spots(&mut self, area: Area) -> Vec<Pos> {
        let mut spots: Vec<_> = area.tiles().collect();
        spots.shuffle(&mut self.rng);
        spots.sort_by_key(|pos| !self.kept_clear.contains(pos));
        spots
    }

    fn put(&mut self, kind: ItemKind, spots: &mut Vec<Pos>) {
        self.mission.items.extend(spots.pop().map(|at| Item::new(kind, at)));
    }

    fn gather_party(&mut self, spots: &mut Vec<Pos>) {
        let fighters =
            self.kinds.iter().filter(|kind| kind.side == Side::Heroes && kind.stats.attack > 0);
        let mut fighters: Vec<_> = fighters.collect();
        fighters.shuffle(&mut self.rng);
        for kind in fighters.into_iter().take(3) {
            self.mission.heroes.extend(spots.pop().map(|at| Placement::new(kind, at)));
        }
    }

    fn post_enemy(&mut self, spots: &mut Vec<Pos>) {
        let rabble = self.kinds.iter().filter(|kind| {
            kind.side == Side::Enemies
                && kind.stats.behaviour != Behaviour::Catcher
                && kind.stats.health <= MAX_ENEMY_HEALTH
        });
        if let Some((kind, at)) = rabble.collect::<Vec<_>>().choose(&mut self.rng).zip(spots.pop())
        {
            self.mission.enemies.push(Placement::new(kind, at));
        }
    }

    fn stock(&mut self, mut spots: Vec<Pos>) {
        let size = spots.len();
        if self.mission.enemies.len() + self.mission.furniture.len() + 100 > Mission::MAX_PIECES {
            return;
        }
        for _ in 0..self.rng.random_range(0..=size / 10) {
            if let Some(at) = spots.pop_if(|pos| !self.kept_clear.contains(pos))
                && let Some(&kind) = FurnitureKind::ALL.choose(&mut self.rng)
            {
                self.kept_clear.extend((0..9).map(|n| at.offset(n % 3 - 1, n / 3 - 1)));
                self.mission.furniture.push(Furniture::new(kind, at));
            }
        }
        for _ in 0..self.rng.random_range(0..=1 + size / 18) {
            self.post_enemy(&mut spots);
        }
        if self.rng.random_bool(0.3) {
            self.put(ItemKind::Chest(Loot::Potion), &mut spots);
        }
        if self.rng.random_bool(0.3) {
            spots.iter().take(size / 5).for_each(|&pos| self.mission.board.set_rough(pos, true));
        }
    }
}
