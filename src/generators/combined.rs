//! Generators made of one MRG or several, and the single MRG to which a combination is equivalent.

use super::machine::low_word;
use super::modulus::Modulus;
use super::mrg::Mrg;
use super::scale::{BELOW_ONE, BLOCK, Scale, floor, fraction};
use super::{Generator, Recurrence, Seed, Source, Structure};
use crate::generators::error::SeedError;
use crate::math::modular;
use num_bigint::BigUint;
use std::rc::Rc;

/// How the components' values make an output.
#[derive(Clone, Copy)]
pub enum Output {
    /// xₙ, or zₙ = (xₙ − yₙ) mod m₁, scaled.
    Plain(Scale),
    /// The same plus 1, scaled.
    PlusOne(Scale),
    /// The same with 0 read as m₁, scaled; for two components, xₙ − yₙ plus this number if it is not positive.
    NonZero(u64, Scale),
    /// wₙ = (xₙ/m₁ − yₙ/m₂) mod 1, exactly, for m₁ m₂ ≤ 2^64.
    Fraction(Scale),
    /// The sum modulo 1 of each value times its weight, in doubles; brought back after each term if the flag is set.
    Weighted(&'static [f64], bool),
}

#[derive(Clone)]
pub struct Combined {
    pub parts: Vec<Mrg>,
    pub output: Output,
}

impl Combined {
    pub fn source(self) -> Source {
        Source::new(Box::new(self))
    }

    fn fill_block(&mut self, x: &mut [u64], y: &mut [u64], out: &mut [f64]) {
        if let Output::Weighted(weights, each) = self.output {
            out.fill(0.0);
            for (part, weight) in self.parts.iter_mut().zip(weights) {
                part.states(x);
                for (u, &x) in out.iter_mut().zip(&*x) {
                    *u += x as i64 as f64 * weight;
                    *u -= if each { floor(*u) } else { 0.0 };
                }
            }
            return out.iter_mut().for_each(|u| *u = fraction(*u).min(BELOW_ONE));
        }
        let (m1, m2) = (self.parts[0].m, self.parts[self.parts.len() - 1].m);
        self.parts.iter_mut().zip([&mut *x, &mut *y]).for_each(|(part, values)| part.states(values));
        if m2.max > m1.max && !matches!(self.output, Output::Fraction(_)) {
            y.iter_mut().for_each(|y| *y %= m1.max + 1);
        }
        if let (Output::Plain(scale), 1) = (self.output, self.parts.len()) {
            return scale.apply(x, out);
        }
        let pairs = x.iter_mut().zip(&*y);
        let scale = match self.output {
            Output::NonZero(wrap, scale) => {
                pairs.for_each(|(x, &y)| *x = x.wrapping_sub(y).wrapping_add(wrap * u64::from(*x <= y)));
                scale
            }
            Output::Fraction(scale) => {
                let m = Modulus::new(m1.get() * m2.get());
                pairs.for_each(|(x, &y)| *x = m.sub(*x * (m2.max + 1), y * (m1.max + 1)));
                scale
            }
            Output::Plain(scale) | Output::PlusOne(scale) => {
                let one = u64::from(matches!(self.output, Output::PlusOne(_)));
                pairs.for_each(|(x, &y)| *x = m1.sub(*x, y).saturating_add(one));
                scale
            }
            Output::Weighted(..) => return,
        };
        scale.apply(x, out);
    }

    /// The MRG modulo M = Π mⱼ whose output is Σ ±xⱼ/mⱼ mod 1: its coefficients are those of each component
    /// modulo mⱼ, by the Chinese remainder theorem. There is none unless the moduli are coprime.
    fn equivalent(&self) -> Option<Recurrence> {
        let exact = matches!(self.output, Output::Fraction(_));
        let components: Vec<Recurrence> = self.parts.iter().map(|part| part.recurrence(true)).collect();
        let m = components.iter().fold(BigUint::from(1u8), |m, part| &m * &part.m);
        let zeros = vec![BigUint::ZERO; self.parts[0].state.len()];
        let (mut a, mut state) = (zeros.clone(), zeros);
        for (j, part) in components.iter().enumerate() {
            let others = &m / &part.m;
            let inverse = modular::inverse(low_word(&(&others % &part.m)), self.parts[j].m.get())?;
            let negative = if let Output::Weighted(weights, _) = self.output { weights[j] < 0.0 } else { j == 1 };
            accumulate(&mut a, &(&others * &BigUint::from(inverse)), &part.a, &m);
            accumulate(&mut state, &if negative { &m - &others } else { others }, &part.state, &m);
        }
        Some(Recurrence { m, a, state, components, exact })
    }

    /// Whether zₙ/m₁ stays near wₙ: they differ by up to |m₁ − m₂|/m₁.
    fn is_near_its_equivalent(&self) -> bool {
        let (m1, m2) = (self.parts[0].m.max, self.parts[1].m.max);
        matches!(self.output, Output::Fraction(_) | Output::Weighted(..)) || m1.abs_diff(m2) <= m1 / 10 + 2
    }
}

impl Generator for Combined {
    fn fill(&mut self, out: &mut [f64]) {
        let (mut x, mut y) = ([0; BLOCK], [0; BLOCK]);
        for out in out.chunks_mut(BLOCK) {
            self.fill_block(&mut x[..out.len()], &mut y[..out.len()], out);
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        let within = *steps <= BigUint::from(1u8) << self.skip_limit();
        self.parts.iter_mut().filter(|_| within).for_each(|part| part.jump(steps));
        within
    }

    fn skip_limit(&self) -> u32 {
        self.parts.iter().map(Mrg::jump_limit).min().unwrap_or_default()
    }

    fn structure(&self) -> Structure {
        let recurrence = match &self.parts[..] {
            [part] => {
                let exact = matches!(self.output, Output::Plain(scale) if !matches!(scale, Scale::Times(1.., _)));
                Some(part.recurrence(exact))
            }
            _ => self.equivalent().filter(|_| self.is_near_its_equivalent()),
        };
        recurrence.map_or(Structure::Other, |recurrence| Structure::Mrg(Rc::new(recurrence)))
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

/// Adds `weight` times each value to each sum, modulo m.
#[inline(never)]
fn accumulate(sums: &mut [BigUint], weight: &BigUint, values: &[BigUint], m: &BigUint) {
    for (sum, value) in sums.iter_mut().zip(values) {
        *sum += &(weight * value);
        *sum = &*sum % m;
    }
}

/// A published component: its modulus, and its coefficients with their lags, the longest last.
pub type Part = (u64, &'static [(usize, i64)]);

/// Components seeded in turn from one list of words.
pub fn seeded(seed: &Seed, parts: &[Part], newest_first: bool) -> Result<Vec<Mrg>, SeedError> {
    let k = parts[0].1.last().map_or(1, |term| term.0);
    let bounds: Vec<_> = (0..k * parts.len()).map(|i| (u64::from(k == 1), parts[i / k].0 - 1)).collect();
    // The long ones spread their seed: k equal words would be a poor start.
    let words = if k > 5 { seed.residues(k, parts[0].0 - 1)? } else { seed.words(&bounds)? };
    let mut seeded = Vec::new();
    for (&(m, terms), words) in parts.iter().zip(words.chunks(k)) {
        super::seed::not_zero(words, k * seeded.len())?;
        let mut state = words.to_vec();
        if newest_first {
            state.reverse();
        }
        seeded.push(Mrg::signed(m.into(), terms, state));
    }
    Ok(seeded)
}
