//! Products by a constant modulo m, with no division in the loop.

use crate::math::modular::mul_high;

/// A modulus from 2 to 2^64, held as m − 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Modulus {
    pub max: u64,
}

/// How products are reduced. Hot loops choose once, outside.
#[derive(Clone, Copy, PartialEq)]
pub enum Width {
    PowerOfTwo,
    /// m < 2^32.
    Narrow,
    Wide,
}

/// A residue a beside ⌊2^64 a/m⌋, from which a quotient is one product away (Shoup's method).
#[derive(Clone, Copy)]
pub struct Multiplier {
    pub a: u64,
    ratio: u64,
}

impl Modulus {
    pub fn new(m: u128) -> Modulus {
        Modulus { max: (m - 1) as u64 }
    }

    pub fn get(self) -> u128 {
        u128::from(self.max) + 1
    }

    #[inline(always)]
    pub fn width(self) -> Width {
        match self.max {
            max if max & max.wrapping_add(1) == 0 => Width::PowerOfTwo,
            ..0xffff_ffff => Width::Narrow,
            _ => Width::Wide,
        }
    }

    pub fn residue(self, x: i64) -> u64 {
        let r = (u128::from(x.unsigned_abs()) % self.get()) as u64;
        if x < 0 { self.sub(0, r) } else { r }
    }

    #[inline(never)]
    pub fn multiplier(self, a: u64) -> Multiplier {
        Multiplier { a, ratio: ((u128::from(a) << 64) / self.get()) as u64 }
    }

    #[inline(always)]
    pub fn add(self, x: u64, y: u64) -> u64 {
        x.wrapping_add(y).wrapping_sub(self.m_if(x > self.max - y))
    }

    #[inline(always)]
    pub fn sub(self, x: u64, y: u64) -> u64 {
        x.wrapping_sub(y).wrapping_add(self.m_if(x < y))
    }

    /// m modulo 2^64 or else 0, with no branch, which would be mispredicted half the time.
    #[inline(always)]
    fn m_if(self, condition: bool) -> u64 {
        std::hint::select_unpredictable(condition, self.max.wrapping_add(1), 0)
    }

    /// (a x + c) mod m, where `width` is this modulus's.
    #[inline(always)]
    pub fn mul_add(self, width: Width, a: Multiplier, x: u64, c: u64) -> u64 {
        let (m, product) = (self.max.wrapping_add(1), a.a.wrapping_mul(x));
        match width {
            Width::PowerOfTwo => product.wrapping_add(c) & self.max,
            Width::Narrow => {
                // The quotient is short by at most 1, so the remainder is below 2m.
                let quotient = ((a.ratio >> 32) * x) >> 32;
                let r = product - quotient * m;
                let r = r.min(r.wrapping_sub(m)) + c;
                r.min(r.wrapping_sub(m))
            }
            Width::Wide => {
                // With the quotient plus 1, the remainder is negative exactly when it wraps past the fraction.
                let (quotient, fraction) = (mul_high(a.ratio, x), a.ratio.wrapping_mul(x));
                let r = product.wrapping_sub(quotient.wrapping_add(1).wrapping_mul(m));
                self.add(r.wrapping_add(self.m_if(r > fraction)), c)
            }
        }
    }

    /// Σ xᵢ yᵢ mod m, reduced once.
    pub fn dot(self, x: &[u64], y: &[u64]) -> u64 {
        let count = x.len().min(y.len());
        let (x, y) = (&x[..count], &y[..count]);
        if self.width() != Width::Wide {
            // The sum modulo 2^64 and the sum of the high halves determine the sum of the low halves.
            let (mut sum, mut high) = (0u64, 0u64);
            let mut add = |term: u64| (sum, high) = (sum.wrapping_add(term), high + (term >> 32));
            // Four products fit a word when m ≤ 2^31, and may wrap when m is a power of two.
            let grouped = if self.max >> 31 == 0 || self.width() == Width::PowerOfTwo { count & !3 } else { 0 };
            for (x, y) in x[..grouped].as_chunks::<4>().0.iter().zip(y.as_chunks::<4>().0) {
                let product = |i: usize| x[i].wrapping_mul(y[i]);
                add(product(0).wrapping_add(product(1)).wrapping_add(product(2)).wrapping_add(product(3)));
            }
            (grouped..count).for_each(|i| add(x[i].wrapping_mul(y[i])));
            if self.width() == Width::PowerOfTwo {
                return sum & self.max;
            }
            let m = self.max + 1;
            let low = sum.wrapping_sub(high << 32);
            return (((high % m) << 32) % m + low % m) % m;
        }
        let (high, low) = x.iter().zip(y).fold((0, 0), |(high, low), (&x, &y)| {
            (high + u128::from(mul_high(x, y)), low + u128::from(x.wrapping_mul(y)))
        });
        let upper = (high + (low >> 64)) % self.get();
        let sum = (upper << 64) | u128::from(low as u64);
        (sum % self.get()) as u64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    #[test]
    fn reductions_agree_with_division() {
        let mut rng = SmallRng::seed_from_u64(1);
        for _ in 0..200_000 {
            let power = 1u128 << rng.random_range(2..=64);
            let m = [power, power - 1, power / 2 + 1, rng.random_range(2..=power)][rng.random_range(0..4)];
            let [a, x, c] =
                [(); 3].map(|()| [0, 1, m - 1, rng.random_range(0..m), rng.random_range(0..m)][rng.random_range(0..5)]);
            let (modulus, exact) = (Modulus::new(m), ((a * x + c) % m) as u64);
            let [a, x, c] = [a as u64, x as u64, c as u64];
            assert_eq!(modulus.mul_add(modulus.width(), modulus.multiplier(a), x, c), exact, "{a} {x} {c} {m}");
            assert_eq!(modulus.dot(&[a, c, a, a], &[x, 1, modulus.sub(0, x), x]), exact, "{a} {x} {c} {m}");
        }
    }
}
