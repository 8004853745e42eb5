//! Why a test cannot be run, or may mislead.

/// Why a test gives no result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TestError {
    /// So few observations fill a single class of the chi-square.
    OneClass,
    /// It takes more numbers than the stream has.
    Short { needed: u64, length: u64 },
    /// It takes `needed` numbers on average, and the stream ended before it did.
    RanOut { needed: u64, length: u64 },
}

pub type Result<T> = std::result::Result<T, TestError>;

/// The approximation of a test's law that is poor with its parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Warning {
    /// The normal law, for so short a sequence.
    Normal,
    /// The Poisson law of birthday spacings.
    Birthday,
    /// The Poisson process of close pairs.
    Pairs,
    /// The chi-square law of the entropy.
    Entropy,
    /// The normal law of an autocorrelation, with so few numbers for its lag.
    Lag,
}
