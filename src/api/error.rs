//! A refusal, in words.

use crate::labs::Context;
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

impl Error {
    /// An error, in the language of its context.
    pub(crate) fn said(error: crate::error::Error, context: &Context) -> Error {
        Error { key: error.key, message: context.language().say(&error.message) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.key, self.message)
    }
}

impl std::error::Error for Error {}
