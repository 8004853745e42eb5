//! Polynomials and matrices over F₂.

mod bits;
mod echelon;
mod massey;
mod modulus;
mod order;
mod polynomial;

pub use bits::Bits;
pub use echelon::{Echelon, rank_of_words};
pub use massey::{BerlekampMassey, minimal_polynomial};
pub use modulus::Modulus;
pub use order::Anatomy;
