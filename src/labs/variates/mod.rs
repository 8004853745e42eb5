//! `lab=variates`: from uniforms to other laws, each method drawn at work, tested and timed.

mod checks;
mod editor;
mod inversion;
mod knots;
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

use super::{Exercise, Lab};
use crate::battery::Verdict;
use crate::error::Result;
use crate::json::Json;
use crate::labs::source;
use crate::link::Params;
use crate::variates::{Continuous, Law};
use crate::view::View;

pub static LAB: Lab = Lab {
    id: "variates",
    params: &[params::PARAMS, source::PARAMS],
    opening: "gen=MRG32k3a",
    presets: &[
        ("variates.method.inversion", "gen=MRG32k3a"),
        ("variates.method.alias", "gen=MRG32k3a&law=table&method=alias"),
        ("variates.preset.rejection", "gen=MRG32k3a&law=gamma&method=rejection"),
        ("variates.preset.knots", "gen=MRG32k3a&law=piecewise&method=hitmiss"),
        ("variates.preset.spirals", "gen=lcg&m=2^16&a=13&c=1&law=normal&method=boxmuller"),
    ],
    report: |params, job| match params.text("view") {
        "race" => Box::pin(race::compute(params, job)),
        _ => Box::pin(report::compute(params, job)),
    },
    view,
    exercises: &[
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
            solved: |params, json| {
                params.text("law") == "piecewise" && json.get("expected_trials").read::<f64>() > 10.0
            },
            solution: "knots=0,0;1,1;2,0;30,0.01",
        },
        Exercise {
            id: "order",
            start: "law=table&method=linear&weights=1,2,3,4,10",
            solved: |params, json| {
                let weights = params.reals("weights");
                let same = weights.len() == 5 && [1.0, 2.0, 3.0, 4.0, 10.0].iter().all(|w| weights.contains(w));
                // A linear search makes i comparisons to find the i-th value.
                let cost = json.get("exact_mean").read::<f64>();
                same && params.text("law") == "table" && !params.has("values") && cost < 2.01
            },
            solution: "weights=10,4,3,2,1",
        },
        Exercise {
            id: "twelve",
            start: "gen=MRG32k3a&law=normal&method=convolution",
            solved: |params, json| {
                let fair = params.text("gen") == "MRG32k3a" && params.u32("terms") >= 12;
                fair && json.get("chi_square").get("p_right").read::<f64>() < Verdict::SUSPECT
            },
            solution: "n=10^6",
        },
    ],
    ..Lab::PLAIN
};

fn view(params: &Params, json: &Json) -> Result<View> {
    let (mut source, law) = (source::open(params)?, model::law(params)?);
    let mut view = View::default();
    if params.text("view") == "race" {
        tables::panels(&mut view, &json.read());
    } else {
        let report = json.read();
        let method = model::method(params, params.text("method"), &law)?;
        scene::panel(&mut view, params, &source, &law, method, &report);
        checks::panels(&mut view, &law, &report);
        view.formula.push(model::formula(params, method).into());
    }
    // A long recurrence would push the law's own controls out of sight.
    if source.formula.len() > 2 {
        source.formula.clear();
    }
    view.about(source);
    Ok(view)
}
