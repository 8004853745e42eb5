//! rnglab: an interactive teaching site on random-number generation.
//!
//! The library has one entry, [`report`], which gives what the site computes for a link.

// Drawing is compiled and tested natively, but only the site calls it.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

#[macro_use]
mod text;
#[macro_use]
mod link;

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

pub use error::Error;

/// The report of a link, as JSON. The link may be a whole URL.
///
/// ```
/// let report = rnglab::report("lab=explorer&m=101&a=12")?;
/// assert!(report.contains(r#""period": "100""#));
/// assert_eq!(rnglab::report("m=0").unwrap_err().key, "m");
/// # Ok::<(), rnglab::Error>(())
/// ```
///
/// # Errors
/// When a value is unreadable or out of range. The message is in the link's `lang`, or else in English.
pub fn report(link: &str) -> Result<String, Error> {
    text::set_language("en");
    let request = labs::Request::new(&link::Link::parse(link)?, &labs::Context::default());
    Ok(format!("{:#}", request.lab.publish(&request.report()?)))
}

/// The settings of every property test: that many cases, the same ones at each run.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
