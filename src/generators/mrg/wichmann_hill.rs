//! The generator of Wichmann and Hill (1982), which Excel 2003 took up: the sum modulo 1 of three small LCGs.
//!
//! Weakness: the sum is itself one LCG, modulo the product of the moduli. That is below 2^45, so its lattice is coarse
//! enough for SmallCrush to find.

use super::combined::{Combined, Output};
use super::recurrence::Mrg;
use crate::generators::error::SeedError;
use crate::generators::scale::{BELOW_ONE, fraction};
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const M: [u64; 3] = [30323, 30307, 30269];
const A: [u64; 3] = [170, 172, 171];
const NORM: [f64; 3] = [1.0 / M[0] as f64, 1.0 / M[1] as f64, 1.0 / M[2] as f64];

#[derive(Clone)]
pub struct WichmannHill {
    x: [u64; 3],
}

impl WichmannHill {
    pub fn new(seed: &Seed) -> Result<WichmannHill, SeedError> {
        Ok(WichmannHill { x: seed.each(M.map(|m| (1, m - 1)))? })
    }

    pub fn fast(self) -> Source {
        let parts = (0..3).map(|j| Mrg::lcg(M[j], A[j], self.x[j])).collect();
        Combined { parts, output: Output::Weighted { weights: &NORM, reduce_each: false } }.source()
    }
}

impl Step for WichmannHill {
    fn next_uniform(&mut self) -> f64 {
        let x = &mut self.x;
        x[0] = A[0] * x[0] % M[0];
        x[1] = A[1] * x[1] % M[1];
        x[2] = A[2] * x[2] % M[2];
        let sum = x[0] as f64 * NORM[0] + x[1] as f64 * NORM[1] + x[2] as f64 * NORM[2];
        fraction(sum).min(BELOW_ONE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["WichmannHill"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("WichmannHill", WichmannHill::new);
    }
}
