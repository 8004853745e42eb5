//! `lab=qmc`: low-discrepancy point sets, their boxes, their randomisations, and integration.

mod boxes;
mod compare;
mod construction;
mod integration;
mod picture;
mod projections;
mod setup;
#[cfg(test)]
mod tests;

use super::{Exercise, Lab};
use crate::error::Result;
use crate::job::Job;
use crate::json::{Field, Json};
use crate::link::{Choice, Kind, Param, Params};
use crate::qmc::search;
use crate::view::View;
use setup::Setup;

const BASE: Param = Param::new("base", "qmc.base", Kind::Menu(bases), "2");
const N: Param = Param::new("n", "qmc.n", Kind::Integer("1", "2^20"), "").doubling();
const MATRICES: Param = Param::new("matrices", "qmc.matrices", Kind::Line(100_000), "").folded();

// A key declared once for each family is forgotten when the family changes.
static PARAMS: &[Param] = &[
    Param::new("view", "qmc.view", Kind::Choice("compare construction boxes projections integration"), "compare")
        .tabs(),
    Param::new("integrand", "qmc.integrand", Kind::Choice("smooth periodic discontinuous high asian"), "smooth")
        .when("view=integration"),
    Param::new("points", "qmc.points", Kind::Choice("sobol net faure niederreiter halton lattice korobov"), "sobol"),
    BASE.when("points=net,niederreiter"),
    Param { default: "", ..BASE }.when("points=faure"),
    Param::new("dim", "qmc.dim", Kind::Integer("1", "64"), ""),
    Param { default: "1021", doubles: false, ..N }.when("points=korobov"),
    Param { default: "1024", ..N }.when("points=lattice"),
    N,
    Param::new("a", "qmc.a", Kind::Residue("n"), "").when("points=korobov"),
    Param::new("vector", "qmc.vector", Kind::Integers(64), "").when("points=lattice"),
    Param::new("randomize", "qmc.randomize", Kind::Choice("none shift baker digital linear nested"), ""),
    Param::new("m", "qmc.m", Kind::Integer("2", "1000"), "32").when("view=integration"),
    Param::new("strike", "qmc.strike", Kind::Real(0.0, 300.0), "100").when("integrand=asian").folded(),
    Param::new("volatility", "qmc.volatility", Kind::Real(0.0, 2.0), "0.2").when("integrand=asian").folded(),
    Param::new("x", "qmc.x", Kind::Integer("1", "64"), "1").when("view!=integration").in_panel(),
    Param::new("y", "qmc.y", Kind::Integer("1", "64"), "2").when("view!=integration").in_panel(),
    Param::new("q1", "qmc.q1", Kind::Integer("0", "20"), "").when("view=boxes").in_panel(),
    Param::new("q2", "qmc.q2", Kind::Integer("0", "20"), "").when("view=boxes").in_panel(),
    Param::new("seed", "qmc.seed", Kind::Integer("1", "10^9"), "1").folded(),
    Param::new("shift", "qmc.shift", Kind::Reals(64), "")
        .when("view!=integration randomize=shift,baker,digital")
        .folded(),
    Param::new("progress", "qmc.progress", Kind::Real(0.0, 1.0), "1").when("view!=integration").folded(),
    MATRICES.when("points=sobol"),
    MATRICES.when("points=net"),
    MATRICES.when("points=faure"),
    MATRICES.when("points=niederreiter"),
    Param::new("time", "qmc.time", Kind::Flag, "0").when("view=compare").folded(),
];

/// The primes up to the one that Faure's sequence needs in 64 dimensions.
fn bases() -> Vec<Choice> {
    let ids = "2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67".split(' ');
    ids.map(|id| Choice { id, label: id.into(), group: String::new() }).collect()
}

pub static LAB: Lab = Lab {
    id: "qmc",
    params: &[PARAMS],
    presets: &[
        ("qmc.preset.net", "view=construction&points=net"),
        ("qmc.preset.faure", "view=boxes&points=faure&dim=3&n=81"),
        ("Korobov", "view=construction&points=korobov&n=101&a=12"),
        ("qmc.integrand.asian", "view=integration&integrand=asian"),
    ],
    report: |params, job| Box::pin(report(params, job)),
    view,
    exercises: &[
        Exercise {
            id: "ones",
            start: "view=construction&points=net&n=16",
            solved: |params, report| {
                let ones = construction::second_matrix_ones(params).unwrap_or(0);
                params.u32("n") == 16 && report.get("t_value").read::<Option<u32>>() == Some(0) && ones >= 12
            },
            solution: "matrices=,1111/1011/1101/1110",
        },
        Exercise {
            id: "pair",
            start: "view=projections&dim=32&n=1024",
            solved: |params, report| {
                let plain = params.text("points") == "sobol" && !params.has("matrices") && params.u32("n") == 1024;
                plain && projections::chosen_t(params, report).is_some_and(|t| t >= 6)
            },
            solution: "x=19&y=32",
        },
        Exercise {
            id: "one_each",
            start: "view=boxes&points=korobov&n=64&a=3",
            solved: |params, report| {
                let shape = report.get("boxes").read::<boxes::Shape>();
                params.text("points") == "korobov" && (shape.q1, shape.q2, shape.least, shape.most) == (3, 3, 1, 1)
            },
            solution: "a=9",
        },
        Exercise {
            id: "slope",
            start: "view=integration",
            solved: |params, report| {
                let ample = report.get("dim").read::<u32>() >= 2 && report.get("n").read::<u32>() >= 1000;
                params.text("integrand") == "smooth" && ample && report.get("slope").read::<f64>() < -3.5
            },
            solution: "points=lattice",
        },
    ],
    ..Lab::PLAIN
};

record! {
    /// What every view's report starts with.
    struct Header {
        n: usize,
        dim: usize,
        /// Of a lattice rule, with its weighted P₂.
        vector: Option<Vec<u32>>,
        p2: Option<f64>,
        /// If the vector was searched for: how many candidates were tried, and how many there are.
        search: Option<(usize, usize)>,
    }
}

/// A report in the making. Each part is shown as soon as it is known.
struct Draft {
    json: Json,
    job: Job,
}

impl Draft {
    fn add(&mut self, part: Json) {
        self.json.merge(&part);
        self.job.show(self.json.clone());
    }
}

async fn report(params: Params, job: Job) -> Result<Json> {
    let mut setup = Setup::new(&params)?;
    let mut header = Header { n: setup.n, dim: setup.dim, ..Header::default() };
    if setup.family.is_lattice() {
        if setup.vector.is_empty() {
            let found = search::search(setup.family, setup.n, setup.dim, &job.span(0.0, 0.2)).await;
            (setup.vector, header.search) = (found.vector, Some((found.tried, found.candidates)));
        }
        if setup.is_large() {
            job.heavy().await;
        }
        (header.p2, header.vector) = (Some(search::criterion(&setup.vector, setup.n)), Some(setup.vector.clone()));
    }
    let searched = header.search.is_some();
    let mut draft = Draft { json: Json::Null, job: job.span(if searched { 0.2 } else { 0.0 }, 1.0) };
    draft.add(header.to_json());
    if setup.is_large() {
        job.heavy().await;
    }
    match params.text("view") {
        "compare" => compare::report(&params, &setup, &mut draft).await?,
        "projections" => projections::report(&params, &setup, &mut draft).await?,
        "integration" => integration::report(&params, &setup, !searched, &mut draft).await?,
        _ => boxes::report(&params, &setup, &mut draft).await?,
    }
    Ok(draft.json)
}

fn view(params: &Params, json: &Json) -> Result<View> {
    let (mut setup, header) = (Setup::new(params)?, json.read::<Header>());
    setup.vector = header.vector.clone().unwrap_or_default();
    let mut view =
        View { formula: setup.formula(), notes: setup.notes(params), chosen: setup.chosen(), ..View::default() };
    match params.text("view") {
        "compare" => compare::panels(&mut view, params, &setup, json)?,
        "construction" => construction::panels(&mut view, params, &setup, json)?,
        "boxes" => boxes::panels(&mut view, params, &setup, json)?,
        "projections" => projections::panels(&mut view, params, &setup, json)?,
        _ => integration::panels(&mut view, params, &setup, json),
    }
    Ok(view)
}
