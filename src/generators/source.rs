//! What a lab knows of a generator: how to draw from it, and how to skip ahead.

use super::error::SkipError;
use super::scale::{BLOCK, to_words};
use super::structure::Structure;
use crate::job::Job;
use num_bigint::BigUint;
use std::pin::Pin;

/// A jump under way. It gives what [`Generator::jump`] does.
pub type Jump<'a> = Pin<Box<dyn Future<Output = bool> + 'a>>;

/// A stream of uniforms, drawn in blocks so that no hot loop pays a virtual call a number.
pub trait Generator {
    /// The next outputs, each in [0, 1).
    fn fill(&mut self, out: &mut [f64]);

    /// The next outputs as ⌊2^32 u⌋.
    fn fill_words(&mut self, out: &mut [u32]) {
        let mut block = [0.0; BLOCK];
        for words in out.chunks_mut(block.len()) {
            self.fill(&mut block[..words.len()]);
            to_words(&block, words);
        }
    }

    /// Moves past `steps` outputs without making them. False, with nothing changed, if this generator cannot.
    fn jump(&mut self, _steps: &BigUint) -> bool {
        false
    }

    /// The same with pauses. A generator whose jump can outlast a frame writes it here, and [`jump_at_once`] above.
    fn jump_in_slices<'a>(&'a mut self, steps: &'a BigUint, _job: &'a Job) -> Jump<'a> {
        Box::pin(std::future::ready(self.jump(steps)))
    }

    /// log₂ of the longest skip: what can be jumped, or else drawn, in about a tenth of a second.
    fn skip_limit(&self) -> u32 {
        24
    }

    /// The structure, in the present state.
    fn structure(&self) -> Structure {
        Structure::Other
    }

    /// A copy in the same state.
    fn fork(&self) -> Box<dyn Generator>;
}

/// [`Generator::jump_in_slices`] without its pauses.
pub fn jump_at_once(generator: &mut dyn Generator, steps: &BigUint) -> bool {
    Job::finish(async |job| generator.jump_in_slices(steps, &job).await)
}

/// What a generator's authors say of its period.
#[derive(Clone, Debug, PartialEq)]
pub enum Period {
    /// As published, not computed here: log₂ of the period.
    Published(f64),
    Unstated,
}

/// A generator ready to run.
pub struct Source {
    pub structure: Structure,
    pub period: Period,
    /// How many numbers there are, when they come from a file. Reading past them is an error for the lab to give.
    pub length: Option<u64>,
    /// Poised before the first output; [`Generator::fork`] it to draw.
    pub generator: Box<dyn Generator>,
}

impl Clone for Source {
    fn clone(&self) -> Source {
        let (structure, period) = (self.structure.clone(), self.period.clone());
        Source { structure, period, length: self.length, generator: self.generator.fork() }
    }
}

impl Source {
    /// An endless source, with no published period.
    pub fn new(generator: Box<dyn Generator>) -> Source {
        Source { structure: generator.structure(), period: Period::Unstated, length: None, generator }
    }

    /// Passes over `steps` outputs: by a jump if the generator has one, or else by drawing them.
    pub async fn skip(&mut self, steps: &BigUint, job: &Job) -> Result<(), SkipError> {
        if steps.bits() == 0 {
            return Ok(());
        }
        let count = u64::try_from(steps).unwrap_or(u64::MAX);
        if let Some(length) = self.length.filter(|&length| length <= count) {
            return Err(SkipError::PastEnd { length });
        }
        if !self.generator.jump_in_slices(steps, job).await {
            let limit = self.generator.skip_limit();
            if *steps > BigUint::from(1u8) << limit {
                let draws = limit < 64 && matches!(self.structure, Structure::Other);
                return Err(if draws {
                    SkipError::TooLongToDraw { limit }
                } else {
                    SkipError::TooLongToJump { limit }
                });
            }
            let mut block = [0.0; 1024];
            for done in (0..count).step_by(block.len()) {
                self.generator.fill(&mut block[..(count - done).min(1024) as usize]);
                job.tick(done as f64 / count as f64).await;
            }
        }
        self.length = self.length.map(|length| length - count);
        self.structure = self.generator.structure();
        Ok(())
    }
}
