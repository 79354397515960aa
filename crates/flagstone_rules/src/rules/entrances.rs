//! Enemies who come later: reinforcements, next forms, and those who are called.

use flagstone_path::Pos;

use super::sight::beside;
use crate::{
    mission::{
        contents::Entrance,
        kind::Behaviour,
        side::{PieceId, Side},
    },
    table::{Table, piece::Status},
};

/// Whom a summoner would call up now, and where.
pub(crate) fn next_call(table: &Table, id: PieceId) -> Option<(PieceId, Pos)> {
    let is_summoner =
        id.side() == Side::Enemies && table.stats(id).behaviour == Behaviour::Summoner;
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
