//! The pictures of common random numbers.

use super::common::{Estimate, Pairing, Report};
use super::params::Params;
use crate::plot::{Axis, Figure, Tone};
use crate::text::Text;
use crate::view::{Block, Cell, Level, Table, View, Zone};

fn name(estimate: &Estimate) -> Text {
    t!(&format!("streams.{}", estimate.method))
}

fn tone(estimate: &Estimate) -> Tone {
    match estimate.method {
        Pairing::Independent => Tone::Red,
        Pairing::Shared => Tone::Purple,
        Pairing::Synchronised => Tone::Blue,
    }
}

/// The intervals, one above the other, then their figures and what they allow one to say.
fn intervals(estimates: &[Estimate], label: &str, runs: usize) -> Vec<Block> {
    let ends = |estimate: &Estimate| (estimate.mean - estimate.half_width, estimate.mean + estimate.half_width);
    let (low, high) =
        estimates.iter().map(ends).fold((0.0, 0.0), |all: (f64, f64), one| (all.0.min(one.0), all.1.max(one.1)));
    let (margin, sentence) = (0.05 * (high - low).max(1e-9), t!("streams.intervals", runs));
    let names = estimates.iter().zip(0..).map(|(estimate, i)| (f64::from(i), name(estimate))).collect();
    let y = Axis::linear(estimates.len() as f64 - 0.5, -0.5, "").ticks(names);
    let mut figure = Figure::new(sentence.clone(), Axis::linear(low - margin, high + margin, t!(label)), y, 3.4);
    figure.vertical(0.0, Tone::Muted);
    let mut table = Table::new(sentence, "streams.intervals.head", 4);
    for (estimate, y) in estimates.iter().zip(0..) {
        let ((low, high), y) = (ends(estimate), f64::from(y));
        figure.line(vec![(low, y), (high, y)], tone(estimate), 3.0);
        figure.dots(vec![(estimate.mean, y)], tone(estimate), 4.0);
        let reduction = Cell::real(estimate.reduction.unwrap_or(f64::INFINITY), 3);
        table.rows.push(vec![
            Cell::text(name(estimate)),
            Cell::real(estimate.mean, 3),
            Cell::real(estimate.half_width, 2),
            reduction,
        ]);
    }
    let mut blocks = vec![Block::Picture(figure), Block::Table(table)];
    blocks.extend(estimates.last().map(|best| match best.reduction {
        Some(ratio) if ratio > 1.0 => Block::Verdict(Level::Good, text!["÷\u{a0}", ratio], t!("streams.gain", ratio)),
        Some(_) => Block::Verdict(Level::Neutral, t!("streams.no_gain"), t!("streams.no_gain.why")),
        None => Block::Verdict(Level::Good, "÷\u{a0}∞".into(), t!("streams.no_noise")),
    }));
    blocks
}

fn drift(uses: &[Vec<usize>]) -> Figure {
    let count = uses.iter().map(Vec::len).min().unwrap_or(0);
    let sentence = match (0..count).find(|&i| uses[0][i] != uses[1][i]) {
        Some(i) => t!("streams.drift.at", n = i + 1),
        None => t!("streams.drift.none", count),
    };
    let y = Axis::linear(2.0, 0.0, "").ticks(vec![(0.5, "1".into()), (1.5, "2".into())]);
    let mut figure = Figure::new(sentence, Axis::linear(0.5, count as f64 + 0.5, "").whole(), y, 7.0);
    let tones = [Tone::Blue, Tone::Orange, Tone::Text];
    let inks = uses.iter().flat_map(|row| &row[..count]).map(|&what| tones[what].alpha(0.85)).collect();
    figure.cells((0.5, 0.0), (count as f64 + 0.5, 2.0), count, inks);
    (0..).zip(tones).for_each(|(i, tone)| figure.key(tone, Text::Part("streams.drift.uses".into(), i)));
    figure
}

/// One control a line, so that their labels fit.
fn controls(view: &mut View, id: &'static str, title: &str, keys: [&'static str; 5]) {
    view.panel(id, title, Zone::Side, keys.map(|key| Block::Controls(vec![key])).into());
}

const FIRST: [&str; 5] = [Params::arrival1, Params::service1, Params::batch1, Params::least1, Params::most1];
const SECOND: [&str; 5] = [Params::arrival2, Params::service2, Params::batch2, Params::least2, Params::most2];

pub fn comparison(view: &mut View, report: &Report) {
    let results = || report.estimates.iter().flat_map(|estimate| &estimate.pairs).flat_map(|pair| [pair.0, pair.1]);
    let (low, high) = (results().fold(f64::INFINITY, f64::min), results().fold(0.0, f64::max));
    let (low, high) = (low - 0.05 * (high - low), high + 0.05 * (high - low));
    // Three squares side by side, each with the same range across as upward.
    let names = report.estimates.iter().zip(0..).map(|(estimate, i)| (f64::from(i) + 0.5, name(estimate))).collect();
    let x = Axis::linear(0.0, 3.0, "").ticks(names);
    let mut figure = Figure::new(t!("streams.pairs"), x, Axis::linear(low, high, ""), 2.75);
    for (estimate, i) in report.estimates.iter().zip(0..) {
        let left = f64::from(i);
        figure.line(vec![(left, low), (left, high)], Tone::Muted, 1.0);
        figure.dashes(vec![(left, low), (left + 1.0, high)], Tone::Muted);
        let points = estimate.pairs.iter().map(|pair| (left + (pair.0 - low) / (high - low), pair.1)).collect();
        figure.dots(points, tone(estimate).alpha(0.6), 2.0);
    }
    let mut blocks = vec![Block::Figure(figure)];
    blocks.extend(intervals(&report.estimates, "streams.difference", report.runs));
    view.panel("comparison", "streams.comparison", Zone::Main, blocks);
    controls(view, "first", "streams.first", FIRST);
    controls(view, "second", "streams.second", SECOND);
    view.panel("system", "streams.system", Zone::Side, vec![Block::Aside(t!("streams.system.is"))]);
    view.panel("drift", "streams.drift", Zone::Below, vec![Block::Figure(drift(&report.uses))]);
}

pub fn derivative(view: &mut View, report: &Report) {
    let Some((chosen, grid)) = report.estimates.split_at_checked(2) else { return };
    let widths = || report.estimates.iter().map(|estimate| estimate.half_width).filter(|&width| width > 0.0);
    let (low, high) = (widths().fold(1.0, f64::min), widths().fold(1.0, f64::max));
    let x = Axis::log(10, chosen[0].delta.min(1e-4) / 2.0, chosen[0].delta.max(0.1) * 2.0, t!("streams.delta"));
    let y = Axis::log(10, low / 3.0, high * 3.0, t!("streams.half_width"));
    let mut figure = Figure::new(t!("streams.derivative.chart"), x, y, 2.4);
    for (i, estimate) in chosen.iter().enumerate() {
        figure.line(
            grid.iter().skip(i).step_by(2).map(|each| (each.delta, each.half_width)).collect(),
            tone(estimate),
            2.0,
        );
        figure.dots(vec![(estimate.delta, estimate.half_width)], tone(estimate), 5.0);
        figure.key(tone(estimate), name(estimate));
    }
    let mut blocks = vec![Block::Figure(figure)];
    blocks.extend(intervals(chosen, "streams.slope", report.runs));
    view.panel("derivative", "streams.derivative", Zone::Main, blocks);
    controls(view, "first", "streams.system", FIRST);
    let formula = Block::Math(r"f'(\theta) \approx \frac{f(\theta + \delta) - f(\theta)}{\delta}".into());
    view.panel(
        "system",
        "streams.view.derivative",
        Zone::Side,
        vec![formula, Block::Aside(t!("streams.derivative.is")), Block::Aside(t!("streams.system.is"))],
    );
}
