//! The catalogue's generators with components of several kinds.

use super::entry::{Entry, Family, Make};
use crate::generators::mixed::kiss::{Kiss93, Kiss99};
use crate::generators::mixed::matlab_rand::MatlabRand;
use crate::generators::mixed::super_duper::{SPlus, SuperDuper64, SuperDuper73, SuperDuper96};
use crate::generators::mixed::xor4096::Xor4096;
use crate::generators::step::Step;

const fn row(id: &'static str, seed: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::Mixed, seed, make)
}

#[rustfmt::skip]
pub const ENTRIES: &[Entry] = &[
    row("MatlabRand", "2^31", |s| Ok(MatlabRand::new(s)?.source()))
        .named("MATLAB rand").published(1492.0, ",5,8 (1)"),
    row("MatlabLCGXor", "12345,67890", |s| Ok(SuperDuper96::new(s)?.source()))
        .named("MATLAB LCG-Xor").published(64.0, ",3,5 (1)"),
    row("SuperDuper73", "12345,67890", |s| Ok(SuperDuper73::new(s)?.source())).published(62.0, "1 (1),25 (3),—"),
    row("SuperDuperSPlus", "12345,67890", |s| Ok(SPlus(SuperDuper73::new(s)?).source())).published(62.0, ""),
    row("SuperDuper64", "12345,67890", |s| Ok(SuperDuper64::new(s)?.source())).published(128.0, ",,"),
    row("KISS93", "12345,23456,34567", |s| Ok(Kiss93::new(s)?.source())).published(95.0, ",1,1"),
    row("KISS99", "12345,23456,34567,45678", |s| Ok(Kiss99::new(s)?.source())).published(123.0, ",,"),
    // The survey prints 131072, which its 4128 bits of state could not reach.
    row("xor4096s", "12345", |s| Ok(Xor4096::new(s)?.source())).published(4128.0, ",,"),
];
