//! The live collision test: n pairs that do not overlap, thrown into d × d boxes.

use super::params::Params;
use super::report::{Collisions, CountLaw, Report, Sample};
use crate::battery::collision::{Law, Method};
use crate::battery::{Tails, Verdict};
use crate::error::{Error, Result};
use crate::labs::source::Source;
use crate::labs::task::Task;
use crate::plot::{Align, Axis, Figure, Tone};
use crate::text::format::{probability, significant};
use crate::text::{Show, Text};
use crate::view::{Block, View, Zone};

const CHART_STEPS: usize = 32;
/// Up to this many points, the test is quick enough for the page.
const QUICK: usize = 512;

impl Collisions {
    fn law(&self, n: usize) -> Law {
        Law::new(n as u64, self.d as f64 * self.d as f64)
    }

    /// A short period is shown running out: the chart goes on to twice its end.
    fn last(&self) -> usize {
        self.n.max(2 * self.fresh.unwrap_or(0))
    }
}

/// By default n is 16 √ρ, where an LCG of period ρ starts to fail, within half the period and at most 2^20; and d is
/// n/16, for some 128 collisions, or √(2n) if that is more.
pub fn plan(params: &Params, source: &Source, report: &Report) -> Result<Collisions> {
    let (supply, length) = (report.supply(source), source.length.unwrap_or(u64::MAX));
    let usual = ((16.0 * supply.sqrt()).min(1e6) as usize).next_power_of_two().min((supply / 2.0).max(8.0) as usize);
    let n = params.test_n.unwrap_or((usual as u64).min(length / 2) as usize);
    if 2 * n as u64 > length {
        return Err(Error::new(Params::test_n, t!("explorer.collisions.too_few", needed = 2 * n, length)));
    }
    let d = params.test_d.unwrap_or((n / 16).max((2 * n).isqrt()).max(2));
    let fresh = Some((supply / 2.0) as usize).filter(|&fresh| fresh <= n && source.length.is_none());
    let mut test =
        Collisions { n, d, fresh, outran_period: fresh.is_some_and(|fresh| fresh < n), ..Collisions::default() };
    let law = test.law(n);
    (test.mean, test.law) =
        (law.mean(), if law.method() == Method::Exact { CountLaw::Exact } else { CountLaw::Poisson });
    Ok(test)
}

/// The boxes that are taken, in a table with open addressing: memory grows with n, never with d².
struct Taken(Vec<u64>);

impl Taken {
    /// Throws in the points of these uniforms, and gives the number of collisions.
    fn throw(&mut self, uniforms: &[f64], d: usize) -> usize {
        let (mask, side) = (self.0.len() - 1, d as f64);
        let mut collisions = 0;
        for [u, v] in uniforms.as_chunks().0 {
            let name = 1 + u64::from((u * side) as u32) * d as u64 + u64::from((v * side) as u32);
            let mut at = ((name ^ name >> 21).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize & mask;
            while self.0[at] != 0 && self.0[at] != name {
                at = (at + 1) & mask;
            }
            collisions += usize::from(std::mem::replace(&mut self.0[at], name) == name);
        }
        collisions
    }
}

/// Fills in `report.collisions`, which is planned, showing the report as its chart grows.
pub async fn run(report: &mut Report, source: &Source, task: &Task<Report>) {
    let Some((n, d, last)) = report.collisions.as_ref().map(|test| (test.n, test.d, test.last())) else { return };
    task.show(report);
    if last > QUICK {
        task.heavy().await;
    }
    let (mut generator, mut block) = (source.generator.fork(), vec![0.0; 4096]);
    let (mut taken, mut thrown, mut collisions) = (Taken(vec![0; (last + last / 2 + 1).next_power_of_two()]), 0, 0);
    while thrown < last {
        let step = last.div_ceil(CHART_STEPS);
        let target = ((thrown / step + 1) * step).min(if thrown < n { n } else { last });
        while thrown < target {
            let size = (target - thrown).min(block.len() / 2);
            generator.fill(&mut block[..2 * size]);
            (collisions, thrown) = (collisions + taken.throw(&block[..2 * size], d), thrown + size);
            task.tick(thrown as f64 / last as f64).await;
        }
        let Some(test) = &mut report.collisions else { return };
        let law = test.law(thrown);
        let (low, high) = law.band(Verdict::SUSPECT);
        test.chart.push(Sample { n: thrown, collisions, low: low as usize, high: high as usize });
        if thrown == n {
            let tails = law.tails(collisions as u64);
            (test.statistic, test.p_left, test.p_right) = (Some(collisions), Some(tails.left), Some(tails.right));
        }
        if task.wants_partial() {
            task.show(report);
        }
    }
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

pub fn panel(view: &mut View, report: &Report) {
    let blocks = report.collisions.as_ref().map_or_else(
        || vec![Block::Text(t!("explorer.counting"))],
        |test| {
            view.chosen.set(Params::test_n, &test.n.to_string());
            view.chosen.set(Params::test_d, &test.d.to_string());
            let figure = chart(test);
            let shown = |value: Option<Text>| value.unwrap_or_else(|| "…".into());
            let facts = Block::Facts(vec![
                (t!("explorer.collisions.count"), shown(test.statistic.map(|count| count.show()))),
                (t!("explorer.collisions.expected"), significant(test.mean, 4)),
                ("p⁻".into(), shown(test.p_left.map(probability))),
                ("p⁺".into(), shown(test.p_right.map(probability))),
            ]);
            let verdict =
                test.p_left.zip(test.p_right).map_or(Block::Text(figure.sentence.clone()), |(left, right)| {
                    let tails = Tails { left, right };
                    let mut sentences = vec![figure.sentence.clone()];
                    if tails.verdict() != Verdict::Pass {
                        sentences.insert(
                            0,
                            t!(if tails.too_many() { "explorer.collisions.many" } else { "explorer.collisions.few" }),
                        );
                    }
                    sentences.extend(
                        test.fresh.filter(|_| test.outran_period).map(|fresh| t!("explorer.collisions.outran", fresh)),
                    );
                    Block::outcome(tails.verdict(), Text::join(sentences, " "))
                });
            let method = t!(&format!("explorer.collisions.{}", test.law), n = test.n, d = test.d);
            vec![Block::Picture(figure), facts, verdict, Block::Aside(method)]
        },
    );
    view.panel("collisions", "explorer.collisions.title", Zone::Side, blocks);
}
