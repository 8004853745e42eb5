//! Makes the report, from what is instant to what takes a worker.

use super::params::{Params, Set};
use super::report::Report;
use super::{bits, boxes, collisions, lines, multipliers, sequence};
use crate::error::Result;
use crate::generators::Structure;
use crate::labs::lattice::overview::Overview;
use crate::labs::source;
use crate::labs::task::Task;
use crate::lattice::period::orbit;
use crate::lattice::recurrence::recurrence_period;

pub async fn report(params: &Params, task: &Task<Report>) -> Result<Report> {
    let source = source::open(&params.generator, &task.context)?;
    let drawn = (params.n as u128).min(source.length.map_or(u128::MAX, |length| length.saturating_sub(1).into()));
    let mut report =
        Report { set: Set::Cycle, points: drawn, lines: lines::of(&source.structure), ..Report::default() };
    report.sequence = sequence::terms(&source, 0, params.rows);
    let search = multipliers::Search::of(&source.structure);
    report.multipliers = search.as_ref().and_then(|search| search.recall(&task.context.memory));
    let mut distinct = None;
    match &source.structure {
        Structure::Lcg(lcg) => {
            let orbit = orbit(lcg);
            (report.period, report.tail) = (Some(orbit.period.into()), Some(orbit.tail));
            distinct = Some(orbit.period + u128::from(orbit.tail));
        }
        Structure::Mrg(recurrence) => {
            task.show(&report);
            report.period = recurrence_period(recurrence, &task.span(0.0, 0.1)).await.period;
            // The step is one to one, so that there is no tail, when aₖ is invertible in every component.
            let invertible =
                recurrence.a.last().is_some_and(|last| num_integer::Integer::gcd(last, &recurrence.m) == 1u8.into());
            report.tail = invertible.then_some(0);
            distinct = report.period.as_ref().filter(|_| invertible).and_then(|period| period.try_into().ok());
        }
        _ => {}
    }
    if let (Structure::Lcg(lcg), Set::All) = (&source.structure, params.set) {
        (report.set, report.points, report.whole) = (Set::All, lcg.m, true);
    } else if let Some(distinct) = distinct.filter(|&distinct| distinct <= drawn) {
        (report.points, report.whole) = (distinct, true);
    }
    let (grid, test) = (boxes::plan(params, &report)?, collisions::plan(params, &source, &report)?);
    report.collisions = Some(test);
    task.show(&report);
    let instant = task.span(0.1, 0.1);
    report.bits = bits::weakest(&source.structure, &instant).await;
    report.dimensions = Some(Overview::of(&params.generator, &source, &instant).await?);
    task.show(&report);
    report.boxes = Some(boxes::count(grid, &source, &report, &task.span(0.1, 0.3)).await);
    collisions::run(&mut report, params, &source, &task.span(0.3, 0.7)).await;
    if let Some(search) = search.filter(|_| report.multipliers.is_none()) {
        task.show(&report);
        report.multipliers = Some(search.run(&task.context.memory, &task.span(0.7, 1.0)).await);
    }
    Ok(report)
}
