//! The named generators. Periods and failures are those of L'Ecuyer's survey of TestU01's results.

mod congruential;
mod entry;
mod lagged;
mod others;
mod recursive;

pub use entry::{Entry, Family};
pub use lagged::MATHEMATICA;

use super::source::Source;

const TABLES: &[&[Entry]] =
    &[congruential::ENTRIES, recursive::ENTRIES, lagged::ENTRIES, super::f2::ENTRIES, others::ENTRIES];

/// Every entry, variants included.
pub fn entries() -> impl Iterator<Item = &'static Entry> {
    TABLES.iter().copied().flatten()
}

pub fn find(id: &str) -> Option<&'static Entry> {
    entries().find(|entry| entry.id == id)
}

/// The generator with that id, from its default seed. For another seed, [`find`] it and [`Entry::open`] it.
pub fn open(id: &str) -> Option<Source> {
    let entry = find(id)?;
    entry.open(&entry.default_seed()).ok()
}
