//! The lab's keys.

use crate::labs::source::Settings;

params! {
    pub struct Params {
        generator: Settings = group(),
        n: usize = integer("explorer.n", "1", "10^7").or(4096).folded(),
        set: Set = choice("explorer.set").or(Set::Cycle).in_panel(),
        rows: usize = integer("explorer.rows", "20", "1000").or(21).folded(),
        q1: Option<u32> = integer("explorer.q1", "0", "10").in_panel(),
        q2: Option<u32> = integer("explorer.q2", "0", "10").in_panel(),
        test_n: Option<usize> = integer("explorer.test_n", "2", "2^22").doubling().folded(),
        test_d: Option<usize> = integer("explorer.test_d", "2", "2^26").doubling().folded(),
        draw: u64 = integer("explorer.draw", "1", "10^9").or(1).in_panel(),
        dropped: Option<usize> = integer("explorer.dropped", "0", "2^22").in_panel().view_only(),
        lines: bool = flag("explorer.lines").on().in_panel().view_only(),
        boxes: bool = flag("explorer.boxes").on().in_panel().view_only(),
        counts: Option<bool> = open_flag("explorer.counts").in_panel().view_only(),
        family: usize = integer("explorer.family", "1", "4").or(1).in_panel().view_only(),
        basis: Basis = choice("explorer.basis").or(Basis::None).in_panel().view_only(),
        upto: Option<usize> = integer("explorer.upto", "1", "10^7").folded().view_only(),
        zoom: f64 = real("explorer.zoom", 0.0..=64.0).or(0).folded().view_only(),
        u: f64 = real("explorer.u", 0.0..=1.0).or(0).folded().view_only(),
        v: f64 = real("explorer.v", 0.0..=1.0).or(0).folded().view_only(),
    }
}

choices! {
    /// The pairs that are shown.
    pub enum Set {
        /// Those that the seed leads to.
        Cycle = "cycle",
        /// Those of every seed: Ψ₂.
        All = "all",
    }
}

choices! {
    pub enum Basis { None = "none", Natural = "natural", Reduced = "reduced" }
}
