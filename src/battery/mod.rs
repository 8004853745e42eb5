//! Statistical tests: each draws from a generator, computes a statistic and places it on its law under the
//! hypothesis that the outputs are independent uniforms.

pub mod collision;
mod tails;

pub use tails::{Tails, Verdict};
