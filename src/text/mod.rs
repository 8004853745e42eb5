//! Words and numbers as people read and type them.
//!
//! A [`Text`] is in no language. Labs make texts, and whoever shows one has a [`Language`] say it.

#[macro_use]
mod wording;

pub mod format;
mod language;
mod library;
pub mod number;

pub use language::Language;
pub use library::{LANGUAGES, Library, MESSAGES, PAGES, language_code};
pub use wording::{Show, Text};
