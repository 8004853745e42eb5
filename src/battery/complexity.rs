//! Linear complexity: the length of the shortest linear recurrence that gives the first bits, as they grow.

use super::classes::pearson;
use super::error::Warning;
use super::measure::{Detail, Measure};
use super::stream::BLOCK;
use super::test::Body;
use super::{Null, Outcome, Statistic, Stream, Test};
use crate::math::f2::{BerlekampMassey, Bits};
use crate::math::fit::Class;

/// n bits in order, `bits` from each number.
pub fn draw_bits(stream: &mut Stream, n: usize, bits: u32) -> Bits {
    let (mut sequence, step) = (Bits::default(), bits as usize);
    let numbers = n.div_ceil(step);
    for done in (0..numbers).step_by(BLOCK) {
        for (i, word) in stream.digits(BLOCK.min(numbers - done), 1 << bits).iter().enumerate() {
            sequence.add_word((word.reverse_bits() >> (32 - bits)).into(), (done + i) * step);
        }
    }
    sequence
}

struct Profile {
    n: usize,
    bits: u32,
    algorithm: Option<BerlekampMassey>,
    complexity: usize,
    corners: Vec<(f64, f64)>,
    /// How many jumps were of 1, 2, …; the last class takes all larger ones.
    sizes: Vec<Class>,
}

/// The number of jumps in the profile of n bits, and their sizes. As in TestU01, n is cut to a multiple of `bits`.
pub fn test(n: usize, bits: u32) -> Test {
    let n = n - n % bits as usize;
    let classes = ((moments(n).0 / 10.0) as usize).max(2).ilog2() as usize;
    let sizes = (1..=classes).map(|size| Class { first: size, last: size, expected: 0.0, observed: 0.0 }).collect();
    let body = Profile { n, bits, algorithm: None, complexity: 0, corners: Vec::new(), sizes };
    Test::new(Box::new(body), n, 1.0 / f64::from(bits), bits.into())
        .costing(5.0 + n as f64 / 500.0)
        .warn_if(n < 400, Warning::Normal)
}

/// The mean and the standard deviation of the number of jumps, as in TestU01's guide, less terms in 2⁻ⁿ.
fn moments(n: usize) -> (f64, f64) {
    let (n, odd) = (n as f64, (n % 2) as f64);
    (n / 4.0 + (4.0 + odd) / 12.0, (n / 8.0 - (2.0 - odd) / (9.0 - odd)).sqrt())
}

impl Body for Profile {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        let Profile { n, bits, .. } = *self;
        let algorithm = self.algorithm.get_or_insert_with(|| BerlekampMassey::new(&draw_bits(stream, n, bits), n));
        let steps = left.min(64);
        for read in n - left + 1..=n - left + steps {
            let next = algorithm.step();
            if next > self.complexity {
                let class = (next - self.complexity).min(self.sizes.len());
                self.sizes[class - 1].observed += 1.0;
                self.complexity = next;
                // The latest jump is always kept; it replaces the one before if they fall in the same 500th of n.
                self.corners.pop_if(|corner| corner.0 as usize * 500 / n == read * 500 / n);
                self.corners.push((read as f64, next as f64));
            }
        }
        steps
    }

    fn conclude(&mut self) -> Outcome {
        let jumps: f64 = self.sizes.iter().map(|class| class.observed).sum();
        let (mean, deviation) = moments(self.n);
        let mut outcome = Outcome::from(Statistic::new(
            Measure::Jumps,
            (jumps - mean) / deviation,
            Null::Normal { step: 1.0 / deviation },
        ));
        // A jump is of size s with probability 2⁻ˢ.
        let last = self.sizes.len();
        self.sizes.iter_mut().for_each(|class| class.expected = jumps / f64::from(1 << class.first.min(last - 1)));
        if last > 1 {
            outcome.statistics.push(pearson(Measure::JumpSizes, &self.sizes));
        }
        outcome.details =
            vec![(Detail::Jumps, jumps), (Detail::ExpectedJumps, mean), (Detail::Complexity, self.complexity as f64)];
        outcome.profile = std::mem::take(&mut self.corners);
        outcome
    }
}
