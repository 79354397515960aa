//! The files that the editor has opened or saved lately.

use std::path::{Path, PathBuf};

use bevy::prelude::*;
use flagstone_files::disk;
use flagstone_text::{Phrase, phrase};

use crate::{
    base::preferences::Preferences,
    ui::{
        callback::Callback,
        row::{Choice, Row},
    },
};

const MOST: usize = 6;

pub(in crate::editor) fn remember(world: &mut World, path: &Path) {
    let absolute =
        disk::absolute(path).filter(|path| disk::is_file(path) && disk::is_lasting(path));
    let Some(text) = absolute.as_deref().and_then(Path::to_str) else { return };
    if world.resource::<Preferences>().recent_files.first().is_some_and(|latest| latest == text) {
        return;
    }
    let recent = &mut world.resource_mut::<Preferences>().into_inner().recent_files;
    recent.retain(|other| other != text);
    recent.insert(0, text.to_owned());
    recent.truncate(MOST);
}

/// A button for each that is still there.
pub(in crate::editor) fn rows(world: &World, open: impl Fn(PathBuf) -> Callback) -> Vec<Row> {
    let mut rows = Vec::new();
    let recent = world.resource::<Preferences>().recent_files.iter().map(PathBuf::from);
    for path in recent.filter(|path| disk::is_file(path)).take(MOST) {
        let name = |path: &Path| {
            Phrase::verbatim(path.file_name().unwrap_or_default().display()).shortened(22)
        };
        let label = phrase!(
            "file-in-folder",
            file = name(&path),
            folder = path.parent().map(name).unwrap_or_default()
        );
        rows.push(Row::Buttons(vec![Choice::new(label, open(path))]));
    }
    if !rows.is_empty() {
        rows.insert(0, Row::note(phrase!("recent-files")));
    }
    rows
}
