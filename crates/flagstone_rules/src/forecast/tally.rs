//! Adding trials up.

use std::collections::BTreeMap;

use flagstone_path::Pos;

use super::{Forecast, Intent, Peril};
use crate::{Command, Event, Game, PieceId, Side, Table, ai::Luck};

/// Less than this is what rounding leaves of nothing.
const NO_CHANCE: f64 = 1e-9;

#[derive(Clone, Debug, Default)]
struct Walks {
    steps: BTreeMap<[Pos; 2], f64>,
    ends: BTreeMap<Pos, f64>,
}

#[derive(Clone, Debug, Default)]
struct Deeds {
    drawn: Walks,
    /// The chances of each draw. They stand in for the draws, unless it ever made several.
    weighed: Walks,
    has_drawn_twice: bool,
    strikes: BTreeMap<PieceId, f64>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Tally {
    trials: u32,
    deeds: BTreeMap<PieceId, Deeds>,
    perils: BTreeMap<PieceId, Peril>,
}

impl Tally {
    pub(super) fn begin_trial(&mut self) {
        self.trials += 1;
    }

    pub(super) fn note_walk(&mut self, enemy: PieceId, route: &[Pos], luck: &Luck) {
        let deeds = self.deeds.entry(enemy).or_default();
        for step in route.windows(2) {
            *deeds.drawn.steps.entry([step[0], step[1]]).or_default() += 1.0;
        }
        *deeds.drawn.ends.entry(route[route.len() - 1]).or_default() += 1.0;
        let Luck::OneDraw(chances) = luck else {
            deeds.has_drawn_twice = true;
            return;
        };
        for step in chances {
            *deeds.weighed.steps.entry([step.from, step.to]).or_default() += step.taken;
            *deeds.weighed.ends.entry(step.to).or_default() += step.last;
        }
    }

    /// Applies `command`, and notes the harm that it was likely to do.
    pub(super) fn apply(&mut self, game: &mut Game, command: Command) {
        let table = game.table();
        let mut odds = Vec::new();
        if let Command::Attack { piece, .. } = command
            && let Some(from) = table.piece(piece).map(|attacker| attacker.at)
        {
            let health = |id| table.piece(id).map_or(0, |piece| piece.health);
            odds.extend(
                table.targets(piece, from).map(|id| (id, table.odds(piece, from, id), health(id))),
            );
        }
        for event in game.apply(command).unwrap_or_default() {
            let (Event::Attacked { piece, target, .. } | Event::Caught { piece, target }) = event
            else {
                continue;
            };
            let Some(&(_, odds, health)) = odds.iter().find(|(id, ..)| *id == target) else {
                continue;
            };
            let is_caught = matches!(event, Event::Caught { .. });
            let peril = self.perils.entry(target).or_default();
            peril.wounds += if is_caught { f64::from(health) } else { odds.wounds };
            peril.falls += if is_caught { 1.0 } else { odds.defeat };
            if piece.side() == Side::Enemies {
                *self.deeds.entry(piece).or_default().strikes.entry(target).or_default() += 1.0;
            }
        }
    }

    pub(super) fn forecast(&self, table: &Table, cast: &[PieceId]) -> Forecast {
        let trials = f64::from(self.trials.max(1));
        let mut perils = Vec::new();
        for (&id, sum) in &self.perils {
            let health = table.piece(id).map_or(0, |piece| piece.health);
            let wounds = (sum.wounds / trials).min(f64::from(health));
            perils.push((id, Peril { wounds, falls: (sum.falls / trials).min(1.0) }));
        }
        let intents =
            cast.iter().filter_map(|&id| Some(self.intent(id, table.piece(id)?.at, trials)));
        Forecast { intents: intents.collect(), perils, trials: self.trials }
    }

    fn intent(&self, piece: PieceId, start: Pos, trials: f64) -> Intent {
        let idle = Deeds::default();
        let deeds = self.deeds.get(&piece).unwrap_or(&idle);
        let walks = if deeds.has_drawn_twice { &deeds.drawn } else { &deeds.weighed };
        let mut ends = walks.ends.clone();
        *ends.entry(start).or_default() += trials - walks.ends.values().sum::<f64>();
        Intent {
            piece,
            steps: likeliest_first(&walks.steps, trials),
            stops: likeliest_first(&ends, trials),
            strikes: likeliest_first(&deeds.strikes, trials),
        }
    }
}

fn likeliest_first<T: Copy>(sums: &BTreeMap<T, f64>, trials: f64) -> Vec<(T, f64)> {
    let mut chances: Vec<_> =
        sums.iter().map(|(&what, sum)| (what, (sum / trials).min(1.0))).collect();
    chances.retain(|&(_, chance)| chance > NO_CHANCE);
    chances.sort_by(|a, b| b.1.total_cmp(&a.1));
    chances
}
