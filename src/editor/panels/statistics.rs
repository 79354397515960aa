//! The rows for a piece's numbers, which a kind and a single piece share.

use flagstone_rules::{Mission, Overrides, Stats};
use flagstone_text::{Phrase, phrase};

use super::form::Form;
use crate::ui::row::Row;

type Field = fn(&mut Overrides) -> &mut Option<u32>;

/// `set` is given the one statistic that has changed.
pub(in crate::editor) fn rows(
    form: &Form,
    stats: Stats,
    set: impl Fn(&mut Mission, Overrides) + Clone + Send + Sync + 'static,
) -> Vec<Row> {
    let set_steps = set.clone();
    let mut rows = vec![form.text(
        phrase!("steps"),
        &stats.steps.to_string(),
        phrase!("number-or-dice-like-2d6"),
        move |mission, text| {
            let mut change = Overrides::default();
            change.steps =
                Some(text.parse().map_err(|_| phrase!("is-neither-number-nor-dice", text))?);
            set_steps(mission, change);
            Ok(())
        },
    )];
    let numbers: [(Phrase, u32, u32, Field); 6] = [
        (phrase!("health"), stats.health, 1, |change| &mut change.health),
        (phrase!("attack"), stats.attack, 0, |change| &mut change.attack),
        (phrase!("defence"), stats.defence, 0, |change| &mut change.defence),
        (phrase!("range"), stats.range, 1, |change| &mut change.range),
        (phrase!("lookahead"), stats.lookahead, 1, |change| &mut change.lookahead),
        (phrase!("teleports"), stats.teleports, 0, |change| &mut change.teleports),
    ];
    for (label, value, least, field) in numbers {
        let set = set.clone();
        rows.push(form.number(label, value, least, move |mission, number| {
            let mut change = Overrides::default();
            *field(&mut change) = Some(number);
            set(mission, change);
        }));
    }
    rows
}

/// What a piece must override to have `wanted` in place of its kind's `base`.
pub(super) fn difference(base: Stats, wanted: Stats) -> Overrides {
    let differing = |base: u32, wanted: u32| (base != wanted).then_some(wanted);
    let mut overrides = Overrides::default();
    overrides.steps = (base.steps != wanted.steps).then_some(wanted.steps);
    overrides.health = differing(base.health, wanted.health);
    overrides.attack = differing(base.attack, wanted.attack);
    overrides.defence = differing(base.defence, wanted.defence);
    overrides.range = differing(base.range, wanted.range);
    overrides.lookahead = differing(base.lookahead, wanted.lookahead);
    overrides.teleports = differing(base.teleports, wanted.teleports);
    overrides
}
