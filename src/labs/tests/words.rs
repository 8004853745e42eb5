//! What the battery finds, as reports name it and as messages say it.

use super::params::Params;
use crate::battery::collision::Method;
use crate::battery::{Detail, Measure, Null, TestError, Warning};
use crate::error::Error;

impl From<TestError> for Error {
    fn from(error: TestError) -> Error {
        let message = match error {
            TestError::OneClass => t!("tests.one_class"),
            TestError::Short { needed, length } => t!("tests.short", needed, length),
            TestError::RanOut { needed, length } => t!("tests.ran_out", needed, length),
        };
        Error::new(Params::n, message)
    }
}

impl Warning {
    /// Its name in reports and in the keys of messages.
    pub fn id(self) -> &'static str {
        match self {
            Warning::Normal => "normal",
            Warning::Birthday => "birthday",
            Warning::Pairs => "pairs",
            Warning::Entropy => "entropy",
            Warning::Lag => "lag",
        }
    }
}

impl Measure {
    /// Its name in reports and in the keys of messages.
    pub(in crate::labs) fn id(self) -> &'static str {
        match self {
            Measure::Collisions => "collisions",
            Measure::RepeatedSpacings => "spacings",
            Measure::Correlation => "correlation",
            Measure::Uncorrected => "uncorrected",
            Measure::ClosestPair => "closest",
            Measure::ClosestPairs => "m_closest",
            Measure::ChiSquare => "chi_square",
            Measure::AndersonDarling => "anderson_darling",
            Measure::Stuck => "stuck",
            Measure::Jumps => "jumps",
            Measure::JumpSizes => "jump_sizes",
            Measure::Entropy => "entropy",
            Measure::Phrases => "phrases",
            Measure::WalkH => "walk_h",
            Measure::WalkM => "walk_m",
            Measure::WalkJ => "walk_j",
            Measure::WalkR => "walk_r",
            Measure::WalkC => "walk_c",
        }
    }
}

impl Detail {
    /// Its name in reports and in the keys of messages.
    pub(in crate::labs) fn id(self) -> &'static str {
        match self {
            Detail::Distance => "distance",
            Detail::Rho => "rho",
            Detail::Entropy => "entropy",
            Detail::MostEntropy => "most_entropy",
            Detail::Jumps => "jumps",
            Detail::ExpectedJumps => "expected_jumps",
            Detail::Complexity => "complexity",
        }
    }
}

impl Null {
    /// Its name in reports and in the keys of messages.
    pub(in crate::labs) fn id(&self) -> &'static str {
        match self {
            Null::Collisions(law) if law.method() == Method::Exact => "exact",
            Null::Collisions(_) | Null::Poisson(_) => "poisson",
            Null::ChiSquare { scale: 1.0, .. } => "chi_square",
            Null::ChiSquare { .. } => "scaled_chi_square",
            Null::Normal { .. } | Null::Phrases(_) => "normal",
            Null::Uniform => "uniform",
            Null::AndersonDarling(_) => "anderson_darling",
        }
    }
}
