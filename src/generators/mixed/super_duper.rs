//! Marsaglia's Super-Duper, in its three ages: an LCG combined with a shift register.
//!
//! Weakness: both parts of the original are poor, and it fails SmallCrush. That of 1996 fails a few tests of Crush.
//! That of 64 bits passes, as its outputs leave out the low bits, where the LCG has short periods.

use crate::generators::error::SeedError;
use crate::generators::scale::{below_one, word};
use crate::generators::seed::{ANY_WORD, NONZERO_WORD, Seed};
use crate::generators::step::Step;

/// The original, of 1973.
#[derive(Clone)]
pub struct SuperDuper73 {
    x: u32,
    y: u32,
}

impl SuperDuper73 {
    pub fn new(seed: &Seed) -> Result<SuperDuper73, SeedError> {
        let [x, y] = seed.each([ANY_WORD, NONZERO_WORD])?;
        // A multiplicative LCG modulo 2^32 has its longest period on the odd numbers.
        Ok(SuperDuper73 { x: x as u32 | 1, y: y as u32 })
    }

    #[inline(always)]
    fn next_word(&mut self) -> u32 {
        self.x = self.x.wrapping_mul(69069);
        self.y ^= self.y >> 15;
        self.y ^= self.y << 17;
        self.x ^ self.y
    }
}

impl Step for SuperDuper73 {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        /// 1/(2^32 − 1).
        const NORM: f64 = 2.328_306_437_080_797_3e-10;
        below_one(f64::from(self.next_word()) * NORM)
    }
}

/// The same in S-Plus, which drops the low bit, and any 0.
#[derive(Clone)]
pub struct SPlus(pub SuperDuper73);

impl Step for SPlus {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        loop {
            let z = self.0.next_word() & !1;
            if z != 0 {
                return word(z);
            }
        }
    }
}

/// That of 1996, which is behind MATLAB 5's `randn`.
#[derive(Clone)]
pub struct SuperDuper96 {
    x: u32,
    y: u32,
}

impl SuperDuper96 {
    pub fn new(seed: &Seed) -> Result<SuperDuper96, SeedError> {
        let [x, y] = seed.each([ANY_WORD, NONZERO_WORD])?;
        Ok(SuperDuper96 { x: x as u32, y: y as u32 })
    }
}

impl Step for SuperDuper96 {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        self.x = self.x.wrapping_mul(69069).wrapping_add(1_234_567);
        self.y ^= self.y << 13;
        self.y ^= self.y >> 17;
        self.y ^= self.y << 5;
        word(self.x.wrapping_add(self.y))
    }
}

/// That of 2002, on 64 bits.
#[derive(Clone)]
pub struct SuperDuper64 {
    x: u64,
    y: u64,
}

impl SuperDuper64 {
    pub fn new(seed: &Seed) -> Result<SuperDuper64, SeedError> {
        let [x, y] = seed.each([(0, u64::MAX), (1, u64::MAX)])?;
        Ok(SuperDuper64 { x, y })
    }
}

impl Step for SuperDuper64 {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        self.x = self.x.wrapping_mul(6_906_969_069).wrapping_add(1_234_567);
        self.y ^= self.y << 13;
        self.y ^= self.y >> 17;
        self.y ^= self.y << 43;
        let sum = self.x.wrapping_add(self.y);
        word((sum >> 32) as u32)
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["SuperDuper73", "SuperDuperSPlus", "MatlabLCGXor", "SuperDuper64"]);
    }
}
