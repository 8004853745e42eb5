//! The generators, and the one way in which every lab takes one.

pub mod custom;
pub mod data;
pub mod f2;
mod source;

pub use source::{Generator, Lcg, Period, Recurrence, Source, Structure};

use crate::error::Result;
use crate::link::{Kind, Param, Params};

/// The keys that choose a generator: `gen`, those of its family, `seed` and `skip`.
pub static PARAMS: &[Param] = &[Param::new("gen", "gen", Kind::Choice("lcg"), "lcg")];

/// The generator that the parameters name, seeded and past its `skip`.
pub fn source(_params: &Params) -> Result<Source> {
    Err(crate::Error::new("gen", String::new()))
}
