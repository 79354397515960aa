//! Walking to the next discovery at a key.

use bevy::prelude::*;
use flagstone_rules::{Planner, Side};
use flagstone_text::phrase;

use super::{
    march::Marching,
    selection::Selected,
    session::{Order, Session},
};
use crate::{
    base::{
        actions::{current::on_action, table::Action},
        stage::Stage,
    },
    ui::notice::Notice,
    view::animation::playback::Playback,
};

pub(crate) fn plugin(app: &mut App) {
    let is_asked = on_action(Action::Explore).and_then(resource_exists::<Session>);
    app.add_systems(Update, explore.run_if(is_asked).in_set(Stage::Decide));
}

fn explore(
    mut commands: Commands,
    session: Res<Session>,
    selected: Res<Selected>,
    playback: Res<Playback>,
) {
    let table = session.game().table();
    let is_due = table.turn() == Side::Heroes && session.is_own_turn() && !session.is_waiting();
    let Some((hero, _)) = selected.on(table).filter(|_| is_due && playback.is_idle()) else {
        return;
    };
    let Some(plan) = Planner::default().plan_exploring(table, hero) else {
        let is_quiet = table.visible_pieces(Side::Enemies).next().is_none()
            && table.arrivals_due().next().is_none();
        commands.write_message(Notice::brief(if is_quiet {
            phrase!("there-is-nothing-more")
        } else {
            phrase!("not-with-enemies-about")
        }));
        return;
    };
    match Marching::new(&session, &plan) {
        Some(marching) => commands.insert_resource(marching),
        None => plan
            .commands()
            .into_iter()
            .for_each(|command| _ = commands.write_message(Order(command))),
    }
}
