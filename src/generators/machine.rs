//! A generator given by a few words of state and a function. One type serves them all, to keep the site small.

use super::{Generator, Source};
use crate::generators::error::SeedError;
use num_bigint::BigUint;
use num_integer::Integer;

/// What is left of the last block, for a generator that makes its outputs a block at a time.
#[derive(Clone)]
pub struct Spare {
    size: usize,
    values: Vec<f64>,
    used: usize,
}

impl Spare {
    pub fn new(size: usize) -> Spare {
        Spare { size, values: Vec::new(), used: 0 }
    }

    /// Fills `out`, asking `make` for whole blocks only.
    pub fn fill(&mut self, out: &mut [f64], make: &mut dyn FnMut(&mut [f64])) {
        let left = &self.values[self.used..];
        let (head, rest) = out.split_at_mut(left.len().min(out.len()));
        head.copy_from_slice(&left[..head.len()]);
        self.used += head.len();
        let (whole, tail) = rest.split_at_mut(rest.len() - rest.len() % self.size);
        if !whole.is_empty() {
            make(whole);
        }
        if !tail.is_empty() {
            self.values.resize(self.size, 0.0);
            make(&mut self.values);
            self.used = tail.len();
            tail.copy_from_slice(&self.values[..self.used]);
        }
    }

    /// A jump as the whole blocks to pass over, and then the outputs to draw.
    pub fn split(&self, steps: &BigUint) -> (BigUint, usize) {
        let left = self.values.len() - self.used;
        match usize::try_from(steps) {
            Ok(count) if count <= left => (BigUint::ZERO, count),
            _ => {
                let (blocks, rest) = (steps - left).div_rem(&self.size.into());
                (blocks, left + usize::try_from(rest).unwrap_or_default())
            }
        }
    }
}

/// Moves a state past that many blocks.
type Jump = fn(&mut [u64], &BigUint);

#[derive(Clone)]
pub struct Machine {
    state: Vec<u64>,
    run: fn(&mut [u64], &mut [f64]),
    spare: Spare,
    jump: Option<Jump>,
    skip_limit: u32,
}

impl Machine {
    pub fn new(state: &[u64], run: fn(&mut [u64], &mut [f64])) -> Machine {
        Machine { state: state.into(), run, spare: Spare::new(1), jump: None, skip_limit: 24 }
    }

    /// `run` is then given multiples of `size` outputs.
    pub fn block(self, size: usize) -> Machine {
        Machine { spare: Spare::new(size), ..self }
    }

    pub fn jumps(self, jump: Jump) -> Machine {
        Machine { jump: Some(jump), ..self }
    }

    /// For one too slow to draw 2^24 outputs in a tenth of a second.
    pub fn limit(self, skip_limit: u32) -> Machine {
        Machine { skip_limit, ..self }
    }

    #[inline(never)]
    pub fn source(self) -> Result<Source, SeedError> {
        Ok(Source::new(Box::new(self)))
    }
}

impl Generator for Machine {
    fn fill(&mut self, out: &mut [f64]) {
        self.spare.fill(out, &mut |out| (self.run)(&mut self.state, out));
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        let Some(jump) = self.jump else { return false };
        let (blocks, rest) = self.spare.split(steps);
        jump(&mut self.state, &blocks);
        self.fill(&mut vec![0.0; rest]);
        true
    }

    fn skip_limit(&self) -> u32 {
        self.skip_limit
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

/// One `step` for each output, with the first N words of the state held in registers.
#[inline(always)]
pub fn each<const N: usize>(state: &mut [u64], out: &mut [f64], mut step: impl FnMut(&mut [u64; N]) -> f64) {
    let Some(state) = state.first_chunk_mut() else { return };
    let mut words = *state;
    for u in out {
        *u = step(&mut words);
    }
    *state = words;
}

/// n mod 2^64.
pub fn low_word(n: &BigUint) -> u64 {
    n.iter_u64_digits().next().unwrap_or_default()
}

/// Adds to a counter whose digits of `bits` bits come least significant first. It wraps around.
pub fn add_to_counter(digits: &mut dyn Iterator<Item = &mut u64>, bits: u32, n: &BigUint) {
    let mut carry = n.clone();
    for digit in digits {
        carry += *digit;
        *digit = low_word(&carry) & u64::MAX >> (64 - bits);
        carry >>= bits;
    }
}
