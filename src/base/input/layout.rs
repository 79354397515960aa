//! Where keys are on a US keyboard, which is how positions are named.

use bevy::{input::keyboard::Key, prelude::*};

const US_KEYS: [(KeyCode, char); 47] = {
    use KeyCode::*;
    [
        (KeyA, 'a'),
        (KeyB, 'b'),
        (KeyC, 'c'),
        (KeyD, 'd'),
        (KeyE, 'e'),
        (KeyF, 'f'),
        (KeyG, 'g'),
        (KeyH, 'h'),
        (KeyI, 'i'),
        (KeyJ, 'j'),
        (KeyK, 'k'),
        (KeyL, 'l'),
        (KeyM, 'm'),
        (KeyN, 'n'),
        (KeyO, 'o'),
        (KeyP, 'p'),
        (KeyQ, 'q'),
        (KeyR, 'r'),
        (KeyS, 's'),
        (KeyT, 't'),
        (KeyU, 'u'),
        (KeyV, 'v'),
        (KeyW, 'w'),
        (KeyX, 'x'),
        (KeyY, 'y'),
        (KeyZ, 'z'),
        (Digit0, '0'),
        (Digit1, '1'),
        (Digit2, '2'),
        (Digit3, '3'),
        (Digit4, '4'),
        (Digit5, '5'),
        (Digit6, '6'),
        (Digit7, '7'),
        (Digit8, '8'),
        (Digit9, '9'),
        (Backquote, '`'),
        (Minus, '-'),
        (Equal, '='),
        (BracketLeft, '['),
        (BracketRight, ']'),
        (Backslash, '\\'),
        (Semicolon, ';'),
        (Quote, '\''),
        (Comma, ','),
        (Period, '.'),
        (Slash, '/'),
    ]
};

/// What the key in this position types on a US keyboard.
pub(crate) fn us_character(code: KeyCode) -> Option<char> {
    US_KEYS.iter().find(|(key, _)| *key == code).map(|&(_, character)| character)
}

pub(crate) fn is_us_character(character: char) -> bool {
    US_KEYS.iter().any(|&(_, other)| other == character)
}

/// A key of another script stands for the Latin letter that is printed beside it.
pub(super) fn in_latin(key: Key, code: KeyCode) -> Key {
    // Latin with its accents, and punctuation and currency signs.
    let is_latin =
        |c: char| matches!(c, '\0'..='\u{2FF}' | '\u{1E00}'..='\u{1EFF}' | '\u{2000}'..='\u{20CF}');
    if let Key::Character(text) = &key
        && !text.chars().all(is_latin)
        && let Some(character) = us_character(code)
    {
        return Key::Character(character.to_string().into());
    }
    key
}
