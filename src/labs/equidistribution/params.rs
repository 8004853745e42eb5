//! The lab's keys.

use crate::labs::source::Settings;
use crate::link::field::{Field, integer};
use num_bigint::BigInt;

params! {
    pub struct Params {
        generator: Settings = group(),
        view: Tab = choice("equi.view").or(Tab::Boxes).tabs(),
        q1: Option<usize> = bits("equi.q1"),
        q2: Option<usize> = bits("equi.q2"),
        t: usize = integer("equi.t", "1", "50000").or(2).when(Params::view, [Tab::Boxes]).folded(),
        indices: Vec<BigInt> = integers("equi.indices", 64).when(Params::view, [Tab::Boxes]).folded(),
        q3: Vec<BigInt> = integers("equi.q3", 62).when(Params::view, [Tab::Boxes]).folded(),
        sets: Vec<BigInt> = integers("equi.sets", 4).when(Params::view, [Tab::Dimensions]).in_panel(),
        starts: usize = integer("equi.starts", "1", "50000").or(100).when(Params::view, [Tab::Escape]).in_panel(),
        window: u64 = integer("equi.window", "1", "10^5").or(1000).when(Params::view, [Tab::Escape]).in_panel(),
        n: u64 = integer("equi.n", "10", "10^7").or("10^6").when(Params::view, [Tab::Escape]).in_panel(),
        p: u128 = integer("equi.p", "3", "1021").or(251).when(Params::view, [Tab::Nonlinear]).in_panel(),
    }
}

/// The bits of one axis. The toy's sliders stop at its ten bits.
fn bits(label: &'static str) -> [Field<Option<usize>>; 2] {
    let up_to = |most| integer(label, "0", most).when(Params::view, [Tab::Boxes, Tab::Nonlinear]).in_panel();
    [up_to("10").when(Settings::k, [10]), up_to("64")]
}

choices! {
    pub enum Tab { Boxes = "boxes", Dimensions = "dimensions", Escape = "escape", Nonlinear = "nonlinear" }
}
