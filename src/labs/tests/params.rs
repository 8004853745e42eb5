//! The lab's keys.

use crate::battery::pairs::Norm;
use crate::labs::source::Settings;
use crate::link::field::Field;
use crate::link::{Choice, Item};
use Which::*;

params! {
    pub struct Params {
        generator: Settings = group(),
        test: Which = menu("tests.test", items()).or(Collision),
        n: usize = [
            integer("tests.points", "2", "2^25").or(16384).of([Collision, Birthday, Entropy]).doubling(),
            integer("tests.points", "2", "2^20").or(10000).of([Pairs]),
            integer("tests.numbers", "2", "2^30").or(100_000).of([Autocorrelation]),
            integer("tests.matrices", "20", "2^25").or(1000).of([Rank]),
            integer("tests.length", "32", "2^20").or(1000).of([Complexity]),
            integer("tests.length", "64", "2^27").or(65536).of([Compression]),
            integer("tests.maxima", "20", "2^23").or(10000).of([Maximum]),
            integer("tests.observations", "20", "2^25").or(10000).unless(Params::test, MANY),
        ],
        d: Option<u64> = [
            integer("tests.divisions", "2", "2^53").of([Collision, Birthday]).doubling(),
            integer("tests.divisions", "2", "2^20").or(16).optional().of([Entropy]),
            integer("tests.kinds", "2", "128").or(8).optional().of([Poker]),
            integer("tests.kinds", "2", "32").or(8).optional().of([Coupon]),
            integer("tests.classes", "2", "2^19").or(100).optional().of([Maximum]),
        ],
        t: usize = [
            integer("tests.dimension", "1", "64").or(2).of([Collision, Birthday, Entropy]),
            integer("tests.dimension", "1", "8").or(2).of([Pairs]),
            integer("tests.cards", "2", "128").or(8).of([Poker]),
            integer("tests.group", "2", "1024").or(6).of([Maximum]),
            integer("tests.group", "2", "1024").or(16).of([Weight]),
            integer("tests.group", "1", "32").or(2).of([Hamming, Walk]),
        ],
        lag: usize = integer("tests.lag", "1", "100000").or(1).of([Autocorrelation]),
        norm: Norm = choice("tests.norm").or(Norm::Sup).of([Pairs]).folded(),
        pairs: usize = integer("tests.pairs", "1", "100").or(8).of([Pairs]).folded(),
        alpha: f64 = real("tests.alpha", 0.0..=1.0).or(0).of([Gap, Weight]),
        beta: f64 = real("tests.beta", 0.0..=1.0).or(0.25).of([Gap, Weight]),
        rows: usize = integer("tests.rows", "1", "2048").or(30).of([Rank]),
        columns: usize = integer("tests.columns", "1", "2048").or(30).of([Rank]),
        bits: u32 = [
            integer("tests.bits", "1", "32").or(30).of([Rank]).folded(),
            integer("tests.bits", "1", "32").or(1).of([Complexity]).folded(),
            integer("tests.bits", "1", "32").or(8).of([Compression, Hamming]).folded(),
        ],
        drop: u32 = integer("tests.drop", "0", "52").or(0).unless(Params::test, MANY),
        order: u32 = integer("tests.order", "1", "2").or(1).of([Collision, Birthday]).folded(),
        runs: usize = integer("tests.runs", "1", "1e6").or(1).unless(Params::test, MANY).in_panel(),
        shown: usize = integer("tests.shown", "0", "64").or(64).of([Collision, Birthday, Pairs]).in_panel().view_only(),
        table: Lectured = choice("tests.table").or(Lectured::First).of([Tables]).tabs(),
        largest: usize = integer("tests.largest", "18", "36").or(30).of([Breaking]),
    }
}

impl Params {
    /// d, for the tests that keep it small and give it a default.
    pub fn classes(&self) -> usize {
        self.d.unwrap_or_default() as usize
    }
}

/// Shortens the condition that nearly every key here has.
trait OfTests: Sized {
    fn of<const N: usize>(self, tests: [Which; N]) -> Self;
}

impl<T> OfTests for Field<T> {
    fn of<const N: usize>(self, tests: [Which; N]) -> Self {
        self.when(Params::test, tests)
    }
}

choices! {
    /// A test, or a page of several, in the order of the menu.
    pub enum Which {
        Collision = "collision",
        Birthday = "birthday",
        Autocorrelation = "autocorrelation",
        Pairs = "pairs",
        Poker = "poker",
        Gap = "gap",
        Maximum = "maximum",
        Rank = "rank",
        Complexity = "complexity",
        Entropy = "entropy",
        Compression = "compression",
        SmallCrush = "smallcrush",
        Tables = "tables",
        Breaking = "breaking",
        Coupon = "coupon",
        Weight = "weight",
        Hamming = "hamming",
        Walk = "walk",
    }
}

/// The pages of several tests.
pub const MANY: [Which; 3] = [SmallCrush, Tables, Breaking];

fn items() -> Vec<Item> {
    let heading = |test| match test {
        SmallCrush | Tables | Breaking => "tests.menu.many",
        Coupon | Weight | Hamming | Walk => "tests.menu.more",
        _ => "tests.menu.single",
    };
    Which::ALL.iter().map(|&test| Item::new("tests.test", test.id()).under(heading(test))).collect()
}

choices!(impl Norm { Sup = "sup", Taxicab = "taxicab", Euclidean = "euclidean" });

choices! {
    /// One of the lecture's tables.
    pub enum Lectured { First = "1", Second = "2", Third = "3", Fourth = "4", Fifth = "5" }
}
