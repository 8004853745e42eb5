//! The usual reading of the survey's "Knuth (38)", after an equation of The Art of Computer Programming: the
//! difference of two LCGs with prime moduli.
//!
//! Weakness: the two periods share the factor 62, which leaves only about 2^56. It fails tests of Crush and BigCrush.

use super::combined::{Combined, Output};
use super::recurrence::Mrg;
use crate::generators::error::SeedError;
use crate::generators::scale::{BELOW_ONE, Scale};
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const M1: u64 = (1 << 31) - 1;
const M2: u64 = (1 << 31) - 249;
const A1: u64 = 48271;
const A2: u64 = 40692;

#[derive(Clone)]
pub struct Knuth38 {
    x: u64,
    y: u64,
}

impl Knuth38 {
    pub fn new(seed: &Seed) -> Result<Knuth38, SeedError> {
        let [x, y] = seed.each([(1, M1 - 1), (1, M2 - 1)])?;
        Ok(Knuth38 { x, y })
    }

    pub fn fast(self) -> Source {
        let parts = vec![Mrg::lcg(M1, A1, self.x), Mrg::lcg(M2, A2, self.y)];
        Combined { parts, output: Output::NonZero(M1, Scale::Nearest(M1)) }.source()
    }
}

impl Step for Knuth38 {
    fn next_uniform(&mut self) -> f64 {
        self.x = A1 * self.x % M1;
        self.y = A2 * self.y % M2;
        let z = if self.x > self.y { self.x - self.y } else { self.x + M1 - self.y };
        (z as f64 / M1 as f64).min(BELOW_ONE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("GSL", &["Knuth38"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("Knuth38", Knuth38::new);
    }
}
