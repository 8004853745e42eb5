//! `lab=tests`: statistical tests one by one, replicated, as SmallCrush, in the lecture's tables, and to breaking point.

mod bit_pictures;
mod breaking;
mod charts;
mod params;
mod pictures;
#[cfg(test)]
mod reference;
mod row;
mod single;
mod single_view;
mod smallcrush;
mod tables;
mod words;

use super::{Exercise, Lab};
use crate::error::Result;
use crate::job::Job;
use crate::json::Json;
use crate::labs::source;
use crate::link::Params;
use crate::view::View;

pub static LAB: Lab = Lab {
    id: "tests",
    params: &[source::PARAMS, params::PARAMS],
    opening: "gen=LCG16807",
    presets: &[
        ("SmallCrush", "test=smallcrush"),
        ("tests.test.tables", "test=tables"),
        ("tests.test.breaking", "test=breaking"),
        ("tests.preset.mean", "gen=MRG32k3a&test=collision&n=500&d=10000&t=1&runs=100000"),
        ("Visual Basic", "gen=VisualBasic&test=collision&n=65536"),
        ("Java", "gen=Java&test=birthday&n=262144"),
        ("Mersenne Twister", "gen=MT19937&test=complexity&n=50000"),
        ("xorshift32", "gen=xorshift32&test=rank&rows=64&columns=64&bits=32"),
        ("RANDU", "gen=RANDU&test=poker&d=16&t=16&drop=24"),
    ],
    report: |params, job| Box::pin(report(params, job)),
    view,
    shares: |params| match params.text("test") {
        "smallcrush" => smallcrush::SHARES,
        "tables" => tables::Published::of(params).columns.len() + 1,
        "breaking" => breaking::TESTS.len(),
        _ => 1,
    },
    exercises: &[
        Exercise {
            id: "early",
            start: "gen=LCG16807&test=birthday&n=1024",
            solved: |params, report| {
                rejects(params, report, "LCG16807") && report.get("numbers").read::<u64>() <= 20_000
            },
            solution: "n=8192",
        },
        Exercise {
            id: "low",
            start: "gen=LCG69069&test=collision",
            solved: |params, report| {
                rejects(params, report, "LCG69069") && params.text("test") == "collision" && params.u64("n") <= 16384
            },
            solution: "drop=14",
        },
        Exercise {
            id: "twister",
            start: "gen=MT19937&test=collision",
            solved: |params, report| rejects(params, report, "MT19937"),
            solution: "test=complexity&n=50000",
        },
        Exercise {
            id: "survive",
            start: "gen=lcg&m=2^31-1&a=7&test=birthday&n=4096",
            solved: |params, report| {
                let boxes = params::boxes(params);
                let same_test =
                    params.text("test") == "birthday" && params.u64("n") == 4096 && boxes.k() == 17179869184.0;
                same_test && params.u128("m") == (1 << 31) - 1 && report.get("verdict").read::<String>() == "pass"
            },
            solution: "a=48271",
        },
    ],
};

/// Whether the report is a failure of this generator, by a test used within its range.
fn rejects(params: &Params, report: &Json, generator: &str) -> bool {
    let sound = report.get("warnings").items().is_empty();
    sound && params.text("gen") == generator && report.get("verdict").read::<String>() == "fail"
}

async fn report(params: Params, job: Job) -> Result<Json> {
    let source = source::open(&params)?;
    // The frames and the picture of the mechanism can be drawn before any result.
    job.show(Json::Object(Vec::new()));
    match params.text("test") {
        "smallcrush" => smallcrush::report(&source, &job).await,
        "tables" => tables::report(&params, &source, &job).await,
        "breaking" => breaking::report(&params, &source, &job).await,
        _ => single::report(&params, &source, &job).await,
    }
}

fn view(params: &Params, json: &Json) -> Result<View> {
    let (source, mut view) = (source::open(params)?, View::default());
    let panels = match params.text("test") {
        "smallcrush" => smallcrush::panels,
        "tables" => tables::panels,
        "breaking" => breaking::panels,
        _ => single_view::panels,
    };
    panels(&mut view, params, &source, json);
    view.about(source);
    Ok(view)
}
