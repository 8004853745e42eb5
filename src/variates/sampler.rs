//! Turns blocks of uniforms into variates, reading exactly as many as the method needs.

use super::continuous::{exponential, inside};
use super::error::DrawError;
use super::hat::Hat;
use super::{Component, Continuous, Discrete, Law, Piecewise, Search, Table};
use crate::generators::Generator;
use crate::math::special::normal_quantile;
use libm::{log, sincos};
use std::f64::consts::TAU;

/// How many uniforms are drawn at a time, when a trial needs fewer.
const BLOCK: usize = 1024;

/// A way to draw that needs only a law. Convolution also needs its terms: see [`Method::Sum`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Technique {
    Inversion,
    Search(Search),
    /// Under a hat fitted to the density.
    Rejection,
    /// Rejection under a flat hat.
    HitOrMiss,
    Composition,
    Geometric,
    BoxMuller,
}

/// A method, with what it needs of its law.
#[derive(Clone, Copy)]
pub enum Method<'a> {
    Inversion(&'a Continuous),
    Search(&'a Discrete, Search),
    /// The first uniform gives the candidate, the second its height under the hat.
    Rejection(&'a Continuous, Hat),
    /// The first uniform chooses a normal component, which the second inverts.
    Composition(&'a Table, &'a [Component]),
    Geometric(&'a Piecewise),
    /// The first uniform gives the radius and the second the angle; the cosine comes out first, then the sine.
    BoxMuller(Component),
    /// Convolution: the sum of that many terms.
    Sum(usize, Term),
}

/// A term of a convolution.
#[derive(Clone, Copy)]
pub enum Term {
    /// Of this mean: the sum is gamma.
    Exponential(f64),
    /// The sum is chi-square.
    SquaredNormal,
    /// The sum is binomial.
    Bernoulli(f64),
    /// `low + width × U`: the sum is only near to normal.
    Uniform { low: f64, width: f64 },
}

impl<'a> Method<'a> {
    /// A technique applied to a law, if it applies.
    pub fn of(technique: Technique, law: &'a Law) -> Option<Self> {
        Some(match (technique, law) {
            (Technique::Inversion, Law::Continuous(law)) => Self::Inversion(law),
            // Plain inversion is by the quickest search.
            (Technique::Inversion, Law::Discrete(law)) => Self::Search(law, Search::Indexed),
            (Technique::Search(search), Law::Discrete(law)) => Self::Search(law, search),
            (Technique::Rejection, Law::Continuous(law)) => Self::Rejection(law, Hat::fitted(law)?),
            (Technique::HitOrMiss, Law::Continuous(law)) => Self::Rejection(law, Hat::flat(law)?),
            (Technique::Composition, Law::Continuous(Continuous::Mixture(table, parts))) => {
                Self::Composition(table, parts)
            }
            (Technique::Geometric, Law::Continuous(Continuous::Piecewise(law))) => Self::Geometric(law),
            (Technique::BoxMuller, &Law::Continuous(Continuous::Normal { mu, sigma })) => Self::BoxMuller((mu, sigma)),
            _ => return None,
        })
    }

    /// How many uniforms one trial reads.
    pub fn width(&self) -> usize {
        match *self {
            Self::Inversion(_) | Self::Search(..) => 1,
            Self::Rejection(..) | Self::Composition(..) | Self::BoxMuller(_) => 2,
            Self::Geometric(_) => 3,
            Self::Sum(terms, _) => terms,
        }
    }

    /// The mean number of trials for one value.
    pub fn trials(&self) -> f64 {
        match self {
            Self::Rejection(_, hat) => hat.area(),
            Self::BoxMuller(_) => 0.5,
            _ => 1.0,
        }
    }

    /// Makes the trials that `uniforms` holds, and counts the values written to `out` and the comparisons made.
    pub fn apply(&self, uniforms: &[f64], out: &mut [f64]) -> (usize, u64) {
        let (pairs, mut comparisons) = (uniforms.as_chunks::<2>().0, 0);
        match *self {
            Self::Inversion(Continuous::Piecewise(law)) => each(
                uniforms,
                out,
                #[inline(always)]
                |[u]| law.quantile(u),
            ),
            Self::Inversion(law) => each(uniforms, out, |[u]| law.quantile(u)),
            Self::Search(law, search) => each(
                uniforms,
                out,
                #[inline(always)]
                |[u]| law.values[law.table.search(search, u, |_| comparisons += 1)],
            ),
            Self::Rejection(Continuous::Piecewise(law), _) => return (law.hit_or_miss(uniforms, out), 0),
            Self::Rejection(law, hat) => {
                let mut made = 0;
                for &[u, v] in pairs {
                    let (y, chance) = hat.propose(law, u);
                    out[made] = y;
                    made += usize::from(v < chance);
                }
                return (made, 0);
            }
            Self::Composition(table, parts) => each(uniforms, out, |[choice, u]| {
                let (mu, sigma) = parts[table.indexed(choice)];
                mu + sigma * normal_quantile(inside(u))
            }),
            Self::Geometric(law) => each(
                uniforms,
                out,
                #[inline(always)]
                |[choice, u, v]| law.geometric(choice, u, v),
            ),
            Self::BoxMuller((mu, sigma)) => {
                for (&[u, v], out) in pairs.iter().zip(out.chunks_mut(2)) {
                    let (radius, (sin, cos)) = (sigma * (-2.0 * log(inside(u))).sqrt(), sincos(TAU * v));
                    out[out.len() - 1] = mu + radius * sin;
                    out[0] = mu + radius * cos;
                }
                return (uniforms.len().min(out.len()), 0);
            }
            Self::Sum(terms, term) => {
                for (i, uniforms) in uniforms.chunks(terms).enumerate() {
                    let mut sum = 0.0;
                    for &u in uniforms {
                        sum += term.at(u);
                    }
                    out[i] = sum;
                }
            }
        }
        (uniforms.len() / self.width(), comparisons)
    }
}

#[inline(always)]
fn each<const N: usize>(uniforms: &[f64], out: &mut [f64], mut value: impl FnMut([f64; N]) -> f64) {
    let trials = uniforms.as_chunks().0;
    for (out, &trial) in out[..trials.len()].iter_mut().zip(trials) {
        *out = value(trial);
    }
}

impl Term {
    #[inline(always)]
    pub fn at(self, u: f64) -> f64 {
        match self {
            Self::Exponential(mean) => mean * exponential(u),
            Self::SquaredNormal => {
                let z = normal_quantile(inside(u));
                z * z
            }
            Self::Bernoulli(p) => f64::from(u8::from(u < p)),
            Self::Uniform { low, width } => low + width * u,
        }
    }
}

/// A method at work on a generator.
pub struct Sampler<'a> {
    method: Method<'a>,
    generator: &'a mut dyn Generator,
    /// How many uniforms the generator has, when they come from a file.
    supply: u64,
    block: Vec<f64>,
    /// The mean number of trials for one value.
    cost: f64,
    /// How far the trials have run ahead of 20 times their mean number.
    arrears: f64,
    pub made: u64,
    pub trials: u64,
    pub comparisons: u64,
}

impl<'a> Sampler<'a> {
    pub fn new(method: Method<'a>, generator: &'a mut dyn Generator, supply: Option<u64>) -> Self {
        let (block, supply) = (vec![0.0; BLOCK.max(method.width())], supply.unwrap_or(u64::MAX));
        Self {
            method,
            generator,
            supply,
            block,
            cost: method.trials(),
            arrears: 0.0,
            made: 0,
            trials: 0,
            comparisons: 0,
        }
    }

    pub fn uniforms(&self) -> u64 {
        self.trials * self.method.width() as u64
    }

    /// Makes one block of trials, never more than could fill `out`, and says how many values now begin it: possibly
    /// none, for a rejection method.
    pub fn draw(&mut self, out: &mut [f64]) -> Result<usize, DrawError> {
        let width = self.method.width();
        let wanted = if matches!(self.method, Method::BoxMuller(_)) { out.len().div_ceil(2) } else { out.len() };
        let trials = wanted.min(self.block.len() / width);
        self.trials += trials as u64;
        if self.uniforms() > self.supply {
            return Err(DrawError::Exhausted);
        }
        let uniforms = &mut self.block[..trials * width];
        self.generator.fill(uniforms);
        let (made, comparisons) = self.method.apply(uniforms, out);
        self.made += made as u64;
        self.comparisons += comparisons;
        // A sound generator falls 100 values behind with a probability of about e⁻¹⁰⁰.
        self.arrears = (self.arrears + trials as f64 - 20.0 * self.cost * made as f64).max(0.0);
        if self.arrears > 100.0 * self.cost {
            return Err(DrawError::Stuck { made: self.made, trials: self.trials, cost: self.cost });
        }
        Ok(made)
    }
}
