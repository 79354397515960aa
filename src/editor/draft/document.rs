//! The mission being edited, with its history and its file.

use std::{
    collections::VecDeque,
    path::{Path, PathBuf},
};

use bevy::prelude::*;
use flagstone_files::{
    BuiltIn, FileError, Opened, Unsaved, disk, file_stem, has_changed, kinds, overwrite_mission,
    save_mission,
};
use flagstone_rules::{Board, Mission, Placement, Pos, Room, Side, Tile};
use flagstone_text::phrase;

use crate::language::translator::Translator;
use crate::play::mission_art::write_art_beside;

/// The undo history is cut once its boards hold this many tiles together.
const REMEMBERED_TILES: usize = 64_000_000;
const MOST_UNDOS: usize = 500;

#[derive(Resource, Clone)]
pub(crate) struct Draft {
    mission: Mission,
    undo: VecDeque<Mission>,
    redo: Vec<Mission>,
    /// Whether the last change may be added to, as one step of the history.
    is_in_stroke: bool,
    revision: u64,
    /// Only a mission file: an imported board is never written over.
    path: Option<PathBuf>,
    /// The text last read or written, whose comments a save keeps.
    text: Option<String>,
    /// None for work that was recovered, until it is saved.
    saved: Option<Mission>,
    is_unsaved: bool,
    /// Whether it came from something that the editor cannot save to, and has no file of its own yet.
    is_imported: bool,
    pub(in crate::editor) needs_framing: bool,
}

impl Draft {
    fn new(mission: Mission, path: Option<PathBuf>, text: Option<String>) -> Self {
        let (undo, redo, saved) = (VecDeque::new(), Vec::new(), Some(mission.clone()));
        Self {
            mission,
            undo,
            redo,
            is_in_stroke: false,
            revision: 0,
            path,
            text,
            saved,
            is_unsaved: false,
            is_imported: false,
            needs_framing: true,
        }
    }

    /// A small room with a hero and an enemy, so that there is a route to play with at once.
    pub(crate) fn blank() -> Self {
        let mut mission = Mission::new(
            "Untitled",
            Board::filled(16, 11, Tile::Walkable(Room::PLAIN)).unwrap_or_default(),
        );
        for (side, at) in [(Side::Heroes, Pos::new(2, 7)), (Side::Enemies, Pos::new(13, 3))] {
            let kind = kinds().iter().find(|kind| kind.side == side);
            mission.placements_mut(side).extend(kind.map(|kind| Placement::new(kind, at)));
        }
        Self::new(mission, None, None)
    }

    /// Puts a blank draft in the editor, named in the author's language.
    pub(crate) fn begin_blank(world: &mut World) {
        let mut mission = Self::blank().mission;
        mission.name = world.resource::<Translator>().say(&phrase!("untitled"));
        world.insert_resource(Self::new(mission, None, None));
    }

    /// A blank draft that will be saved as `path`.
    pub(crate) fn for_new_file(path: PathBuf) -> Self {
        Self { path: Some(path), ..Self::blank() }
    }

    pub(crate) fn imported(mission: Mission) -> Self {
        Self { is_imported: true, ..Self::new(mission, None, None) }
    }

    pub(crate) fn opened(opened: Opened, path: &Path) -> Self {
        let text = opened.mission_source().map(str::to_owned);
        let is_kept = text.is_some() && disk::is_file(path) && disk::is_lasting(path);
        // A built-in mission can be opened again, so until it is changed there is nothing to lose.
        let is_built_in = BuiltIn::named(path).is_some();
        let path = is_kept.then(|| path.to_owned());
        Self {
            is_imported: !is_kept && !is_built_in,
            ..Self::new(opened.into_mission(), path, text)
        }
    }

    pub(in crate::editor) fn recovered(work: Unsaved) -> Self {
        Self { saved: None, is_unsaved: true, ..Self::new(work.mission, work.file, work.original) }
    }

    pub(in crate::editor) fn unsaved_work(&self) -> Option<Unsaved> {
        if !self.is_unsaved && !self.is_imported {
            return None;
        }
        let mut work = Unsaved::default();
        work.mission = self.mission.clone();
        work.file = self.path.clone();
        work.original = self.text.clone();
        Some(work)
    }

    pub(crate) fn mission(&self) -> &Mission {
        &self.mission
    }

    pub(in crate::editor) fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// The name of the draft's file, or else a name for a new file.
    pub(in crate::editor) fn file_name(&self) -> String {
        match self.path().and_then(Path::file_name) {
            Some(name) => name.to_string_lossy().into_owned(),
            None if self.mission.name.trim().is_empty() => "Untitled.toml".to_owned(),
            None => file_stem(&self.mission.name) + ".toml",
        }
    }

    pub(in crate::editor) fn text(&self) -> Option<&str> {
        self.text.as_deref()
    }

    pub(super) fn revision(&self) -> u64 {
        self.revision
    }

    pub(crate) fn is_unsaved(&self) -> bool {
        self.is_unsaved
    }

    /// Makes a change that is one step of the history.
    pub(in crate::editor) fn edit(&mut self, change: impl FnOnce(&mut Mission)) {
        self.end_stroke();
        self.stroke(change);
        self.end_stroke();
    }

    /// Makes a change that shares its step with the others since [`Self::end_stroke`].
    pub(in crate::editor) fn stroke(&mut self, change: impl FnOnce(&mut Mission)) {
        let mut changed = self.mission.clone();
        change(&mut changed);
        if changed == self.mission {
            return;
        }
        let area = (changed.board.width() * changed.board.height()).max(1) as usize;
        let before = self.replace(changed);
        self.redo.clear();
        if !std::mem::replace(&mut self.is_in_stroke, true) {
            self.undo.push_back(before);
            self.undo
                .drain(..self.undo.len().saturating_sub((REMEMBERED_TILES / area).min(MOST_UNDOS)));
        }
    }

    pub(in crate::editor) fn end_stroke(&mut self) {
        self.is_in_stroke = false;
    }

    pub(in crate::editor) fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub(in crate::editor) fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub(in crate::editor) fn undo(&mut self) {
        self.end_stroke();
        if let Some(earlier) = self.undo.pop_back() {
            let later = self.replace(earlier);
            self.redo.push(later);
        }
    }

    pub(in crate::editor) fn redo(&mut self) {
        self.end_stroke();
        if let Some(later) = self.redo.pop() {
            let earlier = self.replace(later);
            self.undo.push_back(earlier);
        }
    }

    /// Whether `path` is the file that the draft came from, under any of its names.
    pub(in crate::editor) fn is_own_file(&self, path: &Path) -> bool {
        let Some(own) = &self.path else { return false };
        own == path || disk::canonical(own).is_some_and(|own| Some(own) == disk::canonical(path))
    }

    /// Whether saving to `path` would drop a change that someone else has made to the draft's file.
    pub(in crate::editor) fn conflicts_with(&self, path: &Path) -> bool {
        self.is_own_file(path) && has_changed(path, self.text.as_deref())
    }

    pub(in crate::editor) fn save(&mut self, path: &Path) -> Result<(), FileError> {
        self.take_art_along(path)?;
        let text = save_mission(path, &self.mission, self.text.as_deref())?;
        self.mark_saved(path, Some(text));
        Ok(())
    }

    /// Saves over a file that may no longer be a mission. That one is kept under another name.
    pub(in crate::editor) fn overwrite(&mut self, path: &Path) -> Result<(), FileError> {
        self.take_art_along(path)?;
        let text = overwrite_mission(path, &self.mission, self.text.as_deref())?;
        self.mark_saved(path, Some(text));
        Ok(())
    }

    /// Takes what the file holds now, as a step that undo takes back.
    pub(in crate::editor) fn reload(&mut self, opened: Opened, path: &Path) {
        let text = opened.mission_source().map(str::to_owned);
        self.edit(|mission| *mission = opened.into_mission());
        self.mark_saved(path, text);
    }

    fn take_art_along(&mut self, path: &Path) -> Result<(), FileError> {
        write_art_beside(&mut self.mission, path)?;
        if self.mission.scenery.art.is_some() {
            self.revision += 1;
        }
        Ok(())
    }

    fn mark_saved(&mut self, path: &Path, text: Option<String>) {
        self.is_imported = false;
        self.path = Some(path.to_owned());
        self.text = text;
        self.saved = Some(self.mission.clone());
        self.is_unsaved = false;
    }

    fn replace(&mut self, mission: Mission) -> Mission {
        self.revision += 1;
        self.is_unsaved = self.saved.as_ref() != Some(&mission);
        std::mem::replace(&mut self.mission, mission)
    }
}
