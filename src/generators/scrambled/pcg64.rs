//! O'Neill's PCG64 (XSL RR), seeded as `numpy.random.default_rng`: an LCG modulo 2^128, whose two halves are xored and
//! then rotated by its top bits.
//!
//! Weakness: the low bits of the state have short periods, and the output hides them only lightly. Two states that
//! differ by a large power of two give related sequences.

use super::seed_sequence::seed_sequence;
use crate::generators::error::SeedError;
use crate::generators::scale::top53;
use crate::generators::seed::Seed;
use crate::generators::step::Step;
use crate::math::modular::mul_high;
use num_bigint::BigUint;

const MULTIPLIER: u128 = 0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645;

#[derive(Clone)]
pub struct Pcg64 {
    state: u128,
    /// Odd, which gives the full period.
    increment: u128,
}

impl Pcg64 {
    pub fn new(seed: &Seed) -> Result<Pcg64, SeedError> {
        let words = seed_sequence(seed)?;
        let mut pcg = Pcg64 { state: 0, increment: (join(words[2], words[3]) << 1) | 1 };
        pcg.advance();
        pcg.state = pcg.state.wrapping_add(join(words[0], words[1]));
        pcg.advance();
        Ok(pcg)
    }

    #[inline(always)]
    fn advance(&mut self) {
        self.state = times(self.state, MULTIPLIER).wrapping_add(self.increment);
    }
}

impl Step for Pcg64 {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        self.advance();
        let (high, low) = halves(self.state);
        let rotation = (high >> 58) as u32;
        top53((high ^ low).rotate_right(rotation))
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        // x → a x + c takes 2^bit steps.
        let (mut a, mut c) = (MULTIPLIER, self.increment);
        for bit in 0..128 {
            if steps.bit(bit) {
                self.state = a.wrapping_mul(self.state).wrapping_add(c);
            }
            c = a.wrapping_add(1).wrapping_mul(c);
            a = a.wrapping_mul(a);
        }
        true
    }
}

/// x y mod 2^128. WebAssembly would call a library for `wrapping_mul`.
#[inline(always)]
fn times(x: u128, y: u128) -> u128 {
    let ((x_high, x_low), (y_high, y_low)) = (halves(x), halves(y));
    let crossed = x_high.wrapping_mul(y_low).wrapping_add(x_low.wrapping_mul(y_high));
    join(crossed.wrapping_add(mul_high(x_low, y_low)), x_low.wrapping_mul(y_low))
}

#[inline(always)]
fn halves(x: u128) -> (u64, u64) {
    ((x >> 64) as u64, x as u64)
}

#[inline(always)]
fn join(high: u64, low: u64) -> u128 {
    (u128::from(high) << 64) | u128::from(low)
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("NumPy", &["PCG64"]);
    }
}
