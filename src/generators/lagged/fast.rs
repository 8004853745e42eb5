//! Any lagged generator at speed: a block of values is written after the state, which is then moved once.

use super::equivalent::{self, Equivalent};
use super::plain::{Lagged, Operation};
use crate::generators::modulus::Width;
use crate::generators::mrg::combined::{Combined, Output};
use crate::generators::mrg::recurrence::Mrg;
use crate::generators::scale::BLOCK;
use crate::generators::source::{Generator, Jump, Source, jump_at_once};
use crate::generators::structure::Structure;
use crate::job::Job;
use crate::math::modular;
use num_bigint::BigUint;
use std::rc::Rc;

/// Changes a block of outputs, given the k values before them followed by their own.
pub type Retouch = fn(&[u64], &mut [f64]);

impl Lagged {
    pub fn fast(self) -> Source {
        let Lagged { lags: (i, j), m, scale, .. } = self;
        // Without a carry, a sum or a difference is an MRG.
        let terms = match self.operation {
            Operation::Add => [(i, 1), (j, 1)],
            Operation::Subtract => [(i, 1), (j, m.max)],
            _ => return retouched(self, |_, _| ()),
        };
        Combined { parts: vec![Mrg::new(m, &terms, self.state)], output: Output::Plain(scale) }.source()
    }
}

/// A generator that multiplies or carries.
pub fn retouched(lagged: Lagged, retouch: Retouch) -> Source {
    Source::new(Box::new(Blocks { lagged, retouch }))
}

#[derive(Clone)]
struct Blocks {
    lagged: Lagged,
    retouch: Retouch,
}

/// Appends `count` values to the state.
fn extend(lagged: &mut Lagged, count: usize) {
    let (m, (i, j), k) = (lagged.m, lagged.lags, lagged.state.len());
    lagged.state.resize(k + count, 0);
    let x = &mut lagged.state[..];
    match lagged.operation {
        Operation::Multiply if m.width() == Width::PowerOfTwo => {
            for n in k..x.len() {
                x[n] = x[n - i].wrapping_mul(x[n - j]) & m.max;
            }
        }
        Operation::Multiply => {
            for n in k..x.len() {
                x[n] = modular::mul(x[n - i], x[n - j], m.get());
            }
        }
        _ => {
            // x + y + c is x − (m − 1 − y) − (1 − c) + m, so one loop serves both.
            let adds = lagged.operation == Operation::AddWithCarry;
            let mut borrow = lagged.carry ^ u64::from(adds);
            for n in k..x.len() {
                let left = x[n - i];
                let right = if adds { m.max - x[n - j] } else { x[n - j] };
                let difference = left.wrapping_sub(right).wrapping_sub(borrow);
                // With no branch, which would be mispredicted half the time.
                borrow = u64::from(left < right) | (u64::from(left == right) & borrow);
                let m_if_borrowed = m.max.wrapping_add(1) & borrow.wrapping_neg();
                x[n] = difference.wrapping_add(m_if_borrowed);
            }
            lagged.carry = borrow ^ u64::from(adds);
        }
    }
}

impl Generator for Blocks {
    fn fill(&mut self, out: &mut [f64]) {
        let lagged = &mut self.lagged;
        let k = lagged.state.len();
        for out in out.chunks_mut(BLOCK) {
            extend(lagged, out.len());
            lagged.scale.apply(&lagged.state[k..], out);
            (self.retouch)(&lagged.state, out);
            lagged.state.drain(..out.len());
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        jump_at_once(self, steps)
    }

    fn jump_in_slices<'a>(&'a mut self, steps: &'a BigUint, job: &'a Job) -> Jump<'a> {
        Box::pin(async move {
            if equivalent::bits(&self.lagged).is_none() || *steps > BigUint::from(1u8) << self.skip_limit() {
                return false;
            }
            // A short jump is drawn. So is the start of a long one: a seed may lie just off the cycle, which it joins
            // within k steps.
            let k = self.lagged.state.len();
            let drawn = usize::try_from(steps).ok().filter(|&count| count <= 4 * k + BLOCK).unwrap_or(2 * k);
            self.fill(&mut vec![0.0; drawn]);
            if let Some(lcg) = Equivalent::of(&self.lagged) {
                lcg.jump(&mut self.lagged, &(steps - drawn), job).await;
            }
            true
        })
    }

    fn skip_limit(&self) -> u32 {
        match equivalent::bits(&self.lagged) {
            Some(bits) => {
                let cost_of_a_squaring = bits * (bits + 4000);
                let squarings = (20_000_000_000 / cost_of_a_squaring).clamp(128, 16_384);
                1 << squarings.ilog2()
            }
            None if self.lagged.operation == Operation::Multiply && self.lagged.m.width() != Width::PowerOfTwo => 20,
            None => 24,
        }
    }

    fn structure(&self) -> Structure {
        Equivalent::of(&self.lagged).map_or(Structure::Other, |lcg| Structure::Mrg(Rc::new(lcg.recurrence())))
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::Operation::*;
    use super::*;
    use crate::generators::reference::same;
    use crate::generators::seed::Seed;

    #[test]
    fn fast_equals_plain() {
        for m in [2, 10, 1 << 24, (1 << 32) - 5, (1 << 64) - 59, 1 << 64] {
            for operation in [Add, Subtract, Multiply, AddWithCarry, SubtractWithBorrow] {
                for lags in [(7, 3), (10, 24)] {
                    let lagged = Lagged::seeded(&Seed::of([77]), m, lags, operation).unwrap();
                    same(lagged.clone(), lagged.fast(), &format!("operation {} modulo {m}", operation as u8));
                }
            }
        }
    }
}
