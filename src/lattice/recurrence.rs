//! The period of a multiple recursive generator, and whether it is the longest that its modulus and order allow.

use crate::generators::{Lcg, Mrg, Recurrence};
use crate::job::Job;
use crate::math::primes::{factor, factor_power_minus_one, is_proved_prime};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The most products modulo m spent on one jump: about a second's work.
const MAX_JUMP: u64 = 1 << 29;

/// The largest order for which the period is sought when the polynomial has factors.
const MAX_REDUCIBLE: u32 = 8;

/// Whether the period is the longest possible.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Maximal {
    Proved,
    Disproved,
    Undecided(Obstacle),
}

/// What kept a period from being decided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Obstacle {
    /// A factor of the maximum, of that many digits, could not be split.
    Unfactored(usize),
    /// The period is maximal if a probable prime of that many digits is prime.
    Unproved(usize),
    /// The modulus is past 2^64, or the jumps that would tell take too long.
    TooLarge,
}

/// What is known of the period of a recurrence from its present state.
#[derive(Clone, Debug, PartialEq)]
pub struct RecurrencePeriod {
    /// m^k − 1 for a prime; (p^k − 1) p^(e−1) for m = p^e, but λ(m) if k = 1; for a combination, the least common
    /// multiple of its components'. Any other m is held to m^k − 1, which it cannot reach.
    pub maximum: BigUint,
    pub maximal: Maximal,
    /// The exact period, when it is known.
    pub period: Option<BigUint>,
    /// Primes that include all those of `period`.
    pub primes: Vec<BigUint>,
}

/// The recurrence of order 1 with the same lattice as this LCG, or with that of the modulus `m`, a divisor of its own.
pub fn of_lcg(lcg: &Lcg, m: u128) -> Recurrence {
    let residue = |x: u64| vec![BigUint::from(u128::from(x) % m)];
    Recurrence { m: m.into(), a: residue(lcg.a), state: residue(lcg.seed), components: Vec::new(), exact: true }
}

/// The coefficients, highest first, of g(z) = P(z) (x₀/z + x₁/z² + …), the state (x₀, …, xₖ₋₁) as a polynomial.
pub fn state_polynomial(Recurrence { m, a, state, .. }: &Recurrence) -> Vec<BigUint> {
    let coefficient = |j: usize| {
        let terms = a.iter().zip(state[..j].iter().rev()).filter(|term| !term.0.is_zero());
        terms.fold(state[j].clone(), |sum, (a, x)| sum + (m - a) * x) % m
    };
    (0..state.len()).map(coefficient).collect()
}

/// The period of the state, from the factors of the longest one: a sequence has the period N exactly when it comes back
/// after N steps and after N/q steps for no prime q of N.
pub async fn recurrence_period(recurrence: &Recurrence, job: &Job) -> RecurrencePeriod {
    let one = BigUint::one();
    let mut all =
        RecurrencePeriod { maximum: one.clone(), maximal: Maximal::Proved, period: Some(one), primes: Vec::new() };
    for part in recurrence.parts() {
        let found = match part.mrg() {
            Some(mrg) => period(mrg, job).await,
            None => RecurrencePeriod {
                maximum: &part.m - 1u32,
                maximal: Maximal::Undecided(Obstacle::TooLarge),
                period: None,
                primes: Vec::new(),
            },
        };
        all.maximum = all.maximum.lcm(&found.maximum);
        all.period = all.period.zip(found.period).map(|(a, b)| a.lcm(&b));
        merge(&mut all.primes, found.primes);
        if all.maximal == Maximal::Proved || found.maximal == Maximal::Disproved {
            all.maximal = found.maximal;
        }
    }
    // One component can make up for a factor that another lacks.
    if all.period.as_ref() == Some(&all.maximum) {
        all.maximal = Maximal::Proved;
    }
    all
}

fn merge(primes: &mut Vec<BigUint>, more: Vec<BigUint>) {
    for p in more {
        if !primes.contains(&p) {
            primes.push(p);
        }
    }
}

fn returns_after(mrg: &Mrg, steps: &BigUint) -> bool {
    let mut later = mrg.clone();
    later.jump(steps);
    later.state == mrg.state
}

/// [`recurrence_period`] for one component.
pub async fn period(mut mrg: Mrg, job: &Job) -> RecurrencePeriod {
    let (m, k) = (mrg.m.get(), mrg.state.len() as u32);
    let powers = factor(m);
    let less_one = |p: u128, d: u32| BigUint::from(p).pow(d) - 1u32;
    let lifted = |p: u64, d: u32, e: u32| less_one(p.into(), d) * BigUint::from(p).pow(e - 1);
    let maximum = match powers[..] {
        _ if k == 1 => super::period::Modulus::new(m).lambda.into(),
        [(p, e)] => lifted(p, k, e),
        _ => less_one(m, k),
    };
    let mut found = RecurrencePeriod { maximum, maximal: Maximal::Disproved, period: None, primes: Vec::new() };
    let terms = mrg.recurrence(true).a.iter().filter(|a| !a.is_zero()).count() as u64;
    let cost = found.maximum.bits() * u64::from(k) * (u64::from(k) / 2 + 4 * terms);
    if cost > MAX_JUMP {
        if powers.len() == 1 {
            found.maximal = Maximal::Undecided(Obstacle::TooLarge);
        }
        return found;
    }
    if cost > 1 << 20 {
        job.heavy().await;
    }
    // Past any tail, which each prime power p^e keeps within k e steps.
    mrg.jump(&(64 * k).into());

    // A multiple of the period: first as if the polynomial were irreducible modulo each prime, then whatever its factors.
    let multiple_from = |lowest: u32| {
        let repeated = if lowest < k { k.ilog2() + 1 } else { 0 };
        let each = powers.iter().flat_map(|&(p, e)| (lowest..=k).map(move |d| lifted(p, d, e + repeated)));
        each.fold(BigUint::one(), |multiple, next| multiple.lcm(&next))
    };
    let lowest = if returns_after(&mrg, &multiple_from(k)) { k } else { 1 };
    if lowest < k && k > MAX_REDUCIBLE {
        return found;
    }
    let mut period = multiple_from(lowest);
    for &(p, _) in &powers {
        merge(&mut found.primes, vec![p.into()]);
        for d in lowest..=k {
            merge(&mut found.primes, factor_power_minus_one(&p.into(), d, &job.span(0.0, 0.5)).await.primes);
        }
    }
    let mut unfactored = period.clone();
    for (i, q) in found.primes.iter().enumerate() {
        let mut shrinking = true;
        while (&unfactored % q).is_zero() {
            job.tick(0.5 + 0.5 * i as f64 / found.primes.len() as f64).await;
            unfactored /= q;
            shrinking = shrinking && shorten(&mrg, &mut period, q);
        }
    }
    let digits = |n: &BigUint| n.to_string().len();
    let mut obstacle = None;
    if !unfactored.is_one() && !shorten(&mrg, &mut period, &unfactored) {
        obstacle = Some(Obstacle::Unfactored(digits(&unfactored)));
    }
    for q in &found.primes {
        if obstacle.is_none() && (&period % q).is_zero() && !is_proved_prime(q, job).await {
            obstacle = Some(Obstacle::Unproved(digits(q)));
        }
    }
    if period == found.maximum && lowest == k {
        found.maximal = obstacle.map_or(Maximal::Proved, Maximal::Undecided);
    }
    found.period = obstacle.is_none().then_some(period);
    found
}

/// Divides a period by one of its factors, if what is left is still a period.
fn shorten(mrg: &Mrg, period: &mut BigUint, factor: &BigUint) -> bool {
    let shorter = &*period / factor;
    let returns = returns_after(mrg, &shorter);
    if returns {
        *period = shorter;
    }
    returns
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::generators::Structure;
    use crate::generators::catalogue;
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    /// The words of `state` are repeated to fill it.
    pub fn recurrence(m: u128, a: &[i64], state: &[u64]) -> Recurrence {
        Recurrence {
            m: m.into(),
            a: a.iter().map(|&a| (i128::from(a).rem_euclid(m as i128) as u128).into()).collect(),
            state: state.iter().cycle().take(a.len()).map(|&x| x.into()).collect(),
            components: Vec::new(),
            exact: true,
        }
    }

    fn run(recurrence: &Recurrence) -> RecurrencePeriod {
        Job::finish(async |job| recurrence_period(recurrence, &job).await)
    }

    #[test]
    fn periods_agree_with_iteration() {
        let mut rng = SmallRng::seed_from_u64(4);
        for round in 0..3000 {
            let k = 1 + round % 5;
            let m = rng.random_range(2..[200, 50, 17, 10, 7][k - 1]);
            let a: Vec<i64> = (0..k).map(|_| rng.random_range(0..m as i64)).collect();
            let mut state: Vec<u64> = (0..k).map(|_| rng.random_range(0..m)).collect();
            let found = run(&recurrence(m.into(), &a, &state));
            let step = |state: &mut Vec<u64>| {
                state.push(a.iter().zip(state.iter().rev()).map(|(&a, x)| a as u64 * x).sum::<u64>() % m);
                state.remove(0);
            };
            (0..50).for_each(|_| step(&mut state));
            let start = state.clone();
            let period = BigUint::from((1u32..).find(|_| (step(&mut state), state == start).1).unwrap());
            assert!(period <= found.maximum);
            assert_eq!(found.maximal == Maximal::Proved, period == found.maximum, "{m} {a:?} {start:?}");
            assert_eq!(found.period, Some(period), "{m} {a:?} {start:?}");
        }
    }

    #[test]
    fn mrg32k3a_and_lagged_fibonacci_are_proved() {
        let Structure::Mrg(combined) = catalogue::open("MRG32k3a").unwrap().structure else { panic!() };
        let [first, second] = [4294967087u32, 4294944443].map(|m| BigUint::from(m).pow(3) - 1u32);
        let found = run(&combined);
        assert_eq!((found.maximal, found.period), (Maximal::Proved, Some(first * second / 2u32)));
        let mut a = [0; 55];
        (a[23], a[54]) = (1, 1);
        let found = run(&recurrence(1 << 31, &a, &[1, 2]));
        assert_eq!((found.maximal, found.period), (Maximal::Proved, Some((((1u128 << 55) - 1) << 30).into())));
        assert_eq!(run(&recurrence(1 << 31, &a, &[2])).maximal, Maximal::Disproved);
    }

    #[test]
    fn the_polynomial_of_a_state_gives_its_series_back() {
        // (z² − z − 1)(1/z + 2/z² + 3/z³ + 5/z⁴ + …) = z + 1.
        assert_eq!(state_polynomial(&recurrence(101, &[1, 1], &[1, 2])), [1u8, 1].map(BigUint::from));
    }
}
