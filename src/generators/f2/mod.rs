//! Generators that are linear over F₂.

mod editable;
mod entries;
mod lanes;
mod linear;
mod nonlinear;
mod register;
mod twisted;
mod well;
mod window;

pub use editable::{PARAMS, source};
pub use entries::{ENTRIES, MIXED, lfsr113};
pub use linear::Linear;
pub use nonlinear::inversive_words;
pub use register::Register;

#[cfg(test)]
mod tests;
