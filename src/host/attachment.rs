//! The file that the user brought. It is too large for a link, so it travels beside it.

use std::cell::RefCell;
use std::rc::Rc;

/// The largest file accepted: room for 10^7 values of 17 digits, with an index column.
pub const MAX_BYTES: usize = 400_000_000;

/// A file that was dropped, pasted or named on the command line.
pub struct Attachment {
    pub name: String,
    /// Shared with the numbers that are read from them in place.
    pub bytes: Rc<Vec<u8>>,
}

thread_local!(static CURRENT: RefCell<Option<Rc<Attachment>>> = const { RefCell::new(None) });

/// The current file. `Rc::ptr_eq` tells whether it has changed.
pub fn get() -> Option<Rc<Attachment>> {
    CURRENT.with_borrow(Clone::clone)
}

pub fn set(name: String, bytes: Vec<u8>) {
    CURRENT.set(Some(Rc::new(Attachment { name, bytes: Rc::new(bytes) })));
}
