//! Enemies who come later: reinforcements, next forms, and those who are called.

use flagstone_path::{Cost, DistanceMap, Pos, Query};

use super::{
    behaviours::{contract::Menace, menace_of},
    command::{Refusal, actor},
    ledger::Ledger,
    sight::beside,
};
use crate::{
    mission::{
        contents::Entrance,
        side::{PieceId, Side},
    },
    table::{event::Event, piece::Status, state::Table},
};

/// A reinforcement with no free tile this near its place waits for another round.
const ARRIVAL_RANGE: Cost = Cost::steps(4);

pub(crate) fn bring_reinforcements(ledger: &mut dyn Ledger) {
    let mut map = DistanceMap::new();
    for index in 0..ledger.table().mission().enemies.len() {
        let (table, piece) = (ledger.table(), PieceId::new(Side::Enemies, index));
        let placement = table.placement(piece);
        if table.roster(Side::Enemies)[index].status == Status::Expected
            && placement.arrives.is_some_and(|round| round <= table.round())
            && let Some(at) = vacancy_near(table, placement.at, &mut map)
        {
            ledger.emit(Event::Arrived { piece, at });
        }
    }
}

pub(crate) fn raise_successors(ledger: &mut dyn Ledger) {
    for index in 0..ledger.table().successions().len() {
        let table = ledger.table();
        let [fallen, piece] = table.successions()[index];
        let roster = table.roster(Side::Enemies);
        if table.is_defeated(fallen)
            && roster[piece.index()].status == Status::Expected
            && let Some(at) =
                vacancy_near(table, roster[fallen.index()].at, &mut DistanceMap::new())
        {
            ledger.emit(Event::Arrived { piece, at });
        }
    }
}

fn vacancy_near(table: &Table, pos: Pos, map: &mut DistanceMap) -> Option<Pos> {
    map.fill_from(table.bare_grid(), [pos], Query::new().within(ARRIVAL_RANGE));
    let vacant = map.iter().filter(|&(pos, _)| table.is_vacant(pos));
    vacant.min_by_key(|&(pos, cost)| (cost, pos)).map(|(pos, _)| pos)
}

pub(crate) fn call(ledger: &mut dyn Ledger, id: PieceId) -> Result<(), Refusal> {
    actor(ledger.table(), id)?;
    let (target, at) = next_call(ledger.table(), id).ok_or(Refusal::NobodyToCall)?;
    ledger.emit(Event::Called { piece: id, target, at });
    Ok(())
}

/// Whom a summoner would call up now, and where.
pub(crate) fn next_call(table: &Table, id: PieceId) -> Option<(PieceId, Pos)> {
    let is_summoner = id.side() == Side::Enemies && menace_of(table, id) == Menace::Calls;
    let summoner = table.piece(id).filter(|piece| is_summoner && !piece.has_attacked)?;
    if table.mood(id).is_shaken() {
        return None;
    }
    let mut enemies = table.mission().pieces();
    let (target, _) = enemies.find(|&(other, piece)| {
        piece.entrance == Some(Entrance::Called) && table.piece(other).is_none()
    })?;
    let spots = beside(table, summoner.at)
        .filter(|&pos| table.is_vacant(pos) && table.hazard(pos).is_none());
    let at = spots.min_by_key(|&pos| table.hero_tiles().map(|hero| pos.manhattan(hero)).min())?;
    Some((target, at))
}

pub(crate) fn arrivals_due(table: &Table) -> impl Iterator<Item = (PieceId, Pos)> {
    let enemies = table.mission().enemies.iter().zip(table.roster(Side::Enemies)).enumerate();
    enemies.filter_map(|(index, (placement, piece))| {
        let is_due = piece.status == Status::Expected && placement.arrives? <= table.round() + 1;
        let id = PieceId::new(Side::Enemies, index);
        (is_due && table.is_visible(placement.at)).then_some((id, placement.at))
    })
}

impl Table {
    /// The reinforcements that are due when the next round begins, each with the tile that it will
    /// arrive on or near. Those that fog would hide are left out.
    pub fn arrivals_due(&self) -> impl Iterator<Item = (PieceId, Pos)> {
        arrivals_due(self)
    }
}
