//! `lab=qmc`: low-discrepancy point sets, their boxes, their randomisations, and integration.

mod boxes;
mod compare;
mod construction;
mod header;
mod integration;
mod params;
mod picture;
mod projections;
mod setup;
#[cfg(test)]
mod tests;

use crate::error::Result;
use crate::json;
use crate::labs::context::Context;
use crate::labs::lab::{Exercise, Lab};
use crate::labs::source::wordless;
use crate::labs::task::Task;
use crate::text::Language;
use crate::view::View;
use header::Header;
use params::{Function, Params, Points, Tab};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use setup::Setup;

#[derive(Clone, Serialize, Deserialize)]
pub struct Report {
    header: Header,
    part: Part,
}

/// What each view finds. That of the construction has the t-values of the boxes.
#[derive(Clone, Serialize, Deserialize)]
enum Part {
    Compare(compare::Report),
    Boxes(boxes::Report),
    Projections(projections::Report),
    Integration(integration::Report),
}

pub struct Qmc;

impl Lab for Qmc {
    type Params = Params;
    type Report = Report;

    const ID: &str = "qmc";
    const PRESETS: &[(&str, &str)] = &[
        ("qmc.preset.net", "view=construction&points=net"),
        ("qmc.preset.faure", "view=boxes&points=faure&dim=3&n=81"),
        ("Korobov", "view=construction&points=korobov&n=101&a=12"),
        ("qmc.integrand.asian", "view=integration&integrand=asian"),
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "ones",
            start: "view=construction&points=net&n=16",
            solved: |params, report| {
                let ones = construction::second_matrix_ones(params).unwrap_or(0);
                let best = matches!(&report.part, Part::Boxes(boxes) if boxes.t_value == Some(0));
                params.n == Some(16) && best && ones >= 12
            },
            solution: "matrices=,1111/1011/1101/1110",
        },
        Exercise {
            id: "pair",
            start: "view=projections&dim=32&n=1024",
            solved: |params, report| {
                let Part::Projections(pairs) = &report.part else { return false };
                let plain = params.points == Points::Sobol && params.matrices.is_empty() && params.n == Some(1024);
                plain && projections::chosen_t(params, pairs).is_some_and(|t| t >= 6)
            },
            solution: "x=19&y=32",
        },
        Exercise {
            id: "one_each",
            start: "view=boxes&points=korobov&n=64&a=3",
            solved: |params, report| {
                let Part::Boxes(boxes::Report { boxes: Some(shape), .. }) = &report.part else { return false };
                params.points == Points::Korobov && (shape.q1, shape.q2, shape.least, shape.most) == (3, 3, 1, 1)
            },
            solution: "a=9",
        },
        Exercise {
            id: "slope",
            start: "view=integration",
            solved: |params, Report { header, part }| {
                let Part::Integration(integration::Report { slope: Some(slope), .. }) = part else { return false };
                params.integrand == Function::Smooth && header.dim >= 2 && header.n >= 1000 && *slope < -3.5
            },
            solution: "points=lattice",
        },
    ];

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        let mut setup = Setup::new(params)?;
        let header = Header::of(&mut setup, &task.span(0.0, 0.2)).await;
        let (searched, first) = (header.search.is_some(), header.clone());
        let task = task.span(if searched { 0.2 } else { 0.0 }, 1.0);
        let task = task.part(move |part| Report { header: first.clone(), part });
        let part = match params.view {
            Tab::Compare => {
                Part::Compare(compare::report(params, &setup, &begin(&task, &setup, Part::Compare).await).await?)
            }
            Tab::Construction | Tab::Boxes => {
                Part::Boxes(boxes::report(params, &setup, &begin(&task, &setup, Part::Boxes).await).await?)
            }
            Tab::Projections => Part::Projections(
                projections::report(params, &setup, &begin(&task, &setup, Part::Projections).await).await?,
            ),
            Tab::Integration => Part::Integration(
                integration::report(params, &setup, !searched, &begin(&task, &setup, Part::Integration).await).await?,
            ),
        };
        Ok(Report { header, part })
    }

    fn view(params: &Params, Report { header, part }: &Report, _: &Context) -> Result<View> {
        let mut setup = Setup::new(params)?;
        setup.vector = header.vector.clone().unwrap_or_default();
        let mut view = View {
            formula: wordless(setup.formula()),
            notes: setup.notes(params),
            chosen: setup.chosen(),
            ..View::default()
        };
        match part {
            Part::Compare(report) => compare::panels(&mut view, params, &setup, report)?,
            Part::Boxes(report) if params.view == Tab::Boxes => boxes::panels(&mut view, params, &setup, report)?,
            Part::Boxes(report) => construction::panels(&mut view, params, &setup, header, report)?,
            Part::Projections(report) => projections::panels(&mut view, params, &setup, report)?,
            Part::Integration(report) => integration::panels(&mut view, params, &setup, report),
        }
        Ok(view)
    }

    fn publish(Report { header, part }: &Report, _: &Language) -> Value {
        let part = match part {
            Part::Compare(report) => json::of(report),
            Part::Boxes(report) => json::of(report),
            Part::Projections(report) => json::of(report),
            Part::Integration(report) => json::of(report),
        };
        json::joined([json::of(header), part])
    }
}

/// Shows the points, which need no result, then leaves a large set to a worker.
async fn begin<P: Clone + Default + 'static>(task: &Task<Part>, setup: &Setup, part: fn(P) -> Part) -> Task<P> {
    let task = task.begin(part);
    if setup.is_large() {
        task.heavy().await;
    }
    task
}
