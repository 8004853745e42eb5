//! The generator of L'Ecuyer and Andres (1997): four LCGs, added modulo 1 with alternating signs.
//!
//! Weakness: it is one LCG, with a modulus near 2^124 and so a lattice too fine for TestU01's batteries. It pays four
//! modular products an output for a period of 2^121.

use super::combined::{Combined, Output};
use super::recurrence::Mrg;
use crate::generators::error::SeedError;
use crate::generators::scale::{BELOW_ONE, fraction};
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const M: [u64; 4] = [2_147_483_647, 2_147_483_543, 2_147_483_423, 2_147_483_323];
const A: [u64; 4] = [45991, 207_707, 138_556, 49689];
/// ±1/mⱼ.
const WEIGHTS: [f64; 4] = [4.656612875245797e-10, -4.65661310075986e-10, 4.656613360968421e-10, -4.656613577808911e-10];

#[derive(Clone)]
pub struct Clcg4 {
    x: [u64; 4],
}

impl Clcg4 {
    pub fn new(seed: &Seed) -> Result<Clcg4, SeedError> {
        Ok(Clcg4 { x: seed.each(M.map(|m| (1, m - 1)))? })
    }

    pub fn fast(self) -> Source {
        let parts = (0..4).map(|j| Mrg::lcg(M[j], A[j], self.x[j])).collect();
        Combined { parts, output: Output::Weighted { weights: &WEIGHTS, reduce_each: true } }.source()
    }
}

impl Step for Clcg4 {
    fn next_uniform(&mut self) -> f64 {
        let mut u = 0.0;
        for j in 0..4 {
            self.x[j] = A[j] * self.x[j] % M[j];
            u = fraction(u + self.x[j] as f64 * WEIGHTS[j]);
        }
        fraction(u).min(BELOW_ONE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["CLCG4"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("CLCG4", Clcg4::new);
    }
}
