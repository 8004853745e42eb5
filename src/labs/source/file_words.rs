//! How a file was read, or why it cannot be, in words.

use super::params::Settings;
use crate::data::{Basis, Binary, Column, Guess, Numbers, Range, RangeError, ReadError, Remark};
use crate::error::Error;
use crate::text::Text;
use crate::text::format::compact;

/// The most columns that a question lists.
const MAX_LISTED: usize = 12;

impl From<ReadError> for Error {
    fn from(error: ReadError) -> Error {
        let (key, message) = match error {
            ReadError::Empty => ("data", t!("data.empty")),
            ReadError::NoNumbers { text } => ("data", t!("data.no_numbers", text)),
            ReadError::Packed => ("data", t!("data.packed")),
            ReadError::NotText => ("format", t!("data.binary")),
            ReadError::UnknownArray => ("data", t!("data.numpy")),
            ReadError::NotUniform { index } => ("format", t!("data.not_double", index)),
            ReadError::NotNumber { line, text } => ("data", t!("data.not_number", line, text)),
            ReadError::NoValue { line, text } => ("data", t!("data.no_value", line, text)),
            ReadError::Shortened { line } => ("data", t!("data.shortened", line)),
            ReadError::Outside { line, text } => ("data", t!("data.outside", line, text)),
            ReadError::TooMany { limit } => ("data", t!("data.too_many", limit)),
            ReadError::TooWide => ("data", t!("data.too_wide")),
            ReadError::Thousands { text } => ("column", t!("data.thousands", text)),
            ReadError::WhichColumn(columns) => {
                let names: Vec<_> = columns.iter().take(MAX_LISTED).map(column_name).collect();
                ("column", t!("data.which", columns = Text::join(names, ", ")))
            }
            ReadError::OnlyIndex => ("column", t!("data.only_index")),
        };
        Error::new(key, message)
    }
}

impl From<RangeError> for Error {
    fn from(error: RangeError) -> Error {
        let message = match error {
            RangeError::Unknown { least, greatest, guess } => {
                t!("data.ask_range", least, greatest, guess = typed(guess))
            }
            RangeError::BadSize => t!("data.bad_range"),
            RangeError::Exceeded { least, greatest, low, high } => t!("data.past_range", least, greatest, low, high),
        };
        Error::new(Settings::range, message)
    }
}

/// A value of `range`, as it would be typed.
fn typed(guess: Guess) -> String {
    match guess {
        Guess::Seen { least, greatest } => format!("{least};{greatest}"),
        Guess::Signed { bits } => format!("-2^{bits};2^{bits}-1"),
        Guess::Unsigned { bits } => format!("2^{bits}"),
    }
}

/// `2 (“u”)`.
pub fn column_name(Column { place, title }: &Column) -> Text {
    let number = place + 1;
    if title.is_empty() { number.to_string().into() } else { t!("data.titled", number, title) }
}

/// The sentences that say what was read, and how.
pub fn reading(numbers: &Numbers, range: &Range) -> Vec<Text> {
    let (count, Range { low, high, .. }) = (numbers.count, *range);
    let mut sentences = vec![match range.basis {
        Basis::Uniforms => t!("data.read.uniforms", count),
        Basis::Given => t!("data.read.integers", count, low, high),
        Basis::Modulus => t!("data.read.modulus", count, size = compact(range.size())),
    }];
    if range.half_empty {
        sentences.push(t!("data.read.low_half"));
    }
    sentences.extend(numbers.remarks.iter().map(remark));
    sentences
}

fn remark(remark: &Remark) -> Text {
    match remark {
        Remark::Encoding(encoding) => t!("data.read.encoding", encoding = encoding.name()),
        Remark::Binary(binary) => t!("data.read.binary", format = words_of(*binary)),
        Remark::NumPy(kind) => t!("data.read.binary", format = format!("NumPy {kind}")),
        Remark::SpareBytes(count) => t!("data.read.spare", count),
        Remark::Start { line, text } => t!("data.read.start", line, text),
        Remark::Column(column) => t!("data.read.column", column = column_name(column)),
        Remark::ByRows => t!("data.read.rows"),
        Remark::DecimalComma => t!("data.read.comma"),
        Remark::Thousands => t!("data.read.thousands"),
        Remark::FirstIsZero => t!("data.read.zero"),
        Remark::Footer { line, text } => t!("data.read.footer", line, text),
    }
}

fn words_of(binary: Binary) -> Text {
    match binary {
        Binary::U8 => t!("data.format.u8"),
        Binary::U32Le => t!("data.format.u32le"),
        Binary::U32Be => t!("data.format.u32be"),
        Binary::U64Le => t!("data.format.u64le"),
        Binary::U64Be => t!("data.format.u64be"),
        Binary::F64Le => t!("data.format.f64le"),
    }
}
