//! The generators.

pub mod catalogue;
pub mod combined;
mod cryptographic;
pub mod editable;
mod error;
pub mod f2;
mod lagged;
pub mod lcg;
mod machine;
mod mixed;
mod modulus;
mod mrg;
mod nonlinear;
mod order_three;
mod pair;
mod recent;
pub mod scale;
mod seed;
mod software;
mod source;
#[cfg(test)]
mod tests;

pub use catalogue::{Entry, Family};
pub use error::{ParameterError, SeedError, SkipError};
pub use modulus::Modulus;
pub use mrg::Mrg;
pub use seed::{Seed, Seeding};
pub use source::{Generator, Lcg, Period, Recurrence, Source, Structure};
