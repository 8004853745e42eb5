//! Factoring and primality past 2^64. The effort is bounded by a count of steps, so an answer never depends on the
//! machine's speed.

use super::factor::{TRIAL, factor};
use super::primality::{BASES, is_prime};
use super::split::{self, Ring};
use crate::job::Job;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// A cofactor of more bits than this is not even tested for primality.
const LARGEST: u64 = 2400;

/// The effort of one factorisation, in curves times the square of the 64-bit words of their modulus. It is about a
/// second's work, and finds most primes of up to 15 digits in a number of 40.
const EFFORT: u64 = 500;

/// What was found of a number's factors.
#[derive(Clone, Debug, PartialEq)]
pub struct Factors {
    /// Distinct. Those past 2^64 are probable primes, which [`is_proved_prime`] may confirm.
    pub primes: Vec<BigUint>,
    /// The product of the parts that resisted: 1 when `primes` is complete.
    pub rest: BigUint,
}

/// The primes of n ≥ 1, as far as a bounded effort finds them.
pub async fn factor_big(n: &BigUint, job: &Job) -> Factors {
    factor_product(vec![n.clone()], job).await
}

/// The primes of base^k − 1, for base ≥ 2 and k ≥ 1. It is first cut into its cyclotomic factors Φ_d(base), d | k.
pub async fn factor_power_minus_one(base: &BigUint, k: u32, job: &Job) -> Factors {
    let divisors: Vec<u32> = (1..=k).filter(|&d| k.is_multiple_of(d)).collect();
    let mut parts: Vec<BigUint> = Vec::new();
    for &d in &divisors {
        let earlier = divisors.iter().zip(&parts).filter(|(e, _)| d % **e == 0);
        parts.push(earlier.fold(base.pow(d) - 1u32, |part, (_, known)| part / known));
    }
    factor_product(parts, job).await
}

async fn factor_product(mut pending: Vec<BigUint>, job: &Job) -> Factors {
    let mut found = Factors { primes: Vec::new(), rest: BigUint::one() };
    let mut record = |p: BigUint| {
        if !found.primes.contains(&p) {
            found.primes.push(p);
        }
    };
    let mut spent = 0;
    // The first parts are the smallest, on which the effort is best spent.
    pending.reverse();
    'parts: while let Some(mut n) = pending.pop() {
        for p in (2..TRIAL).map(BigUint::from) {
            while n.bits() > 64 && (&n % &p).is_zero() {
                n /= &p;
                record(p.clone());
            }
        }
        if let Some(word) = n.to_u64() {
            factor(word.into()).into_iter().for_each(|(p, _)| record(p.into()));
            continue;
        }
        job.heavy().await;
        if n.bits() <= LARGEST && is_probable_prime(&n) {
            record(n);
            continue;
        }
        let cost = n.bits().div_ceil(64).pow(2).max(8);
        let mut seed = 0;
        while spent + cost <= EFFORT {
            job.tick(spent as f64 / EFFORT as f64).await;
            seed += 1;
            let bound = (200 * seed).min(2000);
            spent += cost * bound / 2000;
            if let Some(divisor) = split::attempt(&n, seed, bound) {
                pending.extend([&n / &divisor, divisor]);
                continue 'parts;
            }
        }
        found.rest *= n;
    }
    found
}

/// False is certain. True is certain below 2^64, and beyond it means that n passes the strong test to twelve bases.
pub fn is_probable_prime(n: &BigUint) -> bool {
    if let Some(word) = n.to_u64() {
        return is_prime(word);
    }
    let minus_one = n - 1u32;
    let twos = minus_one.trailing_zeros().unwrap_or(0);
    BASES.iter().all(|&base| {
        let mut x = BigUint::from(base).modpow(&(&minus_one >> twos), n);
        x.is_one()
            || (0..twos).any(|_| {
                let square = n.times(&x, &x);
                std::mem::replace(&mut x, square) == minus_one
            })
    })
}

/// Whether a proof that n is prime was found: Lucas and Lehmer's for 2^k − 1, otherwise Pocklington's, which needs
/// the primes of a part of n − 1 larger than √n. False says nothing.
pub async fn is_proved_prime(n: &BigUint, job: &Job) -> bool {
    let mut unproved = vec![n.clone()];
    while let Some(n) = unproved.pop() {
        if let Some(word) = n.to_u64() {
            if is_prime(word) { continue } else { return false }
        }
        job.heavy().await;
        if n.count_ones() == n.bits() {
            let mut s = n.constant(4);
            for i in 2..n.bits() {
                s = n.minus(&n.times(&s, &s), &n.constant(2));
                job.tick(i as f64 / n.bits() as f64).await;
            }
            if s.is_zero() { continue } else { return false }
        }
        let minus_one = &n - 1u32;
        let found = factor_big(&minus_one, job).await;
        let witnessed = |q: &BigUint| {
            let mut powers = (2..200u64).map(|base| BigUint::from(base).modpow(&(&minus_one / q), &n));
            // x^q is the base to the power n − 1.
            powers.find(|x| !x.is_one()).is_some_and(|x| x.modpow(q, &n).is_one() && n.gcd(&(x + &minus_one)).is_one())
        };
        if &found.rest * &found.rest >= minus_one || !found.primes.iter().all(witnessed) {
            return false;
        }
        unproved.extend(found.primes);
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;

    fn two_to(k: u32) -> BigUint {
        BigUint::one() << k
    }

    #[test]
    fn factors_what_is_within_reach_and_keeps_the_rest() {
        for k in [1, 64, 67, 101, 128, 160] {
            let found = Job::finish(async |job| factor_power_minus_one(&2u32.into(), k, &job).await);
            let mut left = two_to(k) - 1u32;
            for p in &found.primes {
                assert!(is_probable_prime(p) && (&left % p).is_zero());
                while (&left % p).is_zero() {
                    left /= p;
                }
            }
            assert!(left.is_one() && found.rest.is_one(), "2^{k} - 1");
        }
        let hard = (two_to(521) - 1u32) * (two_to(607) - 1u32);
        let found = Job::finish(async |job| factor_big(&(&hard * 12u32), &job).await);
        assert_eq!(found, Factors { primes: vec![2u32.into(), 3u32.into()], rest: hard });
    }

    #[test]
    fn proves_primes_and_never_composites() {
        let proved = |n: BigUint| Job::finish(async |job| is_proved_prime(&n, &job).await);
        assert!([two_to(127) - 1u32, two_to(64) + 13u32, two_to(128) - 159u32].into_iter().all(proved));
        // The least strong pseudoprime to all twelve bases (OEIS A014233).
        let impostor = BigUint::from(318_665_857_834_031_151_167_461u128);
        assert!(is_probable_prime(&impostor));
        assert!(![impostor, two_to(67) - 1u32, two_to(64) + 1u32, two_to(70)].into_iter().any(proved));
    }
}
