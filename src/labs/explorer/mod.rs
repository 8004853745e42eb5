//! `lab=explorer`: the pairs (uₙ, uₙ₊₁), the lines that cover them, their boxes and a collision test.

mod boxes;
mod collisions;
mod lines;
mod period;
mod plane;
mod points;
mod report;
mod scatter;
mod window;

use super::{Exercise, Lab};
use crate::error::Result;
use crate::json::Json;
use crate::labs::source;
use crate::link::{Kind, Param, Params};
use crate::view::View;
use report::Report;

const PARAMS: &[Param] = &[
    Param::new("n", "explorer.n", Kind::Integer("1", "10^7"), "4096").folded(),
    Param::new("set", "explorer.set", Kind::Choice("cycle all"), "cycle").in_panel(),
    Param::new("q1", "explorer.q1", Kind::Integer("0", "10"), "").in_panel(),
    Param::new("q2", "explorer.q2", Kind::Integer("0", "10"), "").in_panel(),
    Param::new("test_n", "explorer.test_n", Kind::Integer("2", "2^22"), "").doubling().folded(),
    Param::new("test_d", "explorer.test_d", Kind::Integer("2", "2^26"), "").doubling().folded(),
    Param::new("lines", "explorer.lines", Kind::Flag, "1").in_panel().view_only(),
    Param::new("boxes", "explorer.boxes", Kind::Flag, "1").in_panel().view_only(),
    Param::new("family", "explorer.family", Kind::Integer("1", "4"), "1").in_panel().view_only(),
    Param::new("basis", "explorer.basis", Kind::Choice("none natural reduced"), "none").in_panel().view_only(),
    Param::new("upto", "explorer.upto", Kind::Integer("1", "10^7"), "").folded().view_only(),
    Param::new("zoom", "explorer.zoom", Kind::Real(0.0, 64.0), "0").folded().view_only(),
    Param::new("u", "explorer.u", Kind::Real(0.0, 1.0), "0").folded().view_only(),
    Param::new("v", "explorer.v", Kind::Real(0.0, 1.0), "0").folded().view_only(),
];

pub static LAB: Lab = Lab {
    id: "explorer",
    params: &[source::PARAMS, PARAMS],
    presets: &[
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
    ],
    report: |params, job| Box::pin(report::compute(params, job)),
    view,
    exercises: &[
        Exercise {
            id: "merit",
            start: "m=251&a=2",
            solved: |params, json| {
                has_period(params, json, 251, 250) && json.get("lines").get("merit").read::<f64>() > 0.8
            },
            solution: "a=33",
        },
        Exercise {
            id: "full",
            start: "m=256&a=3&c=2",
            solved: |params, json| has_period(params, json, 256, 256),
            solution: "a=5&c=1",
        },
        Exercise {
            id: "bad",
            start: "m=1009&a=17",
            solved: |params, json| {
                has_period(params, json, 1009, 1008) && json.get("lines").get("count").read::<u128>() <= 12
            },
            solution: "a=11",
        },
    ],
    ..Lab::PLAIN
};

fn has_period(params: &Params, report: &Json, m: u128, period: u128) -> bool {
    params.text("gen") == "lcg" && params.u128("m") == m && report.get("period").read::<u128>() == period
}

fn view(params: &Params, json: &Json) -> Result<View> {
    let (report, source): (Report, _) = (json.read(), source::open(params)?);
    let mut view = View::default();
    scatter::panel(&mut view, params, &source, &report);
    lines::panel(&mut view, params, &source, &report);
    boxes::panel(&mut view, &report);
    collisions::panel(&mut view, &report);
    period::panel(&mut view, params, &source, &report);
    view.about(source);
    Ok(view)
}
