//! Generators that are linear over F₂.

mod linear;

pub use linear::Linear;
