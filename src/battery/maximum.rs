//! The maximum of t: if M is the largest of t uniforms, M^t is uniform.

use super::classes::pearson;
use super::error::{Result, TestError};
use super::measure::Measure;
use super::stream::batch;
use super::test::Body;
use super::{Null, Outcome, Statistic, Stream, Test};
use crate::math::fit::{Class, anderson_darling};
use crate::math::sort::sort_f64;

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

impl Body for Maxima {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        let (t, groups) = (self.t, batch(self.t, left));
        self.powers.reserve_exact(left);
        self.powers.extend(stream.uniforms(groups * t).chunks_exact(t).map(|group| {
            // Numbers that are not negative compare as their bits do, and those compare without a branch.
            let maximum = f64::from_bits(group.iter().fold(0, |most, u| most.max(u.to_bits())));
            (0..t.ilog2())
                .rev()
                .fold(maximum, |power, bit| power * power * if t >> bit & 1 == 1 { maximum } else { 1.0 })
        }));
        groups
    }

    fn conclude(&mut self) -> Outcome {
        let (n, d) = (self.powers.len() as f64, self.d as f64);
        let mut classes: Vec<Class> =
            (0..self.d).map(|i| Class { first: i, last: i, expected: n / d, observed: 0.0 }).collect();
        sort_f64(&mut self.powers);
        self.powers.iter().for_each(|power| classes[(d * power) as usize].observed += 1.0);
        let fit = Statistic::new(
            Measure::AndersonDarling,
            anderson_darling(&self.powers).statistic,
            Null::AndersonDarling(n),
        );
        Outcome { statistics: vec![pearson(Measure::ChiSquare, &classes), fit], classes, ..Outcome::default() }
    }
}
