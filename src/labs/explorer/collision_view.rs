//! The collision test at work: the generator's points and random ones, dropped into the same boxes.

use super::collisions::{MAX_HITS, box_of, random_points};
use super::params::Params;
use super::report::{Collisions, Hit, Outcome, Report, Sample};
use crate::battery::Tails;
use crate::generators::{Generator, Source};
use crate::plot::{Align, Axis, Cloud, Figure, Point, Tone};
use crate::text::format::{probability, significant};
use crate::text::{Show, Text};
use crate::view::{Act, Block, Button, Level, View, Zone};

/// With more points than this, only the collisions are drawn; with more boxes a side, the boxes are not.
const DRAWN_POINTS: usize = 2048;
const DRAWN_SIDE: usize = 48;
/// How long all the points take to drop, in seconds, if they do not fall slower than a few a second.
const DROP_TIME: f64 = 12.0;

impl Outcome {
    pub fn level(self) -> Level {
        match self {
            Outcome::Pass => Level::Good,
            Outcome::Suspect => Level::Doubtful,
            Outcome::Fail => Level::Bad,
            Outcome::Inconclusive => Level::Neutral,
        }
    }
}

impl Collisions {
    pub fn too_many(&self) -> bool {
        self.p_left.zip(self.p_right).is_some_and(|tails| Tails::from(tails).too_many())
    }

    /// How many points can be dropped with every collision in its place.
    fn placed(&self) -> usize {
        let lists = [&self.hits, &self.random_hits].into_iter().filter(|hits| hits.len() == MAX_HITS);
        lists.map(|hits| hits[MAX_HITS - 1].0 + 1).fold(self.n, usize::min)
    }
}

/// One square of boxes, after that many points or else all of them. `total` is its count of collisions in the end.
fn square(
    name: &str,
    mut generator: Box<dyn Generator>,
    test: &Collisions,
    (hits, total): (&[Hit], Option<usize>),
    dropped: Option<usize>,
) -> Block {
    let (count, d) = (dropped.unwrap_or(test.n), test.d);
    let late: Vec<Point> = hits.iter().take_while(|hit| hit.0 < count).map(|hit| hit.1).collect();
    let sentence = match total.map(|total| if dropped.is_some() { late.len() } else { total }) {
        Some(collisions) => t!("explorer.collisions.square", name = t!(name), collisions),
        None => t!("explorer.counting"),
    };
    let mut figure = Figure::square(sentence, Axis::bare(0.0, 1.0), Axis::bare(0.0, 1.0));
    figure.aspect = 1.25;
    figure.rectangle((0.0, 0.0), (1.0, 1.0), Tone::Muted.alpha(0.08));
    if test.n <= DRAWN_POINTS {
        let mut uniforms = vec![0.0; 2 * count];
        generator.fill(&mut uniforms);
        let points: Vec<Point> = uniforms.as_chunks().0.iter().map(|&[u, v]| (u, v)).collect();
        if d <= DRAWN_SIDE {
            let mut inks = vec![Tone::Paper.into(); d * d];
            points.iter().for_each(|&point| inks[box_of(point, d) as usize] = Tone::Blue.alpha(0.14));
            late.iter().for_each(|&point| inks[box_of(point, d) as usize] = Tone::Red.alpha(0.45));
            figure.cells((0.0, 0.0), (1.0, 1.0), d, inks);
            figure.grid([d, d]);
        }
        let newest = points.last().copied().filter(|_| dropped.is_some());
        figure.cloud(Cloud { count: test.n, ..Cloud::of(points, Tone::Blue) });
        figure.rings(newest.into_iter().collect(), Tone::Text, 6.0);
    }
    if test.n > DRAWN_POINTS && total == Some(0) {
        figure.label((0.5, 0.5), t!("explorer.collisions.none"), Tone::Muted, Align::Centre);
    }
    figure.dots(late, Tone::Red, if test.n <= 200 { 2.6 } else { 1.6 });
    figure.line(vec![(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (0.0, 0.0)], Tone::Muted.alpha(0.6), 1.0);
    Block::Figure(figure)
}

fn chart(test: &Collisions) -> Figure {
    let tested = || test.chart.iter().filter(|sample| sample.n <= test.n);
    let outside = |sample: &&Sample| !(sample.low..=sample.high).contains(&sample.collisions);
    let sentence = match tested().rev().take_while(outside).last() {
        _ if test.statistic.is_none() => t!("explorer.counting"),
        Some(sample) => t!("explorer.collisions.leaves", n = sample.n),
        None => t!("explorer.collisions.inside", n = test.n),
    };
    let (last, expected) = (test.last() as f64, test.law(test.last()).mean());
    let usual = expected + 3.5 * expected.sqrt() + 1.0;
    let top = test.chart.last().map_or(0.0, |sample| sample.collisions as f64 * 1.05).clamp(usual, 2.0 * usual);
    let mut figure =
        Figure::new(sentence, Axis::linear(0.0, last, "").whole(), Axis::linear(0.0, top, "").whole(), 2.6);
    let trace = |count: fn(&Sample) -> usize| -> Vec<(f64, f64)> {
        [(0.0, 0.0)]
            .into_iter()
            .chain(test.chart.iter().map(|sample| (sample.n as f64, count(sample) as f64)))
            .collect()
    };
    let band = Tone::Green.alpha(0.25);
    figure.polygon(
        trace(|sample| sample.low).into_iter().chain(trace(|sample| sample.high).into_iter().rev()).collect(),
        band,
    );
    figure.line(trace(|sample| sample.collisions), Tone::Blue, 2.0);
    figure.key(Tone::Blue, t!("explorer.collisions.observed"));
    figure.key(band, t!("explorer.collisions.band"));
    if let Some(fresh) = test.fresh {
        figure.vertical(fresh as f64, Tone::Red);
        let side = if (fresh as f64) < 0.4 * last { Align::Right } else { Align::Left };
        figure.label((fresh as f64, 0.86 * top), t!("explorer.collisions.period"), Tone::Red, side);
    }
    figure
}

/// What the count means.
fn verdict(test: &Collisions, report: &Report) -> Block {
    let Some(outcome) = test.verdict else { return Block::Text(t!("explorer.counting")) };
    let mut sentence = t!(match outcome {
        Outcome::Pass => "explorer.collisions.usual",
        Outcome::Inconclusive if report.has_tiny_period() || test.outran_period => "explorer.collisions.tiny",
        Outcome::Inconclusive => "explorer.collisions.weak",
        _ if test.too_many() => "explorer.collisions.many",
        _ => "explorer.collisions.few",
    });
    if let Some(fresh) = test.fresh.filter(|_| test.outran_period) {
        sentence.then(t!("explorer.collisions.outran", fresh));
    }
    Block::Verdict(outcome.level(), t!(&format!("verdict.{outcome}")), sentence)
}

/// The chart, the probabilities and the method.
fn details(params: &Params, test: &Collisions) -> Block {
    let shown = |value: Option<Text>| value.unwrap_or_else(|| "…".into());
    let facts = Block::Facts(vec![
        (t!("explorer.collisions.count"), shown(test.statistic.map(|count| count.show()))),
        (t!("explorer.collisions.expected"), significant(test.mean, 4)),
        ("p⁻".into(), shown(test.p_left.map(probability))),
        ("p⁺".into(), shown(test.p_right.map(probability))),
    ]);
    let blocks = vec![
        Block::Buttons(vec![Button::set(
            "explorer.collisions.again",
            Params::draw,
            &(params.draw % 1_000_000_000 + 1),
        )]),
        facts,
        Block::Aside(t!("explorer.collisions.tails")),
        Block::Figure(chart(test)),
        Block::Aside(t!(&format!("explorer.collisions.{}", test.law), n = test.n, d = test.d)),
        Block::Aside(t!("explorer.collisions.simulated")),
    ];
    Block::Fold(t!("explorer.collisions.details"), blocks)
}

pub fn panel(view: &mut View, params: &Params, source: &Source, report: &Report) {
    let Some(test) = &report.collisions else {
        return view.panel(
            "collisions",
            "explorer.collisions.title",
            Zone::Side,
            vec![Block::Text(t!("explorer.counting"))],
        );
    };
    view.chosen.set(Params::test_n, &test.n.to_string());
    view.chosen.set(Params::test_d, &test.d.to_string());
    let placed = test.placed();
    let dropped = params.dropped.filter(|&dropped| dropped < placed);
    let squares = vec![
        square("explorer.collisions.own", source.generator.fork(), test, (&test.hits, test.statistic), dropped),
        square(
            "explorer.collisions.random",
            random_points(params),
            test,
            (&test.random_hits, test.random_statistic),
            dropped,
        ),
    ];
    let key = if test.n <= DRAWN_POINTS { "explorer.collisions.is" } else { "explorer.collisions.is_large" };
    let mut definition = t!(key, n = test.n, d = test.d);
    if placed < test.n {
        definition.then(t!("explorer.collisions.first", count = MAX_HITS));
    }
    let drop = Act::Play(Params::dropped, placed as f64, (placed as f64 / DROP_TIME).max(3.0));
    let mut controls = vec![Block::Buttons(vec![Button::new("explorer.collisions.drop", drop)])];
    controls.extend(dropped.map(|dropped| Block::Aside(t!("explorer.collisions.dropped", dropped, n = test.n))));
    let blocks = vec![
        Block::Text(definition),
        Block::Row(controls),
        Block::Row(squares),
        verdict(test, report),
        details(params, test),
    ];
    view.panel("collisions", "explorer.collisions.title", Zone::Side, blocks);
}
