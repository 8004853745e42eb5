//! L'Ecuyer's combined MRG of 1996, the forerunner of MRG32k3a. Its period is about 2^185.
//!
//! Weakness: none that TestU01's batteries find. It is close to one MRG modulo m₁ m₂, so it has a lattice, and its
//! outputs have only 31 bits.

use super::order_three::{self, Part};
use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const M1: i64 = 2_147_483_647;
const M2: i64 = 2_145_483_479;
const A12: i64 = 63308;
const A13: i64 = -183_326;
const A21: i64 = 86098;
const A23: i64 = -539_608;
const NORM: f64 = 1.0 / (M1 + 1) as f64;

/// The last three values of each component, oldest first.
#[derive(Clone)]
pub struct CombMrg96 {
    s1: [i64; 3],
    s2: [i64; 3],
}

impl CombMrg96 {
    pub fn new(seed: &Seed) -> Result<CombMrg96, SeedError> {
        let (s1, s2) = order_three::states(seed, M1, M2)?;
        Ok(CombMrg96 { s1, s2 })
    }

    pub fn fast(self) -> Source {
        order_three::source(
            Part { m: M1, a: [A12, A13], state: self.s1 },
            Part { m: M2, a: [A21, A23], state: self.s2 },
        )
    }
}

impl Step for CombMrg96 {
    fn next_uniform(&mut self) -> f64 {
        let CombMrg96 { s1, s2 } = self;

        let p1 = (A12 * s1[1] + A13 * s1[0]).rem_euclid(M1);
        *s1 = [s1[1], s1[2], p1];

        let p2 = (A21 * s2[2] + A23 * s2[0]).rem_euclid(M2);
        *s2 = [s2[1], s2[2], p2];

        let z = if p1 > p2 { p1 - p2 } else { p1 - p2 + M1 };
        z as f64 * NORM
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["CombMRG96", "CombMRG96_distinct"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("CombMRG96", CombMrg96::new);
    }
}
