//! Polynomials and matrices over F₂.
