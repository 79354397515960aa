//! Which of the called enemies belong to which summoner.

use std::collections::HashMap;

use super::{
    contents::{Entrance, Mission, Placement},
    side::{PieceId, Side},
};

/// Each summoner's own, in the mission's order.
///
/// If every summoner is followed in the list by some of the called, those are its own. Otherwise
/// each of the called belongs to the summoner whose tile is nearest to its own, or to all that tie.
pub(crate) fn retinues(
    mission: &Mission,
    is_summoner: fn(&Placement) -> bool,
) -> HashMap<PieceId, Vec<PieceId>> {
    let enemies = || mission.pieces().filter(|(id, _)| id.side() == Side::Enemies);
    let is_called = |enemy: &Placement| enemy.entrance == Some(Entrance::Called);
    let summoners: Vec<_> = enemies().filter(|(_, enemy)| is_summoner(enemy)).collect();
    let mut retinues: HashMap<_, Vec<_>> = HashMap::new();
    for (id, _) in enemies().filter(|(_, enemy)| is_called(enemy)) {
        let before = summoners.partition_point(|&(summoner, _)| summoner < id);
        if let Some(&(summoner, _)) = summoners.get(before.saturating_sub(1)) {
            retinues.entry(summoner).or_default().push(id);
        }
    }
    if retinues.len() == summoners.len() {
        return retinues;
    }
    retinues.clear();
    for (id, called) in enemies().filter(|(_, enemy)| is_called(enemy)) {
        let others = || summoners.iter().filter(|&&(summoner, _)| summoner != id);
        let nearest = others().map(|(_, summoner)| summoner.at.manhattan(called.at)).min();
        for &(summoner, _) in
            others().filter(|(_, other)| Some(other.at.manhattan(called.at)) == nearest)
        {
            retinues.entry(summoner).or_default().push(id);
        }
    }
    retinues
}
