//! The editor and its playground.

use std::fs;

use bevy::{
    input::{ButtonState, keyboard::Key},
    prelude::*,
    window::WindowCloseRequested,
};
use flagstone_files::ReadOptions;
use flagstone_rules::{Pos, Tile};

use super::rig::{Rig, mission};
use crate::{
    base::screen::Screen,
    editor::draft::document::Draft,
    ui::art::picture::Picture,
    view::{
        board::marks::{Layer, Marks},
        camera::View,
        shown::Shown,
    },
};

const DUEL: &str = r#"enemies = [{ kind = "goblin", at = [4, 0] }] # the lookout"#;

/// In the editor with rock in hand, after `board.toml` was dropped on the window.
fn editing() -> Rig {
    let mut rig = Rig::new();
    let (window, path_buf) = (Entity::PLACEHOLDER, rig.path("board.toml"));
    fs::write(&path_buf, mission("...../...../.....", DUEL)).unwrap();
    rig.press("Editor");
    rig.app.world_mut().write_message(FileDragAndDrop::DroppedFile { window, path_buf });
    rig.settle();
    rig
}

fn rocks(rig: &Rig) -> usize {
    let board = &rig.get::<Draft>().mission().board;
    board.positions().filter(|&pos| board.tile(pos) == Tile::NonWalkable).count()
}

fn ask_to_close(rig: &mut Rig) {
    rig.app.world_mut().write_message(WindowCloseRequested { window: Entity::PLACEHOLDER });
    rig.app.update();
}

#[test]
fn an_enemys_route_goes_round_a_wall_in_the_frame_that_paints_it() {
    let mut rig = editing();
    let steps = |rig: &Rig| rig.get::<Marks>().get(Layer::Playground).len();
    assert_eq!(steps(&rig), 4);
    rig.drag([2, 0], [2, 1]);
    assert_eq!(steps(&rig), 8);
}

#[test]
fn a_stroke_is_one_step_of_undo_and_its_findings_go_with_it() {
    let mut rig = editing();
    rig.drag([2, 0], [2, 2]);
    assert_eq!(rig.marked(Layer::Findings, Picture::Warning), [[4, 0]]);
    rig.holding(KeyCode::ControlLeft, |rig| rig.type_in("z"));
    assert_eq!(rocks(&rig), 0);
    rig.assert_shows("No problems found");
    rig.press("Redo");
    assert_eq!(rocks(&rig), 3);
}

#[test]
fn the_tile_under_the_cursor_tells_its_distance_and_its_routes() {
    let mut rig = editing();
    rig.type_in("g");
    rig.hover([2, 2]);
    rig.assert_shows("4 steps to a hero\n6 shortest routes");
    assert_eq!(rig.marked(Layer::Playground, Picture::Tile).len(), 9);
}

#[test]
fn a_play_test_leaves_the_draft_and_the_autosave_alone() {
    let mut rig = editing();
    rig.click([2, 1]);
    let draft = rig.get::<Draft>().mission().clone();
    rig.type_in("p");
    rig.click([1, 0]);
    assert_eq!(rig.table().board().tile(Pos::new(2, 1)), Tile::NonWalkable);
    rig.type_in("p");
    assert_eq!((rig.screen(), rig.get::<Draft>().mission()), (Screen::Editor, &draft));
    assert!(!rig.reopen().path("autosave.save").exists());
}

#[test]
fn an_edit_in_the_frame_that_starts_a_play_test_is_not_drawn_over_the_game() {
    let mut rig = editing();
    rig.hover([2, 0]);
    rig.set_button(MouseButton::Left, ButtonState::Pressed);
    rig.app.update();
    rig.move_cursor(rig.get::<View>().pixel_of(Pos::new(2, 1)));
    rig.tap(Key::Character("p".into()));
    rig.settle();
    assert_eq!(rig.table().board().tile(Pos::new(2, 1)), Tile::NonWalkable);
    assert_eq!(rig.get::<Shown>().round(), 1);
}

#[test]
fn closing_with_unsaved_work_asks_first_and_saving_keeps_comments() {
    let mut rig = editing();
    rig.click([2, 1]);
    ask_to_close(&mut rig);
    assert_eq!(rig.app.should_exit(), None);
    rig.press("Cancel");
    ctrl_s(&mut rig);
    let saved = flagstone_files::open(&rig.path("board.toml"), &ReadOptions::default()).unwrap();
    assert_eq!(saved.mission(), rig.get::<Draft>().mission());
    assert!(saved.mission_source().unwrap().contains("# the lookout"));
    ask_to_close(&mut rig);
    assert_eq!(rig.app.should_exit(), Some(AppExit::Success));
}

fn ctrl_s(rig: &mut Rig) {
    rig.holding(KeyCode::ControlLeft, |rig| rig.type_in("s"));
}

/// Paints a rock, then changes the file behind the editor's back and asks to save.
fn in_conflict(by_hand: &str) -> Rig {
    let mut rig = editing();
    rig.click([2, 1]);
    fs::write(rig.path("board.toml"), by_hand).unwrap();
    ctrl_s(&mut rig);
    ctrl_s(&mut rig);
    rig.assert_shows("The file has changed");
    assert_eq!(rig.read("board.toml"), by_hand);
    rig
}

#[test]
fn a_change_by_hand_outlives_keep_both_and_overwrite() {
    let (readable, newer) = (&*mission("..", "# by hand"), "format = 2");
    for (by_hand, choice, theirs, ours) in [
        (readable, "Keep both", "board.toml", "board (2).toml"),
        (readable, "Overwrite", "board.toml.overwritten-1", "board.toml"),
        (newer, "Overwrite", "board.toml.unreadable-1", "board.toml"),
    ] {
        let mut rig = in_conflict(by_hand);
        rig.press(choice);
        rig.click([4, 1]);
        ctrl_s(&mut rig);
        assert_eq!(rig.read(theirs), by_hand);
        assert!(rig.read(ours).contains("..#.#") && !rig.get::<Draft>().is_unsaved());
    }
}

#[test]
fn reload_takes_the_change_by_hand_and_undo_brings_the_draft_back() {
    let mut rig = in_conflict(&mission("..", ""));
    rig.press("Reload");
    assert_eq!((rig.get::<Shown>().board().width(), rig.get::<Draft>().is_unsaved()), (2, false));
    rig.press("Undo");
    assert_eq!((rocks(&rig), rig.get::<Draft>().is_unsaved()), (1, true));
}

#[test]
fn a_save_that_fails_keeps_the_work() {
    let mut rig = editing();
    rig.click([2, 1]);
    fs::remove_file(rig.path("board.toml")).unwrap();
    fs::create_dir(rig.path("board.toml")).unwrap();
    ctrl_s(&mut rig);
    rig.assert_shows("Not saved");
    assert!(rig.get::<Draft>().is_unsaved());
}

#[test]
fn unsaved_work_is_offered_at_each_start_until_it_is_saved() {
    let mut rig = editing();
    rig.click([2, 1]);
    let mut rig = rig.reopen();
    rig.press("Later");
    for _ in 0..2 {
        rig = rig.reopen();
        rig.press("Recover");
        assert_eq!((rig.screen(), rocks(&rig)), (Screen::Editor, 1));
    }
    ctrl_s(&mut rig);
    assert!(rig.read("board.toml").contains("# the lookout"));
    assert!(!rig.reopen().text().contains("Recover"));
}

#[test]
fn work_that_was_given_up_is_not_offered() {
    for asks_first in [true, false] {
        let mut rig = editing();
        rig.click([2, 1]);
        if asks_first {
            ask_to_close(&mut rig);
        } else {
            rig = rig.reopen();
        }
        rig.press("Discard");
        assert!(!rig.reopen().text().contains("Recover"));
    }
}

#[test]
fn a_tilde_in_save_as_is_the_home_folder() {
    let mut rig = Rig::new();
    rig.press("Editor");
    ctrl_s(&mut rig);
    rig.replace_text("~/mine");
    rig.key(Key::Enter);
    assert!(rig.read("mine.toml").contains("Untitled"));
}

#[test]
fn a_new_mission_appears_in_mission_select() {
    let mut rig = Rig::new();
    rig.press("Editor");
    rig.holding(KeyCode::ControlLeft, |rig| rig.type_in("s"));
    rig.key(Key::Enter);
    let mut rig = rig.reopen();
    for label in ["Missions", "Your missions (1)", "Untitled.toml", "Begin"] {
        rig.press(label);
    }
    assert_eq!(rig.table().mission().name, "Untitled");
}
