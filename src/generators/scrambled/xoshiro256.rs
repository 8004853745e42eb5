//! xoshiro256++, of Blackman and Vigna: xors, a shift and a rotation on four words, with two sums for the output.
//!
//! Weakness: its transition is linear over F₂, so a state with few 1s takes some steps to look random. Hence the
//! seeding by SplitMix64.

use super::linear_jump::jump;
use super::split_mix::spread;
use crate::generators::error::SeedError;
use crate::generators::scale::top53;
use crate::generators::seed::Seed;
use crate::generators::step::Step;
use num_bigint::BigUint;

#[derive(Clone)]
pub struct Xoshiro256PlusPlus {
    s: [u64; 4],
}

impl Xoshiro256PlusPlus {
    pub fn new(seed: &Seed) -> Result<Xoshiro256PlusPlus, SeedError> {
        Ok(Xoshiro256PlusPlus { s: spread(seed)? })
    }
}

#[inline(always)]
fn advance(s: &mut [u64; 4]) {
    let t = s[1] << 17;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= t;
    s[3] = s[3].rotate_left(45);
}

impl Step for Xoshiro256PlusPlus {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        let s = &mut self.s;
        let result = s[0].wrapping_add(s[3]).rotate_left(23).wrapping_add(s[0]);
        advance(s);
        top53(result)
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        jump(&mut self.s, advance, steps);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::outputs;
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    /// The `rand` crate's `SmallRng` is this generator.
    #[test]
    fn reference() {
        let expected: Vec<f64> = SmallRng::seed_from_u64(12345).random_iter().take(1000).collect();
        assert_eq!(outputs("xoshiro256++", 1000), expected);
    }

    #[test]
    fn a_jump_of_one_period_changes_nothing() {
        let mut generator = Xoshiro256PlusPlus { s: [1, 2, 3, 4] };
        assert!(generator.jump(&((BigUint::from(1u8) << 256) - 1u8)));
        assert_eq!(generator.s, [1, 2, 3, 4]);
    }
}
