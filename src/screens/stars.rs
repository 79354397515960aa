//! The stars of a victory, which light up one at a time.

use bevy::prelude::*;
use flagstone_rules::{Outcome, Standing, Table};
use flagstone_text::phrase;

use crate::{
    base::{
        preferences::Preferences,
        stage::Stage,
        wake::{Awake, frame_seconds},
    },
    play::loading::StartGame,
    ui::{art::picture::Picture, dialog::Dialog, row::Row, theme},
    view::goals::{self, StarLit},
};

const SECONDS_EACH: f32 = 0.7;

pub(crate) fn plugin(app: &mut App) {
    app.add_message::<StarLit>();
    app.add_observer(|_: On<StartGame>, mut commands: Commands| {
        commands.remove_resource::<StarsToCome>()
    });
    app.add_systems(
        Update,
        light_next.run_if(resource_exists::<StarsToCome>).in_set(Stage::Settle),
    );
}

/// This resource exists while stars that have been earned are still dark.
#[derive(Resource)]
pub(crate) struct StarsToCome {
    count: usize,
    seconds_left: f32,
}

/// With reduced motion, all are lit from the start.
pub(super) fn begin(commands: &mut Commands, table: &Table, preferences: &Preferences) {
    let count = earned(table);
    if count > 0 && !preferences.reduced_motion {
        commands.insert_resource(StarsToCome { count, seconds_left: SECONDS_EACH });
    }
}

fn earned(table: &Table) -> usize {
    let met = goals::listed_goals(table).filter(|&goal| table.standing(goal) == Standing::Met);
    if table.outcome() == Some(Outcome::Won) { met.count() } else { 0 }
}

fn light_next(
    mut commands: Commands,
    mut stars: ResMut<StarsToCome>,
    dialog: Option<Res<Dialog>>,
    time: Res<Time>,
    mut awake: ResMut<Awake>,
) {
    awake.stay();
    stars.seconds_left -= frame_seconds(&time);
    if stars.seconds_left > 0.0 {
        return;
    }
    stars.count -= 1;
    stars.seconds_left = SECONDS_EACH;
    if stars.count == 0 {
        commands.remove_resource::<StarsToCome>();
    }
    if let Some(refresh) = dialog.and_then(|dialog| dialog.refresh.clone()) {
        commands.write_message(StarLit);
        commands.queue(refresh);
    }
}

/// A large star for each goal, and then the goals in words.
pub(super) fn rows(world: &World, table: &Table) -> Vec<Row> {
    if table.outcome() != Some(Outcome::Won) || table.mission().goals.is_empty() {
        return Vec::new();
    }
    let still_dark = world.get_resource::<StarsToCome>().map_or(0, |stars| stars.count);
    let mut to_light = earned(table).saturating_sub(still_dark);
    let (mut stars, mut lines) = (Vec::new(), Vec::new());
    for goal in goals::listed_goals(table) {
        let is_met = table.standing(goal) == Standing::Met;
        if is_met && to_light > 0 {
            to_light -= 1;
            stars.push((Picture::Star, theme::GOLD));
            lines.push(goals::goal_row(table, goal));
        } else if is_met {
            stars.push((Picture::HollowStar, theme::DISABLED));
            lines.push(Row::Marked(
                Picture::HollowStar,
                goals::goal_with_count(table, goal),
                theme::DIM,
            ));
        } else {
            stars.push((Picture::HollowStar, theme::DISABLED));
            lines.push(goals::goal_row(table, goal));
        }
    }
    lines.extend(table.was_taken_back().then(|| Row::note(phrase!("game-that-was-taken-back"))));
    [vec![Row::Pictures(stars)], lines].concat()
}
