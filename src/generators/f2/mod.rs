//! Generators that are linear over F₂.

mod entries;
mod lanes;
mod linear;
mod nonlinear;
mod register;
mod twisted;
mod well;
mod window;

pub use entries::{ENTRIES, MIXED};
pub use linear::Linear;
pub use nonlinear::inversive_words;
pub use register::{LFSR113, LFSR258, Register, Step};

#[cfg(test)]
mod tests;
