//! Mathematics that knows nothing of generators.

pub mod f2;
pub mod fit;
pub mod mix;
pub mod modular;
pub mod primes;
pub mod sorting;
pub mod special;
pub mod tally;
