//! One statistic in a report, and how it reads.

use crate::battery::{Measure, Null, Statistic, Tails, Verdict};
use crate::json::Digits;
use crate::text::Text;
use crate::text::format::significant;
use crate::view::Cell;
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

#[serde_as]
#[derive(Clone, Serialize, Deserialize)]
pub struct Row {
    pub name: String,
    pub statistic: f64,
    /// The name of its law under the null hypothesis, that law's mean, and its degrees of freedom if any.
    pub law: String,
    pub mean: f64,
    pub df: Option<f64>,
    pub p_left: f64,
    pub p_right: f64,
    /// Both tails in one number, as TestU01 prints it.
    pub p: f64,
    pub verdict: Verdict,
    /// How many numbers of the stream came before its test.
    #[serde_as(as = "Digits")]
    pub after: u64,
}

impl Row {
    pub fn new(statistic: &Statistic, after: u64) -> Row {
        let Statistic { name, value, null, .. } = *statistic;
        let tails = statistic.tails();
        Row {
            name: name.id().into(),
            statistic: value,
            law: null.id().into(),
            mean: null.mean(),
            df: if let Null::ChiSquare { df, .. } = null { Some(df) } else { None },
            p_left: tails.left,
            p_right: tails.right,
            p: tails.p(),
            verdict: tails.verdict(),
            after,
        }
    }

    pub fn tails(&self) -> Tails {
        Tails { left: self.p_left, right: self.p_right }
    }

    pub fn stuck(&self) -> bool {
        self.name == Measure::Stuck.id()
    }

    pub fn label(&self) -> Text {
        t!(&format!("tests.stat.{}", self.name))
    }

    pub fn value(&self) -> Text {
        number(self.statistic)
    }

    /// What the result means, in a sentence: its own if the statistic has one, or else that of any test of fit.
    pub fn reading(&self) -> Text {
        let side = match self.tails() {
            tails if tails.verdict() == Verdict::Pass => return t!("tests.usual"),
            tails if tails.too_many() => "high",
            _ => "low",
        };
        Text::Optional(format!("tests.stat.{}.{side}", self.name), Box::new(t!(&format!("tests.misfit.{side}"))))
    }

    /// A line under `tests.head`.
    pub fn cells(&self, name: Cell) -> Vec<Cell> {
        let (tails, verdict) = (self.tails(), self.tails().verdict());
        let mut word = Cell::text(t!(&format!("verdict.{verdict}"))).level(verdict.into());
        if self.name == Measure::Uncorrected.id() {
            word = Cell::text(t!("tests.unjudged"));
        } else if verdict != Verdict::Pass {
            word.text = t!(if tails.too_many() { "tests.high" } else { "tests.low" }, verdict = word.text);
        }
        let value = Cell { text: self.value(), ..Cell::real(self.statistic, 1) };
        vec![name, word, value, Cell::probability(tails.left), Cell::probability(tails.right)]
    }

    /// The smaller tail; unless it passes, tinted and with an arrow for too many or too few.
    pub fn tail_cell(&self) -> Cell {
        let tails = self.tails();
        let mut cell = Cell::probability(tails.least());
        if tails.verdict() != Verdict::Pass {
            cell.text = text![if tails.too_many() { "↑\u{a0}" } else { "↓\u{a0}" }, cell.text];
            cell.level = Some(tails.verdict().into());
        }
        cell
    }
}

/// A count in full, and anything else to five digits.
pub fn number(x: f64) -> Text {
    significant(x, if x == x.round() { 1 } else { 5 })
}

/// The place of the statistic that decides the verdict: the first, unless another does worse than pass.
pub fn deciding(rows: &[Row]) -> usize {
    let judged = rows.iter().enumerate().filter(|(_, row)| row.name != Measure::Uncorrected.id());
    judged.fold(0, |worst, (i, row)| if row.tails().verdict() > rows[worst].tails().verdict() { i } else { worst })
}
