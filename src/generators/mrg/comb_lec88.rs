//! L'Ecuyer's combined generator of 1988: the difference of two LCGs with prime moduli.
//!
//! Weakness: it is very close to one LCG modulo m₁ m₂. Its period, about 2^61, is short by today's needs, and it fails
//! one test of Crush.

use super::combined::{Combined, Output};
use super::recurrence::Mrg;
use crate::generators::error::SeedError;
use crate::generators::scale::Scale;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

pub const M1: u64 = 2_147_483_563;
pub const M2: u64 = 2_147_483_399;
pub const A1: u64 = 40014;
pub const A2: u64 = 40692;
/// 1/m₁.
const NORM: f64 = 4.656613057391769e-10;

#[derive(Clone)]
pub struct CombLec88 {
    s1: u64,
    s2: u64,
}

impl CombLec88 {
    pub fn new(seed: &Seed) -> Result<CombLec88, SeedError> {
        let [s1, s2] = seed.each([(1, M1 - 1), (1, M2 - 1)])?;
        Ok(CombLec88 { s1, s2 })
    }

    pub fn fast(self) -> Source {
        let parts = vec![Mrg::lcg(M1, A1, self.s1), Mrg::lcg(M2, A2, self.s2)];
        Combined { parts, output: Output::NonZero(M1 - 1, Scale::Times(0, NORM)) }.source()
    }
}

impl Step for CombLec88 {
    fn next_uniform(&mut self) -> f64 {
        self.s1 = A1 * self.s1 % M1;
        self.s2 = A2 * self.s2 % M2;
        let z = if self.s1 > self.s2 { self.s1 - self.s2 } else { self.s1 + (M1 - 1) - self.s2 };
        z as f64 * NORM
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["CombLec88"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("CombLec88", CombLec88::new);
    }
}
