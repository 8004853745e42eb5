//! Numbers that students bring.

use super::Source;
use crate::error::{Error, Result};
use crate::link::{Kind, Param, Params};

/// The keys of `gen=data`.
pub const PARAMS: [Param; 5] = [
    Param::new("data", "data.file", Kind::File, "").when("gen=data"),
    Param::new("format", "data.format", Kind::Choice("auto text u8 u32le u32be u64le u64be f64le"), "auto")
        .when("gen=data")
        .folded(),
    Param::new("range", "data.range", Kind::Integers(2), "").when("gen=data").folded(),
    Param::new("column", "data.column", Kind::Line(100), "").when("gen=data").folded(),
    Param::new("decimal", "data.decimal", Kind::Choice("auto point comma"), "auto").when("gen=data").folded(),
];

/// The numbers of the attached file.
pub fn source(_params: &Params) -> Result<Source> {
    Err(Error::new("data", t!("data.none")))
}
