//! A row of the catalogue.

use crate::error::Result;
use crate::generators::{Period, Seed, Source};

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

impl Family {
    /// The heading, in the current language.
    pub fn label(self) -> String {
        const KEYS: &str = "lcg combined mrg fibonacci carry f2 mixed nonlinear cryptographic recent";
        t!(&format!("family.{}", KEYS.split(' ').nth(self as usize).unwrap_or_default()))
    }
}

/// A named generator. The message `used.<id>`, if there is one, says where it was used.
#[derive(Clone, Copy)]
pub struct Entry {
    /// The value of `gen`.
    pub id: &'static str,
    pub name: &'static str,
    pub family: Family,
    /// The default seed, as it would be typed; empty if it takes none.
    pub seed: &'static str,
    pub make: fn(&Seed) -> Result<Source>,
    /// log₂ of the period, as published; 0 if unstated.
    pub log2_period: f64,
    /// The published failures in SmallCrush, Crush and BigCrush, as in `14,125 (6),—`: suspect p-values are
    /// in brackets, a blank is a pass and a dash a battery that was not run. Empty if nothing is published.
    pub failures: &'static str,
    /// False for another seed or truncation of a generator that is listed.
    pub listed: bool,
}

impl Entry {
    pub const fn new(
        id: &'static str,
        name: &'static str,
        family: Family,
        seed: &'static str,
        make: fn(&Seed) -> Result<Source>,
    ) -> Entry {
        Entry { id, name, family, seed, make, log2_period: 0.0, failures: "", listed: true }
    }

    pub const fn published(self, log2_period: f64, failures: &'static str) -> Entry {
        Entry { log2_period, failures, ..self }
    }

    pub const fn variant(self) -> Entry {
        Entry { listed: false, ..self }
    }

    /// This generator from a seed as typed; from its default seed if that is empty.
    pub fn source(&self, seed: &str) -> Result<Source> {
        let source = (self.make)(&Seed(if seed.is_empty() { self.seed } else { seed }))?;
        let period = if self.log2_period > 0.0 { Period::Published(self.log2_period) } else { Period::Unstated };
        Ok(Source { name: self.name.into(), period, ..source })
    }
}
