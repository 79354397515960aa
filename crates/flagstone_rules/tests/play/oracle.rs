//! The rules of movement as the manual states them, slowly and plainly. It reads a mission's data
//! and calls nothing else of the game.

use std::collections::{BTreeSet, HashSet};

use super::*;

/// A walker in mid-turn, and all that it can change.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Walk {
    pub(super) at: Pos,
    open: Vec<bool>,
    taken: BTreeSet<usize>,
    /// The tiles that no fog covers.
    known: BTreeSet<Pos>,
    teleports: u32,
    has_left: bool,
}

pub(super) struct Oracle<'a> {
    pub(super) mission: &'a Mission,
    pub(super) side: Side,
    pub(super) steps: u32,
    pub(super) foes: Vec<Pos>,
    pub(super) friends: Vec<Pos>,
}

impl<'a> Oracle<'a> {
    /// For the first piece of `side`, among the other side's as they start.
    pub(super) fn new(mission: &'a Mission, side: Side) -> Self {
        let steps = mission.placements(side)[0].stats().steps.most();
        let foes = mission.placements(side.other()).iter().map(|foe| foe.at).collect();
        Self { mission, side, steps, foes, friends: Vec::new() }
    }

    pub(super) fn start(&self, at: Pos) -> Walk {
        let mut walk = Walk {
            at,
            open: self.mission.doors.iter().map(|door| door.open).collect(),
            taken: BTreeSet::new(),
            known: self
                .mission
                .board
                .positions()
                .filter(|&pos| !self.mission.fog || pos == at)
                .collect(),
            teleports: self.mission.placements(self.side)[0].stats().teleports,
            has_left: false,
        };
        self.take(&mut walk);
        self.lift_fog(&mut walk);
        walk
    }

    fn door(&self, a: Pos, b: Pos) -> Option<usize> {
        self.mission.doors.iter().position(|door| door.between == [a, b] || door.between == [b, a])
    }

    fn can_open(&self, walk: &Walk, door: usize) -> bool {
        let lock = &self.mission.doors[door].lock;
        let has_key = walk.taken.iter().any(|&item| self.mission.items[item].kind.opens() == *lock);
        self.side == Side::Heroes && (lock.is_none() || has_key)
    }

    fn is_clear(&self, walk: &Walk, a: Pos, b: Pos) -> bool {
        let board = &self.mission.board;
        let is_joined =
            self.door(a, b).map_or(board.tile(a) == board.tile(b), |door| walk.open[door]);
        a.manhattan(b) == 1 && board.is_floor(a) && board.is_floor(b) && is_joined
    }

    fn is_linked(&self, a: Pos, b: Pos) -> bool {
        self.side == Side::Heroes
            && self.mission.links.iter().any(|&ends| ends == [a, b] || ends == [b, a])
    }

    fn behaviour(&self) -> Behaviour {
        self.mission.placements(self.side)[0].stats().behaviour
    }

    fn is_pit(&self, pos: Pos) -> bool {
        self.mission.board.hazard(pos) == Some(Hazard::Pit)
    }

    /// What a step costs, if it can be taken.
    fn price(&self, walk: &Walk, a: Pos, b: Pos) -> Option<u32> {
        let (board, is_diagonal) =
            (&self.mission.board, a.chebyshev(b) == 1 && a.manhattan(b) == 2);
        if self.behaviour() == Behaviour::Ghost {
            let is_next =
                a.manhattan(b) == 1 || (is_diagonal && self.mission.moves == Moves::Eight);
            return (is_next && board.index(b).is_some()).then_some(1);
        }
        let cuts_a_pit =
            is_diagonal && (self.is_pit(Pos::new(a.x, b.y)) || self.is_pit(Pos::new(b.x, a.y)));
        let price = match board.hazard(b) {
            Some(Hazard::Spikes) if self.behaviour() != Behaviour::Heedless => 4,
            Some(Hazard::Caltrops)
                if self.behaviour() != Behaviour::Heedless && self.side == Side::Enemies =>
            {
                4
            }
            _ => 1 + u32::from(board.is_rough(b)),
        };
        (self.is_step(walk, a, b) && !self.is_pit(b) && !cuts_a_pit).then_some(price)
    }

    /// Whether a blow carries from one tile to the next, which on plain ground is a step.
    pub(super) fn is_step(&self, walk: &Walk, a: Pos, b: Pos) -> bool {
        let is_free = |via| self.is_clear(walk, a, via) && self.is_clear(walk, via, b);
        let is_diagonal = self.mission.moves == Moves::Eight
            && a.chebyshev(b) == 1
            && is_free(Pos::new(a.x, b.y))
            && is_free(Pos::new(b.x, a.y));
        let is_door = self.door(a, b).is_some_and(|door| self.can_open(walk, door));
        walk.known.contains(&b)
            && (self.is_clear(walk, a, b) || is_door || is_diagonal || self.is_linked(a, b))
    }

    fn around(&self, pos: Pos) -> Vec<Pos> {
        let near = (0..9).map(|n| pos.offset(n % 3 - 1, n / 3 - 1));
        near.chain(self.mission.links.iter().flatten().copied()).collect()
    }

    fn can_stop(&self, pos: Pos) -> bool {
        self.mission.board.is_floor(pos)
            && !self.is_pit(pos)
            && !self.friends.contains(&pos)
            && !self.mission.furniture.iter().any(|thing| thing.at == pos)
    }

    fn take(&self, walk: &mut Walk) {
        let is_loot = |item: &Item| item.at == walk.at && item.kind.loot().is_some();
        if let Some(item) = self.mission.items.iter().position(is_loot) {
            walk.taken.insert(item);
        }
    }

    fn lift_fog(&self, walk: &mut Walk) {
        let board = &self.mission.board;
        let mut open: Vec<_> = walk.known.iter().copied().filter(|_| self.mission.fog).collect();
        while let Some(a) = open.pop() {
            for b in self.around(a) {
                let is_same_room =
                    a.manhattan(b) == 1 && board.is_floor(a) && board.tile(a) == board.tile(b);
                if (is_same_room || self.is_clear(walk, a, b) || self.is_linked(a, b))
                    && walk.known.insert(b)
                {
                    open.push(b);
                }
            }
        }
    }

    fn stop(&self, mut walk: Walk) -> Walk {
        match self.mission.items.iter().find(|item| item.at == walk.at).map(|item| &item.kind) {
            Some(ItemKind::Exit) => walk.has_left = self.mission.objective == Some(Objective::Exit),
            Some(lever @ ItemKind::Lever(_)) => {
                for (door, is_open) in self.mission.doors.iter().zip(&mut walk.open) {
                    *is_open ^= door.lock == lever.opens();
                }
            }
            _ => {}
        }
        self.lift_fog(&mut walk);
        walk
    }

    /// Everything that one command with a whole turn's steps can lead to.
    pub(super) fn moves(&self, from: &Walk) -> Vec<Walk> {
        let (mut ends, mut seen, mut open) = (Vec::new(), HashSet::new(), vec![(from.clone(), 0)]);
        while let Some((walk, spent)) = open.pop() {
            for next in self.around(walk.at) {
                let Some(cost) = self.price(from, walk.at, next).map(|price| spent + price) else {
                    continue;
                };
                let can_pay = cost <= self.steps || (spent == 0 && self.steps > 0);
                if can_pay && !self.foes.contains(&next) {
                    let mut after = Walk { at: next, ..walk.clone() };
                    if let Some(door) = self.door(walk.at, next) {
                        after.open[door] |= self.side == Side::Heroes;
                    }
                    self.take(&mut after);
                    if seen.insert((after.clone(), cost)) {
                        ends.extend(self.can_stop(next).then(|| self.stop(after.clone())));
                        open.push((after, cost));
                    }
                }
            }
        }
        for far in
            from.at.sides().into_iter().filter(|far| self.steps > 0 && !from.known.contains(far))
        {
            if let Some(door) = self.door(from.at, far).filter(|&door| self.can_open(from, door)) {
                let mut after = from.clone();
                after.open[door] = true;
                self.lift_fog(&mut after);
                ends.push(after);
            }
        }
        ends
    }

    fn teleports(&self, from: &Walk) -> Vec<Walk> {
        let (mut joined, mut open) = (BTreeSet::from([from.at]), vec![from.at]);
        while let Some(pos) = open.pop().filter(|_| from.teleports > 0 && self.steps > 0) {
            let steps =
                self.around(pos).into_iter().filter(|&next| self.price(from, pos, next).is_some());
            open.extend(steps.filter(|&next| joined.insert(next)));
        }
        let land = |at| {
            let mut walk = Walk { at, teleports: from.teleports - 1, ..from.clone() };
            self.take(&mut walk);
            self.stop(walk)
        };
        joined.into_iter().filter(|&pos| pos != from.at && self.can_stop(pos)).map(land).collect()
    }

    /// The fewest moves from `at` after which `is_goal` holds.
    pub(super) fn fewest_moves(&self, at: Pos, is_goal: impl Fn(&Walk) -> bool) -> Option<u32> {
        let mut wave = vec![self.start(at)];
        let mut seen: HashSet<_> = wave.iter().cloned().collect();
        for moves in 0.. {
            if wave.is_empty() || wave.iter().any(&is_goal) {
                return (!wave.is_empty()).then_some(moves);
            }
            let next =
                wave.iter().flat_map(|walk| [self.moves(walk), self.teleports(walk)]).flatten();
            wave = next.filter(|walk| seen.insert(walk.clone())).collect();
        }
        unreachable!("the walks run out first")
    }

    /// The first round in which an enemy on `at` could strike a hero beside it.
    pub(super) fn soonest_attack(&self, at: Pos) -> Option<u32> {
        let is_beside = |walk: &Walk| self.foes.iter().any(|&foe| self.is_step(walk, walk.at, foe));
        self.fewest_moves(at, is_beside).map(|moves| moves.max(1))
    }

    pub(super) fn can_win(&self) -> bool {
        let items = &self.mission.items;
        let has_won = |walk: &Walk| match self.mission.objective {
            Some(Objective::Exit) => walk.has_left,
            _ => (0..items.len())
                .all(|item| !items[item].kind.is_prize() || walk.taken.contains(&item)),
        };
        self.fewest_moves(self.mission.heroes[0].at, has_won).is_some()
    }
}
