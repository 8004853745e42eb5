//! Seeds as people type them, and why one is refused.

use super::params::Settings;
use crate::error::{Error, Result};
use crate::generators::{Seed, SeedError, Seeding};
use crate::text::format::compact;
use crate::text::number;
use num_traits::ToPrimitive;

/// Reads a seed. What the generator wants settles whether `12 345` is one number or two.
pub fn read(text: &str, seeding: Seeding) -> Result<Seed> {
    let unreadable = |cause| Error::new(Settings::seed, cause);
    let (count, comma_lists) = match seeding {
        Seeding::Words(count) => (count, text.contains(',')),
        Seeding::Table(count) => (count, false),
        Seeding::Fraction => return number::real(text).map(Seed::Fraction).map_err(unreadable),
        Seeding::None => return Ok(Seed::Integers(Vec::new())),
    };
    let items = number::items(text).len();
    let mut integers = match number::integer(text) {
        Ok(x) if count == 1 || count != items && !comma_lists => vec![x],
        Err(cause) if items < 2 => return Err(unreadable(cause)),
        _ => number::integers(text).map_err(unreadable)?,
    };
    // Before six words, R prints its code for the kind of generator.
    if count == 6 && integers.len() == 7 && integers[0].to_u16().is_some_and(|kind| kind % 100 == 7) {
        integers.remove(0);
    }
    Ok(Seed::Integers(integers))
}

pub fn error(error: SeedError) -> Error {
    let message = match error {
        SeedError::Count { wanted: 1, .. } => t!("seed.single"),
        SeedError::Count { wanted, given } => t!("seed.count", count = wanted, given),
        SeedError::Range { min, max } => t!("seed.range", min, max),
        SeedError::Word { index, min, max } => t!("seed.word", index, min, max),
        SeedError::Wide { max } => t!("seed.range", min = 0, max = compact(max)),
        SeedError::Zero { first, last } => t!("seed.zero", first, last),
        SeedError::IdleBitsOnly => t!("f2.zero"),
        SeedError::NotTwoModuloFour => t!("seed.coveyou"),
        SeedError::NotAFraction => t!("seed.fraction"),
        SeedError::NoEntropy => return Error::new(Settings::id, t!("gen.no_entropy")),
        SeedError::Unpublished => return Error::new(Settings::id, t!("gen.undefined")),
    };
    Error::new(Settings::seed, message)
}
