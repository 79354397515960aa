//! Putting pieces on a bare board.

use std::{collections::HashSet, sync::Arc};

use flagstone_path::{Cost, DistanceMap, Pos, Query};
use flagstone_text::{Phrase, ToPhrase, phrase};
use rand::{SeedableRng, seq::SliceRandom};
use rand_pcg::Pcg32;

use crate::{
    mission::{
        contents::{Mission, Placement},
        kind::Kind,
        side::Side,
    },
    rules::setting_up::draft_table,
};

/// A horde starts at least this far from the heroes, where the board has room.
const BREATHING_SPACE: Cost = Cost::steps(12);

/// More pieces were asked for than fit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the board has room for {0} more pieces at most")]
pub struct NoRoom(usize);

impl ToPhrase for NoRoom {
    fn to_phrase(&self) -> Phrase {
        phrase!("board-has-room-for-more", count = self.0)
    }
}

pub(crate) fn add_hero(mission: &mut Mission, kind: &Arc<Kind>) -> Result<Pos, NoRoom> {
    let board = &mission.board;
    let rooms = board.regions(|a, b| !board.has_wall(a, b));
    let taken =
        mission.pieces().map(|(_, piece)| piece.at).chain(mission.furniture.iter().map(|f| f.at));
    let taken: HashSet<_> = taken.chain(mission.items.iter().map(|item| item.at)).collect();
    let middle = Pos::new(board.width() as i32 / 2, board.height() as i32 / 2);
    let spots = (0..rooms.count()).map(|room| rooms.tiles(room)).filter_map(|tiles| {
        let free = tiles.iter().filter(|pos| !taken.contains(pos));
        Some((tiles.len(), *free.min_by_key(|pos| pos.manhattan(middle))?))
    });
    let (_, at) = spots.max().ok_or(NoRoom(0))?;
    mission.heroes.push(Placement::new(kind, at));
    Ok(at)
}

pub(crate) fn add_horde(
    mission: &mut Mission,
    kind: &Arc<Kind>,
    count: usize,
    seed: u64,
) -> Result<(), NoRoom> {
    let table = draft_table(Mission { fog: false, ..mission.clone() });
    let mut map = DistanceMap::new();
    map.fill_from(
        table.grid(Side::Heroes),
        mission.heroes.iter().map(|hero| hero.at),
        Query::new(),
    );
    let is_free = |&pos: &Pos| map.get(pos).is_some() && table.is_vacant(pos);
    let mut free: Vec<_> = mission.board.positions().filter(is_free).collect();
    let pieces = mission.pieces().count() + mission.furniture.len();
    let room = free.len().min(Mission::MAX_PIECES.saturating_sub(pieces));
    if count > room {
        return Err(NoRoom(room));
    }
    free.shuffle(&mut Pcg32::seed_from_u64(seed));
    let (far, near): (Vec<_>, Vec<_>) =
        free.into_iter().partition(|&pos| map.get(pos) > Some(BREATHING_SPACE));
    mission
        .enemies
        .extend(far.into_iter().chain(near).take(count).map(|at| Placement::new(kind, at)));
    Ok(())
}

impl Mission {
    /// Puts a hero on a free tile of the largest room, as near the middle of the board as can be.
    pub fn add_hero(&mut self, kind: &Arc<Kind>) -> Result<Pos, NoRoom> {
        add_hero(self, kind)
    }

    /// Scatters `count` enemies over free tiles that the heroes can walk to.
    pub fn add_horde(&mut self, kind: &Arc<Kind>, count: usize, seed: u64) -> Result<(), NoRoom> {
        add_horde(self, kind, count, seed)
    }
}
