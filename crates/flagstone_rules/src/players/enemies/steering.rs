//! One enemy's move down a shared map, round the allies in its way.

use std::{
    cell::{Cell, RefCell},
    collections::HashSet,
};

use flagstone_path::{Crowd, Mover, Obstacle, Pos, StepChance};
use rand_pcg::Pcg32;

use super::{
    aims::Aim,
    maps::{Class, EnemyMaps},
};
use crate::{
    mission::{kind::Stats, side::PieceId},
    rules::{
        behaviours::{
            conduct,
            contract::{BehaviourRules, Daring, THIS_MOVE},
            way_of,
        },
        movement::{
            gait::{Footing, Gait},
            map::Measure,
            way::Way,
        },
    },
    table::state::Table,
};

/// An enemy that can look farther than this first tries whether a short look will do.
const LONGEST_CHEAP_LOOK: u32 = 8;
const SHORT_LOOK: u32 = 3;

/// What is known of the luck in an enemy's move.
#[derive(Clone, Debug, Default)]
pub(crate) enum Luck {
    /// Nobody is asking.
    #[default]
    Unwatched,
    NoDraw,
    /// These were all the ways that its only draw could go.
    OneDraw(Vec<StepChance>),
    /// It looked again after seeing a draw, so only playing on tells the chances.
    SeveralDraws,
}

/// An enemy about to move, with all that it needs to choose a route.
pub(super) struct Steering<'a> {
    pub(super) table: &'a Table,
    pub(super) id: PieceId,
    pub(super) at: Pos,
    pub(super) stats: Stats,
    pub(super) rules: &'static dyn BehaviourRules,
    pub(super) way: Way,
    steps_left: u32,
    /// The maps spread as they are read, and the crowd reads them through a shared closure.
    maps: RefCell<&'a mut EnemyMaps>,
    crowd: RefCell<(&'a mut Crowd, &'a mut Pcg32)>,
    has_met_an_ally: Cell<bool>,
    pub(super) luck: RefCell<Luck>,
}

impl<'a> Steering<'a> {
    /// None for an enemy that is gone or has no steps.
    pub(super) fn new(
        table: &'a Table,
        id: PieceId,
        maps: &'a mut EnemyMaps,
        crowd: &'a mut Crowd,
        rng: &'a mut Pcg32,
    ) -> Option<Self> {
        let piece = table.piece(id).filter(|piece| piece.steps_left > 0)?;
        Some(Self {
            table,
            id,
            at: piece.at,
            stats: table.stats(id),
            rules: conduct(table.placement(id)),
            way: way_of(table, id),
            steps_left: piece.steps_left,
            maps: RefCell::new(maps),
            crowd: RefCell::new((crowd, rng)),
            has_met_an_ally: Cell::new(false),
            luck: RefCell::default(),
        })
    }

    pub(super) fn approach(&self, pos: Pos) -> Option<u64> {
        self.maps.borrow().approach().get(pos).map(|cost| cost.whole())
    }

    pub(super) fn daring(&self) -> Option<Daring> {
        daring(self.table, self.id, &mut self.maps.borrow_mut())
    }

    /// How far `pos` is from `aim` for this enemy, if that is no more than `limit`.
    pub(super) fn height(&self, aim: Aim, pos: Pos, limit: u32) -> Option<u32> {
        let class = Class { aim, gait: Gait::of(&self.stats), way: self.way };
        self.maps.borrow_mut().height(self.table, class, pos, limit)
    }

    /// This turn's move toward `aim`, from which it is `own_height` away.
    pub(super) fn descend(&self, aim: Aim, own_height: u32) -> Option<Vec<Pos>> {
        let height = |pos| self.height(aim, pos, own_height);
        let route = self.look_as_far_as_needed(&height);
        if aim.measure() != Measure::Time || own_height == 0 {
            return route;
        }
        // Looking ahead goes by steps, so over rubble and furniture it can cost a round.
        let steps = self.stats.steps.most();
        let on_time = (own_height - 1) / steps * steps;
        let is_on_time = |route: &Option<Vec<Pos>>| {
            let end = route.as_ref().and_then(|route| route.last());
            end.and_then(|&end| height(end)).is_some_and(|height| height <= on_time)
        };
        let is_avoiding_allies = self.has_met_an_ally.get() && on_time > 0;
        if is_on_time(&route) || is_avoiding_allies {
            return route;
        }
        let direct = self.step(THIS_MOVE, |pos| self.rank(pos, &height));
        if is_on_time(&direct) { direct } else { route }
    }

    /// The move toward the lowest tile within `lookahead`, or None if that is its own.
    pub(super) fn step<H: Ord>(
        &self,
        lookahead: u32,
        height: impl Fn(Pos) -> Option<H>,
    ) -> Option<Vec<Pos>> {
        let obstacle = |pos| {
            if self.is_ally(pos) {
                self.has_met_an_ally.set(true);
            }
            match self.way.footing(self.table, pos) {
                Footing::Stand => None,
                Footing::Pass => Some(Obstacle::NoStop),
                Footing::Blocked => Some(Obstacle::Blocked),
            }
        };
        let mover = Mover::new(self.at, self.steps_left).lookahead(lookahead);
        let (crowd, rng) = &mut *self.crowd.borrow_mut();
        let grid = self.way.grid(self.table);
        let route = crowd.step(grid, mover, &height, obstacle, *rng)?.tiles().to_vec();
        let luck = match self.luck.take() {
            Luck::Unwatched => Luck::Unwatched,
            Luck::NoDraw => Luck::OneDraw(crowd.chances(grid, mover, &height, obstacle).to_vec()),
            Luck::OneDraw(_) | Luck::SeveralDraws => Luck::SeveralDraws,
        };
        self.luck.replace(luck);
        Some(route)
    }

    fn look_as_far_as_needed(&self, height: &impl Fn(Pos) -> Option<u32>) -> Option<Vec<Pos>> {
        let rank = |pos| self.rank(pos, height);
        if self.stats.lookahead > LONGEST_CHEAP_LOOK
            && let Some(route) = self.step(SHORT_LOOK, rank)
            && route.is_sorted_by(|&a, &b| height(b) < height(a))
            && self.is_clear_below(route[route.len() - 1], height)
        {
            return Some(route);
        }
        self.step(self.stats.lookahead, rank)
    }

    /// Whether some way leads downhill from `start`, as far as it looks, with no ally on it.
    fn is_clear_below(&self, start: Pos, height: &impl Fn(Pos) -> Option<u32>) -> bool {
        let (mut way, mut dead_ends) = (vec![start], HashSet::new());
        while let Some(&pos) = way.last() {
            let here = height(pos);
            let mut lower = self
                .way
                .grid(self.table)
                .neighbours(pos)
                .filter(|&next| height(next).is_some_and(|below| Some(below) < here))
                .peekable();
            if lower.peek().is_none() || way.len() as u32 >= self.stats.lookahead {
                return true;
            }
            match lower.find(|next| !self.is_ally(*next) && !dead_ends.contains(next)) {
                Some(next) => way.push(next),
                None => dead_ends.extend(way.pop()),
            }
        }
        false
    }

    /// Its behaviour breaks ties in height.
    fn rank(&self, pos: Pos, height: &impl Fn(Pos) -> Option<u32>) -> Option<(u32, bool)> {
        Some((height(pos)?, !self.rules.favours(self.table, self.id, pos)))
    }

    fn is_ally(&self, pos: Pos) -> bool {
        self.table.has_ally_on(pos, self.id)
    }
}

/// What `id` means to break, if its best way to the heroes leads through a barrier. A breaker takes
/// that way whenever it is shorter, and any other enemy only when there is no way round.
pub(super) fn daring(table: &Table, id: PieceId, maps: &mut EnemyMaps) -> Option<Daring> {
    let (at, stats) = (table.piece(id)?.at, table.stats(id));
    let round = maps.approach().get(at).map(|cost| cost.whole() as u32);
    let daring = conduct(table.placement(id)).daring().filter(|_| stats.attack > 0)?;
    if daring == Daring::Defences && (round.is_some() || !table.is_fortified()) {
        return None;
    }
    let through = maps.breaches(table, daring).steps(at)?;
    round.is_none_or(|round| through < round).then_some(daring)
}
