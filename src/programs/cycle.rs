//! The period of any program, by Brent's cycle detection on its state.

use super::program::Program;
use crate::host::engine::BLOCK;
use crate::job::Job;

/// The shape of the sequence of states.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cycle {
    pub period: u64,
    /// The number of states before the cycle, the first included.
    pub tail: u64,
}

/// A state that moves a block at a time, and remembers the states that it went through.
#[derive(Clone)]
struct Walker<'a> {
    program: &'a Program,
    table: Vec<u64>,
    state: Vec<u64>,
}

impl Walker<'_> {
    fn walk(&mut self, steps: usize) {
        let length = steps * self.program.code.row.len();
        self.table.resize(self.state.len() + length, 0);
        self.program.trace(&self.state, &mut [0; BLOCK][..steps], &mut self.table);
        self.state.copy_from_slice(&self.table[length..]);
    }

    /// The state after so many steps of the last walk.
    fn after(&self, steps: usize) -> &[u64] {
        &self.table[steps * self.program.code.row.len()..]
    }

    fn is_at(&self, steps: usize, other: &[u64]) -> bool {
        let state = self.after(steps);
        self.program.words.iter().all(|&(place, _)| state[place] == other[place])
    }

    /// The first step of a block that leads to `target`.
    fn seek(&mut self, target: &[u64]) -> Option<usize> {
        self.walk(BLOCK);
        let (width, first) = (self.program.code.row.len(), self.program.words[0].0);
        let word = target[first];
        (1..BLOCK + 1).find(|&steps| self.table[steps * width + first] == word && self.is_at(steps, target))
    }
}

/// The cycle that `start` falls into. If there is none to give, tail + period is above `bound`.
pub async fn find(program: &Program, start: &[u64], bound: u64, job: &Job) -> Option<Cycle> {
    let origin = Walker { program, table: Vec::new(), state: start.to_vec() };
    let (mut hare, mut mark, mut marked, mut steps) = (origin.clone(), start.to_vec(), 0, 0);
    let period = loop {
        if let Some(last) = hare.seek(&mark) {
            break steps + last as u64 - marked;
        }
        steps += BLOCK as u64;
        // A mark past the bound, sought for as long again, is on any cycle that closes within the bound.
        if marked >= bound && steps - marked >= bound {
            return None;
        }
        if steps >= 2 * marked || marked < bound && steps >= bound {
            (mark, marked) = (hare.state.clone(), steps);
        }
        job.tick(steps as f64 / (2 * bound) as f64).await;
    };

    // Two walkers one period apart meet where the cycle begins.
    let (mut behind, mut ahead, mut tail) = (origin.clone(), origin, 0);
    for done in (0..period).step_by(BLOCK) {
        ahead.walk((period - done).min(BLOCK as u64) as usize);
        job.tick(1.0).await;
    }
    loop {
        behind.walk(BLOCK);
        ahead.walk(BLOCK);
        if behind.is_at(BLOCK, &ahead.state) {
            let last = (0..BLOCK).find(|&steps| behind.is_at(steps, ahead.after(steps))).unwrap_or(BLOCK);
            return Some(Cycle { period, tail: tail + last as u64 });
        }
        tail += BLOCK as u64;
        job.tick(1.0).await;
    }
}
