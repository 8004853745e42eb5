//! Linear recurrences modulo m: their periods and their lattices.

mod basis;
pub mod bits;
mod dual;
pub mod multipliers;
pub mod observed;
pub mod period;
pub mod product;
pub mod recurrence;
mod row;
mod shortest;
pub mod spectral;

/// The largest dimension of the spectral test.
pub const MAX_DIMENSION: usize = 24;
