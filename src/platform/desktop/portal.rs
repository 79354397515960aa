//! The file dialog of Linux, which is a service on the session bus.

use std::{ffi::OsString, os::unix::ffi::OsStringExt, path::PathBuf};

use ashpd::{
    Error,
    desktop::{
        ResponseError,
        file_chooser::{FileFilter, SelectedFiles},
    },
};
use flagstone_text::{Phrase, phrase};
use percent_encoding::percent_decode_str;

use crate::platform::offers::{Answer, DialogRequest, Purpose};

pub(super) fn is_there() -> bool {
    let runtime_folder = std::env::var_os("XDG_RUNTIME_DIR").map(PathBuf::from);
    std::env::var_os("DBUS_SESSION_BUS_ADDRESS").is_some()
        || runtime_folder.is_some_and(|folder| folder.join("bus").exists())
}

pub(super) async fn ask(wish: DialogRequest) -> Answer {
    let files = request(&wish).await;
    answer_for(files.map(|files| files.uris().first().map(|uri| uri.as_str().to_owned())))
}

async fn request(wish: &DialogRequest) -> Result<SelectedFiles, Error> {
    let mut boards = FileFilter::new(&wish.filter_names[0]);
    for extension in wish.extensions {
        boards = boards.glob(&format!("*.{extension}"));
    }
    let request = match wish.purpose {
        Purpose::Open => {
            let filters = [boards, FileFilter::new(&wish.filter_names[1]).glob("*")];
            let dialog = SelectedFiles::open_file().title(&*wish.title).filters(filters);
            dialog.current_folder(&wish.folder)?.send().await?
        }
        Purpose::Save => {
            let dialog = SelectedFiles::save_file().title(&*wish.title).filter(boards);
            dialog.current_name(&*wish.name).current_folder(&wish.folder)?.send().await?
        }
    };
    request.response()
}

fn answer_for(uri: Result<Option<String>, Error>) -> Answer {
    match uri {
        Ok(uri) => match uri.as_deref().and_then(path_in) {
            Some(path) => Answer::File(path),
            None => Answer::Failed(phrase!("it-named-no-file")),
        },
        // GTK's portal answers "other", not "cancelled", to Escape and to the window's close button.
        Err(Error::Response(ResponseError::Cancelled | ResponseError::Other)) => Answer::Cancelled,
        Err(error) => Answer::Failed(Phrase::verbatim(error)),
    }
}

fn path_in(uri: &str) -> Option<PathBuf> {
    let path = uri.strip_prefix("file://")?.trim_start_matches("localhost");
    path.starts_with('/').then(|| OsString::from_vec(percent_decode_str(path).collect()).into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_closed_dialog_is_a_cancel_and_a_missing_portal_is_a_failure() {
        let chosen = |uri: &str| answer_for(Ok(Some(uri.to_owned())));
        assert_eq!(chosen("file:///a%20b/%C3%A9%25.toml"), Answer::File("/a b/é%.toml".into()));
        for closed in [ResponseError::Cancelled, ResponseError::Other] {
            assert_eq!(answer_for(Err(Error::Response(closed))), Answer::Cancelled);
        }
        for failure in [
            chosen("sftp://elsewhere/a.toml"),
            chosen("file://elsewhere/a.toml"),
            answer_for(Ok(None)),
            answer_for(Err(Error::NoResponse)),
        ] {
            assert!(matches!(failure, Answer::Failed(_)), "{failure:?}");
        }
    }
}
