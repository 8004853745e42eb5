//! A jump by ν, through the squarings of a matrix or of a polynomial.

use super::params::Params;
use super::words::{brief, refusal, state_of, state_text};
use crate::error::Result;
use crate::generators::Structure;
use crate::job::Job;
use crate::json;
use crate::json::Digits;
use crate::labs::source::Source;
use crate::link::Link;
use crate::math::f2::Modulus;
use crate::plot::{Axis, Figure, Tone};
use crate::streams::matrix::Matrix;
use crate::streams::{Streams, state_words};
use crate::view::{Act, Block, Button, Level, View, Zone};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// The longest jump that is also made one step at a time.
const STEPPED: u64 = 1_000_000;
/// The most squarings written out.
const LISTED: u64 = 12;

/// A^exponent, for each component.
#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
struct Power {
    #[serde_as(as = "Digits")]
    exponent: BigUint,
    #[serde_as(as = "Vec<Vec<Vec<Digits>>>")]
    matrices: Vec<Vec<Vec<u64>>>,
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    pub start: Vec<json::Integer>,
    pub state: Vec<json::Integer>,
    /// The first outputs after the jump, and whether ν steps lead to the same.
    outputs: Vec<f64>,
    same_as_stepping: Option<bool>,
    /// The modulus of each component, or that of the polynomial's coefficients.
    #[serde_as(as = "Vec<Digits>")]
    moduli: Vec<u128>,
    /// For a small state: A^ν, the power reached at `stage`, and the first powers on the way.
    power: Power,
    staged: Power,
    squarings: Vec<Power>,
    /// For a large one: z to the exponent of `staged`, modulo the characteristic polynomial, constant term first.
    polynomial: Vec<f64>,
}

/// How many of the bits of ν have been read.
fn stage(params: &Params, nu: &BigUint) -> u64 {
    params.stage.map_or(nu.bits(), |stage| stage.min(nu.bits()))
}

pub async fn compute(params: &Params, source: &Source, job: &Job) -> Result<Report> {
    let (nu, mut generator) = (params.nu.clone(), source.generator.fork());
    let (factors, streams) = (Matrix::of(&source.structure), Streams::new(params.generator.id.id(), source));
    if factors.is_empty() || nu.bits() > 256 {
        job.heavy().await;
    }
    if !generator.jump(&nu) {
        return Err(refusal(source, Params::nu));
    }
    let state = |structure: &Structure| state_of(source, &state_words(structure, streams.newest_first));
    let mut report =
        Report { start: state(&source.structure), state: state(&generator.structure()), ..Report::default() };
    report.outputs = vec![0.0; 5];
    generator.fill(&mut report.outputs);

    // From the highest bit of ν: square, then multiply by A if the bit is 1.
    let (bits, stage) = (nu.bits(), stage(params, &nu));
    let mut powers: Vec<Matrix> = factors.iter().map(Matrix::identity).collect();
    for read in 0..=bits {
        for (power, factor) in powers.iter_mut().zip(&factors).filter(|_| read > 0) {
            *power = power.times(power);
            if nu.bit(bits - read) {
                *power = power.times(factor);
            }
        }
        let record =
            || Power { exponent: &nu >> (bits - read), matrices: powers.iter().map(|a| a.rows.clone()).collect() };
        report.squarings.extend((1..=LISTED).contains(&read).then(record).filter(|_| !factors.is_empty()));
        if read == stage {
            report.staged = record();
        }
        if read == bits {
            report.power = record();
        }
        job.tick(read as f64 / (bits + 1) as f64).await;
    }
    report.moduli = factors.iter().map(|factor| factor.m).collect();
    let exponent = &report.staged.exponent;
    match &source.structure {
        Structure::F2(linear)
            if factors.is_empty() && exponent.bits() <= u64::from(generator.skip_limit().max(4096)) + 1 =>
        {
            let modulus = linear.annihilator(&linear.state());
            let power = Modulus::new(&modulus).power_of_z(exponent);
            report.polynomial = (0..modulus.degree().unwrap_or(0)).map(|i| u8::from(power.get(i)).into()).collect();
            report.moduli.push(2);
        }
        Structure::Mrg(recurrence) if factors.is_empty() => {
            if let Some(mrg) = recurrence.mrg() {
                report.polynomial = mrg.power(exponent).iter().map(|&c| c as f64).collect();
                report.moduli.push(mrg.m.get());
            }
        }
        _ => {}
    }

    if let Ok(mut left @ ..=STEPPED) = u64::try_from(&nu) {
        let (mut stepper, mut block) = (source.generator.fork(), vec![0.0; 4096]);
        while left > 0 {
            stepper.fill(&mut block[..left.min(4096) as usize]);
            left = left.saturating_sub(4096);
            job.tick(1.0).await;
        }
        stepper.fill(&mut block[..5]);
        report.same_as_stepping = Some(block[..5] == report.outputs);
    }
    Ok(report)
}

/// The bits of ν around the one just read, above what they have made.
fn picture(report: &Report, nu: &BigUint, stage: u64) -> Figure {
    let exponent = brief(&report.staged.exponent);
    let sentence = match () {
        () if !report.staged.matrices.is_empty() => t!("streams.jump.matrix", exponent),
        () if !report.polynomial.is_empty() => t!("streams.jump.polynomial", exponent, k = report.polynomial.len()),
        () => t!("streams.jump.other"),
    };
    let mut figure = Figure::new(sentence, Axis::bare(0.0, 1.0), Axis::bare(1.0, 0.0), 1.45);
    let count = nu.bits().min(24);
    let first = stage.saturating_sub(count / 2).min(nu.bits() - count);
    for (i, read) in (first + 1..=first + count).enumerate() {
        let (x, width) = (0.5 + (i as f64 - count as f64 / 2.0) / 24.0, 1.0 / 24.0);
        let opacity = if read == stage {
            0.8
        } else if read < stage {
            0.3
        } else {
            0.06
        };
        figure.rectangle((x + 0.002, 0.0), (x + width - 0.002, 0.08), Tone::Orange.alpha(opacity));
        let digit = u8::from(nu.bit(nu.bits() - read)).to_string();
        figure.label((x + width / 2.0, 0.04), digit.into(), Tone::Text, crate::plot::Align::Centre);
    }
    let step = match stage {
        0 => t!("streams.jump.none_read", bits = nu.bits()),
        _ => t!(
            if nu.bit(nu.bits() - stage) { "streams.jump.one" } else { "streams.jump.zero" },
            stage,
            bits = nu.bits()
        ),
    };
    figure.label((0.5, 0.13), step, Tone::Text, crate::plot::Align::Centre);

    let share = |entry: f64, m: u128| entry / (m - 1).max(1) as f64;
    let (top, height) = (0.2, 0.8 / report.staged.matrices.len().max(1) as f64);
    for (part, (rows, &m)) in report.staged.matrices.iter().zip(&report.moduli).enumerate() {
        let (k, y) = (rows.len(), top + height * part as f64);
        let (left, cell) = if m == 2 { (0.23, 0.54 / k as f64) } else { (0.0, 1.0 / k as f64) };
        let room = (cell, (height - 0.03) / k as f64);
        let strength = if k > 16 { 0.9 } else { 0.4 };
        let inks =
            rows.iter().flatten().map(|&entry| Tone::Blue.alpha(0.06 + strength * share(entry as f64, m) as f32));
        figure.cells((left, y), (1.0 - left, y + height - 0.03), k, inks.collect());
        for (i, entry) in rows.iter().flatten().enumerate().filter(|_| k <= 16) {
            let at = (left + room.0 * ((i % k) as f64 + 0.5), y + room.1 * ((i / k) as f64 + 0.5));
            figure.label_within(at, room, entry.to_string().into(), Tone::Text);
        }
    }
    if let Some(&m) = report.moduli.first().filter(|_| !report.polynomial.is_empty()) {
        figure.mosaic((0.0, top), (1.0, 1.0), &report.polynomial.iter().map(|&c| share(c, m)).collect::<Vec<_>>(), 1.8);
    }
    figure
}

fn formula(power: &Power, part: usize, subscript: &str) -> Block {
    let row = |row: &Vec<u64>| row.iter().map(u64::to_string).collect::<Vec<_>>().join(" & ");
    let rows = power.matrices[part].iter().map(row).collect::<Vec<_>>().join(r" \\ ");
    Block::Math(format!(r"A{subscript}^{{{}}} = \begin{{pmatrix}} {rows} \end{{pmatrix}}", power.exponent))
}

pub fn panels(view: &mut View, params: &Params, report: &Report) {
    let nu = params.nu.clone();
    let (bits, stage) = (nu.bits(), stage(params, &nu));
    view.chosen.set(Params::stage, &stage.to_string());
    let buttons = vec![
        Button::new("explorer.play", Act::Play(Params::stage, bits as f64, (bits as f64 / 10.0).max(1.0))),
        Button::set("explorer.step", Params::stage, &(stage % bits.max(1) + 1)),
        Button::new("streams.jump.end", Act::Set(Link::clearing(&[Params::stage]))),
    ];
    view.panel(
        "power",
        "streams.jump.title",
        Zone::Main,
        vec![Block::Figure(picture(report, &nu, stage)), Block::Buttons(buttons)],
    );

    let mut blocks = Vec::new();
    for (label, state) in [("streams.jump.before", &report.start), ("streams.jump.after", &report.state)] {
        if !state.is_empty() {
            blocks.extend([Block::Text(t!(label, nu = brief(&nu))), Block::Code(state_text(state))]);
        }
    }
    let next = crate::text::format::significant(report.outputs.first().copied().unwrap_or_default(), 10);
    blocks.push(Block::Facts(vec![(t!("streams.jump.next"), next)]));
    blocks.push(match report.same_as_stepping {
        Some(true) => Block::Verdict(Level::Good, t!("streams.jump.checked"), t!("streams.jump.same", nu)),
        Some(false) => Block::Verdict(Level::Bad, t!("verdict.fail"), t!("streams.jump.differs")),
        None => Block::Aside(t!("streams.jump.too_far", limit = STEPPED)),
    });
    if !report.moduli.is_empty() {
        blocks.push(Block::Text(t!(
            "streams.jump.cost",
            squarings = bits.saturating_sub(1),
            products = nu.count_ones().saturating_sub(1)
        )));
        let matrix = r"x_{n+\nu} = (A^\nu \bmod m)\,x_n \bmod m";
        blocks.push(Block::Math(
            if report.polynomial.is_empty() { matrix } else { r"g = z^\nu \bmod P, \quad x_{n+\nu} = g(A)\,x_n" }
                .into(),
        ));
    }
    view.panel("landing", "streams.jump.landing", Zone::Side, blocks);

    let mut rows = Vec::new();
    for power in report.squarings.iter().filter(|power| power.matrices[0].len() <= 4) {
        let (count, subscript) = (power.matrices.len(), |part: usize| format!("_{}", part + 1));
        let named = |part| formula(power, part, &if count > 1 { subscript(part) } else { String::new() });
        rows.push(Block::Row((0..count).map(named).collect()));
    }
    if !rows.is_empty() {
        view.panel("squarings", "streams.jump.squarings", Zone::Below, rows);
    }
}
