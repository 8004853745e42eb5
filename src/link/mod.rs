//! A link holds a whole view: `index.html#lab=explorer&m=101&a=12&lang=fr`.
//!
//! ```text
//! text ─▶ Link: keys and values ─declarations─▶ Form: values in range ─params!─▶ a lab's typed fields
//! ```

#[macro_use]
mod macros;

pub mod field;
mod form;
mod pairs;
mod param;
mod typed;

pub use form::Form;
pub use pairs::{Link, MAX_LENGTH};
pub use param::{EXACT_POSITIONS, Item, Kind, Param, Place};
pub use typed::{Choice, Declared, Read};
