//! A test repeated on one stream: its values against their law, and its p-values against the uniform.

use super::measure::Measure;
use super::{Bins, Null, Statistic};
use crate::math::fit::{Fit, anderson_darling, kolmogorov_smirnov};
use crate::math::mix::{GOLDEN, stir};
use crate::math::tally::Tally;

/// The values that one statistic has taken.
pub struct Replications {
    pub name: Measure,
    pub null: Null,
    pub tally: Tally,
    pub bins: Bins,
    /// How many values fell in each bin.
    pub counts: Vec<u32>,
    /// P[X ≤ x] for each value x; for a count, a point drawn between P[X < x] and that, which is then uniform too.
    levels: Vec<f64>,
    /// The two ends of that range for each value met, by value: the exact law of collisions is slow to sum.
    ranges: Vec<(f64, f64, f64)>,
}

impl Replications {
    pub fn new(first: &Statistic) -> Self {
        let Statistic { name, null, value, .. } = *first;
        let bins = null.bins(value);
        let counts = vec![0; bins.masses.len()];
        Replications { name, null, tally: Tally::default(), bins, counts, levels: Vec::new(), ranges: Vec::new() }
    }

    pub fn add(&mut self, statistic: &Statistic) {
        let (x, step) = (statistic.value, self.null.step());
        self.tally.add(x);
        let bin = (x - self.bins.start) / self.bins.width;
        if let Some(count) = self.counts.get_mut(bin as usize).filter(|_| bin >= 0.0) {
            *count += 1;
        }
        if step == 0.0 {
            return self.levels.push(statistic.tails().left);
        }
        let place = self.ranges.partition_point(|range| range.0 < x);
        if self.ranges.get(place).is_none_or(|range| range.0 != x) {
            self.ranges.insert(place, (x, self.null.up_to(x - step), self.null.up_to(x)));
        }
        let (_, below, up_to) = self.ranges[place];
        self.levels.push(below + (up_to - below) * auxiliary(self.tally.count()));
    }

    /// How many p-values fall in each of `count` equal parts of [0, 1].
    pub fn level_counts(&self, count: usize) -> Vec<u32> {
        let mut counts = vec![0; count];
        self.levels.iter().for_each(|level| counts[((level * count as f64) as usize).min(count - 1)] += 1);
        counts
    }

    /// The uniformity of the p-values, by Anderson and Darling's A², then Kolmogorov and Smirnov's D⁺ and D⁻.
    pub fn uniformity(&mut self) -> [Fit; 3] {
        self.levels.sort_unstable_by(f64::total_cmp);
        let [_, plus, minus] = kolmogorov_smirnov(&self.levels);
        [anderson_darling(&self.levels), plus, minus]
    }
}

/// The i-th of a fixed sequence of uniforms (SplitMix64), so that a link always gives the same report.
fn auxiliary(i: u64) -> f64 {
    let z = stir(i.wrapping_mul(GOLDEN));
    ((z >> 32) as f64 + 0.5) / 4_294_967_296.0
}
