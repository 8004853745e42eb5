//! `lab=basics`: what a generator is, where its randomness can come from, and what each use asks of it.

mod diagram;
mod machine;
mod needs;
mod params;
mod physical;
mod prose;
mod wheel;

use crate::error::Result;
use crate::json;
use crate::labs::context::Context;
use crate::labs::lab::{Exercise, Lab};
use crate::labs::source::wordless;
use crate::labs::task::Task;
use crate::text::Language;
use crate::view::View;
use machine::Machine;
use params::{Params, Tab};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// What each view finds.
#[derive(Clone, Serialize, Deserialize)]
pub enum Report {
    Machine(machine::Report),
    Physical(physical::Report),
    Needs(needs::Report),
}

pub struct Basics;

impl Lab for Basics {
    type Params = Params;
    type Report = Report;

    const ID: &str = "basics";
    const PRESETS: &[(&str, &str)] = &[
        ("basics.preset.full", "m=16&a=5&c=3"),
        ("basics.preset.cycles", "m=31&a=2&c=0&seed=1"),
        ("basics.preset.square", "m=47&f=square&a=1&c=1"),
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "full",
            start: "m=27&a=2&c=1",
            solved: |params, report| {
                let full = matches!(report, Report::Machine(run) if run.period == 27);
                params.m == 27 && full && &params.a % 27 != 1.into()
            },
            solution: "a=4",
        },
        Exercise {
            id: "tail",
            start: "m=40&a=3&c=1",
            solved: |_, report| matches!(report, Report::Machine(run) if run.tail >= 3 && run.period >= 4),
            solution: "a=2&seed=0",
        },
        Exercise {
            id: "bias",
            start: "view=physical&p=0.9&bits=2",
            solved: |params, report| {
                let fair = matches!(report, Report::Physical(bits) if bits.bias.abs() < 0.01);
                fair && (params.p, params.repeat) == (0.9, 0.0)
                    && physical::bias(0.9, 0.0, params.bits - 1).abs() >= 0.01
            },
            solution: "bits=18",
        },
        Exercise {
            id: "predict",
            start: "view=needs",
            solved: |_, report| matches!(report, Report::Needs(lottery) if lottery.predicted == needs::UNSEEN),
            solution: "guess_a=75&guess_c=60",
        },
    ];

    async fn compute(params: &Params, _: &Task<Report>) -> Result<Report> {
        Ok(match params.view {
            Tab::States | Tab::Wheel => Report::Machine(Machine::new(params).report(params.t)),
            Tab::Physical => Report::Physical(physical::report(params)?),
            Tab::Needs => Report::Needs(needs::report(params)),
        })
    }

    fn view(params: &Params, report: &Report, _: &Context) -> Result<View> {
        let mut view = View::default();
        match report {
            Report::Machine(report) => {
                let machine = Machine::new(params);
                view.formula = wordless(machine.formula());
                let panels = if params.view == Tab::Wheel { wheel::panels } else { diagram::panels };
                panels(&mut view, params, &machine, report);
            }
            Report::Physical(report) => physical::panels(&mut view, params, report),
            Report::Needs(report) => needs::panels(&mut view, report),
        }
        Ok(view)
    }

    fn publish(report: &Report, _: &Language) -> Value {
        match report {
            Report::Machine(report) => json::of(report),
            Report::Physical(report) => json::of(report),
            Report::Needs(report) => json::of(report),
        }
    }
}
