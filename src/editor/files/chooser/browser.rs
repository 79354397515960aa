//! Our own file browser: a field to type in, and the folder's contents to click.

use crate::base::folders::shown_path;
use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use bevy::prelude::*;
use flagstone_files::{BOARD_EXTENSIONS, disk};
use flagstone_text::{Phrase, phrase};

use super::recent;
use crate::{
    base::folders::{Folders, files_in},
    platform::offers::Purpose,
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
        sharing::{has_transfers, pick_files},
        widgets::entry::typed_text,
    },
};

/// The rest of a larger folder can be typed.
const MOST_LISTED: usize = 200;

/// Takes the chosen file, or says why it will not do.
type Accept = Arc<dyn Fn(&mut World, Chosen) -> Result<(), Phrase> + Send + Sync>;

pub(in crate::editor) struct Chosen {
    pub(in crate::editor) path: PathBuf,
    /// Whether the user has already agreed to replace it.
    pub(in crate::editor) is_confirmed: bool,
}

/// A wish for a file.
#[derive(Clone)]
pub(in crate::editor) struct Request {
    pub(in crate::editor) purpose: Purpose,
    pub(in crate::editor) extensions: &'static [&'static str],
    pub(in crate::editor) folder: PathBuf,
    pub(in crate::editor) name: String,
    pub(in crate::editor) accept: Accept,
}

impl Request {
    pub(super) fn title(&self) -> Phrase {
        if self.purpose == Purpose::Open { phrase!("open") } else { phrase!("save-as-label") }
    }

    pub(super) fn browse(&self) -> Callback {
        let request = self.clone();
        Dialog::show(move |world| {
            let help = phrase!("name-or-path-this-is", path = shown_path(&request.folder));
            let typed = request.clone();
            let submit = move |world: &mut World, text: &str| typed.submit(world, text);
            Dialog::prompt(request.title(), help, &request.name, Dialog::close(), submit)
                .list(request.listing(world))
        })
    }

    /// Hands a file over, and comes back here if it will not do.
    pub(super) fn choose(&self, path: PathBuf, is_confirmed: bool) -> Callback {
        let request = self.clone();
        Callback::new(move |world| {
            Dialog::close().run(world);
            if let Err(reason) =
                (request.accept)(world, Chosen { path: path.clone(), is_confirmed })
            {
                world.insert_resource(Dialog::message(
                    phrase!("that-file-will-not-do"),
                    reason,
                    request.browse(),
                ));
            }
        })
    }

    fn submit(&self, world: &mut World, typed: &str) -> Result<(), Phrase> {
        if typed.is_empty() {
            return Err(phrase!("type-name-or-click-one"));
        }
        let path = match Path::new(typed).strip_prefix("~") {
            Ok(rest) => world.resource::<Folders>().home().join(rest),
            Err(_) => self.folder.join(typed),
        };
        if disk::is_folder(&path) {
            Self { folder: path, ..self.clone() }.browse().run(world);
            return Ok(());
        }
        // It may be a built-in mission's id, or lie in the folder that the game was started from.
        let path =
            if self.purpose == Purpose::Open && !disk::exists(&path) { typed.into() } else { path };
        (self.accept)(world, Chosen { path, is_confirmed: false })
    }

    /// Goes to another folder, and keeps what has been typed.
    fn enter(&self, label: Phrase, folder: &Path) -> Choice {
        let next = Self { folder: folder.to_owned(), ..self.clone() };
        let enter = Callback::new(move |world| {
            let name = typed_text(world);
            Self { name, ..next.clone() }.browse().run(world);
        });
        Choice::new(label, enter)
    }

    fn listing(&self, world: &World) -> Vec<Row> {
        let folders = world.resource::<Folders>();
        let mut places = vec![
            self.enter(phrase!("your-missions"), &folders.missions()),
            self.enter(phrase!("home"), folders.home()),
        ];
        places.extend(self.folder.parent().map(|parent| self.enter(phrase!("folder-up"), parent)));
        let mut rows = vec![Row::Buttons(places)];
        if self.purpose == Purpose::Open && has_transfers(world) {
            rows.insert(
                0,
                Row::button(phrase!("from-this-device"), Dialog::close().then(pick_files())),
            );
        }

        let name_of =
            |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let mut inner = disk::entries(&self.folder);
        inner.retain(|path| disk::is_folder(path) && !name_of(path).starts_with('.'));
        let mut choices: Vec<_> = inner
            .iter()
            .map(|folder| self.enter(Phrase::verbatim(format!("{}/", name_of(folder))), folder))
            .collect();
        for file in files_in(&self.folder, self.extensions) {
            choices.push(Choice::new(Phrase::verbatim(name_of(&file)), self.choose(file, false)));
        }
        let left_out = choices.len().saturating_sub(MOST_LISTED);
        rows.extend(choices.into_iter().take(MOST_LISTED).map(|choice| Row::Buttons(vec![choice])));
        if left_out > 0 {
            rows.push(Row::note(phrase!("and-more", count = left_out)));
        }
        if self.extensions == BOARD_EXTENSIONS {
            rows.extend(recent::rows(world, |path| self.choose(path, false)));
        }
        rows
    }
}
