//! Generators whose recurrence is not linear, and so has no lattice.

pub mod coveyou;
pub mod cubic;
pub mod inversive;
pub mod permutations;
pub mod weyl;
