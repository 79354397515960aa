//! Shutting the party into a room, and waiting there.

use std::collections::BTreeSet;

use flagstone_path::{Cost, DistanceMap, Pos, Query};
use rand_pcg::Pcg32;

use super::running::lay_a_trap;
use crate::{
    mission::{
        goal::Objective,
        side::{PieceId, Side},
    },
    players::{
        bot::{
            mind::Mind,
            options::{attacks, best_first},
            walking::{head_for, safe_outings, walk_then},
        },
        danger::Danger,
    },
    rules::{
        abilities::{ability_rules, check_ability, ready_ability},
        barriers::check_shut,
        command::Command,
        items::healing_on,
        movement::outings::Outing,
        sight::span,
    },
    table::{piece::Piece, state::Table},
};

/// After this many rounds in which nothing has come to be fought, it goes out to look.
const PATIENCE: u32 = 4;
/// Rooms are looked for behind this many of the nearest doors.
const DOORS_TRIED: usize = 12;
const LARGEST_FORT: usize = 80;

#[derive(Clone, Debug)]
pub(super) struct Fort {
    tiles: BTreeSet<Pos>,
    /// Each way in: its door, and the tile inside.
    gates: Vec<(usize, Pos)>,
}

pub(super) fn is_worth_waiting(table: &Table, idle_rounds: u32) -> bool {
    let is_coming = |(_, enemy): (PieceId, &Piece)| enemy.has_moved || enemy.has_attacked;
    matches!(table.mission().goal(), Some(Objective::Survive(_)))
        || table.round() == 1
        || (idle_rounds < PATIENCE * 2 && table.visible_pieces(Side::Enemies).any(is_coming))
}

impl Fort {
    /// The room with the fewest ways in for the walk that it takes, and for the enemies in it.
    pub(super) fn nearest(table: &Table, map: &mut DistanceMap) -> Option<Self> {
        // Barricades part the heroes' own grid, and must not make the fort that has them look far.
        map.fill_from(table.grid(Side::Heroes), table.hero_tiles(), Query::new());
        let sides = table.mission().doors.iter().flat_map(|door| door.between);
        let mut seeds: Vec<_> = sides.filter_map(|pos| Some((map.get(pos)?, pos))).collect();
        seeds.sort_unstable();
        let mut forts: Vec<Self> = Vec::new();
        for pos in
            table.hero_tiles().chain(seeds.into_iter().map(|(_, pos)| pos).take(DOORS_TRIED * 2))
        {
            if !forts.iter().any(|fort| fort.tiles.contains(&pos)) {
                forts.push(Self::round(table, pos));
            }
        }
        forts.retain(|fort| {
            (table.hero_tiles().count()..=LARGEST_FORT).contains(&fort.tiles.len())
                && !fort.gates.is_empty()
        });
        forts.into_iter().min_by_key(|fort| {
            let walk = fort
                .tiles
                .iter()
                .filter_map(|&pos| map.get(pos))
                .min()
                .map_or(u64::MAX / 2, Cost::whole);
            let intruders = table
                .visible_pieces(Side::Enemies)
                .filter(|(_, foe)| fort.tiles.contains(&foe.at))
                .count();
            let outsiders = table.hero_tiles().filter(|pos| !fort.tiles.contains(pos)).count();
            let weakness: usize = fort
                .gates
                .iter()
                .map(|&(door, _)| if table.mission().doors[door].broken { 5 } else { 3 })
                .sum();
            walk + (weakness + 2 * intruders + outsiders) as u64
        })
    }

    /// The room that `seed` is in. Of a larger one than a fort, only a part.
    fn round(table: &Table, seed: Pos) -> Self {
        let (mut fort, mut open) =
            (Self { tiles: BTreeSet::from([seed]), gates: Vec::new() }, vec![seed]);
        while let Some(pos) = open.pop().filter(|_| fort.tiles.len() <= LARGEST_FORT) {
            for side in pos
                .sides()
                .into_iter()
                .filter(|&side| table.board().is_floor(side) && !table.is_hole(side))
            {
                match table.door_between(pos, side) {
                    Some(door)
                        if table.is_open(door)
                            || table.is_held(door)
                            || table.mission().doors[door].lock.is_none() =>
                    {
                        fort.gates.push((door, pos))
                    }
                    None if !table.board().has_wall(pos, side) && fort.tiles.insert(side) => {
                        open.push(side)
                    }
                    Some(_) | None => {}
                }
            }
        }
        fort
    }

    fn is_manned(&self, table: &Table) -> bool {
        table.hero_tiles().all(|pos| self.tiles.contains(&pos))
    }

    /// The gates that an enemy could walk through now.
    fn breaches<'a>(&'a self, table: &'a Table) -> impl Iterator<Item = (usize, Pos)> + 'a {
        self.gates
            .iter()
            .copied()
            .filter(|&(door, inside)| table.is_open(door) && !table.is_barricaded(inside))
    }
}

/// Shuts a door, barricades a gate, strikes or lays a trap, without leaving the fort.
pub(super) fn fortify(
    mind: &mut Mind,
    table: &Table,
    fort: &Fort,
    hero: PieceId,
) -> Option<Vec<Command>> {
    let at = table.piece(hero).filter(|piece| !piece.has_attacked)?.at;
    let mut ways = safe_outings(table, hero);
    ways.retain(|way| fort.tiles.contains(&way.end()) || way.end() == at);
    let others_are_in = table.hero_tiles().all(|pos| pos == at || fort.tiles.contains(&pos));
    let inside = || ways.iter().filter(|way| fort.tiles.contains(&way.end()) && others_are_in);
    let heaves =
        ready_ability(table, hero).is_ok_and(|ability| ability_rules(ability).moves_furniture());
    let held = fort.gates.iter().copied().filter(|&(door, _)| table.is_held(door));
    let is_wanted = |&(door, _): &(usize, Pos)| table.is_broken(door) || !table.is_open(door);
    for (_, gate) in fort.breaches(table).chain(held).filter(|gate| heaves && is_wanted(gate)) {
        if let Some(way) = inside().find(|way| check_ability(table, hero, way.end(), gate).is_ok())
        {
            return Some(walk_then(hero, way, Command::UseAbility { piece: hero, at: gate }));
        }
    }
    for (door, gate) in fort.breaches(table) {
        if let Some(way) =
            inside().find(|way| way.end() == gate && check_shut(table, hero, gate, door).is_ok())
        {
            return Some(walk_then(hero, way, Command::Shut { piece: hero, door }));
        }
    }
    let stands: Vec<_> = ways.iter().map(Outing::end).collect();
    if let Some(&(from, target)) = attacks(table, hero, &stands).first() {
        let way = ways.iter().find(|way| way.end() == from)?;
        return Some(walk_then(hero, way, Command::Attack { piece: hero, target }));
    }
    if fort.is_manned(table) { lay_a_trap(mind, table, hero) } else { None }
}

/// Goes into the fort. There the hardiest stands in a breach, and the others out of reach.
pub(super) fn man_the_walls(
    mind: &mut Mind,
    table: &Table,
    fort: &Fort,
    hero: PieceId,
    rng: &mut Pcg32,
) -> Option<Vec<Command>> {
    let piece = table.piece(hero).filter(|piece| piece.steps_left > 0)?;
    let mut ways = safe_outings(table, hero);
    ways.retain(|way| fort.tiles.contains(&way.end()));
    if ways.is_empty() {
        let (tiles, reach) =
            (Vec::from_iter(fort.tiles.iter().copied()), mind.planner.reach(table, hero));
        return head_for(mind, table, hero, &tiles, &reach, rng)
            .command()
            .map(|command| vec![command]);
    }
    let danger = Danger::to(hero, table, &mut mind.map);
    let hardiness =
        |id| table.piece(id).map_or(0, |hero| hero.health * (2 + table.stats(id).defence));
    let hardier = table
        .pieces(Side::Heroes)
        .filter(|&(other, _)| (hardiness(other), other) > (hardiness(hero), hero))
        .count();
    let breaches: Vec<_> = fort.breaches(table).map(|(_, gate)| gate).collect();
    let holds_a_gate = hardier < breaches.len() && fort.is_manned(table);
    let worth = |way: &Outing| {
        let pos = way.end();
        let to_a_gate =
            fort.gates.iter().map(|&(_, gate)| span(table, pos, gate)).min().unwrap_or(0);
        let healing: u32 =
            way.route.iter().map(|&pos| healing_on(table, hero, piece.health, pos)).sum();
        let duty = match (breaches.contains(&pos), holds_a_gate) {
            (true, true) => 4.0,
            (true, false) => -1.0,
            (false, _) => 0.0,
        };
        f64::from(healing) * 0.6 + duty - danger.on(pos) - 0.02 * f64::from(to_a_gate.abs_diff(1))
    };
    let best = *best_first(ways.iter().map(|way| (worth(way), way)).collect()).first()?;
    (best.route.len() > 1).then(|| vec![Command::Move { piece: hero, route: best.route.clone() }])
}
