//! Makes the report, from the picture, which is instant, to the proof of primitivity, which may take seconds.

use super::params::{Params, Tab};
use super::report::{Cut, Proof, Report};
use super::{dimensions, escape, nonlinear, polynomial};
use crate::equidistribution::{Minima, Space};
use crate::error::{Error, Result};
use crate::generators::Structure;
use crate::generators::f2::{Linear, MIXED};
use crate::labs::context::Context;
use crate::labs::source::{self, Gen, Settings, Source};
use crate::labs::task::Task;
use std::rc::Rc;

/// The generator and its linear form; for the catalogue's XOR with a nonlinear generator, its linear component.
pub fn linear(params: &Params, context: &Context) -> Result<(Source, Rc<dyn Linear>)> {
    let mut source = source::open(&params.generator, context)?;
    if params.generator.id == Gen::Named(MIXED) {
        source = source::named(&params.generator.keys().with(Settings::id, "LFSR113").to_string())?;
        source.notes.push(Error::new(Settings::id, t!("equi.component")));
    }
    match source.structure.clone() {
        Structure::F2(linear) => Ok((source, linear)),
        _ => Err(Error::new(Settings::id, t!("equi.not_linear", name = source.name))),
    }
}

pub async fn report(params: &Params, task: &Task<Report>) -> Result<Report> {
    let (source, linear) = linear(params, &task.context)?;
    let (w, bits, view) = (linear.output_bits() as usize, linear.state_bits(), params.view);
    let space = Space::of(linear, &task.span(0.0, 0.0)).await;
    let polynomial = polynomial::hexadecimal(&space.polynomial);
    let mut report =
        Report { k: space.k, w, cycle_only: space.k < bits, polynomial, n1: space.n1(), ..Report::default() };
    if view == Tab::Escape {
        escape::run(params, source.name.as_plain().unwrap_or_default(), space.linear, &mut report, task).await?;
        return Ok(report);
    }
    if view != Tab::Dimensions {
        let mut cut = Cut::plan(params, &report)?;
        cut.fill(&space, &task.span(0.0, 0.1)).await;
        report.equidistributed = cut.verdict(report.k);
        report.cut = Some(cut);
    }
    if view == Tab::Nonlinear {
        report.mixture = Some(nonlinear::run(params, &space, &report, task).await);
        return Ok(report);
    }
    let spans = dimensions::spans(params, &report)?;
    report.offer(task);

    let minima = Minima::of(&space, &task.span(0.1, 0.2)).await;
    report.dimension_by_resolution = minima.dimensions();
    report.delta1 = Some(minima.delta1(report.k));
    if let Some(mut cut) = report.cut.take() {
        cut.complete(&minima, &report);
        report.equidistributed = cut.verdict(report.k);
        report.cut = Some(cut);
    } else {
        report.offer(task);
        report.gaps = dimensions::gaps(&spans, &space, &report, &task.span(0.2, 0.3)).await;
        report.gap_sum = Some(report.gaps.iter().map(|family| family.sum).sum());
    }
    report.offer(task);

    let proof = Proof::of(&space.polynomial, &task.context.memory, &task.span(0.3, 1.0)).await;
    report.primitive = proof.primitive();
    report.proof = Some(proof);
    Ok(report)
}
