//! The lab's keys, and the test that they describe.

use crate::battery::pairs::Norm;
use crate::battery::{self, Boxes, Interval, Outcome, Stream, Test, entropy, knuth, weight};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::link::{Choice, Kind, Link, Param, Params};

const fn integer(key: &'static str, label: &'static str, range: [&'static str; 2], default: &'static str) -> Param {
    Param::new(key, label, Kind::Integer(range[0], range[1]), default)
}

/// The keys that belong to one test, rather than to a page of several.
const ONE_TEST: &str = "test!=smallcrush,tables,breaking";

#[rustfmt::skip]
pub static PARAMS: &[Param] = &[
    Param::new("test", "tests.test", Kind::Menu(menu), "collision"),
    integer("n", "tests.points", ["2", "2^25"], "16384").when("test=collision,birthday,entropy").doubling(),
    integer("n", "tests.points", ["2", "2^20"], "10000").when("test=pairs"),
    integer("n", "tests.numbers", ["2", "2^30"], "100000").when("test=autocorrelation"),
    integer("n", "tests.matrices", ["20", "2^25"], "1000").when("test=rank"),
    integer("n", "tests.length", ["32", "2^20"], "1000").when("test=complexity"),
    integer("n", "tests.length", ["64", "2^27"], "65536").when("test=compression"),
    integer("n", "tests.maxima", ["20", "2^23"], "10000").when("test=maximum"),
    integer("n", "tests.observations", ["20", "2^25"], "10000").when(ONE_TEST),
    integer("d", "tests.divisions", ["2", "2^53"], "").when("test=collision,birthday").doubling(),
    integer("d", "tests.divisions", ["2", "2^20"], "16").when("test=entropy"),
    integer("d", "tests.kinds", ["2", "128"], "8").when("test=poker"),
    integer("d", "tests.kinds", ["2", "32"], "8").when("test=coupon"),
    integer("d", "tests.classes", ["2", "2^19"], "100").when("test=maximum"),
    integer("t", "tests.dimension", ["1", "64"], "2").when("test=collision,birthday,entropy"),
    integer("t", "tests.dimension", ["1", "8"], "2").when("test=pairs"),
    integer("t", "tests.cards", ["2", "128"], "8").when("test=poker"),
    integer("t", "tests.group", ["2", "1024"], "6").when("test=maximum"),
    integer("t", "tests.group", ["2", "1024"], "16").when("test=weight"),
    integer("t", "tests.group", ["1", "32"], "2").when("test=hamming,walk"),
    integer("lag", "tests.lag", ["1", "100000"], "1").when("test=autocorrelation"),
    Param::new("norm", "tests.norm", Kind::Choice("sup taxicab euclidean"), "sup").when("test=pairs").folded(),
    integer("pairs", "tests.pairs", ["1", "100"], "8").when("test=pairs").folded(),
    Param::new("alpha", "tests.alpha", Kind::Real(0.0, 1.0), "0").when("test=gap,weight"),
    Param::new("beta", "tests.beta", Kind::Real(0.0, 1.0), "0.25").when("test=gap,weight"),
    integer("rows", "tests.rows", ["1", "2048"], "30").when("test=rank"),
    integer("columns", "tests.columns", ["1", "2048"], "30").when("test=rank"),
    integer("bits", "tests.bits", ["1", "32"], "30").when("test=rank").folded(),
    integer("bits", "tests.bits", ["1", "32"], "1").when("test=complexity").folded(),
    integer("bits", "tests.bits", ["1", "32"], "8").when("test=compression,hamming").folded(),
    integer("drop", "tests.drop", ["0", "52"], "0").when(ONE_TEST),
    integer("order", "tests.order", ["1", "2"], "1").when("test=collision,birthday").folded(),
    integer("runs", "tests.runs", ["1", "1e6"], "1").when(ONE_TEST).in_panel(),
    integer("shown", "tests.shown", ["0", "64"], "64").when("test=collision,birthday,pairs").in_panel().view_only(),
    Param::new("table", "tests.table", Kind::Choice("1 2 3 4 5"), "1").when("test=tables").tabs(),
    integer("largest", "tests.largest", ["18", "36"], "30").when("test=breaking"),
];

fn menu() -> Vec<Choice> {
    let groups = [
        (
            "tests.menu.single",
            "collision birthday autocorrelation pairs poker gap maximum rank complexity entropy compression",
        ),
        ("tests.menu.many", "smallcrush tables breaking"),
        ("tests.menu.more", "coupon weight hamming walk"),
    ];
    let mut menu = Vec::new();
    for (group, ids) in groups {
        menu.extend(ids.split(' ').map(|id| Choice { id, label: t!(&format!("tests.test.{id}")), group: t!(group) }));
    }
    menu
}

/// The most work one link may ask for, in numbers drawn: about a minute.
const MAX_WORK: f64 = 1e10;

/// The boxes of a test. A `d` left to the lab keeps the mean at 128 collisions or 1 repeated spacing, as the
/// lecture's tables do.
pub fn boxes(params: &Params) -> Boxes {
    let (n, t) = (params.u64("n") as f64, params.usize("t"));
    let k = if params.text("test") == "birthday" { n * n * n / 4.0 } else { (n * n / 256.0).max(n * 4.0) };
    let chosen = (libm::pow(k.min(9e18), 1.0 / t as f64) * (1.0 + 1e-12)) as u64;
    let d = if params.has("d") { params.u64("d") } else { chosen.clamp(2, 1 << 30) };
    Boxes { d, t, reversed: params.u32("order") == 2 }
}

pub fn interval(params: &Params) -> Interval {
    Interval { alpha: params.real("alpha"), beta: params.real("beta") }
}

pub fn norm(params: &Params) -> Norm {
    match params.text("norm") {
        "taxicab" => Norm::Taxicab,
        "euclidean" => Norm::Euclidean,
        _ => Norm::Sup,
    }
}

/// The test that the parameters describe, unless they contradict each other or ask for too much.
pub fn test(params: &Params) -> Result<Test> {
    let size = |key: &str| params.usize(key);
    let (id, n, d, t, bits) = (params.text("test"), size("n"), size("d"), size("t"), params.u32("bits"));
    let refuse = |key: &str, message: &str| Err(Error::new(key, t!(message)));
    let (boxes, interval) = (boxes(params), interval(params));
    let test = match id {
        "collision" | "birthday" if boxes.count().is_none() => return refuse("d", "tests.too_many_boxes"),
        "entropy" if boxes.count().is_none_or(|k| k > entropy::MAX_BOXES) => {
            return refuse("d", "tests.too_many_counts");
        }
        "gap" | "weight" if !(1e-9..1.0).contains(&(interval.beta - interval.alpha)) => {
            return refuse("beta", "tests.interval");
        }
        "autocorrelation" if size("lag") >= n => return refuse("lag", "tests.long_lag"),
        "pairs" if n < 16 && size("pairs") > n * (n - 1) / 2 => return refuse("pairs", "tests.few_pairs"),
        "birthday" => battery::birthday::test(n, boxes),
        "autocorrelation" => battery::correlation::test(n, size("lag")),
        "pairs" => battery::pairs::test(n, t, norm(params), size("pairs")),
        "poker" => knuth::poker(n, d, t)?,
        "gap" => knuth::gap(n, interval)?,
        "coupon" => knuth::coupon(n, d)?,
        "maximum" => battery::maximum::test(n, d, t)?,
        "rank" => battery::rank::test(n, size("rows"), size("columns"), bits)?,
        "complexity" => battery::complexity::test(n, bits),
        "entropy" => entropy::test(n, boxes),
        "compression" => battery::compression::test(n, bits),
        "weight" => weight::distribution(n, t, interval)?,
        "hamming" => weight::hamming(n, t, bits)?,
        "walk" => battery::walk::test(n, t)?,
        _ => battery::collision::test(n, boxes),
    };
    let work = test.work * size("runs") as f64;
    if work > MAX_WORK {
        let key = if test.work > MAX_WORK { "n" } else { "runs" };
        return Err(Error::new(key, t!("tests.too_long", work, limit = MAX_WORK)));
    }
    Ok(test)
}

/// The parameters of a test written as a link, such as `test=gap&n=1000`.
pub fn read(link: &str) -> Result<Params> {
    Params::read(&[PARAMS], &Link::of(link))
}

/// Runs the test of these parameters once, from where the stream stands.
pub async fn run(params: &Params, stream: &mut Stream, job: &Job) -> Result<Outcome> {
    stream.drop = params.u32("drop");
    Ok(test(params)?.run(stream, job).await?)
}
