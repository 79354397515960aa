//! The pseudo-language: English, accented and 40% longer.

use std::borrow::Cow;

const PLAIN: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED: &str = "áƀçďéƒĝĥíĵķĺḿñóṕɋŕšťúṽŵẋýžÁƁÇĎÉƑĜĤÍĴĶĹḾÑÓṔɊŔŠŤÚṼŴẊÝŽ";

/// Doubles two characters in five, so that words grow as well as sentences.
pub(super) fn transform(text: &str) -> Cow<'_, str> {
    let mut longer = String::new();
    let mut owed = 2;
    for character in text.chars() {
        owed += 2;
        let Some(accented) = PLAIN.find(character).and_then(|place| ACCENTED.chars().nth(place))
        else {
            longer.push(character);
            continue;
        };
        longer.push(accented);
        if owed >= 5 {
            owed -= 5;
            longer.extend(accented.to_lowercase());
        }
    }
    longer.into()
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_is_two_fifths_longer_and_has_no_plain_letter() {
        let longer = super::transform("Every wound heals, and more");
        assert_eq!(longer.chars().count(), 38);
        assert!(!longer.contains(|letter: char| letter.is_ascii_alphabetic()), "{longer}");
    }
}
