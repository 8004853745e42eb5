//! `lab=variates`: from uniforms to other laws, each method drawn at work, tested and timed.

mod checks;
mod editor;
mod inversion;
mod knots;
mod method;
mod model;
mod params;
mod pictures;
mod race;
mod report;
mod scene;
mod tables;
#[cfg(test)]
mod tests;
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
use crate::variates::{Continuous, Law};
use crate::view::View;
use params::{Family, Params, Tab};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// What each view finds.
#[derive(Clone, Serialize, Deserialize)]
#[allow(clippy::large_enum_variant, reason = "there is one report at a time")]
pub enum Report {
    Sample(report::Report),
    Race(race::Race),
}

pub struct Variates;

impl Lab for Variates {
    type Params = Params;
    type Report = Report;

    const ID: &str = "variates";
    const OPENING: &str = "gen=MRG32k3a";
    const PRESETS: &[(&str, &str)] = &[
        ("variates.method.inversion", "gen=MRG32k3a"),
        ("variates.method.alias", "gen=MRG32k3a&law=table&method=alias"),
        ("variates.preset.rejection", "gen=MRG32k3a&law=gamma&method=rejection"),
        ("variates.preset.knots", "gen=MRG32k3a&law=piecewise&method=hitmiss"),
        ("variates.preset.spirals", "gen=lcg&m=2^16&a=13&c=1&law=normal&method=boxmuller"),
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "mean",
            start: "law=piecewise&knots=0,1;0.5,1;1,1",
            solved: |params, _| match model::law(params) {
                Ok(Law::Continuous(Continuous::Piecewise(law))) => {
                    law.ends() == (0.0, 1.0) && (law.moments().0 - 0.75).abs() <= 0.01
                }
                _ => false,
            },
            solution: "knots=0,0;0.25,0;1,1",
        },
        Exercise {
            id: "waste",
            start: "law=piecewise&density=triangular&method=hitmiss",
            solved: |params, report| {
                params.law == Family::Piecewise
                    && matches!(report, Report::Sample(sample) if sample.expected_trials > 10.0)
            },
            solution: "knots=0,0;1,1;2,0;30,0.01",
        },
        Exercise {
            id: "order",
            start: "law=table&method=linear&weights=1,2,3,4,10",
            solved: |params, report| {
                let weights = &params.weights;
                let same = weights.len() == 5 && [1.0, 2.0, 3.0, 4.0, 10.0].iter().all(|w| weights.contains(w));
                // A linear search makes i comparisons to find the i-th value.
                let Report::Sample(report::Report { exact_mean: Some(cost), .. }) = *report else { return false };
                same && params.law == Family::Table && params.values.is_empty() && cost < 2.01
            },
            solution: "weights=10,4,3,2,1",
        },
        Exercise {
            id: "twelve",
            start: "gen=MRG32k3a&law=normal&method=convolution",
            solved: |params, report| {
                let Report::Sample(report::Report { chi_square: Some(test), .. }) = report else { return false };
                params.generator.id == Gen::Named("MRG32k3a") && params.terms >= 12 && test.p_right < Verdict::SUSPECT
            },
            solution: "n=10^6",
        },
    ];

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        Ok(match params.view {
            Tab::Sample => Report::Sample(report::compute(params, &task.part(Report::Sample)).await?),
            Tab::Race => Report::Race(race::compute(params, &task.part(Report::Race)).await?),
        })
    }

    fn view(params: &Params, report: &Report, context: &Context) -> Result<View> {
        let (mut source, law) = (source::open(&params.generator, context)?, model::law(params)?);
        let mut view = View::default();
        match report {
            Report::Race(race) => tables::panels(&mut view, race),
            Report::Sample(report) => {
                let method = model::method(params, params.method, &law)?;
                method::panel(&mut view, params, &source, &law, method, report);
                checks::panels(&mut view, &law, report);
                view.formula.push(model::formula(params, method).into());
            }
        }
        // A long recurrence would push the law's own controls out of sight.
        if source.formula.len() > 2 {
            source.formula.clear();
        }
        view.about(source);
        Ok(view)
    }

    fn publish(report: &Report, _: &Language) -> Value {
        match report {
            Report::Sample(report) => json::of(report),
            Report::Race(report) => json::of(report),
        }
    }
}
