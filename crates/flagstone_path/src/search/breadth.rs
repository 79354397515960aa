//! Breadth-first search, for mazes, short ranges and eight directions at one price.

use super::{
    Field, GaveWay, Job,
    field::{FAR, Written},
};
use crate::Moves;

pub(super) fn run(field: &mut Field, job: Job<'_>) -> Result<(), GaveWay> {
    field.begin(job, Written::NarrowCells);
    // An obstacle poses as a tile already reached, which keeps it out of the inner loop.
    const OBSTACLE: u16 = FAR - 1;
    for cell in job.blocked_cells() {
        field.narrow[cell as usize] = OBSTACLE;
    }
    for &(source, _) in job.sources {
        if std::mem::replace(&mut field.narrow[source as usize], 0) != 0 {
            field.touch(source);
        }
    }
    let outcome = match job.grid.moves() {
        Moves::Four => spread::<4>(field, job),
        _ => spread::<8>(field, job),
    };
    for cell in job.blocked_cells() {
        if field.narrow[cell as usize] == OBSTACLE {
            field.narrow[cell as usize] = FAR;
        }
    }
    outcome
}

fn spread<const DIRECTIONS: usize>(field: &mut Field, job: Job<'_>) -> Result<(), GaveWay> {
    let exits = job.grid.exits();
    let offsets = job.grid.layout().offsets();
    let goal = job.goal_cell();
    let distances = &mut field.narrow[..exits.len()];
    let queue = &mut field.touched[..];
    let (mut head, mut tail) = (0, field.touched_len);
    let mut wave = 0;
    while head < tail
        && u64::from(wave) < job.range.whole()
        && goal.is_none_or(|goal| distances[goal as usize] == FAR)
    {
        wave += 1;
        if wave == FAR - 1 {
            field.touched_len = tail;
            return Err(GaveWay);
        }
        let wave_end = tail;
        while head < wave_end {
            let cell = queue[head];
            head += 1;
            let open = exits[cell as usize];
            for (direction, &offset) in offsets[..DIRECTIONS].iter().enumerate() {
                // Written without a branch: in a maze no predictor can guess the exits.
                let next = cell.wrapping_add(offset);
                let known = &mut distances[next as usize];
                let is_new = (open >> direction) & u8::from(*known == FAR) != 0;
                *known = std::hint::select_unpredictable(is_new, wave, *known);
                queue[tail] = next;
                tail += usize::from(is_new);
            }
        }
    }
    field.touched_len = tail;
    Ok(())
}
