//! Who can hit whom, and with what dice.

use std::cmp::Ordering;

use flagstone_path::{Moves, Pos};

use crate::{
    mission::{
        contents::Entrance,
        kind::{Behaviour, Talent},
        side::{PieceId, Side},
    },
    table::{Table, die::Die, occupants::Occupant},
};

/// The chances of one attack.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Odds {
    /// The attacker's dice, flanking included.
    pub dice: u32,
    /// The chance of at least one wound.
    pub wound: f64,
    /// The chance of defeating the target.
    pub defeat: f64,
    /// The health that the target loses, on average.
    pub wounds: f64,
}

impl Odds {
    fn new(dice: u32, defence: u32, health: u32) -> Self {
        let hits = binomial(dice, Die::LOWEST_HIT);
        let blocks = binomial(defence, Die::LOWEST_BLOCK);
        let mut or_more = hits;
        for count in (1..or_more.len()).rev() {
            or_more[count - 1] += or_more[count];
        }
        let at_least = |damage: usize| -> f64 {
            let enough = |blocked: usize| or_more.get(blocked + damage).unwrap_or(&0.0);
            blocks.iter().enumerate().map(|(blocked, chance)| chance * enough(blocked)).sum()
        };
        let wounds = (1..=dice.min(health) as usize).map(at_least).sum();
        Self { dice, wound: at_least(1), defeat: at_least(health as usize), wounds }
    }
}

/// The chance of each number of dice showing `lowest` or more.
fn binomial(dice: u32, lowest: u8) -> Vec<f64> {
    let success = f64::from(7 - lowest) / 6.0;
    let mut chances = vec![0.0; dice as usize + 1];
    chances[0] = 1.0;
    for _ in 0..dice {
        for count in (0..chances.len()).rev() {
            let one_fewer = count.checked_sub(1).map_or(0.0, |fewer| chances[fewer]);
            chances[count] = chances[count] * (1.0 - success) + one_fewer * success;
        }
    }
    chances
}

impl Table {
    /// Whether `id` has an attack and has not used it this turn.
    pub fn has_attack_left(&self, id: PieceId) -> bool {
        self.piece(id).is_some_and(|piece| {
            let stats = self.stats(id);
            let is_spent = piece.has_moved && stats.behaviour == Behaviour::Catcher;
            stats.attack > 0 && !piece.has_attacked && !is_spent
        })
    }

    /// Whether `id` can be attacked at all.
    pub fn can_be_fought(&self, id: PieceId) -> bool {
        id.side() == Side::Heroes || self.stats(id).behaviour != Behaviour::Catcher
    }

    /// Whether defeating every enemy means this one too. One that waits to be called does not count.
    pub fn must_fall(&self, enemy: PieceId) -> bool {
        let is_waiting =
            self.placement(enemy).entrance == Some(Entrance::Called) && self.piece(enemy).is_none();
        self.can_be_fought(enemy) && !is_waiting
    }

    /// Whom a summoner would call up now, and where.
    pub(crate) fn next_call(&self, id: PieceId) -> Option<(PieceId, Pos)> {
        let is_summoner =
            id.side() == Side::Enemies && self.stats(id).behaviour == Behaviour::Summoner;
        let summoner = self.piece(id).filter(|piece| is_summoner && !piece.has_attacked)?;
        if self.mood(id).is_shaken() {
            return None;
        }
        let mut enemies = self.mission().pieces();
        let (target, _) = enemies.find(|&(other, piece)| {
            piece.entrance == Some(Entrance::Called) && self.piece(other).is_none()
        })?;
        let spots = self
            .beside(summoner.at)
            .filter(|&pos| self.is_vacant(pos) && self.hazard(pos).is_none());
        let at =
            spots.min_by_key(|&pos| self.hero_tiles().map(|hero| pos.manhattan(hero)).min())?;
        Some((target, at))
    }

    /// The chances if `attacker` stood on `from` and attacked `target`.
    pub fn odds(&self, attacker: PieceId, from: Pos, target: PieceId) -> Odds {
        let health = self.piece(target).map_or(1, |piece| piece.health);
        Odds::new(self.attack_dice(attacker, from, target), self.stats(target).defence, health)
    }

    /// A blow at arm's length gains from flanking: a friend who also stands beside the target.
    pub(crate) fn attack_dice(&self, attacker: PieceId, from: Pos, target: PieceId) -> u32 {
        let stats = self.stats(attacker);
        let is_friend = |pos| matches!(self.occupant(pos), Occupant::Piece(id) if id != attacker && id.side() == attacker.side());
        let is_flanked = self.piece(target).is_some_and(|target| {
            self.reaches(from, target.at, 1) && self.beside(target.at).any(is_friend)
        });
        stats.attack
            + match stats.talent {
                _ if !is_flanked => 0,
                Some(Talent::Backstab) => 3,
                _ => 1,
            }
    }

    /// The tiles a step from `pos`, through no closed door and no link.
    pub(crate) fn beside(&self, pos: Pos) -> impl Iterator<Item = Pos> + '_ {
        self.bare_grid().neighbours(pos)
    }

    /// The steps between two tiles if nothing were in the way.
    pub(crate) fn span(&self, a: Pos, b: Pos) -> u32 {
        if self.mission().moves == Moves::Four { a.manhattan(b) } else { a.chebyshev(b) }
    }

    /// Whether an attack of `range` carries between two tiles. It is the same both ways.
    pub(crate) fn reaches(&self, from: Pos, to: Pos, range: u32) -> bool {
        from != to && self.span(from, to) <= range && self.has_line_of_sight(from, to)
    }

    /// Every tile that an attack of `range` from `pos` carries to.
    pub(crate) fn tiles_in_range(&self, pos: Pos, range: u32) -> impl Iterator<Item = Pos> + '_ {
        let around = -(range as i32)..=range as i32;
        let square =
            around.clone().flat_map(move |dy| around.clone().map(move |dx| pos.offset(dx, dy)));
        square.filter(move |&other| self.reaches(pos, other, range))
    }

    /// Follows the line between two centres. Walls, closed doors and solid tiles stop it, also
    /// where it only touches their corner. Pieces and furniture do not.
    fn has_line_of_sight(&self, from: Pos, to: Pos) -> bool {
        let is_clear = |a, b| self.bare_grid().step_cost(a, b).is_some();
        let (width, height) = (from.x.abs_diff(to.x), from.y.abs_diff(to.y));
        let mut pos = from;
        while pos != to {
            let across = pos.offset((to.x - from.x).signum(), 0);
            let down = pos.offset(0, (to.y - from.y).signum());
            let to_column = (2 * pos.x.abs_diff(from.x) + 1) * height;
            let to_row = (2 * pos.y.abs_diff(from.y) + 1) * width;
            let corner = Pos::new(across.x, down.y);
            pos = match to_column.cmp(&to_row) {
                Ordering::Less if is_clear(pos, across) => across,
                Ordering::Greater if is_clear(pos, down) => down,
                Ordering::Equal
                    if [across, down]
                        .iter()
                        .all(|&via| is_clear(pos, via) && is_clear(via, corner)) =>
                {
                    corner
                }
                _ => return false,
            };
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn odds_match_a_count_of_every_roll() {
        let rolls = || (1..=6).map(Die::showing);
        let damages: Vec<_> = rolls()
            .flat_map(|a| rolls().flat_map(move |b| rolls().map(move |shield| (a, b, shield))))
            .map(|(a, b, shield)| {
                i32::from(a.hits()) + i32::from(b.hits()) - i32::from(shield.blocks())
            })
            .collect();
        let share =
            |least| damages.iter().filter(|&&damage| damage >= least).count() as f64 / 216.0;
        let odds = Odds::new(2, 1, 2);
        assert!((odds.wound - share(1)).abs() < 1e-12 && (odds.defeat - share(2)).abs() < 1e-12);
        assert!((odds.wounds - share(1) - share(2)).abs() < 1e-12);
    }
}
