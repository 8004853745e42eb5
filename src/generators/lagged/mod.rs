//! Lagged Fibonacci generators, and those with a carry.

pub mod multiply_with_carry;
pub mod plain;
pub mod ran3;
pub mod ran_array;
pub mod ranlux;
pub mod unix_random;

// Their fast forms, with their jumps and their structure.
mod decimated;
mod equivalent;
mod fast;
