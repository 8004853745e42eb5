//! What the user may say of a file, where detection would not do.

/// How to read a file. By default everything is detected.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    pub format: Format,
    pub column: Wanted,
    pub decimal: Decimal,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Format {
    /// Text, or an array saved by NumPy.
    #[default]
    Detect,
    Text,
    Binary(Binary),
}

/// The words of a file that holds nothing else, little-endian (`Le`) or big-endian (`Be`).
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binary {
    U8,
    U32Le,
    U32Be,
    U64Le,
    U64Be,
    F64Le,
}

impl Binary {
    /// The bytes in a word.
    pub fn width(self) -> usize {
        match self {
            Binary::U8 => 1,
            Binary::U32Le | Binary::U32Be => 4,
            Binary::U64Le | Binary::U64Be | Binary::F64Le => 8,
        }
    }

    pub fn is_big_endian(self) -> bool {
        matches!(self, Binary::U32Be | Binary::U64Be)
    }
}

/// The column that holds the sequence.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Wanted {
    #[default]
    Detect,
    /// Every number, row by row.
    All,
    /// Its number, from 1, or else its title.
    Named(String),
}

/// The decimal mark.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Decimal {
    #[default]
    Detect,
    Point,
    Comma,
}
