//! `lab=basics`: what a generator is, where its randomness can come from, and what each use asks of it.

mod diagram;
mod machine;
mod needs;
mod physical;
mod wheel;

use super::{Exercise, Lab};
use crate::error::Result;
use crate::json::{Field, Json};
use crate::link::{Kind, Param, Params};
use crate::view::{Block, Cell, Table, View};
use machine::Machine;

const MACHINE: &str = "view=states,wheel";

static PARAMS: &[Param] = &[
    Param::new("view", "basics.view", Kind::Choice("states wheel physical needs"), "states").tabs(),
    Param::new("m", "basics.m", Kind::Integer("2", "64"), "28").when(MACHINE),
    Param::new("f", "basics.f", Kind::Choice("linear square"), "linear").when(MACHINE),
    Param::new("a", "gen.a", Kind::Residue("m"), "10").when(MACHINE),
    Param::new("c", "gen.c", Kind::Residue("m"), "1").when(MACHINE),
    Param::new("g", "basics.g", Kind::Choice("fraction high low"), "fraction").when(MACHINE),
    Param::new("seed", "basics.seed", Kind::Residue("m"), "0").when(MACHINE),
    Param::new("n", "basics.n", Kind::Integer("0", "200"), "0").when("view=states").in_panel().view_only(),
    Param::new("t", "basics.t", Kind::Integer("1", "8"), "2").when("view=wheel").in_panel(),
    Param::new("spin", "basics.spin", Kind::Real(0.0, 4.0), "0").when("view=wheel").in_panel().view_only(),
    Param::new("p", "basics.p", Kind::Real(0.0, 1.0), "0.8").when("view=physical"),
    Param::new("bits", "basics.bits", Kind::Integer("1", "32"), "8").when("view=physical"),
    Param::new("repeat", "basics.repeat", Kind::Real(0.0, 1.0), "0").when("view=physical"),
    Param::new("secret", "basics.secret", Kind::Integer("1", "999"), "1").when("view=needs"),
    Param::new("guess_a", "basics.guess_a", Kind::Integer("0", "100"), "2").when("view=needs"),
    Param::new("guess_c", "basics.guess_c", Kind::Integer("0", "100"), "0").when("view=needs"),
];

pub static LAB: Lab = Lab {
    id: "basics",
    params: &[PARAMS],
    presets: &[
        ("basics.preset.full", "m=16&a=5&c=3"),
        ("basics.preset.cycles", "m=31&a=2&c=0&seed=1"),
        ("basics.preset.square", "m=47&f=square&a=1&c=1"),
    ],
    report: |params, _| Box::pin(async move { report(&params) }),
    view,
    exercises: &[
        Exercise {
            id: "full",
            start: "m=27&a=2&c=1",
            solved: |params, report| {
                params.u32("m") == 27 && number(report, "period") == 27.0 && params.big("a") % 27 != 1.into()
            },
            solution: "a=4",
        },
        Exercise {
            id: "tail",
            start: "m=40&a=3&c=1",
            solved: |_, report| number(report, "tail") >= 3.0 && number(report, "period") >= 4.0,
            solution: "a=2&seed=0",
        },
        Exercise {
            id: "bias",
            start: "view=physical&p=0.9&bits=2",
            solved: |params, report| {
                let source = (params.real("p"), params.real("repeat")) == (0.9, 0.0);
                source
                    && number(report, "bias").abs() < 0.01
                    && physical::bias(0.9, 0.0, params.u32("bits") - 1).abs() >= 0.01
            },
            solution: "bits=18",
        },
        Exercise {
            id: "predict",
            start: "view=needs",
            solved: |_, report| number(report, "predicted") == needs::UNSEEN as f64,
            solution: "guess_a=75&guess_c=60",
        },
    ],
    ..Lab::PLAIN
};

/// NaN, which solves no exercise, when this view's report lacks the field.
fn number(report: &Json, name: &str) -> f64 {
    report.get(name).read()
}

fn report(params: &Params) -> Result<Json> {
    Ok(match params.text("view") {
        "physical" => physical::report(params)?.to_json(),
        "needs" => needs::report(params).to_json(),
        _ => Machine::new(params).report(params.usize("t")).to_json(),
    })
}

fn view(params: &Params, json: &Json) -> Result<View> {
    let mut view = View::default();
    match params.text("view") {
        "physical" => physical::panels(&mut view, params, &json.read()),
        "needs" => needs::panels(&mut view, &json.read()),
        tab => {
            let machine = Machine::new(params);
            view.formula = machine.formula();
            let panels = if tab == "wheel" { wheel::panels } else { diagram::panels };
            panels(&mut view, params, &machine, &json.read());
        }
    }
    Ok(view)
}

/// The table whose title, head and numbered rows are the messages under `key`.
fn prose_table(key: &str, rows: usize) -> Block {
    let mut table = Table::new(t!(&format!("{key}.title")), &format!("{key}.head"));
    for row in 1..=rows {
        table.rows.push(t!(&format!("{key}.{row}")).split(" | ").map(|text| Cell::text(text.into())).collect());
    }
    Block::Table(table)
}
