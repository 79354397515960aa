//! The editor's actions.

use bevy::prelude::*;
use flagstone_text::phrase;

use super::{
    draft::{document::Draft, state::is_editing},
    files::{
        menu,
        saving::{self, once_work_is_safe},
    },
};
use crate::{
    base::{
        actions::{
            bindings::Bindings,
            current::{Actions, on_action},
            table::Action,
        },
        screen::Screen,
        seeds::Seeds,
        stage::Stage,
    },
    play::{loading::StartGame, origin::Origin, session::Session},
    ui::{
        dialog::{Dialog, go_to},
        notice::Notice,
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, obey.run_if(is_editing).in_set(Stage::Decide));
    let is_asked = on_action(Action::PlayTest).and_then(resource_exists::<Session>);
    app.add_systems(Update, end_play_test.run_if(is_asked).in_set(Stage::Decide));
}

/// Shows a play-test's briefing, from which it begins.
#[derive(Event)]
pub(crate) struct BriefPlayTest(pub(crate) StartGame);

fn obey(mut commands: Commands, actions: Res<Actions>, mut draft: ResMut<Draft>) {
    let Some(action) = actions.current() else { return };
    match action {
        Action::UndoEdit => draft.undo(),
        Action::RedoEdit => draft.redo(),
        Action::Save => commands.queue(saving::save(Dialog::close())),
        Action::SaveAs => commands.queue(saving::save_as(Dialog::close())),
        Action::Open => commands.queue(once_work_is_safe(menu::choose_file())),
        Action::Menu => commands.queue(Dialog::show(menu::menu)),
        Action::PlayTest => commands.run_system_cached(start_play_test),
        _ => {}
    }
}

fn start_play_test(
    mut commands: Commands,
    draft: Res<Draft>,
    seeds: Res<Seeds>,
    bindings: Res<Bindings>,
    mut notices: MessageWriter<Notice>,
) {
    let text = match StartGame::fresh(draft.mission().clone(), Origin::PlayTest, &seeds) {
        Ok(start) => {
            if draft.mission().briefing.is_empty() {
                commands.trigger(start);
            } else {
                commands.trigger(BriefPlayTest(start));
            }
            phrase!("play-test-goes-back", key = bindings.label(Action::PlayTest))
        }
        Err(flaw) => phrase!("it-cannot-be-played-yet", flaw),
    };
    notices.write(Notice::brief(text));
}

fn end_play_test(mut commands: Commands, session: Res<Session>) {
    if matches!(session.origin, Origin::PlayTest) {
        commands.queue(go_to(Screen::Editor));
    }
}
