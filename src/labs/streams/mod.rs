//! `lab=streams`: streams and substreams, jumps ahead, hand-picked seeds and common random numbers.

mod common;
mod cycle;
mod diagram;
mod jump;
mod paired;
mod params;
mod seeds;
mod words;

use crate::error::Result;
use crate::json;
use crate::labs::context::Context;
use crate::labs::lab::{Exercise, Lab};
use crate::labs::source::{self, Gen, Need, Settings};
use crate::labs::task::Task;
use crate::streams::Streams;
use crate::text::Language;
use crate::view::View;
use params::{Params, Tab};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// What each view finds.
#[derive(Clone, Serialize, Deserialize)]
pub enum Report {
    Cycle(cycle::Report),
    Jump(jump::Report),
    Seeds(seeds::Report),
    Queue(common::Report),
}

pub struct StreamsLab;

impl Lab for StreamsLab {
    type Params = Params;
    type Report = Report;

    const ID: &str = "streams";
    const OPENING: &str = "gen=MRG32k3a";
    const NEED: Option<Need> = Some(Need::Jumps);
    const PRESETS: &[(&str, &str)] = &[
        ("MRG32k3a", "gen=MRG32k3a"),
        ("MRG31k3p", "gen=MRG31k3p"),
        ("LFSR113", "gen=LFSR113"),
        ("ν = 2⁷⁶", "gen=MRG32k3a&view=jump&nu=2^76"),
        ("MT19937, 2¹⁰⁰", "gen=MT19937&view=jump&nu=2^100"),
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "return",
            start: "m=1009&a=121&view=jump&nu=10",
            solved: |params, report| {
                let Report::Jump(jump) = report else { return false };
                let Settings { id, m, a, .. } = &params.generator;
                let same = *id == Gen::Lcg && *m == 1009 && *a == 121.into();
                let short = (1u32.into()..1008u32.into()).contains(&params.nu);
                same && short && jump.state == jump.start && jump.start.iter().any(|word| word.value.bits() > 0)
            },
            solution: "nu=504",
        },
        Exercise {
            id: "seeds",
            start: "view=seeds&seed1=1000&seed2=2000",
            solved: |params, report| {
                let far = params.seed1.abs_diff(params.seed2) > 1_000_000_000;
                far && matches!(report, Report::Seeds(seeds) if seeds.picked.p < 1e-10)
            },
            solution: "seed2=2^31-1001",
        },
        Exercise {
            id: "detect",
            start: "view=crn&service2=0.799&runs=2",
            solved: |params, report| {
                let gap = params.service1 - params.service2;
                (gap - 0.001).abs() < 1e-9
                    && params.runs >= 10
                    && matches!(report, Report::Queue(runs) if runs.only_pairing_decides())
            },
            solution: "runs=400",
        },
    ];

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        let source = source::open(&params.generator, &task.context)?;
        if params.view == Tab::Jump {
            return Ok(Report::Jump(jump::compute(params, &source, task).await?));
        }
        let mut streams = Streams::new(params.generator.id.id(), &source);
        if streams.log2_cycle > Some(1024.0) {
            task.heavy().await;
        }
        Ok(match params.view {
            Tab::Streams => Report::Cycle(cycle::compute(params, &source, &mut streams)?),
            Tab::Seeds => Report::Seeds(seeds::compute(params, &source, &streams, task).await?),
            _ => Report::Queue(common::compute(params, &source, &streams, &task.part(Report::Queue)).await?),
        })
    }

    fn view(params: &Params, report: &Report, context: &Context) -> Result<View> {
        let (source, mut view) = (source::open(&params.generator, context)?, View::default());
        match report {
            Report::Cycle(report) => cycle::panels(&mut view, params, report),
            Report::Jump(report) => jump::panels(&mut view, params, report),
            Report::Seeds(report) => seeds::panels(&mut view, params, &source.name, report),
            Report::Queue(report) if params.view == Tab::Comparison => paired::comparison(&mut view, report),
            Report::Queue(report) => paired::derivative(&mut view, report),
        }
        view.about(source);
        Ok(view)
    }

    fn publish(report: &Report, _: &Language) -> Value {
        match report {
            Report::Cycle(report) => json::of(report),
            Report::Jump(report) => json::of(report),
            Report::Seeds(report) => json::of(report),
            Report::Queue(report) => json::of(report),
        }
    }
}

#[cfg(test)]
mod tests;
