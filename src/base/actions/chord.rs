//! A key with its modifiers, and how the settings file spells one: `Ctrl-Shift-S`, `F1`, `@W`.

use std::{fmt, str::FromStr};

use bevy::input::keyboard::Key;
use flagstone_text::{Phrase, Separator, phrase};

use super::table::Action;
use crate::{
    base::input::{
        keyboard::{KeyPress, Modifiers},
        layout::{is_us_character, us_character},
    },
    platform::system,
};

const NAMED_KEYS: &[(&str, Key)] = &[
    ("Space", Key::Space),
    ("Enter", Key::Enter),
    ("Tab", Key::Tab),
    ("Backspace", Key::Backspace),
    ("Delete", Key::Delete),
    ("Insert", Key::Insert),
    ("Home", Key::Home),
    ("End", Key::End),
    ("PageUp", Key::PageUp),
    ("PageDown", Key::PageDown),
    ("Esc", Key::Escape),
    ("Up", Key::ArrowUp),
    ("Left", Key::ArrowLeft),
    ("Down", Key::ArrowDown),
    ("Right", Key::ArrowRight),
    ("F1", Key::F1),
    ("F2", Key::F2),
    ("F3", Key::F3),
    ("F4", Key::F4),
    ("F5", Key::F5),
    ("F6", Key::F6),
    ("F7", Key::F7),
    ("F8", Key::F8),
    ("F9", Key::F9),
    ("F10", Key::F10),
    ("F11", Key::F11),
    ("F12", Key::F12),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum KeyName {
    /// Whichever key types this character, in lower case.
    Typing(char),
    /// The key that is where this character is on a US keyboard.
    At(char),
    Named(&'static str),
}

impl KeyName {
    pub(super) fn by_meaning(press: &KeyPress) -> Option<Self> {
        if let Key::Character(text) = &press.key {
            return text.to_lowercase().chars().next().map(Self::Typing);
        }
        NAMED_KEYS.iter().find(|(_, key)| *key == press.key).map(|&(name, _)| Self::Named(name))
    }

    /// Shift is how a sign such as `+` is typed, and on some keyboards a digit, so it is no part of
    /// their chords.
    pub(super) fn is_a_sign(self) -> bool {
        matches!(self, Self::Typing(sign) if !sign.is_alphabetic())
    }

    pub(super) fn by_position(press: &KeyPress) -> Option<Self> {
        us_character(press.code).map(Self::At)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Chord {
    pub(super) modifiers: Modifiers,
    pub(super) key: KeyName,
}

impl Chord {
    /// The chord that binds `press` to `action`, if the key is one that can be bound.
    pub(crate) fn for_binding(press: &KeyPress, action: Action) -> Option<Self> {
        let key = match KeyName::by_position(press) {
            Some(position) if action.goes_by_position() => position,
            _ => KeyName::by_meaning(press)?,
        };
        let mut modifiers = press.modifiers;
        if key.is_a_sign() {
            modifiers.shift = false;
        }
        Some(Self { modifiers, key })
    }

    /// As a player reads it.
    pub(super) fn label(self) -> Phrase {
        let key = match self.key {
            KeyName::Named("Up") => KeyName::Named("↑"),
            KeyName::Named("Left") => KeyName::Named("←"),
            KeyName::Named("Down") => KeyName::Named("↓"),
            KeyName::Named("Right") => KeyName::Named("→"),
            other => other,
        };
        let mut names = Vec::new();
        for name in self.modifier_names() {
            names.push(Phrase::authored(if name == "Ctrl" && system::is_apple() {
                "Cmd"
            } else {
                name
            }));
        }
        names.push(Phrase::authored(Self { key, modifiers: Modifiers::default() }.to_string()));
        Phrase::list(names, Separator::Hyphen)
    }

    fn modifier_names(self) -> impl Iterator<Item = &'static str> {
        let Modifiers { ctrl, shift, alt, logo } = self.modifiers;
        let all = [(ctrl, "Ctrl"), (alt, "Alt"), (logo, "Super"), (shift, "Shift")];
        all.into_iter().filter(|&(is_held, _)| is_held).map(|(_, name)| name)
    }
}

impl fmt::Display for Chord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for name in self.modifier_names() {
            write!(f, "{name}-")?;
        }
        match self.key {
            KeyName::Typing(character) => write!(f, "{}", character.to_ascii_uppercase()),
            KeyName::At(character) => write!(f, "@{}", character.to_ascii_uppercase()),
            KeyName::Named(name) => f.write_str(name),
        }
    }
}

impl FromStr for Chord {
    type Err = Phrase;

    fn from_str(text: &str) -> Result<Self, Phrase> {
        let lower_case = text.to_lowercase();
        let (mut rest, mut modifiers) = (lower_case.trim(), Modifiers::default());
        while let Some((modifier, after)) = rest.split_once('-') {
            match modifier {
                "ctrl" | "cmd" => modifiers.ctrl = true,
                "shift" => modifiers.shift = true,
                "alt" => modifiers.alt = true,
                "super" => modifiers.logo = true,
                _ => break,
            }
            rest = after;
        }
        let key = match rest.chars().collect::<Vec<_>>()[..] {
            [character] => KeyName::Typing(character),
            ['@', character] if is_us_character(character) => KeyName::At(character),
            _ => match NAMED_KEYS.iter().find(|(name, _)| name.eq_ignore_ascii_case(rest)) {
                Some(&(name, _)) => KeyName::Named(name),
                None => return Err(phrase!("is-not-key-such", text)),
            },
        };
        Ok(Self { modifiers, key })
    }
}
