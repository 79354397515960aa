//! The rows of a door, an item and a piece of furniture.

use flagstone_rules::{Door, FurnitureKind, ItemKind, Lock, Loot, Mission, Side};
use flagstone_text::{MessageId, Phrase, phrase};

use crate::{
    editor::{
        panels::form::{Form, piece_options},
        tools::tool::{Tool, item_kinds},
    },
    ui::{row::Row, theme},
};

const NAME_HELP: MessageId = MessageId::new("keys-and-levers-work-doors");

fn name_of(lock: Option<&Lock>) -> &str {
    match lock {
        Some(Lock::Key(name) | Lock::Lever(name)) => name,
        _ => "iron",
    }
}

fn valid_name(text: &str) -> Result<String, Phrase> {
    if text.is_empty() { Err(phrase!("lock-needs-name")) } else { Ok(text.to_lowercase()) }
}

pub(super) fn door(form: &Form, index: usize, mission: &Mission) -> Option<Vec<Row>> {
    let door = mission.doors.get(index)?;
    let change = move |mission: &mut Mission, change: &dyn Fn(&mut Door)| {
        if let Some(door) = mission.doors.get_mut(index) {
            change(door);
        }
    };
    let (name, between) = (name_of(door.lock.as_ref()), door.between);
    let locks = vec![
        (phrase!("none"), None),
        (phrase!("key"), Some(Lock::Key(name.to_owned()))),
        (phrase!("lever"), Some(Lock::Lever(name.to_owned()))),
    ];
    let mut rows = vec![
        Row::Text(
            phrase!("door-between-a-and-b", a = door.between[0], b = door.between[1]),
            theme::GOLD,
        ),
        form.switch(phrase!("door-is-open"), door.open, move |mission, is_on| {
            change(mission, &|door| door.open = is_on)
        }),
        form.switch(phrase!("broken"), door.broken, move |mission, is_on| {
            change(mission, &|door| door.broken = is_on)
        }),
        form.switch(phrase!("secret-wall-until"), door.secret, move |mission, is_on| {
            change(mission, &|door| door.secret = is_on);
            let [a, b] = between;
            if is_on && !mission.board.has_wall(a, b) {
                mission.board.set_wall(a, b, true);
            }
        }),
        form.choice(phrase!("lock"), &door.lock, locks, move |mission, lock| {
            change(mission, &|door| door.lock.clone_from(&lock))
        }),
    ];
    if door.lock.is_some() {
        rows.push(form.text(phrase!("lock-name"), name, NAME_HELP.into(), move |mission, text| {
            let new = valid_name(text)?;
            change(mission, &|door| {
                if let Some(Lock::Key(name) | Lock::Lever(name)) = &mut door.lock {
                    name.clone_from(&new);
                }
            });
            Ok(())
        }));
    }
    Some(rows)
}

pub(super) fn item(form: &Form, index: usize, mission: &Mission) -> Option<Vec<Row>> {
    let item = mission.items.get(index)?;
    let lock = item.kind.opens();
    let name = name_of(lock.as_ref());
    let kinds = item_kinds(name).into_iter().map(|kind| (Tool::Item(kind.clone()).label(), kind));
    let mut rows = vec![
        Row::Text(phrase!("item-at", at = item.at), theme::GOLD),
        form.choice(phrase!("kind"), &item.kind, kinds.collect(), move |mission, kind| {
            if let Some(item) = mission.items.get_mut(index) {
                item.kind = kind;
            }
        }),
    ];
    rows.push(form.text(
        phrase!("label"),
        &item.label,
        phrase!("what-player-calls-it"),
        move |mission, text| {
            if let Some(item) = mission.items.get_mut(index) {
                text.clone_into(&mut item.label);
            }
            Ok(())
        },
    ));
    let enemies = piece_options(mission).into_iter().filter(|(_, id)| id.side() == Side::Enemies);
    let bearers =
        [(phrase!("nobody"), None)].into_iter().chain(enemies.map(|(name, id)| (name, Some(id))));
    rows.push(form.choice(
        phrase!("carried-by"),
        &item.carried_by,
        bearers.collect(),
        move |mission, enemy| {
            if let Some(item) = mission.items.get_mut(index) {
                item.carried_by = enemy;
            }
        },
    ));
    if lock.is_some() {
        rows.push(form.text(phrase!("lock-name"), name, NAME_HELP.into(), move |mission, text| {
            let kind = mission.items.get_mut(index).map(|item| &mut item.kind);
            if let Some(
                ItemKind::Lever(name)
                | ItemKind::Loose(Loot::Key(name))
                | ItemKind::Chest(Loot::Key(name)),
            ) = kind
            {
                *name = valid_name(text)?;
            }
            Ok(())
        }));
    }
    Some(rows)
}

pub(super) fn furniture(form: &Form, index: usize, mission: &Mission) -> Option<Vec<Row>> {
    let furniture = mission.furniture.get(index)?;
    let kinds = FurnitureKind::ALL.iter().map(|&kind| (Tool::Furniture(kind).label(), kind));
    Some(vec![
        Row::Text(phrase!("furniture-at", at = furniture.at), theme::GOLD),
        form.choice(phrase!("kind"), &furniture.kind, kinds.collect(), move |mission, kind| {
            if let Some(furniture) = mission.furniture.get_mut(index) {
                furniture.kind = kind;
            }
        }),
    ])
}
