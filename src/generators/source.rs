//! What a lab knows of a generator: how to draw from it, and how to skip ahead.

use super::error::SkipError;
use super::scale::{BLOCK, to_words};
use super::structure::Structure;
use num_bigint::BigUint;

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
    pub fn skip(&mut self, steps: &BigUint) -> Result<(), SkipError> {
        if steps.bits() == 0 {
            return Ok(());
        }
        let count = u64::try_from(steps).unwrap_or(u64::MAX);
        if let Some(length) = self.length.filter(|&length| length <= count) {
            return Err(SkipError::PastEnd { length });
        }
        if !self.generator.jump(steps) {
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
            }
        }
        self.length = self.length.map(|length| length - count);
        self.structure = self.generator.structure();
        Ok(())
    }
}
