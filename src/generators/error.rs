//! Why a generator refuses its seed, its parameters or a skip.

use num_bigint::BigUint;

/// The rule that a seed breaks. Words are counted from 1.
#[derive(Clone, Debug, PartialEq)]
pub enum SeedError {
    /// It has `given` integers, where one or `wanted` would do.
    Count { wanted: usize, given: usize },
    /// Its integer is outside `min..=max`.
    Range { min: u64, max: u64 },
    /// One word of its list is outside `min..=max`.
    Word { index: usize, min: u64, max: u64 },
    /// An integer that may be wider than a word is outside `0..=max`.
    Wide { max: BigUint },
    /// These words are all 0, which a linear recurrence never leaves.
    Zero { first: usize, last: usize },
    /// Its only 1s are in bits that the recurrence ignores.
    IdleBitsOnly,
    /// Coveyou's generator has its full period only from a seed that is 2 modulo 4.
    NotTwoModuloFour,
    /// It is outside [0, 1).
    NotAFraction,
    /// The generator is seeded by the system, which has no entropy to give.
    NoEntropy,
    /// How the generator is seeded was never published.
    Unpublished,
}

/// The rule that the parameters of a family break.
#[derive(Clone, Debug, PartialEq)]
pub enum ParameterError {
    /// The parameter of that name is outside `min..=max`.
    Range {
        name: &'static str,
        min: u128,
        max: u128,
    },
    /// The moduli of a combination share this divisor.
    NotCoprime {
        divisor: u64,
    },
    /// The two lags are equal, or outside `1..=max`.
    Lags {
        max: usize,
    },
    /// A middle exponent of a polynomial is outside `1..=max`.
    Exponent {
        max: u32,
    },
    RepeatedExponent,
    /// A shift is outside `1..=max`.
    Shift {
        max: u32,
    },
    Seed(SeedError),
}

impl ParameterError {
    /// Refuses a value outside `min..=max`.
    pub fn check(name: &'static str, value: u128, min: u128, max: u128) -> Result<(), ParameterError> {
        if (min..=max).contains(&value) { Ok(()) } else { Err(ParameterError::Range { name, min, max }) }
    }
}

impl From<SeedError> for ParameterError {
    fn from(error: SeedError) -> ParameterError {
        ParameterError::Seed(error)
    }
}

/// Why outputs cannot be passed over.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SkipError {
    /// There are only `length` numbers, and none would be left.
    PastEnd { length: u64 },
    /// The generator cannot jump, and draws at most 2^limit outputs to skip them.
    TooLongToDraw { limit: u32 },
    /// The generator jumps at most 2^limit steps.
    TooLongToJump { limit: u32 },
}
