//! Generators whose step gives several uniforms at once.

use super::source::{Generator, Source};
use num_bigint::BigUint;
use num_integer::Integer;

/// As [`super::step::Step`], a block at a time.
pub trait Block: Clone + 'static {
    /// The outputs in a block.
    const SIZE: usize;
    /// log₂ of the longest skip by drawing: about a tenth of a second.
    const SKIP_LIMIT: u32 = 24;

    /// Fills `out`, which has `SIZE` places, with numbers in [0, 1).
    fn next_block(&mut self, out: &mut [f64]);

    /// Passes over that many blocks at once. False, with nothing changed, if this generator cannot.
    fn jump(&mut self, _blocks: &BigUint) -> bool {
        false
    }

    /// This generator, ready for any lab.
    fn source(self) -> Source {
        Source::new(Box::new(Buffered { blocks: self, spare: Spare::new(Self::SIZE) }))
    }
}

#[derive(Clone)]
struct Buffered<T> {
    blocks: T,
    spare: Spare,
}

impl<T: Block> Generator for Buffered<T> {
    fn fill(&mut self, out: &mut [f64]) {
        self.spare.fill(out, &mut |out| {
            for block in out.chunks_exact_mut(T::SIZE) {
                self.blocks.next_block(block);
            }
        });
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        let (blocks, rest) = self.spare.split(steps);
        let jumped = self.blocks.jump(&blocks);
        if jumped {
            self.fill(&mut vec![0.0; rest]);
        }
        jumped
    }

    fn skip_limit(&self) -> u32 {
        T::SKIP_LIMIT
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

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
