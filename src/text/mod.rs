//! Words and numbers as people read and type them.

#[macro_use]
mod messages;
pub mod format;
pub mod number;

pub use messages::{LANGUAGES, Language, language, lookup, message, set_language, tr};
