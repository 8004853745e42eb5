//! Linear congruential generators.

pub mod excel;
mod fast;
pub mod java;
pub mod plain;

pub use fast::{scaled, source};
