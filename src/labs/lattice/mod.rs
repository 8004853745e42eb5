//! `lab=lattice`: linear recurrences modulo m, by their planes, multipliers, periods, bits and arithmetic.

mod bits;
mod camera;
mod cube;
mod map;
mod period;
mod product;
mod spectral;
mod subject;
#[cfg(test)]
mod tests;
mod triples;

use super::{Exercise, Lab};
use crate::error::Result;
use crate::job::Job;
use crate::json::{Field, Json};
use crate::labs::source;
use crate::link::{Kind, Param, Params};
use crate::view::View;
use subject::Subject;

const fn of_cube(key: &'static str, label: &'static str, kind: Kind, default: &'static str) -> Param {
    Param::new(key, label, kind, default).when("view=planes").folded().view_only()
}

const PARAMS: &[Param] = &[
    Param::new("view", "lattice.view", Kind::Choice("planes map period bits product"), "planes").tabs(),
    Param::new("t", "lattice.t", Kind::Integer("2", "24"), "8").when("view=planes,map").in_panel(),
    Param::new("set", "lattice.set", Kind::Choice("all cycle"), "all").when("view=planes,map").in_panel(),
    Param::new("indices", "lattice.indices", Kind::Integers(24), "").when("view=planes").in_panel(),
    of_cube("n", "lattice.n", Kind::Integer("1", "10^6"), "100000"),
    of_cube("yaw", "lattice.yaw", Kind::Real(-540.0, 540.0), "30"),
    of_cube("pitch", "lattice.pitch", Kind::Real(-90.0, 90.0), "20"),
    of_cube("zoom", "lattice.zoom", Kind::Real(1.0, camera::MAX_ZOOM), "1"),
    Param::new("among", "lattice.among", Kind::Choice("all full"), "all").when("view=map").in_panel(),
    Param::new("tries", "lattice.tries", Kind::Integer("1", "2^32"), "").when("view=map").doubling().folded(),
    Param::new("bits", "lattice.bits", Kind::Integer("1", "64"), "16").when("view=bits").folded().view_only(),
    Param::new("method", "lattice.method", Kind::Choice("factoring float shifts equal"), "factoring")
        .when("view=product")
        .in_panel(),
    Param::new("upto", "lattice.upto", Kind::Integer("1", "999"), "").when("view=product").folded().view_only(),
];

pub static LAB: Lab = Lab {
    id: "lattice",
    params: &[source::PARAMS, PARAMS],
    opening: "m=2^31&a=65539",
    presets: &[
        ("RANDU", "m=2^31&a=65539"),
        ("explorer.minimal", "m=2^31-1&a=16807"),
        ("lattice.fibonacci", "gen=lfib"),
        ("MRG32k3a", "gen=MRG32k3a"),
        ("m = 65521", "m=65521&a=17364&view=map"),
        ("10205 mod 2¹⁵", "m=2^15&a=10205&seed=12345&view=bits"),
        ("MRG(101, (29, 14, −15))", "gen=mrg&m=101&a=29,14,-15"),
        ("lattice.combined", "gen=combined&view=period"),
        ("MMIX (2⁶⁴)", "m=2^64&a=6364136223846793005&c=1442695040888963407"),
        ("lattice.doubles", "m=2^30&a=1103515245&c=12345&seed=0&view=product&method=float"),
    ],
    report: |params, job| Box::pin(report(params, job)),
    view,
    exercises: &[
        Exercise {
            id: "merit",
            start: "m=1021&a=10&view=map",
            solved: |params, json| {
                is_primitive_modulo(params, 1021)
                    && json.get("spectral").items().len() >= 7
                    && json.get("merit").read::<f64>() > 0.65
            },
            solution: "a=65",
        },
        Exercise {
            id: "planes",
            start: "m=65521&a=17364",
            solved: |params, json| {
                let planes = json.get("cube").get("planes").read::<u64>();
                is_primitive_modulo(params, 65521) && !params.has("indices") && (1..=20).contains(&planes)
            },
            solution: "a=17",
        },
        Exercise {
            id: "indices",
            start: "gen=mrg&m=2^31-1&a=0,0,1,0,0,0,0,0,0,1&indices=0,1,2",
            solved: |params, json| {
                let few = |row: &Json| row.get("planes").read::<u64>() == 2;
                params.integers("a").len() == 10
                    && params.u128("m") > 1000
                    && json.get("spectral").items().iter().any(few)
                    && params.integers("indices").len() == 3
            },
            solution: "indices=0,7,10",
        },
        Exercise {
            id: "primitive",
            start: "gen=mrg&m=31&a=1,1&view=period",
            solved: |params, json| {
                params.u128("m") == 31 && params.integers("a").len() == 2 && json.get("period").read::<u64>() == 960
            },
            solution: "a=1,19",
        },
    ],
    ..Lab::PLAIN
};

fn is_primitive_modulo(params: &Params, m: u128) -> bool {
    let lcg = source::open(params).ok().and_then(|source| Subject::of(&source)?.lcg);
    lcg.is_some_and(|lcg| lcg.m == m && crate::lattice::period::orbit(&lcg).period == m - 1)
}

async fn report(params: Params, job: Job) -> Result<Json> {
    let source = source::open(&params)?;
    let subject = Subject::of(&source);
    if params.text("view") == "planes" {
        return Ok(spectral::report(&params, Some(&source), subject.as_ref(), &job).await?.to_json());
    }
    let subject = subject.ok_or_else(|| subject::unsuited("lattice.needs.linear"))?;
    Ok(match params.text("view") {
        "map" => map::report(&params, &subject, &job).await?,
        "period" => period::report(&subject, &job).await.to_json(),
        "bits" => bits::report(&subject, &job).await?.to_json(),
        _ => product::report(&params, &subject)?.to_json(),
    })
}

fn view(params: &Params, json: &Json) -> Result<View> {
    let source = source::open(params)?;
    let (subject, mut view) = (Subject::of(&source), View::default());
    match (params.text("view"), &subject) {
        ("map", Some(subject)) => map::panels(&mut view, params, subject, json),
        ("period", Some(subject)) => period::panels(&mut view, params, subject, &json.read()),
        ("bits", Some(subject)) => bits::panels(&mut view, params, subject, &json.read()),
        ("product", Some(_)) => product::panels(&mut view, params, &json.read()),
        _ => {
            let report = json.read();
            cube::panel(&mut view, params, &source, &report);
            spectral::panels(&mut view, params, subject.as_ref(), &report);
        }
    }
    view.about(source);
    Ok(view)
}
