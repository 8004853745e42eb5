//! Equidistribution of F₂-linear generators.
