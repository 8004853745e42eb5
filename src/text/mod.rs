//! Words and numbers as people read and type them.

#[macro_use]
mod messages;
pub mod decimal;
pub mod format;
pub mod number;

pub use messages::{LANGUAGES, Language, language, lookup, message, set_language, tr};

/// The text of a small file: UTF-8, or UTF-16 with its byte-order mark, as Windows editors save it.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => return str::from_utf8(bytes).ok().map(String::from),
    };
    Some(String::from_utf16_lossy(&bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect::<Vec<_>>()))
}
