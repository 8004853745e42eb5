//! The file that the user brought.

use std::rc::Rc;

/// The largest file accepted: room for 10^7 values of 17 digits, with an index column.
pub const MAX_BYTES: usize = 400_000_000;

/// A file that was dropped, pasted or named on the command line.
pub struct File {
    pub name: String,
    /// Shared with the numbers that are read from them in place.
    pub bytes: Rc<Vec<u8>>,
}
