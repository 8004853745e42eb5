//! `lab=explorer`: a generator's sequence, its pairs with their lines and boxes, a collision test, and what they say.

mod bits;
mod boxes;
mod collision_view;
mod collisions;
mod compute;
mod lines;
mod multipliers;
mod params;
mod period;
mod plane;
mod points;
mod reading;
mod report;
mod scatter;
mod sequence;
#[cfg(test)]
mod tests;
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
        ("explorer.preset.randu", "m=2^31&a=65539"),
        ("explorer.preset.even", "m=101&a=12"),
        ("explorer.preset.seven", "m=101&a=7"),
        ("explorer.preset.two", "m=101&a=51"),
        ("explorer.preset.short", "m=101&a=10"),
        ("explorer.preset.tail", "m=100&a=12"),
        ("explorer.preset.four", "m=60466169&a=30233086"),
        ("explorer.preset.minimal", "m=2^31-1&a=16807"),
        ("explorer.preset.basic", "m=2^24&a=1140671485&c=12820163"),
        ("explorer.preset.pascal", "m=2^32&a=134775813&c=1"),
        ("explorer.preset.bsd", "m=2^31&a=1103515245&c=12345"),
        ("explorer.preset.vax", "m=2^32&a=69069&c=1"),
        ("explorer.preset.bcpl", "m=2^32&a=2147001325&c=715136305"),
        ("explorer.preset.knuth", "m=2^35&a=5^15&c=7261067085"),
        ("explorer.preset.fishman", "m=2^48&a=68909602460261"),
        ("explorer.preset.unix", "m=2^48&a=25214903917&c=11"),
        ("explorer.preset.cray", "m=2^48&a=44485709377909"),
        ("explorer.preset.nag", "m=2^59&a=13^13"),
    ];
    const PRESETS_IN_SIGHT: usize = 1;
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
        let period = period::judge(&source, report);
        scatter::panel(&mut view, params, &source, report);
        sequence::panel(&mut view, params, &source, report);
        reading::panel(&mut view, params, &source, report, &period);
        collision_view::panel(&mut view, params, &source, report);
        multipliers::panel(&mut view, params, &source.structure, report, &period, &context.memory);
        period::panel(&mut view, params, &source, &period);
        lines::panel(&mut view, params, &source, report);
        boxes::panel(&mut view, report);
        view.about(source);
        Ok(view)
    }
}

fn has_period(params: &Params, report: &Report, m: u128, period: u128) -> bool {
    params.generator.id == Gen::Lcg && params.generator.m == m && report.period == Some(period.into())
}
