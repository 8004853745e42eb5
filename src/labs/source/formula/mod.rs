//! The recurrences of the generators, as lines of TeX.

mod catalogue;
mod families;
mod tex;

pub use catalogue::of_entry;
pub use families::{combined, lagged, lcg, mrg, tausworthe, xorshift};
