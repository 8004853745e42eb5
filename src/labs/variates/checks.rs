//! The sample against its law: histogram, Q–Q plot, tests of fit, and the cost of each search.

use super::model;
use super::params::Params;
use super::report::{Report, Test};
use crate::battery::{Tails, Verdict};
use crate::link::Link;
use crate::plot::{Axis, Figure, Tone};
use crate::text::Text;
use crate::text::format::{probability_named, significant};
use crate::variates::Law;
use crate::view::{Act, Block, Cell, Table, View, Zone};

/// With fewer classes than this, a perfect fit comes by chance far more often than the chi-square law says.
const CLASSES_FOR_LEFT_TAIL: usize = 11;

/// The axis of X, the same in every figure, and the half-width of a discrete law's bars.
pub fn x_axis(law: &Law, report: &Report) -> (Axis, f64) {
    let (low, high) = (*report.edges.first().unwrap_or(&0.0), *report.edges.last().unwrap_or(&1.0));
    let Law::Discrete(law) = law else { return (Axis::linear(low, high, "x"), 0.0) };
    let gap = report.edges.windows(2).skip(1).map(|pair| pair[1] - pair[0]).reduce(f64::min).unwrap_or(1.0);
    let gap = gap.max((high - low) / 150.0);
    let axis = Axis::linear(low - gap, high + gap, "x");
    (if law.values.iter().all(|x| x.fract() == 0.0) { axis.whole() } else { axis }, 0.4 * gap)
}

/// The top of a figure of the density. A density may be unbounded, so this goes by the tallest bin.
pub fn density_top(report: &Report) -> f64 {
    let bins = report.edges.windows(2).zip(&report.probabilities);
    bins.fold(0.0, |top, (edges, p)| (p / (edges[1] - edges[0])).max(top))
}

fn histogram(law: &Law, report: &Report) -> Figure {
    let (mut x, half) = x_axis(law, report);
    x.label = Text::EMPTY;
    let expected = report.probabilities.iter().fold(0.0, |top, p| p.max(top));
    // Shares of the sample become densities for a continuous law.
    let unit = if half > 0.0 { 1.0 } else { report.counts.len() as f64 / (x.to - x.from) };
    let heights: Vec<f64> =
        report.counts.iter().map(|&count| unit * f64::from(count) / report.n.max(1) as f64).collect();
    let top = heights.iter().fold(unit * expected, |top, height| height.max(top)).min(3.0 * unit * expected);
    let outside = report.n.saturating_sub(report.counts.iter().sum::<u32>() as usize);
    let key = if outside > 0 { "variates.histogram.cut" } else { "variates.histogram.whole" };
    let mut figure = Figure::new(t!(key, n = report.n, outside), x, Axis::linear(0.0, 1.1 * top, ""), 2.5);
    let ink = Tone::Blue.alpha(0.6);
    match law {
        Law::Continuous(law) => {
            figure.bars(figure.x.from, figure.x.to, &heights, ink);
            figure.curve(&|x| law.density(x), Tone::Orange);
        }
        Law::Discrete(law) => {
            let mut theory = Vec::new();
            for (i, height) in heights.into_iter().enumerate() {
                // A bar may stand for a run of integers, of which its edge is the last.
                let centre = report.edges[i + 1] - if law.typed { 0.0 } else { 1.25 * half - 0.5 };
                figure.rectangle((centre - half, 0.0), (centre + half, height), ink);
                theory.push((centre, report.probabilities[i]));
            }
            let radius = if theory.len() > 40 { 1.5 } else { 3.0 };
            figure.dots(theory, Tone::Orange, radius);
        }
    }
    figure
}

fn qq(law: &Law, report: &Report) -> Figure {
    let (x, _) = x_axis(law, report);
    let axis = |label| Axis::linear(x.from, x.to, t!(label));
    let mut figure = Figure::new(t!("variates.qq.sentence"), axis("variates.qq.law"), axis("variates.qq.sample"), 2.1);
    figure.line(vec![(x.from, x.from), (x.to, x.to)], Tone::Orange, 1.5);
    figure.dots(report.qq.clone(), Tone::Blue, 1.8);
    figure
}

fn fit(report: &Report) -> Vec<Block> {
    let (mut tails, mut lines) = (Tails { left: 1.0, right: 1.0 }, Vec::new());
    let mut add = |key, test: &Test, two_sided: bool| {
        tails.left = tails.left.min(if two_sided { test.p_left } else { 1.0 });
        tails.right = tails.right.min(test.p_right);
        let low = two_sided && test.p_left < Verdict::SUSPECT;
        let (side, p) = if low { ("p⁻", test.p_left) } else { ("p⁺", test.p_right) };
        let p = probability_named(side, p);
        lines.push(t!(key, statistic = test.statistic, size = test.size, p));
    };
    report.chi_square.iter().for_each(|test| add("variates.fit.chi_square", test, test.size >= CLASSES_FOR_LEFT_TAIL));
    report.kolmogorov.iter().for_each(|test| add("variates.fit.kolmogorov", test, true));
    if lines.is_empty() {
        return vec![Block::Text(t!(if report.done { "variates.fit.none" } else { "variates.drawing" }))];
    }
    let key = match tails.verdict() {
        Verdict::Pass => "variates.fit.good",
        _ if tails.too_many() => "variates.fit.far",
        _ => "variates.fit.close",
    };
    vec![Block::outcome(tails.verdict(), t!(key)), Block::Aside(Text::join(lines, " "))]
}

fn moments(report: &Report) -> Block {
    let mut table = Table::new(t!("variates.moments", n = report.n), "variates.moments.head", 3);
    let exact = |value: Option<f64>| value.map_or(Cell::text(t!("variates.moments.none")), |x| Cell::real(x, 6));
    table.rows = vec![
        vec![Cell::text(t!("variates.moments.sample")), Cell::real(report.mean, 6), Cell::real(report.variance, 6)],
        vec![Cell::text(t!("variates.law")), exact(report.exact_mean), exact(report.exact_variance)],
    ];
    Block::Table(table)
}

pub fn panels(view: &mut View, law: &Law, report: &Report) {
    view.panel("histogram", "variates.histogram", Zone::Side, vec![Block::Figure(histogram(law, report))]);
    view.panel("fit", "variates.fit", Zone::Side, fit(report));
    view.panel("qq", "variates.qq", Zone::Side, vec![Block::Picture(qq(law, report))]);
    let mut tables = vec![moments(report)];
    if let Law::Discrete(discrete) = law {
        let title = t!("variates.searches", count = report.searched, entries = discrete.values.len());
        let mut table = Table::new(title, "variates.searches.head", 2);
        for (id, comparisons) in &report.searches {
            let name = Cell::text(t!(&model::title(*id, law)));
            table
                .rows
                .push(vec![name.act(Act::Set(Link::default().with(Params::method, id))), Cell::real(*comparisons, 3)]);
        }
        tables.push(Block::Table(table));
    }
    let first = report.first.iter().take(8).map(|&x| value(law, x, 6));
    let first = Block::Text(t!("variates.first", values = Text::join(first, "\u{2003}")));
    view.panel("numbers", "variates.numbers", Zone::Below, vec![Block::Row(tables), first]);
}

/// A value of a law; those of a discrete one have no idle decimals.
pub fn value(law: &Law, x: f64, digits: usize) -> Text {
    match law {
        Law::Discrete(_) if x == 0.0 || (1e-6..1e15).contains(&x.abs()) => Text::Number(x.to_string()),
        _ => significant(x, digits),
    }
}
