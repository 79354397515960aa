//! The desktop's own file dialog.

use std::path::PathBuf;

use bevy::{prelude::*, window::PrimaryWindow};
use rfd::AsyncFileDialog;

use super::browser::{Purpose, Request};
use crate::{
    base::{background::Background, stage::Stage, wake::Waker},
    ui::{callback::Callback, dialog::Dialog, row::Choice},
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, take_answer.run_if(resource_exists::<Waiting>).in_set(Stage::Decide));
}

/// The desktop may have a file dialog. Without this resource our own browser is used.
#[derive(Resource)]
pub(crate) struct SystemDialogs;

impl SystemDialogs {
    /// On Linux the dialog is a service on the session bus.
    pub(crate) fn detect() -> Option<Self> {
        let runtime_folder = std::env::var_os("XDG_RUNTIME_DIR").map(PathBuf::from);
        let has_bus = std::env::var_os("DBUS_SESSION_BUS_ADDRESS").is_some()
            || runtime_folder.is_some_and(|folder| folder.join("bus").exists());
        (has_bus || cfg!(any(windows, target_os = "macos"))).then_some(Self)
    }
}

#[derive(Resource)]
struct Waiting {
    request: Request,
    answer: Background<Option<PathBuf>>,
    /// `rfd` answers the same for a dialog that was cancelled and one that never opened. One that
    /// opens takes the focus.
    has_lost_focus: bool,
}

pub(in crate::editor) fn ask(world: &mut World, request: Request) {
    if !world.contains_resource::<SystemDialogs>() {
        return request.browse().run(world);
    }
    let purpose = request.purpose;
    // A system dialog ignores a folder that is not there yet.
    _ = std::fs::create_dir_all(&request.folder);
    let dialog = AsyncFileDialog::new()
        .set_title(purpose.title())
        .set_directory(&request.folder)
        .set_file_name(&request.name)
        .add_filter("Boards", purpose.extensions());
    let answer = Background::start(&Waker::from_world(world), |reporter| async move {
        let file = match purpose {
            Purpose::Open => dialog.add_filter("All files", &["*"]).pick_file().await,
            Purpose::Save => dialog.save_file().await,
        };
        reporter.report(file.map(|file| file.path().to_owned()));
    });
    let give_up = Callback::new(|world| _ = world.remove_resource::<Waiting>());
    let cancel = give_up.clone().then(Dialog::close());
    let answers = [
        Choice::new("Browse here instead", give_up.then(request.browse())),
        Choice::new("Cancel", cancel.clone()),
    ];
    world.insert_resource(
        Dialog::question("Choose a file", "The file dialog is in another window.", answers)
            .on_escape(cancel),
    );
    world.insert_resource(Waiting { request, answer, has_lost_focus: false });
}

fn take_answer(
    mut commands: Commands,
    mut waiting: ResMut<Waiting>,
    window: Single<&Window, With<PrimaryWindow>>,
    dialog: Option<Res<Dialog>>,
) {
    // Something else has taken the place of the question, so an answer would come as a surprise.
    if dialog.is_none() {
        return commands.remove_resource::<Waiting>();
    }
    waiting.has_lost_focus |= !window.focused;
    let Some(answer) = waiting.answer.take() else { return };
    commands.remove_resource::<Waiting>();
    commands.queue(match answer {
        Some(path) => waiting.request.choose(path, true),
        None if waiting.has_lost_focus => Dialog::close(),
        None => waiting.request.browse(),
    });
}
