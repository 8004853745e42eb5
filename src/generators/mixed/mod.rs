//! Generators that combine components of different kinds, so that each hides the structure of the others.

pub mod kiss;
pub mod matlab_rand;
pub mod super_duper;
pub mod xor4096;
