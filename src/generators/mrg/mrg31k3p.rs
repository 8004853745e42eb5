//! MRG31k3p of L'Ecuyer and Touzin (2000): a combined MRG whose coefficients are sums of powers of two, so that
//! shifts do most of its multiplying. Its period is about 2^185.
//!
//! ```text
//! x1ₙ = (2^22 x1ₙ₋₂ + (2^7 + 1) x1ₙ₋₃) mod m₁
//! x2ₙ = (2^15 x2ₙ₋₁ + (2^15 + 1) x2ₙ₋₃) mod m₂
//! ```
//!
//! Weakness: it fails no test of TestU01's batteries. It is close to one MRG modulo m₁ m₂, so it has a lattice, and
//! its outputs have only 31 bits.

use super::order_three::{self, Part};
use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const M1: i64 = (1 << 31) - 1;
const M2: i64 = (1 << 31) - 21069;
const NORM: f64 = 1.0 / (M1 + 1) as f64;

/// The last three values of each component, newest first, as in the authors' code.
#[derive(Clone)]
pub struct Mrg31k3p {
    x1: [i64; 3],
    x2: [i64; 3],
}

impl Mrg31k3p {
    pub fn new(seed: &Seed) -> Result<Mrg31k3p, SeedError> {
        let (x1, x2) = order_three::states(seed, M1, M2)?;
        Ok(Mrg31k3p { x1, x2 })
    }

    pub fn fast(mut self) -> Source {
        self.x1.reverse();
        self.x2.reverse();
        let first = Part { m: M1, a: [1 << 22, (1 << 7) + 1], state: self.x1 };
        let second = Part { m: M2, a: [1 << 15, (1 << 15) + 1], state: self.x2 };
        order_three::source(first, second)
    }
}

impl Step for Mrg31k3p {
    fn next_uniform(&mut self) -> f64 {
        let Mrg31k3p { x1, x2 } = self;

        let mut y1 = shifted(x1[1], 22, M1);
        y1 = reduced(y1 + shifted(x1[2], 7, M1), M1);
        y1 = reduced(y1 + x1[2], M1);
        *x1 = [y1, x1[0], x1[1]];

        let mut y2 = shifted(x2[0], 15, M2);
        y2 = reduced(y2 + shifted(x2[2], 15, M2), M2);
        y2 = reduced(y2 + x2[2], M2);
        *x2 = [y2, x2[0], x2[1]];

        let z = if y1 > y2 { y1 - y2 } else { y1 - y2 + M1 };
        z as f64 * NORM
    }
}

/// 2^q x modulo m = 2^31 − h. The bits that are shifted past 2^31 come back times h.
fn shifted(x: i64, q: u32, m: i64) -> i64 {
    let h = (1 << 31) - m;
    let low = x & ((1 << (31 - q)) - 1);
    let high = x >> (31 - q);
    reduced((low << q) + h * high, m)
}

/// x mod m, for x below 2m.
fn reduced(x: i64, m: i64) -> i64 {
    if x >= m { x - m } else { x }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["MRG31k3p", "MRG31k3p_distinct"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("MRG31k3p", Mrg31k3p::new);
    }
}
