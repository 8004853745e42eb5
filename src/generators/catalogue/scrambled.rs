//! The catalogue's generators of today's languages and libraries.

use super::entry::{Entry, Family, Make};
use crate::generators::block::Block;
use crate::generators::scrambled::pcg64::Pcg64;
use crate::generators::scrambled::philox::Philox;
use crate::generators::scrambled::split_mix::SplitMix64;
use crate::generators::scrambled::xorshift128_plus::Xorshift128Plus;
use crate::generators::scrambled::xoshiro256::Xoshiro256PlusPlus;
use crate::generators::step::Step;

const fn row(id: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::Recent, "12345", make)
}

pub const ENTRIES: &[Entry] = &[
    row("PCG64", |s| Ok(Pcg64::new(s)?.source())).published(128.0, ""),
    row("xoshiro256++", |s| Ok(Xoshiro256PlusPlus::new(s)?.source())).table(4).published(256.0, ""),
    row("SplitMix64", |s| Ok(SplitMix64::new(s)?.source())).published(64.0, ""),
    row("Philox", |s| Ok(Philox::new(s)?.source())).named("Philox4×64-10").published(258.0, ""),
    row("xorshift128+", |s| Ok(Xorshift128Plus::new(s)?.source())).table(2).published(128.0, ""),
];
