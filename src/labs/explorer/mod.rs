//! `lab=explorer`: the pairs (uₙ, uₙ₊₁), the lines that cover them, their boxes and a collision test.

mod boxes;
mod collisions;
mod compute;
mod lines;
mod params;
mod period;
mod plane;
mod points;
mod report;
mod scatter;
mod window;

use crate::error::Result;
use crate::labs::context::Context;
use crate::labs::lab::{Exercise, Lab};
use crate::labs::source;
use crate::labs::source::Gen;
use crate::labs::task::Task;
use crate::view::View;
use params::Params;
use report::Report;

pub struct Explorer;

impl Lab for Explorer {
    type Params = Params;
    type Report = Report;

    const ID: &str = "explorer";
    const PRESETS: &[(&str, &str)] = &[
        ("101, 12", "m=101&a=12"),
        ("101, 7", "m=101&a=7"),
        ("101, 51", "m=101&a=51"),
        ("60466169, 30233086", "m=60466169&a=30233086"),
        ("explorer.minimal", "m=2^31-1&a=16807"),
        ("RANDU", "m=2^31&a=65539"),
        ("Visual Basic (2²⁴)", "m=2^24&a=1140671485&c=12820163"),
        ("Turbo Pascal (2³¹)", "m=2^31&a=134775813&c=1"),
        ("BSD rand() (2³¹)", "m=2^31&a=1103515245&c=12345"),
        ("VAX/VMS (2³²)", "m=2^32&a=69069&c=1"),
        ("BCPL (2³²)", "m=2^32&a=2147001325&c=715136305"),
        ("Knuth (2³⁵)", "m=2^35&a=5^15&c=7261067085"),
        ("Fishman (2⁴⁸)", "m=2^48&a=68909602460261"),
        ("Unix rand48() (2⁴⁸)", "m=2^48&a=25214903917&c=11"),
        ("Cray (2⁴⁸)", "m=2^48&a=44485709377909"),
        ("NAG (2⁵⁹)", "m=2^59&a=13^13"),
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "merit",
            start: "m=251&a=2",
            solved: |params, report| {
                let merit = report.lines.as_ref().and_then(|lines| lines.merit);
                has_period(params, report, 251, 250) && merit > Some(0.8)
            },
            solution: "a=33",
        },
        Exercise {
            id: "full",
            start: "m=256&a=3&c=2",
            solved: |params, report| has_period(params, report, 256, 256),
            solution: "a=5&c=1",
        },
        Exercise {
            id: "bad",
            start: "m=1009&a=17",
            solved: |params, report| {
                let few = report.lines.as_ref().is_some_and(|lines| lines.count <= 12.into());
                has_period(params, report, 1009, 1008) && few
            },
            solution: "a=11",
        },
    ];

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        compute::report(params, task).await
    }

    fn view(params: &Params, report: &Report, context: &Context) -> Result<View> {
        let source = source::open(&params.generator, context)?;
        let mut view = View::default();
        scatter::panel(&mut view, params, &source, report, context);
        lines::panel(&mut view, params, &source, report);
        boxes::panel(&mut view, report);
        collisions::panel(&mut view, report);
        period::panel(&mut view, params, &source, report);
        view.about(source);
        Ok(view)
    }
}

fn has_period(params: &Params, report: &Report, m: u128, period: u128) -> bool {
    params.generator.id == Gen::Lcg && params.generator.m == m && report.period == Some(period.into())
}
