//! Arithmetic modulo m ≤ 2^64.
