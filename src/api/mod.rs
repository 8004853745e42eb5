//! The library's public interface. Every item here is promised for ever, so there are few.

mod error;
mod generator;
mod keys;
mod precision;
mod report;
mod spectral;
mod statistic;

pub use error::Error;
pub use generator::Generator;
pub use report::report;
pub use spectral::{Spectral, spectral_test};
pub use statistic::{Statistic, run_test};

/// Runs the example of the manual.
#[cfg(doctest)]
#[doc = include_str!("../../docs/library.md")]
struct Manual;
