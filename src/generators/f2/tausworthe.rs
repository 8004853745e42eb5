//! Tausworthe's generator (1965): a linear feedback shift register, whose bits are read as a binary fraction.
//!
//! ```text
//! xₙ = xₙ₋ₖ ⊕ the xₙ₋ₖ₊q of each middle exponent q        uₙ = 0.xₛₙ xₛₙ₊₁ … xₛₙ₊ₖ₋₁
//! ```
//!
//! Weakness: one trinomial mixes too little to pass SmallCrush. LFSR113 combines four.

use super::register::{Register, Transition};
use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;
use crate::math::f2::{Bits, Modulus};

#[derive(Clone)]
pub struct Tausworthe {
    /// The degree: at most 64.
    k: u32,
    /// The polynomial less z^k: bit q is its coefficient of z^q.
    taps: u64,
    /// The bits that the register moves on between two outputs.
    s: u128,
    /// k bits, the oldest highest.
    register: u64,
}

impl Tausworthe {
    pub fn new(seed: &Seed, k: u32, taps: u64, s: u128) -> Result<Tausworthe, SeedError> {
        Ok(Tausworthe { k, taps, s, register: seed.one(1, u64::MAX >> (64 - k))? })
    }

    /// The s turns of a step are one matrix, which is tabulated a byte at a time.
    pub fn fast(self) -> Source {
        let k = self.k as usize;
        let mut polynomial = Bits(vec![self.taps]);
        polynomial.flip(k);
        let ring = Modulus::new(&polynomial);
        // xₙ is the sum of the xⱼ for which zʲ appears in zⁿ mod P.
        let mut row = ring.power_of_z(&self.s.into());
        let mut tables = vec![[0; 256]; k.div_ceil(8)];
        for i in 0..k {
            for (j, table) in tables.iter_mut().enumerate() {
                let mask = usize::from((row.word(8 * j) as u8).reverse_bits());
                for (byte, image) in table.iter_mut().enumerate() {
                    let parity = u64::from((byte & mask).count_ones() % 2);
                    *image |= parity << (63 - i);
                }
            }
            row = ring.shift(&row);
        }
        Register::source(Transition::Table(tables.into()), self.k, self.k.min(53), &[self.register])
    }
}

impl Step for Tausworthe {
    fn next_uniform(&mut self) -> f64 {
        let mask = u64::MAX >> (64 - self.k);
        let tapped = self.taps.reverse_bits() >> (64 - self.k);
        for _ in 0..self.s {
            let new_bit = (self.register & tapped).count_ones() % 2;
            self.register = ((self.register << 1) & mask) | u64::from(new_bit);
        }
        let precision = self.k.min(53);
        (self.register >> (self.k - precision)) as f64 / (1u64 << precision) as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{draw, same};

    /// By hand: with z⁴ + z + 1, the bits from 0001 are 0001 0011 0101 1110 0010.
    #[test]
    fn reference() {
        let register = Tausworthe::new(&Seed::of([0b0001]), 4, 0b11, 4).unwrap();
        assert_eq!(draw(register.fast(), 4), [0b0011, 0b0101, 0b1110, 0b0010].map(|x| f64::from(x) / 16.0));
    }

    #[test]
    fn fast_equals_plain() {
        for (k, taps, s) in [(10, 0b1001, 4), (8, 0b11101, 19), (2, 0b11, 1), (64, (1 << 63) | 1, 70)] {
            let plain = Tausworthe::new(&Seed::of([3]), k, taps, s).unwrap();
            same(plain.clone(), plain.fast(), &format!("degree {k}"));
        }
    }
}
