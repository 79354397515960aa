//! Universal VTT maps, as Dungeondraft and others export them. Lengths are in tiles.

use std::{borrow::Cow, collections::HashSet};

use base64::{Engine, engine::general_purpose::STANDARD};
use flagstone_rules::{Board, Door, Mission, Pos};
use flagstone_text::{Cause, cause};
use serde::Deserialize;

use super::{
    cover::{Coverage, Shape, crossings},
    json,
    survey::{FLOOR, Survey},
};
use crate::{
    art::{
        art_builder::{ArtBuilder, LayerEffects, upright},
        artwork::Artwork,
    },
    io::{error::FileError, source::Source},
};

#[derive(Deserialize)]
struct File<'a> {
    resolution: Resolution,
    line_of_sight: Vec<Vec<Corner>>,
    #[serde(default)]
    objects_line_of_sight: Vec<Vec<Corner>>,
    #[serde(default)]
    portals: Vec<Portal>,
    /// In base64.
    #[serde(default, borrow)]
    image: Cow<'a, str>,
}

#[derive(Deserialize)]
struct Resolution {
    #[serde(default)]
    map_origin: Corner,
    map_size: Corner,
    #[serde(default)]
    pixels_per_grid: f64,
}

#[derive(Clone, Copy, Default, Deserialize)]
struct Corner {
    x: f64,
    y: f64,
}

#[derive(Deserialize)]
struct Portal {
    bounds: [Corner; 2],
    closed: Option<bool>,
}

/// Wider than this many tiles, it is no door.
const WIDEST_PORTAL: f64 = 16.0;

pub(crate) fn read(source: &Source) -> Result<Survey, FileError> {
    let file: File<'_> = json::parse(source, &source.text)?;
    let Resolution { map_origin: origin, map_size: size, .. } = file.resolution;
    let board = Board::filled(size.x.ceil() as u64, size.y.ceil() as u64, FLOOR);
    let mut board = board.map_err(|error| source.error(Cause::of(&error)))?;
    let place = |corner: &Corner| [corner.x - origin.x, corner.y - origin.y];

    let mut coverage = Coverage::new(Pos::default(), [board.width() as i32, board.height() as i32]);
    for line in file.line_of_sight.iter().chain(&file.objects_line_of_sight) {
        coverage.add(&Shape::Line(line.iter().map(place).collect()));
    }
    if coverage.is_overworked() {
        return Err(source.error(cause!(
            "maps-walls-are-too-many",
            "the map's walls are too many and too long to be measured"
        )));
    }
    coverage.apply(&mut board);

    let (mut doors, mut edges) = (Vec::new(), HashSet::new());
    for portal in file.portals.iter().take(Mission::MAX_PIECES) {
        let [from, to] = portal.bounds.each_ref().map(place);
        if (from[0] - to[0]).hypot(from[1] - to[1]) > WIDEST_PORTAL {
            continue;
        }
        for edge @ [a, b] in crossings(from, to, &board) {
            if board.is_floor(a) && board.is_floor(b) && edges.insert(edge) {
                board.set_wall(a, b, false);
                let mut door = Door::new(edge, None);
                door.open = portal.closed == Some(false);
                doors.push(door);
            }
        }
    }
    let mut survey = Survey::new(
        Mission::new(source.title(), board),
        cause!("its-lines-of-sight", "its lines of sight"),
    );
    survey.mission.doors = doors;
    if !file.image.is_empty() {
        survey.offer_art(source, std::slice::from_ref(&source.path), None);
    }
    Ok(survey)
}

pub(crate) fn draw(source: &Source) -> Result<Artwork, FileError> {
    let file: File<'_> = json::parse(source, &source.text)?;
    let Resolution { map_size: size, pixels_per_grid, .. } = file.resolution;
    // Some programs write a data URL.
    let encoded = file.image.rsplit(',').next().unwrap_or_default().trim();
    let bytes = STANDARD.decode(encoded).map_err(|error| {
        source.error(cause!(
            "its-picture-is-not-valid",
            "its picture is not valid base64: {error}",
            error = error.to_string()
        ))
    })?;
    let tile = (pixels_per_grid as u32).clamp(8, 512);
    let mut art_builder =
        ArtBuilder::new(source, [tile; 2], [size.x.ceil() as u32, size.y.ceil() as u32], None);
    let (picture, [width, height]) = art_builder.decode(&source.path, &bytes)?;
    let animation = art_builder.still(picture, [0, 0, width, height]);
    art_builder.stamp(
        animation,
        upright([0.0; 2], [size.x, size.y].map(|tiles| tiles * f64::from(tile))),
        LayerEffects::PLAIN,
    )?;
    art_builder.finish()
}
