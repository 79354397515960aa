//! From TOML to pieces, and to a mission's own kinds of piece.

use std::sync::Arc;

use base64::{Engine, prelude::BASE64_STANDARD};
use flagstone_rules::{Entrance, Kind, KindImage, Overrides, Placement, Side, Steps};
use flagstone_text::{Cause, cause, phrase};

use super::fields::parse_piece_name;
use super::{
    fields::{Field, Fields},
    kinds::kinds,
    words::{ABILITIES, BEHAVIOURS, SIDES, TALENTS},
};
use crate::{
    art::kind_image::{checked, read_kind_image},
    io::{
        archive::stays_inside,
        disk,
        error::FileError,
        file_names::{find_below, is_within},
    },
};

const STAT_KEYS: [&str; 7] =
    ["steps", "health", "attack", "defence", "lookahead", "range", "teleports"];
const PIECE_KEYS: [&str; 9] =
    ["kind", "at", "name", "arrives", "called", "after", "scene", "wounds", "vital"];
/// What comes before an image that is in the mission itself, in base64.
pub(super) const EMBEDDED: &str = "base64:";
const KIND_KEYS: [&str; 11] = [
    "image",
    "id",
    "name",
    "side",
    "about",
    "picture",
    "behaviour",
    "talent",
    "ability",
    "heavy",
    "warded",
];
const MOST_KINDS: usize = 1000;

pub(super) fn read_piece(
    field: Field<'_>,
    kinds: &[(&str, &Arc<Kind>)],
) -> Result<Placement, FileError> {
    let fields = field.table(&[&PIECE_KEYS[..], &STAT_KEYS].concat())?;
    let mut piece =
        Placement::new(fields.need("kind")?.choice("kind", kinds)?, fields.need("at")?.pos()?);
    piece.name = fields.optional("name", Field::text)?.unwrap_or_default().to_owned();
    piece.overrides = read_overrides(fields)?;
    piece.arrives = fields.optional("arrives", Field::count)?;
    piece.wounds = fields.optional("wounds", Field::count)?.unwrap_or(0);
    piece.vital = fields.optional("vital", Field::flag)?.unwrap_or(false);
    let after = fields.optional("after", |enemy| parse_piece_name(enemy, enemy.text()?))?;
    piece.entrance = match (fields.optional("called", Field::flag)?, after) {
        (Some(true), Some(_)) => {
            return Err(field.error(cause!(
                "enemy-is-called-or-comes",
                "an enemy is `called` or comes `after` another, not both"
            )));
        }
        (Some(true), None) => Some(Entrance::Called),
        (_, after) => after.map(Entrance::After),
    };
    if let Some(scene) = fields.optional("scene", Field::count)?
        && piece.entrance.replace(Entrance::Scene(scene as usize)).is_some()
    {
        return Err(field.error(cause!(
            "enemy-that-comes-with-scene",
            "an enemy that comes with a `scene` is not `called` or `after` another"
        )));
    }
    Ok(piece)
}

fn read_overrides(fields: Fields<'_>) -> Result<Overrides, FileError> {
    let mut overrides = Overrides::default();
    overrides.steps = fields.optional("steps", |steps| match steps.text() {
        Ok(dice) => dice.parse().map_err(|english| {
            steps.error(Cause::new(english, phrase!("is-neither-number-nor-dice", text = dice)))
        }),
        Err(_) => steps.count().map(Steps::Fixed),
    })?;
    for (key, number) in [
        ("health", &mut overrides.health),
        ("attack", &mut overrides.attack),
        ("defence", &mut overrides.defence),
        ("lookahead", &mut overrides.lookahead),
        ("range", &mut overrides.range),
        ("teleports", &mut overrides.teleports),
    ] {
        *number = fields.optional(key, Field::count)?;
    }
    Ok(overrides)
}

pub(super) fn read_kinds(fields: Vec<Field<'_>>) -> Result<Vec<Arc<Kind>>, FileError> {
    let mut kinds: Vec<Arc<Kind>> = Vec::new();
    for field in fields {
        let kind = read_kind(field)?;
        if kinds.iter().any(|other| other.id.eq_ignore_ascii_case(&kind.id)) {
            return Err(field.error(cause!(
                "kind-is-defined-twice",
                "the kind `{id}` is defined twice",
                id = kind.id
            )));
        }
        if kinds.len() == MOST_KINDS {
            return Err(field.error(cause!(
                "mission-can-define-kinds",
                "a mission can define {limit} kinds at most",
                limit = MOST_KINDS
            )));
        }
        kinds.push(Arc::new(kind));
    }
    Ok(kinds)
}

fn read_kind(field: Field<'_>) -> Result<Kind, FileError> {
    let fields = field.table(&[&KIND_KEYS[..], &STAT_KEYS].concat())?;
    let id = fields.need("id")?.text()?.trim();
    let name = fields.optional("name", Field::text)?.unwrap_or(id);
    let side = fields.optional("side", |side| side.choice("side", SIDES))?.unwrap_or(Side::Enemies);
    let mut kind = Kind::new(id.to_owned(), name.to_owned(), side);
    kind.about = fields.optional("about", Field::text)?.unwrap_or_default().to_owned();
    let pictures: Vec<_> = kinds().iter().map(|kind| (kind.id.as_str(), kind.id.clone())).collect();
    kind.picture = fields.optional("picture", |picture| picture.choice("picture", &pictures))?;
    kind.image = fields.optional("image", read_image)?.flatten();
    kind.stats = read_overrides(fields)?.over(kind.stats);
    kind.stats.behaviour = fields
        .optional("behaviour", |word| word.choice("behaviour", BEHAVIOURS))?
        .unwrap_or_default();
    kind.stats.talent = fields.optional("talent", |word| word.choice("talent", TALENTS))?;
    kind.stats.ability = fields.optional("ability", |word| word.choice("ability", ABILITIES))?;
    kind.stats.heavy = fields.optional("heavy", Field::flag)?.unwrap_or(false);
    kind.stats.warded = fields.optional("warded", Field::flag)?.unwrap_or(false);
    Ok(kind)
}

/// None for a file that a text with no name names: that is read only to see what has changed in it.
fn read_image(field: Field<'_>) -> Result<Option<KindImage>, FileError> {
    let (text, mission) = (field.text()?, &field.source().path);
    if let Some(encoded) = text.strip_prefix(EMBEDDED) {
        let bytes = BASE64_STANDARD
            .decode(encoded)
            .map_err(|_| field.error(cause!("the-image-is-damaged", "the image is damaged")))?;
        return checked(&bytes).map(Some).map_err(|cause| field.error(cause));
    }
    if mission.as_os_str().is_empty() {
        return Ok(None);
    }
    let folder = std::path::Path::new(".").join(field.source().path_of(""));
    let name = text.replace('\\', "/");
    let path = find_below(&folder, name.as_ref());
    let leads_out = !stays_inside(&name) || (disk::exists(&path) && !is_within(&path, &folder));
    if leads_out || !disk::is_file(mission) {
        return Err(field.error(cause!(
            "image-is-file-in-missions",
            "an `image` is a file in the mission's folder, or below it"
        )));
    }
    read_kind_image(&path)
        .map(Some)
        .map_err(|error| field.error(Cause::new(error.cause().to_owned(), error.cause_phrase())))
}
