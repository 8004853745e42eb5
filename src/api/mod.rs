//! The library's public interface. Every item here is promised for ever, so there are few.

mod error;
mod report;

pub use error::Error;
pub use report::report;
