//! Links, handed files, downloads and the system's file dialog.

use std::{fs, sync::Mutex, time::Duration};

use bevy::{input::keyboard::Key, prelude::*};
use flagstone_rules::Side;
use flagstone_text::Phrase;

use super::rig::{Rig, mission};
use crate::{
    base::screen::Screen,
    editor::draft::document::Draft,
    platform::offers::{Answer, FileDialog, Transfers},
    play::{link, session::Session},
    screens::{dropped_files::HandOver, links::FollowLink},
    ui::dialog::Dialog,
};

fn follow(rig: &mut Rig, link: &str) {
    rig.app.world_mut().trigger(FollowLink(link.to_owned()));
    rig.settle();
}

fn hand_over(rig: &mut Rig, files: &[(&str, &[u8])]) {
    let files = files.iter().map(|&(name, bytes)| (name.to_owned(), bytes.to_vec()));
    rig.app.world_mut().trigger(HandOver(files.collect()));
    rig.settle();
}

#[test]
fn a_link_leads_to_a_briefing_and_its_seed_is_the_games() {
    let mut rig = Rig::new();
    follow(&mut rig, "#mission=wolf-yard&seed=7");
    assert_eq!(rig.screen(), Screen::Title);
    rig.press("Begin");
    let session = rig.get::<Session>();
    assert_eq!((session.campaign(), session.game().seed()), (Some("wolf-yard"), 7));

    let carried = link::to_mission(rig.table().mission()).unwrap();
    follow(&mut rig, "#descent=41&difficulty=hard");
    rig.press("Begin");
    assert_eq!(rig.table().mission().descent.map(|descent| descent.seed), Some(41));
    follow(&mut rig, &carried);
    rig.press("Edit");
    assert_eq!(rig.get::<Draft>().mission().name, "Wolf Yard");
}

#[test]
fn a_link_asks_before_it_drops_work_and_a_bad_one_leads_back_to_the_menu() {
    let mut rig = Rig::new();
    rig.press("Editor");
    rig.click([1, 1]);
    follow(&mut rig, "#board=AAAA");
    rig.press("Discard");
    rig.assert_shows("damaged or cut short");
    rig.press("OK");
    rig.assert_shows("Random dungeon");
}

#[test]
fn a_downloaded_save_goes_on_when_it_is_handed_back() {
    static DOWNLOADS: Mutex<Vec<(String, Vec<u8>)>> = Mutex::new(Vec::new());
    let download = |name: &str, bytes: &[u8]| {
        DOWNLOADS.lock().unwrap().push((name.to_owned(), bytes.to_vec()))
    };
    let mut rig = Rig::playing(&mission("......", ""));
    rig.app.insert_resource(Transfers { pick: || (), download });
    rig.click([2, 0]);
    rig.key(Key::Escape);
    rig.press("Download");
    let [(name, bytes)] = &DOWNLOADS.lock().unwrap().clone()[..] else { panic!("not one file") };
    assert_eq!(name, "Test, round 1.save");

    let mut other = Rig::new();
    hand_over(&mut other, &[("notes.txt", b"read me"), (name, bytes)]);
    assert_eq!(other.places(Side::Heroes), [[2, 0]]);
    other.key(Key::Escape);
    other.press("Saved games");
    other.assert_shows("Test, round 1");
    other.press("Replay");
    assert_eq!(other.screen(), Screen::Replay);
}

#[test]
fn a_handed_file_that_is_refused_or_cancelled_leaves_the_menu_in_place() {
    let mut rig = Rig::new();
    hand_over(&mut rig, &[("../../settings.toml", b"format = 1")]);
    rig.assert_shows("cannot be used as a file’s name");
    hand_over(&mut rig, &[("a.toml", b"")]);
    rig.assert_shows("the file is empty");
    hand_over(&mut rig, &[("maze: one.txt", b"#####\n#S.G#\n#####\n")]);
    rig.press("Cancel");
    rig.assert_shows("Random dungeon");
}

#[test]
fn files_lists_what_is_stored_and_deletes_only_when_told_twice() {
    let mut rig = Rig::new();
    fs::create_dir(rig.path("saves")).unwrap();
    for name in ["saves/old.save", "saves/old.save.bak"] {
        fs::write(rig.path(name), "x").unwrap();
    }
    rig.app.insert_resource(Transfers { pick: || (), download: |_, _| () });
    for label in ["Settings", "Back", "Files", "Delete", "Keep", "Delete"] {
        rig.press(label);
    }
    assert!(rig.path("saves/old.save").exists());
    rig.press("Delete");
    assert_eq!(fs::read_dir(rig.path("saves")).unwrap().count(), 0);
}

#[test]
fn a_slow_failure_of_the_file_dialog_is_told_and_a_quick_cancel_is_not() {
    let mut rig = Rig::new();
    rig.press("Editor");
    rig.app.insert_resource(FileDialog(|_| Box::pin(async { Answer::Cancelled })));
    rig.holding(KeyCode::ControlLeft, |rig| rig.type_in("s"));
    rig.wait_until(|rig| !rig.app.world().contains_resource::<Dialog>());
    assert!(!rig.text().contains("failed"));

    rig.app.insert_resource(FileDialog(|_| {
        Box::pin(async {
            std::thread::sleep(Duration::from_millis(200));
            Answer::Failed(Phrase::verbatim("no portal"))
        })
    }));
    rig.holding(KeyCode::ControlLeft, |rig| rig.type_in("s"));
    rig.wait_for("failed: no portal");
    rig.press("OK");
    assert!(rig.path("missions/Untitled.toml").exists());
}

#[test]
fn a_link_shows_its_difficulty_and_a_left_draft_is_offered_after_it() {
    let mut rig = Rig::new();
    rig.press("Editor");
    rig.click([1, 1]);
    let mut rig = rig.reopen();
    follow(&mut rig, "#mission=wolf-yard&difficulty=hard");
    rig.assert_shows("Difficulty: Hard");
    rig.press("Back");
    rig.press("Recover");
}

#[test]
fn a_link_is_called_copied_only_once_the_browser_says_so() {
    for is_copied in [true, false] {
        let mut rig = Rig::new();
        rig.app.insert_resource(crate::platform::offers::PageClipboard(|_| ()));
        for label in ["Editor", "File", "Copy a link"] {
            rig.press(label);
        }
        assert!(!rig.text().contains("Link copied"));
        crate::ui::sharing::finish_copy(rig.app.world_mut(), is_copied);
        rig.settle();
        assert_eq!(rig.text().contains("Link copied"), is_copied);
        let shown = crate::ui::widgets::entry::typed_text(rig.app.world_mut());
        assert_eq!(shown.contains("#board="), !is_copied);
    }
}
