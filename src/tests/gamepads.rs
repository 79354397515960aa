//! Playing and working the menus by Bevy's gamepad events.

use bevy::{
    input::gamepad::{
        GamepadButton::*, GamepadConnection, GamepadConnectionEvent, RawGamepadAxisChangedEvent,
        RawGamepadEvent,
    },
    prelude::*,
};
use flagstone_rules::{Pos, Side};

use super::rig::{Rig, mission};
use crate::{
    base::{preferences::Preferences, screen::Screen},
    play::picking::Hover,
    ui::{dialog::Dialog, notice::Notice},
    view::camera::View,
};

/// Each goes down and up within one frame, as in a slow one.
fn press(rig: &mut Rig, pad: Entity, buttons: &[GamepadButton]) {
    for &button in buttons {
        rig.set_pad_button(pad, button, 1.0);
        rig.set_pad_button(pad, button, 0.0);
        rig.settle();
    }
}

fn lean(rig: &mut Rig, pad: Entity, axis: GamepadAxis, value: f32, frames: u32) {
    let change = RawGamepadAxisChangedEvent::new(pad, axis, value);
    rig.app.world_mut().write_message(RawGamepadEvent::Axis(change));
    for _ in 0..frames {
        rig.app.update();
    }
}

fn playing(rest: &str) -> (Rig, Entity) {
    let mut rig = Rig::playing(&mission("............/............", rest));
    let pad = rig.plug_in_pad();
    (rig, pad)
}

#[test]
fn a_pad_walks_undoes_and_ends_the_turn_and_the_prompts_follow_it() {
    let (mut rig, pad) = playing("hints = [{ until = 'door', text = '{Click}; {key:end-turn}!' }]");
    rig.assert_shows("Click; Space!");
    press(&mut rig, pad, &[DPadRight, DPadRight, DPadDown, South]);
    assert_eq!(rig.places(Side::Heroes), [[2, 1]]);
    press(&mut rig, pad, &[LeftTrigger, North]);
    assert_eq!((rig.places(Side::Heroes), rig.table().round()), (vec![[0, 0]], 2));
    rig.assert_shows("Choose; Y!");
    assert!(rig.text().contains("RB") && !rig.text().contains("Space"));
    rig.type_in("j");
    rig.assert_shows("Click; Space!");
}

#[test]
fn a_stick_repeats_while_it_is_held_and_stops_when_the_pad_is_unplugged() {
    let (mut rig, pad) = playing("");
    let pointed = |rig: &Rig| rig.get::<Hover>().tile.map(|tile| tile.x);
    lean(&mut rig, pad, GamepadAxis::LeftStickX, 0.3, 4);
    assert_eq!(pointed(&rig), None);
    lean(&mut rig, pad, GamepadAxis::LeftStickX, 0.9, 2);
    // A tremble about the limit is no new press.
    lean(&mut rig, pad, GamepadAxis::LeftStickX, 0.55, 1);
    lean(&mut rig, pad, GamepadAxis::LeftStickX, 0.9, 1);
    assert_eq!(pointed(&rig), Some(1));
    lean(&mut rig, pad, GamepadAxis::LeftStickX, 1.0, 10);
    let before = rig.get::<View>().pixel_of(Pos::new(0, 0));
    lean(&mut rig, pad, GamepadAxis::RightStickX, 1.0, 1);
    assert!(rig.get::<View>().pixel_of(Pos::new(0, 0)).x < before.x - 20.0);

    let reached = pointed(&rig);
    assert!(reached > Some(2));
    let unplugged = GamepadConnectionEvent::new(pad, GamepadConnection::Disconnected);
    rig.app.world_mut().write_message(unplugged);
    for _ in 0..20 {
        rig.app.update();
    }
    assert_eq!(pointed(&rig), reached);
}

#[test]
fn a_pad_goes_from_the_title_into_a_mission_and_works_a_slider_a_switch_and_a_prompt() {
    let mut rig = Rig::new();
    let pad = rig.plug_in_pad();
    press(&mut rig, pad, &[South, South, South]);
    assert_eq!(rig.screen(), Screen::Play);
    press(
        &mut rig,
        pad,
        &[Start, DPadDown, DPadDown, DPadDown, South, DPadDown, DPadRight, DPadRight],
    );
    press(&mut rig, pad, &[DPadDown, DPadDown, DPadDown, DPadDown, South, East]);
    let settings = rig.get::<Preferences>();
    assert_eq!((settings.animation_speed, settings.muted), (150, true));

    press(&mut rig, pad, &[DPadDown, DPadDown, South, DPadRight, South]);
    rig.assert_shows("Paused");
    press(&mut rig, pad, &[DPadDown, DPadDown, South, South]);
    assert!(rig.path("saves/First Steps, round 1.save").exists());
}

#[test]
fn b_passes_a_notice_and_then_the_story_and_any_action_is_under_view() {
    let (mut rig, pad) = playing("");
    let story = "story = [{ round = 1, who = 'Knight', says = 'Onward.' }]";
    let text = mission("......", story).replace("format = 1", "format = 3");
    std::fs::write(rig.path("story.toml"), text).unwrap();
    rig.play(rig.path("story.toml"));
    rig.app.world_mut().write_message(Notice::problem("Trouble."));
    rig.settle();
    press(&mut rig, pad, &[East]);
    assert!(!rig.text().contains("Trouble.") && rig.text().contains("Skip"));
    press(&mut rig, pad, &[East]);
    assert!(!rig.text().contains("Skip"));
    press(&mut rig, pad, &[Select, South]);
    rig.assert_shows("Paused");
}

#[test]
fn a_rebound_button_leaves_its_old_action_and_is_remembered() {
    let (mut rig, pad) = playing("");
    press(&mut rig, pad, &[Start]);
    rig.press("Settings");
    crate::screens::pad_buttons::show(None, Dialog::close()).run(rig.app.world_mut());
    rig.settle();
    rig.press("End the turn");
    press(&mut rig, pad, &[DPadDown, South]);

    let mut rig = rig.reopen();
    let pad = rig.plug_in_pad();
    rig.play(rig.path("board.toml"));
    press(&mut rig, pad, &[DPadRight, South, North]);
    assert_eq!(rig.table().round(), 1);
    press(&mut rig, pad, &[LeftTrigger]);
    assert_eq!((rig.places(Side::Heroes), rig.table().round()), (vec![[1, 0]], 2));
    assert!(rig.get::<Preferences>().buttons["undo"].is_empty());
}

#[test]
fn a_pad_does_nothing_to_a_window_in_the_background() {
    let (mut rig, pad) = playing("");
    let mut windows = rig.app.world_mut().query::<&mut Window>();
    windows.single_mut(rig.app.world_mut()).unwrap().focused = false;
    press(&mut rig, pad, &[North]);
    assert_eq!(rig.table().round(), 1);
}
