//! A message about one key of a link.

use std::fmt;

/// Why a link was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The key at fault, or `link` when it is the link as a whole.
    pub key: String,
    /// The cause, in the link's language.
    pub message: String,
}

/// A remark shown beside a field that does not stop the work, such as "a was reduced modulo m".
pub(crate) type Note = Error;

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(key: &str, message: String) -> Self {
        Self { key: key.into(), message }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.key, self.message)
    }
}

impl std::error::Error for Error {}
