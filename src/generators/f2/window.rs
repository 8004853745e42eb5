//! What runs the generators whose state is a window of r words of 32 bits, sliding along their sequence.

use super::twisted::{self, Tempering};
use crate::generators::error::SeedError;
use crate::generators::linear::Linear;
use crate::generators::scale::{below_one, from_words};
use crate::generators::source::{Generator, Jump, Source, jump_at_once};
use crate::generators::structure::Structure;
use crate::job::Job;
use crate::math::f2::Bits;
use num_bigint::BigUint;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub enum Rule {
    /// The lags below r, least first.
    Gfsr(&'static [usize]),
    /// `delay` is how far behind the newest word the output is read.
    Twisted {
        lag: usize,
        a: u32,
        delay: usize,
    },
    Well(fn(&mut [u32], &mut [u32])),
}

/// How a word y becomes a uniform.
#[derive(Clone, Copy)]
pub enum Rounding {
    /// y / 2^32.
    Floor,
    /// (y + ½) / 2^32.
    Centre,
    /// y / (2^32 − 1), kept below 1.
    Closed,
}

#[derive(Clone, Copy)]
pub struct Design {
    pub r: usize,
    /// How many low bits of the oldest word play no part.
    pub unused: u32,
    pub rule: Rule,
    pub tempering: Option<Tempering>,
    pub rounding: Rounding,
}

/// Refuses a state, oldest word first, whose only 1s are in the `unused` low bits of that word.
pub fn not_idle(words: &[u32], unused: u32) -> Result<(), SeedError> {
    if words[0] >> unused == 0 && words[1..].iter().all(|&word| word == 0) {
        return Err(SeedError::IdleBitsOnly);
    }
    Ok(())
}

impl Design {
    /// From r words, oldest first.
    pub fn source(self, mut words: Vec<u32>) -> Source {
        words.resize(2 * self.r + 2 * BLOCK, 0);
        Source::new(Box::new(Window { design: self, words, start: 0 }))
    }

    /// Makes the outputs that follow the first r words of `x`, which has room for them rounded up to fours.
    fn extend(&self, x: &mut [u32], out: &mut [u32]) {
        let x = &mut x[..self.r + out.len().next_multiple_of(4)];
        match self.rule {
            Rule::Gfsr(lags) => {
                twisted::gfsr(x, self.r, lags);
                out.copy_from_slice(&x[self.r..][..out.len()]);
            }
            Rule::Twisted { lag, a, delay } => {
                twisted::twist(x, self.r, lag, (1 << self.unused) - 1, a);
                out.copy_from_slice(&x[self.r - delay..][..out.len()]);
            }
            Rule::Well(rule) => rule(x, out),
        }
        if let Some(tempering) = self.tempering {
            tempering.apply(out);
        }
    }

    /// The words of a window as one vector: the others in order, then the useful bits of the oldest.
    fn pack(&self, window: &[u32], state: &mut Bits) {
        let (pairs, odd) = window[1..self.r].as_chunks();
        let oldest = u64::from(window[0] >> self.unused);
        state.0.clear();
        state.0.extend(pairs.iter().map(|&[low, high]| u64::from(low) | u64::from(high) << 32));
        state.0.push(odd.first().map_or(oldest, |&low| u64::from(low) | oldest << 32));
    }

    fn unpack(&self, state: &Bits, window: &mut [u32]) {
        window[..self.r].fill(0);
        for (pair, word) in window[1..=self.r].as_chunks_mut().0.iter_mut().zip(&state.0) {
            *pair = [*word as u32, (word >> 32) as u32];
        }
        window[0] = (state.word(32 * (self.r - 1)) as u32) << self.unused;
    }
}

/// Outputs made at a time, few enough to stay in the nearest cache.
const BLOCK: usize = 1024;

#[derive(Clone)]
struct Window {
    design: Design,
    /// The state is the r words from `start`, oldest first. What follows is room to slide.
    words: Vec<u32>,
    start: usize,
}

impl Generator for Window {
    fn fill(&mut self, out: &mut [f64]) {
        let mut block = [0; 256];
        for uniforms in out.chunks_mut(block.len()) {
            self.fill_words(&mut block[..uniforms.len()]);
            match self.design.rounding {
                Rounding::Floor => from_words(&block, 0.0, uniforms),
                Rounding::Centre => from_words(&block, 0.5, uniforms),
                Rounding::Closed => {
                    let closed = |y: u32| below_one(f64::from(y) * (1.0 / 4_294_967_295.0));
                    uniforms.iter_mut().zip(&block).for_each(|(u, &y)| *u = closed(y));
                }
            }
        }
    }

    fn fill_words(&mut self, out: &mut [u32]) {
        let r = self.design.r;
        for block in out.chunks_mut(BLOCK) {
            if self.start + r + block.len() + 4 > self.words.len() {
                self.words.copy_within(self.start..self.start + r, 0);
                self.start = 0;
            }
            self.design.extend(&mut self.words[self.start..], block);
            self.start += block.len();
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        jump_at_once(self, steps)
    }

    fn jump_in_slices<'a>(&'a mut self, steps: &'a BigUint, job: &'a Job) -> Jump<'a> {
        Box::pin(async move {
            // Every design here has a primitive polynomial, and so the period 2^degree − 1.
            let steps = steps % ((BigUint::from(1u8) << self.degree()) - 1u8);
            if steps > BigUint::from(1u8) << self.skip_limit() {
                return false;
            }
            let mut state = self.state();
            if let Ok(count @ ..=0xffff) = usize::try_from(&steps) {
                self.run(&mut state, &mut vec![0; count]);
            } else {
                state = (self as &dyn Linear).jumped(&state, &steps, job).await;
            }
            self.design.unpack(&state, &mut self.words[self.start..]);
            true
        })
    }

    /// Each bit of the jump costs a squaring modulo P, in a time that grows as the square of the degree.
    fn skip_limit(&self) -> u32 {
        if self.degree() > 1024 { 256 } else { 65_536 }
    }

    fn structure(&self) -> Structure {
        Structure::F2(Rc::new(self.clone()))
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

impl Linear for Window {
    fn state_bits(&self) -> usize {
        32 * self.design.r - self.design.unused as usize
    }

    fn output_bits(&self) -> u32 {
        32
    }

    fn state(&self) -> Bits {
        let mut state = Bits::default();
        self.design.pack(&self.words[self.start..], &mut state);
        state
    }

    fn run(&self, state: &mut Bits, out: &mut [u64]) {
        let count = out.len();
        let mut room = vec![0; self.design.r + 2 * count + 4];
        let (outputs, x) = room.split_at_mut(count);
        self.design.unpack(state, x);
        self.design.extend(x, outputs);
        self.design.pack(&x[count..], state);
        out.iter_mut().zip(outputs).for_each(|(y, word)| *y = u64::from(*word) << 32);
    }

    /// In the order of a seed.
    fn words(&self) -> Vec<u64> {
        let mut words: Vec<u64> = self.words[self.start..][..self.design.r].iter().map(|&word| word.into()).collect();
        match self.design.rule {
            Rule::Well(_) => words.reverse(),
            Rule::Gfsr(_) => {
                let newest = words.remove(self.design.r - 1);
                words.insert(0, newest);
            }
            Rule::Twisted { .. } => {}
        }
        words
    }

    fn degree(&self) -> usize {
        if matches!(self.design.rule, Rule::Gfsr(_)) { self.design.r } else { self.state_bits() }
    }
}
