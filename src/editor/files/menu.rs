//! The File menu, and opening a file.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use bevy::prelude::*;
use flagstone_files::{BOARD_EXTENSIONS, FileError, Opened, ReadOptions};
use flagstone_text::{ToPhrase, phrase};

use super::{
    campaign,
    chooser::{
        browser::{Chosen, Request},
        recent, system,
    },
    export,
    import_preview::ImportPreview,
    saving::{once_work_is_safe, read, save, save_as, starting_folder},
    stocking,
};
use crate::base::folders::shown_path;
use crate::{
    base::screen::Screen,
    editor::draft::document::Draft,
    platform::offers::Purpose,
    ui::{
        callback::Callback,
        dialog::{Dialog, go_to},
        row::{Choice, Row},
        sharing::has_transfers,
    },
};

pub(in crate::editor) fn menu(world: &World) -> Dialog {
    let place =
        world.resource::<Draft>().path().map_or(phrase!("not-saved-to-file-yet"), shown_path);
    let new = Callback::new(Draft::begin_blank).then(Dialog::close());
    let mut exports = vec![
        Choice::new(phrase!("stock"), stock_draft()),
        Choice::new(phrase!("copy-a-link"), export::copy_link()),
    ];
    exports
        .extend(has_transfers(world).then(|| Choice::new(phrase!("download"), export::download())));
    Dialog::new([
        Row::title(phrase!("file")),
        Row::note(place),
        Row::Buttons(vec![
            Choice::new(phrase!("save"), save(Dialog::close())),
            Choice::new(phrase!("save-as"), save_as(Dialog::close())),
        ]),
        Row::Buttons(vec![
            Choice::new(phrase!("new"), once_work_is_safe(new)),
            Choice::new(phrase!("open-menu"), once_work_is_safe(choose_file())),
        ]),
        Row::Buttons(vec![
            Choice::new(phrase!("new-campaign"), once_work_is_safe(campaign::create())),
            Choice::new(phrase!("campaign-menu"), campaign::arrange(starting_folder(world))),
        ]),
        Row::Buttons(exports),
        Row::button(phrase!("title-screen"), once_work_is_safe(go_to(Screen::Title))),
    ])
    .with(recent::rows(world, |path| once_work_is_safe(open_file(path, ReadOptions::default()))))
    .back(Dialog::close())
}

fn stock_draft() -> Callback {
    Callback::new(|world| {
        let map = world.resource::<Draft>().mission().clone();
        let keep = |world: &mut World, stocked| {
            if let Some(mut draft) = world.get_resource_mut::<Draft>() {
                draft.edit(|mission| *mission = stocked);
                draft.needs_framing = true;
            }
        };
        stocking::start(world, map, Arc::new(keep), Dialog::close());
    })
}

pub(in crate::editor) fn choose_file() -> Callback {
    Callback::new(|world| {
        let accept = Arc::new(|world: &mut World, Chosen { path, .. }| {
            let preview = file_preview(path.clone(), ReadOptions::default());
            match read(&path) {
                Ok(opened) => preview.show_read(opened).run(world),
                Err(error) if error.wants_legend() => preview.show().run(world),
                Err(error) => return Err(error.to_phrase()),
            }
            Ok(())
        });
        let (folder, name) = (starting_folder(world), String::new());
        system::ask(
            world,
            Request { purpose: Purpose::Open, extensions: BOARD_EXTENSIONS, folder, name, accept },
        );
    })
}

/// Opens a file in the editor, by way of its preview if it is an import.
pub(crate) fn open_file(path: PathBuf, options: ReadOptions) -> Callback {
    file_preview(path, options).show()
}

pub(crate) fn file_preview(path: PathBuf, mut options: ReadOptions) -> ImportPreview {
    options.allow_flaws = true;
    let file = path.clone();
    let accept = Arc::new(move |world: &mut World, read, _| load(world, &file, read));
    let accept_stocked = Arc::new(|world: &mut World, mission| {
        // As an edit of a blank draft, it counts as work to be saved.
        let mut draft = Draft::blank();
        draft.edit(|blank| *blank = mission);
        world.insert_resource(draft);
        go_to(Screen::Editor).run(world);
    });
    ImportPreview { path, options, accept, accept_stocked, cancel: Dialog::close() }
}

fn load(world: &mut World, path: &Path, read: Result<Opened, FileError>) {
    match read {
        Ok(opened) => {
            world.insert_resource(Draft::opened(opened, path));
            recent::remember(world, path);
            go_to(Screen::Editor).run(world);
        }
        Err(error) => world.insert_resource(Dialog::message(
            phrase!("that-board-cannot-be-opened"),
            error,
            Dialog::close(),
        )),
    }
}
