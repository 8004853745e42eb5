//! Multiple recursive generators, and combinations of them or of LCGs.

pub mod clcg4;
pub mod comb_lec88;
pub mod comb_mrg96;
pub mod knuth38;
pub mod mrg31k3p;
pub mod mrg32k3a;
pub mod mrg63k3a;
pub mod ran2;
pub mod single;
pub mod wichmann_hill;

// Their fast forms, with their jumps and their structure.
pub mod combined;
mod order_three;
pub mod recurrence;
