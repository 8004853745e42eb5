//! The generators. They know numbers only: the labs give them their links, names and formulas.
//!
//! Each well-known generator has a file in the folder of its family, where it is written as its authors wrote it,
//! and a row in the [`catalogue`]. Where the site runs a faster form, the file's `fast` leads to it.

pub mod catalogue;
pub mod editable;

// The families.
mod cryptographic;
pub mod f2;
mod lagged;
pub mod lcg;
mod mixed;
mod mrg;
mod nonlinear;
mod scrambled;

// What they share.
mod block;
mod error;
mod linear;
mod modulus;
mod pair;
pub mod scale;
mod seed;
mod source;
mod step;
mod structure;

#[cfg(test)]
mod reference;
#[cfg(test)]
mod tests;

pub use catalogue::{Entry, Family};
pub use error::{ParameterError, SeedError, SkipError};
pub use modulus::Modulus;
pub use mrg::combined;
pub use mrg::recurrence::Mrg;
pub use seed::{Seed, Seeding};
pub use source::{Generator, Jump, Period, Source, jump_at_once};
pub use structure::{Lcg, Recurrence, Structure};
