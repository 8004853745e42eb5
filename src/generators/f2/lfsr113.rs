//! L'Ecuyer's LFSR113 (1999): the xor of four Tausworthe generators, chosen so that it is maximally equidistributed.
//! Its period is about 2^113.
//!
//! Weakness: it fails the tests that look for linearity over F₂, and only those.

use super::register::{self, Register, Transition, Words};
use crate::generators::error::SeedError;
use crate::generators::scale::word;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

/// (k, q, s) of each component: its polynomial is z^k + z^q + 1, and it moves on s bits a step.
pub const COMPONENTS: [[u32; 3]; 4] = [[31, 6, 18], [29, 2, 2], [28, 13, 7], [25, 3, 13]];

/// The state of a component is the k high bits of its word.
#[derive(Clone)]
pub struct Lfsr113 {
    z: [u32; 4],
}

impl Lfsr113 {
    pub fn new(seed: &Seed) -> Result<Lfsr113, SeedError> {
        let z = seed.each(COMPONENTS.map(|[k, ..]| register::seeds(k, 32)))?;
        Ok(Lfsr113 { z: z.map(|z| z as u32) })
    }

    /// For each component: b = ((z ≪ q) ⊕ z) ≫ (k − s), and z = ((its k high bits) ≪ s) ⊕ b.
    #[inline(always)]
    fn next_word(&mut self) -> u32 {
        let [z1, z2, z3, z4] = &mut self.z;

        let b = ((*z1 << 6) ^ *z1) >> 13;
        *z1 = ((*z1 & 0xffff_fffe) << 18) ^ b;

        let b = ((*z2 << 2) ^ *z2) >> 27;
        *z2 = ((*z2 & 0xffff_fff8) << 2) ^ b;

        let b = ((*z3 << 13) ^ *z3) >> 21;
        *z3 = ((*z3 & 0xffff_fff0) << 7) ^ b;

        let b = ((*z4 << 3) ^ *z4) >> 12;
        *z4 = ((*z4 & 0xffff_ff80) << 13) ^ b;

        *z1 ^ *z2 ^ *z3 ^ *z4
    }

    /// The same step, with the jumps and the structure of a [`Register`].
    pub fn fast(self) -> Source {
        fn run(words: &mut Words, out: &mut [u64]) {
            let mut lfsr = Lfsr113 { z: std::array::from_fn(|j| (words[j] >> 32) as u32) };
            for y in out {
                *y = u64::from(lfsr.next_word()) << 32;
            }
            for (word, z) in words.iter_mut().zip(lfsr.z) {
                *word = u64::from(z) << 32;
            }
        }
        Register::source(Transition::Combined(&COMPONENTS, run), 32, 32, &self.z.map(u64::from))
    }
}

impl Step for Lfsr113 {
    fn next_uniform(&mut self) -> f64 {
        word(self.next_word())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["LFSR113", "LFSR113_distinct"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("LFSR113", Lfsr113::new);
    }
}
