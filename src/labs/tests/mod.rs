//! `lab=tests`: statistical tests one by one, replicated, as SmallCrush, in the lecture's tables, and to breaking point.

mod bit_pictures;
mod breaking;
mod charts;
pub mod params;
mod pictures;
pub mod plan;
#[cfg(test)]
mod reference;
pub mod row;
mod scene;
mod single;
mod single_view;
mod smallcrush;
mod tables;
mod words;

use crate::battery::Verdict;
use crate::error::Result;
use crate::json;
use crate::labs::context::Context;
use crate::labs::lab::{Exercise, Lab};
use crate::labs::source;
use crate::labs::source::Gen;
use crate::labs::task::Task;
use crate::text::Language;
use crate::view::View;
use params::Params;
pub use params::Which;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// What each page finds.
#[derive(Clone, Serialize, Deserialize)]
#[allow(clippy::large_enum_variant, reason = "there is one report at a time")]
pub enum Report {
    Single(single::Report),
    SmallCrush(smallcrush::Report),
    Tables(tables::Report),
    Breaking(breaking::Report),
}

pub struct Tests;

impl Lab for Tests {
    type Params = Params;
    type Report = Report;

    const ID: &str = "tests";
    const OPENING: &str = "gen=LCG16807";
    const PRESETS: &[(&str, &str)] = &[
        ("SmallCrush", "test=smallcrush"),
        ("tests.test.tables", "test=tables"),
        ("tests.test.breaking", "test=breaking"),
        ("tests.preset.mean", "gen=MRG32k3a&test=collision&n=500&d=10000&t=1&runs=100000"),
        ("Visual Basic", "gen=VisualBasic&test=collision&n=65536"),
        ("Java", "gen=Java&test=birthday&n=262144"),
        ("Mersenne Twister", "gen=MT19937&test=complexity&n=50000"),
        ("xorshift32", "gen=xorshift32&test=rank&rows=64&columns=64&bits=32"),
        ("RANDU", "gen=RANDU&test=poker&d=16&t=16&drop=24"),
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "early",
            start: "gen=LCG16807&test=birthday&n=1024",
            solved: |params, report| rejection(params, report, "LCG16807").is_some_and(|test| test.numbers <= 20_000),
            solution: "n=8192",
        },
        Exercise {
            id: "low",
            start: "gen=LCG69069&test=collision",
            solved: |params, report| {
                rejection(params, report, "LCG69069").is_some() && params.test == Which::Collision && params.n <= 16384
            },
            solution: "drop=14",
        },
        Exercise {
            id: "twister",
            start: "gen=MT19937&test=collision",
            solved: |params, report| rejection(params, report, "MT19937").is_some(),
            solution: "test=complexity&n=50000",
        },
        Exercise {
            id: "survive",
            start: "gen=lcg&m=2^31-1&a=7&test=birthday&n=4096",
            solved: |params, report| {
                let boxes = plan::boxes(params);
                let same_test = params.test == Which::Birthday && params.n == 4096 && boxes.k() == 17179869184.0;
                same_test
                    && params.generator.m == (1 << 31) - 1
                    && matches!(report, Report::Single(test) if test.verdict == Some(Verdict::Pass))
            },
            solution: "a=48271",
        },
    ];

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        let source = source::open(&params.generator, &task.context)?;
        Ok(match params.test {
            Which::SmallCrush => {
                Report::SmallCrush(smallcrush::report(&source, &task.begin(Report::SmallCrush)).await?)
            }
            Which::Tables => Report::Tables(tables::report(params, &source, &task.begin(Report::Tables)).await?),
            Which::Breaking => {
                Report::Breaking(breaking::report(params, &source, &task.begin(Report::Breaking)).await?)
            }
            _ => Report::Single(single::report(params, &source, &task.begin(Report::Single)).await?),
        })
    }

    fn view(params: &Params, report: &Report, context: &Context) -> Result<View> {
        let (source, mut view) = (source::open(&params.generator, context)?, View::default());
        match report {
            Report::Single(report) => single_view::panels(&mut view, params, &source, report),
            Report::SmallCrush(report) => smallcrush::panels(&mut view, params, &source, report),
            Report::Tables(report) => tables::panels(&mut view, params, &source, report),
            Report::Breaking(report) => breaking::panels(&mut view, params, &source, report),
        }
        view.about(source);
        Ok(view)
    }

    fn publish(report: &Report, language: &Language) -> Value {
        match report {
            Report::Single(report) => report.publish(),
            Report::SmallCrush(report) => json::of(report),
            Report::Tables(report) => report.publish(language),
            Report::Breaking(report) => json::of(report),
        }
    }

    fn shares(params: &Params) -> usize {
        match params.test {
            Which::SmallCrush => smallcrush::SHARES,
            Which::Tables => tables::Published::of(params).columns.len() + 1,
            Which::Breaking => breaking::TESTS.len(),
            _ => 1,
        }
    }

    fn merge(report: &mut Report, other: &Report) {
        match (report, other) {
            (Report::SmallCrush(own), Report::SmallCrush(other)) => fill(&mut own.statistics, &other.statistics),
            (Report::Tables(own), Report::Tables(other)) => fill(&mut own.columns, &other.columns),
            (Report::Breaking(own), Report::Breaking(other)) => fill(&mut own.series, &other.series),
            _ => {}
        }
    }
}

/// The report, if it is a failure of this generator by a test used within its range.
fn rejection<'a>(params: &Params, report: &'a Report, generator: &'static str) -> Option<&'a single::Report> {
    let Report::Single(test) = report else { return None };
    let failed = test.warnings.is_empty() && test.verdict == Some(Verdict::Fail);
    (failed && params.generator.id == Gen::Named(generator)).then_some(test)
}

/// Each worker leaves empty the places of the others.
fn fill<T: Clone>(places: &mut Vec<Option<T>>, others: &[Option<T>]) {
    places.resize(places.len().max(others.len()), None);
    for (place, other) in places.iter_mut().zip(others).filter(|pair| pair.0.is_none()) {
        place.clone_from(other);
    }
}
