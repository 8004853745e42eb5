//! What is kept of a sample as it is drawn, and how well it fits its law.

use super::{Continuous, Discrete, Law};
use crate::math::fit::{Class, pool};
use crate::math::tally::Tally;

/// How many values are kept whole, for the Q–Q plot and the Kolmogorov–Smirnov test.
pub const KEPT: usize = 100_000;

/// Counts of values between cuts: cell i holds those above cut i − 1, up to cut i included.
pub struct Cells {
    pub cuts: Vec<f64>,
    pub counts: Vec<u32>,
}

impl Cells {
    fn new(cuts: Vec<f64>) -> Self {
        Self { counts: vec![0; cuts.len() + 1], cuts }
    }

    fn add(&mut self, values: &[f64]) {
        for &x in values {
            self.counts[self.cuts.partition_point(|&cut| cut < x)] += 1;
        }
    }

    /// The probability of each cell.
    pub fn probabilities(&self, law: &Law) -> Vec<f64> {
        let mut below = 0.0;
        let upto = self.cuts.iter().map(|&cut| law.cdf(cut)).chain([1.0]);
        upto.map(|f| (f - std::mem::replace(&mut below, f)).max(0.0)).collect()
    }
}

pub struct Sample {
    pub tally: Tally,
    /// The first values, in order.
    pub kept: Vec<f64>,
    /// Its first and last cells lie outside the picture.
    pub histogram: Cells,
    classes: Cells,
}

impl Sample {
    /// Ready for n values.
    pub fn new(law: &Law, n: usize) -> Self {
        let (histogram, classes) = match law {
            Law::Continuous(law) => (bins(law, n), equiprobable(law, n)),
            Law::Discrete(discrete) => {
                let values = &discrete.values;
                (bars(discrete), values[..values.len() - 1].to_vec())
            }
        };
        Self {
            tally: Tally::default(),
            kept: Vec::new(),
            histogram: Cells::new(histogram),
            classes: Cells::new(classes),
        }
    }

    pub fn add(&mut self, values: &[f64]) {
        self.tally.merge(&Tally::of(values));
        self.kept.extend_from_slice(&values[..values.len().min(KEPT - self.kept.len())]);
        self.histogram.add(values);
        self.classes.add(values);
    }

    /// The classes of the chi-square test.
    pub fn classes(&self, law: &Law) -> Vec<Class> {
        let n = self.tally.count() as f64;
        let cells = self.classes.probabilities(law).into_iter().zip(&self.classes.counts);
        pool(cells.map(|(p, &count)| (n * p, f64::from(count))))
    }
}

/// Whether doubles are dense enough between two values to pass for a continuum. They are not for a gamma law of shape
/// 0.001, half of whose values are below 10⁻³⁰⁰: a test must not blame the generator for that.
fn resolved(low: f64, high: f64) -> bool {
    high - low > (1e-10 * low.abs().min(high.abs())).max(1e-290)
}

/// Whether F(X), as computed, is uniform closely enough for the Kolmogorov–Smirnov test.
pub fn smooth(law: &Continuous) -> bool {
    let fine = |p: f64| resolved(law.quantile(p), law.quantile(p + 1e-4));
    fine(1e-4) && fine(0.9998) && (1..50).all(|i| fine(f64::from(i) / 50.0))
}

/// Cuts into about 2n^(2/5) classes of equal probability, the usual rule, with 10 values or more expected in each.
fn equiprobable(law: &Continuous, n: usize) -> Vec<f64> {
    let count = ((2.0 * libm::pow(n as f64, 0.4)) as usize).min(n / 11).clamp(1, 1000);
    let (low, high) = law.support();
    let inner = (1..count).map(|i| law.quantile(i as f64 / count as f64));
    let cuts: Vec<f64> = [low].into_iter().chain(inner).chain([high]).collect();
    cuts.windows(3)
        .filter(|near| resolved(near[0], near[1]) && resolved(near[1], near[2]))
        .map(|near| near[1])
        .collect()
}

/// Bins of equal width over all but the far tails, reaching to an end of the support if it is near.
fn bins(law: &Continuous, n: usize) -> Vec<f64> {
    let tail = match *law {
        Continuous::Cauchy { .. } => 0.04,
        Continuous::Weibull { shape, .. } | Continuous::Gamma { shape, .. } if shape < 1.0 => 0.02,
        Continuous::Piecewise(_) => 0.0,
        _ => 0.0005,
    };
    let (least, most) = law.support();
    let (mut low, mut high) = (law.quantile(tail), law.quantile(1.0 - tail));
    let reach = 0.5 * (high - low);
    if low - least < reach || tail == 0.0 {
        low = least;
    }
    if most - high < reach || tail == 0.0 {
        high = most;
    }
    let width = (high - low).max(1e-11 * high.abs()).max(1e-100);
    let count = ((n as f64).sqrt() as u32).clamp(10, 100);
    // The first cut is just outside, so that a value at the very end of the support is in the picture.
    let low = low.min(most - width);
    (0..=count).map(|i| if i == 0 { low.next_down() } else { low + width * f64::from(i) / f64::from(count) }).collect()
}

/// Cuts at the values themselves: a bar for each, or for each run of equal length when they are too many to draw.
fn bars(discrete: &Discrete) -> Vec<f64> {
    let values = &discrete.values;
    let (first, last) = discrete.bulk();
    let step = if discrete.typed { 1 } else { (last - first) / 100 + 1 };
    let tops = (first..=last).step_by(step).map(|i| values[(i + step - 1).min(values.len() - 1)]);
    [values[first].next_down()].into_iter().chain(tops).collect()
}
