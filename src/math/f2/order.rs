//! Whether a polynomial is irreducible, and the order of z modulo it: the period of its recurrence.

use super::modulus::Multiples;
use super::{Bits, Modulus};
use crate::job::Job;
use crate::math::primes::factor_big;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The largest degree that is split into factors. Past it, only irreducibility is decided.
const SPLIT_LIMIT: usize = 2048;

/// The k from 64 to 50000 for which 2^k − 1 is prime, from the published list of Mersenne primes.
const MERSENNE: [usize; 18] =
    [89, 107, 127, 521, 607, 1279, 2203, 2281, 3217, 4253, 4423, 9689, 9941, 11213, 19937, 21701, 23209, 44497];

/// Factors of 2^k − 1, for k = 250, 800 and 1024, that a short search would miss. They are only tried as divisors.
const HINTS: [&str; 9] = [
    "2424833",
    "82471201",
    "229668251",
    "269089806001",
    "1238926361552897",
    "59649589127497217",
    "3399426377632056001",
    "4850484222084371979240001",
    "7455602825647884208337395736200454918783366342657",
];

/// What could be established of a polynomial P that is not zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Anatomy {
    pub irreducible: bool,
    /// The degrees of its irreducible factors, with repeats. Empty if it is reducible and too large to split.
    pub factors: Vec<usize>,
    /// How many times z divides it: the steps before its recurrence enters a cycle.
    pub tail: usize,
    /// The least e with z^(tail + e) = z^tail modulo P, when `exact`; otherwise a multiple of it, or 0.
    pub order: BigUint,
    pub exact: bool,
    /// Whether the order rests on the primality of 2^k − 1, which is taken from the published list.
    pub mersenne: bool,
    /// Whether it rests on a factor past 2^64 that passed a strong test of primality, short of a proof.
    pub probable: bool,
}

impl Anatomy {
    pub async fn of(polynomial: &Bits, job: &Job) -> Anatomy {
        let k = polynomial.degree().unwrap_or(0);
        let tail = (0..k).take_while(|&i| !polynomial.get(i)).count();
        let mut found = Anatomy { tail, order: BigUint::one(), exact: true, ..Anatomy::default() };
        // Each is a product of distinct irreducible polynomials of one degree.
        let mut parts: Vec<(usize, Bits)> = Vec::new();
        let mut repeats = 1usize;
        if k <= SPLIT_LIMIT {
            found.factors = vec![1; tail];
            // The irreducible polynomials whose degree divides d are the factors of z^(2^d) − z.
            let mut rest = polynomial.window(tail, k + 1 - tail);
            let ring = Modulus::new(&rest);
            let (mut power, mut d) = (ring.power_of_z(&BigUint::one()), 0);
            while let Some(left @ 1..) = rest.degree() {
                d += 1;
                power = ring.square(&power);
                let mut part = if 2 * d > left { rest.clone() } else { minus_z(&power).gcd(&rest) };
                d = if 2 * d > left { left } else { d };
                let mut times = 0;
                while let Some(degree @ 1..) = part.degree() {
                    parts.extend((times == 0).then(|| (d, part.clone())));
                    found.factors.resize(found.factors.len() + degree / d, d);
                    rest = rest.divide(&part).0;
                    part = part.gcd(&rest);
                    times += 1;
                }
                repeats = repeats.max(times);
                job.tick(2.0 * d as f64 / k as f64).await;
            }
        } else if passes_rabin(polynomial, k, job).await {
            found.factors.push(k);
            parts.push((k, polynomial.clone()));
        } else {
            return Anatomy { tail, ..Anatomy::default() };
        }
        found.irreducible = found.factors.len() == 1;
        for (d, part) in &parts {
            let order = found.order_of_part(*d, part, job).await;
            found.order = found.order.lcm(&order);
        }
        // A factor repeated e times multiplies the order by the least power of two that reaches e.
        found.order <<= repeats.next_power_of_two().ilog2();
        found
    }

    /// It divides 2^d − 1, from which every prime that it can do without is removed.
    async fn order_of_part(&mut self, d: usize, part: &Bits, job: &Job) -> BigUint {
        let all_ones = |e: usize| (BigUint::one() << e) - 1u8;
        let (mut order, mut left) = (all_ones(d), all_ones(d));
        if MERSENNE.contains(&d) {
            self.mersenne = true;
            return order;
        }
        if d > SPLIT_LIMIT {
            self.exact = false;
            return order;
        }
        let ring = Modulus::new(part);
        let hints = HINTS.iter().filter_map(|hint| hint.parse::<BigUint>().ok());
        let divisors = (1..=d).filter(|e| d.is_multiple_of(*e)).map(all_ones);
        for splitter in hints.chain(divisors) {
            let piece = left.gcd(&splitter);
            left /= &piece;
            let factors = factor_big(&piece, job).await;
            for prime in factors.primes.iter().chain((!factors.rest.is_one()).then_some(&factors.rest)) {
                while (&order % prime).is_zero() && ring.power_of_z(&(&order / prime)) == Bits::unit(0) {
                    order /= prime;
                }
                self.probable |= prime.bits() > 64;
                job.tick(1.0).await;
            }
            self.exact &= order.gcd(&factors.rest).is_one();
        }
        order
    }
}

fn minus_z(x: &Bits) -> Bits {
    let mut x = x.clone();
    x.flip(1);
    x
}

/// Rabin's test: P divides z^(2^k) − z, and shares no factor with z^(2^(k/p)) − z for any prime p of k.
async fn passes_rabin(polynomial: &Bits, k: usize, job: &Job) -> bool {
    job.heavy().await;
    let ring = Modulus::new(polynomial);
    let mut steps: Vec<usize> = crate::math::primes::factor(k as u128).iter().map(|(p, _)| k / *p as usize).collect();
    steps.push(k);
    for m in steps {
        let common = minus_z(&frobenius(&ring, k, m, job).await).gcd(polynomial);
        if common.degree() != Some(if m == k { k } else { 0 }) {
            return false;
        }
    }
    true
}

/// z^(2^m) modulo a polynomial of degree k.
///
/// If h = z^(2^j), then z^(2^(2j)) = h(h). Brent and Kung's composition costs about 2√k products, against j squarings,
/// so it takes over once j is large.
async fn frobenius(ring: &Modulus, k: usize, m: usize, job: &Job) -> Bits {
    let block = k.isqrt();
    let doublings = (m / (4 * block)).checked_ilog2().unwrap_or(0);
    let (stages, first) = (f64::from(doublings + 1), m >> doublings);
    let mut h = Bits::unit(1);
    for i in 0..first {
        h = ring.square(&h);
        job.tick(i as f64 / first as f64 / stages).await;
    }
    for doubling in 1..=doublings {
        let done = |step: usize| (f64::from(doubling) + step as f64 / (2 * block + 2) as f64) / stages;
        let (mut powers, multiples) = (vec![Bits::unit(0)], Multiples::new(&h));
        for i in 0..block {
            powers.push(ring.multiply(&powers[i], &multiples));
            job.tick(done(i)).await;
        }
        let (mut sum, giant) = (Bits::default(), Multiples::new(&powers[block]));
        for (i, j) in (0..k.div_ceil(block)).rev().enumerate() {
            sum = ring.multiply(&sum, &giant);
            (0..block).filter(|i| h.get(j * block + i)).for_each(|i| sum.add(&powers[i]));
            job.tick(done(block + i)).await;
        }
        h = if m >> (doublings - doubling) & 1 == 1 { ring.square(&sum) } else { sum };
    }
    h
}

#[cfg(test)]
mod tests {
    use super::*;

    fn anatomy(polynomial: &Bits) -> Anatomy {
        Job::finish(async |job| Anatomy::of(polynomial, &job).await)
    }

    fn trinomial(k: usize, q: usize) -> Bits {
        Bits::from_fn(k + 1, |i| [0, q, k].contains(&i))
    }

    #[test]
    fn every_small_polynomial_has_the_order_found_by_stepping() {
        let mut irreducible = 0;
        for p in 1..2048u64 {
            let (found, k) = (anatomy(&Bits(vec![p])), p.ilog2());
            let mut seen = vec![None; 1 << k];
            let (mut x, mut n) = (usize::from(k > 0), 0);
            while seen[x].is_none() {
                seen[x] = Some(n);
                (x, n) = ((x << 1).min(x << 1 ^ p as usize), n + 1);
            }
            assert_eq!((Some(found.tail), found.order), (seen[x], BigUint::from(n - found.tail)), "{p:b}");
            assert!(found.exact && found.factors.iter().sum::<usize>() == k as usize);
            irreducible += usize::from(found.irreducible && k == 10);
        }
        assert_eq!(irreducible, 99);
    }

    #[test]
    fn large_trinomials_are_told_apart() {
        assert!(anatomy(&trinomial(4423, 271)).mersenne);
        assert_eq!(anatomy(&trinomial(4423, 270)), Anatomy::default());
        // z^(2·3^j) + z^(3^j) + 1 is irreducible, and of order 3^(j + 1).
        let (small, large) = (anatomy(&trinomial(162, 81)), anatomy(&trinomial(4374, 2187)));
        assert!(small.irreducible && small.exact && small.order == BigUint::from(243u8));
        assert!(large.irreducible && !large.exact);
        // It divides z^(2^2558) − z, like an irreducible polynomial of its degree.
        assert!(!anatomy(&trinomial(1279, 216).times(&trinomial(1279, 418))).irreducible);
    }
}
