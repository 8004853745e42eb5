//! The report card, from its quickest lines to its slowest.

use super::params::Params;
use super::quick::{self, Quick, TESTS};
use crate::data::recover;
use crate::equidistribution::{self, Minima, Space};
use crate::error::{Error, Result};
use crate::generators::{Recurrence, Structure};
use crate::json::Digits;
use crate::labs::context::Context;
use crate::labs::source::{self, Gen, Source};
use crate::labs::task::Task;
use crate::lattice::period::orbit;
use crate::lattice::recurrence::{of_lcg, recurrence_period};
use crate::lattice::spectral::spectral;
use crate::programs::{Machine, cycle};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// How many outputs of a generator the prediction may look at.
const OBSERVED: usize = 24;
/// The dimensions of the spectral test go up to this.
pub const DIMENSIONS: usize = 8;
/// F₂ analyses of larger states are left to their own lab.
const MAX_STATE_BITS: usize = 1024;
/// How many outputs are watched for a repetition.
pub const WATCHED: usize = 1 << 15;

/// The LCG that gives all the `count` numbers seen, and what it gives next.
#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Recovered {
    #[serde_as(as = "Digits")]
    pub m: u128,
    #[serde_as(as = "Digits")]
    pub a: u64,
    #[serde_as(as = "Digits")]
    pub c: u64,
    #[serde_as(as = "Digits")]
    pub last: u64,
    #[serde_as(as = "Digits")]
    pub next: u64,
    pub next_u: f64,
    pub certain: bool,
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// What the outputs are proved to be.
    pub kind: Kind,
    /// The same of the state, whatever the output makes of it.
    pub recurrence: Kind,
    /// The order of an MRG, or the bits of an F₂-linear state.
    pub order: usize,
    pub outputs: Vec<f64>,
    /// How many numbers the prediction saw: for a file, all.
    pub count: usize,
    pub recovered: Option<Recovered>,
    pub tests: Vec<Quick>,
    /// From dimension 2.
    pub merits: Vec<f64>,
    pub delta1: Option<usize>,
    /// Those of the state, from the seed.
    #[serde_as(as = "Option<Digits>")]
    pub period: Option<BigUint>,
    #[serde_as(as = "Option<Digits>")]
    pub tail: Option<u64>,
    pub period_by: Means,
    /// When the search found no cycle: tail + period is above this.
    #[serde_as(as = "Option<Digits>")]
    pub period_above: Option<u64>,
    /// The period of the last half of the outputs watched, if it is at most a quarter of them.
    pub repeats: Option<usize>,
}

choices! {
    pub enum Kind { Unknown = "", Lcg = "lcg", Mrg = "mrg", F2 = "f2", Other = "other" }
}

choices! {
    /// How the period was found.
    pub enum Means { Waiting = "", Theory = "theory", Search = "search", None = "none" }
}

/// With the order of its recurrence.
fn kind(structure: &Structure) -> (Kind, usize) {
    match structure {
        Structure::Lcg(_) => (Kind::Lcg, 1),
        Structure::Mrg(mrg) => (Kind::Mrg, mrg.a.len()),
        Structure::F2(linear) => (Kind::F2, linear.state_bits()),
        Structure::Other => (Kind::Other, 0),
    }
}

/// log₂ of the bound on the search for a cycle: lower for a long program, so that the wait stays the same.
pub fn search_bound(params: &Params, machine: &Machine) -> u32 {
    params.search.unwrap_or(22 - (machine.program.code.live.len() / 16).max(1).ilog2())
}

/// Whether a file is wanted and there is none yet. Here that is no error, but an empty report.
pub fn awaits_file(params: &Params, context: &Context) -> bool {
    params.generator.id == Gen::Data && context.file.is_none()
}

pub async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
    if awaits_file(params, &task.context) {
        return Ok(Report::default());
    }
    let source = source::open(&params.generator, &task.context)?;
    let machine = if params.generator.id == Gen::Custom {
        Some(source::program::machine(&params.generator, &task.context)?)
    } else {
        None
    };
    let recurrence = machine.as_ref().map_or_else(|| source.structure.clone(), Machine::recurrence);
    let mut report = Report { kind: kind(&source.structure).0, ..Report::default() };
    (report.recurrence, report.order) = kind(&recurrence);
    let mut outputs = vec![0.0; source.length.unwrap_or(u64::MAX).min(OBSERVED as u64) as usize];
    source.generator.fork().fill(&mut outputs);
    predict(&mut report, params, &outputs, &task.context)?;
    report.outputs = outputs;
    report.tests = TESTS.iter().map(|test| Quick { test: test.0, ..Quick::default() }).collect();
    task.show(&report);
    if machine.as_ref().is_none_or(|machine| machine.program.code.live.len() > 100) {
        task.heavy().await;
    }

    for index in 0..TESTS.len() {
        report.tests[index] = quick::run(index, &source, &task.span(0.0, 0.0)).await?;
        task.tick(0.0).await;
    }
    report.repeats = repeats(&source);
    task.show(&report);
    task.tick(0.0).await;
    match &source.structure {
        Structure::Lcg(lcg) => report.merits = merits(&of_lcg(lcg, lcg.m), task).await,
        Structure::Mrg(mrg) => report.merits = merits(mrg, task).await,
        Structure::F2(linear) if linear.state_bits() <= MAX_STATE_BITS => {
            let space = Space::of(linear.clone(), task).await;
            report.delta1 = Some(Minima::of(&space, task).await.delta1(space.k));
        }
        _ => {}
    }
    task.show(&report);

    (report.period, report.tail) = match &recurrence {
        Structure::Lcg(lcg) => {
            let orbit = orbit(lcg);
            (Some(orbit.period.into()), Some(orbit.tail.into()))
        }
        Structure::Mrg(mrg) => (recurrence_period(mrg, task).await.period, None),
        Structure::F2(linear) if linear.state_bits() <= MAX_STATE_BITS => {
            equidistribution::period(&**linear, task).await.map(|(period, tail)| (period, tail as u64)).unzip()
        }
        _ => (None, None),
    };
    report.period_by = if report.period.is_some() { Means::Theory } else { Means::None };
    if let Some(machine) = machine.filter(|_| report.period.is_none()) {
        let bound = 1 << search_bound(params, &machine);
        match cycle::find(&machine.program, &machine.state, bound, task).await {
            Some(cycle) => (report.period, report.tail) = (Some(cycle.period.into()), Some(cycle.tail)),
            None => report.period_above = Some(bound),
        }
        report.period_by = Means::Search;
    }
    Ok(report)
}

/// Looks for an LCG in the file, or else in the typed values, or else in the generator's first outputs.
fn predict(report: &mut Report, params: &Params, outputs: &[f64], context: &Context) -> Result<()> {
    let found;
    if params.generator.id == Gen::Data {
        let data = source::file::read(&params.generator, context)?;
        (report.count, found) = (data.numbers.count, data.recover(source::file::stated(&params.generator)));
    } else if !params.values.is_empty() {
        let values: Option<Vec<u64>> = params.values.iter().map(ToPrimitive::to_u64).collect();
        let values = values.ok_or_else(|| Error::new(Params::values, t!("workshop.values.range")))?;
        (report.count, found) = (values.len(), recover::from_integers(values.len(), |i| values[i], None));
    } else {
        (report.count, found) = (outputs.len(), recover::from_uniforms(outputs.len(), |i| outputs[i]));
    }
    report.recovered = found.map(|recover::Recovered { lcg, certain }| {
        let next = lcg.next(lcg.seed);
        Recovered { m: lcg.m, a: lcg.a, c: lcg.c, last: lcg.seed, next, next_u: next as f64 / lcg.m as f64, certain }
    });
    Ok(())
}

/// The least period of the second half of the outputs watched, by the failure function of Knuth, Morris and Pratt.
/// Outputs can repeat long before their state does.
fn repeats(source: &Source) -> Option<usize> {
    let mut outputs = vec![0.0; source.length.unwrap_or(u64::MAX).min(WATCHED as u64) as usize];
    source.generator.fork().fill(&mut outputs);
    let late = &outputs[outputs.len() / 2..];
    let mut borders = vec![0; late.len()];
    for i in 1..late.len() {
        let mut length = borders[i - 1];
        while length > 0 && late[length] != late[i] {
            length = borders[length - 1];
        }
        borders[i] = length + usize::from(late[length] == late[i]);
    }
    let border = *borders.last()?;
    (border >= 50 && 2 * border >= late.len()).then_some(late.len() - border)
}

async fn merits(recurrence: &Recurrence, task: &Task<Report>) -> Vec<f64> {
    if recurrence.a.len() >= DIMENSIONS || recurrence.m.bits() > 128 {
        return Vec::new();
    }
    let indices: Vec<BigUint> = (0..DIMENSIONS).map(BigUint::from).collect();
    spectral(recurrence, &indices, task).await.unwrap_or_default().iter().map(|shortest| shortest.merit).collect()
}
