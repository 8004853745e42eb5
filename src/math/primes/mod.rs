//! Primality and factoring: complete up to 2^64, with bounded effort beyond.

mod big;
mod split;

pub use big::{factor_big, factor_power_minus_one, is_proved_prime};

use super::modular::Montgomery;

/// The strong test to these bases has no pseudoprime below 3 × 10^23 (OEIS A014233).
const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// Factors below this are found by division.
const TRIAL: u64 = 256;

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

/// The primes of n with their exponents, in increasing order, for 1 ≤ n ≤ 2^64.
pub fn factor(n: u128) -> Vec<(u64, u32)> {
    let mut factors: Vec<(u64, u32)> = Vec::new();
    let mut record = |p: u64| {
        let at = factors.iter().take_while(|known| known.0 < p).count();
        match factors.get_mut(at) {
            Some(known) if known.0 == p => known.1 += 1,
            _ => factors.insert(at, (p, 1)),
        }
    };
    (0..n.trailing_zeros()).for_each(|_| record(2));
    let mut n = (n >> n.trailing_zeros()) as u64;
    for p in (3..TRIAL).step_by(2) {
        while n.is_multiple_of(p) {
            n /= p;
            record(p);
        }
    }
    let mut pending = vec![n];
    while let Some(n) = pending.pop() {
        if is_prime(n) {
            record(n);
        } else if n > 1 {
            let divisor = split::word(n);
            pending.extend([divisor, n / divisor]);
        }
    }
    factors
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    fn check(n: u128) {
        let factors = factor(n);
        assert_eq!(factors.iter().map(|&(p, e)| u128::from(p).pow(e)).product::<u128>(), n);
        assert!(factors.iter().all(|&(p, _)| is_prime(p)) && factors.is_sorted_by(|a, b| a.0 < b.0), "{n}");
    }

    #[test]
    fn primality_agrees_with_division_and_sees_through_pseudoprimes() {
        for n in 0..20_000u64 {
            assert_eq!(is_prime(n), n > 1 && (2..=n.isqrt()).all(|d| n % d != 0), "{n}");
        }
        assert!(![3_215_031_751, 341_550_071_728_321, 3_825_123_056_546_413_051].into_iter().any(is_prime));
        assert_eq!([1, 101, 1 << 31].map(next_prime), [Some(2), Some(103), Some((1 << 31) + 11)]);
        assert_eq!([60, 59, 0].map(|gap| next_prime((1 << 64) - gap)), [Some(u64::MAX - 58), None, None]);
    }

    #[test]
    fn factors_products_and_powers_of_every_size() {
        let mut rng = SmallRng::seed_from_u64(2);
        let mut prime = |bits: u32| u128::from(next_prime((rng.random::<u64>() >> (64 - bits)).into()).unwrap());
        for round in 0..1500 {
            let bits = 9 + round % 24;
            let (p, q) = (prime(bits), prime(bits));
            [p * q, p * prime(64 - bits), p * p * q, p.pow(63 / bits)]
                .into_iter()
                .filter(|&n| n >> 64 == 0)
                .for_each(check);
        }
        (1..300).chain(66_000..90_000).chain((1 << 64) - 200..=1 << 64).for_each(check);
    }
}
