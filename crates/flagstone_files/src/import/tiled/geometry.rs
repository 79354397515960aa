//! Where Tiled's pixels lie on the board, by its format reference.

use std::f64::consts::TAU;

use flagstone_text::cause;

use super::node::Node;
use crate::{
    import::cover::{Point, Shape},
    io::{error::FileError, source::Source},
};

const ELLIPSE_CORNERS: u32 = 32;

/// How a map's tiles lie on the screen.
#[derive(Clone, Copy, Debug)]
pub(super) struct Projection {
    pub(super) tile: [f64; 2],
    pub(super) is_isometric: bool,
}

impl Projection {
    /// A step on the screen, in tiles.
    pub(super) fn screen_to_tiles(self, [x, y]: Point) -> Point {
        let (across, down) = (x / self.tile[0], y / self.tile[1]);
        if self.is_isometric { [down + across, down - across] } else { [across, down] }
    }

    /// An object's coordinates on the screen. An isometric map gives them along its own two axes,
    /// both in tile heights.
    pub(super) fn object_to_screen(self, [x, y]: Point) -> Point {
        if !self.is_isometric {
            return [x, y];
        }
        [(x - y) * self.tile[0] / self.tile[1] / 2.0, (x + y) / 2.0]
    }

    /// From a cell's origin to the bottom left corner of its picture, on the screen.
    pub(super) fn foot_of_cell(self) -> Point {
        [if self.is_isometric { -self.tile[0] / 2.0 } else { 0.0 }, self.tile[1]]
    }
}

/// A tile's number with the four flags in its top bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Gid(pub(super) u32);

impl Gid {
    const ACROSS: u32 = 1 << 31;
    const DOWN: u32 = 1 << 30;
    const DIAGONAL: u32 = 1 << 29;
    /// The fourth flag turns hexagons, and means nothing on other maps.
    const NUMBER: u32 = (1 << 28) - 1;

    pub(super) fn number(self) -> u32 {
        self.0 & Self::NUMBER
    }

    /// The size of a picture as it is drawn.
    pub(super) fn drawn_size(self, [width, height]: [f64; 2]) -> [f64; 2] {
        if self.0 & Self::DIAGONAL != 0 { [height, width] } else { [width, height] }
    }

    /// Where a point of a picture of `size` is drawn. The diagonal flip comes first.
    pub(super) fn flip(self, point: Point, size: [f64; 2]) -> Point {
        let [x, y] = self.drawn_size(point);
        let [width, height] = self.drawn_size(size);
        [
            if self.0 & Self::ACROSS != 0 { width - x } else { x },
            if self.0 & Self::DOWN != 0 { height - y } else { y },
        ]
    }
}

pub(super) fn add(a: Point, b: Point) -> Point {
    [a[0] + b[0], a[1] + b[1]]
}

/// Clockwise on the screen.
pub(super) fn turn([x, y]: Point, degrees: f64) -> Point {
    let (sin, cos) = degrees.to_radians().sin_cos();
    [x * cos - y * sin, x * sin + y * cos]
}

pub(super) fn rectangle([width, height]: [f64; 2]) -> Shape {
    if width == 0.0 || height == 0.0 {
        return Shape::Line(vec![[0.0, 0.0], [width, height]]);
    }
    Shape::Area(vec![[0.0, 0.0], [width, 0.0], [width, height], [0.0, height]])
}

/// The shape of an object that shows no tile, about its own position and before it is turned.
pub(super) fn outline(object: &Node, source: &Source) -> Result<Shape, FileError> {
    let [width, height] = object.pair(["width", "height"], source)?;
    if let Some(polygon) = object.child("polygon") {
        return Ok(Shape::Area(corners(polygon, object, source)?));
    }
    if let Some(line) = object.child("polyline") {
        return Ok(Shape::Line(corners(line, object, source)?));
    }
    // A capsule is taken for the ellipse inside it.
    if object.child("ellipse").or(object.child("capsule")).is_none() {
        return Ok(rectangle([width, height]));
    }
    let corner = |number: u32| {
        let (sin, cos) = (f64::from(number) / f64::from(ELLIPSE_CORNERS) * TAU).sin_cos();
        [(1.0 + cos) * width / 2.0, (1.0 + sin) * height / 2.0]
    };
    Ok(Shape::Area((0..ELLIPSE_CORNERS).map(corner).collect()))
}

fn corners(shape: &Node, object: &Node, source: &Source) -> Result<Vec<Point>, FileError> {
    let parse = |corner: &str| {
        let (x, y) = corner.split_once(',')?;
        Some([x.parse().ok()?, y.parse().ok()?])
            .filter(|point: &Point| point.iter().all(|n| n.is_finite()))
    };
    let written = shape.get("points").unwrap_or_default().split_whitespace();
    let invalid = |corner| {
        object.error(
            source,
            cause!("is-not-corner-of-shape", "`{corner}` is not a corner of a shape", corner),
        )
    };
    written.map(|corner| parse(corner).ok_or_else(|| invalid(corner))).collect()
}
