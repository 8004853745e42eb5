//! Generators written as they are published: a state, and a step that gives one uniform.

use super::source::{Generator, Source};
use num_bigint::BigUint;

/// All that a new generator needs, besides its row in the catalogue.
pub trait Step: Clone + 'static {
    /// log₂ of the longest skip by drawing: about a tenth of a second.
    const SKIP_LIMIT: u32 = 24;

    /// Takes one step, and gives a number in [0, 1). Mark it `#[inline(always)]` if it is to be quick: in the site,
    /// which is compiled for size, a call can cost as much as the step.
    fn next_uniform(&mut self) -> f64;

    /// Takes `steps` steps at once. False, with nothing changed, if this generator cannot.
    fn jump(&mut self, _steps: &BigUint) -> bool {
        false
    }

    /// This generator, ready for any lab.
    fn source(self) -> Source {
        Source::new(Box::new(Stepped(self)))
    }
}

#[derive(Clone)]
struct Stepped<T>(T);

impl<T: Step> Generator for Stepped<T> {
    fn fill(&mut self, out: &mut [f64]) {
        for u in out {
            *u = self.0.next_uniform();
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        self.0.jump(steps)
    }

    fn skip_limit(&self) -> u32 {
        T::SKIP_LIMIT
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}
