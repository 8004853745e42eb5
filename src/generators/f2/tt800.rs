//! The twisted GFSR of Matsumoto and Kurita: T800 (after their design of 1992), and TT800 (1994), which tempers it.
//! The period is 2^800 − 1. They are the forerunners of the Mersenne twister.
//!
//! Weakness: without tempering, the high bits are badly equidistributed, and T800 fails SmallCrush. TT800 keeps the
//! sparse recurrence, and fails Crush.

use super::twisted::Tempering;
use super::window::{Design, Rounding, Rule};
use crate::generators::error::SeedError;
use crate::generators::scale::{below_one, word};
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const N: usize = 25;
const M: usize = 7;
const A: u32 = 0x8ebf_d028;
const B: u32 = 0x2b5b_2500;
const C: u32 = 0xdb8b_0000;

#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    T800,
    Tt800,
    /// One more step of tempering, and outputs over 2^32 − 1.
    Tt800Of1996,
}

#[derive(Clone)]
pub struct Twisted800 {
    version: Version,
    /// The last 25 words, in a ring.
    x: Vec<u32>,
    /// Where the oldest is.
    i: usize,
}

impl Twisted800 {
    pub fn new(seed: &Seed, version: Version) -> Result<Twisted800, SeedError> {
        Ok(Twisted800 { version, x: seed.table(N)?, i: 0 })
    }

    pub fn fast(mut self) -> Source {
        self.x.rotate_left(self.i);
        let tempering = |last| Some(Tempering { first: 0, b: B, c: C, last });
        let (delay, tempering, rounding) = match self.version {
            Version::T800 => (0, None, Rounding::Floor),
            Version::Tt800 => (N, tempering(0), Rounding::Floor),
            Version::Tt800Of1996 => (N, tempering(16), Rounding::Closed),
        };
        Design { r: N, unused: 0, rule: Rule::Twisted { lag: N - M, a: A, delay }, tempering, rounding }.source(self.x)
    }
}

impl Step for Twisted800 {
    fn next_uniform(&mut self) -> f64 {
        let (x, i) = (&mut self.x, self.i);

        let oldest = x[i];
        let twisted = (oldest >> 1) ^ if oldest & 1 == 1 { A } else { 0 };
        x[i] = x[(i + M) % N] ^ twisted;
        self.i = (i + 1) % N;
        if self.version == Version::T800 {
            return word(x[i]);
        }

        // TT800 tempers the word that leaves, so it begins with the seed itself.
        let mut y = oldest;
        y ^= (y << 7) & B;
        y ^= (y << 15) & C;
        if self.version == Version::Tt800 {
            return word(y);
        }

        y ^= y >> 16;
        below_one(f64::from(y) * (1.0 / 4_294_967_295.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["T800", "TT800", "TT800_1996"]);
    }

    #[test]
    fn fast_equals_plain() {
        for (id, version) in [("T800", Version::T800), ("TT800", Version::Tt800), ("TT800_1996", Version::Tt800Of1996)]
        {
            check_plain(id, |seed| Twisted800::new(seed, version));
        }
    }
}
