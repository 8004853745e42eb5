//! `lab=workshop`: a report card for a generator that a student writes, or for numbers that a student brings.

mod card;
mod params;
mod pictures;
mod quick;
mod report;
mod source;

use crate::error::Result;
use crate::labs::context::Context;
use crate::labs::lab::{Exercise, Lab};
use crate::labs::source::{Gen, Settings};
use crate::labs::task::Task;
use crate::link::Link;
use crate::view::View;
use params::Params;
use quick::Progress;
use report::{Kind, Report};

const MIDDLE_SQUARE: &str = "gen=custom&seed=1234&code=x = x^2 div 100 mod 10^4\nu = x / 10^4";
const LOTTERY: &str = "gen=custom&values=180596,8062676,2679909,192169,5719428,3422683,5286327,739195";

pub struct Workshop;

impl Lab for Workshop {
    type Params = Params;
    type Report = Report;

    const ID: &str = "workshop";
    const OPENING: &str = "gen=custom";
    const PRESETS: &[(&str, &str)] = &[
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
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "seed",
            start: MIDDLE_SQUARE,
            solved: |params, report| {
                let length = report.period.clone().unwrap_or_default() + report.tail.unwrap_or(0);
                keeps(&params.generator.link, MIDDLE_SQUARE, Settings::code) && length >= 80u32.into()
            },
            solution: "seed=6239",
        },
        Exercise {
            id: "shifts",
            start: "gen=custom&code=state x: u16\nx ^= x << 7\nx ^= x >> 9\nx ^= x << 7\nu = x / 2^16",
            solved: |params, report| {
                params.generator.id == Gen::Custom && report.kind == Kind::F2 && report.period == Some(65_535u32.into())
            },
            solution: "code=state x: u16; x ^= x << 7; x ^= x >> 9; x ^= x << 8; u = x / 2^16",
        },
        Exercise {
            id: "pass",
            start: "gen=custom",
            solved: |params, report| {
                params.generator.id == Gen::Custom
                    && report.kind == Kind::Other
                    && report.tests.iter().all(|test| test.verdict == Progress::Pass)
            },
            solution: "code=state x: u64; x = 6364136223846793005*x + 1; u = (x xor x >> 32) / 2^64",
        },
        Exercise {
            id: "lottery",
            start: LOTTERY,
            solved: |params, report| {
                let continues =
                    report.recovered.as_ref().is_some_and(|found| (found.next_u - report.outputs[0]).abs() < 1e-12);
                params.generator.id == Gen::Custom && keeps(&params.link, LOTTERY, Params::values) && continues
            },
            solution: "seed=739195&code=x = 1234567*x + 89 mod 9999991; u = x / 9999991",
        },
    ];

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        report::compute(params, task).await
    }

    fn view(params: &Params, report: &Report, context: &Context) -> Result<View> {
        if report::awaits_file(params, context) {
            return Ok(source::invitation());
        }
        let mut source = super::source::open(&params.generator, context)?;
        let mut view = View::default();
        pictures::scatter(&mut view, params, &source);
        pictures::bits(&mut view, &source);
        if source.length.is_some() {
            card::prediction(&mut view, params, report);
            card::tests(&mut view, params, report);
            source::file(&mut view, params, &source, context)?;
        } else {
            card::period(&mut view, params, &source, report, context);
            card::tests(&mut view, params, report);
            card::structure(&mut view, params, report);
            card::prediction(&mut view, params, report);
            source::program(&mut view, params, &source, report, context);
        }
        // Above the editor, a formula that grows and shrinks would move the text under the student's fingers.
        if params.generator.id == Gen::Custom {
            source.formula.clear();
        }
        view.about(source);
        Ok(view)
    }
}

/// Whether a key still has the value that an exercise gave it.
fn keeps(link: &Link, start: &str, key: &str) -> bool {
    Link::of(start).get(key) == link.get(key)
}
