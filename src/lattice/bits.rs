//! The period of each bit of the states.

use super::period::orbit;
use super::recurrence::period;
use crate::generators::{Lcg, Modulus, Mrg};
use crate::job::Job;
use crate::math::modular::add;
use crate::math::primes::{factor, is_prime};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// How many states are compared with those a candidate period later.
const WINDOW: usize = 1024;

/// The largest order for which the periods are sought.
const MAX_ORDER: usize = 128;

/// The states of a generator.
#[derive(Clone)]
pub enum States {
    Lcg(Lcg),
    Mrg(Mrg),
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct BitPeriod {
    #[serde_as(as = "serde_with::DisplayFromStr")]
    pub period: BigUint,
    /// If not, the bit's period is only known to divide `period`.
    pub exact: bool,
}

impl States {
    pub fn modulus(&self) -> u128 {
        match self {
            States::Lcg(lcg) => lcg.m,
            States::Mrg(mrg) => mrg.m.get(),
        }
    }

    pub fn order(&self) -> usize {
        if let States::Mrg(mrg) = self { mrg.state.len() } else { 1 }
    }

    /// The bits of m − 1.
    pub fn width(&self) -> u32 {
        (self.modulus() - 1).ilog2() + 1
    }

    /// `count` states from the oldest of the present ones, after `skip` steps, which for an LCG is below 2^128.
    pub fn window(&self, skip: &BigUint, count: usize) -> Vec<u64> {
        match self {
            States::Lcg(lcg) => {
                let first = lcg.advance(lcg.seed, skip.to_u128().unwrap_or_default());
                std::iter::successors(Some(first), |&x| Some(lcg.next(x))).take(count).collect()
            }
            States::Mrg(mrg) => {
                let mut mrg = mrg.clone();
                mrg.jump(skip);
                let mut states = mrg.state.clone();
                states.resize(states.len() + count, 0);
                mrg.states(&mut states[self.order()..]);
                states.truncate(count);
                states
            }
        }
    }

    /// The same numbers under the other kind of modulus: the largest prime below m if it is a power of two, otherwise
    /// the next power of two. An LCG takes the next multiplier that has full period there.
    pub fn counterpart(&self) -> States {
        let own = self.modulus();
        let prime = || (2..=(own - 1) as u64).rev().find(|&n| is_prime(n)).unwrap_or(3).into();
        let m = if own.is_power_of_two() { prime() } else { own.next_power_of_two() };
        let residue = |x: u64| (u128::from(x) % m) as u64;
        match self {
            States::Lcg(lcg) => {
                let odd = u64::from(m.is_power_of_two());
                let c = if lcg.c == 0 { 0 } else { residue(lcg.c) | odd };
                let before = Lcg { m, a: residue(lcg.a.max(1) - 1), c, seed: residue(lcg.seed).max(1) | odd };
                States::Lcg(Lcg {
                    a: super::period::next_full_period_multiplier(&before).unwrap_or(before.a),
                    ..before
                })
            }
            States::Mrg(mrg) => {
                let (modulus, word) = (Modulus::new(m), |a: &BigUint| a.to_u64().unwrap_or_default());
                let signed = |a: u64| match u128::from(a) > own / 2 {
                    true => modulus.sub(0, residue(mrg.m.sub(0, a))),
                    false => residue(a),
                };
                let terms: Vec<_> = (1..).zip(mrg.recurrence(true).a.iter().map(word).map(signed)).collect();
                States::Mrg(Mrg::new(modulus, &terms, mrg.state.iter().map(|&x| residue(x)).collect()))
            }
        }
    }

    /// The period of the states and that of each bit, lowest first, once past any tail. None if the first is unknown.
    ///
    /// A bit's period divides the states' ρ, and is found one prime q at a time. One state whose bit differs from that
    /// of the state d = ρ/q^j steps later proves that it does not divide d. If m is a power of two, that the low bits of
    /// the whole state come back proves that it does; so does a window without a difference, if it holds a period.
    pub async fn bit_periods(&self, job: &Job) -> Option<(BigUint, Vec<BitPeriod>)> {
        let (whole, primes) = match self {
            States::Lcg(lcg) => {
                let period = orbit(lcg).period;
                (period.into(), factor(period).into_iter().map(|(q, _)| q.into()).collect())
            }
            States::Mrg(mrg) if self.order() <= MAX_ORDER => {
                let found = period(mrg.clone(), job).await;
                (found.period?, found.primes)
            }
            States::Mrg(_) => return None,
        };
        let tail = BigUint::from(64 * self.order());
        let start = self.window(&tail, WINDOW);
        // For each bit, what is not disproved and what is proved.
        let mut bounds = vec![[whole.clone(), whole.clone()]; self.width() as usize];
        for q in &primes {
            let mut shift = whole.clone();
            while (&shift % q).is_zero() {
                job.tick(0.5).await;
                shift /= q;
                let later = self.window(&(&shift + &tail), WINDOW);
                let differing = start.iter().zip(&later).fold(0, |bits, (x, y)| bits | x ^ y);
                // x and m − x have the same bit 1 when m ≡ 1 (mod 4), and half a period often changes the sign.
                let m = self.modulus();
                let mirrored = m % 4 == 1 && start.iter().zip(&later).all(|(&x, &y)| add(x, y, m) == 0);
                for (bit, [least, most]) in (0..).zip(&mut bounds).filter(|(bit, _)| differing >> bit & 1 == 0) {
                    *least /= q;
                    if (m.is_power_of_two() && bit < differing.trailing_zeros()) || (mirrored && bit == 1) {
                        *most /= q;
                    }
                }
            }
        }
        let settle = |[least, most]: [BigUint; 2]| {
            let exact = least == most || most <= WINDOW.into();
            BitPeriod { period: if exact { least } else { most }, exact }
        };
        Some((whole, bounds.into_iter().map(settle).collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::rngs::SmallRng;
    use rand::{Rng, SeedableRng};

    fn periods(states: &States) -> (BigUint, Vec<BitPeriod>) {
        Job::finish(async |job| states.bit_periods(&job).await).unwrap()
    }

    #[test]
    fn the_example_of_the_course() {
        let states = States::Lcg(Lcg { m: 1 << 15, a: 10205, c: 0, seed: 12345 });
        assert_eq!(states.window(&BigUint::ZERO, 8), [12345, 20533, 20673, 7581, 31625, 1093, 12945, 15917]);
        let found: Vec<_> = periods(&states).1.iter().map(|bit| (bit.period.to_u32().unwrap(), bit.exact)).collect();
        assert_eq!(found, (0..15u32).map(|bit| (1 << bit.saturating_sub(1), true)).collect::<Vec<_>>());
        let under_a_prime = periods(&states.counterpart()).1;
        assert_eq!(under_a_prime.len(), 15);
        for (bit, found) in under_a_prime.iter().enumerate() {
            assert!(found.exact && found.period == if bit == 1 { 16374u32 } else { 32748 }.into());
        }
    }

    #[test]
    fn each_period_agrees_with_the_whole_cycle() {
        let mut rng = SmallRng::seed_from_u64(5);
        let (mut exact, mut bounded) = (0, 0);
        for round in 0..400 {
            let bits = rng.random_range(1..[14, 7][round % 2]);
            let m = if round % 4 < 2 { 1 << bits } else { rng.random_range(2..=1u64 << bits) };
            let [a, c, x, y] = [0; 4].map(|_| rng.random_range(0..m));
            let states = match round % 2 {
                0 => States::Lcg(Lcg { m: m.into(), a, c: c * (round as u64 % 3).min(1), seed: x }),
                _ => States::Mrg(Mrg::new(Modulus::new(m.into()), &[(1, a), (2, c)], vec![x, y])),
            };
            for states in [states.counterpart(), states] {
                let (whole, found) = periods(&states);
                let whole = whole.to_usize().unwrap();
                let x = states.window(&200u8.into(), 2 * whole);
                for (bit, found) in found.iter().enumerate() {
                    let repeats = |d: usize| (0..whole).all(|n| (x[n] ^ x[n + d]) >> bit & 1 == 0);
                    let truth = (1..=whole).find(|&d| whole % d == 0 && repeats(d)).unwrap();
                    assert!((&found.period % truth).is_zero() && (!found.exact || found.period == truth.into()));
                    *(if found.exact { &mut exact } else { &mut bounded }) += 1;
                }
            }
        }
        assert!(exact > 3000 && bounded < exact / 20, "{exact} {bounded}");
    }
}
