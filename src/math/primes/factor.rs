//! Complete factoring, up to 2^64.

use super::primality::is_prime;
use super::split;

/// Factors below this are found by division.
pub(super) const TRIAL: u64 = 256;

/// The primes of n with their exponents, in increasing order, for 1 ≤ n ≤ 2^64.
pub fn factor(n: u128) -> Vec<(u64, u32)> {
    let twos = n.trailing_zeros();
    let mut primes = vec![2; twos as usize];
    let mut n = (n >> twos) as u64;
    for p in (3..TRIAL).step_by(2) {
        while n.is_multiple_of(p) {
            n /= p;
            primes.push(p);
        }
    }
    let mut pending = vec![n];
    while let Some(n) = pending.pop() {
        if is_prime(n) {
            primes.push(n);
        } else if n > 1 {
            let divisor = split::word(n);
            pending.extend([divisor, n / divisor]);
        }
    }
    primes.sort_unstable();
    primes.chunk_by(|p, q| p == q).map(|same| (same[0], same.len() as u32)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::primes::next_prime;
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    fn check(n: u128) {
        let factors = factor(n);
        assert_eq!(factors.iter().map(|&(p, e)| u128::from(p).pow(e)).product::<u128>(), n);
        assert!(factors.iter().all(|&(p, _)| is_prime(p)) && factors.is_sorted_by(|a, b| a.0 < b.0), "{n}");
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
