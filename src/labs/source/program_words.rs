//! Why a program is refused, in words.

use super::params::Settings;
use crate::error::Error;
use crate::programs::{Cause, CompileError};
use crate::text::Text;
use crate::text::format::{compact, excerpt, significant};

impl From<CompileError> for Error {
    fn from(error: CompileError) -> Error {
        match error {
            CompileError::Text { line, column, cause } => {
                Error::new(Settings::code, t!("custom.place", line, column, cause = words(cause)))
            }
            CompileError::SeedCount { count: 1, .. } => Error::new(Settings::seed, t!("seed.single")),
            CompileError::SeedCount { count, given } => Error::new(Settings::seed, t!("seed.count", count, given)),
            CompileError::SeedRange { variable, bits } => {
                Error::new(Settings::seed, t!("custom.seed", name = variable, bits))
            }
        }
    }
}

fn words(cause: Cause) -> Text {
    match cause {
        Cause::TooLong(limit) => t!("number.too_long", limit),
        Cause::Unexpected(text) => t!("custom.unexpected", text = excerpt(&text)),
        Cause::Unfinished => t!("custom.unfinished"),
        Cause::Expected(text) => t!("custom.expected", text = excerpt(text)),
        Cause::ControlFlow(text) => t!("custom.control", text = excerpt(&text)),
        Cause::BadSize => t!("custom.size"),
        Cause::TooDeep(limit) => t!("number.too_deep", limit),
        Cause::TooTall(limit) => t!("custom.too_tall", limit),
        Cause::AmbiguousModulus => t!("custom.after_mod"),
        Cause::TwoSizes(text) => t!("custom.two_sizes", text = excerpt(&text)),
        Cause::NoOutput => t!("custom.no_output"),
        Cause::NoState => t!("custom.no_state"),
        Cause::TooManyVariables(limit) => t!("custom.state_size", limit),
        Cause::AssignedTooLate(text) => t!("custom.too_late", text = excerpt(&text)),
        Cause::UnknownVariable(text) => t!("custom.unknown", text = excerpt(&text)),
        Cause::UnknownFunction(text) => t!("custom.function", text = excerpt(&text)),
        Cause::BadInitialValue => t!("custom.initial"),
        Cause::AssignsPast => t!("custom.past"),
        Cause::BadIndex(limit) => t!("custom.index", limit),
        Cause::Fraction => t!("custom.fraction"),
        Cause::BadDivisor => t!("custom.divisor"),
        Cause::CaretAsXor => t!("custom.xor"),
        Cause::BadExponent => t!("custom.exponent"),
        Cause::NegativePower => t!("custom.negative_power"),
        Cause::BadInverseModulus => t!("custom.inverse"),
        Cause::UnsizedRotation => t!("custom.rotation"),
        Cause::BadShift(limit) => t!("custom.shift", limit),
        Cause::TooManyOperations(limit) => t!("custom.too_many", limit),
        Cause::TooLarge(limit) => t!("custom.too_large", limit),
        Cause::Unbounded(text) => t!("custom.unbounded", text = excerpt(&text)),
        Cause::Negative(text) => t!("custom.negative", text = excerpt(&text)),
        Cause::NegativeOutput => t!("custom.output_negative"),
        Cause::LargeOutput { reach, divisor } => {
            t!("custom.output_range", value = significant(reach, 3), divisor = compact(divisor))
        }
    }
}
