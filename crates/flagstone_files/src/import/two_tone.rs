//! Mazes in two tones, such as 0 and 1 or light and dark, which do not say which is the wall.

use flagstone_rules::{Board, Mission, Pos, Tile};
use flagstone_text::{Cause, Separator, cause};

use super::find::{Example, quoted};
use super::{
    find::Find,
    marks::{Judge, MarkKind},
    names::{Role, same_name},
    options::ReadOptions,
    survey::{FLOOR, Survey},
};
use crate::io::{
    error::{FileError, Flags},
    source::Source,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tone {
    /// 0, or light.
    Paper,
    /// 1, or dark: the wall in most mazes.
    Ink,
    /// A start or an exit, which is floor either way.
    Marked,
}

#[derive(Debug)]
pub(super) struct TwoTone {
    pub(super) width: usize,
    /// Row by row.
    pub(super) tones: Vec<Tone>,
    pub(super) finds: Vec<Find>,
    /// What the user calls paper and ink.
    pub(super) names: [&'static str; 2],
}

impl TwoTone {
    pub(super) fn height(&self) -> usize {
        self.tones.len() / self.width.max(1)
    }

    pub(super) fn get(&self, pos: Pos) -> Option<Tone> {
        let x = usize::try_from(pos.x).ok().filter(|&x| x < self.width)?;
        self.tones.get(usize::try_from(pos.y).ok()? * self.width + x).copied()
    }

    pub(super) fn survey(
        self,
        source: &Source,
        options: &ReadOptions,
    ) -> Result<Survey, FileError> {
        let board = Board::filled(self.width as u64, self.height() as u64, FLOOR);
        let mut board = board.map_err(|error| source.error(Cause::of(&error)))?;
        let (guess, reason) = self.guess_the_wall();
        // Layers and properties that are meant for other maps on the command line are left alone.
        let mut own = ReadOptions {
            only_named_are_solid: options.only_named_are_solid,
            ..ReadOptions::default()
        };
        let is_tone = |wanted: &&String| self.names.iter().any(|name| same_name(name, wanted));
        own.solid_properties = options.solid_properties.iter().filter(is_tone).cloned().collect();
        for (floor, other) in [(0, 1), (1, 0)] {
            if options.floor_properties.iter().any(|name| same_name(name, self.names[floor])) {
                own.solid_properties.push(self.names[other].to_owned());
            }
        }
        let mut judge = Judge::new(&own);
        let is_guess = judge.may_guess(MarkKind::Property);
        let mut walls = Vec::new();
        for (tone, name) in [Tone::Paper, Tone::Ink].into_iter().zip(self.names) {
            if judge.decide(MarkKind::Property, name, tone == guess) {
                walls.push(quoted(name));
                for (pos, _) in
                    board.positions().zip(&self.tones).filter(|(_, other)| **other == tone)
                {
                    board.set_tile(pos, Tile::NonWalkable);
                }
            }
        }
        let mut survey =
            Survey::new(Mission::new(source.title(), board), Cause::list(walls, Separator::And));
        match reason {
            Some(reason) if is_guess => {
                survey.walls = cause!(
                    "walls-since-reason",
                    "{walls}, since {reason}",
                    walls = survey.walls,
                    reason
                )
            }
            None if is_guess => {
                let flags =
                    Flags::other(format!("--solid-property {} takes the other", self.names[0]));
                let warning = cause!(
                    "neither-its-border-nor",
                    "neither its border nor its marks say which is the wall"
                );
                survey.tally.add_with_flags(warning, flags, || {
                    Example::of(cause!(
                        "was-taken-as-in-most",
                        "`{name}` was taken, as in most mazes",
                        name = self.names[1]
                    ))
                })
            }
            _ => {}
        }
        survey.marks = judge.finish(source)?;
        survey.finds = self.finds;
        let board = &survey.mission.board;
        let openings: Vec<_> =
            border(board.width(), board.height()).map(|pos| (pos, board.is_floor(pos))).collect();
        enter_by_gaps(&openings, &mut survey);
        Ok(survey)
    }

    fn guess_the_wall(&self) -> (Tone, Option<Cause>) {
        let under_marks = self.finds.iter().filter_map(|find| self.get(find.at));
        match under_marks.filter(|&tone| tone != Tone::Marked).collect::<Vec<_>>()[..] {
            [Tone::Paper] | [Tone::Paper, Tone::Paper] => {
                return (Tone::Ink, Some(cause!("start-is-on-other", "the start is on the other")));
            }
            [Tone::Ink] | [Tone::Ink, Tone::Ink] => {
                return (
                    Tone::Paper,
                    Some(cause!("start-is-on-other", "the start is on the other")),
                );
            }
            _ => {}
        }
        if let [start, exit] = &self.finds[..] {
            let joins = |tone| self.patch(start.at, tone)[self.index(exit.at)];
            match (joins(Tone::Paper), joins(Tone::Ink)) {
                (true, false) => {
                    return (
                        Tone::Ink,
                        Some(cause!(
                            "only-other-joins-start",
                            "only the other joins the start to the exit"
                        )),
                    );
                }
                (false, true) if self.border_share(Tone::Ink) < 0.75 => {
                    return (
                        Tone::Paper,
                        Some(cause!(
                            "only-other-joins-start",
                            "only the other joins the start to the exit"
                        )),
                    );
                }
                _ => {}
            }
        }
        if self.border_share(Tone::Ink) >= 0.75 {
            (Tone::Ink, Some(cause!("it-lines-the-border", "it lines the border")))
        } else if self.border_share(Tone::Paper) >= 0.75 && self.has_passages_of_ink() {
            (Tone::Paper, Some(cause!("it-lines-the-border", "it lines the border")))
        } else {
            (Tone::Ink, None)
        }
    }

    fn index(&self, pos: Pos) -> usize {
        pos.y as usize * self.width + pos.x as usize
    }

    fn border_share(&self, tone: Tone) -> f64 {
        let tiles = || border(self.width as u32, self.height() as u32);
        tiles().filter(|&pos| self.get(pos) == Some(tone)).count() as f64
            / tiles().count().max(1) as f64
    }

    /// An open field has a border of paper too, but its ink is scattered, or there is little of it.
    fn has_passages_of_ink(&self) -> bool {
        let ink = self.tones.iter().filter(|&&tone| tone == Tone::Ink).count();
        let Some(first) = self.tones.iter().position(|&tone| tone == Tone::Ink) else {
            return false;
        };
        let first = Pos::new((first % self.width) as i32, (first / self.width) as i32);
        let joined = self.patch(first, Tone::Ink).iter().filter(|&&is_in| is_in).count();
        ink * 4 >= self.tones.len() && joined * 5 >= ink * 4
    }

    /// Which tiles can be reached from `start` over one tone.
    fn patch(&self, start: Pos, tone: Tone) -> Vec<bool> {
        let mut is_in = vec![false; self.tones.len()];
        is_in[self.index(start)] = true;
        let mut waiting = vec![start];
        while let Some(pos) = waiting.pop() {
            for next in pos.sides() {
                let is_open =
                    self.get(next).is_some_and(|other| other == tone || other == Tone::Marked);
                if is_open && !std::mem::replace(&mut is_in[self.index(next)], true) {
                    waiting.push(next);
                }
            }
        }
        is_in
    }
}

/// The outer tiles of a rectangle, in reading order.
fn border(width: u32, height: u32) -> impl Iterator<Item = Pos> {
    (0..height).flat_map(move |y| {
        let step = if y == 0 || y == height - 1 { 1 } else { width.saturating_sub(1).max(1) };
        (0..width).step_by(step as usize).map(move |x| Pos::new(x as i32, y as i32))
    })
}

/// A maze with no marks and two gaps in its outer wall is entered by the first and left by the other.
pub(super) fn enter_by_gaps(border: &[(Pos, bool)], survey: &mut Survey) {
    let mut gaps: Vec<Vec<Pos>> = Vec::new();
    for &(pos, _) in border.iter().filter(|(_, is_open)| *is_open) {
        match gaps.iter_mut().find(|gap| gap.last().is_some_and(|last| last.manhattan(pos) <= 1)) {
            Some(gap) => gap.push(pos),
            None => gaps.push(vec![pos]),
        }
    }
    let open = gaps.iter().map(Vec::len).sum::<usize>();
    if let [first, last] = &gaps[..]
        && survey.finds.is_empty()
        && open * 4 <= border.len()
    {
        survey.finds.push(Find::new(
            Role::hero(),
            first[0],
            cause!("gap-in-its-border", "the gap in its border"),
        ));
        survey.finds.push(Find::new(Role::Exit, last[0], cause!("the-other-gap", "the other gap")));
    }
}
