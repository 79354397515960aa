//! The shared Dijkstra map, and the system that plays the enemies' turn from it.

use bevy::prelude::*;
use flagstone_rules::{Command, EnemyAi, EnemyMaps, Side};

use super::{loading::StartGame, session::Session};
use crate::{base::stage::Stage, view::animation::playback::Playback};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<DijkstraMap>();
    app.add_observer(|_: On<StartGame>, mut map: ResMut<DijkstraMap>| {
        *map = DijkstraMap::default()
    });
    let systems =
        (take_enemy_turn, refresh_map).chain().run_if(resource_exists_and_changed::<Session>);
    app.add_systems(Update, systems.in_set(Stage::EnemyAi));
}

/// Each tile's distance to the nearest hero, shared by every enemy.
#[derive(Resource, Default, Deref)]
pub(crate) struct DijkstraMap(EnemyMaps);

/// The whole turn is decided at once and animated afterwards, so a save never holds half of one.
fn take_enemy_turn(
    mut session: ResMut<Session>,
    mut map: ResMut<DijkstraMap>,
    mut playback: ResMut<Playback>,
    mut ai: Local<EnemyAi>,
) {
    while session.is_turn_of(Side::Enemies) {
        let command = ai.decide(session.game(), &mut map.0);
        let is_last = command == Command::EndTurn;
        if let Err(refusal) = session.apply(command, &mut playback) {
            error!("an enemy's command was refused: {refusal}");
        }
        // The game can end in mid-turn, and the rest of that turn belongs to no other game.
        if !is_last && session.game().table().outcome().is_some() {
            *ai = EnemyAi::default();
        }
    }
}

/// Keeps the map current for the overlays, and counts as a change only when it was rebuilt.
fn refresh_map(session: Res<Session>, mut map: ResMut<DijkstraMap>) {
    if !map.is_current(session.game().table()) {
        map.0.refresh(session.game().table());
    }
}
