//! The laws that statistics follow under the null hypothesis.

use super::collision_law::Law;
use super::{Tails, phrases_law};
use crate::math::fit::anderson_darling_tails;
use crate::math::special::{chi_square_tails, normal_tails, poisson_tails};

#[derive(Clone, Copy)]
pub enum Null {
    Collisions(Law),
    Poisson(f64),
    /// `scale` times a chi-square variable.
    ChiSquare {
        df: f64,
        scale: f64,
    },
    /// Standard; a standardised count takes values `step` apart, and anything else has a step of 0.
    Normal {
        step: f64,
    },
    Uniform,
    /// For that many values.
    AndersonDarling(f64),
    /// The phrases in that many bits.
    Phrases(f64),
}

/// A law cut into bins of equal width.
pub struct Bins {
    /// The left edge of the first.
    pub start: f64,
    pub width: f64,
    pub masses: Vec<f64>,
}

/// About how many bins make a readable histogram.
const BINS: f64 = 48.0;

impl Null {
    pub fn chi_square(df: f64) -> Self {
        Null::ChiSquare { df, scale: 1.0 }
    }

    pub fn mean(&self) -> f64 {
        match *self {
            Null::Collisions(law) => law.mean(),
            Null::Poisson(mean) => mean,
            Null::ChiSquare { df, scale } => df * scale,
            Null::Normal { .. } => 0.0,
            Null::Uniform => 0.5,
            Null::AndersonDarling(_) => 1.0,
            Null::Phrases(bits) => phrases_law::moments(bits).0,
        }
    }

    /// The distance between possible values; 0 for a continuous law.
    pub fn step(&self) -> f64 {
        match *self {
            Null::Collisions(_) | Null::Poisson(_) | Null::Phrases(_) => 1.0,
            Null::Normal { step } => step,
            _ => 0.0,
        }
    }

    pub fn tails(&self, x: f64) -> Tails {
        Tails::from(match *self {
            Null::Collisions(law) => return law.tails(x as u64),
            Null::Poisson(mean) => poisson_tails(mean, x),
            Null::ChiSquare { df, scale } => chi_square_tails(df, x / scale),
            Null::Normal { .. } => normal_tails(x),
            Null::Uniform => (x, 1.0 - x),
            Null::AndersonDarling(n) => anderson_darling_tails(n, x),
            Null::Phrases(bits) => phrases_law::tails(bits, x),
        })
    }

    /// P[X ≤ x] at a possible value x, or one step below the least.
    pub fn up_to(&self, x: f64) -> f64 {
        match self {
            Null::Normal { step } => normal_tails(x + step / 2.0).0,
            _ if x < 0.0 || (x == 0.0 && self.step() == 0.0) => 0.0,
            _ => self.tails(x).left.min(1.0),
        }
    }

    /// The bulk of the law. `anchor` is a possible value: bins then have their edges halfway between such values.
    pub fn bins(&self, anchor: f64) -> Bins {
        let around = |deviation: f64, skew: f64| {
            ((self.mean() - 4.0 * deviation).max(0.0), self.mean() + 4.0 * deviation + skew)
        };
        let (low, high) = match *self {
            Null::Collisions(law) => {
                let (low, high) = law.band(3e-5);
                (low.saturating_sub(1) as f64, high as f64 + 1.0)
            }
            Null::Poisson(mean) => around(mean.sqrt(), 2.0),
            Null::ChiSquare { df, scale } => around(scale * (2.0 * df).sqrt(), 4.0 * scale),
            Null::Normal { .. } => (-4.0, 4.0),
            Null::Uniform => (0.0, 1.0),
            Null::AndersonDarling(_) => (0.0, 6.0),
            Null::Phrases(bits) => around(phrases_law::moments(bits).1, 1.0),
        };
        let (step, mut width, mut start) = (self.step(), (high - low) / BINS, low);
        let mut count = BINS;
        if step > 0.0 {
            width = step * (width / step).round().max(1.0);
            start = anchor + step * (((low - anchor) / step).round() - 0.5);
            count = ((high - start) / width).ceil();
        }
        let mass = |bin: u32| {
            let first = start + f64::from(bin) * width + step / 2.0;
            match self {
                // Adding masses is quicker here than subtracting tails.
                Null::Collisions(law) if width < 20.0 => (0..width as u64).map(|i| law.mass(first as u64 + i)).sum(),
                _ => (self.up_to(first + width - step) - self.up_to(first - step)).max(0.0),
            }
        };
        Bins { start, width, masses: (0..count as u32).map(mass).collect() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bins_hold_the_whole_law_around_its_mean() {
        for null in [
            Null::Collisions(Law::new(500, 1e4)),
            Null::Collisions(Law::new(1_000_000, 1e6)),
            Null::Collisions(Law::new(5000, 4.0)),
            Null::Poisson(1.0),
            Null::Poisson(5000.0),
            Null::chi_square(3.0),
            Null::ChiSquare { df: 900.0, scale: 1.2 },
            Null::Normal { step: 0.0 },
            Null::Normal { step: 0.09 },
            Null::Uniform,
            Null::AndersonDarling(8.0),
            Null::Phrases(65536.0),
        ] {
            let Bins { start, width, masses } = null.bins(0.0);
            let total: f64 = masses.iter().sum();
            let mean: f64 = masses.iter().enumerate().map(|(i, mass)| (start + (i as f64 + 0.5) * width) * mass).sum();
            assert!(
                (total - 1.0).abs() < 2e-3 && (mean / total - null.mean()).abs() < 0.2 * width,
                "law of mean {}",
                null.mean()
            );
        }
    }
}
