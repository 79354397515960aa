//! Fingers on the board, and the buttons that they need.

use bevy::{input::touch::TouchPhase::*, prelude::*};
use flagstone_rules::{Pos, Side};

use super::rig::{Rig, mission};
use crate::language::translator::in_english;
use crate::{
    base::{actions::table::ACTIONS, screen::Screen},
    editor::draft::document::Draft,
    play::{picking::Hover, selection::Selected},
    ui::panel::ControlOf,
    view::camera::View,
};

const GOBLIN: &str = "enemies = [{ kind = 'goblin', at = [7, 2], steps = 1 }]";

fn on_a_phone(rest: &str) -> Rig {
    let mut rig = Rig::playing(&mission("......../......../........", rest));
    rig.resize(390.0, 844.0);
    // The first touch changes the layout.
    tap_pixel(&mut rig, Vec2::ONE);
    rig
}

fn pixel(rig: &Rig, tile: [i32; 2]) -> Vec2 {
    rig.get::<View>().pixel_of(Pos::from(tile))
}

fn tap_pixel(rig: &mut Rig, place: Vec2) {
    rig.touch(0, Started, place);
    rig.touch(0, Moved, place + 4.0);
    rig.touch(0, Ended, place + 4.0);
    rig.settle();
    rig.settle();
}

fn tap(rig: &mut Rig, tile: [i32; 2]) {
    tap_pixel(rig, pixel(rig, tile));
}

fn hold(rig: &mut Rig, tile: [i32; 2]) {
    rig.touch(0, Started, pixel(rig, tile));
    for _ in 0..12 {
        rig.app.update();
    }
}

#[test]
fn a_first_tap_shows_the_route_and_the_odds_and_only_a_second_on_that_tile_walks() {
    let mut rig = on_a_phone(GOBLIN);
    tap(&mut rig, [3, 0]);
    tap(&mut rig, [2, 0]);
    rig.wait_for("2 steps");
    assert_eq!(rig.places(Side::Heroes), [[0, 0]]);
    tap(&mut rig, [2, 0]);
    assert_eq!((rig.places(Side::Heroes), rig.get::<Hover>().tile), (vec![[2, 0]], None));
    rig.press("End Turn");
    assert_eq!(rig.table().round(), 2);
}

#[test]
fn the_cursor_that_x11_moves_under_a_finger_is_no_first_tap() {
    let mut rig = Rig::playing(&mission("......", ""));
    rig.hover([2, 0]);
    tap(&mut rig, [2, 0]);
    assert_eq!(rig.places(Side::Heroes), [[0, 0]]);
}

#[test]
fn one_tap_selects_a_hero() {
    let mut rig =
        on_a_phone("heroes = [{ kind = 'knight', at = [0, 0] }, { kind = 'rogue', at = [2, 1] }]");
    tap(&mut rig, [2, 1]);
    assert_eq!(rig.get::<Selected>().0.map(|hero| hero.index()), Some(1));
}

#[test]
fn a_drag_pans_and_a_pinch_zooms_and_neither_loses_the_route_or_walks_it() {
    let mut rig = on_a_phone("");
    tap(&mut rig, [2, 0]);
    let (start, side) = (pixel(&rig, [2, 0]), rig.get::<View>().tile_pixels());
    rig.touch(0, Started, start);
    rig.touch(0, Moved, start + vec2(30.0, 20.0));
    rig.touch(0, Ended, start + vec2(30.0, 20.0));
    rig.settle();
    let middle = pixel(&rig, [2, 0]);
    assert!(middle.abs_diff_eq(start + vec2(30.0, 20.0), 0.01), "{middle}");

    for (phase, reach) in [(Started, 40.0), (Moved, 60.0), (Ended, 60.0)] {
        rig.touch(0, phase, middle - Vec2::X * reach);
        rig.touch(1, phase, middle + Vec2::X * reach);
    }
    rig.touch(0, Started, middle);
    rig.touch(0, Canceled, middle);
    rig.settle();
    assert!((rig.get::<View>().tile_pixels() / side - 1.5).abs() < 0.001);
    assert!(pixel(&rig, [2, 0]).abs_diff_eq(middle, 0.01));
    assert_eq!(rig.places(Side::Heroes), [[0, 0]]);
    tap(&mut rig, [2, 0]);
    assert_eq!(rig.places(Side::Heroes), [[2, 0]]);
}

#[test]
fn a_long_press_inspects_and_does_nothing_else_even_on_the_tile_that_is_pointed_at() {
    let mut rig = on_a_phone(GOBLIN);
    tap(&mut rig, [7, 2]);
    hold(&mut rig, [7, 2]);
    rig.touch(0, Moved, pixel(&rig, [5, 2]));
    rig.touch(0, Ended, pixel(&rig, [5, 2]));
    rig.settle();
    rig.assert_shows("Tile 7,2");
    assert_eq!(rig.text().matches("Steps 1 · Attack").count(), 2);
    assert_eq!(rig.places(Side::Heroes), [[0, 0]]);
}

#[test]
fn in_the_editor_a_tap_paints_a_drag_does_not_and_a_held_finger_draws() {
    let mut rig = Rig::new();
    rig.press("Editor");
    tap_pixel(&mut rig, Vec2::ONE);
    let rock = |rig: &Rig| {
        let board = &rig.get::<Draft>().mission().board;
        (0..16).filter(|&x| !board.is_floor(Pos::new(x, 1))).collect::<Vec<_>>()
    };
    tap(&mut rig, [1, 1]);
    for is_held in [false, true] {
        assert_eq!(rock(&rig), [1]);
        let end = pixel(&rig, [6, 1]);
        if is_held {
            hold(&mut rig, [4, 1]);
        } else {
            rig.touch(0, Started, pixel(&rig, [4, 1]));
        }
        rig.touch(0, Moved, end);
        rig.touch(0, Ended, end);
        rig.settle();
    }
    assert_eq!(rock(&rig), [1, 4, 5, 6]);
}

#[track_caller]
fn assert_fit_for_fingers(rig: &mut Rig) {
    let scale = rig.get::<UiScale>().0;
    let mut controls = rig.app.world_mut().query_filtered::<&Node, With<ControlOf>>();
    let sides: Vec<_> =
        controls.iter(rig.app.world()).flat_map(|node| [node.min_width, node.min_height]).collect();
    assert!(sides.len() > 4);
    assert!(sides.iter().all(|side| matches!(side, Val::Px(side) if side * scale >= 44.0)));
}

#[test]
fn every_action_has_a_button_and_every_button_is_44_pixels_at_any_interface_size() {
    for (size, percent) in [([390.0, 844.0], 100), ([844.0, 390.0], 70), ([320.0, 480.0], 200)] {
        let mut rig = on_a_phone(GOBLIN);
        rig.resize(size[0], size[1]);
        rig.app.world_mut().resource_mut::<crate::base::preferences::Preferences>().ui_scale =
            percent;
        rig.settle();
        rig.press("More…");
        let text = rig.text();
        for entry in ACTIONS.iter().filter(|entry| entry.screens.contains(&Screen::Play)) {
            assert!(
                text.lines().any(|line| line == in_english(&entry.name.into()))
                    || entry.id == "all-actions"
            );
        }
        assert_fit_for_fingers(&mut rig);
        rig.press("Mute");
        rig.assert_shows("Sound off");
        for label in ["Menu", "Settings"] {
            rig.press(label);
            assert_fit_for_fingers(&mut rig);
        }
    }
}

#[test]
fn a_slow_tap_is_a_click_on_a_button_and_only_there() {
    for is_on_a_button in [false, true] {
        let mut rig = on_a_phone("");
        let button = rig.control("End Turn");
        rig.app
            .world_mut()
            .entity_mut(button)
            .insert(bevy::picking::hover::Hovered(is_on_a_button));
        hold(&mut rig, [2, 0]);
        rig.touch(0, Ended, pixel(&rig, [2, 0]));
        rig.app.update();
        assert_eq!(
            rig.get::<ButtonInput<MouseButton>>().pressed(MouseButton::Left),
            is_on_a_button
        );
    }
}
