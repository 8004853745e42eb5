//! Streams and substreams, the jumps that separate them, and what they are for.

pub mod cauchy;
pub mod matrix;
pub mod queue;
mod ssj;

pub use ssj::{Streams, state_words, word_bits};

#[cfg(test)]
mod tests;
