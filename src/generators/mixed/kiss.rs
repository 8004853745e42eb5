//! Marsaglia's KISS ("keep it simple, stupid") of 1993 and of 1999: sums of simple generators of different kinds.
//!
//! Weakness: the lowest bit of KISS93 is linear over F₂, and it fails one test of Crush. KISS99 passes TestU01's
//! batteries, but no theory describes its points, and some of its seeds put its shift register on a short cycle.

use crate::generators::error::SeedError;
use crate::generators::lagged::multiply_with_carry::{Mwc, W, Z};
use crate::generators::scale::word;
use crate::generators::seed::{ANY_WORD, NONZERO_WORD, Seed};
use crate::generators::step::Step;

const LOW_31: u32 = (1 << 31) - 1;

/// An LCG, and shift registers of 32 and 31 bits.
#[derive(Clone)]
pub struct Kiss93 {
    x: u32,
    y: u32,
    z: u32,
}

impl Kiss93 {
    pub fn new(seed: &Seed) -> Result<Kiss93, SeedError> {
        let [x, y, z] = seed.each([ANY_WORD, NONZERO_WORD, (1, LOW_31.into())])?;
        Ok(Kiss93 { x: x as u32, y: y as u32, z: z as u32 })
    }
}

impl Step for Kiss93 {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        self.x = self.x.wrapping_mul(69069).wrapping_add(23_606_797);

        self.y ^= self.y << 17;
        self.y ^= self.y >> 15;

        self.z ^= self.z << 18;
        self.z &= LOW_31;
        self.z ^= self.z >> 13;

        word(self.x.wrapping_add(self.y).wrapping_add(self.z))
    }
}

/// An LCG, a shift register, and two multiply-with-carry generators.
#[derive(Clone)]
pub struct Kiss99 {
    jcong: u32,
    jsr: u32,
    z: Z,
    w: W,
}

impl Kiss99 {
    pub fn new(seed: &Seed) -> Result<Kiss99, SeedError> {
        let [jcong, jsr, z, w] = seed.each([ANY_WORD, NONZERO_WORD, Z::SEEDS, W::SEEDS])?;
        Ok(Kiss99 { jcong: jcong as u32, jsr: jsr as u32, z: Mwc(z as u32), w: Mwc(w as u32) })
    }
}

impl Step for Kiss99 {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        let mwc = (self.z.next_word() << 16).wrapping_add(self.w.next_word());

        self.jcong = self.jcong.wrapping_mul(69069).wrapping_add(1_234_567);

        self.jsr ^= self.jsr << 17;
        self.jsr ^= self.jsr >> 13;
        self.jsr ^= self.jsr << 5;

        word((mwc ^ self.jcong).wrapping_add(self.jsr))
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["KISS93", "KISS99"]);
    }
}
