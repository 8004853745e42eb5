//! L'Ecuyer's LFSR258 (1999): the design of LFSR113, with five components of 64 bits. Its period is about 2^258.
//!
//! Weakness: it fails the tests that look for linearity over F₂, and only those.

use super::register::{self, Register, Transition, Words};
use crate::generators::error::SeedError;
use crate::generators::scale::word;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

/// (k, q, s) of each component: its polynomial is z^k + z^q + 1, and it moves on s bits a step.
pub const COMPONENTS: [[u32; 3]; 5] = [[63, 1, 10], [55, 24, 5], [52, 3, 29], [47, 5, 23], [41, 3, 8]];

/// The state of a component is the k high bits of its word.
#[derive(Clone)]
pub struct Lfsr258 {
    z: [u64; 5],
}

impl Lfsr258 {
    pub fn new(seed: &Seed) -> Result<Lfsr258, SeedError> {
        Ok(Lfsr258 { z: seed.each(COMPONENTS.map(|[k, ..]| register::seeds(k, 64)))? })
    }

    /// For each component: b = ((z ≪ q) ⊕ z) ≫ (k − s), and z = ((its k high bits) ≪ s) ⊕ b.
    #[inline(always)]
    fn next_word(&mut self) -> u64 {
        let [z1, z2, z3, z4, z5] = &mut self.z;

        let b = ((*z1 << 1) ^ *z1) >> 53;
        *z1 = ((*z1 & 0xffff_ffff_ffff_fffe) << 10) ^ b;

        let b = ((*z2 << 24) ^ *z2) >> 50;
        *z2 = ((*z2 & 0xffff_ffff_ffff_fe00) << 5) ^ b;

        let b = ((*z3 << 3) ^ *z3) >> 23;
        *z3 = ((*z3 & 0xffff_ffff_ffff_f000) << 29) ^ b;

        let b = ((*z4 << 5) ^ *z4) >> 24;
        *z4 = ((*z4 & 0xffff_ffff_fffe_0000) << 23) ^ b;

        let b = ((*z5 << 3) ^ *z5) >> 33;
        *z5 = ((*z5 & 0xffff_ffff_ff80_0000) << 8) ^ b;

        *z1 ^ *z2 ^ *z3 ^ *z4 ^ *z5
    }

    /// The same step, with the jumps and the structure of a [`Register`].
    pub fn fast(self) -> Source {
        fn run(words: &mut Words, out: &mut [u64]) {
            let mut lfsr = Lfsr258 { z: *words };
            for y in out {
                *y = lfsr.next_word();
            }
            *words = lfsr.z;
        }
        Register::source(Transition::Combined(&COMPONENTS, run), 64, 32, &self.z)
    }
}

impl Step for Lfsr258 {
    /// As in TestU01, the 32 high bits make the uniform.
    fn next_uniform(&mut self) -> f64 {
        word((self.next_word() >> 32) as u32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["LFSR258"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("LFSR258", Lfsr258::new);
    }
}
