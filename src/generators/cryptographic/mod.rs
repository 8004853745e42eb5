//! Generators from cryptography, and the system's own.

pub mod aes;
pub mod isaac;
pub mod sha1;
pub mod system;

mod bytes;
