//! Marsaglia's xorshift generators (2003): a word is xored with shifted copies of itself.
//!
//! Weakness: three xorshifts mix too little, and each output is the whole state or most of it. Both of his examples
//! fail SmallCrush.

use super::register::{Register, Transition};
use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

/// The step of his favourite on 32 bits, which other generators borrow.
#[inline(always)]
pub fn xorshift32(mut y: u32) -> u32 {
    y ^= y << 13;
    y ^= y >> 17;
    y ^= y << 5;
    y
}

/// Any xorshift on one word.
#[derive(Clone)]
pub struct Xorshift {
    /// The bits in the word: at most 64.
    w: u32,
    /// Left, right, left…
    shifts: Vec<u32>,
    /// How many high bits of the word make the uniform: at most 53.
    precision: u32,
    x: u64,
}

impl Xorshift {
    pub fn new(seed: &Seed, w: u32, shifts: &[u32], precision: u32) -> Result<Xorshift, SeedError> {
        Ok(Xorshift { w, shifts: shifts.into(), precision, x: seed.one(1, u64::MAX >> (64 - w))? })
    }

    pub fn fast(self) -> Source {
        Register::source(Transition::Xorshift(self.shifts.into()), self.w, self.precision, &[self.x])
    }
}

impl Step for Xorshift {
    fn next_uniform(&mut self) -> f64 {
        let mask = u64::MAX >> (64 - self.w);
        for (i, shift) in self.shifts.iter().enumerate() {
            if i % 2 == 0 {
                self.x ^= (self.x << shift) & mask;
            } else {
                self.x ^= self.x >> shift;
            }
        }
        let top = self.x >> (self.w - self.precision);
        top as f64 / (1u64 << self.precision) as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain, same};

    #[test]
    fn reference() {
        check("TestU01", &["xorshift32", "xorshift64"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("xorshift32", |seed| Xorshift::new(seed, 32, &[13, 17, 5], 32));
        check_plain("xorshift64", |seed| Xorshift::new(seed, 64, &[13, 7, 17], 32));
        for (w, shifts) in [(9, &[2, 2][..]), (64, &[1, 63, 7, 20, 3])] {
            let plain = Xorshift::new(&Seed::of([5]), w, shifts, w.min(53)).unwrap();
            same(plain.clone(), plain.fast(), &format!("{shifts:?}"));
        }
    }
}
