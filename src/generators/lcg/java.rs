//! `java.util.Random`: the LCG of Unix's `drand48`, of which `nextDouble` takes two steps.
//!
//! Weakness: its state has only 48 bits, and its outputs are within 2^−26 of a lattice, which the birthday spacings
//! test finds.

use super::fast::Lanes;
use crate::generators::error::SeedError;
use crate::generators::modulus::Modulus;
use crate::generators::scale::{BLOCK, Scale};
use crate::generators::seed::Seed;
use crate::generators::source::{Generator, Source};
use crate::generators::step::Step;
use crate::generators::structure::{Lcg, Structure};
use num_bigint::BigUint;

const MULTIPLIER: u64 = 25_214_903_917;
const ADDEND: u64 = 11;
const MASK: u64 = (1 << 48) - 1;

#[derive(Clone)]
pub struct JavaRandom {
    state: u64,
}

impl JavaRandom {
    /// `new Random(seed)`, which takes any `long` and scrambles it with the multiplier.
    pub fn new(seed: &Seed) -> Result<JavaRandom, SeedError> {
        let long = i64::try_from(&seed.integers(1)?[0]).or(Err(SeedError::Range { min: 0, max: i64::MAX as u64 }))?;
        Ok(JavaRandom { state: (long as u64 ^ MULTIPLIER) & MASK })
    }

    /// From the state itself.
    pub fn raw(seed: &Seed) -> Result<JavaRandom, SeedError> {
        Ok(JavaRandom { state: seed.one(0, MASK)? })
    }

    /// Takes a step, and gives the high `bits` bits of the state.
    #[inline(always)]
    fn next_bits(&mut self, bits: u32) -> u64 {
        self.state = self.state.wrapping_mul(MULTIPLIER).wrapping_add(ADDEND) & MASK;
        self.state >> (48 - bits)
    }

    pub fn fast(self) -> Source {
        let lcg = Lcg { m: 1 << 48, a: MULTIPLIER, c: ADDEND, seed: self.state };
        // The period is 2^48, so that many steps less one lead to x₋₁.
        let before = lcg.advance(lcg.seed, lcg.m - 1);
        Source::new(Box::new(OddStates(Lanes::new(Lcg { seed: before, ..lcg.then(&lcg) }))))
    }
}

impl Step for JavaRandom {
    /// `nextDouble`.
    fn next_uniform(&mut self) -> f64 {
        let high = self.next_bits(26);
        let low = self.next_bits(27);
        ((high << 27) + low) as f64 / (1u64 << 53) as f64
    }
}

/// The fast form. x₁, x₃, x₅… follow an LCG of their own, which is also the structure that the labs are given.
#[derive(Clone)]
struct OddStates(Lanes);

impl OddStates {
    /// The 53 bits of each of the next outputs.
    fn integers<'a>(&mut self, block: &'a mut [u64]) -> &'a [u64] {
        self.0.states(block);
        for x in block.iter_mut() {
            let high = *x >> 22;
            let low = JavaRandom { state: *x }.next_bits(27);
            *x = (high << 27) + low;
        }
        block
    }
}

impl Generator for OddStates {
    fn fill(&mut self, out: &mut [f64]) {
        let mut block = [0; BLOCK];
        for out in out.chunks_mut(BLOCK) {
            Scale::of(1 << 53).apply(self.integers(&mut block[..out.len()]), out);
        }
    }

    fn fill_words(&mut self, out: &mut [u32]) {
        let mut block = [0; BLOCK];
        for out in out.chunks_mut(BLOCK) {
            Scale::of(1 << 53).apply_words(Modulus::new(1 << 53), self.integers(&mut block[..out.len()]), out);
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        self.0.jump(steps);
        true
    }

    fn structure(&self) -> Structure {
        Structure::Lcg(self.0.lcg)
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["Java", "Java_raw"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("Java", JavaRandom::new);
        check_plain("Java_raw", JavaRandom::raw);
    }
}
