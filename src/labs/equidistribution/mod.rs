//! `lab=equidistribution`: the boxes, ranks and polynomial of an F₂-linear generator.

mod boxes;
mod compute;
mod dimensions;
mod escape;
mod matrix;
mod nonlinear;
mod params;
mod polynomial;
mod report;

use crate::error::Result;
use crate::labs::context::Context;
use crate::labs::lab::{Exercise, Lab};
use crate::labs::source::{Gen, Need};
use crate::labs::task::Task;
use crate::view::View;
use params::{Params, Tab};
use report::Report;

pub struct Equidistribution;

impl Lab for Equidistribution {
    type Params = Params;
    type Report = Report;

    const ID: &str = "equidistribution";
    const OPENING: &str = "gen=tausworthe";
    const NEED: Option<Need> = Some(Need::LinearModuloTwo);
    const PRESETS: &[(&str, &str)] = &[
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
    ];
    const EXERCISES: &[Exercise<Self>] = &[
        Exercise {
            id: "square",
            start: "gen=tausworthe&step=1&q1=5&q2=5",
            solved: |_, report| {
                is_full(report, 10)
                    && report.cut.as_ref().is_some_and(|cut| {
                        cut.t == 2 && cut.q == [5, 5] && cut.rank == Some(10) && cut.indices == [0, 1]
                    })
            },
            solution: "step=5",
        },
        Exercise {
            id: "primitive",
            start: "gen=tausworthe&k=8&q=3&step=1",
            solved: |_, report| is_full(report, 8),
            solution: "q=2,3,4",
        },
        Exercise {
            id: "xorshift",
            start: "gen=xorshift&w=16&shifts=1,2,3&view=dimensions",
            solved: |params, report| {
                params.generator.id == Gen::Xorshift
                    && is_full(report, 16)
                    && report.delta1.is_some_and(|delta1| delta1 <= 2)
            },
            solution: "shifts=7,9,13",
        },
        Exercise {
            id: "lags",
            start: "gen=GFSR250&indices=0,1,2&q1=1&q2=1",
            solved: |params, report| {
                params.generator.id == Gen::Named("GFSR250")
                    && report.cut.as_ref().is_some_and(|cut| cut.t == 3 && cut.resolution == Some(0))
            },
            solution: "indices=0,147,250",
        },
    ];

    async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
        compute::report(params, task).await
    }

    fn view(params: &Params, report: &Report, context: &Context) -> Result<View> {
        let (source, _) = compute::linear(params, context)?;
        let mut view = View::default();
        match params.view {
            Tab::Escape => escape::panel(&mut view, params, report),
            Tab::Nonlinear => nonlinear::panels(&mut view, &source, report),
            Tab::Dimensions => dimensions::panels(&mut view, report),
            Tab::Boxes => {
                boxes::panel(&mut view, report);
                matrix::panels(&mut view, report);
                polynomial::panel(&mut view, report, false);
            }
        }
        view.about(source);
        Ok(view)
    }
}

/// Whether the generator has k bits of state and the period 2^k − 1.
fn is_full(report: &Report, k: usize) -> bool {
    report.k == k && report.primitive == Some(true)
}

#[cfg(test)]
mod tests;
