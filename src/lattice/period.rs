//! The period of an LCG by number theory, and the conditions for the longest one.

use crate::generators::Lcg;
use crate::math::modular::{mul, pow, sub};
use crate::math::primes::factor;
use num_integer::lcm;

/// The shape of the sequence x₀, x₁, …
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Orbit {
    pub period: u128,
    /// The number of states before the cycle, x₀ included.
    pub tail: u32,
}

/// The longest period for a modulus, and what keeps a generator from it.
#[derive(Clone, Debug, PartialEq)]
pub struct FullPeriod {
    /// m if c ≠ 0; Carmichael's λ(m) if c = 0.
    pub maximum: u128,
    /// When empty, the sequence has that period and no tail. The converse holds if c ≠ 0 or m is a power of an
    /// odd prime; otherwise a seed that shares a factor with m may lose nothing.
    pub failed: Vec<Condition>,
    /// m is prime, c ≠ 0 and a is primitive: every state but the fixed point lies on one cycle, of length m − 1.
    pub all_but_one: bool,
}

/// A condition for the longest period, as it fails.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Condition {
    /// c ≠ 0: this prime divides both c and m.
    IncrementShares(u64),
    /// c ≠ 0: this prime divides m but not a − 1.
    NotOneModulo(u64),
    /// c ≠ 0: 4 divides m, and a − 1 is even but not a multiple of 4.
    NotOneModuloFour,
    /// c = 0: this prime divides both a and m.
    MultiplierShares(u64),
    /// c = 0: a^(λ/q) ≡ 1 for this prime q of λ(m).
    NotPrimitive(u64),
    /// c = 0: this prime divides both m and the seed, which is not 0.
    SeedShares(u64),
    /// The seed is its own successor: 0 if c = 0, or the state left out of a cycle of m − 1.
    FixedSeed,
}

/// A modulus with the factorisations that decide periods, for asking about many multipliers.
pub struct Modulus {
    m: u128,
    primes: Vec<(u64, u32)>,
    /// Carmichael's λ(m), the largest order of a unit.
    pub lambda: u128,
    lambda_primes: Vec<(u64, u32)>,
}

impl Modulus {
    pub fn new(m: u128) -> Self {
        let primes = factor(m);
        let lambda = primes.iter().fold(1, |lambda, &(p, e)| {
            let p = u128::from(p);
            lcm(lambda, (p - 1) * p.pow(e - 1 - u32::from(p == 2 && e > 2)))
        });
        Self { m, primes, lambda, lambda_primes: factor(lambda) }
    }

    /// Whether multipliers are to be judged as for c ≠ 0. With an odd prime m only a = 1 would pass, so they are
    /// judged as for c = 0, which gives the period m − 1.
    pub fn needs_hull_dobell(&self, c: u64) -> bool {
        c != 0 && (self.m == 2 || self.lambda != self.m - 1)
    }

    /// Whether a gives the longest period, with a suitable c ≠ 0 (`mixed`) or with c = 0 and a suitable seed.
    pub fn is_full_period(&self, a: u64, mixed: bool) -> bool {
        self.faults(a, mixed).is_empty()
    }

    /// The full-period multipliers are among the a ≡ 1 modulo this; for c ≠ 0 they are all of those.
    pub fn stride(&self, mixed: bool) -> u128 {
        let radical: u128 = self.primes.iter().map(|&(p, _)| u128::from(p)).product();
        if !mixed { 1 } else { radical << u32::from(self.m.is_multiple_of(4)) }
    }

    /// Hull and Dobell's conditions on a, or Carmichael's.
    fn faults(&self, a: u64, mixed: bool) -> Vec<Condition> {
        let mut faults = Vec::new();
        for &(p, e) in &self.primes {
            if mixed && a % p != 1 {
                faults.push(Condition::NotOneModulo(p));
            } else if mixed && p == 2 && e > 1 && a % 4 != 1 {
                faults.push(Condition::NotOneModuloFour);
            } else if !mixed && a.is_multiple_of(p) {
                faults.push(Condition::MultiplierShares(p));
            }
        }
        if !mixed && faults.is_empty() {
            for &(q, _) in &self.lambda_primes {
                if pow(a, self.lambda / u128::from(q), self.m) == 1 {
                    faults.push(Condition::NotPrimitive(q));
                }
            }
        }
        faults
    }
}

/// The period and the tail, for any parameters.
///
/// The sequence is that of its residues modulo each prime power p^e of m. Where p divides a, the differences
/// xₙ₊₁ − xₙ = aⁿ (x₁ − x₀) die out, which makes the tail. Elsewhere the map is a permutation, whose order divides
/// p^e if a ≡ 1 (mod p), and otherwise, as it is then a multiplication about a fixed point, (p − 1) p^(e−1).
pub fn orbit(lcg: &Lcg) -> Orbit {
    let mut orbit = Orbit { period: 1, tail: 0 };
    for (p, e) in factor(lcg.m) {
        let m = u128::from(p).pow(e);
        let part = Lcg { m, a: mul(lcg.a, 1, m), c: mul(lcg.c, 1, m), seed: mul(lcg.seed, 1, m) };
        if part.a.is_multiple_of(p) {
            let (mut difference, mut tail) = (sub(part.next(part.seed), part.seed, m), 0);
            while difference != 0 {
                (difference, tail) = (mul(difference, part.a, m), tail + 1);
            }
            orbit.tail = orbit.tail.max(tail);
            continue;
        }
        let mut period = if part.a % p == 1 { m } else { m - m / u128::from(p) };
        for (q, times) in factor(period) {
            for _ in 0..times {
                if part.advance(part.seed, period / u128::from(q)) != part.seed {
                    break;
                }
                period /= u128::from(q);
            }
        }
        orbit.period = lcm(orbit.period, period);
    }
    orbit
}

/// The longest period for this modulus and kind of generator, and each condition for it that fails.
pub fn full_period(lcg: &Lcg) -> FullPeriod {
    let (modulus, mixed) = (Modulus::new(lcg.m), lcg.c != 0);
    let mut failed = modulus.faults(lcg.a, mixed);
    for &(p, _) in &modulus.primes {
        if mixed && lcg.c.is_multiple_of(p) {
            failed.push(Condition::IncrementShares(p));
        } else if !mixed && lcg.seed != 0 && lcg.seed.is_multiple_of(p) {
            failed.push(Condition::SeedShares(p));
        }
    }
    let all_but_one = mixed && !modulus.needs_hull_dobell(lcg.c) && modulus.is_full_period(lcg.a, false);
    if (!mixed && lcg.seed == 0) || (all_but_one && lcg.next(lcg.seed) == lcg.seed) {
        failed.push(Condition::FixedSeed);
    }
    FullPeriod { maximum: if mixed { lcg.m } else { modulus.lambda }, failed, all_but_one }
}

/// The first multiplier after a, going round past m, that meets the conditions on a. None if there is no other.
///
/// For c ≠ 0 and a prime m, only a = 1 has period m; the primitive roots, of period m − 1, are given instead.
pub fn next_full_period_multiplier(lcg: &Lcg) -> Option<u64> {
    let modulus = Modulus::new(lcg.m);
    let mixed = modulus.needs_hull_dobell(lcg.c);
    let (stride, a) = (modulus.stride(mixed), u128::from(lcg.a));
    let first = a + stride - (a + stride - 1) % stride;
    let mut candidates = (0..lcg.m / stride).map(|i| ((first + i * stride) % lcg.m) as u64);
    candidates.find(|&next| next != lcg.a && modulus.is_full_period(next, mixed))
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_integer::gcd;

    fn walk(lcg: &Lcg) -> Orbit {
        let mut seen = vec![None; lcg.m as usize];
        let (mut x, mut n) = (lcg.seed, 0);
        while seen[x as usize].is_none() {
            seen[x as usize] = Some(n);
            (x, n) = ((lcg.a * x + lcg.c) % lcg.m as u64, n + 1);
        }
        let tail = seen[x as usize].unwrap();
        Orbit { period: (n - tail).into(), tail }
    }

    #[test]
    fn reference() {
        let data: serde_json::Value = serde_json::from_str(include_str!("../../tests/data/lattice.json")).unwrap();
        let rows = data["period"].as_array().unwrap();
        assert_eq!(rows.len(), 24);
        for row in rows {
            let get = |key: &str| row[key].as_str().unwrap().parse::<u128>().unwrap();
            let lcg = Lcg { m: get("m"), a: get("a") as u64, c: get("c") as u64, seed: get("seed") as u64 };
            assert_eq!(orbit(&lcg), Orbit { period: get("period"), tail: row["tail"].as_u64().unwrap() as u32 });
        }
    }

    #[test]
    fn every_small_generator_agrees_with_iteration() {
        for m in (2..=20u64).chain([24, 25, 27, 32, 36]) {
            let mut longest = [0, 0];
            for i in 0..m * m * m {
                let lcg = Lcg { m: m.into(), a: i % m, c: i / m % m, seed: i / m / m };
                let (truth, full) = (walk(&lcg), full_period(&lcg));
                assert_eq!(orbit(&lcg), truth, "{lcg:?}");
                assert!(!full.failed.is_empty() || truth == Orbit { period: full.maximum, tail: 0 }, "{lcg:?}");
                if lcg.c != 0 || (m % 2 == 1 && factor(lcg.m).len() == 1) {
                    assert_eq!(full.failed.is_empty(), truth.period == full.maximum, "{lcg:?}");
                }
                if full.all_but_one {
                    assert_eq!(truth.period, if full.failed.contains(&Condition::FixedSeed) { 1 } else { lcg.m - 1 });
                }
                longest[usize::from(lcg.c != 0)] = truth.period.max(longest[usize::from(lcg.c != 0)]);
            }
            assert_eq!(longest, [Modulus::new(m.into()).lambda, m.into()]);
        }
    }

    #[test]
    fn names_the_condition_that_fails() {
        use Condition::*;
        let failed = |m, a, c, seed| full_period(&Lcg { m, a, c, seed }).failed;
        assert_eq!(failed(100, 3, 10, 0), [NotOneModuloFour, NotOneModulo(5), IncrementShares(2), IncrementShares(5)]);
        assert_eq!(failed(100, 12, 0, 5), [MultiplierShares(2), SeedShares(5)]);
        assert_eq!(failed(101, 10, 0, 0), [NotPrimitive(5), FixedSeed]);
        assert_eq!(failed(101, 12, 5, 73), [NotOneModulo(101), FixedSeed]);
    }

    #[test]
    fn the_next_multiplier_is_the_next_with_the_longest_period() {
        for (m, c) in (2..80u64).flat_map(|m| [(m, 0), (m, 1)]) {
            let kind = if m > 2 && crate::math::primes::is_prime(m) { 0 } else { c };
            let lcg = |a, c| Lcg { m: m.into(), a, c, seed: 1 };
            let longest = full_period(&lcg(1, kind)).maximum;
            let good = |&a: &u64| gcd(a, m) == 1 && walk(&lcg(a, kind)).period == longest;
            for a in 0..m {
                assert_eq!(next_full_period_multiplier(&lcg(a, c)), (a + 1..m).chain(0..a).find(good), "{m} {a} {c}");
            }
        }
        assert_eq!(next_full_period_multiplier(&Lcg { m: 1 << 64, a: u64::MAX, c: 1, seed: 0 }), Some(1));
    }
}
