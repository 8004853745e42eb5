//! `lab=lattice`: linear recurrences modulo m, by their planes, multipliers, periods, bits and arithmetic.

mod bits;
mod camera;
mod cube;
mod map;
pub mod overview;
pub mod params;
mod period;
mod product;
pub mod spectral;
pub mod subject;
#[cfg(test)]
mod tests;
mod triples;

use crate::error::Result;
use crate::json;
use crate::labs::context::Context;
use crate::labs::lab::{Exercise, Lab};
use crate::labs::source;
use crate::labs::task::Task;
use crate::text::Language;
use crate::view::View;
use params::{Params, Tab};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use subject::Subject;

/// What each view finds.
#[derive(Clone, Serialize, Deserialize)]
pub enum Report {
    Planes(spectral::Report),
    Map(map::Report),
    Period(period::Report),
    Bits(bits::Report),
    Product(product::Report),
}

impl Report {
    fn spectral(&self) -> Option<&spectral::Report> {
        match self {
            Report::Planes(report) | Report::Map(map::Report { own: report, .. }) => Some(report),
            _ => None,
        }
    }
}

pub struct Lattices;

impl Lab for Lattices {
    type Params = Params;
    type Report = Report;

    const ID: &str = "lattice";
    const OPENING: &str = "m=2^31&a=65539";
    const PRESETS: &[(&str, &str)] = &[
        ("RANDU", "m=2^31&a=65539"),
        ("explorer.minimal", "m=2^31-1&a=16807"),
        ("lattice.fibonacci", "gen=lfib"),
        ("MRG32k3a", "gen=MRG32k3a"),
        ("m = 65521", "m=65521&a=17364&view=map"),
        ("10205 mod 2¹⁵", "m=2^15&a=10205&seed=12345&view=bits"),
        ("MRG(101, (29, 14, −15))", "gen=mrg&m=101&a=29,14,-15"),
        ("lattice.combined", "gen=combined&view=period"),
        ("MMIX (2⁶⁴)", "m=2^64&a=6364136223846793005&c=1442695040888963407"),
        ("lattice.doubles", "m=2^30&a=1103515245&c=12345&seed=0&view=product&method=float"),
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "merit",
            start: "m=1021&a=10&view=map",
            solved: |params, report| {
                let good = |test: &spectral::Report| test.spectral.len() >= 7 && test.merit > Some(0.65);
                is_primitive_modulo(params, 1021) && report.spectral().is_some_and(good)
            },
            solution: "a=65",
        },
        Exercise {
            id: "planes",
            start: "m=65521&a=17364",
            solved: |params, report| {
                let few = |test: &spectral::Report| (1.into()..=20.into()).contains(&test.cube.planes);
                is_primitive_modulo(params, 65521) && params.indices.is_empty() && report.spectral().is_some_and(few)
            },
            solution: "a=17",
        },
        Exercise {
            id: "indices",
            start: "gen=mrg&m=2^31-1&a=0,0,1,0,0,0,0,0,0,1&indices=0,1,2",
            solved: |params, report| {
                let two = |test: &spectral::Report| test.spectral.iter().any(|row| row.planes == 2.into());
                let large = params.generator.coefficients.len() == 10 && params.generator.m > 1000;
                large && params.indices.len() == 3 && report.spectral().is_some_and(two)
            },
            solution: "indices=0,7,10",
        },
        Exercise {
            id: "primitive",
            start: "gen=mrg&m=31&a=1,1&view=period",
            solved: |params, report| {
                let longest = matches!(report, Report::Period(found) if found.period == Some(960u32.into()));
                params.generator.m == 31 && params.generator.coefficients.len() == 2 && longest
            },
            solution: "a=1,19",
        },
    ];

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        let source = source::open(&params.generator, &task.context)?;
        let subject = Subject::of(&source);
        let linear = || subject.as_ref().ok_or_else(|| subject::unsuited("lattice.needs.linear"));
        Ok(match params.view {
            Tab::Planes => Report::Planes(spectral::report(params, Some(&source), subject.as_ref(), task).await?),
            Tab::Map => Report::Map(map::report(params, linear()?, &task.part(Report::Map)).await?),
            Tab::Period => Report::Period(period::report(linear()?, &task.part(Report::Period)).await),
            Tab::Bits => Report::Bits(bits::report(linear()?, &task.part(Report::Bits)).await?),
            Tab::Product => Report::Product(product::report(params, linear()?)?),
        })
    }

    fn view(params: &Params, report: &Report, context: &Context) -> Result<View> {
        let source = source::open(&params.generator, context)?;
        let (subject, mut view) = (Subject::of(&source), View::default());
        match (report, &subject) {
            (Report::Planes(report), _) => {
                cube::panel(&mut view, params, &source, report, &context.memory);
                spectral::panels(&mut view, params, subject.as_ref(), report);
            }
            (Report::Map(report), Some(subject)) => map::panels(&mut view, params, subject, report, &context.memory),
            (Report::Period(report), Some(subject)) => period::panels(&mut view, params, subject, report),
            (Report::Bits(report), Some(subject)) => bits::panels(&mut view, params, subject, report),
            (Report::Product(report), _) => product::panels(&mut view, params, report),
            (_, None) => return Err(subject::unsuited("lattice.needs.linear")),
        }
        view.about(source);
        Ok(view)
    }

    fn publish(report: &Report, _: &Language) -> Value {
        match report {
            Report::Planes(report) => json::of(report),
            Report::Map(map::Report { own, search }) => {
                json::joined([json::of(own), json!({ "search": json::of(search) })])
            }
            Report::Period(report) => json::of(report),
            Report::Bits(report) => json::of(report),
            Report::Product(report) => json::of(report),
        }
    }
}

fn is_primitive_modulo(params: &Params, m: u128) -> bool {
    let unskipped = source::Settings { skip: Default::default(), ..params.generator.clone() };
    let lcg = source::open(&unskipped, &Context::default()).ok().and_then(|source| Subject::of(&source)?.lcg);
    lcg.is_some_and(|lcg| lcg.m == m && crate::lattice::period::orbit(&lcg).period == m - 1)
}
