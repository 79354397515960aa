//! Handing things to the player: by the clipboard, and as downloads.

use std::path::{Path, PathBuf};

use bevy::{clipboard::Clipboard, prelude::*};
use flagstone_files::{
    FileError,
    disk::{self, Scratch},
};
use flagstone_text::phrase;

use super::{callback::Callback, notice::Notice};
use crate::platform::offers::{PageClipboard, Transfers};

/// What follows the copy that was last asked for.
#[derive(Resource)]
struct AwaitedCopy {
    copied: Callback,
    refused: Callback,
}

/// Puts `text` on the clipboard, and runs one of the two. A browser answers some frames later.
pub(crate) fn copy(world: &mut World, text: &str, copied: Callback, refused: Callback) {
    world.insert_resource(AwaitedCopy { copied, refused });
    if let Some(&PageClipboard(write)) = world.get_resource() {
        return write(text);
    }
    let is_copied =
        world.get_resource_mut::<Clipboard>().is_some_and(|mut it| it.set_text(text).is_ok());
    finish_copy(world, is_copied);
}

pub(crate) fn finish_copy(world: &mut World, is_copied: bool) {
    if let Some(awaited) = world.remove_resource::<AwaitedCopy>() {
        let next = if is_copied { awaited.copied } else { awaited.refused };
        next.run(world);
    }
}

/// Whether the player's files are out of their sight, and must be picked and downloaded.
pub(crate) fn has_transfers(world: &World) -> bool {
    world.contains_resource::<Transfers>()
}

pub(crate) fn pick_files() -> Callback {
    Callback::update(|transfers: &mut Transfers| (transfers.pick)())
}

/// Where there are no downloads the player can see the file, and this does nothing.
pub(crate) fn download(path: PathBuf) -> Callback {
    Callback::new(move |world| {
        let Some(&transfers) = world.get_resource::<Transfers>() else { return };
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let notice = match disk::read(&path) {
            Ok(bytes) => {
                (transfers.download)(&name, &bytes);
                Notice::brief(phrase!("is-in-your-downloads", name))
            }
            Err(error) => Notice::problem(phrase!("name-cannot-be-read-error", name, error)),
        };
        world.write_message(notice);
    })
}

/// Downloads all that `write` puts in the folder that it is given. That needs no room in storage.
pub(crate) fn download_new(
    write: impl Fn(&World, &Path) -> Result<(), FileError> + Send + Sync + 'static,
) -> Callback {
    Callback::new(move |world| {
        let folder = Scratch::new().map_err(|error| FileError::new("the download", error));
        match folder.and_then(|folder| write(world, folder.path()).map(|()| folder)) {
            Ok(folder) => {
                for file in disk::entries(folder.path()) {
                    download(file).run(world);
                }
            }
            Err(error) => _ = world.write_message(Notice::problem(error)),
        }
    })
}
