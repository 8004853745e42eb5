//! Results as charts: a value on its law, counts against their expectations, and the weight of evidence.

use super::row::Row;
use super::single::Histogram;
use crate::battery::Verdict;
use crate::plot::{Align, Axis, Figure, Tone};
use crate::text::Text;
use crate::text::format::superscript;

/// The law of a statistic, with the observed value on it and the tail beyond that value darker.
pub fn null(law: &Histogram, row: &Row, sentence: Text) -> Figure {
    let (start, span, x) = (law.start, law.width * law.masses.len() as f64, row.statistic);
    // A value far outside is pointed at, or the law would shrink to a line.
    let shown = x.clamp(start - span, start + 2.0 * span);
    let (from, to) = (start.min(shown - 0.06 * span), (start + span).max(shown + 0.06 * span));
    let top = 1.25 * law.masses.iter().copied().fold(0.0, f64::max);
    let mut figure = Figure::new(sentence, Axis::linear(from, to, row.label()), Axis::bare(0.0, top), 1.9);
    let mut tail = law.masses.clone();
    for (i, mass) in tail.iter_mut().enumerate() {
        let past = (start + (i as f64 + 0.5) * law.width - x) * if row.tails().too_many() { 1.0 } else { -1.0 };
        *mass *= f64::from(past >= 0.0);
    }
    figure.bars(start, start + span, &law.masses, Tone::Orange.alpha(0.4));
    figure.bars(start, start + span, &tail, Tone::Orange.into());
    if shown == x {
        figure.line(vec![(x, 0.0), (x, top)], Tone::Blue, 2.5);
    } else {
        figure.arrow(
            (shown + (start - shown) * 0.2, 0.7 * top),
            (if x < start { from } else { to }, 0.7 * top),
            Tone::Blue,
        );
    }
    figure.label(
        (shown, 0.9 * top),
        row.value(),
        Tone::Blue,
        if shown - from > to - shown { Align::Left } else { Align::Right },
    );
    figure.key(Tone::Orange.alpha(0.4), t!("tests.chance"));
    figure.key(Tone::Blue, t!("tests.observed"));
    figure
}

/// Observed counts as bars across the axis, under the outline of those expected.
pub fn counts(sentence: Text, x: Axis, observed: &[f64], expected: &[f64], aspect: f64) -> Figure {
    let (from, to, top) = (x.from, x.to, observed.iter().chain(expected).copied().fold(1.0, f64::max));
    let mut figure = Figure::new(sentence, x, Axis::linear(0.0, 1.08 * top, "").whole(), aspect);
    figure.bars(from, to, observed, Tone::Blue.alpha(0.6));
    let edge = |i: usize| from + (to - from) * i as f64 / expected.len() as f64;
    let outline = expected.iter().enumerate().flat_map(|(i, &count)| [(edge(i), count), (edge(i + 1), count)]);
    figure.line(outline.collect(), Tone::Orange, 2.0);
    figure.key(Tone::Blue.alpha(0.6), t!("tests.observed"));
    figure.key(Tone::Orange, t!("tests.chance"));
    figure
}

/// Tails below 10^−FLOOR are drawn at that value.
const FLOOR: f64 = 20.0;

/// How many zeros the smaller tail has.
pub fn evidence(row: &Row) -> f64 {
    (-libm::log10(row.tails().least())).min(FLOOR)
}

/// A chart of [`evidence`], with the zones of the verdicts.
pub fn evidence_chart(sentence: Text, x: Axis, aspect: f64) -> Figure {
    let tick = |zeros: i64, sign: &str| (zeros as f64, format!("{sign}10{}", superscript(-zeros)).into());
    let ticks = vec![(0.0, "1".into()), tick(3, ""), tick(10, ""), tick(FLOOR as i64, "≤ ")];
    let (from, to, y) = (x.from, x.to, Axis::linear(0.0, FLOOR + 1.5, t!("tests.axis.tail")).ticks(ticks));
    let mut figure = Figure::new(sentence, x, y, aspect);
    let [suspect, fail] = [Verdict::SUSPECT, Verdict::FAIL].map(|threshold| -libm::log10(threshold));
    for (low, high, tone) in
        [(0.0, suspect, Tone::Green), (suspect, fail, Tone::Orange), (fail, FLOOR + 2.0, Tone::Red)]
    {
        figure.rectangle((from, low), (to, high), tone.alpha(0.1));
    }
    figure
}
