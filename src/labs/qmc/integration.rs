//! An integral by m independent randomisations, against Monte Carlo, and the fall of both variances with n.

use super::params::{Function, Params};
use super::picture;
use super::setup::Setup;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::labs::task::Task;
use crate::math::primes::next_prime;
use crate::math::tally::Tally;
use crate::plot::{Axis, Figure, Point, Tone};
use crate::qmc::integrate::{Replicates, decay, replicate};
use crate::qmc::{Integrand, PointSet, Randomization, boxes, search, substreams};
use crate::text::Text;
use crate::text::format::{fixed, round, significant};
use crate::view::{Block, Button, Cell, Level, Table, View, Zone};
use serde::{Deserialize, Serialize};

/// The most coordinates, n × dim × m, of one estimate. With Monte Carlo and the smaller sizes, the work is four times that.
const LIMIT: u64 = 1 << 26;

/// The variances of one replicate of n points.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Size {
    n: usize,
    variance: f64,
    mc_variance: f64,
    /// False for a last set that is not built like the others.
    fitted: bool,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Estimate {
    mean: f64,
    /// Of Student's 95 % interval; none without randomisation.
    half_width: Option<f64>,
    replicates: Vec<f64>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    exact: Option<f64>,
    sizes: Vec<Size>,
    pub slope: Option<f64>,
    mc_slope: Option<f64>,
    estimate: Option<Estimate>,
    mc_estimate: Option<Estimate>,
    /// Monte Carlo's variance, from all its n m values, over the rule's.
    variance_reduction: Option<f64>,
}

fn integrand(params: &Params) -> (Integrand, &'static str) {
    match params.integrand {
        Function::Smooth => (Integrand::Smooth, r"f = \exp \frac{u_1 + \cdots + u_s}{s}"),
        Function::Periodic => (Integrand::Periodic, r"f = \prod_j \left(1 + \frac{6u_j(1 - u_j) - 1}{j}\right)"),
        Function::Discontinuous => {
            (Integrand::Discontinuous, r"f = \mathbb{I}\left[\sum_j \Phi^{-1}(u_j) < \sqrt{s}\right]")
        }
        Function::High => (Integrand::High, r"f = \prod_j \frac{|4u_j - 2| + j}{1 + j}"),
        Function::Asian => (
            Integrand::Asian { strike: params.strike, volatility: params.volatility },
            r"f = e^{-r} \left(\frac{1}{s} \sum_j S_j - K\right)^+",
        ),
    }
}

/// The sizes below n: powers of the base or, for a lattice rule whose n is not a power of two, the primes after them.
fn smaller_sizes(setup: &Setup) -> Vec<usize> {
    let primes = setup.family.is_lattice() && !setup.n.is_power_of_two();
    let powers = (1..=setup.n.ilog(setup.base as usize)).map(|k| (setup.base as usize).pow(k));
    let sizes = powers.map(|n| next_prime(n as u128).filter(|_| primes).map_or(n, |prime| prime as usize));
    sizes.filter(|n| (16..setup.n).contains(n)).collect()
}

fn line(sizes: &[Size], monte_carlo: bool) -> Option<(f64, f64)> {
    let point = |size: &Size| (size.n as f64, if monte_carlo { size.mc_variance } else { size.variance });
    decay(&sizes.iter().filter(|size| size.fitted || monte_carlo).map(point).collect::<Vec<_>>())
}

fn estimate(replicates: Replicates) -> Option<Estimate> {
    let tally = Tally::of(&replicates.means);
    let half_width = (tally.count() > 1).then(|| tally.half_width(0.95));
    Some(Estimate { mean: tally.mean(), half_width, replicates: replicates.means })
}

/// `typed` says that a lattice rule's vector was given rather than searched for.
pub async fn report(params: &Params, setup: &Setup, typed: bool, task: &Task<Report>) -> Result<Report> {
    let (m, dim, integrand) = (params.m, setup.dim, integrand(params).0);
    if (setup.n * dim) as u64 * m as u64 > LIMIT {
        return Err(Error::new(Params::n, t!("qmc.error.work", limit = LIMIT, n = LIMIT / (dim * m) as u64)));
    }
    task.heavy().await;
    // The estimate at n has substreams 1 to m to itself, so that its first replicate is the set of the other views.
    let mut streams = substreams(params.seed, 2 * m);
    let (own, others) = streams.split_at_mut(m);
    let replicates = if setup.how == Randomization::None { 1 } else { m };
    let regular = match setup.family.is_lattice() {
        true => !typed,
        false => params.matrices.is_empty() && boxes::exponent(setup.n, setup.base).is_some(),
    };
    let mut sizes = smaller_sizes(setup);
    sizes.push(setup.n);
    let (total, mut done) = (sizes.iter().sum::<usize>() as f64, 0.0);
    let mut report = Report { exact: integrand.exact(dim), ..Report::default() };
    for n in sizes {
        let (last, job) = (n == setup.n, Job::span(task, done, done + n as f64 / total));
        done += n as f64 / total;
        let set = match setup.family {
            _ if last => setup.set(),
            family if family.is_lattice() => {
                PointSet::lattice(&search::search(family, n, dim, &job.span(0.0, 0.2)).await.vector, n)
            }
            family => PointSet::digital(family, setup.base, dim, n),
        };
        let streams = if last { &mut own[..replicates] } else { &mut others[..replicates] };
        let rule = replicate(integrand, &set, Some(setup.how), streams, job.span(0.2, 0.7)).await;
        let random = replicate(integrand, &set, None, others, job.span(0.7, 1.0)).await;
        let variance = rule.variance();
        report.sizes.push(Size { n, variance, mc_variance: random.variance(), fitted: regular || !last });
        [report.slope, report.mc_slope] = [false, true].map(|mc| line(&report.sizes, mc).map(|line| line.0));
        if last {
            report.variance_reduction = (variance > 0.0).then(|| random.values.variance() / n as f64 / variance);
            (report.estimate, report.mc_estimate) = (estimate(rule), estimate(random));
        }
        task.show(&report);
    }
    Ok(report)
}

pub fn panels(view: &mut View, params: &Params, setup: &Setup, report: &Report) {
    view.formula = vec![integrand(params).1.into()];
    let blocks = vec![Block::Figure(chart(setup, report)), Block::Aside(t!("qmc.chart.aside", m = params.m))];
    view.panel("variance", "qmc.chart", Zone::Main, blocks);

    let mut blocks = vec![Block::Text(text![t!("page.working"), "…"])];
    if let (Some(rule), Some(random)) = (&report.estimate, &report.mc_estimate) {
        blocks = summary(setup, report, rule, random);
        blocks.push(Block::Figure(replicates(setup, report.exact, [random, rule])));
    }
    let plain = setup.how == Randomization::None;
    let button =
        if plain { Button::set("qmc.estimate.randomize", Params::randomize, &"") } else { picture::again(params) };
    blocks.push(Block::Buttons(vec![button]));
    blocks.push(Block::Aside(t!(&format!("qmc.about.{}", params.integrand), dim = setup.dim)));
    blocks.extend((setup.how == Randomization::Linear).then(|| Block::Aside(t!("qmc.estimate.linear"))));
    view.panel("estimate", "qmc.estimate", Zone::Side, blocks);

    let mut table = Table::new(t!("qmc.sizes.title"), "qmc.sizes.head", 3);
    let row = |size: &Size| vec![Cell::integer(&size.n), Cell::real(size.variance, 3), Cell::real(size.mc_variance, 3)];
    table.rows = report.sizes.iter().map(row).collect();
    view.panel("sizes", "qmc.sizes", Zone::Below, vec![Block::Table(table)]);
}

/// A ratio of sample variances deserves two digits at most.
fn rough(ratio: f64) -> Text {
    significant(round(ratio, 2), 2)
}

fn summary(setup: &Setup, report: &Report, rule: &Estimate, random: &Estimate) -> Vec<Block> {
    // Two significant digits of the half-width, as far as a double goes.
    let decimals = |estimate: &Estimate| {
        estimate.half_width.map_or(8.0, |half| 1.0 - libm::log10(half).floor()).clamp(0.0, 13.0) as usize
    };
    let interval = |estimate: &Estimate| {
        let mean = fixed(estimate.mean, decimals(estimate));
        estimate.half_width.map_or(mean.clone(), |half| text![mean, " ± ", significant(half, 2)])
    };
    let mut facts = vec![(setup.name.clone(), interval(rule)), (t!("qmc.mc"), interval(random))];
    facts.extend(report.exact.map(|exact| (t!("qmc.estimate.exact"), fixed(exact, decimals(rule).max(4)))));
    let (level, word, sentence) = match report.variance_reduction {
        Some(factor) if factor >= 1.0 => {
            (Level::Good, "qmc.estimate.gain", t!("qmc.estimate.divided", factor = rough(factor)))
        }
        Some(factor) if factor > 0.0 => {
            (Level::Bad, "qmc.estimate.loss", t!("qmc.estimate.multiplied", factor = rough(1.0 / factor)))
        }
        _ if rule.half_width.is_none() => (Level::Doubtful, "qmc.estimate.plain", t!("qmc.estimate.plain.text")),
        _ => (Level::Neutral, "qmc.estimate.flat", t!("qmc.estimate.flat.text")),
    };
    let mut blocks = vec![Block::Facts(facts), Block::Verdict(level, t!(word), sentence)];
    if let (Some(exact), Some(half), Some(_)) = (report.exact, rule.half_width, report.variance_reduction) {
        let error = (rule.mean - exact).abs();
        blocks.push(Block::Text(t!(if error <= half { "qmc.estimate.inside" } else { "qmc.estimate.outside" }, error)));
    }
    blocks
}

/// The m averages of each method, on one scale.
fn replicates(setup: &Setup, exact: Option<f64>, estimates: [&Estimate; 2]) -> Figure {
    let centre = exact.unwrap_or(estimates[1].mean);
    let all = estimates.iter().flat_map(|estimate| &estimate.replicates);
    let reach = 1.1 * all.fold(1e-6, |reach: f64, mean| reach.max((mean - centre).abs()));
    let sentence = t!("qmc.replicates", m = estimates[0].replicates.len(), n = setup.n);
    let mut figure = Figure::new(sentence, Axis::linear(centre - reach, centre + reach, ""), Axis::bare(0.0, 2.0), 2.6);
    exact.iter().for_each(|&exact| figure.vertical(exact, Tone::Orange));
    for (estimate, (floor, tone)) in estimates.iter().zip([(1.15, Tone::Muted), (0.15, Tone::Blue)]) {
        let step = 0.7 / estimate.replicates.len() as f64;
        let dots = estimate.replicates.iter().enumerate().map(|(i, &mean)| (mean, floor + step * i as f64));
        figure.dots(dots.collect(), tone, 2.2);
    }
    figure
}

fn chart(setup: &Setup, report: &Report) -> Figure {
    let series = [false, true].map(|mc| {
        let point = |size: &Size| (size.n as f64, if mc { size.mc_variance } else { size.variance });
        report.sizes.iter().map(point).filter(|point| point.1 > 0.0).collect::<Vec<Point>>()
    });
    let all = series.concat();
    let (low, high) = all.iter().fold((f64::MAX, 0.0), |(low, high), point| (point.1.min(low), point.1.max(high)));
    let (first, last) = (*smaller_sizes(setup).first().unwrap_or(&setup.n) as f64, setup.n as f64);
    let slope = |slope: Option<f64>| slope.map_or("—".into(), |slope| fixed(slope, 2));
    let sentence = match report.slope {
        Some(_) => t!("qmc.chart.sentence", slope = slope(report.slope), mc = slope(report.mc_slope)),
        None => t!("qmc.chart.no_slope"),
    };
    let (low, high) = if all.is_empty() { (1e-6, 1e-2) } else { (low, high) };
    let y = Axis::log(10, low / 5.0, high * 5.0, t!("qmc.chart.y"));
    let mut figure = Figure::new(sentence, Axis::log(2, first / 1.3, last * 1.3, "n"), y, 1.25);
    let methods = [(setup.name.clone(), Tone::Blue, report.slope), (t!("qmc.mc"), Tone::Muted, report.mc_slope)];
    for (i, (points, (name, tone, fitted))) in series.into_iter().zip(methods).enumerate() {
        if let Some((slope, intercept)) = line(&report.sizes, i == 1) {
            let at = |n: f64| (n, libm::exp(intercept + slope * libm::log(n)));
            figure.line(vec![at(first), at(last)], tone.alpha(0.6), 1.6);
        }
        let apart = i == 0 && report.sizes.last().is_some_and(|size| !size.fitted);
        let (rings, dots) = points.into_iter().partition(|point| apart && point.0 == last);
        figure.dots(dots, tone, 4.0);
        figure.rings(rings, tone, 5.0);
        figure.key(tone, t!("qmc.chart.key", name, slope = slope(fitted)));
    }
    figure
}
