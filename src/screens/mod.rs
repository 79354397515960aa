//! The screens, and the menus that lead between them.

pub(crate) mod help;
pub(crate) mod missions;
pub(crate) mod pause;
pub(crate) mod replay;
pub(crate) mod results;
pub(crate) mod saves;
pub(crate) mod settings;
pub(crate) mod title;

use bevy::{prelude::*, window::WindowCloseRequested};

use crate::{
    Stage, editor,
    play::session::BoardFile,
    ui::{
        action::Action,
        row::{Choice, Row},
    },
};

pub(crate) fn plugin(app: &mut App) {
    app.init_state::<Screen>();
    app.add_plugins((
        title::plugin,
        pause::plugin,
        results::plugin,
        replay::plugin,
        settings::plugin,
        help::plugin,
    ));
    app.add_systems(Update, (close_when_asked, open_dropped_file).in_set(Stage::Decide));
}

#[derive(States, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Screen {
    /// Until the command line's choice takes effect.
    #[default]
    Starting,
    Title,
    Play,
    Editor,
    Replay,
}

impl Screen {
    pub(crate) fn has_sidebar(self) -> bool {
        matches!(self, Self::Play | Self::Editor | Self::Replay)
    }
}

fn quit() -> Action {
    let drop_draft = Action::new(|world| _ = world.remove_resource::<editor::Draft>());
    editor::once_work_is_safe(Action::close().then(drop_draft).then(Action::send(AppExit::Success)))
}

fn close_when_asked(mut commands: Commands, mut requests: MessageReader<WindowCloseRequested>) {
    if requests.read().count() > 0 {
        commands.queue(quit());
    }
}

/// A dropped board opens in the editor if that is in use, and is played otherwise.
fn open_dropped_file(
    mut commands: Commands,
    mut drops: MessageReader<FileDragAndDrop>,
    draft: Option<Res<editor::Draft>>,
) {
    let paths = drops.read().filter_map(|drop| match drop {
        FileDragAndDrop::DroppedFile { path_buf, .. } => Some(path_buf.clone()),
        _ => None,
    });
    match paths.last() {
        Some(path) if draft.is_some() => {
            commands.queue(editor::once_work_is_safe(editor::open_file(path)))
        }
        Some(path) => commands.queue(missions::play_file(BoardFile { path, ..default() })),
        None => {}
    }
}

/// One page of a long list, then buttons to the other pages if there are any.
pub(crate) fn paged<T>(
    items: &[T],
    page: usize,
    row: impl Fn(&T) -> Row,
    turn_to: impl Fn(usize) -> Action,
) -> Vec<Row> {
    const PER_PAGE: usize = 7;
    let pages = items.len().div_ceil(PER_PAGE);
    let mut rows: Vec<_> = items.iter().skip(page * PER_PAGE).take(PER_PAGE).map(row).collect();
    rows.extend((pages > 1).then(|| {
        let turns = vec![
            Choice::new("‹", turn_to((page + pages - 1) % pages)),
            Choice::new("›", turn_to((page + 1) % pages)),
        ];
        Row::Setting("Page".to_owned(), format!("{} of {pages}", page + 1), turns)
    }));
    rows
}
