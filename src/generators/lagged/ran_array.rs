//! Knuth's `ran_array` and `ranf_array`, as revised in 2002: lags 100 and 37, with 100 values kept of every 1009.
//!
//! Weakness: the values thrown away hide the planes of the recurrence, at ten times its cost. `ran_array`, of 30 bits,
//! still fails a few tests of Crush.

use super::decimated::decimate;
use super::plain::{Lagged, Operation};
use crate::generators::block::Block;
use crate::generators::error::SeedError;
use crate::generators::modulus::Modulus;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

/// The long lag and the short lag.
const KK: usize = 100;
const LL: usize = 37;
/// Values made for each `KK` that are kept.
const QUALITY: usize = 1009;
/// Different seeds start at least 2^70 steps apart.
const TT: u32 = 70;
const MAX_SEED: u64 = (1 << 30) - 3;

#[derive(Clone)]
pub struct RanArray {
    lagged: Lagged,
}

impl RanArray {
    /// `ran_array`: xₙ = (xₙ₋₁₀₀ − xₙ₋₃₇) mod 2^30.
    pub fn integers(seed: &Seed) -> Result<RanArray, SeedError> {
        let seed = seed.one(0, MAX_SEED)?;
        Ok(RanArray::start(seed, (seed + 2) & !1, 1 << 30, Operation::Subtract))
    }

    /// `ranf_array`: uₙ = (uₙ₋₁₀₀ + uₙ₋₃₇) mod 1, in multiples of 2^−52.
    pub fn reals(seed: &Seed) -> Result<RanArray, SeedError> {
        let seed = seed.one(0, MAX_SEED)?;
        Ok(RanArray::start(seed, 2 * (seed + 2), 1 << 52, Operation::Add))
    }

    /// `ran_start`. The seed picks a power of z modulo the characteristic polynomial, whose coefficients are `x`.
    fn start(seed: u64, first: u64, m: u64, operation: Operation) -> RanArray {
        let modulus = Modulus::new(m.into());
        let fold = |x, y| if operation == Operation::Add { modulus.add(x, y) } else { modulus.sub(x, y) };

        // Even values, by a cyclic shift, and then one that is odd.
        let mut x = vec![0; 2 * KK - 1];
        let mut even = first;
        for value in &mut x[..KK] {
            *value = even;
            even *= 2;
            if even >= m {
                even -= m - 2;
            }
        }
        x[1] += 1;

        let seed_bits = u64::BITS - seed.leading_zeros();
        for bit in 0..seed_bits + TT - 1 {
            // "Square", as modulo 2.
            for j in (1..KK).rev() {
                x[2 * j] = x[j];
                x[2 * j - 1] = 0;
            }
            for j in (KK..2 * KK - 1).rev() {
                x[j - (KK - LL)] = fold(x[j - (KK - LL)], x[j]);
                x[j - KK] = fold(x[j - KK], x[j]);
            }
            // Multiply by z.
            if seed.unbounded_shr(bit) & 1 == 1 {
                x[..KK].rotate_right(1);
                x[LL] = fold(x[LL], x[0]);
            }
        }
        x.truncate(KK);
        x.rotate_left(LL);

        // Ten arrays of 199 values warm it up; the first `KK` of those values are `x` itself.
        let mut lagged = Lagged::new(m.into(), (KK, LL), operation, x);
        for _ in KK..10 * (2 * KK - 1) {
            lagged.next_value();
        }
        RanArray { lagged }
    }

    pub fn fast(self) -> Source {
        decimate(self.lagged.fast(), KK, QUALITY)
    }
}

impl Block for RanArray {
    const SIZE: usize = KK;

    fn next_block(&mut self, out: &mut [f64]) {
        for u in out {
            *u = self.lagged.next_uniform();
        }
        for _ in KK..QUALITY {
            self.lagged.next_value();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, draw};

    #[test]
    fn reference() {
        check("TestU01", &["ran_array2", "ranf_array2"]);
    }

    #[test]
    fn fast_equals_plain() {
        for seed in [0, 12345, MAX_SEED].map(|seed| Seed::of([seed])) {
            for plain in [RanArray::integers(&seed).unwrap(), RanArray::reals(&seed).unwrap()] {
                assert_eq!(draw(plain.clone().fast(), 1234), draw(plain.source(), 1234));
            }
        }
    }
}
