//! From TOML to a mission.

use std::{collections::HashMap, ops::Range, sync::Arc};

use flagstone_rules::{
    Board, Descent, Difficulty, Door, Furniture, FurnitureKind, Goal, Hazard, Hint, Item, ItemKind,
    Kind, Kinds, Lock, Loot, Mission, Moves, Part, Pos, Relic, Room, Side, Tile, Upgrade,
    Variation,
};
use flagstone_text::{Cause, cause};

use super::{
    fields::{Field, Fields, read_name, read_piece_name},
    keys,
    objective::read_objective,
    outline::Outline,
    read_pieces::{read_kinds, read_piece},
    read_scenery::read_scenery,
    read_story::read_scene,
    version::LATEST,
    words::{self, CUES, HAZARDS},
};
use crate::io::{
    error::FileError,
    source::{Source, check_format},
};

fn legend() -> Cause {
    cause!(
        "space-is-no-tile",
        "a space is no tile, `#` is solid, and `.` or a letter from a to z is floor"
    )
}

/// Where in the file each element of each list stands.
#[derive(Debug, Default)]
pub(crate) struct Spans(HashMap<&'static str, Vec<Range<usize>>>);

impl Spans {
    pub(crate) fn of(&self, part: Part) -> Option<Range<usize>> {
        let (key, index) = match part {
            Part::Objective if self.0.contains_key("objective") => ("objective", 0),
            Part::Door(index) => ("doors", index),
            Part::Scene(index) => ("story", index),
            Part::Trap(index) => ("traps", index),
            Part::Link(index) => ("links", index),
            Part::Furniture(index) => ("furniture", index),
            Part::Item(index) => ("items", index),
            Part::Piece(id) if id.side() == Side::Heroes => ("heroes", id.index()),
            Part::Piece(id) => ("enemies", id.index()),
            _ => ("whole", 0),
        };
        self.0.get(key)?.get(index).cloned()
    }
}

/// Reads the lists of a file, a stretch at a time.
struct Lists<'a> {
    outline: &'a Outline<'a>,
    frame: Fields<'a>,
    spans: Spans,
}

impl Lists<'_> {
    fn for_each(
        &self,
        key: &'static str,
        mut visit: impl FnMut(Field<'_>) -> Result<(), FileError>,
    ) -> Result<(), FileError> {
        for excerpt in self.outline.lifted(key) {
            let document = excerpt.parse()?;
            for element in Field::root(&excerpt, document.as_table()).loose_table()?.list(key)? {
                visit(element)?;
            }
        }
        self.frame.list(key)?.into_iter().try_for_each(visit)
    }

    fn read<T>(
        &mut self,
        key: &'static str,
        read: impl Fn(Field<'_>) -> Result<T, FileError>,
    ) -> Result<Vec<T>, FileError> {
        let (mut values, mut spans) = (Vec::new(), Vec::new());
        self.for_each(key, |element| {
            spans.push(element.span());
            values.push(read(element)?);
            Ok(())
        })?;
        self.spans.0.insert(key, spans);
        Ok(values)
    }
}

/// The mission as written, flaws and all.
pub(crate) fn read(source: &Source, kinds: &Kinds) -> Result<(Mission, Spans), FileError> {
    let outline = Outline::of(source);
    let frame = outline.frame();
    let document = frame.parse()?;
    let root = Field::root(&frame, document.as_table());
    // The format comes first: a newer one may have keys that this one does not know.
    if let Some(format) = root.loose_table()?.get("format") {
        check_format(format.integer()?, LATEST).map_err(|cause| format.error(cause))?;
    }
    let fields = root.table(&keys::all())?;
    fields.need("format")?;
    let mut mission = Mission::new(fields.need("name")?.text()?, read_board(fields)?);
    mission.briefing = fields.optional("briefing", Field::text)?.unwrap_or_default().to_owned();
    mission.moves = fields.optional("moves", read_moves)?.unwrap_or_default();
    mission.fog = fields.optional("fog", Field::flag)?.unwrap_or(false);
    mission.brisk = fields.optional("brisk", Field::flag)?.unwrap_or(false);
    if let Some((objective, parts)) = fields.optional("objective", read_objective)? {
        (mission.objective, mission.objective_parts) = (Some(objective), parts);
    }
    mission.descent = fields.optional("descent", read_descent)?;
    mission.scenery = read_scenery(fields)?;
    mission.goals = fields.list("goals")?.into_iter().map(read_goal).collect::<Result<_, _>>()?;
    mission.upgrades =
        fields.list("upgrades")?.into_iter().map(read_upgrade).collect::<Result<_, _>>()?;
    mission.relics =
        fields.list("relics")?.into_iter().map(read_relic).collect::<Result<_, _>>()?;
    mission.flags = fields.list("flags")?.into_iter().map(read_name).collect::<Result<_, _>>()?;
    let own_kinds = read_kinds(fields.list("kinds")?)?;
    mission.kinds = own_kinds.clone();
    // A mission's own kind comes first, so that no kind of a later release can take its place.
    let kinds: Vec<_> =
        own_kinds.iter().chain(kinds.iter()).map(|kind| (kind.id.as_str(), kind)).collect();

    mission.difficulty = fields.optional("difficulty", read_difficulty)?.unwrap_or_default();
    mission.added_enemies = fields.optional("added_enemies", Field::count)?.unwrap_or(0) as usize;
    mission.easy = fields.optional("easy", |field| read_variation(field, &kinds))?;
    mission.hard = fields.optional("hard", |field| read_variation(field, &kinds))?;

    let mut spans = Spans::default();
    spans.0.insert("whole", vec![fields.get("heroes").unwrap_or(root).span()]);
    spans.0.extend(fields.get("objective").map(|field| ("objective", vec![field.span()])));
    let mut lists = Lists { outline: &outline, frame: fields, spans };
    lists.for_each("rough", |patch| lay_rough_ground(patch, &mut mission.board))?;
    for &(key, hazard) in HAZARDS {
        lists.for_each(key, |tile| lay_hazard(tile, key, hazard, &mut mission.board))?;
    }
    lists.for_each("walls", |edge| build_wall(edge, &mut mission.board))?;
    mission.doors = lists.read("doors", read_door)?;
    mission.links =
        lists.read("links", |link| link.table(&["between"])?.need("between")?.two_tiles())?;
    mission.furniture = lists.read("furniture", read_furniture)?;
    mission.traps = lists.read("traps", |tile| tile.pos())?;
    mission.items = lists.read("items", read_item)?;
    mission.heroes = lists.read("heroes", |field| read_piece(field, &kinds))?;
    mission.enemies = lists.read("enemies", |field| read_piece(field, &kinds))?;
    mission.hints = lists.read("hints", read_hint)?;
    mission.story = lists.read("story", read_scene)?;
    Ok((mission, lists.spans))
}

fn read_board(fields: Fields<'_>) -> Result<Board, FileError> {
    let field = fields.need("board")?;
    let text = field.text()?;
    // Blanks at the ends of rows do not count, so an editor that trims them changes nothing.
    let rows = || text.trim_end_matches([' ', '\n']).lines().map(|row| row.trim_end_matches(' '));
    let drawn =
        (rows().map(|row| row.chars().count()).max().unwrap_or(0) as u64, rows().count() as u64);
    let mut board = match fields.get("size") {
        Some(size) => {
            let Pos { x, y } = size.pos()?;
            let (width, height) = (drawn.0.max(x.max(0) as u64), drawn.1.max(y.max(0) as u64));
            Board::filled(width, height, Tile::None)
                .map_err(|error| size.error(Cause::of(&error)))?
        }
        None => Board::filled(drawn.0, drawn.1, Tile::None)
            .map_err(|error| field.error(Cause::of(&error)))?,
    };
    for (y, row) in (0..).zip(rows()) {
        for (x, symbol) in row.char_indices() {
            let tile = match (symbol, Room::new(symbol)) {
                (_, Some(room)) => Tile::Walkable(room),
                (' ', _) => Tile::None,
                ('#', _) => Tile::NonWalkable,
                _ => {
                    // With escapes in the string, only its start can be pointed at.
                    let start = field.span().start;
                    let inside = row.as_ptr().addr() - text.as_ptr().addr() + x;
                    let skipped = field.source().text[field.span()]
                        .find(text)
                        .map_or(0, |quote| quote + inside);
                    return Err(field.source().bad_symbol(start + skipped, symbol, legend()));
                }
            };
            board.set_tile(Pos::new(x as i32, y), tile);
        }
    }
    Ok(board)
}

fn lay_rough_ground(patch: Field<'_>, board: &mut Board) -> Result<(), FileError> {
    let pos = patch.pos()?;
    if !board.is_floor(pos) {
        return Err(patch.error(cause!(
            "rough-ground-at-is-not",
            "the rough ground at {pos} is not on the floor",
            pos
        )));
    }
    board.set_rough(pos, true);
    Ok(())
}

fn lay_hazard(
    tile: Field<'_>,
    key: &str,
    hazard: Hazard,
    board: &mut Board,
) -> Result<(), FileError> {
    let pos = tile.pos()?;
    if !board.is_floor(pos) {
        return Err(tile.error(cause!(
            "in-is-not-on-floor",
            "in `{key}`, {pos} is not on the floor",
            key,
            pos
        )));
    }
    if board.hazard(pos).is_some_and(|other| other != hazard) {
        return Err(tile.error(cause!(
            "in-has-another-hazard-already",
            "in `{key}`, {pos} has another hazard already",
            key,
            pos
        )));
    }
    board.set_hazard(pos, Some(hazard));
    Ok(())
}

fn build_wall(edge: Field<'_>, board: &mut Board) -> Result<(), FileError> {
    let [a, b] = edge.two_tiles()?;
    if a.manhattan(b) != 1 || !board.is_floor(a) || !board.is_floor(b) {
        return Err(edge.error(cause!(
            "wall-must-be-between-two",
            "a wall must be between two floor tiles that share a side, and {a} and {b} are not",
            a,
            b
        )));
    }
    board.set_wall(a, b, true);
    Ok(())
}

fn read_descent(field: Field<'_>) -> Result<Descent, FileError> {
    let fields = field.table(&["seed", "floor", "score"])?;
    Ok(Descent::new(
        fields.need("seed")?.count()?,
        fields.need("floor")?.count()?,
        fields.need("score")?.count()?,
    ))
}

fn read_goal(field: Field<'_>) -> Result<Goal, FileError> {
    let fields = field.table(&["kind", "count"])?;
    let count = fields.optional("count", Field::count)?;
    let spelt = words::goals(count.unwrap_or(0)).map(|goal| (goal, words::spell_goal(goal)));
    let choices: Vec<_> = spelt
        .into_iter()
        .filter_map(|(goal, spelling)| Some((spelling?.0, (goal, spelling?.1))))
        .collect();
    match fields.need("kind")?.choice("goal", &choices)? {
        (goal, number) if number == count => Ok(goal),
        (_, Some(_)) => {
            Err(field.error(cause!("this-goal-needs-count", "this goal needs a `count`")))
        }
        (_, None) => {
            Err(field.error(cause!("this-goal-takes-no-count", "this goal takes no `count`")))
        }
    }
}

fn read_upgrade(field: Field<'_>) -> Result<Upgrade, FileError> {
    let choices: Vec<_> = Upgrade::ALL.iter().map(|&upgrade| (upgrade.id(), upgrade)).collect();
    field.choice("upgrade", &choices)
}

fn read_relic(field: Field<'_>) -> Result<Relic, FileError> {
    let choices: Vec<_> = Relic::ALL.iter().map(|&relic| (relic.id(), relic)).collect();
    field.choice("relic", &choices)
}

fn read_difficulty(field: Field<'_>) -> Result<Difficulty, FileError> {
    let choices: Vec<_> = Difficulty::ALL.iter().map(|&level| (level.id(), level)).collect();
    field.choice("difficulty", &choices)
}

fn read_variation(field: Field<'_>, kinds: &[(&str, &Arc<Kind>)]) -> Result<Variation, FileError> {
    let fields = field.table(&["health", "teleports", "enemies", "items"])?;
    let mut variation = Variation::default();
    variation.health = fields.optional("health", Field::count)?.unwrap_or(0);
    variation.teleports = fields.optional("teleports", Field::count)?.unwrap_or(0);
    for enemy in fields.list("enemies")? {
        variation.enemies.push(read_piece(enemy, kinds)?);
    }
    variation.items = fields.list("items")?.into_iter().map(read_item).collect::<Result<_, _>>()?;
    Ok(variation)
}

fn read_moves(field: Field<'_>) -> Result<Moves, FileError> {
    match field.integer() {
        Ok(4) => Ok(Moves::Four),
        Ok(8) => Ok(Moves::Eight),
        _ => Err(field.error(cause!("moves-must-be-4-or-8", "`moves` must be 4 or 8"))),
    }
}

fn read_door(field: Field<'_>) -> Result<Door, FileError> {
    let fields = field.table(&["between", "open", "key", "lever", "broken", "secret"])?;
    let lock = match (fields.optional("key", read_name)?, fields.optional("lever", read_name)?) {
        (Some(_), Some(_)) => {
            return Err(field.error(cause!(
                "door-takes-key-or-lever",
                "a door takes a `key` or a `lever`, not both"
            )));
        }
        (key, lever) => key.map(Lock::Key).or(lever.map(Lock::Lever)),
    };
    let mut door = Door::new(fields.need("between")?.two_tiles()?, lock);
    door.open = fields.optional("open", Field::flag)?.unwrap_or(false);
    door.broken = fields.optional("broken", Field::flag)?.unwrap_or(false);
    door.secret = fields.optional("secret", Field::flag)?.unwrap_or(false);
    Ok(door)
}

fn read_furniture(field: Field<'_>) -> Result<Furniture, FileError> {
    let fields = field.table(&["kind", "at"])?;
    let choices: Vec<_> = FurnitureKind::ALL.iter().map(|&kind| (kind.id(), kind)).collect();
    Ok(Furniture::new(
        fields.need("kind")?.choice("furniture kind", &choices)?,
        fields.need("at")?.pos()?,
    ))
}

fn read_item(field: Field<'_>) -> Result<Item, FileError> {
    #[derive(Clone)]
    enum Written {
        Loot(Loot),
        Key,
        Relic,
        Chest,
        Lever,
        Exit,
    }
    const LOOTS: usize = 5;
    let choices = [
        ("treasure", Written::Loot(Loot::Treasure)),
        ("cheese", Written::Loot(Loot::Cheese)),
        ("potion", Written::Loot(Loot::Potion)),
        ("key", Written::Key),
        ("relic", Written::Relic),
        ("chest", Written::Chest),
        ("lever", Written::Lever),
        ("exit", Written::Exit),
    ];
    let fields = field.table(&["kind", "at", "name", "holds", "label", "carried_by"])?;
    let name = || read_name(fields.need("name")?);
    let relic = || read_relic(fields.need("name")?).map(Loot::Relic);
    let kind = match fields.need("kind")?.choice("item kind", &choices)? {
        Written::Loot(loot) => ItemKind::Loose(loot),
        Written::Key => ItemKind::Loose(Loot::Key(name()?)),
        Written::Relic => ItemKind::Loose(relic()?),
        Written::Lever => ItemKind::Lever(name()?),
        Written::Exit => ItemKind::Exit,
        Written::Chest => ItemKind::Chest(
            match fields.optional("holds", |f| f.choice("loot", &choices[..LOOTS]))? {
                None => Loot::Treasure,
                Some(Written::Loot(loot)) => loot,
                Some(Written::Relic) => relic()?,
                Some(_) => Loot::Key(name()?),
            },
        ),
    };
    if let Some(holds) = fields.get("holds").filter(|_| !matches!(kind, ItemKind::Chest(_))) {
        return Err(
            holds.error(cause!("only-chest-holds-something", "only a chest `holds` something"))
        );
    }
    let has_a_name = kind.opens().is_some() || matches!(kind.loot(), Some(Loot::Relic(_)));
    if let Some(name) = fields.get("name").filter(|_| !has_a_name) {
        return Err(name
            .error(cause!("only-relic-key-or-lever", "only a relic, a key or a lever has a `name`"))
            .advise(cause!(
                "label-says-what-player-calls",
                "a `label` says what the player calls it"
            )));
    }
    let mut item = Item::new(kind, fields.need("at")?.pos()?);
    item.label = fields.optional("label", Field::text)?.unwrap_or_default().to_owned();
    item.carried_by = fields.optional("carried_by", read_piece_name)?;
    Ok(item)
}

fn read_hint(field: Field<'_>) -> Result<Hint, FileError> {
    let fields = field.table(&["text", "until"])?;
    Ok(Hint::new(
        fields.need("text")?.text()?.to_owned(),
        fields.need("until")?.choice("cue", CUES)?,
    ))
}
