//! The report, from the picture, which is instant, to the proof of primitivity, which may take seconds.

use super::boxes::Cut;
use super::dimensions::{self, Family};
use super::escape::{self, Curve};
use super::nonlinear::{self, Mixture};
use super::polynomial::{self, Proof};
use crate::equidistribution::{Minima, Space};
use crate::error::{Error, Result};
use crate::generators::Structure;
use crate::generators::f2::{Linear, MIXED};
use crate::job::Job;
use crate::json::{Field, Json};
use crate::labs::source::{self, Source};
use crate::link::Params;
use std::rc::Rc;

record! {
    pub struct Report {
        /// There are 2^k points.
        pub k: usize,
        pub w: usize,
        /// Whether they are those of the seed's cycle alone, as for a GFSR.
        pub cycle_only: bool,
        /// P(z) in hexadecimal: bit i is the coefficient of zⁱ.
        pub polynomial: String,
        pub n1: usize,
        pub dimension_by_resolution: Vec<usize>,
        pub delta1: Option<usize>,
        /// Null while it is undecided.
        pub primitive: Option<bool>,
        pub proof: Option<Proof>,
        /// Whether the points are equidistributed in the boxes of `cut`.
        pub equidistributed: Option<bool>,
        pub cut: Option<Cut>,
        pub gaps: Vec<Family>,
        pub gap_sum: Option<usize>,
        pub escape: Vec<Curve>,
        pub mixture: Option<Mixture>,
    }
}

impl Report {
    /// The most bits to which t outputs can be equidistributed.
    pub fn best_resolution(&self, t: usize) -> usize {
        (self.k / t).min(self.w)
    }

    /// The bits to which t successive outputs are.
    pub fn resolution(&self, t: usize) -> usize {
        self.dimension_by_resolution.partition_point(|&dimension| dimension >= t)
    }

    /// Shows what is known so far, unless the rest is too quick for that to be worth it.
    pub fn offer(&self, job: &Job) {
        if self.k > 64 || job.wants_partial() {
            job.show(self.to_json());
        }
    }
}

/// The generator and its linear form; for the catalogue's XOR with a nonlinear generator, its linear component.
pub fn linear(params: &Params) -> Result<(Source, Rc<dyn Linear>)> {
    let mut source = source::open(params)?;
    if params.text("gen") == MIXED {
        source = source::named(&crate::labs::generator_keys(params).with("gen", "LFSR113").to_string())?;
        source.notes.push(Error::new("gen", t!("equi.component")));
    }
    match source.structure.clone() {
        Structure::F2(linear) => Ok((source, linear)),
        _ => Err(Error::new("gen", t!("equi.not_linear", name = source.name))),
    }
}

pub async fn compute(params: Params, job: Job) -> Result<Json> {
    let (source, linear) = linear(&params)?;
    let (w, bits, view) = (linear.output_bits() as usize, linear.state_bits(), params.text("view"));
    let space = Space::of(linear, &job.span(0.0, 0.0)).await;
    let polynomial = polynomial::hexadecimal(&space.polynomial);
    let mut report =
        Report { k: space.k, w, cycle_only: space.k < bits, polynomial, n1: space.n1(), ..Report::default() };
    if view == "escape" {
        escape::run(&params, &source.name, space.linear, &mut report, &job).await?;
        return Ok(report.to_json());
    }
    if view != "dimensions" {
        let mut cut = Cut::plan(&params, &report)?;
        cut.fill(&space, &job.span(0.0, 0.1)).await;
        report.equidistributed = cut.verdict(report.k);
        report.cut = Some(cut);
    }
    if view == "nonlinear" {
        report.mixture = Some(nonlinear::run(&params, &space, &report, &job).await);
        return Ok(report.to_json());
    }
    let spans = dimensions::spans(&params, &report)?;
    report.offer(&job);

    let minima = Minima::of(&space, &job.span(0.1, 0.2)).await;
    report.dimension_by_resolution = minima.dimensions();
    report.delta1 = Some(minima.delta1(report.k));
    if let Some(mut cut) = report.cut.take() {
        cut.complete(&minima, &report);
        report.equidistributed = cut.verdict(report.k);
        report.cut = Some(cut);
    } else {
        report.offer(&job);
        report.gaps = dimensions::gaps(&spans, &space, &report, &job.span(0.2, 0.3)).await;
        report.gap_sum = Some(report.gaps.iter().map(|family| family.sum).sum());
    }
    report.offer(&job);

    let proof = Proof::of(&space.polynomial, &job.span(0.3, 1.0)).await;
    report.primitive = proof.primitive();
    report.proof = Some(proof);
    Ok(report.to_json())
}
