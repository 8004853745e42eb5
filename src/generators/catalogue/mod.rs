//! The named generators. Periods and failures are those of L'Ecuyer's survey of TestU01's results.

mod binary;
mod congruential;
mod cryptographic;
mod entry;
mod lagged;
mod mixed;
mod nonlinear;
mod recursive;
mod scrambled;

pub use entry::{Entry, Family};
pub use lagged::MATHEMATICA;

use super::source::Source;

/// In the order in which reports list them.
const TABLES: &[&[Entry]] = &[
    congruential::ENTRIES,
    recursive::ENTRIES,
    lagged::ENTRIES,
    binary::ENTRIES,
    &[congruential::EXCEL],
    mixed::ENTRIES,
    nonlinear::ENTRIES,
    cryptographic::ENTRIES,
    scrambled::ENTRIES,
];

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
