//! The file dialog of Windows and macOS.

use rfd::AsyncFileDialog;

use crate::platform::offers::{Answer, DialogRequest, Purpose};

pub(super) fn is_there() -> bool {
    true
}

pub(super) async fn ask(wish: DialogRequest) -> Answer {
    let dialog = AsyncFileDialog::new()
        .set_title(&wish.title)
        .set_directory(&wish.folder)
        .set_file_name(&wish.name)
        .add_filter(&wish.filter_names[0], wish.extensions);
    let file = match wish.purpose {
        Purpose::Open => dialog.add_filter(&wish.filter_names[1], &["*"]).pick_file().await,
        Purpose::Save => dialog.save_file().await,
    };
    file.map_or(Answer::Cancelled, |file| Answer::File(file.path().to_owned()))
}
