//! The editor's keys.

use bevy::{input::keyboard::Key, prelude::*};

use super::{
    draft::Draft,
    files::{self, once_work_is_safe},
    state::is_editing,
};
use crate::{
    base::{input::Input, stage::Stage},
    play::{loading::StartGame, origin::Origin},
    ui::{callback::Callback, dialog::Dialog, notice::Notice},
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, shortcuts.run_if(is_editing).in_set(Stage::Decide));
}

pub(crate) fn is_play_test_key(input: &Input) -> bool {
    input.typed('p') || input.pressed(Key::F5)
}

fn shortcuts(mut commands: Commands, input: Res<Input>, mut draft: ResMut<Draft>) {
    for press in &input.presses {
        match (press.letter().filter(|_| press.ctrl), press.shift) {
            (Some('z'), false) => draft.undo(),
            (Some('z' | 'y'), _) => draft.redo(),
            (Some('s'), false) => commands.queue(files::save(Dialog::close())),
            (Some('s'), true) => commands.queue(files::save_as(Dialog::close())),
            (Some('o'), _) => commands.queue(once_work_is_safe(files::choose_file(0))),
            _ if press.key == Key::Escape && !press.is_repeat => {
                commands.queue(Dialog::show(files::menu))
            }
            _ => {}
        }
    }
    if is_play_test_key(&input) {
        commands.queue(play_test());
    }
}

pub(super) fn play_test() -> Callback {
    Callback::new(|world| {
        match world.get_resource::<Draft>().map(|draft| {
            StartGame::fresh(draft.mission().clone(), Origin::PlayTest, world.resource())
        }) {
            Some(Ok(start)) => {
                world.trigger(start);
                world.write_message(Notice::brief("Play-test. P goes back to the editor."));
            }
            Some(Err(flaw)) => {
                _ = world.write_message(Notice::brief(format!("It cannot be played yet: {flaw}.")))
            }
            None => {}
        }
    })
}
