//! Mazes drawn as PNG pictures, at any number of pixels to a tile.

use std::{io::Cursor, ops::Range};

use flagstone_rules::{Board, Pos, Tile};
use flagstone_text::{Cause, cause};
use png::{Decoder, Limits, Transformations};

use super::{
    find::Find,
    names::Role,
    options::ReadOptions,
    soft_edges::{self, middle},
    survey::Survey,
    two_tone::{Tone, TwoTone},
};
use crate::art::bitmap::has_whole_palette;
use crate::io::{
    error::FileError,
    source::{MAX_BYTES, Source},
};

pub(crate) const SIGNATURE: &[u8] = b"\x89PNG";

const MOST_SHARP_LEVELS: usize = 4;
/// In pixels: sixteen to a tile of the largest board.
const LONGEST_SIDE: u32 = 65_536;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shade {
    Light,
    Dark,
    Green,
    Red,
}

struct Picture {
    size: [usize; 2],
    shades: Vec<Shade>,
    /// Whether it has many greys between its two tones.
    is_blurred: bool,
}

pub(crate) fn read(
    source: &Source,
    bytes: &[u8],
    options: &ReadOptions,
) -> Result<Survey, FileError> {
    let picture = decode(bytes).map_err(|cause| source.error(cause))?;
    let mut runs = [picture.runs(0), picture.runs(1)];
    picture.crop_margin(&mut runs);
    let mut tiles = split_into_tiles(&runs);
    if picture.is_blurred && tiles.iter().flatten().all(|tile| tile.len() == 1) {
        let extent = runs.map(|runs| {
            runs.first().map_or(0, |run| run.start)..runs.last().map_or(0, |run| run.end)
        });
        let Some(found) = soft_edges::find_tiles(extent, |x, y| picture.get([x, y]) == Shade::Dark)
        else {
            let error = source.error(cause!(
                "picture-is-blurred",
                "the picture is blurred, as by scaling, so its tiles cannot be found"
            ));
            return Err(error.advise(cause!(
                "use-it-at-its-first",
                "use it at its first size, or scale it with no smoothing"
            )));
        };
        tiles = found;
    }
    let [columns, rows] = tiles;
    Board::filled(columns.len() as u64, rows.len() as u64, Tile::None)
        .map_err(|error| source.error(Cause::of(&error)))?;

    let tone_at = |x: &Range<usize>, y: &Range<usize>| match picture.get([middle(x), middle(y)]) {
        Shade::Dark => Tone::Ink,
        Shade::Light => Tone::Paper,
        Shade::Green | Shade::Red => Tone::Marked,
    };
    let tones = rows.iter().flat_map(|y| columns.iter().map(move |x| tone_at(x, y))).collect();
    let mut finds = Vec::new();
    for (shade, role, label) in [
        (Shade::Green, Role::hero(), cause!("the-green-mark", "the green mark")),
        (Shade::Red, Role::Exit, cause!("the-red-mark", "the red mark")),
    ] {
        if let Some(at) = picture.spot(shade, [&columns, &rows]) {
            finds.push(Find::new(role, at, label));
        }
    }
    let maze = TwoTone { width: columns.len(), tones, finds, names: ["light", "dark"] };
    let mut survey = maze.survey(source, options)?;
    let [width, height] = picture.size;
    survey.walls = cause!(
        "pixels-make-tiles",
        "{walls}; {width}×{height} pixels make {columns}×{rows} tiles",
        walls = survey.walls,
        width,
        height,
        columns = columns.len(),
        rows = rows.len()
    );
    Ok(survey)
}

fn decode(bytes: &[u8]) -> Result<Picture, Cause> {
    let invalid = |error: png::DecodingError| {
        cause!(
            "not-a-valid-png-picture-error",
            "not a valid PNG picture: {error}",
            error = error.to_string()
        )
    };
    if !has_whole_palette(bytes) {
        return Err(cause!(
            "not-valid-png-picture",
            "not a valid PNG picture: its palette ends in the middle of a colour"
        ));
    }
    let mut decoder =
        Decoder::new_with_limits(Cursor::new(bytes), Limits { bytes: MAX_BYTES as usize });
    decoder.set_transformations(Transformations::normalize_to_color8());
    let mut reader = decoder.read_info().map_err(invalid)?;
    let (width, height) = reader.info().size();
    if width.max(height) > LONGEST_SIDE {
        return Err(cause!(
            "picture-is-pixels-limit",
            "the picture is {width}×{height} pixels; the limit is {limit} each way",
            width,
            height,
            limit = LONGEST_SIDE
        ));
    }
    let length = reader.output_buffer_size().filter(|&length| length as u64 <= MAX_BYTES);
    let too_large = || {
        cause!(
            "picture-of-pixels-unpacks",
            "the picture of {width}×{height} pixels unpacks to more than the limit of {limit} MB",
            width,
            height,
            limit = MAX_BYTES >> 20
        )
    };
    let mut samples = vec![0; length.ok_or_else(too_large)?];
    let frame = reader.next_frame(&mut samples).map_err(invalid)?;
    let raw = || samples[..frame.buffer_size()].chunks_exact(frame.color_type.samples());
    // Light lines on nothing would vanish on white paper.
    let paper = if raw().all(|pixel| brightness(on_paper(pixel, 255)) >= 200) { 0 } else { 255 };
    let pixels = || raw().map(|pixel| on_paper(pixel, paper));
    let count = frame.width as usize * frame.height as usize;
    // A colour that fills much of the picture is its wall or its floor.
    let is_rare =
        |shade| pixels().filter(|&pixel| colour_mark(pixel) == Some(shade)).count() * 4 < count;
    let rare: Vec<Shade> =
        [Shade::Green, Shade::Red].into_iter().filter(|&shade| is_rare(shade)).collect();
    let mark = |pixel| colour_mark(pixel).filter(|shade| rare.contains(shade));
    let plain = || pixels().filter(|&pixel| mark(pixel).is_none()).map(brightness);
    let (darkest, lightest) = (plain().min().unwrap_or(0), plain().max().unwrap_or(0));
    let middle = if darkest < lightest { (darkest + lightest).div_ceil(2) } else { 128 };
    let between = |level: u32| level.abs_diff(middle) * 4 < lightest - darkest;
    if plain().filter(|&level| between(level)).count() * 4 > count {
        return Err(cause!(
            "picture-is-not-maze",
            "the picture is not a maze in two tones: much of it is neither light nor dark"
        ));
    }
    let mut levels = [false; 256];
    for level in plain().filter(|&level| between(level)) {
        levels[level as usize] = true;
    }
    let shade = |pixel| {
        mark(pixel).unwrap_or(if brightness(pixel) < middle { Shade::Dark } else { Shade::Light })
    };
    Ok(Picture {
        size: [frame.width as usize, frame.height as usize],
        shades: pixels().map(shade).collect(),
        is_blurred: levels.iter().filter(|&&is_there| is_there).count() > MOST_SHARP_LEVELS,
    })
}

/// Red, green and blue, with a grey level showing through whatever is transparent.
fn on_paper(samples: &[u8], paper: u32) -> [u32; 3] {
    let (colour, alpha) = match *samples {
        [grey] => ([grey; 3], 255),
        [grey, alpha] => ([grey; 3], alpha),
        [red, green, blue, alpha] => ([red, green, blue], alpha),
        _ => ([samples[0], samples[1], samples[2]], 255),
    };
    let alpha = u32::from(alpha);
    colour.map(|level| (u32::from(level) * alpha + paper * (255 - alpha)) / 255)
}

fn brightness([red, green, blue]: [u32; 3]) -> u32 {
    (3 * red + 6 * green + blue) / 10
}

fn colour_mark([red, green, blue]: [u32; 3]) -> Option<Shade> {
    if green >= 100 && green > red.max(blue) + 35 {
        Some(Shade::Green)
    } else if red >= 150 && red > green.max(blue) + 90 && green < blue + 60 {
        Some(Shade::Red)
    } else {
        None
    }
}

impl Picture {
    fn get(&self, [x, y]: [usize; 2]) -> Shade {
        self.shades[y * self.size[0] + x]
    }

    fn is_dark(&self, axis: usize, along: usize, across: usize) -> bool {
        self.get(if axis == 0 { [along, across] } else { [across, along] }) == Shade::Dark
    }

    /// The stretches of columns, or of rows, that are all alike.
    fn runs(&self, axis: usize) -> Vec<Range<usize>> {
        let mut runs: Vec<Range<usize>> = Vec::new();
        for line in 0..self.size[axis] {
            let is_like = |other| {
                (0..self.size[1 - axis]).all(|across| {
                    self.is_dark(axis, line, across) == self.is_dark(axis, other, across)
                })
            };
            match runs.last_mut() {
                Some(run) if is_like(run.start) => run.end += 1,
                _ => runs.push(line..line + 1),
            }
        }
        runs
    }

    /// Drops light paper round a dark outer wall, or a dark mount round a light one.
    fn crop_margin(&self, runs: &mut [Vec<Range<usize>>; 2]) {
        if let Some(cropped) =
            self.within_margin(runs, Shade::Dark).filter(|cropped| cropped != runs)
        {
            *runs = cropped;
            return;
        }
        // A dark frame may as well be the outer wall, unless it is out of step with the tiles inside.
        let Some(cropped) = self.within_margin(runs, Shade::Light) else { return };
        let side = cropped.iter().flatten().map(Range::len).min().unwrap_or(1);
        let is_in_step =
            |runs: &[Vec<Range<usize>>; 2]| runs.iter().flatten().all(|run| run.len() % side == 0);
        if is_in_step(&cropped) && !is_in_step(runs) {
            *runs = cropped;
        }
    }

    /// What lies inside a margin, if that has an outer wall of this shade with two gaps at most.
    fn within_margin(
        &self,
        runs: &[Vec<Range<usize>>; 2],
        wall: Shade,
    ) -> Option<[Vec<Range<usize>>; 2]> {
        let is_wall =
            |axis, along, across| self.is_dark(axis, along, across) == (wall == Shade::Dark);
        let mut cropped = runs.clone();
        for (axis, runs) in cropped.iter_mut().enumerate() {
            let is_blank = |run: &Range<usize>| {
                (0..self.size[1 - axis]).all(|across| !is_wall(axis, run.start, across))
            };
            runs.pop_if(|run| is_blank(run));
            if runs.first().is_some_and(is_blank) {
                runs.remove(0);
            }
        }
        let mut gaps = 0;
        for axis in 0..2 {
            for side in [cropped[axis].first()?, cropped[axis].last()?] {
                let along =
                    cropped[1 - axis].iter().map(|across| is_wall(axis, side.start, across.start));
                let walls: Vec<bool> = [true].into_iter().chain(along).collect();
                gaps += walls.windows(2).filter(|pair| pair[0] && !pair[1]).count();
            }
        }
        (gaps <= 2).then_some(cropped)
    }

    /// The tile in the middle of a mark, unless it is spread out, as a drawn solution is.
    fn spot(&self, shade: Shade, tiles: [&[Range<usize>]; 2]) -> Option<Pos> {
        let marked = || {
            self.shades
                .iter()
                .enumerate()
                .filter(|(_, other)| **other == shade)
                .map(|(index, _)| index)
        };
        let mut middle = [0; 2];
        for axis in 0..2 {
            let along = || {
                marked().map(
                    |index| if axis == 0 { index % self.size[0] } else { index / self.size[0] },
                )
            };
            let tile_of = |pixel: usize| {
                tiles[axis].partition_point(|tile| tile.end <= pixel).min(tiles[axis].len() - 1)
            };
            let (low, high) = (along().min()?, along().max()?);
            if tile_of(high) - tile_of(low) > 2 {
                return None;
            }
            middle[axis] = tile_of((low + high) / 2) as i32;
        }
        Some(Pos::new(middle[0], middle[1]))
    }
}

/// The pixels of each column of tiles, and of each row.
fn split_into_tiles(runs: &[Vec<Range<usize>>; 2]) -> [Vec<Range<usize>>; 2] {
    if runs.iter().all(|runs| has_thin_walls(runs)) {
        return runs.clone();
    }
    let lengths = || runs.iter().flatten().map(Range::len);
    let shortest = lengths().min().unwrap_or(1);
    // A picture that was scaled by a fraction has tiles of two sizes, a pixel apart.
    let singles: Vec<usize> =
        lengths().filter(|&length| length <= shortest + usize::from(shortest > 2)).collect();
    let mean = singles.iter().sum::<usize>() as f64 / singles.len().max(1) as f64;
    let fits = |side: f64| {
        lengths().all(|length| (length as f64 / side - (length as f64 / side).round()).abs() < 0.3)
    };
    let divisor =
        (1..=shortest).rev().find(|side| lengths().all(|length| length % side == 0)).unwrap_or(1);
    let side = if divisor == 1 && fits(mean) { mean } else { divisor as f64 };
    let split = |run: &Range<usize>| {
        let (start, length) = (run.start, run.len());
        let count = (length as f64 / side).round().max(1.0) as usize;
        (0..count)
            .map(move |tile| start + tile * length / count..start + (tile + 1) * length / count)
    };
    [0, 1].map(|axis| runs[axis].iter().flat_map(split).collect())
}

/// Whether thin runs and wide ones take turns, each to within a pixel: walls and passages.
fn has_thin_walls(runs: &[Range<usize>]) -> bool {
    let range_of = |first: usize| {
        let lengths = || runs.iter().skip(first).step_by(2).map(Range::len);
        Some((lengths().min()?, lengths().max()?))
            .filter(|(shortest, longest)| longest - shortest <= 1)
    };
    let Some(((_, wall), (passage, _))) = range_of(0).zip(range_of(1)) else { return false };
    runs.len() >= 5 && runs.len() % 2 == 1 && wall < passage
}
