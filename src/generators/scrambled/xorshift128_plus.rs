//! Vigna's xorshift128+, with the shifts that browsers adopted: an xorshift on two words, whose sum is the output.
//!
//! Weakness: the lowest bit of the sum is linear over F₂, and the next few nearly so. The 53 bits of a uniform leave
//! them out.

use super::linear_jump::jump;
use super::split_mix::spread;
use crate::generators::error::SeedError;
use crate::generators::scale::top53;
use crate::generators::seed::Seed;
use crate::generators::step::Step;
use num_bigint::BigUint;

#[derive(Clone)]
pub struct Xorshift128Plus {
    s: [u64; 2],
}

impl Xorshift128Plus {
    pub fn new(seed: &Seed) -> Result<Xorshift128Plus, SeedError> {
        Ok(Xorshift128Plus { s: spread(seed)? })
    }
}

#[inline(always)]
fn advance(s: &mut [u64; 2]) {
    let [mut older, newer] = *s;
    older ^= older << 23;
    older ^= older >> 17;
    older ^= newer;
    older ^= newer >> 26;
    *s = [newer, older];
}

impl Step for Xorshift128Plus {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        advance(&mut self.s);
        top53(self.s[0].wrapping_add(self.s[1]))
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        jump(&mut self.s, advance, steps);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// V8 11 (`node --random-seed=42`) has this state, and returns the top 52 bits of `s[0]` rather than of the sum.
    #[test]
    fn reference() {
        let v8 = [367354300097751u64, 662933981865028, 2353794122636797, 1752592210635889];
        let mut generator = Xorshift128Plus { s: [9297814886316923340, 1504683213200391175] };
        for pair in v8.windows(2) {
            let top_52_bits = (generator.next_uniform() * (1u64 << 52) as f64) as u64;
            assert_eq!(generator.s.map(|word| word >> 12), pair);
            // The low bits that V8 hides may carry 1.
            assert!(top_52_bits - (pair[0] + pair[1]) <= 1);
        }
    }
}
