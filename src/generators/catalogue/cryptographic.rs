//! The catalogue's generators from cryptography.

use super::entry::{Entry, Family, Make};
use crate::generators::block::Block;
use crate::generators::cryptographic::aes::{Aes, Mode};
use crate::generators::cryptographic::isaac::Isaac;
use crate::generators::cryptographic::sha1::{Sha1Counter, Sha1Feedback};
use crate::generators::cryptographic::system;
use crate::generators::seed::Seeding;

const fn row(id: &'static str, seed: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::Cryptographic, seed, make)
}

pub const ENTRIES: &[Entry] = &[
    row("ISAAC", "12345", |s| Ok(Isaac::new(s)?.source())).table(256).published(0.0, ",,"),
    row("AES-OFB", "12345,67890", |s| Ok(Aes::new(s, Mode::OutputFeedback)?.source())).published(0.0, ",,"),
    row("AES-CTR", "12345,67890", |s| Ok(Aes::new(s, Mode::Counter)?.source())).published(130.0, ",,(1)"),
    row("AES-KTR", "12345,67890", |s| Ok(Aes::new(s, Mode::KeyCounter)?.source())).published(130.0, ",,"),
    row("SHA1-OFB", "12345", |s| Ok(Sha1Feedback::new(s)?.source())).published(0.0, ",,"),
    row("SHA1-CTR", "12345", |s| Ok(Sha1Counter::new(s)?.source())).published(442.0, ",,"),
    row("crypto", "", |_| system::open()).named("getRandomValues").seeded(Seeding::None),
];
