//! rnglab: an interactive teaching site on random-number generation.
//!
//! The library has one entry, [`report`], which gives what the site computes for a link.

// Drawing is compiled and tested natively, but only the site calls it.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

#[macro_use]
mod text;
#[macro_use]
mod link;

mod api;
mod battery;
mod characters;
#[doc(hidden)]
pub mod cli;
mod data;
mod equidistribution;
mod error;
mod generators;
mod host;
mod job;
mod json;
mod labs;
mod lattice;
mod math;
mod page;
mod plot;
mod programs;
mod qmc;
mod streams;
mod variates;
mod view;
#[cfg(test)]
mod walk;
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

pub use api::{Error, report};

/// The settings of every property test: that many cases, the same ones at each run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
