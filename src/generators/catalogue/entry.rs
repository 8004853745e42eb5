//! A row of the catalogue.

use crate::generators::error::SeedError;
use crate::generators::seed::{Seed, Seeding};
use crate::generators::source::{Period, Source};

/// The headings of the catalogue, in its order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Lcg,
    CombinedLcg,
    Mrg,
    Fibonacci,
    Carry,
    F2,
    /// Components from several families.
    Mixed,
    Nonlinear,
    Cryptographic,
    Recent,
}

/// How a row opens its generator.
pub type Make = fn(&Seed) -> Result<Source, SeedError>;

/// A named generator.
#[derive(Clone, Copy)]
pub struct Entry {
    /// The value of `gen`.
    pub id: &'static str,
    pub name: &'static str,
    pub family: Family,
    /// The default seed, as it is shown: `12345,67890`, `2^31` or `0.5`; empty if it takes none.
    pub seed: &'static str,
    pub seeding: Seeding,
    pub make: Make,
    /// log₂ of the period, as published; 0 if unstated.
    pub log2_period: f64,
    /// The published failures in SmallCrush, Crush and BigCrush, as in `14,125 (6),—`: suspect p-values are
    /// in brackets, a blank is a pass and a dash a battery that was not run. Empty if nothing is published.
    pub failures: &'static str,
    /// False for another seed or truncation of a generator that is listed.
    pub listed: bool,
}

impl Entry {
    /// A generator that goes by its id, and takes as many words as its default seed lists.
    pub const fn new(id: &'static str, family: Family, seed: &'static str, make: Make) -> Entry {
        let seeding = Seeding::Words(items(seed));
        Entry { id, name: id, family, seed, seeding, make, log2_period: 0.0, failures: "", listed: true }
    }

    pub const fn named(self, name: &'static str) -> Entry {
        Entry { name, ..self }
    }

    pub const fn seeded(self, seeding: Seeding) -> Entry {
        Entry { seeding, ..self }
    }

    pub const fn words(self, count: usize) -> Entry {
        self.seeded(Seeding::Words(count))
    }

    pub const fn table(self, count: usize) -> Entry {
        self.seeded(Seeding::Table(count))
    }

    pub const fn published(self, log2_period: f64, failures: &'static str) -> Entry {
        Entry { log2_period, failures, ..self }
    }

    pub const fn variant(self) -> Entry {
        Entry { listed: false, ..self }
    }

    pub fn default_seed(&self) -> Seed {
        let word = |item: &str| match item.strip_prefix("2^") {
            Some(exponent) => exponent.parse().map(|e| 2u64.pow(e)),
            None => item.parse(),
        };
        match self.seeding {
            Seeding::Fraction => Seed::Fraction(self.seed.parse().unwrap_or(f64::NAN)),
            _ => Seed::of(self.seed.split(',').flat_map(word)),
        }
    }

    pub fn open(&self, seed: &Seed) -> Result<Source, SeedError> {
        let period = if self.log2_period > 0.0 { Period::Published(self.log2_period) } else { Period::Unstated };
        Ok(Source { period, ..(self.make)(seed)? })
    }
}

/// How many items a list has, between its commas.
const fn items(list: &str) -> usize {
    let (mut count, mut rest) = (1, list.as_bytes());
    while let [byte, after @ ..] = rest {
        count += (*byte == b',') as usize;
        rest = after;
    }
    count
}
