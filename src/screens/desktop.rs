//! What the desktop asks of the window: to close, or to open a dropped file.

use bevy::{prelude::*, window::WindowCloseRequested};

use flagstone_files::Campaign;

use super::{atlas, missions};
use crate::{
    base::stage::Stage,
    editor::{
        draft::document::Draft,
        files::menu::{once_work_is_safe, open_file},
    },
    ui::{callback::Callback, dialog::Dialog},
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, (close_when_asked, open_dropped_file).in_set(Stage::Decide));
}

pub(super) fn quit_safely() -> Callback {
    let drop_draft = Callback::new(|world| _ = world.remove_resource::<Draft>());
    once_work_is_safe(Dialog::close().then(drop_draft).then(Callback::send(AppExit::Success)))
}

fn close_when_asked(mut commands: Commands, mut requests: MessageReader<WindowCloseRequested>) {
    if requests.read().count() > 0 {
        commands.queue(quit_safely());
    }
}

/// A dropped board opens in the editor if that is in use, and is played otherwise.
fn open_dropped_file(
    mut commands: Commands,
    mut drops: MessageReader<FileDragAndDrop>,
    draft: Option<Res<Draft>>,
) {
    for drop in drops.read() {
        let FileDragAndDrop::DroppedFile { path_buf, .. } = drop else { continue };
        let path = path_buf.clone();
        if Campaign::is_at(&path) {
            commands.queue(once_work_is_safe(atlas::open_at_title(path)));
        } else if draft.is_some() {
            commands.queue(once_work_is_safe(open_file(path, default())));
        } else {
            commands.queue(missions::preview(path, Dialog::close(), missions::play_file));
        }
    }
}
