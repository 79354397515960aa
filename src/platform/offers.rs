//! The dialogs that a platform may have. Each is a resource, which is there only if it does.

use std::path::PathBuf;

use bevy::{prelude::*, tasks::futures_lite::future::Boxed};
use flagstone_text::Phrase;

/// The system's own dialog for choosing a file.
#[derive(Resource, Clone, Copy)]
pub(crate) struct FileDialog(pub(crate) fn(DialogRequest) -> Boxed<Answer>);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    Open,
    Save,
}

pub(crate) struct DialogRequest {
    pub(crate) purpose: Purpose,
    pub(crate) title: String,
    /// What the dialog calls the files of these extensions, and all files.
    pub(crate) filter_names: [String; 2],
    pub(crate) extensions: &'static [&'static str],
    pub(crate) folder: PathBuf,
    pub(crate) name: String,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Answer {
    File(PathBuf),
    Cancelled,
    Failed(Phrase),
}

/// Where the player's files are out of their sight, this is how files get in and out.
#[derive(Resource, Clone, Copy)]
pub(crate) struct Transfers {
    /// Whatever is picked arrives later, as a drop would.
    pub(crate) pick: fn(),
    pub(crate) download: fn(name: &str, bytes: &[u8]),
}

/// Asks for a line of text in a box that brings up a phone's keyboard.
#[derive(Resource, Clone, Copy)]
pub(crate) struct TextBox(pub(crate) fn(text: &str) -> Option<String>);

/// Asks a browser to copy a text. Its answer comes later, and Bevy's clipboard would drop it.
#[derive(Resource, Clone, Copy)]
pub(crate) struct PageClipboard(pub(crate) fn(text: &str));
