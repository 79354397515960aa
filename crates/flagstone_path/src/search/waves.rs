//! Breadth-first search, for mazes and short ranges where every step costs the same.
//!
//! It queues steps, not tiles, and never the step straight back. In a corridor that is one step for
//! each tile, with no branch that depends on which way the corridor turns.

use super::{
    fans::{Fan, Fans, ONWARD, Step},
    field::{Field, Narrow, Touch},
    job::{GaveWay, Job},
    scale::Scale,
};
use crate::{
    simd::lanes::Lane,
    values::{cost::Cost, kinds::Moves, layout::Cell},
};

/// An obstacle poses as a tile already reached, which keeps it out of the inner loop.
const OBSTACLE: u16 = u16::FAR - 1;

#[derive(Clone, Debug, Default)]
pub(super) struct Scratch {
    fans: Fans,
    /// This wave's steps and the next one's.
    steps: [Vec<Step>; 2],
}

pub(super) fn suits(job: Job<'_>) -> bool {
    let starts_level = job.sources.iter().all(|&(_, head_start)| head_start == Cost::ZERO);
    starts_level && job.grid.is_uniform() && !job.grid.has_links()
}

pub(super) fn run(field: &mut Field, scratch: &mut Scratch, job: Job<'_>) -> Result<(), GaveWay> {
    field.begin(job, Some(Scale::WHOLE_STEPS), Touch::Cells);
    let distances = u16::of_mut(&mut field.distances);
    for cell in job.blocked_cells() {
        distances[cell as usize] = OBSTACLE;
    }
    let outcome = match job.grid.moves() {
        Moves::Four => spread::<4>(distances, &mut field.touched, scratch, job),
        _ => spread::<8>(distances, &mut field.touched, scratch, job),
    };
    for cell in job.blocked_cells() {
        if distances[cell as usize] == OBSTACLE {
            distances[cell as usize] = u16::FAR;
        }
    }
    outcome
}

fn spread<const DIRECTIONS: usize>(
    distances: &mut [u16],
    touched: &mut Vec<Cell>,
    scratch: &mut Scratch,
    job: Job<'_>,
) -> Result<(), GaveWay> {
    let (fans, ways) = (scratch.fans.fit(job.grid.offsets()), job.grid.ways(job.flow));
    let [mut steps, mut next] = scratch.steps.each_mut();
    make_room(steps, job.sources.len() * DIRECTIONS);
    let mut count = 0;
    for &(source, _) in job.sources {
        if std::mem::replace(&mut distances[source as usize], 0) != 0 {
            touched.push(source);
            let fan = &fans[usize::from(ways[source as usize])];
            fan.write::<DIRECTIONS>(source, &mut steps[count..]);
            count += fan.count as usize;
        }
    }
    let goal = job.goal_cell();
    for wave in 1..OBSTACLE {
        let is_there = goal.is_some_and(|goal| distances[goal as usize] != u16::FAR);
        if count == 0 || is_there || u64::from(wave) > job.range.whole() {
            return Ok(());
        }
        make_room(next, count * DIRECTIONS);
        // Dropping the repeats afterward is cheaper than listing each tile as it is reached.
        let first = touched.len();
        touched.extend(steps[..count].iter().map(|step| step >> 3));
        let new = Wave { distances, ways, fans, distance: wave };
        count = new.take::<DIRECTIONS>(&steps[..count], next, touched, first);
        std::mem::swap(&mut steps, &mut next);
    }
    Err(GaveWay::TooFar)
}

fn make_room(steps: &mut Vec<Step>, count: usize) {
    if steps.len() < count {
        steps.resize(count * 2, 0);
    }
}

struct Wave<'a> {
    distances: &'a mut [u16],
    ways: &'a [u8],
    fans: &'a [Fan; 256],
    distance: u16,
}

impl Wave<'_> {
    /// Takes `steps`, and returns how many it has put in `next`.
    #[inline(always)]
    fn take<const DIRECTIONS: usize>(
        self,
        steps: &[Step],
        next: &mut [Step],
        touched: &mut Vec<Cell>,
        first: usize,
    ) -> usize {
        let (distances, mut count, mut has_repeats) =
            (&mut self.distances[..self.ways.len()], 0, false);
        for (index, &step) in steps.iter().enumerate() {
            let cell = step as usize >> 3;
            if distances[cell] == u16::FAR {
                distances[cell] = self.distance;
                let fan = &self.fans[usize::from(self.ways[cell] & ONWARD[step as usize & 7])];
                fan.write::<DIRECTIONS>(cell as Cell, &mut next[count..]);
                count += fan.count as usize;
            } else {
                touched[first + index] = 0;
                has_repeats = true;
            }
        }
        if has_repeats {
            touched.extract_if(first.., |cell| *cell == 0).for_each(drop);
        }
        count
    }
}
