//! The live collision test: n pairs that do not overlap, thrown into d × d boxes.

use super::params::Params;
use super::report::{Collisions, CountLaw, Hit, Outcome, Report, Sample};
use crate::battery::collision::{Law, Method};
use crate::battery::growing_law::GrowingLaw;
use crate::battery::{Tails, Verdict};
use crate::error::{Error, Result};
use crate::generators::{Generator, Seed, catalogue};
use crate::labs::source::Source;
use crate::labs::task::Task;
use crate::math::mix::{GOLDEN, mix};
use crate::plot::Point;

/// How many collisions the report places.
pub const MAX_HITS: usize = 500;
/// With fewer different numbers than this, a usual count is luck.
const LEAST_PERIOD: u32 = 100;
const CHART_STEPS: usize = 32;
/// Up to this many points, the test is quick enough for the page.
const QUICK: usize = 512;

impl Collisions {
    pub fn law(&self, n: usize) -> Law {
        Law::new(n as u64, self.d as f64 * self.d as f64)
    }

    /// A short period is shown running out: the chart goes on to twice its end.
    pub fn last(&self) -> usize {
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

/// The random points of the comparison. They are simulated, so that a link always gives the same picture.
pub fn random_points(params: &Params) -> Box<dyn Generator> {
    let entry = catalogue::find("SplitMix64").expect("it is in the catalogue");
    // Stirred, so as not to be the sequence of a seed that a student would type.
    entry.open(&Seed::of([mix(params.draw)])).expect("any word is a seed").generator
}

/// The box of a point, from 0, row by row.
pub fn box_of((u, v): Point, d: usize) -> u64 {
    u64::from((v * d as f64) as u32) * d as u64 + u64::from((u * d as f64) as u32)
}

/// Points of one generator, thrown into the boxes.
struct Throw {
    generator: Box<dyn Generator>,
    d: usize,
    /// The boxes that are taken, plus 1, in a table with open addressing: memory grows with n, never with d².
    taken: Vec<u64>,
    uniforms: Vec<f64>,
    thrown: usize,
    collisions: usize,
    hits: Vec<Hit>,
}

impl Throw {
    const BLOCK: usize = 2048;

    fn new(generator: Box<dyn Generator>, d: usize, most: usize) -> Throw {
        let taken = vec![0; (most + most / 2 + 1).next_power_of_two()];
        Throw { generator, d, taken, uniforms: Vec::new(), thrown: 0, collisions: 0, hits: Vec::new() }
    }

    /// Throws a block of points, or fewer if that makes `target` in all.
    fn towards(&mut self, target: usize) {
        self.uniforms.resize(2 * (target - self.thrown).min(Self::BLOCK), 0.0);
        self.generator.fill(&mut self.uniforms);
        let mask = self.taken.len() - 1;
        for &[u, v] in self.uniforms.as_chunks().0 {
            let name = 1 + box_of((u, v), self.d);
            let mut at = ((name ^ name >> 21).wrapping_mul(GOLDEN) >> 40) as usize & mask;
            while self.taken[at] != 0 && self.taken[at] != name {
                at = (at + 1) & mask;
            }
            if std::mem::replace(&mut self.taken[at], name) == name {
                self.collisions += 1;
                if self.hits.len() < MAX_HITS {
                    self.hits.push((self.thrown, (u, v)));
                }
            }
            self.thrown += 1;
        }
    }
}

impl Report {
    pub fn has_tiny_period(&self) -> bool {
        self.period.as_ref().is_some_and(|period| *period < LEAST_PERIOD.into())
    }
}

/// A usual count is a pass only if the points were all different, and enough for an unusual count to be possible:
/// the test must be able to suspect a generator that has no collision at all.
fn outcome(test: &Collisions, tails: Tails, tiny_period: bool) -> Outcome {
    let can_tell = || test.law(test.n).tails(0).verdict() != Verdict::Pass;
    match tails.verdict() {
        Verdict::Fail => Outcome::Fail,
        Verdict::Suspect => Outcome::Suspect,
        Verdict::Pass if tiny_period || test.outran_period || !can_tell() => Outcome::Inconclusive,
        Verdict::Pass => Outcome::Pass,
    }
}

/// Fills in `report.collisions`, which is planned, showing the report as its chart grows.
pub async fn run(report: &mut Report, params: &Params, source: &Source, task: &Task<Report>) {
    let Some((n, d, last)) = report.collisions.as_ref().map(|test| (test.n, test.d, test.last())) else { return };
    task.show(report);
    if last > QUICK {
        task.heavy().await;
    }
    let (mut own, step) = (Throw::new(source.generator.fork(), d, last), last.div_ceil(CHART_STEPS));
    let (total, tiny_period) = ((last + n) as f64, report.has_tiny_period());
    let mut growing = (last <= QUICK).then(|| GrowingLaw::new(d as f64 * d as f64));
    while own.thrown < last {
        let target = ((own.thrown / step + 1) * step).min(if own.thrown < n { n } else { last });
        while own.thrown < target {
            own.towards(target);
            task.tick(own.thrown as f64 / total).await;
        }
        let Some(test) = &mut report.collisions else { return };
        let law = test.law(own.thrown);
        let (low, high) = match &mut growing {
            Some(growing) => growing.band(own.thrown as u64, Verdict::SUSPECT),
            None => law.band(Verdict::SUSPECT),
        };
        test.chart.push(Sample { n: own.thrown, collisions: own.collisions, low: low as usize, high: high as usize });
        if own.thrown == n {
            let tails = law.tails(own.collisions as u64);
            (test.statistic, test.p_left, test.p_right) = (Some(own.collisions), Some(tails.left), Some(tails.right));
            (test.verdict, test.hits) = (Some(outcome(test, tails, tiny_period)), own.hits.clone());
        }
        if task.wants_partial() {
            task.show(report);
        }
    }
    drop(own);
    task.show(report);
    let mut random = Throw::new(random_points(params), d, n);
    while random.thrown < n {
        random.towards(n);
        task.tick((last + random.thrown) as f64 / total).await;
    }
    if let Some(test) = &mut report.collisions {
        (test.random_statistic, test.random_hits) = (Some(random.collisions), random.hits);
    }
}
