//! Going on past this turn's steps. A click stops where the route turns red; while no enemy is awake,
//! the rest of the route stays on show, and Walk On takes the party along it.

use bevy::prelude::*;
use flagstone_rules::{March, PieceId, Planner, Pos, Table};
use flagstone_text::phrase;

use super::{
    hint,
    march::Marching,
    preview::{Preview, Suggestion},
    selection::SelectHero,
    session::Session,
};
use crate::{
    base::{
        actions::{bindings::Bindings, current::on_action, table::Action},
        stage::Stage,
    },
    ui::notice::Notice,
    view::{
        animation::playback::Playback,
        shown::{ShowTable, Shown},
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_observer(|_: On<ShowTable>, mut commands: Commands| {
        commands.remove_resource::<Destination>()
    });
    let is_asked = on_action(Action::WalkOn).and_then(resource_exists::<Session>);
    app.add_systems(Update, walk_on.run_if(is_asked).in_set(Stage::Decide));
    let has_stopped =
        resource_exists::<Destination>.and_then(|playback: Res<Playback>| playback.is_idle());
    app.add_systems(
        Update,
        offer_the_rest.run_if(has_stopped).after(hint::forget).before(Stage::Settle),
    );
}

/// Where a click was bound that this turn's steps do not reach. It lasts until the hero has stopped.
#[derive(Resource)]
pub(super) struct Destination {
    pub(super) hero: PieceId,
    pub(super) waypoints: Vec<Pos>,
    pub(super) tile: Pos,
}

/// Whether the rest of a clicked route is on show, for Walk On to take.
pub(super) fn is_offered(suggestion: &Suggestion, table: &Table) -> bool {
    suggestion.0.as_ref().is_some_and(|(_, plan)| March::suits(table, plan))
}

fn offer_the_rest(
    mut commands: Commands,
    destination: Res<Destination>,
    shown: Res<Shown>,
    bindings: Res<Bindings>,
    mut suggestion: ResMut<Suggestion>,
) {
    commands.remove_resource::<Destination>();
    // A second click on the same tile walks nothing, and must not forget the first one's waypoints.
    if suggestion.0.as_ref().is_some_and(|(tile, _)| *tile == destination.tile) {
        return;
    }
    let Destination { hero, waypoints, tile } = &*destination;
    if shown.piece(*hero).is_none() || shown.outcome().is_some() {
        return;
    }
    let Ok(rest) = Planner::default().plan_straight(&shown, *hero, waypoints, *tile) else {
        return;
    };
    if March::suits(&shown, &rest) {
        suggestion.0 = Some((*tile, rest));
        commands.trigger(SelectHero(*hero));
        let key = bindings.label(Action::WalkOn);
        commands.write_message(Notice::brief(phrase!("no-enemy-is-awake-takes", key)));
    }
}

/// Walks the route that is on show, whether that is the rest of a click's or one pointed at.
fn walk_on(mut commands: Commands, session: Res<Session>, preview: Res<Preview>) {
    match preview.plan.as_ref().and_then(|plan| Marching::new(&session, plan)) {
        Some(marching) => commands.insert_resource(marching),
        None => {
            let text = phrase!("walk-on-takes-harmless-route");
            commands.write_message(Notice::brief(text));
        }
    }
}
