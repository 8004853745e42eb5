//! A simple transition, such as a counter, an LCG or an xorshift, whose structure is hidden by the output function.
//! These are the generators of today's languages and libraries. Each output has 53 bits.

pub mod pcg64;
pub mod philox;
pub mod split_mix;
pub mod xorshift128_plus;
pub mod xoshiro256;

mod linear_jump;
mod seed_sequence;
