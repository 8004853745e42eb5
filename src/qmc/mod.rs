//! Quasi-Monte Carlo point sets.
