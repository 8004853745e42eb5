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
pub use entries::{ENTRIES, MIXED};
pub use linear::Linear;
pub use nonlinear::inversive_words;

#[cfg(test)]
mod tests;
