//! Linear recurrences modulo m: their periods and their lattices.

pub mod period;
