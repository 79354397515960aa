//! Random dungeons.

mod partition;
mod site;
pub(super) mod stock;

use flagstone_path::Pos;
use flagstone_text::{Phrase, ToPhrase, phrase};
use rand::{RngExt, SeedableRng, seq::SliceRandom};
use rand_pcg::Pcg32;

use self::{partition::lay_out, site::Site, stock::Stocker};
use super::generated_names::name_of_dungeon;
use crate::mission::{
    board::{Board, Tile},
    contents::{Mission, Placement},
    goal::Objective,
    kind::Kinds,
    side::{PieceId, Side},
    things::{Door, ItemKind, Lock, Loot},
};

const MIN_SIDE: u32 = 6;
const KEY: &str = "iron";
const PARTY: usize = 3;

/// A dungeon was asked for in a size that cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a dungeon's sides must be from {MIN_SIDE} to {} tiles", Board::MAX_SIDE)]
#[non_exhaustive]
pub struct DungeonSizeError;

impl ToPhrase for DungeonSizeError {
    fn to_phrase(&self) -> Phrase {
        phrase!("dungeons-sides-must-be", least = MIN_SIDE, most = Board::MAX_SIDE)
    }
}

/// A dungeon of rooms, caves and corridors under fog, all connected, whose last room is locked.
pub fn generate_dungeon(
    width: u32,
    height: u32,
    seed: u64,
    kinds: &Kinds,
) -> Result<Mission, DungeonSizeError> {
    let mut mission = generate(width, height, seed, 1, gather_party(seed, kinds), kinds)?;
    mission.name = name_of_dungeon(seed);
    Ok(mission)
}

/// Heroes who can fight, at random, with no place yet.
pub(crate) fn gather_party(seed: u64, kinds: &Kinds) -> Vec<Placement> {
    let fighters = kinds.iter().filter(|kind| kind.side == Side::Heroes && kind.stats.attack > 0);
    let mut party: Vec<_> = fighters.map(|kind| Placement::new(kind, Pos::default())).collect();
    party.shuffle(&mut Pcg32::seed_from_u64(!seed));
    party.truncate(PARTY);
    party
}

/// The board does not depend on who is in `party`.
pub(crate) fn generate(
    width: u32,
    height: u32,
    seed: u64,
    depth: u32,
    party: Vec<Placement>,
    kinds: &Kinds,
) -> Result<Mission, DungeonSizeError> {
    let board = Board::filled(width.into(), height.into(), Tile::None).ok();
    let mut board = board.filter(|_| width.min(height) >= MIN_SIDE).ok_or(DungeonSizeError)?;
    let mut rng = Pcg32::seed_from_u64(seed);
    let partition = lay_out(&mut board, &mut rng);
    let mut mission = Mission::new("", board);
    mission.fog = true;
    let last = partition.order.len() - 1;
    mission.doors.extend(partition.doorways.iter().map(|doorway| {
        let is_locked = doorway.areas.contains(&partition.order[last]);
        Door::new(doorway.between, is_locked.then(|| Lock::Key(KEY.to_owned())))
    }));
    let key_rank = rng.random_range(last / 2..last);
    let doorways = partition.doorways.iter().flat_map(|doorway| doorway.between).collect();
    let mut stocker = Stocker { mission, kinds, rng, depth };
    for (rank, &index) in partition.order.iter().enumerate() {
        let area = partition.areas[index];
        let mut site = Site::new(area, &doorways);
        if !area.is_corridor() {
            site.shape(&mut stocker.mission.board, &mut stocker.rng);
        }
        if rank == key_rank {
            stocker.put(ItemKind::Loose(Loot::Key(KEY.to_owned())), &mut site);
        }
        if rank == last {
            set_objective(&mut stocker, &mut site);
        }
        if rank == 0 {
            let places: Vec<_> = (0..PARTY).filter_map(|_| site.claim(&mut stocker.rng)).collect();
            let heroes =
                party.iter().zip(places).map(|(hero, at)| Placement { at, ..hero.clone() });
            stocker.mission.heroes.extend(heroes);
        } else if !area.is_corridor() {
            stocker.stock(&mut site);
        }
    }
    Ok(stocker.mission)
}

fn set_objective(stocker: &mut Stocker, last_room: &mut Site) {
    let chief = PieceId::new(Side::Enemies, stocker.mission.enemies.len());
    let (objective, briefing) = match stocker.rng.random_range(0..4) {
        0 => (Objective::DefeatAll, "Nobody has mapped these halls. Clear them."),
        1 => (Objective::Exit, "The stairs lie behind a locked door. Find the key and get out."),
        2 => (Objective::Collect, "Every chest down here is yours, if you can get to it."),
        _ => {
            (Objective::Defeat(chief), "Their chief has locked himself in. Find the key, and him.")
        }
    };
    let prize =
        if objective == Objective::Exit { ItemKind::Exit } else { ItemKind::Chest(Loot::Treasure) };
    stocker.put(prize, last_room);
    stocker.post_enemy(last_room, true);
    let has_chief = stocker.mission.enemies.len() > chief.index();
    stocker.mission.objective = Some(if has_chief || objective == Objective::Exit {
        objective
    } else {
        Objective::Collect
    });
    stocker.mission.briefing = briefing.to_owned();
}
