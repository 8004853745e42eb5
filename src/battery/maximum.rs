//! The maximum of t: if M is the largest of t uniforms, M^t is uniform.

use super::classes::pearson;
use super::error::{Result, TestError};
use super::measure::Measure;
use super::stream::batch;
use super::test::Body;
use super::{Null, Outcome, Statistic, Stream, Test};
use crate::math::fit::{Class, anderson_darling};

struct Maxima {
    d: usize,
    t: usize,
    powers: Vec<f64>,
}

/// n maxima, judged by a chi-square on d equal classes and by Anderson and Darling's statistic.
pub fn test(n: usize, d: usize, t: usize) -> Result<Test> {
    if n / 10 < d {
        return Err(TestError::OneClass);
    }
    let body = Maxima { d, t, powers: Vec::new() };
    Ok(Test::new(Box::new(body), n, t as f64, libm::log2((d * t) as f64)).costing(15.0))
}

/// xᵗ for t ≥ 1, by squaring.
fn power(x: f64, t: usize) -> f64 {
    let mut power = x;
    for bit in (0..t.ilog2()).rev() {
        let factor = if t >> bit & 1 == 1 { x } else { 1.0 };
        power = power * power * factor;
    }
    power
}

impl Body for Maxima {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        let (t, groups) = (self.t, batch(self.t, left));
        self.powers.reserve_exact(left);
        self.powers.extend(stream.uniforms(groups * t).chunks_exact(t).map(|group| {
            // Numbers that are not negative compare as their bits do, and those compare without a branch.
            let maximum = f64::from_bits(group.iter().fold(0, |most, u| most.max(u.to_bits())));
            power(maximum, t)
        }));
        groups
    }

    fn conclude(&mut self) -> Outcome {
        let (n, d) = (self.powers.len() as f64, self.d as f64);
        let mut classes: Vec<Class> =
            (0..self.d).map(|i| Class { first: i, last: i, expected: n / d, observed: 0.0 }).collect();
        // By their bits again, which is quicker than `total_cmp`. A file may hold −0.
        self.powers.sort_unstable_by_key(|power| power.abs().to_bits());
        self.powers.iter().for_each(|power| classes[(d * power) as usize].observed += 1.0);
        let a_squared = anderson_darling(&self.powers).statistic;
        let fit = Statistic::new(Measure::AndersonDarling, a_squared, Null::AndersonDarling(n));
        Outcome { statistics: vec![pearson(Measure::ChiSquare, &classes), fit], classes, ..Outcome::default() }
    }
}
