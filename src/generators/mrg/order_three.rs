//! MRG32k3a and its kin, at speed.
//!
//! A step waits some thirty cycles for the one before it. So each block is cut into lanes, whose starts are found
//! by jumping, and the lanes run side by side in vectors of doubles, where every product is an exact integer.

use super::combined::{Combined, Output};
use super::recurrence::Mrg;
use crate::generators::block::Spare;
use crate::generators::error::SeedError;
use crate::generators::modulus::{Multiplier, Width};
use crate::generators::pair::{Pair, add, if_less, join, mul, splat, split, sub};
use crate::generators::scale::Scale;
use crate::generators::seed::{Seed, not_zero};
use crate::generators::source::{Generator, Jump, Source, jump_at_once};
use crate::generators::structure::Structure;
use crate::job::Job;
use num_bigint::BigUint;

const PAIRS: usize = 4;
/// The outputs of one lane: not a power of two, or all lanes would fall in one set of the cache.
const LANE: usize = 252;
const SIZE: usize = 2 * PAIRS * LANE;

/// One of the two components. The first has the lags 2 and 3, and the second 1 and 3.
#[derive(Clone, Copy)]
pub struct Part {
    pub m: i64,
    /// The coefficients of its two lags.
    pub a: [i64; 2],
    /// Oldest first.
    pub state: [i64; 3],
}

/// Three words below m₁, not all zero, then three below m₂.
pub fn states(seed: &Seed, m1: i64, m2: i64) -> Result<([i64; 3], [i64; 3]), SeedError> {
    let words = seed.each([m1, m1, m1, m2, m2, m2].map(|m| (0, m as u64 - 1)))?;
    not_zero(&words[..3], 0)?;
    not_zero(&words[3..], 3)?;
    let [x0, x1, x2, y0, y1, y2] = words.map(|word| word as i64);
    Ok(([x0, x1, x2], [y0, y1, y2]))
}

pub fn parts(first: Part, second: Part) -> Vec<Mrg> {
    let mrg = |Part { m, a, state }, lag| {
        Mrg::signed(m as u128, &[(lag, a[0]), (3, a[1])], state.iter().map(|&x| x as u64).collect())
    };
    vec![mrg(first, 2), mrg(second, 1)]
}

/// uₙ = zₙ/(m₁ + 1), for m₁ < 2^32, and coefficients small enough that (|a| + |b|) m/2 < 2^53.
pub fn source(first: Part, second: Part) -> Source {
    let output = Output::NonZero(first.m as u64, Scale::Times(0, 1.0 / (first.m + 1) as f64));
    let origin = Combined { parts: parts(first, second), output };
    let components = [Component::new(&origin.parts[0], first), Component::new(&origin.parts[1], second)];
    Source::new(Box::new(Lanes { origin, drawn: 0, components, spare: Spare::new(SIZE) }))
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
    fn new(mrg: &Mrg, Part { m, a, .. }: Part) -> Component {
        let rows = (LANE..LANE + 3).flat_map(|steps| mrg.power(&steps.into()));
        let constants = [a[0] as f64, a[1] as f64, m as f64, 1.0 / m as f64];
        Component { mrg: mrg.clone(), leap: rows.map(|a| mrg.m.multiplier(a)).collect(), constants }
    }

    /// The state at the start of the next lane, in residues nearest to 0.
    fn next_lane(&mut self) -> [f64; 3] {
        let (m, mut start) = (self.mrg.m, [0.0; 3]);
        let x = [self.mrg.state[0], self.mrg.state[1], self.mrg.state[2]];
        for (i, row) in self.leap.as_chunks::<3>().0.iter().enumerate() {
            let excess = if x[i] > m.max / 2 { m.max as i64 + 1 } else { 0 };
            start[i] = (x[i] as i64 - excess) as f64;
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
    let quotient = sub(add(mul(sum, inverse), rounder), rounder);
    *oldest = sub(sum, mul(quotient, m));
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
    let difference = sub(x, y);
    let z = add(difference, if_less(difference, splat(0.5), m1));
    split(mul(z, factor))
}

#[derive(Clone)]
struct Lanes {
    /// The same generator without lanes, as it stood `drawn` outputs ago.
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
        jump_at_once(self, steps)
    }

    fn jump_in_slices<'a>(&'a mut self, steps: &'a BigUint, job: &'a Job) -> Jump<'a> {
        Box::pin(async move {
            for (part, component) in self.origin.parts.iter_mut().zip(&mut self.components) {
                part.jump_in_slices(&(steps + self.drawn), job).await;
                component.mrg.state.copy_from_slice(&part.state);
            }
            (self.drawn, self.spare) = (0, Spare::new(SIZE));
            true
        })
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
