//! Primality below 2^64, by the strong test of Miller and Rabin.

use crate::math::modular::Montgomery;

/// The strong test to these bases has no pseudoprime below 3 × 10^23 (OEIS A014233).
pub(super) const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// Whether n is prime, with certainty.
pub fn is_prime(n: u64) -> bool {
    if let Some(&p) = BASES.iter().find(|&&p| n.is_multiple_of(p)) {
        return n == p;
    }
    if n < 41 * 41 {
        return n > 1;
    }
    let ring = Montgomery::new(n);
    let (one, twos) = (ring.enter(1), (n - 1).trailing_zeros());
    BASES.iter().all(|&base| {
        let mut x = ring.pow(ring.enter(base), ((n - 1) >> twos).into());
        x == one
            || (0..twos).any(|_| {
                let square = ring.mul(x, x);
                std::mem::replace(&mut x, square) == n - one
            })
    })
}

/// The least prime above m, if there is one below 2^64.
pub fn next_prime(m: u128) -> Option<u64> {
    (u64::try_from(m + 1).ok()?..u64::MAX).find(|&n| is_prime(n))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn primality_agrees_with_division_and_sees_through_pseudoprimes() {
        for n in 0..20_000u64 {
            assert_eq!(is_prime(n), n > 1 && (2..=n.isqrt()).all(|d| n % d != 0), "{n}");
        }
        assert!(![3_215_031_751, 341_550_071_728_321, 3_825_123_056_546_413_051].into_iter().any(is_prime));
        assert_eq!([1, 101, 1 << 31].map(next_prime), [Some(2), Some(103), Some((1 << 31) + 11)]);
        assert_eq!([60, 59, 0].map(|gap| next_prime((1 << 64) - gap)), [Some(u64::MAX - 58), None, None]);
    }
}
