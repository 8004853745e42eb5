//! Lagged Fibonacci generators, and those with a carry.
//!
//! With two lags r and k, the triples (uₙ, uₙ₊ₖ₋ᵣ, uₙ₊ₖ) of all but the multiplicative ones lie on or near two planes.

use super::combined::{Combined, Output};
use super::modulus::{Modulus, Width};
use super::mrg::Mrg;
use super::scale::{BLOCK, Scale};
use super::{Generator, Recurrence, Seed, Source, Structure};
use crate::generators::error::SeedError;
use crate::math::modular;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    AddWithCarry,
    SubtractWithBorrow,
}

/// The largest state, in bits, for which the equivalent LCG of a generator with a carry is worked out.
const MAX_EQUIVALENT_BITS: u64 = 16_384;

/// xₙ = xₙ₋ᵢ ∘ xₙ₋ⱼ modulo m, for the lags (i, j).
#[derive(Clone)]
pub struct Lagged {
    pub m: Modulus,
    pub lags: (usize, usize),
    pub operation: Operation,
    /// As many values as the longer lag, oldest first.
    pub state: Vec<u64>,
    pub carry: u64,
    pub scale: Scale,
    /// RANLUX gives an output below 2^−12 further bits, from xₙ₋₉.
    pub padded: bool,
}

impl Lagged {
    pub fn new(m: u128, lags: (usize, usize), operation: Operation, seed: &Seed) -> Result<Lagged, SeedError> {
        let modulus = Modulus::new(m);
        let mut state = seed.residues(lags.0.max(lags.1), modulus.max)?;
        if operation == Operation::Multiply && modulus.width() == Width::PowerOfTwo {
            // Even factors would pile up to 0, and words that are all 1 modulo 4 would stay so.
            state.iter_mut().for_each(|x| *x |= 1);
            if state.iter().all(|x| x & 2 == 0) {
                state[lags.0.max(lags.1) - 1] |= 2 & modulus.max;
            }
        }
        Ok(Lagged { m: modulus, lags, operation, state, carry: 0, scale: Scale::of(m), padded: false })
    }

    pub fn source(self) -> Source {
        let Lagged { lags: (i, j), m, scale, .. } = self;
        let terms = match self.operation {
            Operation::Add => [(i, 1), (j, 1)],
            Operation::Subtract => [(i, 1), (j, m.max)],
            _ => return Source::new(Box::new(self)),
        };
        Combined { parts: vec![Mrg::new(m, &terms, self.state)], output: Output::Plain(scale) }.source()
    }

    /// Appends `count` values to the state.
    fn extend(&mut self, count: usize) {
        let (m, (i, j), k) = (self.m, self.lags, self.state.len());
        self.state.resize(k + count, 0);
        let (x, mut carry) = (&mut self.state[..], self.carry);
        match self.operation {
            Operation::Multiply if m.width() == Width::PowerOfTwo => {
                (k..x.len()).for_each(|n| x[n] = x[n - i].wrapping_mul(x[n - j]) & m.max);
            }
            Operation::Multiply => (k..x.len()).for_each(|n| x[n] = modular::mul(x[n - i], x[n - j], m.get())),
            _ => {
                // x + y + c is x − (m − 1 − y) − (1 − c) + m, so one loop serves both.
                let adds = self.operation == Operation::AddWithCarry;
                carry ^= u64::from(adds);
                for n in k..x.len() {
                    let (left, right) = (x[n - i], if adds { m.max - x[n - j] } else { x[n - j] });
                    let difference = left.wrapping_sub(right).wrapping_sub(carry);
                    carry = u64::from(left < right) | u64::from(left == right) & carry;
                    x[n] = difference.wrapping_add(m.max.wrapping_add(1) & carry.wrapping_neg());
                }
                self.carry = carry ^ u64::from(adds);
            }
        }
    }

    /// The size of the equivalent LCG's modulus, if there is one to work out.
    fn equivalent_bits(&self) -> Option<u64> {
        let bits = self.state.len() as u64 * u64::from(self.m.max.ilog2() + 1);
        (self.operation != Operation::Multiply && bits <= MAX_EQUIVALENT_BITS).then_some(bits)
    }

    /// What the state, read as an integer X in base m with its newest digit highest, adds to the state Y of the
    /// equivalent LCG; the carry adds the rest.
    ///
    /// The values to come are the digits of the m-adic number −Y/M. So a step divides Y by m modulo M, and leaves
    /// Y/M within 1/m of the output. For X = m^k the same sum gives M ± 1.
    fn weigh(&self, x: &BigInt) -> BigInt {
        let (i, j) = self.lags;
        let newest = x / BigInt::from(self.m.get()).pow(i.abs_diff(j) as u32);
        if self.operation == Operation::AddWithCarry { x + newest } else { x - newest }
    }

    /// The sign with which the carry counts in Y.
    fn carry_sign(&self) -> i32 {
        if self.operation == Operation::SubtractWithBorrow && self.lags.0 > self.lags.1 { -1 } else { 1 }
    }

    /// M, 1/m modulo M, and Y.
    fn equivalent(&self) -> Option<[BigInt; 3]> {
        self.equivalent_bits()?;
        let (base, sign) = (BigInt::from(self.m.get()), self.carry_sign());
        let unit = if self.operation == Operation::AddWithCarry { -1 } else { sign };
        let modulus: BigInt = self.weigh(&base.pow(self.state.len() as u32)) + unit;
        let x = self.state.iter().rev().fold(BigInt::ZERO, |x, &digit| x * &base + digit);
        // M − unit is a multiple of m.
        let inverse = ((BigInt::from(1) - &modulus * unit) / base).mod_floor(&modulus);
        (modulus.bits() > 1).then(|| [modulus, inverse, self.weigh(&x) + sign * self.carry as i32])
    }
}

impl Generator for Lagged {
    fn fill(&mut self, out: &mut [f64]) {
        let k = self.state.len();
        for out in out.chunks_mut(BLOCK) {
            self.extend(out.len());
            self.scale.apply(&self.state[k..], out);
            if self.padded {
                let small = out.iter_mut().zip(&self.state[k - 9..]).filter(|pair| *pair.0 < 1.0 / 4096.0);
                let unit = 1.0 / (1u64 << 48) as f64;
                small.for_each(|(u, &x)| *u = (*u + x as f64 * unit).max(unit));
            }
            self.state.drain(..out.len());
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        if self.equivalent_bits().is_none() || *steps > BigUint::from(1u8) << self.skip_limit() {
            return false;
        }
        // A seed may lie just off the cycle, which it joins within k steps.
        let k = self.state.len();
        let drawn = usize::try_from(steps).ok().filter(|&count| count <= 4 * k + BLOCK).unwrap_or(2 * k);
        self.fill(&mut vec![0.0; drawn]);
        let steps = steps - drawn;
        let Some([modulus, inverse, y]) = self.equivalent() else { return true };
        if steps.bits() == 0 || (&y % &modulus).bits() == 0 {
            return true;
        }
        let mut power = BigInt::from(1);
        for bit in (0..steps.bits()).rev() {
            power = &power * &power % &modulus;
            if steps.bit(bit) {
                power = power * &inverse % &modulus;
            }
        }
        // The last k values are the leading digits of Y/M.
        let (y, base) = (y * power % &modulus, BigInt::from(self.m.get()));
        let mut x = &y * base.pow(k as u32) / modulus;
        self.carry = u64::from(y != self.weigh(&x));
        for value in &mut self.state {
            let (rest, digit) = x.div_rem(&base);
            (x, *value) = (rest, u64::try_from(digit).unwrap_or_default());
        }
        true
    }

    fn skip_limit(&self) -> u32 {
        let slow = self.operation == Operation::Multiply && self.m.width() != Width::PowerOfTwo;
        let jumped = |bits: u64| 1 << (20_000_000_000 / (bits * (bits + 4000))).clamp(128, 16_384).ilog2();
        self.equivalent_bits().map_or(if slow { 20 } else { 24 }, jumped)
    }

    fn structure(&self) -> Structure {
        let Some([modulus, inverse, y]) = self.equivalent() else { return Structure::Other };
        let [y, a, m] = [y.mod_floor(&modulus), inverse, modulus].map(|n| n.into_parts().1);
        Structure::Mrg(Rc::new(Recurrence { m, a: vec![a], state: vec![y], components: Vec::new(), exact: false }))
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}
