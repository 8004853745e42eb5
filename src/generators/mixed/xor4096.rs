//! Brent's xor4096s (2004): an xorshift on 128 words, plus a Weyl sequence that hides its linearity.
//!
//! Weakness: none that TestU01's batteries find. No carry reaches the lowest bit of the sum, so that bit stays linear
//! over F₂.

use crate::generators::error::SeedError;
use crate::generators::f2::xorshift::xorshift32;
use crate::generators::scale::word;
use crate::generators::seed::Seed;
use crate::generators::step::Step;

/// The long lag and the short lag.
const R: usize = 128;
const S: usize = 95;
const WEYL: u32 = 0x61c8_8647;

#[derive(Clone)]
pub struct Xor4096 {
    /// The last 128 words, in a ring.
    x: [u32; R],
    /// Where the oldest is.
    i: usize,
    w: u32,
}

impl Xor4096 {
    pub fn new(seed: &Seed) -> Result<Xor4096, SeedError> {
        let seed = seed.one(0, u32::MAX.into())? as u32;
        let mut v = if seed == 0 { u32::MAX } else { seed };
        // Close seeds are first moved apart.
        for _ in 0..32 {
            v = xorshift32(v);
        }
        let (mut x, mut w) = ([0; R], v);
        for word in &mut x {
            v = xorshift32(v);
            w = w.wrapping_add(WEYL);
            *word = v.wrapping_add(w);
        }
        let mut generator = Xor4096 { x, i: 0, w };
        for _ in 0..4 * R {
            generator.next_linear();
        }
        Ok(generator)
    }

    #[inline(always)]
    fn next_linear(&mut self) -> u32 {
        let i = self.i % R;
        let mut t = self.x[i];
        let mut v = self.x[(i + R - S) % R];
        t ^= t << 17;
        t ^= t >> 12;
        v ^= v << 13;
        v ^= v >> 15;
        self.x[i] = t ^ v;
        self.i = i + 1;
        t ^ v
    }
}

impl Step for Xor4096 {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        let linear = self.next_linear();
        self.w = self.w.wrapping_add(WEYL);
        word(linear.wrapping_add(self.w))
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["xor4096s"]);
    }
}
