//! How the bot plays against a catcher, which it cannot fight.

use flagstone_path::{Cost, DistanceMap, Pos, Query};
use rand::seq::SliceRandom;
use rand_pcg::Pcg32;

use super::{Bot, errands::items};
use crate::{Command, ItemKind, PieceId, Side, Table};

impl Bot {
    /// Takes a step toward the nearest prize that it gets to before any catcher, or else toward
    /// the farthest such tile. Cornered, it teleports.
    pub(super) fn evade(
        &mut self,
        table: &Table,
        hero: PieceId,
        rng: &mut Pcg32,
    ) -> Option<Command> {
        let piece = table.piece(hero).filter(|piece| piece.steps_left > 0)?;
        let grid = table.grid(Side::Heroes);
        let catchers: Vec<_> = table.visible_pieces(Side::Enemies).map(|(_, foe)| foe.at).collect();
        let (mut theirs, mut own) = (DistanceMap::new(), DistanceMap::new());
        theirs.fill_from(table.grid(Side::Enemies), catchers.iter().copied(), Query::new());
        own.fill_from(grid, [piece.at], Query::new().blocked(&catchers));
        let is_lost =
            |&(pos, steps): &(Pos, Cost)| theirs.get(pos).is_some_and(|theirs| theirs <= steps);
        let lost: Vec<_> = own.iter().filter(is_lost).map(|(pos, _)| pos).chain(catchers).collect();
        let query = Query::new().blocked(&lost);
        own.fill_from(grid, [piece.at], query);

        let mut prizes = items(table, |kind| kind.is_prize() || *kind == ItemKind::Exit);
        prizes.shuffle(rng);
        let nearest = prizes
            .into_iter()
            .filter_map(|pos| Some((own.get(pos)?, pos)))
            .min_by_key(|&(steps, _)| steps);
        let farthest = || own.iter().map(|(pos, steps)| (steps, pos)).max();
        let (_, goal) = nearest.or_else(farthest)?;
        self.map.fill_toward(grid, [goal], query);
        match self.map.downhill(grid, piece.at) {
            Some(step) if table.is_vacant(step) => self.walk(table, hero, step, rng),
            _ => {
                let is_caught = theirs.get(piece.at).is_some_and(|steps| steps <= Cost::steps(1));
                let can_land = own.iter().count() > 1
                    || table
                        .board()
                        .positions()
                        .any(|pos| table.is_vacant(pos) && theirs.get(pos).is_some());
                (is_caught && can_land && piece.teleports_left > 0)
                    .then_some(Command::Teleport { piece: hero })
            }
        }
    }
}
