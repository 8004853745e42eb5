//! What reading a file finds: how it was read, or why it cannot be. Lines count from 1, and each `text` is an excerpt.

use super::options::Binary;
use crate::characters::encoding::Encoding;

/// A column of numbers.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// From 0.
    pub place: usize,
    /// Empty if it has none.
    pub title: String,
}

/// Why a file gives no numbers.
#[derive(Clone, Debug, PartialEq)]
pub enum ReadError {
    Empty,
    /// There are only words, such as these.
    NoNumbers {
        text: String,
    },
    /// It is a workbook or an archive.
    Packed,
    /// It is binary, and the format of its words was not given.
    NotText,
    /// It is a NumPy array, but not of integers or floats in C order.
    UnknownArray,
    /// This value of a binary file, from 1, is not between 0 and 1.
    NotUniform {
        index: usize,
    },
    NotNumber {
        line: usize,
        text: String,
    },
    /// This line has no value, yet more follow.
    NoValue {
        line: usize,
        text: String,
    },
    /// A printout left values out, with `...`.
    Shortened {
        line: usize,
    },
    /// This value is not between 0 and 1, and the values are not all integers.
    Outside {
        line: usize,
        text: String,
    },
    TooMany {
        limit: usize,
    },
    /// The integers do not fit in 64 bits, or were written as reals beyond 2^53.
    TooWide,
    /// This line may be one number with separators of thousands, or several.
    Thousands {
        text: String,
    },
    /// Any of these may hold the sequence.
    WhichColumn(Vec<Column>),
    /// The only numbers count the rows.
    OnlyIndex,
}

/// Something that was decided while reading, and that the user should be able to check.
#[derive(Clone, Debug, PartialEq)]
pub enum Remark {
    /// The text is not in UTF-8.
    Encoding(Encoding),
    Binary(Binary),
    /// It is a NumPy array of this type, such as `<f8`.
    NumPy(String),
    /// So many bytes at the end make no whole word.
    SpareBytes(usize),
    /// The numbers start on this line, after that text.
    Start {
        line: usize,
        text: String,
    },
    Column(Column),
    /// Every number is taken, row by row.
    ByRows,
    DecimalComma,
    /// Each line is one number, with separators of thousands.
    Thousands,
    /// The first uniform is 0, which may be a title.
    FirstIsZero,
    /// From this line on, the file is ignored.
    Footer {
        line: usize,
        text: String,
    },
}
