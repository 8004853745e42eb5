//! Lattices of linear recurrences modulo m.
