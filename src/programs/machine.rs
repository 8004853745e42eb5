//! A compiled program as a generator, with the structure and the jumps that its shape allows.

use super::program::Program;
use super::recognise::{Chain, Shape};
use crate::generators::combined::{Combined, Output};
use crate::generators::f2::Linear;
use crate::generators::scale::{self, Scale};
use crate::generators::{Generator, Jump, Lcg, Modulus, Mrg, Recurrence, Structure, jump_at_once, lcg};
use crate::host::engine::{BLOCK, Outputs};
use crate::job::Job;
use crate::math::f2::Bits;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};
use std::rc::Rc;

/// The most bits of state for which the F₂ analyses are offered: those of the Mersenne twister fit.
const MAX_LINEAR_BITS: usize = 20_000;

#[derive(Clone)]
pub struct Machine {
    pub program: Rc<Program>,
    pub state: Vec<u64>,
}

impl Machine {
    /// A program in the state that its seed gives.
    pub fn new(program: Rc<Program>) -> Machine {
        Machine { state: program.start.clone(), program }
    }

    /// Has the engine make the next outputs itself, if it can.
    fn call(&mut self, count: usize, out: Outputs) -> bool {
        self.program.call(&self.state.clone(), count, out, &mut self.state)
    }

    /// The next outputs, as integers.
    fn integers<'a>(&mut self, block: &'a mut [u64; scale::BLOCK], count: usize) -> &'a [u64] {
        self.program.run(&mut self.state, &mut block[..count]);
        &block[..count]
    }

    /// The history of a chain, oldest first.
    fn history(&self, chain: &Chain) -> Vec<BigInt> {
        chain.cells.iter().rev().map(|&cell| self.program.get(&self.state, cell).mod_floor(&chain.m)).collect()
    }

    fn lcg(&self, chain: &Chain) -> Option<Lcg> {
        let m = chain.m.to_u128().filter(|&m| m <= 1 << 64 && chain.a.len() == 1)?;
        Some(Lcg { m, a: chain.a[0].to_u64()?, c: chain.c.to_u64()?, seed: self.history(chain)[0].to_u64()? })
    }

    fn mrg(&self, chain: &Chain) -> Option<Mrg> {
        let m = chain.m.to_u128().filter(|&m| m <= 1 << 64 && chain.c.is_zero())?;
        let word = |x: &BigInt| x.to_u64().unwrap_or_default();
        let terms: Vec<_> = (1..).zip(chain.a.iter().map(word)).collect();
        Some(Mrg::new(Modulus::new(m), &terms, self.history(chain).iter().map(word).collect()))
    }

    fn linear(&self) -> Option<Rc<dyn Linear>> {
        let binary = matches!(self.program.shape, Shape::Binary { .. });
        let fits = binary && (1..=MAX_LINEAR_BITS).contains(&self.program.state_bits());
        fits.then(|| Rc::new(self.clone()) as Rc<dyn Linear>)
    }

    /// The recurrence that the state follows, whatever the output makes of it.
    pub fn recurrence(&self) -> Structure {
        let Shape::Chains { chains, error } = &self.program.shape else {
            return self.linear().map_or(Structure::Other, Structure::F2);
        };
        match &chains[..] {
            [chain] => self.lcg(chain).map_or_else(|| self.multiple(chain, *error), Structure::Lcg),
            [x, y] if x.a.len() == y.a.len() => match [x, y].map(|chain| self.mrg(chain)) {
                [Some(x), Some(y)] => Combined { parts: vec![x, y], output: Output::Plain(Scale::of(2)) }.structure(),
                _ => Structure::Other,
            },
            _ => Structure::Other,
        }
    }

    fn multiple(&self, chain: &Chain, error: f64) -> Structure {
        if !chain.c.is_zero() {
            return Structure::Other;
        }
        let natural = |values: &[BigInt]| values.iter().map(|x| x.magnitude().clone()).collect();
        let (m, a, state) = (chain.m.magnitude().clone(), natural(&chain.a), natural(&self.history(chain)));
        Structure::Mrg(Rc::new(Recurrence { m, a, state, components: Vec::new(), exact: error == 0.0 }))
    }

    /// log₂ of the longest jump, if the program can jump.
    fn jump_limit(&self) -> Option<u32> {
        let Shape::Chains { chains, .. } = &self.program.shape else {
            let bits = self.linear()?.state_bits() as u32;
            return Some(((1 << 26) / bits / bits.div_ceil(64)).clamp(128, 65_535));
        };
        let limit = |chain| match self.lcg(chain) {
            Some(_) => Some(65_535),
            None => self.mrg(chain).map(|mrg| mrg.jump_limit()),
        };
        chains.iter().map(limit).min()?
    }

    fn unpack(&self, bits: &Bits) -> Vec<u64> {
        let (mut state, mut from) = (vec![0; self.state.len()], 0);
        for &(place, size) in &self.program.words {
            state[place] = bits.word(from) & u64::MAX.unbounded_shr(64 - size);
            from += size as usize;
        }
        state
    }

    fn pack(&self, state: &[u64]) -> Bits {
        let (mut bits, mut from) = (Bits::default(), 0);
        for &(place, size) in &self.program.words {
            bits.add_word(state[place], from);
            from += size as usize;
        }
        bits
    }
}

impl Generator for Machine {
    fn fill(&mut self, out: &mut [f64]) {
        for out in out.chunks_mut(BLOCK) {
            if !self.call(out.len(), Outputs::Uniforms(out)) {
                let (scale, mut block) = (Scale::of(self.program.divisor), [0; scale::BLOCK]);
                out.chunks_mut(scale::BLOCK).for_each(|out| scale.apply(self.integers(&mut block, out.len()), out));
            }
        }
    }

    fn fill_words(&mut self, out: &mut [u32]) {
        for out in out.chunks_mut(BLOCK) {
            if !self.call(out.len(), Outputs::Words(out)) {
                let (scale, m) = (Scale::of(self.program.divisor), Modulus::new(self.program.divisor));
                let mut block = [0; scale::BLOCK];
                for out in out.chunks_mut(scale::BLOCK) {
                    scale.apply_words(m, self.integers(&mut block, out.len()), out);
                }
            }
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        jump_at_once(self, steps)
    }

    fn jump_in_slices<'a>(&'a mut self, steps: &'a BigUint, job: &'a Job) -> Jump<'a> {
        Box::pin(async move {
            if self.jump_limit().is_none_or(|limit| *steps > BigUint::from(1u8) << limit) {
                return false;
            }
            let mut state = self.state.clone();
            if let Some(linear) = self.linear() {
                state = self.unpack(&linear.jumped(&linear.state(), steps, job).await);
            } else if let Shape::Chains { chains, .. } = &self.program.shape {
                for chain in chains {
                    let mut history = Vec::new();
                    if let Some(lcg) = self.lcg(chain) {
                        let mut running = lcg::source(lcg).generator;
                        running.jump(steps);
                        history.extend(if let Structure::Lcg(lcg) = running.structure() {
                            Some(lcg.seed)
                        } else {
                            None
                        });
                    } else if let Some(mut mrg) = self.mrg(chain) {
                        mrg.jump_in_slices(steps, job).await;
                        history = mrg.state;
                    }
                    for (&cell, &value) in chain.cells.iter().rev().zip(&history) {
                        self.program.set(&mut state, cell, &value.into());
                    }
                }
            }
            self.state = state;
            true
        })
    }

    fn skip_limit(&self) -> u32 {
        self.jump_limit().unwrap_or(24 - (self.program.code.live.len() / 32).max(1).ilog2())
    }

    fn structure(&self) -> Structure {
        match (&self.program.shape, self.recurrence()) {
            (Shape::Binary { output: true }, linear) => linear,
            // An LCG cut to its 32 high bits counts as one, as it does in the catalogue.
            (Shape::Chains { error, .. }, Structure::Lcg(lcg)) if *error < 1e-9 => Structure::Lcg(lcg),
            (Shape::Chains { chains, error }, recurrence) => {
                let near = *error < 1e-3 || *error < 0.2 && *error * chains[0].m.to_f64().unwrap_or(1.0) <= 3.0;
                match recurrence {
                    _ if !near => Structure::Other,
                    Structure::Lcg(_) => self.multiple(&chains[0], *error),
                    recurrence => recurrence,
                }
            }
            _ => Structure::Other,
        }
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

/// Only for a [`Shape::Binary`]. An output that is not linear reads as 0, which leaves periods and jumps right.
impl Linear for Machine {
    fn state_bits(&self) -> usize {
        self.program.state_bits()
    }

    fn output_bits(&self) -> u32 {
        self.program.divisor.ilog2()
    }

    fn state(&self) -> Bits {
        self.pack(&self.state)
    }

    fn run(&self, bits: &mut Bits, out: &mut [u64]) {
        let (mut state, linear) = (self.unpack(bits), matches!(self.program.shape, Shape::Binary { output: true }));
        self.program.run(&mut state, out);
        let shift = if linear { 64 - self.output_bits() } else { 64 };
        out.iter_mut().for_each(|word| *word = word.unbounded_shl(shift));
        *bits = self.pack(&state);
    }
}
