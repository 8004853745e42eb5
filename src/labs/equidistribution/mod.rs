//! `lab=equidistribution`: the boxes, ranks and polynomial of an F₂-linear generator.

mod boxes;
mod dimensions;
mod escape;
mod matrix;
mod nonlinear;
mod polynomial;
mod report;

use super::{Exercise, Lab};
use crate::error::Result;
use crate::json::Json;
use crate::labs::source;
use crate::link::{Kind, Param, Params};
use crate::view::View;
use report::Report;

const fn bits(key: &'static str, label: &'static str, most: &'static str, when: &'static str) -> Param {
    Param::new(key, label, Kind::Integer("0", most), "").when(when).in_panel()
}

const PARAMS: &[Param] = &[
    Param::new("view", "equi.view", Kind::Choice("boxes dimensions escape nonlinear"), "boxes").tabs(),
    // The toy's sliders stop at its ten bits.
    bits("q1", "equi.q1", "10", "view=boxes,nonlinear k=10"),
    bits("q2", "equi.q2", "10", "view=boxes,nonlinear k=10"),
    bits("q1", "equi.q1", "64", "view=boxes,nonlinear"),
    bits("q2", "equi.q2", "64", "view=boxes,nonlinear"),
    Param::new("t", "equi.t", Kind::Integer("1", "50000"), "2").when("view=boxes").folded(),
    Param::new("indices", "equi.indices", Kind::Integers(64), "").when("view=boxes").folded(),
    Param::new("q3", "equi.q3", Kind::Integers(62), "").when("view=boxes").folded(),
    Param::new("sets", "equi.sets", Kind::Integers(4), "").when("view=dimensions").in_panel(),
    Param::new("starts", "equi.starts", Kind::Integer("1", "50000"), "100").when("view=escape").in_panel(),
    Param::new("window", "equi.window", Kind::Integer("1", "10^5"), "1000").when("view=escape").in_panel(),
    Param::new("n", "equi.n", Kind::Integer("10", "10^7"), "10^6").when("view=escape").in_panel(),
    Param::new("p", "equi.p", Kind::Integer("3", "1021"), "251").when("view=nonlinear").in_panel(),
];

pub static LAB: Lab = Lab {
    id: "equidistribution",
    params: &[source::PARAMS, PARAMS],
    opening: "gen=tausworthe",
    presets: &[
        ("16 × 64", "gen=tausworthe&q1=4&q2=6"),
        ("128 × 8", "gen=tausworthe&q1=7&q2=3"),
        ("32 × 32", "gen=tausworthe&q1=5&q2=5"),
        ("MT19937", "gen=MT19937&view=dimensions"),
        ("WELL19937a", "gen=WELL19937a&view=dimensions"),
        ("WELL19937c", "gen=WELL19937c&view=dimensions"),
        ("WELL44497a", "gen=WELL44497a&view=dimensions"),
        ("WELL44497b", "gen=WELL44497b&view=dimensions"),
        ("LFSR113", "gen=LFSR113&view=dimensions"),
        ("xorshift32", "gen=xorshift&view=dimensions"),
    ],
    report: |params, job| Box::pin(report::compute(params, job)),
    view,
    exercises: &[
        Exercise {
            id: "square",
            start: "gen=tausworthe&step=1&q1=5&q2=5",
            solved: |_, json| {
                is_full(json, 10)
                    && json.read::<Report>().cut.is_some_and(|cut| {
                        cut.t == 2 && cut.q == [5, 5] && cut.rank == Some(10) && cut.indices == [0, 1]
                    })
            },
            solution: "step=5",
        },
        Exercise {
            id: "primitive",
            start: "gen=tausworthe&k=8&q=3&step=1",
            solved: |_, json| is_full(json, 8),
            solution: "q=2,3,4",
        },
        Exercise {
            id: "xorshift",
            start: "gen=xorshift&w=16&shifts=1,2,3&view=dimensions",
            solved: |params, json| {
                params.text("gen") == "xorshift" && is_full(json, 16) && json.get("delta1").read::<usize>() <= 2
            },
            solution: "shifts=7,9,13",
        },
        Exercise {
            id: "lags",
            start: "gen=GFSR250&indices=0,1,2&q1=1&q2=1",
            solved: |params, json| {
                let report: Report = json.read();
                params.text("gen") == "GFSR250" && report.cut.is_some_and(|cut| cut.t == 3 && cut.resolution == Some(0))
            },
            solution: "indices=0,147,250",
        },
    ],
    ..Lab::PLAIN
};

/// Whether the generator has k bits of state and the period 2^k − 1.
fn is_full(json: &Json, k: usize) -> bool {
    json.get("k").read::<usize>() == k && json.get("primitive").read()
}

fn view(params: &Params, json: &Json) -> Result<View> {
    let (report, (source, _)): (Report, _) = (json.read(), report::linear(params)?);
    let mut view = View::default();
    match params.text("view") {
        "escape" => escape::panel(&mut view, params, &report),
        "nonlinear" => nonlinear::panels(&mut view, &source, &report),
        "dimensions" => dimensions::panels(&mut view, &report),
        _ => {
            boxes::panel(&mut view, &report);
            matrix::panels(&mut view, &report);
            polynomial::panel(&mut view, &report, false);
        }
    }
    view.about(source);
    Ok(view)
}

#[cfg(test)]
mod tests;
