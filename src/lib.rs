//! rnglab: an interactive teaching site on random-number generation.
//!
//! The library is for continuing in code: a [`Generator`] draws and jumps, [`spectral_test`] judges a recurrence,
//! [`run_test`] judges any generator of the `rand` family, and [`report`] gives what the site computes for a link.
//! Parameters are written as in the site's links, whose keys are listed in `docs/links.md`.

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

pub use api::{Error, Generator, Spectral, Statistic, report, run_test, spectral_test};
/// The version of `rand_core` whose `RngCore` this library speaks: that of `rand` 0.9.
///
/// ```
/// use rnglab::rand_core::RngCore;
///
/// assert_eq!(rnglab::Generator::named("MT19937", &[5489])?.next_u32(), 3_499_211_612);
/// # Ok::<(), rnglab::Error>(())
/// ```
pub use rand_core;

/// The settings of every property test: that many cases, the same ones at each run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
