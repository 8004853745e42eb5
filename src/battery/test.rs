//! What all tests share: how one is run, and what it finds.

use super::error::{Result, TestError, Warning};
use super::measure::{Detail, Measure};
use super::{Null, Stream, Tails};
use crate::job::Job;
use crate::math::fit::Class;

/// The part of a test that is its own. It works in short steps, so that one `async fn` can drive them all.
pub trait Body {
    /// Makes some of the `left` observations that remain, and says how many.
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize;
    fn conclude(&mut self) -> Outcome;
}

/// A test with its parameters, ready to be run once.
pub struct Test {
    body: Box<dyn Body>,
    observations: usize,
    /// How many numbers it takes: exactly, or on average when it is `open_ended`.
    pub numbers: u64,
    pub open_ended: bool,
    /// Its running time, as the count of numbers that could be drawn meanwhile.
    pub work: f64,
    /// How many bits of each number it needs, after those dropped.
    pub resolution: f64,
    /// Why its law is a poor approximation with these parameters.
    pub warning: Option<Warning>,
}

/// An observed value, and its law under the null hypothesis.
#[derive(Clone)]
pub struct Statistic {
    pub name: Measure,
    pub value: f64,
    pub null: Null,
    /// The tails, when the test knows them better than the law can tell from the value.
    pub known: Option<Tails>,
}

/// What one run of a test found.
#[derive(Default)]
pub struct Outcome {
    /// At least one; the first is the main one.
    pub statistics: Vec<Statistic>,
    /// The classes of the first statistic, if it is a chi-square.
    pub classes: Vec<Class>,
    /// Figures met on the way.
    pub details: Vec<(Detail, f64)>,
    /// For linear complexity, its value after so many bits, at a few hundred of its jumps.
    pub profile: Vec<(f64, f64)>,
}

impl Statistic {
    pub fn new(name: Measure, value: f64, null: Null) -> Self {
        Statistic { name, value, null, known: None }
    }

    pub fn tails(&self) -> Tails {
        self.known.unwrap_or_else(|| self.null.tails(self.value))
    }
}

impl From<Statistic> for Outcome {
    fn from(statistic: Statistic) -> Self {
        Outcome { statistics: vec![statistic], ..Outcome::default() }
    }
}

/// Work beyond this does not fit in a frame.
const HEAVY: f64 = 1e6;

impl Test {
    /// A test of `observations` that take `width` numbers each.
    pub(super) fn new(body: Box<dyn Body>, observations: usize, width: f64, resolution: f64) -> Self {
        let work = observations as f64 * width;
        Test { body, observations, numbers: work.round() as u64, open_ended: false, work, resolution, warning: None }
    }

    /// Adds to its work, for each observation.
    pub(super) fn costing(self, each: f64) -> Self {
        Test { work: self.work + each * self.observations as f64, ..self }
    }

    pub(super) fn warn_if(self, poor: bool, warning: Warning) -> Self {
        Test { warning: poor.then_some(warning), ..self }
    }

    /// Refuses a stream too short for this many runs.
    pub fn check_length(&self, stream: &Stream, runs: usize) -> Result<()> {
        let needed = stream.drawn + self.numbers * runs as u64;
        if !self.open_ended && needed > stream.length {
            return Err(TestError::Short { needed, length: stream.length });
        }
        Ok(())
    }

    pub async fn run(mut self, stream: &mut Stream<'_>, job: &Job) -> Result<Outcome> {
        self.check_length(stream, 1)?;
        if self.work > HEAVY {
            job.heavy().await;
        }
        let (mut left, mut steps) = (self.observations, 0u32);
        let needed = stream.drawn + self.numbers;
        while left > 0 {
            left -= self.body.observe(stream, left);
            if stream.drawn > stream.length {
                return Err(TestError::RanOut { needed, length: stream.length });
            }
            steps += 1;
            if steps % 32 == 0 {
                job.tick(1.0 - left as f64 / self.observations as f64).await;
            }
        }
        Ok(self.body.conclude())
    }
}
