//! The settings' widgets, and rebinding keys.

use std::fs;

use bevy::{input::keyboard::Key, prelude::*};

use super::rig::{Rig, mission};
use crate::{base::preferences::Preferences, ui::dialog::Dialog};

fn in_settings(rig: &mut Rig) {
    rig.key(Key::Escape);
    rig.press("Settings");
}

fn playing() -> Rig {
    Rig::playing(&mission("......", ""))
}

fn back_to_the_game(rig: &mut Rig) {
    while rig.app.world().contains_resource::<Dialog>() {
        rig.key(Key::Escape);
    }
}

#[test]
fn a_slider_moves_by_the_arrows_and_a_checkbox_by_a_press_or_enter() {
    let mut rig = playing();
    in_settings(&mut rig);
    for key in [
        Key::ArrowDown,
        Key::ArrowRight,
        Key::ArrowDown,
        Key::ArrowLeft,
        Key::ArrowDown,
        Key::ArrowDown,
        Key::ArrowDown,
        Key::Enter,
    ] {
        rig.key(key);
    }
    rig.press("Colour-blind palette");
    rig.assert_shows("125%");
    let rig = rig.reopen();
    let settings = rig.get::<Preferences>();
    assert_eq!([settings.animation_speed, settings.ui_scale, settings.volume], [125, 90, 70]);
    assert!(settings.muted && settings.colour_blind && !settings.full_screen);
}

#[test]
fn a_rebound_key_replaces_the_old_one_everywhere_and_is_remembered() {
    let mut rig = playing();
    in_settings(&mut rig);
    rig.press("Keys…");
    rig.press("End the turn");
    rig.holding(KeyCode::ControlLeft, |rig| rig.type_in("e"));
    let mut rig = rig.reopen();
    rig.play(rig.path("board.toml"));
    rig.key(Key::Space);
    assert_eq!(rig.table().round(), 1);
    rig.holding(KeyCode::ControlLeft, |rig| rig.type_in("e"));
    assert_eq!(rig.table().round(), 2);
    rig.key(Key::F1);
    assert_eq!((rig.text().matches("Ctrl-E").count(), rig.text().contains("Space")), (2, false));
}

#[test]
fn a_key_that_is_taken_is_swapped_or_left_alone() {
    let mut rig = playing();
    in_settings(&mut rig);
    rig.press("Keys…");
    for answer in ["Cancel", "Swap"] {
        assert!(rig.get::<Preferences>().keys.is_empty());
        rig.press("End the turn");
        rig.type_in("m");
        rig.press(answer);
    }
    back_to_the_game(&mut rig);
    rig.type_in("m");
    rig.key(Key::Space);
    assert_eq!((rig.table().round(), rig.get::<Preferences>().muted), (2, true));
}

#[test]
fn a_clash_in_the_settings_is_shown_and_does_one_thing_until_it_is_reset() {
    let mut rig = playing();
    let mut preferences = rig.app.world_mut().resource_mut::<Preferences>();
    preferences.keys.insert("end-turn".to_owned(), vec!["M".to_owned()]);
    in_settings(&mut rig);
    rig.press("Keys…");
    rig.assert_shows("“Mute” has the same key as “End the turn”");
    back_to_the_game(&mut rig);
    rig.type_in("m");
    assert_eq!((rig.table().round(), rig.get::<Preferences>().muted), (2, false));
    in_settings(&mut rig);
    rig.press("Keys…");
    rig.press("Reset all");
    assert!(!rig.text().contains("same key") && rig.get::<Preferences>().keys.is_empty());
}

#[test]
fn a_key_that_cannot_be_read_is_named_and_the_default_stands() {
    let folder = tempfile::tempdir().unwrap();
    let text = "format = 1\n[keys]\nmute = ['Hyper-M']\nfly = ['F']";
    fs::write(folder.path().join("settings.toml"), text).unwrap();
    let mut rig = Rig::in_folder(folder);
    rig.assert_shows("“Hyper-M” is not a key");
    rig.play("wolf-yard");
    rig.type_in("m");
    assert!(rig.get::<Preferences>().muted && rig.read("settings.toml").contains("fly"));
}

#[test]
fn a_hint_names_the_key_that_is_bound_now_or_else_the_button() {
    let hint = "hints = [{ until = 'move', text = '{key:end-turn}, {key:undo}, {key:no} {key:' }]";
    let mut rig = Rig::playing(&super::rig::mission("...", hint));
    rig.assert_shows("Space, Z, {key:no} {key:");
    let mut preferences = rig.app.world_mut().resource_mut::<Preferences>();
    preferences.keys.insert("end-turn".to_owned(), vec!["Ctrl-E".to_owned()]);
    preferences.keys.insert("undo".to_owned(), Vec::new());
    rig.settle();
    rig.assert_shows("Ctrl-E, the Undo button, ");
    for built_in in flagstone_files::built_in_missions() {
        for hint in built_in.mission().hints {
            let mut unknown = hint.text;
            for gesture in ["{Click}", "{click}", "{Point at}"] {
                unknown = unknown.replace(gesture, "");
            }
            for entry in crate::base::actions::table::ACTIONS {
                unknown = unknown.replace(&format!("{{key:{}}}", entry.id), "");
            }
            assert!(!unknown.contains('{'), "{unknown}");
        }
    }
}
