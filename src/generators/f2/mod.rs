//! Generators that are linear over F₂.

pub mod gfsr;
pub mod lfsr113;
pub mod lfsr113_eicg;
pub mod lfsr258;
pub mod mt19937;
pub mod tausworthe;
pub mod tt800;
pub mod well;
pub mod xorshift;

// Their fast forms, with their jumps and their structure.
mod lanes;
mod register;
mod twisted;
mod window;

pub use super::linear::Linear;
pub use lfsr113::COMPONENTS as LFSR113;
pub use lfsr113_eicg::{ID as MIXED, inversive_words};
pub use lfsr258::COMPONENTS as LFSR258;
