//! The explorer's report, from what is instant to what takes a worker.

use super::boxes::{self, Boxes};
use super::collisions::{self, Collisions};
use super::lines::{self, Lines};
use crate::error::Result;
use crate::generators::{Period, Structure};
use crate::job::Job;
use crate::json::{Field, Json};
use crate::labs::source::{self, Source};
use crate::lattice::period::orbit;
use crate::lattice::recurrence::recurrence_period;
use crate::link::Params;
use num_bigint::BigUint;

record! {
    pub struct Report {
        /// Null where number theory does not give it.
        pub period: Option<BigUint>,
        pub tail: Option<u32>,
        /// `cycle`, or `all` for Ψ₂.
        pub set: String,
        /// How many points that set has; for a cycle, at most n.
        pub points: u128,
        /// Whether those are all the pairs that the sequence ever gives.
        pub whole: bool,
        pub lines: Option<Lines>,
        pub boxes: Option<Boxes>,
        pub collisions: Option<Collisions>,
    }
}

impl Report {
    /// How many numbers come before the sequence repeats: exactly, or at most.
    pub fn supply(&self, source: &Source) -> f64 {
        match (&self.period, &source.structure, &source.period) {
            (Some(period), ..) => {
                u128::try_from(period).map_or(f64::INFINITY, |period| period as f64)
                    + f64::from(self.tail.unwrap_or(0).saturating_sub(1))
            }
            (_, _, Period::Published(log2)) => libm::exp2(*log2),
            (_, Structure::F2(linear), _) => libm::exp2(linear.state_bits() as f64) - 1.0,
            _ => f64::INFINITY,
        }
    }
}

pub async fn compute(params: Params, job: Job) -> Result<Json> {
    let source = source::open(&params)?;
    let drawn = params.u128("n").min(source.length.map_or(u128::MAX, |length| length.saturating_sub(1).into()));
    let mut report =
        Report { set: "cycle".into(), points: drawn, lines: lines::of(&source.structure), ..Report::default() };
    let mut distinct = None;
    match &source.structure {
        Structure::Lcg(lcg) => {
            let orbit = orbit(lcg);
            (report.period, report.tail) = (Some(orbit.period.into()), Some(orbit.tail));
            distinct = Some(orbit.period + u128::from(orbit.tail));
        }
        Structure::Mrg(recurrence) => {
            job.show(report.to_json());
            report.period = recurrence_period(recurrence, &job.span(0.0, 0.1)).await.period;
            // The step is one to one, so that there is no tail, when aₖ is invertible in every component.
            let invertible =
                recurrence.a.last().is_some_and(|last| num_integer::Integer::gcd(last, &recurrence.m) == 1u8.into());
            report.tail = invertible.then_some(0);
            distinct = report.period.as_ref().filter(|_| invertible).and_then(|period| period.try_into().ok());
        }
        _ => {}
    }
    if let (Structure::Lcg(lcg), "all") = (&source.structure, params.text("set")) {
        (report.set, report.points, report.whole) = ("all".into(), lcg.m, true);
    } else if let Some(distinct) = distinct.filter(|&distinct| distinct <= drawn) {
        (report.points, report.whole) = (distinct, true);
    }
    let (grid, test) = (boxes::plan(&params, &report)?, collisions::plan(&params, &source, &report)?);
    report.collisions = Some(test);
    job.show(report.to_json());
    report.boxes = Some(boxes::count(grid, &source, &report, &job.span(0.1, 0.3)).await);
    collisions::run(&mut report, &source, &job.span(0.3, 1.0)).await;
    Ok(report.to_json())
}
