//! Generators that students write.

use super::Source;
use crate::error::{Error, Result};
use crate::link::{Kind, Param, Params};

/// The keys of `gen=custom`.
pub const PARAMS: [Param; 1] =
    [Param::new("code", "custom.code", Kind::Text(4000), "x = 65539*x mod 2^31\nu = x / 2^31").when("gen=custom")];

/// The generator that `code` describes, started from `seed`.
pub fn source(_params: &Params) -> Result<Source> {
    Err(Error::new("code", t!("custom.no_output")))
}
