//! The escape from a state with a single 1: how long the outputs take to average ½.

use crate::generators::f2::Linear;
use crate::math::f2::Bits;
use std::rc::Rc;

/// One generator run from several such states, side by side.
pub struct Escape {
    linear: Rc<dyn Linear>,
    states: Vec<Bits>,
    /// How many outputs each state has given.
    steps: usize,
    /// (n, the sum of the first n outputs averaged over the states), at each place where it has stopped.
    sums: Vec<(usize, f64)>,
}

impl Escape {
    /// From `starts` of the k states, evenly spread, or from all of them.
    pub fn new(linear: Rc<dyn Linear>, starts: usize) -> Escape {
        let (k, count) = (linear.state_bits() as u64, starts.min(linear.state_bits()) as u64);
        // The stride is made odd, or it could fall on the same bit of every word.
        let stride = (k / count.max(1)).saturating_sub(1) | 1;
        let first = (k - stride * count.saturating_sub(1)) / 2;
        let states = (0..count).map(|i| Bits::unit((first + i * stride) as usize)).collect();
        Escape { linear, states, steps: 0, sums: vec![(0, 0.0)] }
    }

    pub fn starts(&self) -> usize {
        self.states.len()
    }

    /// Goes on towards output `n`, for a few milliseconds. True once it is there.
    pub fn advance(&mut self, n: usize) -> bool {
        let count = (n - self.steps).min((4_000_000 / self.states.len().max(1)).min(8192));
        let (mut block, mut total) = (vec![0; count], 0);
        for state in &mut self.states {
            self.linear.run(state, &mut block);
            total += block.iter().map(|y| y >> 32).sum::<u64>();
        }
        self.steps += count;
        let before = self.sums.last().map_or(0.0, |last| last.1);
        self.sums.push((self.steps, before + total as f64 / 4_294_967_296.0 / self.states.len().max(1) as f64));
        self.steps == n
    }

    /// The mean of outputs `from` + 1 to `to`. It must have stopped at both.
    pub fn mean(&self, from: usize, to: usize) -> f64 {
        let sum = |n: usize| self.sums[self.sums.partition_point(|stop| stop.0 < n)].1;
        (sum(to) - sum(from)) / (to - from) as f64
    }
}
