//! `lab=generators`: the catalogue as a table, and one generator beside it.

mod detail;
mod params;
mod report;
mod table;

use crate::error::Result;
use crate::labs::context::Context;
use crate::labs::lab::{Exercise, Lab};
use crate::labs::source;
use crate::labs::source::{Gen, Settings};
use crate::labs::task::Task;
use crate::view::View;
use num_bigint::BigInt;
use params::Params;
use report::Report;

pub struct Catalogue;

impl Lab for Catalogue {
    type Params = Params;
    type Report = Report;

    const ID: &str = "generators";
    const OPENING: &str = "gen=LCG16807";
    const PRESETS: &[(&str, &str)] = &[
        ("RANDU", "gen=RANDU"),
        ("Java", "gen=Java"),
        ("MT19937", "gen=MT19937"),
        ("MRG32k3a", "gen=MRG32k3a"),
        ("PCG64", "gen=PCG64"),
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "long",
            start: "gen=MRG32k3a",
            solved: |params, _| {
                let fails = |failures: &str| failures.starts_with(|c: char| c.is_ascii_digit());
                params.generator.id.entry().is_some_and(|entry| entry.log2_period > 500.0 && fails(entry.failures))
            },
            solution: "gen=SWB24",
        },
        Exercise {
            id: "rig",
            start: "gen=LCG16807&seed=1",
            solved: |params, report| {
                let first = report.outputs.first().copied().unwrap_or_default();
                params.generator.id == Gen::Named("LCG16807")
                    && params.generator.skip.bits() == 0
                    && (0.5..0.5001).contains(&first)
            },
            solution: "seed=63890",
        },
        Exercise {
            id: "round",
            start: "gen=mrg&m=101&a=29,14,-15&skip=1",
            solved: |params, _| {
                let first = |link: &str| source::named(link).map(|mut source| report::draw(&mut source, 3)).ok();
                let keys = params.generator.keys();
                let unchanged = params.generator.id == Gen::Mrg
                    && params.generator.m == 101
                    && params.generator.coefficients == [29, 14, -15].map(BigInt::from);
                unchanged
                    && params.generator.skip.bits() > 0
                    && first(&keys.to_string()) == first(&keys.with(Settings::skip, 0).to_string())
            },
            solution: "skip=101^3-1",
        },
    ];

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        report::compute(params, task).await
    }

    fn view(params: &Params, report: &Report, context: &Context) -> Result<View> {
        let source = source::open(&params.generator, context)?;
        let mut view = View::default();
        table::panel(&mut view, params, report, context);
        detail::panels(&mut view, params, &source, report);
        view.about(source);
        Ok(view)
    }
}
