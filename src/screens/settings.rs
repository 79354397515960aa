//! The settings menu, and the keys that are shortcuts to it.

use std::ops::RangeInclusive;

use bevy::prelude::*;
use flagstone_files::Settings;
use flagstone_text::{Phrase, phrase};

use super::languages;
use super::{keys, pad_buttons};
use crate::{
    base::{
        actions::{current::on_action, table::Action},
        preferences::Preferences,
        stage::Stage,
    },
    platform::system,
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Percentage, Row, SliderControl},
    },
};

pub(crate) fn plugin(app: &mut App) {
    let shortcuts = (
        toggle_full_screen.run_if(on_action(Action::FullScreen)),
        toggle_sound.run_if(on_action(Action::Mute)),
    );
    app.add_systems(Update, shortcuts.in_set(Stage::Decide));
    app.add_systems(Update, follow_full_screen.in_set(Stage::Settle));
}

/// A browser can leave full screen while the menu is open.
fn follow_full_screen(
    mut commands: Commands,
    preferences: Res<Preferences>,
    dialog: Option<Res<Dialog>>,
    mut was_full_screen: Local<bool>,
) {
    if preferences.full_screen != *was_full_screen {
        *was_full_screen = preferences.full_screen;
        if let Some(refresh) = dialog.and_then(|dialog| dialog.refresh.clone()) {
            commands.queue(refresh);
        }
    }
}

fn toggle_full_screen(mut preferences: ResMut<Preferences>, mut notices: MessageWriter<Notice>) {
    if system::has_full_screen() {
        preferences.full_screen ^= true;
    } else {
        notices.write(Notice::brief(phrase!("this-browser-has-no-full")));
    }
}

fn toggle_sound(mut preferences: ResMut<Preferences>, mut notices: MessageWriter<Notice>) {
    preferences.muted ^= true;
    notices.write(Notice::brief(if preferences.muted {
        phrase!("sound-off")
    } else {
        phrase!("sound-on")
    }));
}

pub(super) fn show(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (settings, here) = (world.resource::<Preferences>(), show(back.clone()));
        let switch = |label: Phrase, is_on, toggle: fn(&mut Settings)| {
            let toggle = Callback::update(move |preferences: &mut Preferences| toggle(preferences));
            Row::Switch(Choice::new(label, toggle.then(here.clone())).on(is_on))
        };
        let mut rows = vec![
            Row::title(phrase!("settings")),
            languages::row(here.clone()),
            slider(
                phrase!("animation-speed"),
                settings.animation_speed,
                Settings::ANIMATION_SPEED,
                25,
                |world, value| world.resource_mut::<Preferences>().animation_speed = value,
            ),
            slider(
                phrase!("interface-size"),
                settings.ui_scale,
                Settings::UI_SCALE,
                10,
                |world, value| world.resource_mut::<Preferences>().ui_scale = value,
            ),
            slider(phrase!("volume"), settings.volume, Settings::VOLUME, 5, |world, value| {
                world.resource_mut::<Preferences>().volume = value
            }),
            slider(
                phrase!("music-and-ambience"),
                settings.music_volume,
                Settings::VOLUME,
                5,
                |world, value| world.resource_mut::<Preferences>().music_volume = value,
            ),
            switch(phrase!("mute"), settings.muted, |settings| settings.muted ^= true),
        ];
        if system::has_full_screen() {
            rows.push(switch(phrase!("full-screen"), settings.full_screen, |settings| {
                settings.full_screen ^= true
            }));
        }
        rows.extend([
            switch(phrase!("colour-blind-palette"), settings.colour_blind, |settings| {
                settings.colour_blind ^= true
            }),
            switch(phrase!("reduced-motion"), settings.reduced_motion, |settings| {
                settings.reduced_motion ^= true
            }),
            switch(phrase!("scrolling-pans-and-zooms"), settings.scroll_pans, |settings| {
                settings.scroll_pans ^= true
            }),
            Row::Buttons(vec![
                Choice::new(phrase!("keys-menu"), keys::show(None, here.clone())),
                Choice::new(phrase!("gamepad-menu"), pad_buttons::show(None, here.clone()))
                    .enabled(cfg!(feature = "gamepad")),
            ]),
        ]);
        if !cfg!(feature = "sound") {
            rows.push(Row::note(phrase!("this-copy-was-built-without")));
        }
        let mut dialog = Dialog::new(rows).back(back.clone());
        dialog.refresh = Some(here);
        dialog
    })
}

fn slider(
    label: Phrase,
    value: u32,
    limits: RangeInclusive<u32>,
    step: u32,
    set: fn(&mut World, u32),
) -> Row {
    Row::Slider(SliderControl { scale: Percentage { label, value, limits, step }, set })
}
