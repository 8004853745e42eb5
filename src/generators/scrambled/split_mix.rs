//! SplitMix64, of Steele, Lea and Flood: a counter with an odd step, and a hash of it.
//!
//! Weakness: its state has only 64 bits, and the hash is a bijection, so no word comes twice in a period. A test of
//! collisions on some 2^35 whole words would see that.

use crate::generators::error::SeedError;
use crate::generators::scale::top53;
use crate::generators::seed::Seed;
use crate::generators::step::Step;
use num_bigint::BigUint;

/// 2^64 over the golden ratio.
const GAMMA: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Clone)]
pub struct SplitMix64 {
    x: u64,
}

impl SplitMix64 {
    pub fn new(seed: &Seed) -> Result<SplitMix64, SeedError> {
        Ok(SplitMix64 { x: seed.one(0, u64::MAX)? })
    }

    #[inline(always)]
    pub fn next_word(&mut self) -> u64 {
        self.x = self.x.wrapping_add(GAMMA);
        let mut z = self.x;
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }
}

impl Step for SplitMix64 {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        top53(self.next_word())
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        let steps_modulo_period = steps.iter_u64_digits().next().unwrap_or(0);
        self.x = self.x.wrapping_add(GAMMA.wrapping_mul(steps_modulo_period));
        true
    }
}

/// Every word of a state, not all zero; or one integer, spread by SplitMix64 as the authors of xoshiro advise.
pub fn spread<const N: usize>(seed: &Seed) -> Result<[u64; N], SeedError> {
    if seed.is_single() {
        let mut spreader = SplitMix64::new(seed)?;
        return Ok(std::array::from_fn(|_| spreader.next_word()));
    }
    let words = seed.array(N, 64)?;
    Ok(std::array::from_fn(|i| words[i]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{SeedableRng, rngs::SmallRng};

    /// The `rand` crate fills the state of its `SmallRng` with four words of SplitMix64.
    #[test]
    fn reference() {
        for seed in [0, 12345, u64::MAX] {
            let words: [u64; 4] = spread(&Seed::of([seed])).unwrap();
            let bytes = words.map(u64::to_le_bytes).concat();
            assert_eq!(SmallRng::from_seed(bytes.try_into().unwrap()), SmallRng::seed_from_u64(seed));
        }
    }
}
