//! L'Ecuyer's MRG63k3a (1999): the design of MRG32k3a with moduli near 2^63. Its period is about 2^377.
//!
//! Weakness: none that TestU01's batteries find. Its products need more than a word, which makes it slow.

use super::combined::{Combined, Output};
use super::order_three::{self, Part};
use crate::generators::error::SeedError;
use crate::generators::scale::{BELOW_ONE, Scale};
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const M1: i64 = 9_223_372_036_854_769_163;
const M2: i64 = 9_223_372_036_854_754_679;
const A12: i64 = 1_754_669_720;
const A13: i64 = -3_182_104_042;
const A21: i64 = 31_387_477_935;
const A23: i64 = -6_199_136_374;
/// 1/(m₁ + 1) rounded once, as published; two roundings would miss it.
const NORM: f64 = 1.084_202_172_485_505_2e-19;

/// The last three values of each component, oldest first.
#[derive(Clone)]
pub struct Mrg63k3a {
    s1: [i64; 3],
    s2: [i64; 3],
}

impl Mrg63k3a {
    pub fn new(seed: &Seed) -> Result<Mrg63k3a, SeedError> {
        let (s1, s2) = order_three::states(seed, M1, M2)?;
        Ok(Mrg63k3a { s1, s2 })
    }

    pub fn fast(self) -> Source {
        let parts = order_three::parts(
            Part { m: M1, a: [A12, A13], state: self.s1 },
            Part { m: M2, a: [A21, A23], state: self.s2 },
        );
        Combined { parts, output: Output::NonZero(M1 as u64, Scale::Times(0, NORM)) }.source()
    }
}

impl Step for Mrg63k3a {
    fn next_uniform(&mut self) -> f64 {
        let Mrg63k3a { s1, s2 } = self;
        let times = |a: i64, x: i64| i128::from(a) * i128::from(x);

        let p1 = (times(A12, s1[1]) + times(A13, s1[0])).rem_euclid(M1.into()) as i64;
        *s1 = [s1[1], s1[2], p1];

        let p2 = (times(A21, s2[2]) + times(A23, s2[0])).rem_euclid(M2.into()) as i64;
        *s2 = [s2[1], s2[2], p2];

        let z = if p1 > p2 { p1 - p2 } else { p1 - p2 + M1 };
        (z as f64 * NORM).min(BELOW_ONE)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["MRG63k3a", "MRG63k3a_distinct"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("MRG63k3a", Mrg63k3a::new);
    }
}
