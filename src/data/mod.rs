//! Numbers that students bring: a file, read as its program or spreadsheet wrote it, and replayed as a generator.

mod cell;
mod decode;
mod findings;
mod layout;
mod numbers;
mod options;
pub mod recover;
mod replay;
mod sequence;
#[cfg(test)]
mod tests;

pub use findings::{Column, ReadError, Remark};
pub use numbers::Numbers;
pub use options::{Binary, Decimal, Format, Options, Wanted};
pub use replay::Replay;
pub use sequence::{Basis, Data, Guess, Range, RangeError, Stated};
