//! Finds the LCG behind a sequence, from the sequence alone.
//!
//! The differences tₙ = xₙ₊₁ − xₙ satisfy tₙ₊₁ ≡ a tₙ, so m divides every tₙ₊₂ tₙ − tₙ₊₁², and the gcd of a few of
//! those is m. Then a solves linear congruences, and c follows.

use crate::generators::{Lcg, Modulus};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

/// How many values the parameters are worked out from. All the others only check them.
const SAMPLE: usize = 48;
/// An LCG is announced only if chance would fit one with a probability below 2^−20.
const EVIDENCE: f64 = 20.0;

/// An LCG that gives every value of a sequence. Its `seed` is the last of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recovered {
    pub lcg: Lcg,
    /// False if a multiple of m fits as well, so that a few more values could change the prediction.
    pub certain: bool,
}

/// From `count` integers x(0), x(1), …, and their modulus if it is known.
pub fn from_integers(count: usize, x: impl Fn(usize) -> u64, modulus: Option<u128>) -> Option<Recovered> {
    let values: Vec<BigInt> = (0..count.min(SAMPLE)).map(|i| x(i).into()).collect();
    let steps: Vec<BigInt> = values.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
    // A factor common to all the steps, such as RANDU's 2, comes twice into each determinant and once into m.
    let common = steps.iter().fold(BigInt::zero(), |common, step| common.gcd(step));
    if common.is_zero() {
        return None;
    }
    let determinants = steps.windows(3).map(|t| (&t[2] * &t[0] - &t[1] * &t[1]) / &common);
    let multiple = determinants.fold(BigInt::zero(), |gcd, determinant| gcd.gcd(&determinant));
    let (m, certain) = match modulus {
        Some(m) => (BigInt::from(m), true),
        None => {
            // Of the moduli that fit, the smallest above the values is by far the likeliest.
            let room = (&multiple / (values.iter().max()? + BigInt::from(1u64))).to_u64()?.min(10_000);
            let factor = (1..room + 1).rev().map(BigInt::from).find(|factor| (&multiple % factor).is_zero())?;
            (&multiple / &factor, factor.bits() == 1)
        }
    };
    let size = m.to_u128().filter(|m| (2..=1 << 64).contains(m))?;
    let spare = count.checked_sub(if modulus.is_some() { 3 } else { 4 })?;
    if !(&multiple % &m).is_zero() || (spare as f64) * libm::log2(size as f64) < EVIDENCE {
        return None;
    }

    // Euclid's algorithm on congruences p a ≡ q merges them into one. Where a has a choice, c = 0 is preferred.
    let merge = |mut kept: [BigInt; 2], pair: &[BigInt]| {
        let mut other = [pair[0].mod_floor(&m), pair[1].clone()];
        while !other[0].is_zero() {
            let quotient = &kept[0] / &other[0];
            let reduced = [0, 1].map(|i| (&kept[i] - &quotient * &other[i]).mod_floor(&m));
            kept = std::mem::replace(&mut other, reduced);
        }
        kept
    };
    let mixed = steps.windows(2).fold([m.clone(), BigInt::zero()], merge);
    [merge(mixed.clone(), &values), mixed].iter().find_map(|[p, q]| {
        let a = (q / p).mod_floor(&m);
        let c = (&values[1] - &a * &values[0]).mod_floor(&m).to_u64()?;
        let lcg = Lcg { m: size, a: a.to_u64()?, c, seed: x(count - 1) };
        follows(&lcg, count, &x).then_some(Recovered { lcg, certain })
    })
}

fn follows(lcg: &Lcg, count: usize, x: impl Fn(usize) -> u64) -> bool {
    let (m, mut state) = (Modulus::new(lcg.m), x(0));
    let a = m.multiplier(lcg.a);
    state <= m.max
        && (1..count).all(|i| {
            state = m.mul_add(m.width(), a, state, lcg.c);
            state == x(i)
        })
}

/// From `count` uniforms that are x/m, printed with enough digits to tell x.
pub fn from_uniforms(count: usize, u: impl Fn(usize) -> f64) -> Option<Recovered> {
    let sample: Vec<f64> = (0..count.min(SAMPLE)).map(&u).collect();
    let mut candidates: Vec<u64> = (2..54).flat_map(|e| [(1 << e) - 1, 1 << e]).collect();
    for size in [2, 3, 5, 8, 12] {
        sample.chunks(size).take(4).for_each(|some| denominators(some, &mut candidates));
    }
    candidates.sort_unstable();
    candidates.dedup();
    let (mut best, mut to_beat) = (None, f64::INFINITY);
    for m in candidates.into_iter().filter(|m| (2..=1 << 53).contains(m)) {
        // Three decimals are the fewest that are trusted.
        let (size, slack) = (m as f64, (0.3 / m as f64).min(6e-4));
        let error = |u: f64| (u - libm::rint(u * size) / size).abs();
        let worst = sample.iter().fold(0.0, |worst, &u| error(u).max(worst));
        // Trying many moduli costs some evidence.
        if worst > slack || worst >= to_beat || (count as f64 - 5.0) * libm::log2(size) < EVIDENCE {
            continue;
        }
        let x = |i: usize| if error(u(i)) <= slack { libm::rint(u(i) * size) as u64 } else { u64::MAX };
        // When every x is 1 modulo 4, m/4 nearly fits too: a larger modulus wins by fitting much better.
        if let Some(found) = from_integers(count, x, Some(m.into())) {
            (best, to_beat) = (Some(found), worst / 4.0 - f64::EPSILON / 4.0);
        }
    }
    best
}

/// Likely common denominators of some reals, by Brun's algorithm: Euclid's, on 1 and all of them at once.
///
/// Throughout, 1 = Σ weight × value. When one value is left, apart from rounding errors, it is 1/m and its weight is m.
fn denominators(reals: &[f64], found: &mut Vec<u64>) {
    let mut terms: Vec<(u64, u64)> = reals.iter().map(|u| ((u * (1u64 << 63) as f64) as u64, 0)).collect();
    let mut largest = (1 << 63, 1);
    while let Some(second) = terms.iter_mut().max().filter(|second| second.0 > 0) {
        let quotient = largest.0 / second.0;
        let next = (second.0, second.1 + quotient * largest.1);
        (*second, largest) = ((largest.0 % second.0, largest.1), next);
        found.push(largest.1);
    }
}
