//! The rows of a moment, a condition or an effect, made from what it says of itself.

use crate::editor::panels::form::indented;
use std::sync::Arc;

use flagstone_files::words::GROUNDS;
use flagstone_rules::{Mission, Pos, ScenePart, Slot, Target};
use flagstone_text::{Phrase, ToPhrase, phrase};

use super::form::{Form, options, piece_options};
use crate::{
    editor::tools::wiring::{Clicked, Pick, Wiring},
    ui::{
        callback::Callback,
        row::{Choice, Row},
    },
};

/// Finds a part in a mission, unless it has gone.
pub(super) trait Place<T>:
    Fn(&mut Mission) -> Option<&mut T> + Copy + Send + Sync + 'static
{
}

impl<T, F: Fn(&mut Mission) -> Option<&mut T> + Copy + Send + Sync + 'static> Place<T> for F {}

pub(super) fn label_of(part: &impl ScenePart) -> Phrase {
    Phrase::authored(part.clone().row().label)
}

/// One of every kind that `mission` has the things for, each with values that fit it.
pub(super) fn fresh<T: ScenePart>(mission: &Mission) -> Vec<(Phrase, T)> {
    let mut parts = T::blanks();
    parts.retain_mut(|part| {
        part.row().slots.into_iter().all(|(_, slot)| fill(slot, mission).is_some())
    });
    parts.into_iter().map(|part| (label_of(&part), part)).collect()
}

fn fill(slot: Slot<'_>, mission: &Mission) -> Option<()> {
    let start = mission.heroes.first().map(|hero| hero.at);
    match slot {
        Slot::Count(count) => *count = 1,
        Slot::Tile(tile) => *tile = start?,
        Slot::Item(tile) => *tile = mission.items.first()?.at,
        Slot::Door(door) => *door = mission.doors.first()?.between,
        Slot::Room(room) => *room = mission.board.tile(start?).room()?,
        Slot::Flag(name) => "done".clone_into(name),
        Slot::Carried(name) => "iron".clone_into(name),
        _ => {}
    }
    Some(())
}

/// A row for each of its values.
pub(super) fn rows<T: ScenePart>(
    form: &Form,
    mission: &Mission,
    part: &T,
    place: impl Place<T>,
) -> Vec<Row> {
    let mut rows = Vec::new();
    for (index, (key, slot)) in part.clone().row().slots.into_iter().enumerate() {
        let change = move |mission: &mut Mission, change: &dyn Fn(Slot<'_>)| {
            let slot = place(mission).and_then(|part| part.row().slots.into_iter().nth(index));
            slot.into_iter().for_each(|(_, slot)| change(slot));
        };
        rows.extend(slot_row(form, mission, (index > 0).then_some(key), slot, change));
    }
    rows
}

/// Changes one value of a part.
trait Change: Fn(&mut Mission, &dyn Fn(Slot<'_>)) + Copy + Send + Sync + 'static {}

impl<F: Fn(&mut Mission, &dyn Fn(Slot<'_>)) + Copy + Send + Sync + 'static> Change for F {}

/// A setter for the sorts of slot that `$slot` matches, which binds `$value`.
macro_rules! setter {
    ($change:ident, $slot:pat => $value:ident) => {
        move |mission: &mut Mission, new| {
            $change(mission, &|slot| {
                if let $slot = slot {
                    $value.clone_from(&new);
                }
            })
        }
    };
}

fn slot_row(
    form: &Form,
    mission: &Mission,
    key: Option<&str>,
    slot: Slot<'_>,
    change: impl Change,
) -> Option<Row> {
    let label = |noun| indented(key.map_or(noun, Phrase::authored));
    Some(match slot {
        Slot::Count(count) => form.number(
            label(phrase!("slot-number")),
            *count,
            0,
            setter!(change, Slot::Count(it) => it),
        ),
        Slot::Piece(piece) => form.choice(
            label(phrase!("slot-piece")),
            piece,
            piece_options(mission),
            setter!(change, Slot::Piece(it) => it),
        ),
        Slot::Target(target) => form.choice(
            label(phrase!("slot-whom")),
            target,
            targets(mission),
            setter!(change, Slot::Target(it) => it),
        ),
        Slot::Hazard(hazard) => form.choice(
            label(phrase!("slot-ground")),
            hazard,
            options(GROUNDS),
            setter!(change, Slot::Hazard(it) => it),
        ),
        Slot::Flag(flag) => {
            let set = setter!(change, Slot::Flag(it) => it);
            let help = phrase!("any-word-scenes-set-flags");
            form.name(label(phrase!("slot-flag")), flag, help, move |mission, flag| {
                set(mission, flag.to_lowercase())
            })
        }
        Slot::Carried(name) => {
            let help = phrase!("keys-name-items-label");
            form.name(
                label(phrase!("slot-item")),
                name,
                help,
                setter!(change, Slot::Carried(it) => it),
            )
        }
        Slot::Tile(tile) => pick_row(
            label(phrase!("slot-tile")),
            tile.to_phrase(),
            phrase!("click-a-floor-tile"),
            floor,
            setter!(change, Slot::Tile(it) => it),
        ),
        Slot::Item(tile) => pick_row(
            label(phrase!("slot-item")),
            tile.to_phrase(),
            phrase!("click-an-item"),
            item,
            setter!(change, Slot::Item(it) => it),
        ),
        Slot::Door([a, b]) => {
            let set = setter!(change, Slot::Door(it) => it);
            pick_row(
                label(phrase!("slot-door")),
                phrase!("door-sides", a = *a, b = *b),
                phrase!("click-a-door"),
                |_, clicked| clicked.door,
                set,
            )
        }
        Slot::Room(room) => {
            let find =
                |mission: &Mission, clicked: Clicked| mission.board.tile(clicked.tile).room();
            pick_row(
                label(phrase!("slot-room")),
                room.symbol().to_phrase(),
                phrase!("click-the-rooms-floor"),
                find,
                setter!(change, Slot::Room(it) => it),
            )
        }
        _ => return None,
    })
}

fn targets(mission: &Mission) -> Vec<(Phrase, Target)> {
    let groups = [
        (phrase!("who-sets-it-off"), Target::Actor),
        (phrase!("every-hero"), Target::Heroes),
        (phrase!("every-enemy-in-sight"), Target::Enemies),
    ];
    let pieces = piece_options(mission).into_iter().map(|(name, id)| (name, Target::Piece(id)));
    groups.into_iter().chain(pieces).collect()
}

fn floor(mission: &Mission, clicked: Clicked) -> Option<Pos> {
    Some(clicked.tile).filter(|&tile| mission.board.is_floor(tile))
}

fn item(mission: &Mission, clicked: Clicked) -> Option<Pos> {
    Some(clicked.tile).filter(|&tile| mission.items.iter().any(|item| item.at == tile))
}

/// A value that is chosen by a click on the board.
fn pick_row<T: 'static>(
    label: Phrase,
    shown: Phrase,
    prompt: Phrase,
    find: fn(&Mission, Clicked) -> Option<T>,
    set: impl Fn(&mut Mission, T) + Send + Sync + 'static,
) -> Row {
    let advice = prompt.clone();
    let apply = Arc::new(move |mission: &mut Mission, clicked| {
        let found = find(mission, clicked).ok_or(advice.clone())?;
        set(mission, found);
        Ok(())
    });
    let pick = Pick { prompt, apply };
    let begin = Callback::update(move |wiring: &mut Wiring| wiring.pick = Some(pick.clone()));
    Row::Field(label, shown, vec![Choice::new(phrase!("pick-on-board"), begin)])
}
