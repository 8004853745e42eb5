//! Products by a constant modulo m, with no division in the loop.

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
        x.wrapping_add(y).wrapping_sub(std::hint::select_unpredictable(x > self.max - y, self.max.wrapping_add(1), 0))
    }

    #[inline(always)]
    pub fn sub(self, x: u64, y: u64) -> u64 {
        x.wrapping_sub(y).wrapping_add(std::hint::select_unpredictable(x < y, self.max.wrapping_add(1), 0))
    }

    /// (a x + c) mod m, where `width` is this modulus's.
    #[inline(always)]
    pub fn mul_add(self, width: Width, a: Multiplier, x: u64, c: u64) -> u64 {
        let (m, product) = (self.max.wrapping_add(1), a.a.wrapping_mul(x));
        match width {
            Width::PowerOfTwo => product.wrapping_add(c) & self.max,
            Width::Narrow => {
                // The quotient is short by at most 1, so the remainder is below 2m.
                let r = product - (((a.ratio >> 32) * x) >> 32) * m;
                let r = r.min(r.wrapping_sub(m)) + c;
                r.min(r.wrapping_sub(m))
            }
            Width::Wide => {
                // With the quotient plus 1, the remainder is negative exactly when it wraps past the fraction.
                let (quotient, fraction) = wide_product(a.ratio, x);
                let r = product.wrapping_sub(quotient.wrapping_add(1).wrapping_mul(m));
                self.add(r.wrapping_add(std::hint::select_unpredictable(r > fraction, m, 0)), c)
            }
        }
    }

    /// Σ xᵢ yᵢ mod m, reduced once.
    pub fn dot(self, x: &[u64], y: &[u64]) -> u64 {
        let pairs = x.iter().zip(y);
        if self.width() == Width::PowerOfTwo {
            return pairs.fold(0u64, |sum, (x, y)| sum.wrapping_add(x.wrapping_mul(*y))) & self.max;
        }
        if self.width() == Width::Narrow {
            // The sum modulo 2^64 and the sum of the high halves determine the sum of the low halves.
            let (sum, high) =
                pairs.fold((0u64, 0), |(sum, high), (x, y)| (sum.wrapping_add(x * y), high + ((x * y) >> 32)));
            let m = self.max + 1;
            return (((high % m) << 32) % m + sum.wrapping_sub(high << 32)) % m;
        }
        let (high, low) = pairs.fold((0, 0), |(high, low), (&x, &y)| {
            let product = wide_product(x, y);
            (high + u128::from(product.0), low + u128::from(product.1))
        });
        ((((high + (low >> 64)) % self.get()) << 64 | u128::from(low as u64)) % self.get()) as u64
    }
}

/// The high and low words of a product. WebAssembly has no such instruction, and its library call is slow.
#[inline(always)]
pub fn wide_product(x: u64, y: u64) -> (u64, u64) {
    let high = if cfg!(target_arch = "wasm32") {
        high_by_halves(x, y)
    } else {
        ((u128::from(x) * u128::from(y)) >> 64) as u64
    };
    (high, x.wrapping_mul(y))
}

#[inline(always)]
fn high_by_halves(x: u64, y: u64) -> u64 {
    let (x1, x0, y1, y0) = (x >> 32, x & 0xffff_ffff, y >> 32, y & 0xffff_ffff);
    let middle = x1 * y0 + ((x0 * y0) >> 32);
    x1 * y1 + (middle >> 32) + ((x0 * y1 + (middle & 0xffff_ffff)) >> 32)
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
            assert_eq!(high_by_halves(a, x), wide_product(a, x).0);
        }
    }
}
