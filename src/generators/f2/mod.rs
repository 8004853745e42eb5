//! Generators that are linear over F₂.

/// xₙ = A xₙ₋₁ and yₙ = B xₙ over F₂.
pub trait Linear {}
