//! `lab=workshop`: a report card for a generator that a student writes, or for numbers that a student brings.

mod card;
mod pictures;
mod quick;
mod report;
mod source;

use super::{Exercise, Lab};
use crate::error::Result;
use crate::json::Json;
use crate::link::{Kind, Link, Param, Params};
use crate::view::View;
use report::Report;

const PARAMS: &[Param] = &[
    Param::new("n", "workshop.n", Kind::Integer("1", "10^7"), "10000").folded().view_only(),
    Param::new("search", "workshop.search", Kind::Integer("12", "36"), "").when("gen=custom").folded(),
    Param::new("values", "workshop.values", Kind::Integers(100), "").when("gen!=data").in_panel(),
];

const MIDDLE_SQUARE: &str = "gen=custom&seed=1234&code=x = x^2 div 100 mod 10^4\nu = x / 10^4";
const LOTTERY: &str = "gen=custom&values=180596,8062676,2679909,192169,5719428,3422683,5286327,739195";

pub static LAB: Lab = Lab {
    id: "workshop",
    params: &[super::source::PARAMS, PARAMS],
    opening: "gen=custom",
    presets: &[
        ("workshop.middle_square", "gen=custom&code=state x = 675248\nx = x^2 div 1000 mod 10^6\nu = x / 10^6"),
        ("RANDU", "gen=custom&code=x = 65539*x mod 2^31\nu = x / 2^31"),
        ("xorshift", "gen=custom&code=state x: u32\nx ^= x << 13\nx ^= x >> 17\nx ^= x << 5\nu = x / 2^32"),
        ("workshop.cubic", "gen=custom&code=m = 65519\nx = (512*x^3 + 1) mod m\nu = x / m"),
        ("workshop.logistic", "gen=custom&code=state x: u32 = 123456789\nx = 4*x*(2^32 - x) >> 32\nu = x / 2^32"),
        (
            "workshop.pcg",
            "gen=custom&code=state x: u64\nx = 6364136223846793005*x + 1\ny = u32((x xor x >> 18) >> 27)\n\
             u = rotr(y, x >> 59) / 2^32",
        ),
    ],
    report: |params, job| Box::pin(report::compute(params, job)),
    view,
    exercises: &[
        Exercise {
            id: "seed",
            start: MIDDLE_SQUARE,
            solved: |params, json| {
                let length = json.get("period").read::<u128>() + json.get("tail").read::<u128>();
                keeps(params, MIDDLE_SQUARE, "code") && length >= 80
            },
            solution: "seed=6239",
        },
        Exercise {
            id: "shifts",
            start: "gen=custom&code=state x: u16\nx ^= x << 7\nx ^= x >> 9\nx ^= x << 7\nu = x / 2^16",
            solved: |params, json| {
                let report: Report = json.read();
                params.has("code") && report.kind == "f2" && report.period == Some(65_535u32.into())
            },
            solution: "code=state x: u16; x ^= x << 7; x ^= x >> 9; x ^= x << 8; u = x / 2^16",
        },
        Exercise {
            id: "pass",
            start: "gen=custom",
            solved: |params, json| {
                let report: Report = json.read();
                params.has("code") && report.kind == "other" && report.tests.iter().all(|test| test.verdict == "pass")
            },
            solution: "code=state x: u64; x = 6364136223846793005*x + 1; u = (x xor x >> 32) / 2^64",
        },
        Exercise {
            id: "lottery",
            start: LOTTERY,
            solved: |params, json| {
                let report: Report = json.read();
                let continues = report.recovered.is_some_and(|found| (found.next_u - report.outputs[0]).abs() < 1e-12);
                params.has("code") && keeps(params, LOTTERY, "values") && continues
            },
            solution: "seed=739195&code=x = 1234567*x + 89 mod 9999991; u = x / 9999991",
        },
    ],
    ..Lab::PLAIN
};

/// Whether a key still has the value that an exercise gave it.
fn keeps(params: &Params, start: &str, key: &str) -> bool {
    Link::of(start).get(key) == Some(params.text(key))
}

fn view(params: &Params, json: &Json) -> Result<View> {
    if report::awaits_file(params) {
        return Ok(source::invitation());
    }
    let (report, mut source): (Report, _) = (json.read(), super::source::open(params)?);
    let mut view = View::default();
    pictures::scatter(&mut view, params, &source);
    pictures::bits(&mut view, &source);
    if source.length.is_some() {
        card::prediction(&mut view, params, &report);
        card::tests(&mut view, params, &report);
        source::file(&mut view, params, &source)?;
    } else {
        card::period(&mut view, params, &source, &report);
        card::tests(&mut view, params, &report);
        card::structure(&mut view, params, &report);
        card::prediction(&mut view, params, &report);
        source::program(&mut view, params, &source, &report);
    }
    // Above the editor, a formula that grows and shrinks would move the text under the student's fingers.
    if params.has("code") {
        source.formula.clear();
    }
    view.about(source);
    Ok(view)
}
