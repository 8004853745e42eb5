//! Arithmetic modulo m ≤ 2^64.

/// a b mod m, for 1 ≤ m ≤ 2^64. The operands need not be reduced.
#[inline]
pub fn mul(a: u64, b: u64, m: u128) -> u64 {
    if m & (m - 1) == 0 {
        a.wrapping_mul(b) & (m - 1) as u64
    } else if (a | b) >> 32 == 0 {
        a * b % m as u64
    } else {
        (u128::from(a) * u128::from(b) % m) as u64
    }
}

/// (a + b) mod m, for a, b < m ≤ 2^64.
#[inline]
pub fn add(a: u64, b: u64, m: u128) -> u64 {
    let sum = u128::from(a) + u128::from(b);
    (if sum >= m { sum - m } else { sum }) as u64
}

/// (a − b) mod m, for a, b < m ≤ 2^64.
#[inline]
pub fn sub(a: u64, b: u64, m: u128) -> u64 {
    a.wrapping_sub(b).wrapping_add(if a < b { m as u64 } else { 0 })
}

/// a^e mod m, for 1 ≤ m ≤ 2^64.
pub fn pow(a: u64, mut e: u128, m: u128) -> u64 {
    if m % 2 == 1 && m >> 32 != 0 {
        let ring = Montgomery::new(m as u64);
        return ring.leave(ring.pow(ring.enter(a), e));
    }
    let (mut power, mut square) = (u64::from(m > 1), a);
    while e > 0 {
        if e & 1 == 1 {
            power = mul(power, square, m);
        }
        square = mul(square, square, m);
        e >>= 1;
    }
    power
}

/// The greatest common divisor, with gcd(0, b) = b.
pub fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, if (a | b) >> 64 == 0 { u128::from(a as u64 % b as u64) } else { a % b });
    }
    a
}

/// The x < m such that a x ≡ 1 (mod m), if a and m share no factor.
pub fn inverse(a: u64, m: u128) -> Option<u64> {
    let (mut r, mut next_r) = (m as i128, (u128::from(a) % m) as i128);
    let (mut x, mut next_x) = (0, 1);
    while next_r != 0 {
        let q = r / next_r;
        (r, next_r) = (next_r, r - q * next_r);
        (x, next_x) = (next_x, x - q * next_x);
    }
    (r == 1).then_some(if x < 0 { x + m as i128 } else { x } as u64)
}

/// ⌊a b / 2^64⌋. WebAssembly has no such instruction, and a 128-bit product there is a library call.
#[inline(always)]
pub fn mul_high(a: u64, b: u64) -> u64 {
    if cfg!(target_arch = "wasm32") { mul_high_by_halves(a, b) } else { ((u128::from(a) * u128::from(b)) >> 64) as u64 }
}

#[inline(always)]
fn mul_high_by_halves(a: u64, b: u64) -> u64 {
    const LOW: u64 = 0xffff_ffff;
    let middle = (a >> 32) * (b & LOW) + (((a & LOW) * (b & LOW)) >> 32);
    let other = (a & LOW) * (b >> 32) + (middle & LOW);
    (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32)
}

/// Products modulo an odd m < 2^64 with no division, by Montgomery's reduction with R = 2^64.
///
/// The *form* of x is x R mod m. [`Montgomery::mul`] of two forms is the form of the product; of a form and a
/// plain number, the plain product. So an LCG keeps its state plain and enters only its multiplier.
#[derive(Clone, Copy, Debug)]
pub struct Montgomery {
    m: u64,
    /// m⁻¹ mod R.
    inverse: u64,
    /// R² mod m.
    r_squared: u64,
}

impl Montgomery {
    /// `m` must be odd.
    pub fn new(m: u64) -> Self {
        debug_assert!(m % 2 == 1);
        // m is its own inverse modulo 8, and each Newton step doubles the number of right bits.
        let inverse = (0..5).fold(m, |x, _| x.wrapping_mul(2u64.wrapping_sub(m.wrapping_mul(x))));
        let r = m.wrapping_neg() % m;
        Self { m, inverse, r_squared: mul(r, r, m.into()) }
    }

    pub fn modulus(&self) -> u64 {
        self.m
    }

    /// The form of any x.
    pub fn enter(&self, x: u64) -> u64 {
        self.mul(x, self.r_squared)
    }

    /// The number whose form this is.
    pub fn leave(&self, form: u64) -> u64 {
        self.mul(form, 1)
    }

    /// a b / R mod m. One operand at least must be below m.
    #[inline(always)]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.sub(mul_high(a, b), mul_high(a.wrapping_mul(b.wrapping_mul(self.inverse)), self.m))
    }

    /// (a + b) mod m, for forms and plain numbers alike.
    #[inline(always)]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        self.sub(a, self.m - b)
    }

    /// (a − b) mod m, for forms and plain numbers alike.
    #[inline(always)]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b).wrapping_add(if a < b { self.m } else { 0 })
    }

    /// The form of x^e, from that of x.
    pub fn pow(&self, mut square: u64, mut e: u128) -> u64 {
        let mut power = self.enter(1);
        while e > 0 {
            if e & 1 == 1 {
                power = self.mul(power, square);
            }
            square = self.mul(square, square);
            e >>= 1;
        }
        power
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_bigint::BigUint;
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    #[test]
    fn agrees_with_big_integers() {
        let mut rng = SmallRng::seed_from_u64(1);
        let edges = [2, 3, 1 << 32, (1 << 32) + 1, (1 << 64) - 1, 1 << 64];
        for round in 0..3000 {
            let any = u128::from(rng.random::<u64>() >> rng.random_range(0..64)).max(2);
            let m = edges.get(round % 20).copied().unwrap_or(any);
            let (a, b) = (rng.random::<u64>() >> (round % 3 * 16), rng.random::<u64>() >> (round % 5 * 8));
            let (x, y) = (u128::from(a) % m, u128::from(b) % m);
            assert_eq!(u128::from(mul(a, b, m)), x * y % m);
            assert_eq!(u128::from(add(x as u64, y as u64, m)), (x + y) % m);
            assert_eq!(u128::from(sub(x as u64, y as u64, m)), (x + m - y) % m);
            assert_eq!(mul_high_by_halves(a, b), mul_high(a, b));
            assert_eq!(BigUint::from(pow(a, b.into(), m)), BigUint::from(a).modpow(&b.into(), &m.into()));
            assert_eq!(gcd(a.into(), m), num_integer::gcd(a.into(), m));
            assert_eq!(inverse(a, m).map(BigUint::from), BigUint::from(a).modinv(&m.into()));
            if m % 2 == 1 {
                let ring = Montgomery::new(m as u64);
                assert_eq!(ring.mul(b, ring.enter(a)), mul(a, b, m));
                assert_eq!(ring.add(x as u64, y as u64), add(x as u64, y as u64, m));
            }
        }
    }
}
