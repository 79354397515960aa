//! The mission being edited, with its history and its file.

use std::{
    collections::VecDeque,
    path::{Path, PathBuf},
};

use bevy::prelude::*;
use flagstone_files::{FileError, Opened, kinds, save_mission};
use flagstone_rules::{Board, Mission, Placement, Pos, Room, Side, Tile};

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
    saved: Mission,
    is_unsaved: bool,
    pub(super) needs_framing: bool,
}

impl Draft {
    fn new(mission: Mission, path: Option<PathBuf>, text: Option<String>) -> Self {
        let (undo, redo, saved) = (VecDeque::new(), Vec::new(), mission.clone());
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

    /// A blank draft that will be saved as `path`.
    pub(crate) fn for_new_file(path: PathBuf) -> Self {
        Self { path: Some(path), ..Self::blank() }
    }

    pub(crate) fn opened(opened: Opened, path: &Path) -> Self {
        let text = opened.mission_source().map(str::to_owned);
        let path = (text.is_some() && path.is_file()).then(|| path.to_owned());
        Self::new(opened.into_mission(), path, text)
    }

    pub(crate) fn mission(&self) -> &Mission {
        &self.mission
    }

    pub(super) fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub(super) fn revision(&self) -> u64 {
        self.revision
    }

    pub(crate) fn is_unsaved(&self) -> bool {
        self.is_unsaved
    }

    /// Makes a change that is one step of the history.
    pub(super) fn edit(&mut self, change: impl FnOnce(&mut Mission)) {
        self.end_stroke();
        self.stroke(change);
        self.end_stroke();
    }

    /// Makes a change that shares its step with the others since [`Self::end_stroke`].
    pub(super) fn stroke(&mut self, change: impl FnOnce(&mut Mission)) {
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

    pub(super) fn end_stroke(&mut self) {
        self.is_in_stroke = false;
    }

    pub(super) fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub(super) fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub(super) fn undo(&mut self) {
        self.end_stroke();
        if let Some(earlier) = self.undo.pop_back() {
            let later = self.replace(earlier);
            self.redo.push(later);
        }
    }

    pub(super) fn redo(&mut self) {
        self.end_stroke();
        if let Some(later) = self.redo.pop() {
            let earlier = self.replace(later);
            self.undo.push_back(earlier);
        }
    }

    pub(super) fn save(&mut self, path: &Path) -> Result<(), FileError> {
        self.text = Some(save_mission(path, &self.mission, self.text.as_deref())?);
        (self.path, self.saved, self.is_unsaved) =
            (Some(path.to_owned()), self.mission.clone(), false);
        Ok(())
    }

    fn replace(&mut self, mission: Mission) -> Mission {
        self.revision += 1;
        self.is_unsaved = mission != self.saved;
        std::mem::replace(&mut self.mission, mission)
    }
}
