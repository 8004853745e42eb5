//! Randomised quasi-Monte Carlo: point sets, their uniformity, their randomisations, and integration.
//!
//! Points are made one coordinate at a time, since every construction and every randomisation here treats the
//! coordinates separately. So 2^20 points in 64 dimensions never stand in memory together.

mod binary;
pub mod boxes;
mod digits;
pub mod discrepancy;
mod integrand;
pub mod integrate;
mod matrix;
mod niederreiter;
mod point_set;
mod randomize;
mod sample;
mod scramble;
pub mod search;
mod sobol;
#[cfg(test)]
mod tests;

pub use integrand::Integrand;
pub use matrix::Matrix;
pub use point_set::{Axis, Family, PointSet, digits_for, primes};
pub use randomize::{Randomization, substreams};
pub use sample::Sample;
