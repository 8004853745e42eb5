//! `lab=generators`: the catalogue as a table, and one generator beside it.

mod detail;
mod report;
mod table;

use super::{Exercise, Lab};
use crate::error::Result;
use crate::generators::catalogue;
use crate::json::Json;
use crate::labs::source;
use crate::link::{Kind, Param, Params};
use crate::view::View;
use report::Report;

const PARAMS: &[Param] = &[
    Param::new("n", "generators.n", Kind::Integer("1", "10^6"), "10"),
    Param::new("speed", "generators.speed", Kind::Flag, "0").in_panel(),
    Param::new("search", "generators.search", Kind::Line(100), "").in_panel().view_only(),
    Param::new("sort", "generators.sort", Kind::Choice(table::COLUMNS), "family").in_panel().view_only(),
    Param::new("reverse", "generators.reverse", Kind::Flag, "0").in_panel().view_only(),
    Param::new("picture", "generators.picture", Kind::Choice("pairs strip bits"), "").in_panel().view_only(),
];

pub static LAB: Lab = Lab {
    id: "generators",
    params: &[source::PARAMS, PARAMS],
    opening: "gen=LCG16807",
    presets: &[
        ("RANDU", "gen=RANDU"),
        ("Java", "gen=Java"),
        ("MT19937", "gen=MT19937"),
        ("MRG32k3a", "gen=MRG32k3a"),
        ("PCG64", "gen=PCG64"),
    ],
    report: |params, job| Box::pin(report::compute(params, job)),
    view,
    exercises: &[
        Exercise {
            id: "long",
            start: "gen=MRG32k3a",
            solved: |params, _| {
                let fails = |failures: &str| failures.starts_with(|c: char| c.is_ascii_digit());
                catalogue::find(params.text("gen"))
                    .is_some_and(|entry| entry.log2_period > 500.0 && fails(entry.failures))
            },
            solution: "gen=SWB24",
        },
        Exercise {
            id: "rig",
            start: "gen=LCG16807&seed=1",
            solved: |params, json| {
                let first = json.read::<Report>().outputs.first().copied().unwrap_or_default();
                params.text("gen") == "LCG16807" && params.big("skip").bits() == 0 && (0.5..0.5001).contains(&first)
            },
            solution: "seed=63890",
        },
        Exercise {
            id: "round",
            start: "gen=mrg&m=101&a=29,14,-15&skip=1",
            solved: |params, _| {
                let first = |link: &str| source::named(link).map(|mut source| report::draw(&mut source, 3)).ok();
                let keys = super::generator_keys(params);
                let unchanged =
                    params.text("gen") == "mrg" && params.u128("m") == 101 && params.text("a") == "29,14,-15";
                unchanged
                    && params.big("skip").bits() > 0
                    && first(&keys.to_string()) == first(&keys.with("skip", 0).to_string())
            },
            solution: "skip=101^3-1",
        },
    ],
    ..Lab::PLAIN
};

fn view(params: &Params, json: &Json) -> Result<View> {
    let (report, source): (Report, _) = (json.read(), source::open(params)?);
    let mut view = View::default();
    table::panel(&mut view, params, &report);
    detail::panels(&mut view, params, &source, &report);
    view.about(source);
    Ok(view)
}
