//! MRG32k3a and its kin, at speed.
//!
//! A step waits some thirty cycles for the one before it. So each block is cut into lanes, whose starts are found
//! by jumping, and the lanes run side by side in vectors of doubles, where every product is an exact integer.

use super::combined::{Combined, Output, Part, seeded};
use super::machine::Spare;
use super::modulus::{Multiplier, Width};
use super::mrg::Mrg;
use super::pair::{Pair, add, if_less, join, mul, splat, split, sub};
use super::scale::Scale;
use super::{Generator, Seed, Source, Structure};
use crate::generators::error::SeedError;
use num_bigint::BigUint;

const PAIRS: usize = 4;
/// The outputs of one lane: not a power of two, or all lanes would fall in one set of the cache.
const LANE: usize = 252;
const SIZE: usize = 2 * PAIRS * LANE;

/// L'Ecuyer's combinations of xₙ, with lags 2 and 3, and yₙ, with lags 1 and 3; uₙ = zₙ/(m₁ + 1).
pub fn source(seed: &Seed, parts: &'static [Part; 2], newest_first: bool) -> Result<Source, SeedError> {
    let m1 = parts[0].0;
    // MRG63k3a's published factor is 1/(m₁ + 1) rounded once, which two roundings would miss.
    let factor = if m1 >> 32 == 0 { 1.0 / (m1 + 1) as f64 } else { 1.084_202_172_485_505_2e-19 };
    let origin =
        Combined { parts: seeded(seed, parts, newest_first)?, output: Output::NonZero(m1, Scale::Times(0, factor)) };
    if m1 >> 32 != 0 {
        return Ok(origin.source());
    }
    let components = [0, 1].map(|j| Component::new(&origin.parts[j], &parts[j]));
    Ok(Source::new(Box::new(Lanes { origin, drawn: 0, components, spare: Spare::new(SIZE) })))
}

#[derive(Clone)]
struct Component {
    /// Poised at the next lane to make.
    mrg: Mrg,
    /// A^LANE, by rows.
    leap: Vec<Multiplier>,
    /// The two coefficients, m and 1/m.
    constants: [f64; 4],
}

impl Component {
    fn new(mrg: &Mrg, &(m, terms): &Part) -> Component {
        let rows = (LANE..LANE + 3).flat_map(|steps| mrg.power(&steps.into()));
        let constants = [terms[0].1 as f64, terms[1].1 as f64, m as f64, 1.0 / m as f64];
        Component { mrg: mrg.clone(), leap: rows.map(|a| mrg.m.multiplier(a)).collect(), constants }
    }

    /// The state at the start of the next lane, in residues nearest to 0.
    fn next_lane(&mut self) -> [f64; 3] {
        let (m, mut start) = (self.mrg.m, [0.0; 3]);
        let x = [self.mrg.state[0], self.mrg.state[1], self.mrg.state[2]];
        for (i, row) in self.leap.as_chunks::<3>().0.iter().enumerate() {
            start[i] = (x[i] as i64 - if x[i] > m.max / 2 { m.max as i64 + 1 } else { 0 }) as f64;
            self.mrg.state[i] = (0..3).fold(0, |sum, j| m.mul_add(Width::Narrow, row[j], x[j], sum));
        }
        start
    }
}

/// Replaces `oldest` by the next value, and returns that in 0..m. Residues are kept within about m/2 of 0, so the
/// sum stays below 2^53, and a quotient that is rounded the wrong way does no harm.
#[inline(always)]
fn step(recent: Pair, oldest: &mut Pair, [a, b, m, inverse]: [Pair; 4]) -> Pair {
    // Adding 1.5 × 2^52 rounds to an integer.
    let rounder = splat(6_755_399_441_055_744.0);
    let sum = add(mul(a, recent), mul(b, *oldest));
    *oldest = sub(sum, mul(sub(add(mul(sum, inverse), rounder), rounder), m));
    add(*oldest, if_less(*oldest, splat(0.0), m))
}

fn make_block(components: &mut [Component; 2], out: &mut [f64; SIZE]) {
    let mut states = [[[splat(0.0); 3]; 2]; PAIRS];
    for pair in &mut states {
        for (state, component) in pair.iter_mut().zip(components.iter_mut()) {
            let (first, second) = (component.next_lane(), component.next_lane());
            *state = [join(first[0], second[0]), join(first[1], second[1]), join(first[2], second[2])];
        }
    }
    let spread = |[a, b, m, inverse]: [f64; 4]| [splat(a), splat(b), splat(m), splat(inverse)];
    let (first, second) = (spread(components[0].constants), spread(components[1].constants));
    let factor = splat(1.0 / (components[0].constants[2] + 1.0));
    let lanes = out.as_chunks_mut::<LANE>().0.as_chunks_mut::<2>().0;
    for n in 0..LANE / 3 {
        for ([x, y], [left, right]) in states.iter_mut().zip(lanes.iter_mut()) {
            // Three steps bring the words of the state back to their places.
            let ([mut x0, mut x1, mut x2], [mut y0, mut y1, mut y2]) = (*x, *y);
            let u0 = combine(step(x1, &mut x0, first), step(y2, &mut y0, second), first[2], factor);
            let u1 = combine(step(x2, &mut x1, first), step(y0, &mut y1, second), first[2], factor);
            let u2 = combine(step(x0, &mut x2, first), step(y1, &mut y2, second), first[2], factor);
            (*x, *y) = ([x0, x1, x2], [y0, y1, y2]);
            left.as_chunks_mut().0[n] = [u0[0], u1[0], u2[0]];
            right.as_chunks_mut().0[n] = [u0[1], u1[1], u2[1]];
        }
    }
}

#[inline(always)]
fn combine(x: Pair, y: Pair, m1: Pair, factor: Pair) -> [f64; 2] {
    let z = sub(x, y);
    split(mul(add(z, if_less(z, splat(0.5), m1)), factor))
}

#[derive(Clone)]
struct Lanes {
    /// The plain generator, as it stood `drawn` outputs ago.
    origin: Combined,
    drawn: u64,
    components: [Component; 2],
    spare: Spare,
}

impl Generator for Lanes {
    fn fill(&mut self, out: &mut [f64]) {
        self.drawn += out.len() as u64;
        self.spare.fill(out, &mut |out| {
            out.as_chunks_mut().0.iter_mut().for_each(|block| make_block(&mut self.components, block));
        });
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        for (part, component) in self.origin.parts.iter_mut().zip(&mut self.components) {
            part.jump(&(steps + self.drawn));
            component.mrg.state.copy_from_slice(&part.state);
        }
        (self.drawn, self.spare) = (0, Spare::new(SIZE));
        true
    }

    fn structure(&self) -> Structure {
        let mut now = self.origin.clone();
        now.jump(&self.drawn.into());
        now.structure()
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}
