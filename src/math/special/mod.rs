//! Special functions and the tails of the usual laws.
