//! The spectral test's report, its chart and its table.

use super::params::{Params, Set};
use super::subject::Subject;
use super::triples::{self, Triples};
use crate::error::{Error, Note, Result};
use crate::generators::Recurrence;
use crate::job::Job;
use crate::json;
use crate::json::Digits;
use crate::labs::source::Source;
use crate::lattice::period::orbit;
use crate::lattice::recurrence::of_lcg;
use crate::lattice::spectral::{MAX_MODULUS_BITS, Shortest, gamma, offsets, planes, spectral};
use crate::lattice::{MAX_DIMENSION, observed};
use crate::link::Link;
use crate::plot::{Axis, Figure, Tip, Tone};
use crate::text::format::{fixed, vector};
use crate::view::{Act, Block, Button, Cell, Level, Table, View, Zone};
use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// The planes of one set of indices.
#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Row {
    pub indices: Vec<json::Integer>,
    #[serde_as(as = "Digits")]
    pub nu_squared: BigInt,
    #[serde_as(as = "Vec<Digits>")]
    pub dual_vector: Vec<BigInt>,
    pub merit: Option<f64>,
    pub distance: f64,
    /// How many meet the unit cube.
    #[serde_as(as = "Digits")]
    pub planes: BigInt,
    /// The fractional parts of h·u.
    pub offsets: Vec<f64>,
    /// Whether the points are all those of the grid of step 1/m.
    pub grid: bool,
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    pub set: Set,
    /// The recurrence whose lattice is tested.
    #[serde_as(as = "Option<Digits>")]
    pub m: Option<BigUint>,
    #[serde_as(as = "Vec<Digits>")]
    pub a: Vec<BigUint>,
    pub spectral: Vec<Row>,
    /// The least of `spectral`, full grids aside.
    pub merit: Option<f64>,
    /// The three indices of the cube, with their planes if any are known. They have no merit if they were found in
    /// the points and not by the test.
    pub cube: Row,
    /// The number of distinct points in the cube is at most this.
    #[serde_as(as = "Option<Digits>")]
    pub states: Option<u128>,
}

impl Row {
    fn new(indices: &[BigUint], h: Vec<BigInt>, offsets: Vec<f64>) -> Row {
        let nu_squared = h.iter().fold(BigInt::ZERO, |sum, h| sum + h * h);
        Row {
            indices: indices.iter().cloned().map(json::Integer::new).collect(),
            distance: nu_squared.to_f64().filter(|&norm| norm > 0.0).map_or(0.0, |norm| 1.0 / norm.sqrt()),
            planes: offsets.iter().fold(BigInt::ZERO, |sum, &offset| sum + planes(&h, offset != 0.0)),
            nu_squared,
            dual_vector: h,
            offsets,
            ..Row::default()
        }
    }

    pub fn numbers(&self) -> Vec<BigUint> {
        self.indices.iter().map(|index| index.value.clone()).collect()
    }
}

/// The indices of the link, checked. Reaching one costs k² products for each of its bits, which sets the limit.
fn typed_indices(params: &Params, subject: Option<&Subject>) -> Result<Vec<BigUint>> {
    let order = subject.filter(|subject| is_testable(subject)).map(|subject| subject.recurrence.a.len());
    let limit = order.map_or(0, |k| (1 << 25) / (k * k)).clamp(triples::DRAWN_BITS, 256);
    let mut indices = Vec::new();
    for index in &params.indices {
        let index = index.to_biguint().filter(|index| index.bits() <= limit as u64 && !indices.contains(index));
        indices.push(index.ok_or_else(|| Error::new(Params::indices, t!("lattice.indices.bad", limit)))?);
    }
    if indices.len() == 1 { Err(Error::new(Params::indices, t!("lattice.indices.one"))) } else { Ok(indices) }
}

fn is_testable(subject: &Subject) -> bool {
    subject.recurrence.m.bits() <= MAX_MODULUS_BITS
}

fn successive(t: usize) -> Vec<BigUint> {
    (0..t).map(BigUint::from).collect()
}

/// The indices that the recurrence ties together, unless they are successive: 0, k − r, k for two lags r < k.
pub fn tied_indices(params: &Params, subject: Option<&Subject>) -> Option<Vec<BigUint>> {
    let mut lags: Vec<usize> = params.generator.lags.iter().filter_map(BigInt::to_usize).collect();
    if lags.is_empty() {
        lags = (1..).zip(&subject?.recurrence.a).filter(|term| !term.1.is_zero()).map(|term| term.0).collect();
    }
    let k = *lags.iter().max().filter(|&&k| lags.len() < k.min(MAX_DIMENSION))?;
    Some((0..=k).filter(|i| *i == k || lags.contains(&(k - i))).map(BigUint::from).collect())
}

/// The rows for the first 2, 3, … of the indices.
async fn rows(subject: &Subject, recurrence: &Recurrence, indices: &[BigUint], job: &Job) -> Result<Vec<Row>> {
    let results = spectral(recurrence, indices, job).await.ok_or_else(uncertified)?;
    let square = BigInt::from(&recurrence.m * &recurrence.m);
    let row = |Shortest { vector: h, merit }| {
        let indices = &indices[..h.len()];
        let offsets = subject.lcg.map_or(vec![0.0], |lcg| offsets(&lcg, indices, &h));
        let row = Row::new(indices, h, offsets);
        Row { merit: Some(merit), grid: row.nu_squared == square, ..row }
    };
    Ok(results.into_iter().map(row).collect())
}

pub fn uncertified() -> Error {
    Error::new(Params::t, t!("lattice.uncertified"))
}

/// The test that the link asks for, and the planes of the cube if a `source` is given.
pub async fn report(params: &Params, source: Option<&Source>, subject: Option<&Subject>, job: &Job) -> Result<Report> {
    let typed = typed_indices(params, subject)?;
    let tied = tied_indices(params, subject).filter(|tied| tied.len() == 3);
    let axes = typed.get(..3).map(Vec::from).or(tied).unwrap_or_else(|| successive(3));
    let mut report = Report { set: Set::All, cube: Row::new(&axes, Vec::new(), Vec::new()), ..Report::default() };
    let Some(subject) = subject.filter(|subject| is_testable(subject)) else {
        if let Some((h, offset)) = source.and_then(|source| observed::planes(Triples::new(source, &axes).first(200))) {
            report.cube = Row::new(&axes, h.map(BigInt::from).into(), vec![offset]);
        }
        return Ok(report);
    };
    let cycle = subject.lcg.zip(subject.cycle(params)).map(|(lcg, m)| of_lcg(&lcg, m));
    let recurrence = cycle.as_ref().unwrap_or(&subject.recurrence);
    if cycle.is_some() {
        report.set = Set::Cycle;
    }
    let indices = if typed.is_empty() { successive(params.t) } else { typed };
    report.spectral = rows(subject, recurrence, &indices, job).await?;
    report.cube = match report.spectral.get(1).filter(|row| row.numbers() == axes) {
        Some(row) => row.clone(),
        None => rows(subject, recurrence, &axes, job).await?.remove(1),
    };
    if !params.indices.is_empty() {
        report.spectral.drain(..indices.len() - 2);
    }
    report.merit = least(&report.spectral, None).and_then(|row| row.merit);
    report.states = match subject.lcg.as_ref().map(orbit) {
        Some(orbit) => Some(orbit.period + u128::from(orbit.tail)),
        None => recurrence.m.to_u128().and_then(|m| m.checked_pow(recurrence.a.len() as u32)),
    };
    (report.m, report.a) = (Some(recurrence.m.clone()), recurrence.a.clone());
    Ok(report)
}

/// The first row of least merit, full grids aside.
fn least<'a>(rows: &'a [Row], more: Option<&'a Row>) -> Option<&'a Row> {
    rows.iter()
        .chain(more)
        .filter(|row| !row.grid)
        .reduce(|least, row| if row.merit < least.merit { row } else { least })
}

/// `t = 3`, or the indices when they are not the first ones.
fn name(row: &Row) -> String {
    let t = row.indices.len();
    if row.numbers() == successive(t) { format!("t\u{a0}=\u{a0}{t}") } else { vector(&row.numbers()) }
}

/// How good a merit is, and the message that says so in a word.
pub fn grade(merit: f64) -> (Level, &'static str) {
    match merit {
        0.6.. => (Level::Good, "lattice.good"),
        0.3.. => (Level::Doubtful, "lattice.fair"),
        _ => (Level::Bad, "lattice.poor"),
    }
}

/// The verdict on the least merit.
fn verdict(row: Option<&Row>) -> Block {
    let Some((row, merit)) = row.and_then(|row| Some((row, row.merit?))) else {
        return Block::Verdict(Level::Neutral, t!("lattice.grid"), t!("lattice.grid.is"));
    };
    let (level, word) = grade(merit);
    let sentence = t!("lattice.least", merit, at = name(row), count = row.planes, distance = row.distance);
    Block::Verdict(level, t!(word), sentence)
}

/// The merit against t, and the verdict.
pub fn chart(report: &Report, cube: Option<&Row>) -> [Block; 2] {
    let (rows, worst) = (report.spectral.clone(), least(&report.spectral, cube));
    let last = rows.last().map_or(2, |row| row.indices.len()) as f64;
    let x = Axis::linear(1.4, last + 0.6, t!("lattice.dimension")).whole();
    let mut figure = Figure::new(t!("lattice.chart"), x, Axis::unit(t!("lattice.merit")), 2.0);
    let top = |row: &Row| (row.indices.len() as f64, row.merit.unwrap_or_default());
    for row in &rows {
        let ((t, merit), is_worst) = (top(row), worst.is_some_and(|worst| worst.indices == row.indices));
        let ink =
            if row.grid { Tone::Muted.alpha(0.25) } else { [Tone::Blue, Tone::Orange][usize::from(is_worst)].into() };
        figure.rectangle((t - 0.36, 0.0), (t + 0.36, merit.max(0.008)), ink);
    }
    if rows.iter().any(|row| row.grid) {
        figure.key(Tone::Muted.alpha(0.25), t!("lattice.grid"));
    }
    figure.on_hover(move |pointer| {
        let row = rows.iter().find(|row| (top(row).0 - pointer.x).abs() < 0.5)?;
        Some(Tip { at: top(row), text: text![name(row), "\n", fixed(top(row).1, 4)] })
    });
    [Block::Picture(figure), verdict(worst)]
}

/// What is said of the choice between all seeds and one cycle.
pub fn set_controls(view: &mut View, params: &Params, subject: &Subject) -> Vec<Block> {
    match (subject.has_cycle(), params.set == Set::Cycle) {
        (false, false) => return Vec::new(),
        (false, true) => view.notes.push(Note::new(Params::set, t!("lattice.set.none"))),
        (true, true) if subject.lcg.is_some_and(|lcg| lcg.a % 4 == 3) => {
            return vec![Block::Controls(vec![Params::set]), Block::Aside(t!("lattice.set.two"))];
        }
        _ => {}
    }
    vec![Block::Controls(vec![Params::set])]
}

pub fn panels(view: &mut View, params: &Params, subject: Option<&Subject>, report: &Report) {
    let mut controls = vec![Block::Controls(vec![Params::indices])];
    if let Some(tied) = tied_indices(params, subject).filter(|_| params.indices.is_empty()) {
        let list = tied.iter().map(BigUint::to_string).collect::<Vec<_>>().join(",");
        let button = Button {
            label: t!("lattice.tied", indices = vector(&tied)),
            act: Act::Set(Link::default().with(Params::indices, list)),
        };
        controls.push(Block::Buttons(vec![button]));
    }
    let Some(subject) = subject.filter(|subject| is_testable(subject)) else {
        let text =
            if subject.is_some() { t!("lattice.too_large", limit = MAX_MODULUS_BITS) } else { t!("lattice.none") };
        controls.insert(0, Block::Text(text));
        return view.panel("spectral", "lattice.spectral", Zone::Side, controls);
    };
    // The cube's indices count in the verdict when they are the recurrence's own, which successive ones would miss.
    let tied = Some(&report.cube).filter(|cube| params.indices.is_empty() && cube.numbers() != successive(3));
    let mut blocks = Vec::from(chart(report, tied));
    if params.indices.is_empty() {
        blocks.push(Block::Controls(vec![Params::t]));
    }
    blocks.extend(controls);
    blocks.extend(set_controls(view, params, subject));
    blocks.push(Block::Math(r"S_t = \nu_t / (\sqrt{\gamma_t}\; m^{\min(k, t)/t})".into()));
    blocks.push(Block::Aside(t!("lattice.normaliser")));
    if !subject.recurrence.exact {
        blocks.push(Block::Aside(t!("lattice.near")));
    }
    view.panel("spectral", "lattice.spectral", Zone::Side, blocks);

    let mut table = Table::new(t!("lattice.table.is"), "lattice.table.head", 7);
    for row in &report.spectral {
        table.rows.push(vec![
            Cell::text(name(row).into()),
            Cell::integer(&row.nu_squared),
            Cell::real(row.distance, 4),
            Cell::integer(&row.planes),
            Cell::real(gamma(row.indices.len()), 4),
            Cell::real(row.merit.unwrap_or_default(), 4),
            Cell::text(vector(&row.dual_vector).replace(' ', "\u{a0}").into()),
        ]);
    }
    view.panel("vectors", "lattice.table", Zone::Below, vec![Block::Table(table)]);
}
