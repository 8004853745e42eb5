//! The lab's keys.

use crate::labs::source::{Gen, Settings};
use num_bigint::BigInt;

params! {
    pub struct Params {
        generator: Settings = group(),
        n: u64 = integer("workshop.n", "1", "10^7").or(10000).folded().view_only(),
        search: Option<u32> = integer("workshop.search", "12", "36").when(Settings::id, [Gen::Custom]).folded(),
        values: Vec<BigInt> = integers("workshop.values", 100).unless(Settings::id, [Gen::Data]).in_panel(),
    }
}
