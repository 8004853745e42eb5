//! The Mersenne twister MT19937 of Matsumoto and Nishimura (1998), with its seeding of 2002. Its period is
//! 2^19937 − 1.
//!
//! Weakness: like every generator that is linear over F₂, it fails tests of linear complexity. Its polynomial is
//! sparse, so it is also slow to leave a state with few 1s.

use super::twisted::Tempering;
use super::window::{self, Design, Rounding, Rule};
use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const N: usize = 624;
const M: usize = 397;
const MATRIX_A: u32 = 0x9908_b0df;
const UPPER_MASK: u32 = 0x8000_0000;
const LOWER_MASK: u32 = 0x7fff_ffff;
const TEMPERING_B: u32 = 0x9d2c_5680;
const TEMPERING_C: u32 = 0xefc6_0000;

#[derive(Clone)]
pub struct Mt19937 {
    /// The last 624 words, in a ring.
    x: Vec<u32>,
    /// Where the oldest is. Only its top bit counts.
    i: usize,
}

impl Mt19937 {
    pub fn new(seed: &Seed) -> Result<Mt19937, SeedError> {
        let x = seed.table(N)?;
        window::not_idle(&x, LOWER_MASK.count_ones())?;
        Ok(Mt19937 { x, i: 0 })
    }

    fn next_word(&mut self) -> u32 {
        let (x, i) = (&mut self.x, self.i);

        // The twist.
        let joined = (x[i] & UPPER_MASK) | (x[(i + 1) % N] & LOWER_MASK);
        let twisted = (joined >> 1) ^ if joined & 1 == 1 { MATRIX_A } else { 0 };
        x[i] = x[(i + M) % N] ^ twisted;
        self.i = (i + 1) % N;

        // The tempering, which evens out the high bits.
        let mut y = x[i];
        y ^= y >> 11;
        y ^= (y << 7) & TEMPERING_B;
        y ^= (y << 15) & TEMPERING_C;
        y ^= y >> 18;
        y
    }

    pub fn fast(mut self) -> Source {
        self.x.rotate_left(self.i);
        let design = Design {
            r: N,
            unused: LOWER_MASK.count_ones(),
            rule: Rule::Twisted { lag: N - M, a: MATRIX_A, delay: 0 },
            tempering: Some(Tempering { first: 11, b: TEMPERING_B, c: TEMPERING_C, last: 18 }),
            rounding: Rounding::Centre,
        };
        design.source(self.x)
    }
}

impl Step for Mt19937 {
    fn next_uniform(&mut self) -> f64 {
        (f64::from(self.next_word()) + 0.5) / 4_294_967_296.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["MT19937"]);
        // The check that the C++ standard makes of `std::mt19937`.
        let mut twister = Mt19937::new(&Seed::of([5489])).unwrap();
        assert_eq!(std::iter::repeat_with(|| twister.next_word()).nth(9999), Some(4_123_659_995));
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("MT19937", Mt19937::new);
    }
}
