//! From one level of an LDtk project to a board.

use std::collections::{BTreeSet, HashMap, HashSet};

use flagstone_rules::{Board, Hazard, Mission, Pos};
use flagstone_text::{Cause, cause};

use super::{
    level::{choose_grid, read_layers},
    schema::{Definitions, Entity, GridValue, Layer, Project},
};
use crate::import::find::Example;
use crate::{
    import::{
        cover::{Coverage, Point, Shape, tile_of},
        find::{Evidence, Find},
        json, levels,
        marks::{self, Judge, MarkKind},
        names::{self, Solidity},
        options::ReadOptions,
        sanity_checks::DrawnLayer,
        survey::{FLOOR, Survey},
    },
    io::{error::FileError, source::Source},
};

pub(crate) fn read(source: &Source, options: &ReadOptions) -> Result<Survey, FileError> {
    let Project { defs, mut levels, worlds } = json::parse(source, &source.text)?;
    levels.extend(worlds.into_iter().flat_map(|world| world.levels));
    let names: Vec<_> = levels.iter().map(|level| level.identifier.clone()).collect();
    let level = &levels[levels::choose(&names, options.level.as_deref(), source)?];
    let layers = read_layers(level, source)?;
    let grid = choose_grid(&layers)
        .ok_or_else(|| source.error(cause!("level-has-no-layers", "the level has no layers")))?;
    let board = Board::filled(grid.width.into(), grid.height.into(), FLOOR);
    let mission = Mission::new(
        level.identifier.replace('_', " "),
        board.map_err(|error| source.error(Cause::of(&error)))?,
    );
    let mut options = options.clone();
    if !options.only_named_are_solid
        && !options.names_floor()
        && options.solid_layers.is_empty()
        && options.solid_properties.is_empty()
    {
        options.floor_properties.extend(painted_floor(&defs, &layers));
    }
    let mut reader = LevelReader {
        defs: &defs,
        grid,
        has_collision_layer: layers.iter().any(is_collision_layer),
        judge: Judge::new(&options),
        pits: Coverage::new(Pos::default(), [grid.width as i32, grid.height as i32]),
        coverage: Coverage::new(Pos::default(), [grid.width as i32, grid.height as i32]),
        named_floor: Coverage::new(Pos::default(), [grid.width as i32, grid.height as i32]),
        survey: Survey::new(mission, Cause::default()),
    };
    reader.survey.likenesses = vec![None; grid.width as usize * grid.height as usize];
    for layer in &layers {
        reader.add_layer(layer);
    }
    if !options.names_floor() {
        reader.guess_from_names(&layers);
    }
    let LevelReader { mut judge, coverage, named_floor, pits, mut survey, .. } = reader;
    if coverage.is_empty() {
        judge.offer_border_tiles(&survey.likenesses, grid.width as usize);
    }
    if coverage.is_overworked() || named_floor.is_overworked() || pits.is_overworked() {
        return Err(source.error(cause!(
            "levels-walls-are-too-many",
            "the level's walls are too many and too large to be measured"
        )));
    }
    if options.names_floor() {
        named_floor.apply_as_floor(&mut survey.mission.board);
    }
    coverage.apply(&mut survey.mission.board);
    let board = &mut survey.mission.board;
    for pos in board.positions().filter(|&pos| pits.covers(pos) && !coverage.covers(pos)) {
        board.set_tile(pos, FLOOR);
        board.set_hazard(pos, Some(Hazard::Pit));
    }
    for layer in &layers {
        let side = f64::from(layer.grid_size);
        let middles =
            layer.tiles().map(|tile| tile_of(rectangle(grid, layer, tile.px, [side; 2]).middle()));
        survey.drawn_layers.push(DrawnLayer::new(&layer.name, middles, board));
    }
    survey.marks = judge.finish(source)?;
    survey.walls = marks::walls_in_words(&survey.marks);
    if !survey.walls.is_empty() {
        survey.walls = levels::note(survey.walls, &level.identifier, &names);
    }
    survey.levels = names;
    let tiled = layers
        .iter()
        .filter(|layer| layer.tiles().next().is_some())
        .filter_map(|layer| layer.picture.as_ref());
    let pictures: Vec<_> =
        tiled.chain(&level.background).map(|name| source.path_of(name)).collect();
    survey.offer_art(source, &pictures, Some(&level.identifier));
    Ok(survey)
}

/// The value of a level's only IntGrid that is named as its floor, where none is named as its walls.
fn painted_floor(defs: &Definitions, layers: &[Layer]) -> Option<String> {
    let is_painted = |layer: &&Layer| layer.int_grid_csv.iter().any(|&value| value != 0);
    let [only] = layers.iter().filter(is_painted).collect::<Vec<_>>()[..] else { return None };
    let definition = defs.layers.iter().find(|definition| definition.identifier == only.name)?;
    let mut floor = None;
    for value in
        only.int_grid_csv.iter().copied().filter(|&value| value != 0).collect::<BTreeSet<_>>()
    {
        let name = definition
            .int_grid_values
            .iter()
            .find(|known| known.value == Some(value))?
            .identifier
            .as_ref()?;
        if names::is_the_floor(name) {
            floor = Some(name.clone());
        } else if !names::is_pit(name) {
            return None;
        }
    }
    floor
}

fn is_collision_layer(layer: &Layer) -> bool {
    names::solidity(&layer.name) == Some(Solidity::Solid)
        && layer.int_grid_csv.iter().any(|&value| value != 0)
}

struct LevelReader<'a> {
    defs: &'a Definitions,
    /// The layer whose cells are the board's tiles.
    grid: &'a Layer,
    has_collision_layer: bool,
    judge: Judge<'a>,
    coverage: Coverage,
    named_floor: Coverage,
    pits: Coverage,
    survey: Survey,
}

impl LevelReader<'_> {
    fn add_layer(&mut self, layer: &Layer) {
        let guess = match names::solidity(&layer.name) {
            Some(Solidity::Solid) => true,
            // An IntGrid is never art.
            Some(Solidity::WallLike) => layer.is_int_grid() || !layer.entity_instances.is_empty(),
            _ => false,
        };
        let is_solid = self.judge.decide(MarkKind::Layer, &layer.name, guess);
        if layer.is_int_grid() {
            self.add_values(layer, is_solid);
        }
        // An IntGrid's own tiles only dress its values.
        self.add_tiles(layer, is_solid && !layer.is_int_grid());
        for entity in &layer.entity_instances {
            self.add_entity(layer, entity, is_solid);
        }
    }

    fn add_values(&mut self, layer: &Layer, is_solid_layer: bool) {
        let definition =
            self.defs.layers.iter().find(|definition| definition.identifier == layer.name);
        let values = definition.map_or(&[][..], |definition| &definition.int_grid_values);
        let used: BTreeSet<u32> = layer.int_grid_csv.iter().copied().collect();
        let (mut solid, mut floor, mut pits) = (HashSet::new(), HashSet::new(), HashSet::new());
        // A value with no name, as 0 always is, goes by its layer and its number.
        for &value in &used {
            let name = format!("{}={value}", layer.name);
            if self.judge.decide(MarkKind::Property, &name, false) {
                solid.insert(value);
            }
            let is_on_floor_layer = value != 0 && self.judge.is_floor(MarkKind::Layer, &layer.name);
            if self.judge.is_floor(MarkKind::Property, &name) || is_on_floor_layer {
                floor.insert(value);
            }
        }
        let groups = definition.map_or(&[][..], |definition| &definition.int_grid_values_groups);
        let groups: HashMap<_, _> =
            groups.iter().map(|group| (group.uid, &group.identifier)).collect();
        let names_of = |known: &GridValue| -> Vec<String> {
            let group = groups.get(&known.group).copied().into_iter().flatten();
            known.identifier.iter().chain(group).cloned().collect()
        };
        // Beside a layer of collisions, another's `Wall` only picks the art.
        let is_art = self.has_collision_layer && !is_collision_layer(layer);
        for known in values {
            let Some(value) = known.value.filter(|value| used.contains(value)) else { continue };
            for name in names_of(known) {
                let guess = match names::solidity(&name) {
                    Some(Solidity::Solid) => true,
                    Some(Solidity::WallLike) => !is_art,
                    _ => false,
                };
                if self.judge.decide(MarkKind::Property, &name, guess) {
                    solid.insert(value);
                }
                if self.judge.is_floor(MarkKind::Property, &name) {
                    floor.insert(value);
                }
                if names::is_pit(&name) && self.judge.may_be_a_pit(&name) {
                    pits.insert(value);
                }
            }
        }
        if is_solid_layer {
            let is_floor =
                |name: &String| names::sounds_like_floor(name) || names::role(name).is_some();
            let floors = values.iter().filter(|known| names_of(known).iter().any(is_floor));
            let floors: HashSet<u32> = floors.filter_map(|known| known.value).chain([0]).collect();
            solid.extend(
                used.iter().filter(|value| !floors.contains(value) && !floor.contains(value)),
            );
            // Where only the floor is painted, the rest is solid.
            if solid.is_empty() && used.len() > 1 {
                solid.insert(0);
            }
        }
        let side = f64::from(layer.grid_size);
        for (index, value) in (0..).zip(&layer.int_grid_csv) {
            let corner =
                [index % layer.width, index / layer.width].map(|cell| f64::from(cell) * side);
            if pits.contains(value) {
                self.pits.add(&self.rectangle(layer, corner, [side; 2]));
            } else if solid.contains(value) {
                self.coverage.add(&self.rectangle(layer, corner, [side; 2]));
            } else if floor.contains(value) {
                self.named_floor.add(&self.rectangle(layer, corner, [side; 2]));
            }
        }
    }

    /// Tiles are solid by their layer, or by a tag that their tileset gives them.
    fn add_tiles(&mut self, layer: &Layer, is_solid_layer: bool) {
        let tiles = || layer.tiles();
        let used: HashSet<u32> = tiles().map(|tile| tile.id).collect();
        let tileset = self.defs.tilesets.iter().find(|tileset| Some(tileset.uid) == layer.tileset);
        let (mut solid, mut floor) = (HashSet::<u32>::new(), HashSet::<u32>::new());
        for tag in
            tileset.iter().filter(|_| !used.is_empty()).flat_map(|tileset| &tileset.enum_tags)
        {
            let name = &tag.enum_value_id;
            if !tag.tile_ids.iter().any(|id| used.contains(id)) {
                continue;
            }
            if self.judge.decide(MarkKind::Property, name, names::sounds_solid(name)) {
                solid.extend(&tag.tile_ids);
            }
            if self.judge.is_floor(MarkKind::Property, name) {
                floor.extend(&tag.tile_ids);
            }
        }
        floor.extend(
            used.iter()
                .filter(|&&id| self.judge.is_floor(MarkKind::Property, &marks::tile_mark(id))),
        );
        let is_floor_layer =
            !layer.is_int_grid() && self.judge.is_floor(MarkKind::Layer, &layer.name);
        for tile in tiles().filter(|tile| is_floor_layer || floor.contains(&tile.id)) {
            self.named_floor.add(&self.rectangle(layer, tile.px, [f64::from(layer.grid_size); 2]));
        }
        solid.extend(used.iter().filter(|&&id| self.judge.is_named_tile(id)));
        // Layers come from the top down, and a layer's tiles from the bottom up.
        for tile in tiles().rev() {
            let square = self.rectangle(layer, tile.px, [f64::from(layer.grid_size); 2]);
            if let Some(index) = self.survey.mission.board.index(tile_of(square.middle())) {
                self.survey.likenesses[index].get_or_insert(tile.id);
            }
        }
        for tile in tiles().filter(|tile| is_solid_layer || solid.contains(&tile.id)) {
            self.coverage.add(&self.rectangle(layer, tile.px, [f64::from(layer.grid_size); 2]));
        }
    }

    fn add_entity(&mut self, layer: &Layer, entity: &Entity, is_solid_layer: bool) {
        let size = [entity.width, entity.height];
        let corner = [0, 1].map(|axis| entity.px[axis] - entity.pivot[axis] * size[axis]);
        let shape = self.rectangle(layer, corner, size);
        let (at, label) = (
            tile_of(shape.middle()),
            cause!("the-entity", "the entity `{name}`", name = entity.name),
        );
        // One entity often stands for several things, which an enum tells apart.
        let choices = entity.fields.iter().filter(|field| field.kind.contains("Enum"));
        let by_field = choices.filter_map(|field| names::role(field.value.as_str()?)).next();
        let by_name = match names::role(&entity.name) {
            Some(role) if !names::is_any_spawn(&entity.name) => Some(role),
            role => by_field.or(role),
        };
        let by_name = by_name.map(|role| (role, Evidence::Class));
        let by_tag =
            || entity.tags.iter().find_map(|tag| Some((names::role(tag)?, Evidence::Name)));
        let by_layer = || Some((names::role(&layer.name)?, Evidence::Layer));
        let called: Vec<&str> =
            entity.tags.iter().chain([&entity.name]).map(String::as_str).collect();
        let qualified = || Some((names::qualified_role(&entity.name)?, Evidence::Qualified));
        if let Some((role, evidence)) = by_name.or_else(by_tag).or_else(by_layer).or_else(qualified)
        {
            self.survey.finds.push(Find { role, at, evidence, label });
        } else if self.judge.weigh(&called, &[]).is_solid() || is_solid_layer {
            self.coverage.add_thing(&shape);
        } else if (names::is_pit(&entity.name) || names::is_liquid(&entity.name))
            && self.judge.may_be_a_pit(&entity.name)
        {
            self.pits.add_thing(&shape);
        } else if self.judge.has_floor_mark(&called, &[])
            || self.judge.is_floor(MarkKind::Layer, &layer.name)
        {
            self.named_floor.add(&shape);
        } else {
            self.survey.tally.add(
                cause!("skipped-what-means-nothing-here", "skipped what means nothing here"),
                || Example::at(&label, at),
            );
        }
    }

    /// If nothing is solid yet, then a layer of tiles with a name like `walls` is, or else the only
    /// IntGrid, whatever its name.
    fn guess_from_names(&mut self, layers: &[Layer]) {
        if self.judge.taken().next().is_some() {
            return;
        }
        for layer in layers.iter().filter(|layer| names::sounds_solid(&layer.name)) {
            let is_solid = self.judge.decide(MarkKind::Layer, &layer.name, true);
            self.add_tiles(layer, is_solid);
        }
        let painted: Vec<_> = layers
            .iter()
            .filter(|layer| {
                layer.is_int_grid() && layer.int_grid_csv.iter().any(|&value| value != 0)
            })
            .collect();
        if let [only] = painted[..]
            && self.judge.taken().next().is_none()
            && self.judge.decide(MarkKind::Layer, &only.name, true)
        {
            self.add_values(only, true);
        }
    }

    fn rectangle(&self, layer: &Layer, corner: Point, size: [f64; 2]) -> Shape {
        rectangle(self.grid, layer, corner, size)
    }
}

/// A rectangle of a layer's pixels, on the board whose tiles are the cells of `grid`.
fn rectangle(grid: &Layer, layer: &Layer, [x, y]: Point, [width, height]: [f64; 2]) -> Shape {
    let corners = vec![[x, y], [x + width, y], [x + width, y + height], [x, y + height]];
    Shape::Area(corners).map(|[x, y]| {
        [x + layer.offset_x - grid.offset_x, y + layer.offset_y - grid.offset_y]
            .map(|length| length / f64::from(grid.grid_size))
    })
}
