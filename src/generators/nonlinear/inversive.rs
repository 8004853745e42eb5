//! The inversive congruential generators, as Eichenauer-Herrmann describes them (1992, 1993), modulo the prime
//! 2^31 − 1. The inverse of 0 is taken to be 0.
//!
//! Weakness: their points avoid the planes of an LCG, but an inverse is slow, and a period of 2^31 is too short for
//! Crush.

use crate::generators::error::SeedError;
use crate::generators::scale::BLOCK;
use crate::generators::seed::Seed;
use crate::generators::source::{Generator, Source};
use crate::generators::step::Step;
use crate::math::modular;
use num_bigint::BigUint;

const M: u64 = (1 << 31) - 1;
const NORM: f64 = 1.0 / M as f64;

fn inverse(x: u64) -> u64 {
    modular::inverse(x, M.into()).unwrap_or(0)
}

/// xₙ = (a xₙ₋₁⁻¹ + c) mod m.
#[derive(Clone)]
pub struct Icg {
    x: u64,
}

impl Icg {
    const A: u64 = 11_926_380;
    const C: u64 = 22211;

    pub fn new(seed: &Seed) -> Result<Icg, SeedError> {
        Ok(Icg { x: seed.one(0, M - 1)? })
    }

    pub fn fast(self) -> Source {
        Source::new(Box::new(FastIcg { p: self.x, q: 1 }))
    }
}

impl Step for Icg {
    fn next_uniform(&mut self) -> f64 {
        self.x = (Icg::A * inverse(self.x) + Icg::C) % M;
        self.x as f64 * NORM
    }
}

/// The explicit generator: xₙ = (a n + 1)⁻¹ mod m.
#[derive(Clone)]
pub struct Eicg {
    /// The index of the last output, modulo m.
    n: u64,
}

impl Eicg {
    const A: u64 = 1_288_490_188;

    /// The seed is the index before the first.
    pub fn new(seed: &Seed) -> Result<Eicg, SeedError> {
        Ok(Eicg { n: seed.one(0, M - 1)? })
    }

    pub fn fast(self) -> Source {
        Source::new(Box::new(FastEicg { y: (Eicg::A * self.n + 1) % M }))
    }
}

impl Step for Eicg {
    fn next_uniform(&mut self) -> f64 {
        self.n = (self.n + 1) % M;
        let x = inverse((Eicg::A * self.n + 1) % M);
        x as f64 * NORM
    }
}

/// With x = p/q a step is linear in (p, q), except that 0 leads to c rather than to ∞.
#[derive(Clone)]
struct FastIcg {
    p: u64,
    q: u64,
}

impl Generator for FastIcg {
    fn fill(&mut self, out: &mut [f64]) {
        let FastIcg { mut p, mut q } = *self;
        quotients(out, || {
            (p, q) = if p == 0 { (Icg::C, 1) } else { (reduced(Icg::C * p + Icg::A * q), p) };
            (p, q)
        });
        *self = FastIcg { p, q };
    }

    fn skip_limit(&self) -> u32 {
        23
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

#[derive(Clone)]
struct FastEicg {
    /// (a n + 1) mod m.
    y: u64,
}

impl Generator for FastEicg {
    fn fill(&mut self, out: &mut [f64]) {
        quotients(out, || {
            self.y = reduced(self.y + Eicg::A);
            if self.y == 0 { (0, 1) } else { (1, self.y) }
        });
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        let steps = u64::try_from(steps % M).unwrap_or_default();
        self.y = reduced(self.y + Eicg::A * steps);
        true
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

/// Each numerator over its non-zero denominator, modulo m and scaled. One inversion serves a whole block, at three
/// more products a value (Montgomery's trick).
#[inline(always)]
fn quotients(out: &mut [f64], mut next: impl FnMut() -> (u64, u64)) {
    let mut block = [(0, 0); BLOCK];
    for out in out.chunks_mut(BLOCK) {
        let block = &mut block[..out.len()];
        // Forwards, each numerator is multiplied by the denominators before its own.
        let mut product = 1;
        for pair in block.iter_mut() {
            let (top, bottom) = next();
            *pair = (reduced(top * product), bottom);
            product = reduced(product * bottom);
        }
        // Backwards, it is divided by those up to its own.
        let mut reciprocal = inverse(product);
        for (u, &(top, bottom)) in out.iter_mut().zip(&*block).rev() {
            *u = reduced(top * reciprocal) as i64 as f64 * NORM;
            reciprocal = reduced(reciprocal * bottom);
        }
    }
}

/// x mod m, for x below m², since 2^31 is 1 modulo m.
#[inline(always)]
fn reduced(x: u64) -> u64 {
    let folded = (x & M) + (x >> 31);
    folded.min(folded.wrapping_sub(M))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain, draw, same};

    #[test]
    fn reference() {
        check("TestU01", &["ICG", "EICG"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("ICG", Icg::new);
        check_plain("EICG", Eicg::new);
    }

    #[test]
    fn both_forms_pass_through_zero() {
        let icg = Icg { x: Icg::A * inverse(M - Icg::C) % M };
        assert_eq!(draw(icg.clone().fast(), 2), [0.0, 22211.0 * NORM]);
        same(icg.clone(), icg.fast(), "ICG");
        let eicg = Eicg { n: M - inverse(Eicg::A) - 1 };
        assert_eq!(draw(eicg.clone().fast(), 1), [0.0]);
        same(eicg.clone(), eicg.fast(), "EICG");
    }
}
