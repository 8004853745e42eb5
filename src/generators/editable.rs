//! The families whose numbers the user chooses, good or bad. Each constructor checks what its generator needs to run.

use super::error::{ParameterError, SeedError};
use super::f2::tausworthe::Tausworthe;
use super::f2::xorshift::Xorshift;
use super::lagged::plain::Lagged;
pub use super::lagged::plain::Operation;
use super::lcg;
use super::modulus::Modulus;
use super::mrg::combined::{Combined, Output};
use super::mrg::recurrence::Mrg;
use super::scale::Scale;
use super::seed::{Seed, not_zero};
use super::source::Source;
use super::structure::Lcg;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

/// The largest order of a recurrence given in full.
pub const MAX_ORDER: usize = 128;
/// The longest lag: past those of the catalogue, and short enough to jump.
pub const MAX_LAG: usize = 2000;

/// `x` modulo m, for m ≤ 2^64.
pub fn residue(x: &BigInt, m: u128) -> u64 {
    u64::try_from(x.mod_floor(&m.into())).unwrap_or_default()
}

/// xₙ = (a xₙ₋₁ + c) mod m, from x₀ = `seed`. The three are reduced modulo m.
pub fn lcg(m: u128, a: &BigInt, c: &BigInt, seed: &BigInt) -> Result<Source, ParameterError> {
    ParameterError::check("m", m, 2, 1 << 64)?;
    Ok(lcg::source(Lcg { m, a: residue(a, m), c: residue(c, m), seed: residue(seed, m) }))
}

/// How a value x modulo m becomes a uniform.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Convention {
    /// x/m.
    Plain,
    /// (x + 1)/(m + 1).
    PlusOne,
    /// x/(m + 1), with m for 0.
    NonZero,
}

impl Convention {
    fn output(self, m: u128) -> Output {
        match self {
            Convention::Plain => Output::Plain(Scale::of(m)),
            Convention::PlusOne => Output::PlusOne(Scale::of(m + 1)),
            Convention::NonZero => Output::NonZero(m.min(u64::MAX.into()) as u64, Scale::of(m + 1)),
        }
    }
}

/// How two MRGs are combined.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Combination {
    /// zₙ = (xₙ − yₙ) mod m₁.
    Integers(Convention),
    /// wₙ = (xₙ/m₁ − yₙ/m₂) mod 1.
    Fractions,
}

/// A modulus, and the coefficients a₁ to aₖ.
pub type Component<'a> = (u128, &'a [BigInt]);

/// xₙ = (a₁ xₙ₋₁ + … + aₖ xₙ₋ₖ) mod m. The seed, oldest value first, and the coefficients are reduced modulo m.
pub fn mrg(component: Component, seed: &Seed, convention: Convention) -> Result<Source, ParameterError> {
    let m = component.0;
    ParameterError::check("m", m, 2, 1 << 64)?;
    Ok(Combined { parts: parts(&[component], seed)?, output: convention.output(m) }.source())
}

/// Two MRGs with coprime moduli, both of the order of the longer. The seed lists the state of each in turn.
pub fn combined(components: [Component; 2], seed: &Seed, how: Combination) -> Result<Source, ParameterError> {
    let (m1, m2) = (components[0].0, components[1].0);
    ParameterError::check("m", m1, 2, 1 << 32)?;
    ParameterError::check("m2", m2, 2, 1 << 32)?;
    let divisor = (m1 as u64).gcd(&(m2 as u64));
    if divisor > 1 {
        return Err(ParameterError::NotCoprime { divisor });
    }
    let output = match how {
        Combination::Integers(convention) => convention.output(m1),
        Combination::Fractions => Output::Fraction(Scale::of(m1 * m2)),
    };
    Ok(Combined { parts: parts(&components, seed)?, output }.source())
}

/// The order that the components of a combination share.
pub fn order(components: &[Component]) -> usize {
    components.iter().map(|(_, a)| a.len()).max().unwrap_or(0)
}

fn parts(components: &[Component], seed: &Seed) -> Result<Vec<Mrg>, ParameterError> {
    let k = order(components);
    ParameterError::check("k", k as u128, 1, MAX_ORDER as u128)?;
    let mut values = seed.integers(k * components.len())?.iter().cycle();
    let mut parts = Vec::new();
    for &(m, a) in components {
        let terms: Vec<(usize, u64)> = (1..).zip(a).map(|(lag, a)| (lag, residue(a, m))).collect();
        let state: Vec<u64> = values.by_ref().take(k).map(|x| residue(x, m)).collect();
        not_zero(&state, k * parts.len())?;
        parts.push(Mrg::new(Modulus::new(m), &terms, state));
    }
    Ok(parts)
}

/// xₙ = xₙ₋ᵢ ∘ xₙ₋ⱼ modulo m, yet to be seeded.
pub struct Fibonacci {
    m: u128,
    lags: (usize, usize),
    operation: Operation,
}

impl Fibonacci {
    pub fn new(m: u128, (i, j): (usize, usize), operation: Operation) -> Result<Fibonacci, ParameterError> {
        ParameterError::check("m", m, 2, 1 << 64)?;
        if i == j || i.min(j) < 1 || i.max(j) > MAX_LAG {
            return Err(ParameterError::Lags { max: MAX_LAG });
        }
        Ok(Fibonacci { m, lags: (i, j), operation })
    }

    /// From as many values as the longer lag, oldest first, or one integer that is spread over them.
    pub fn open(&self, seed: &Seed) -> Result<Source, SeedError> {
        Ok(Lagged::seeded(seed, self.m, self.lags, self.operation)?.fast())
    }
}

/// A generator of one word that is linear over F₂, yet to be seeded.
pub struct ShiftRegister {
    bits: u32,
    feedback: Feedback,
}

enum Feedback {
    Tausworthe { taps: u64, step: u128 },
    Xorshift { shifts: Vec<u32> },
}

impl ShiftRegister {
    /// Tausworthe's generator for the polynomial z^k + Σ z^q + 1, which moves on `step` bits an output.
    pub fn tausworthe(k: u32, exponents: &[u32], step: &BigUint) -> Result<ShiftRegister, ParameterError> {
        ParameterError::check("k", k.into(), 2, 64)?;
        let step = u128::try_from(step).unwrap_or(u128::MAX);
        ParameterError::check("step", step, 1, 1 << 64)?;
        if !exponents.iter().all(|q| (1..k).contains(q)) {
            return Err(ParameterError::Exponent { max: k - 1 });
        }
        let taps = exponents.iter().fold(1u64, |taps, q| taps | (1 << q));
        if taps.count_ones() as usize != exponents.len() + 1 {
            return Err(ParameterError::RepeatedExponent);
        }
        Ok(ShiftRegister { bits: k, feedback: Feedback::Tausworthe { taps, step } })
    }

    /// Marsaglia's xorshift on w bits, whose shifts go left, right, left…
    pub fn xorshift(w: u32, shifts: &[u32]) -> Result<ShiftRegister, ParameterError> {
        ParameterError::check("w", w.into(), 2, 64)?;
        if !shifts.iter().all(|shift| (1..w).contains(shift)) {
            return Err(ParameterError::Shift { max: w - 1 });
        }
        Ok(ShiftRegister { bits: w, feedback: Feedback::Xorshift { shifts: shifts.into() } })
    }

    /// How many of the word's high bits make the uniform.
    pub fn precision(&self) -> u32 {
        self.bits.min(53)
    }

    /// As many low bits of 12345 as the word holds.
    pub fn default_seed(&self) -> Seed {
        Seed::of([12345 & (u64::MAX >> (64 - self.bits))])
    }

    pub fn open(&self, seed: &Seed) -> Result<Source, SeedError> {
        Ok(match &self.feedback {
            Feedback::Tausworthe { taps, step } => Tausworthe::new(seed, self.bits, *taps, *step)?.fast(),
            Feedback::Xorshift { shifts } => Xorshift::new(seed, self.bits, shifts, self.precision())?.fast(),
        })
    }
}
