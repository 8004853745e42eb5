//! Generators made of one MRG or several, and the single MRG to which a combination is equivalent.

use super::recurrence::Mrg;
use crate::generators::modulus::Modulus;
use crate::generators::scale::{BELOW_ONE, BLOCK, Scale, floor, fraction};
use crate::generators::source::{Generator, Jump, Source, jump_at_once};
use crate::generators::structure::{Recurrence, Structure};
use crate::job::Job;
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
    /// The sum modulo 1 of each value times its weight, in doubles; `reduce_each` reduces it after every term.
    Weighted { weights: &'static [f64], reduce_each: bool },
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

    /// `x` and `y` are room for as many values as `out` has places. With one component, `y` must hold zeros.
    fn fill_block(&mut self, x: &mut [u64], y: &mut [u64], out: &mut [f64]) {
        let m1 = self.parts[0].m;
        match self.output {
            Output::Plain(scale) if self.parts.len() == 1 => {
                self.parts[0].states(x);
                scale.apply(x, out);
            }
            Output::Plain(scale) | Output::PlusOne(scale) => {
                let one = u64::from(matches!(self.output, Output::PlusOne(_)));
                self.draw_modulo_m1(x, y);
                for (x, &y) in x.iter_mut().zip(&*y) {
                    *x = m1.sub(*x, y).saturating_add(one);
                }
                scale.apply(x, out);
            }
            Output::NonZero(wrap, scale) => {
                self.draw_modulo_m1(x, y);
                for (x, &y) in x.iter_mut().zip(&*y) {
                    *x = x.wrapping_sub(y).wrapping_add(wrap * u64::from(*x <= y));
                }
                scale.apply(x, out);
            }
            Output::Fraction(scale) => {
                let m2 = self.parts[1].m;
                let m = Modulus::new(m1.get() * m2.get());
                self.parts[0].states(x);
                self.parts[1].states(y);
                for (x, &y) in x.iter_mut().zip(&*y) {
                    *x = m.sub(*x * (m2.max + 1), y * (m1.max + 1));
                }
                scale.apply(x, out);
            }
            Output::Weighted { weights, reduce_each } => {
                out.fill(0.0);
                for (part, weight) in self.parts.iter_mut().zip(weights) {
                    part.states(x);
                    for (u, &x) in out.iter_mut().zip(&*x) {
                        *u += x as i64 as f64 * weight;
                        *u -= if reduce_each { floor(*u) } else { 0.0 };
                    }
                }
                out.iter_mut().for_each(|u| *u = fraction(*u).min(BELOW_ONE));
            }
        }
    }

    /// The next values of the first component, and of the second if there is one, all below m₁.
    fn draw_modulo_m1(&mut self, x: &mut [u64], y: &mut [u64]) {
        let m1 = self.parts[0].m;
        self.parts[0].states(x);
        if let Some(second) = self.parts.get_mut(1) {
            second.states(y);
            if second.m.max > m1.max {
                y.iter_mut().for_each(|y| *y %= m1.max + 1);
            }
        }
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
            let inverse = modular::inverse(u64::try_from(&others % &part.m).ok()?, self.parts[j].m.get())?;
            let negative = if let Output::Weighted { weights, .. } = self.output { weights[j] < 0.0 } else { j == 1 };
            // This is 1 modulo mⱼ, and 0 modulo the others.
            let selector = &others * &BigUint::from(inverse);
            accumulate(&mut a, &selector, &part.a, &m);
            // And this is ±M/mⱼ.
            let weight = if negative { &m - &others } else { others };
            accumulate(&mut state, &weight, &part.state, &m);
        }
        Some(Recurrence { m, a, state, components, exact })
    }

    /// Whether zₙ/m₁ stays near wₙ: they differ by up to |m₁ − m₂|/m₁.
    fn is_near_its_equivalent(&self) -> bool {
        let (m1, m2) = (self.parts[0].m.max, self.parts[1].m.max);
        matches!(self.output, Output::Fraction(_) | Output::Weighted { .. }) || m1.abs_diff(m2) <= m1 / 10 + 2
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
        jump_at_once(self, steps)
    }

    fn jump_in_slices<'a>(&'a mut self, steps: &'a BigUint, job: &'a Job) -> Jump<'a> {
        Box::pin(async move {
            let within = *steps <= BigUint::from(1u8) << self.skip_limit();
            if within {
                for part in &mut self.parts {
                    part.jump_in_slices(steps, job).await;
                }
            }
            within
        })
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
