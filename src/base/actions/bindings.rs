//! Which keys and gamepad buttons do what: the defaults, with the player's own over them.
//!
//! Positions outrank letters. Where a layout puts a bound letter on a key that pans, as the French
//! does with Z, that key pans, and with Shift it does what the letter does.

use std::collections::BTreeMap;

use bevy::{platform::collections::HashMap, prelude::*};
use flagstone_files::Settings;
use flagstone_text::{Phrase, phrase};

use super::{
    chord::{Chord, KeyName},
    table::{ACTIONS, Action, actions_on},
};
use crate::base::{
    input::{
        device::Device,
        keyboard::{KeyPress, Modifiers},
        pad::BUTTONS,
    },
    preferences::Preferences,
    problem::Problem,
    screen::Screen,
    stage::Stage,
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Bindings>();
    app.add_systems(
        Update,
        follow_settings.run_if(resource_changed::<Preferences>).in_set(Stage::Input),
    );
    app.add_systems(
        Update,
        follow_device.run_if(resource_changed::<Device>).in_set(Stage::Actions),
    );
}

#[derive(Resource, Default)]
pub(crate) struct Bindings {
    rebound: HashMap<Action, Vec<Chord>>,
    /// What the key in each position was seen to type. No system tells us the layout beforehand.
    layout: HashMap<char, char>,
    /// By their names in `BUTTONS`.
    rebound_buttons: HashMap<Action, Vec<&'static str>>,
    device: Device,
}

impl Bindings {
    /// The one action that `press` stands for on `screen`.
    pub(super) fn action_for(&self, press: &KeyPress, screen: Screen) -> Option<Action> {
        let (position, meaning) = (KeyName::by_position(press), KeyName::by_meaning(press));
        let (held, unshifted) = (press.modifiers, Modifiers { shift: false, ..press.modifiers });
        let bound = |key: Option<KeyName>, modifiers| {
            let chord = Chord { modifiers, key: key? };
            let actions = actions_on(screen).map(|entry| entry.action);
            // A later release may give a new action a key that the player has already chosen.
            actions
                .filter(|&action| self.chords(action).contains(&chord))
                .min_by_key(|&action| !self.is_rebound(action))
        };
        if let Some(action) = bound(position, held).or_else(|| bound(meaning, held)) {
            return Some(action);
        }
        let is_displaced = bound(position, unshifted).is_some();
        if is_displaced || meaning.is_some_and(KeyName::is_a_sign) {
            return bound(meaning, unshifted);
        }
        None
    }

    pub(super) fn learn_layout(&mut self, press: &KeyPress) {
        if let Some(KeyName::At(position)) = KeyName::by_position(press)
            && let Some(KeyName::Typing(character)) = KeyName::by_meaning(press)
            && !press.modifiers.shift
        {
            self.layout.insert(position, character);
        }
    }

    pub(super) fn action_for_button(
        &self,
        button: GamepadButton,
        screen: Screen,
    ) -> Option<Action> {
        let (name, _) = BUTTONS.iter().find(|(_, other)| *other == button)?;
        actions_on(screen)
            .find(|entry| self.buttons(entry.action).contains(name))
            .map(|entry| entry.action)
    }

    pub(crate) fn buttons(&self, action: Action) -> Vec<&'static str> {
        match self.rebound_buttons.get(&action) {
            Some(buttons) => buttons.clone(),
            None => action.entry().default_button.split_whitespace().collect(),
        }
    }

    pub(crate) fn device(&self) -> Device {
        self.device
    }

    /// What to press for `action` on the device in use.
    pub(crate) fn labels(&self, action: Action) -> Vec<Phrase> {
        match self.device {
            Device::MouseAndKeys => self.key_labels(action),
            Device::Gamepad => self.buttons(action).into_iter().map(Phrase::authored).collect(),
            Device::Touch => Vec::new(),
        }
    }

    /// What to press for `action` on this keyboard, the handiest first.
    pub(crate) fn key_labels(&self, action: Action) -> Vec<Phrase> {
        let (mut labels, mut awkward) = (Vec::new(), Vec::new());
        for mut chord in self.chords(action) {
            if self.rivals(action).any(|(_, rival)| self.displaces(rival, chord)) {
                chord.modifiers.shift = true;
                awkward.push(chord.label());
            } else {
                labels.push(self.as_typed(chord).label());
            }
        }
        labels.extend(awkward);
        labels
    }

    /// For a sentence that names the key.
    pub(crate) fn label(&self, action: Action) -> Phrase {
        if let Some(label) = self.labels(action).into_iter().next() {
            return label;
        }
        match (self.device, action.entry().button) {
            (Device::MouseAndKeys, _) => phrase!("no-key-note"),
            (Device::Touch, _) if action == Action::Choose => phrase!("a-tap"),
            (Device::Touch, Some(word)) => word.into(),
            (Device::Gamepad, _) if action == Action::All => phrase!("no-button-note"),
            _ => phrase!(
                "action-under-key",
                action = action.entry().name,
                key = self.label(Action::All)
            ),
        }
    }

    /// Another action of the same screen to which the player has given one of this one's keys.
    pub(crate) fn clash(&self, action: Action) -> Option<Action> {
        let own: Vec<_> =
            self.chords(action).into_iter().map(|chord| self.as_typed(chord)).collect();
        for (rival, chord) in self.rivals(action) {
            let is_chosen = self.is_rebound(action) || self.is_rebound(rival);
            if is_chosen && own.contains(&self.as_typed(chord)) {
                return Some(rival);
            }
        }
        None
    }

    /// Another action of the same screen that has `chord`.
    pub(crate) fn holder_of(&self, chord: Chord, action: Action) -> Option<Action> {
        let mut rivals = self.rivals(action);
        rivals
            .find(|&(_, other)| self.as_typed(other) == self.as_typed(chord))
            .map(|(rival, _)| rival)
    }

    /// The keys that `holder` is left with when it gives `chord` to `action`, and takes that one's.
    pub(crate) fn keys_after_swap(
        &self,
        holder: Action,
        chord: Chord,
        action: Action,
    ) -> Vec<String> {
        let mut chords = [self.chords(holder), self.chords(action)].concat();
        chords.retain(|&other| self.as_typed(other) != self.as_typed(chord));
        chords.iter().map(Chord::to_string).collect()
    }

    pub(crate) fn is_rebound(&self, action: Action) -> bool {
        self.rebound.contains_key(&action)
    }

    /// Takes the player's keys, and says what is wrong with any that it leaves out.
    pub(crate) fn read(&mut self, settings: &Settings) -> Vec<Phrase> {
        let mut faults = Vec::new();
        self.rebound = read_rebound(&settings.keys, str::parse, &mut faults);
        self.rebound_buttons = read_rebound(&settings.buttons, button_named, &mut faults);
        faults
    }

    fn chords(&self, action: Action) -> Vec<Chord> {
        match self.rebound.get(&action) {
            Some(chords) => chords.clone(),
            None => action.entry().default_keys.split(' ').flat_map(str::parse).collect(),
        }
    }

    /// The keys of every other action that shares a screen with this one.
    fn rivals(&self, action: Action) -> impl Iterator<Item = (Action, Chord)> {
        let mut rivals = Vec::new();
        for other in action.neighbours() {
            rivals.extend(self.chords(other).into_iter().map(|chord| (other, chord)));
        }
        rivals.into_iter()
    }

    fn displaces(&self, rival: Chord, chord: Chord) -> bool {
        rival != chord && self.as_typed(rival) == chord
    }

    fn as_typed(&self, chord: Chord) -> Chord {
        let KeyName::At(position) = chord.key else { return chord };
        let character = self.layout.get(&position).copied().unwrap_or(position);
        Chord { key: KeyName::Typing(character), ..chord }
    }
}

/// Each action's keys or buttons, from their names in the settings. An action with a name that cannot be
/// read keeps its default, and adds a line to `faults`.
fn read_rebound<T>(
    names_by_id: &BTreeMap<String, Vec<String>>,
    read: fn(&str) -> Result<T, Phrase>,
    faults: &mut Vec<Phrase>,
) -> HashMap<Action, Vec<T>> {
    let mut rebound = HashMap::new();
    // An id that is not known may be a later release's, so it is no fault.
    for entry in ACTIONS {
        let Some(names) = names_by_id.get(entry.id) else { continue };
        match names.iter().map(|name| read(name)).collect() {
            Ok(inputs) => _ = rebound.insert(entry.action, inputs),
            Err(cause) => faults.push(phrase!("in-the-settings-for", action = entry.id, cause)),
        }
    }
    rebound
}

fn button_named(text: &str) -> Result<&'static str, Phrase> {
    let name = BUTTONS.iter().map(|&(name, _)| name).find(|name| name.eq_ignore_ascii_case(text));
    name.ok_or_else(|| phrase!("is-not-gamepads-button-such", text))
}

fn follow_device(device: Res<Device>, mut bindings: ResMut<Bindings>) {
    bindings.device = *device;
}

fn follow_settings(
    preferences: Res<Preferences>,
    mut bindings: ResMut<Bindings>,
    mut problems: MessageWriter<Problem>,
) {
    let faults = bindings.read(&preferences);
    if preferences.is_added() {
        problems.write_batch(faults.into_iter().map(Problem));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_is_in_order_and_its_keys_are_valid_and_distinct() {
        let mut bindings = Bindings::default();
        for (index, entry) in ACTIONS.iter().enumerate() {
            assert_eq!(entry.action as usize, index);
            let chords = bindings.chords(entry.action);
            let spelt: Vec<_> = chords.iter().map(Chord::to_string).collect();
            assert_eq!(spelt.join(" "), entry.default_keys);
            bindings.rebound.insert(entry.action, chords);
            assert_eq!(bindings.clash(entry.action), None, "{}", entry.id);
            for button in bindings.buttons(entry.action) {
                assert_eq!(button_named(button), Ok(button));
                let mut others = entry.action.neighbours();
                assert!(others.all(|other| !bindings.buttons(other).contains(&button)), "{button}");
            }
        }
    }
}
