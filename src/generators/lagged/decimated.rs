//! Lüscher's remedy for a lagged generator: keep a few outputs in a row, then throw many away.

use crate::generators::block::Spare;
use crate::generators::source::{Generator, Jump, Source, jump_at_once};
use crate::job::Job;
use num_bigint::BigUint;

/// The first `kept` of every `period` outputs of a generator that can jump.
pub fn decimate(source: Source, kept: usize, period: usize) -> Source {
    Source::new(Box::new(Decimated { inner: source.generator, kept, period, spare: Spare::new(kept) }))
}

struct Decimated {
    inner: Box<dyn Generator>,
    kept: usize,
    period: usize,
    spare: Spare,
}

impl Generator for Decimated {
    fn fill(&mut self, out: &mut [f64]) {
        self.spare.fill(out, &mut |out| {
            let mut all = vec![0.0; self.period];
            for block in out.chunks_mut(self.kept) {
                self.inner.fill(&mut all);
                block.copy_from_slice(&all[..self.kept]);
            }
        });
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        jump_at_once(self, steps)
    }

    fn jump_in_slices<'a>(&'a mut self, steps: &'a BigUint, job: &'a Job) -> Jump<'a> {
        Box::pin(async move {
            if *steps > BigUint::from(1u8) << self.skip_limit() {
                return false;
            }
            let (blocks, rest) = self.spare.split(steps);
            let jumped = self.inner.jump_in_slices(&(blocks * self.period), job).await;
            if jumped {
                self.fill(&mut vec![0.0; rest]);
            }
            jumped
        })
    }

    fn skip_limit(&self) -> u32 {
        self.inner.skip_limit() / 2
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(Decimated { inner: self.inner.fork(), spare: self.spare.clone(), ..*self })
    }
}
