//! A message about one key of a link.

use crate::text::Text;
use serde::{Deserialize, Serialize};

/// Why a link was refused.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Error {
    /// The key at fault, or `link` when it is the link as a whole.
    pub key: String,
    pub message: Text,
}

/// A remark shown beside a field that does not stop the work, such as "a was reduced modulo m".
pub type Note = Error;

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn new(key: &str, message: Text) -> Self {
        Self { key: key.into(), message }
    }

    /// The message after its key, for a place away from the field.
    pub fn in_full(&self) -> Text {
        text![self.key, ": ", self.message]
    }
}

#[cfg(test)]
impl std::fmt::Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.in_full().english())
    }
}
