//! The settings menu, and the keys that are shortcuts to it.

use std::ops::RangeInclusive;

use bevy::prelude::*;
use flagstone_files::Settings;

use crate::{
    base::{
        actions::{current::on_action, table::Action},
        preferences::Preferences,
        stage::Stage,
    },
    ui::{
        callback::Callback,
        dialog::Dialog,
        notice::Notice,
        row::{Choice, Row},
    },
};

pub(crate) fn plugin(app: &mut App) {
    let shortcuts = (
        toggle_full_screen.run_if(on_action(Action::FullScreen)),
        toggle_sound.run_if(on_action(Action::Mute)),
    );
    app.add_systems(Update, shortcuts.in_set(Stage::Decide));
}

fn toggle_full_screen(mut preferences: ResMut<Preferences>) {
    preferences.full_screen ^= true;
}

fn toggle_sound(mut preferences: ResMut<Preferences>, mut notices: MessageWriter<Notice>) {
    preferences.muted ^= true;
    notices.write(Notice::brief(if preferences.muted { "Sound off" } else { "Sound on" }));
}

pub(super) fn show(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let settings = || Settings::clone(world.resource::<Preferences>());
        let set = |changed: Settings| {
            Callback::update(move |preferences: &mut Preferences| **preferences = changed.clone())
                .then(show(back.clone()))
        };
        let number = |label: &str,
                      field: fn(&mut Settings) -> &mut u32,
                      limits: RangeInclusive<u32>,
                      step: i32| {
            let nudge = |label, by| {
                let mut changed = settings();
                *field(&mut changed) = field(&mut changed)
                    .saturating_add_signed(by)
                    .clamp(*limits.start(), *limits.end());
                Choice::new(label, set(changed))
            };
            Row::Setting(
                label.to_owned(),
                format!("{}%", field(&mut settings())),
                vec![nudge("−", -step), nudge("+", step)],
            )
        };
        let switch = |label: &str, field: fn(&mut Settings) -> &mut bool| {
            let mut changed = settings();
            let is_on = *field(&mut changed);
            *field(&mut changed) = !is_on;
            Row::Setting(
                label.to_owned(),
                String::new(),
                vec![Choice::new(if is_on { "On" } else { "Off" }, set(changed)).on(is_on)],
            )
        };
        Dialog::new([
            Row::Title("Settings".to_owned()),
            number(
                "Animation speed",
                |settings| &mut settings.animation_speed,
                Settings::ANIMATION_SPEED,
                25,
            ),
            number("Interface size", |settings| &mut settings.ui_scale, Settings::UI_SCALE, 10),
            switch("Full screen (F11)", |settings| &mut settings.full_screen),
            switch("Colour-blind palette", |settings| &mut settings.colour_blind),
            number("Volume", |settings| &mut settings.volume, Settings::VOLUME, 10),
            switch("Mute (M)", |settings| &mut settings.muted),
        ])
        .with((!cfg!(feature = "sound")).then(|| Row::note("This copy was built without sound.")))
        .back(back.clone())
    })
}
