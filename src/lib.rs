//! rnglab: an interactive teaching site on random-number generation.

// Drawing is compiled and tested natively, but only the site calls it.
#![cfg_attr(not(feature = "web"), allow(dead_code))]

#[macro_use]
mod text;
#[macro_use]
mod json;

mod battery;
mod equidistribution;
mod error;
mod generators;
mod host;
mod job;
mod lattice;
mod link;
mod math;
mod qmc;
mod streams;
mod variates;

pub use error::Error;
