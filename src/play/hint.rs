//! The expert's next move, worked out on the task pool and shown as a preview.

use bevy::prelude::*;
use flagstone_rules::{Barrier, Command, Expert, Plan, Pos, Side, Table};
use flagstone_text::{Phrase, phrase};

use super::{
    picking::{ClearWaypoints, Hover},
    preview::{ReadyHero, Suggestion},
    selection::SelectHero,
    session::Session,
    slices::work_through,
};
use crate::view::names::name_of;
use crate::{
    base::{
        actions::{bindings::Bindings, current::on_action, table::Action},
        background::Background,
        stage::Stage,
        wake::Waker,
    },
    ui::notice::Notice,
    view::{catalogue, shown::Shown},
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<HintText>();
    let systems = (
        forget.run_if(resource_changed::<Shown>),
        ask.run_if(on_action(Action::Hint).and_then(resource_exists::<Session>)),
        show.run_if(resource_exists::<HintSearch>),
    );
    app.add_systems(Update, systems.chain().after(Stage::Animate).before(Stage::Settle));
}

#[derive(Resource)]
struct HintSearch(Background<Option<Plan>>);

/// The words of the last hint.
#[derive(Resource, Default)]
pub(super) struct HintText(Phrase);

pub(super) fn forget(
    mut commands: Commands,
    mut suggestion: ResMut<Suggestion>,
    mut text: ResMut<HintText>,
) {
    if !text.0.is_empty() {
        commands.write_message(Notice::Withdraw(std::mem::take(&mut text.0)));
    }
    commands.remove_resource::<HintSearch>();
    suggestion.0 = None;
}

fn ask(mut commands: Commands, session: Res<Session>, hero: Res<ReadyHero>, waker: Local<Waker>) {
    if hero.0.is_some_and(|piece| piece.side() == Side::Heroes) {
        let game = session.seating().part_of(session.me(), session.game());
        let work = Background::start(&waker, |reporter| async move {
            reporter.report(work_through(Expert::hint_in_slices(&game)).await)
        });
        commands.insert_resource(HintSearch(work));
    }
}

fn show(
    mut commands: Commands,
    hint_search: Res<HintSearch>,
    shown: Res<Shown>,
    bindings: Res<Bindings>,
    mut suggestion: ResMut<Suggestion>,
    mut text: ResMut<HintText>,
) {
    let Some(plan) = hint_search.0.take() else { return };
    commands.remove_resource::<HintSearch>();
    let Some(plan) = plan else {
        let key = bindings.label(Action::EndTurn);
        text.0 = phrase!("hint-end-the-turn", key);
        commands.write_message(Notice::brief(&text.0));
        return;
    };
    let (tile, advice) = describe(&plan, &shown);
    let key = bindings.label(Action::Choose);
    text.0 = phrase!("hint-does-it", advice, key);
    commands.write_message(Notice::brief(&text.0));
    commands.trigger(SelectHero(plan.piece()));
    commands.trigger(ClearWaypoints);
    commands.insert_resource(Hover::held_on(tile));
    suggestion.0 = Some((tile, plan));
}

/// The tile that the plan is about, and what the hero does there.
fn describe(plan: &Plan, table: &Table) -> (Pos, Phrase) {
    let piece = name_of(table, plan.piece());
    let end = plan.tiles()[plan.tiles().len() - 1];
    match plan.deed() {
        Some(&Command::Attack { target, .. }) => {
            let tile = table.piece(target).map_or(end, |target| target.at());
            (tile, phrase!("piece-attacks-target", piece, target = name_of(table, target)))
        }
        Some(&Command::UseAbility { at, .. }) => {
            let ability = table.stats(plan.piece()).ability.map(catalogue::ability);
            (at, ability.map(|row| (row.deed)(piece)).unwrap_or_default())
        }
        Some(&Command::Batter { barrier: Barrier::Barricade(at), .. }) => {
            (at, phrase!("batters-the-barricade", piece))
        }
        Some(Command::Shut { .. }) => (end, phrase!("shuts-the-door", piece)),
        _ => (end, phrase!("piece-walks", piece)),
    }
}
