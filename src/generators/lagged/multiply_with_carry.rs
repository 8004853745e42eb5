//! Marsaglia's MultiCarry (1997), as R has it: two multiply-with-carry generators of 16 bits, side by side.
//!
//! Weakness: each half is an LCG with a modulus near 2^31, and nothing mixes them, so the high bits of the output
//! have that short a period. It fails SmallCrush.

use crate::generators::error::SeedError;
use crate::generators::scale::below_one;
use crate::generators::seed::Seed;
use crate::generators::step::Step;

/// A multiply-with-carry in base 2^16, with the multiplier `A`. The low half of its word is the value, and the high
/// half the carry.
#[derive(Clone)]
pub struct Mwc<const A: u32>(pub u32);

impl<const A: u32> Mwc<A> {
    /// It never leaves 0, nor its modulus A 2^16 − 1.
    pub const SEEDS: (u64, u64) = (1, ((A as u64) << 16) - 2);

    #[inline(always)]
    pub fn next_word(&mut self) -> u32 {
        let value = self.0 & 0xffff;
        let carry = self.0 >> 16;
        self.0 = A * value + carry;
        self.0
    }
}

/// Marsaglia's two, which KISS99 has too.
pub type Z = Mwc<36969>;
pub type W = Mwc<18000>;

#[derive(Clone)]
pub struct MultiCarry {
    z: Z,
    w: W,
}

impl MultiCarry {
    pub fn new(seed: &Seed) -> Result<MultiCarry, SeedError> {
        let [z, w] = seed.each([Z::SEEDS, W::SEEDS])?;
        Ok(MultiCarry { z: Mwc(z as u32), w: Mwc(w as u32) })
    }
}

impl Step for MultiCarry {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        /// R's 1/(2^32 − 1).
        const NORM: f64 = 2.328_306_437_080_797e-10;
        let high = self.z.next_word() << 16;
        let low = self.w.next_word() & 0xffff;
        below_one(f64::from(high | low) * NORM)
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["MultiCarry"]);
    }
}
