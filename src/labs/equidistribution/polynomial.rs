//! The characteristic polynomial, and what could be proved of it.

use super::report::{Assumption, Proof, Report};
use crate::job::Job;
use crate::labs::context::Memory;
use crate::math::f2::{Anatomy, Bits};
use crate::plot::{Axis, Figure, Tone};
use crate::text::format::superscript;
use crate::text::{Show, Text};
use crate::view::{Block, Level, View, Zone};

/// The most terms written out.
const TERMS: usize = 9;

impl Proof {
    /// A proof can take seconds, and moving q₁ does not change it, so it is remembered.
    pub async fn of(polynomial: &Bits, memory: &Memory, job: &Job) -> Proof {
        let name = hexadecimal(polynomial);
        if let Some(proof) = memory.recall(&name) {
            return Proof::clone(&proof);
        }
        let Anatomy { irreducible, factors, order, exact, mersenne, probable, tail } =
            Anatomy::of(polynomial, job).await;
        let maximal = irreducible && tail == 0 && Some(order.count_ones() as usize) == polynomial.degree();
        let period = (exact && irreducible && !maximal).then_some(order);
        let assumes = match (mersenne, probable) {
            (true, _) => Assumption::Mersenne,
            (false, true) => Assumption::Probable,
            (false, false) => Assumption::Nothing,
        };
        let proof =
            Proof { irreducible, factors, decided: exact || !maximal, maximal: maximal && exact, period, assumes };
        memory.keep(&name, proof.clone());
        proof
    }

    pub fn primitive(&self) -> Option<bool> {
        self.decided.then_some(self.maximal)
    }

    fn verdict(&self, k: usize) -> Block {
        let full = format!("2{}\u{a0}−\u{a0}1", superscript(k as i64));
        let degrees = Text::join(self.factors.iter().take(12).map(Show::show), ", ");
        let degrees = text![degrees, if self.factors.len() > 12 { "…" } else { "" }];
        let (level, word, sentence) = match (self.primitive(), &self.period) {
            (Some(true), _) => (Level::Good, "primitive", t!("equi.proof.full", full)),
            (None, _) => (Level::Doubtful, "undecided", t!("equi.proof.unfactored", full)),
            (_, Some(period)) if period.bits() <= 64 => {
                (Level::Bad, "imprimitive", t!("equi.proof.period", period, full))
            }
            _ if self.irreducible => (Level::Bad, "imprimitive", t!("equi.proof.shorter", full)),
            _ if self.factors.is_empty() => (Level::Bad, "reducible", t!("equi.proof.shorter", full)),
            _ => (Level::Doubtful, "reducible", t!("equi.proof.factors", degrees, full)),
        };
        Block::Verdict(level, t!(&format!("equi.proof.{word}")), sentence)
    }
}

pub fn hexadecimal(polynomial: &Bits) -> String {
    let digit = |i: usize| char::from_digit(polynomial.word(4 * i) as u32 & 15, 16);
    (0..=polynomial.degree().unwrap_or(0) / 4).rev().filter_map(digit).collect()
}

fn formula(coefficients: &[bool]) -> String {
    let exponents: Vec<usize> = (0..coefficients.len()).rev().filter(|&i| coefficients[i]).collect();
    let mut terms = Vec::new();
    for (i, &exponent) in exponents.iter().enumerate() {
        match exponent {
            _ if exponents.len() > TERMS && (2..exponents.len() - 1).contains(&i) => {
                terms.extend((i == 2).then(|| r"\cdots".into()));
            }
            0 => terms.push("1".into()),
            1 => terms.push("z".into()),
            _ => terms.push(format!("z^{{{exponent}}}")),
        }
    }
    format!("P(z) = {}", terms.join(" + "))
}

/// Under the form, or else at the side with a picture of the coefficients.
pub fn panel(view: &mut View, report: &Report, pictured: bool) {
    let digits: Vec<u32> = report.polynomial.chars().rev().filter_map(|digit| digit.to_digit(16)).collect();
    let coefficients: Vec<bool> =
        (0..=report.k).map(|i| digits.get(i / 4).is_some_and(|d| d >> (i % 4) & 1 == 1)).collect();
    let mut blocks = vec![Block::Math(formula(&coefficients))];
    if pictured {
        let sentence = t!("equi.weight", n1 = report.n1, count = report.k + 1);
        let mut figure = Figure::new(sentence, Axis::bare(0.0, 1.0), Axis::bare(1.0, 0.0), 2.4);
        let shades: Vec<f64> = coefficients.iter().map(|&one| f64::from(u8::from(one))).collect();
        if report.k < 16 {
            // One row, in the order of the formula, with each cell's exponent under it.
            let (count, width) = (shades.len(), 1.0 / shades.len() as f64);
            figure.aspect = 5.0;
            figure.mosaic((1.0, 0.0), (0.0, 0.6), &shades, count as f64);
            for i in 0..count {
                figure.label_within((1.0 - (i as f64 + 0.5) * width, 0.8), (width, 1.0), i.show(), Tone::Muted);
            }
        } else {
            figure.mosaic((0.0, 0.0), (1.0, 1.0), &shades, 2.4);
        }
        blocks.push(Block::Figure(figure));
    }
    blocks.push(
        report.proof.as_ref().map_or_else(|| Block::Text(t!("equi.proof.working")), |proof| proof.verdict(report.k)),
    );
    let assumption = report.proof.as_ref().filter(|proof| proof.maximal && proof.assumes != Assumption::Nothing);
    blocks.extend(assumption.map(|proof| Block::Aside(t!(&format!("equi.proof.{}", proof.assumes)))));
    blocks.extend(report.cycle_only.then(|| Block::Aside(t!("equi.cycle_only"))));
    view.panel("polynomial", "equi.polynomial", if pictured { Zone::Side } else { Zone::Form }, blocks);
}
