//! From TOML to scenes. Moments, conditions and effects are read by their rows.

use flagstone_rules::{Moment, Scene, ScenePart, Slot, Target};
use flagstone_text::{Cause, cause};

use super::{
    fields::{Field, Fields, read_name, read_piece_name},
    objective::read_objective,
    read_scenery::read_room,
    words::{GROUNDS, TARGETS},
};
use crate::io::error::FileError;

const SCENE_KEYS: [&str; 11] = [
    "who",
    "says",
    "every_time",
    "if",
    "do",
    "opens",
    "shuts",
    "objective",
    "countdown",
    "wins",
    "loses",
];

pub(super) fn read_scene(field: Field<'_>) -> Result<Scene, FileError> {
    let fields = field.table(&[&keys_of::<Moment>()[..], &SCENE_KEYS].concat())?;
    let mut scene = Scene::new(read_part(field, fields, &cause!("a-scene", "a scene"))?);
    if let Some(tiles) = fields.get("steps_on") {
        scene.tiles = tiles.tiles()?;
    }
    let doors = |key| fields.list(key)?.into_iter().map(Field::two_tiles).collect::<Result<_, _>>();
    let text = |key| Ok(fields.optional(key, Field::text)?.unwrap_or_default().to_owned());
    let flag = |key| Ok(fields.optional(key, Field::flag)?.unwrap_or(false));
    (scene.who, scene.says, scene.countdown) = (text("who")?, text("says")?, text("countdown")?);
    (scene.opens, scene.shuts) = (doors("opens")?, doors("shuts")?);
    (scene.every_time, scene.wins, scene.loses) =
        (flag("every_time")?, flag("wins")?, flag("loses")?);
    scene.conditions = read_parts(fields.list("if")?, &cause!("a-condition", "a condition"))?;
    scene.effects = read_parts(fields.list("do")?, &cause!("an-effect", "an effect"))?;
    if let Some((objective, parts)) = fields.optional("objective", read_objective)? {
        (scene.objective, scene.objective_parts) = (Some(objective), parts);
    }
    if !scene.countdown.is_empty() && !matches!(scene.when, Moment::Round(_)) {
        return Err(field.error(cause!(
            "only-scene-with-round-can",
            "only a scene with a `round` can have a `countdown`"
        )));
    }
    Ok(scene)
}

fn keys_of<T: ScenePart>() -> Vec<&'static str> {
    let mut keys = Vec::new();
    for mut blank in T::blanks() {
        let row = blank.row();
        for key in row.slots.iter().map(|&(key, _)| key).chain([row.id]) {
            if !keys.contains(&key) {
                keys.push(key);
            }
        }
    }
    keys
}

fn read_parts<T: ScenePart>(list: Vec<Field<'_>>, what: &Cause) -> Result<Vec<T>, FileError> {
    let read = |field: Field<'_>| read_part(field, field.table(&keys_of::<T>())?, what);
    list.into_iter().map(read).collect()
}

fn read_part<T: ScenePart>(
    field: Field<'_>,
    fields: Fields<'_>,
    what: &Cause,
) -> Result<T, FileError> {
    let mut named = T::blanks();
    named.retain_mut(|blank| fields.get(blank.row().id).is_some());
    let [part] = &mut named[..] else {
        let ids: Vec<_> = T::blanks().iter_mut().map(|it| format!("`{}`", it.row().id)).collect();
        return Err(field.error(cause!(
            "needs-just-one-of",
            "{what} needs just one of {ids}",
            what,
            ids = ids.join(", ")
        )));
    };
    let row = part.row();
    let is_its_own = |key: &&str| *key == row.id || row.slots.iter().any(|(own, _)| own == key);
    for key in keys_of::<T>().into_iter().filter(|key| !is_its_own(key)) {
        if let Some(stray) = fields.get(key) {
            return Err(stray.error(cause!(
                "does-not-go-with",
                "`{key}` does not go with `{id}`",
                key,
                id = row.id
            )));
        }
    }
    if row.slots.is_empty() && row.id != "steps_on" && !fields.need(row.id)?.flag()? {
        return Err(field.error(cause!("must-be-true", "`{id}` must be true", id = row.id)));
    }
    for (key, slot) in row.slots {
        read_slot(fields.need(key)?, slot)?;
    }
    Ok(part.clone())
}

fn read_slot(field: Field<'_>, slot: Slot<'_>) -> Result<(), FileError> {
    match slot {
        Slot::Count(count) => *count = field.count()?,
        Slot::Tile(tile) | Slot::Item(tile) => *tile = field.pos()?,
        Slot::Door(door) => *door = field.two_tiles()?,
        Slot::Piece(piece) => *piece = read_piece_name(field)?,
        Slot::Room(room) => *room = read_room(field)?,
        Slot::Flag(flag) => *flag = read_name(field)?,
        Slot::Carried(name) => field.text()?.clone_into(name),
        Slot::Hazard(hazard) => *hazard = field.choice("ground", GROUNDS)?,
        Slot::Target(target) => {
            let wanted = cause!(
                "target-choices",
                "\"actor\", \"heroes\", \"enemies\", or a piece like \"e0\""
            );
            *target = match read_piece_name(field) {
                Ok(piece) => Target::Piece(piece),
                Err(_) => field.choice("target", TARGETS).map_err(|_| field.must_be(wanted))?,
            }
        }
        other => {
            return Err(field.error(cause!(
                "this-release-cannot-read",
                "this release cannot read {other}",
                other = format!("{:?}", other)
            )));
        }
    }
    Ok(())
}
