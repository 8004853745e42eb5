//! Autocorrelation: the mean of uⱼ uⱼ₊ₖ − 1/4.

use super::error::Warning;
use super::measure::{Detail, Measure};
use super::stream::BLOCK;
use super::test::Body;
use super::{Null, Outcome, Statistic, Stream, Test};

struct Products {
    n: usize,
    lag: usize,
    /// The last `lag` numbers, in a ring whose oldest is at `place`.
    earlier: Vec<f64>,
    place: usize,
    sum: f64,
}

/// n numbers at a lag below n.
pub fn test(n: usize, lag: usize) -> Test {
    let body = Products { n, lag, earlier: Vec::new(), place: 0, sum: 0.0 };
    // The variance lacks a term of relative size 6k/(13(n − k)).
    Test::new(Box::new(body), n, 1.0, 0.0).warn_if(n / 50 < lag.max(4), Warning::Lag)
}

impl Body for Products {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        let block = stream.uniforms(left.min(BLOCK));
        let (opening, rest) = block.split_at(block.len().min(self.lag - self.earlier.len()));
        self.earlier.extend(opening);
        let (mut place, mut sum) = (self.place, 0.0);
        for &u in rest {
            sum += std::mem::replace(&mut self.earlier[place], u) * u - 0.25;
            place = if place + 1 == self.lag { 0 } else { place + 1 };
        }
        (self.place, self.sum) = (place, self.sum + sum);
        block.len()
    }

    fn conclude(&mut self) -> Outcome {
        let (terms, null) = ((self.n - self.lag) as f64, Null::Normal { step: 0.0 });
        // A product has variance 7/144, and covariance 3/144 with each of the two that share a factor with it.
        let corrected = Statistic::new(Measure::Correlation, 12.0 * self.sum / (13.0 * terms).sqrt(), null);
        let uncorrected = Statistic::new(Measure::Uncorrected, self.sum * (12.0 / terms).sqrt(), null);
        Outcome {
            statistics: vec![corrected, uncorrected],
            details: vec![(Detail::Rho, self.sum / terms)],
            ..Outcome::default()
        }
    }
}
