//! Primality and factoring.
