//! The runs behind a comparison of two configurations, or behind a finite difference.

use super::params::{Params, Tab};
use crate::error::{Error, Result};
use crate::labs::source::{Settings, Source};
use crate::labs::task::Task;
use crate::math::tally::Tally;
use crate::streams::Streams;
use crate::streams::queue::{Substreams, Supply, System};
use serde::{Deserialize, Serialize};

/// The most pairs of results, and of draws of the first run, kept for the pictures.
const PAIRS: usize = 400;
const DRAWS: usize = 100;
/// The increments at which the two derivatives are compared, after the one chosen.
const DELTAS: [f64; 4] = [1e-1, 1e-2, 1e-3, 1e-4];

/// An estimate of (the mean time in the second system − that in the first)/δ; δ is 1 in a comparison.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Estimate {
    pub method: Pairing,
    pub delta: f64,
    pub mean: f64,
    /// Of Student's 95 % interval.
    pub half_width: f64,
    pub variance: f64,
    /// The variance with independent numbers over this one; null if this one is 0.
    pub reduction: Option<f64>,
    pub pairs: Vec<(f64, f64)>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    pub runs: usize,
    pub estimates: Vec<Estimate>,
    /// In the first run on the shared stream, what each configuration did with each number: 0 for an arrival,
    /// 1 for A, 2 for B.
    pub uses: Vec<Vec<usize>>,
}

impl Estimate {
    pub fn excludes_zero(&self) -> bool {
        self.mean.abs() > self.half_width
    }
}

impl Report {
    /// Whether the synchronised runs tell the configurations apart while the independent ones do not.
    pub fn only_pairing_decides(&self) -> bool {
        matches!(&self.estimates[..], [first, _, last] if last.excludes_zero() && !first.excludes_zero())
    }
}

choices! {
    /// How the two systems get their numbers: from different streams, from one stream, or from one for each use.
    pub enum Pairing { Independent = "independent", Shared = "shared", Synchronised = "synchronised" }
}

/// `key` is that of `most`.
fn system(means: [f64; 3], least: usize, most: usize, key: &str) -> Result<System> {
    if most < least {
        return Err(Error::new(key, t!("streams.below", key, least)));
    }
    Ok(System { means, least, most })
}

pub async fn compute(params: &Params, source: &Source, streams: &Streams, task: &Task<Report>) -> Result<Report> {
    if !streams.is_ssj() {
        return Err(Error::new(Settings::id, t!("streams.needs_ssj")));
    }
    let first = system([params.arrival1, params.service1, params.batch1], params.least1, params.most1, Params::most1)?;
    let comparing = params.view == Tab::Comparison;
    // Each estimate's method, δ, second system and supply.
    let mut plans = Vec::new();
    if comparing {
        let means = [params.arrival2, params.service2, params.batch2];
        let second = system(means, params.least2, params.most2, Params::most2)?;
        let ways = [
            (Pairing::Independent, Supply::Fresh),
            (Pairing::Shared, Supply::Single),
            (Pairing::Synchronised, Supply::Separate),
        ];
        plans.extend(ways.map(|(method, supply)| (method, 1.0, second, supply)));
    } else {
        for &delta in [params.delta].iter().chain(&DELTAS) {
            let mut second = first;
            second.means[1] += delta;
            plans.extend([
                (Pairing::Independent, delta, second, Supply::Fresh),
                (Pairing::Synchronised, delta, second, Supply::Separate),
            ]);
        }
    }
    let start = |plan: &(Pairing, f64, _, _)| Estimate { method: plan.0, delta: plan.1, ..Estimate::default() };
    let mut report = Report { runs: 0, estimates: plans.iter().map(start).collect(), uses: vec![Vec::new(); 2] };
    let mut tallies: Vec<Tally> = plans.iter().map(|_| Tally::default()).collect();
    let (runs, customers) = (params.runs, params.customers);
    let mut substreams = Substreams::new(source.generator.fork(), streams.spacing);
    task.heavy().await;
    for run in 1..=runs {
        let usual = substreams.run(&first, customers, Supply::Separate, |_| ());
        for ((&(_, delta, second, supply), tally), estimate) in
            plans.iter().zip(&mut tallies).zip(&mut report.estimates)
        {
            let shared = matches!(supply, Supply::Single);
            let mut simulate = |system: &System, which: usize| {
                let uses = &mut report.uses[which];
                substreams.run(system, customers, supply, |what| {
                    if shared && run == 1 && uses.len() < DRAWS {
                        uses.push(what);
                    }
                })
            };
            let pair = (if shared { simulate(&first, 0) } else { usual }, simulate(&second, 1));
            tally.add((pair.1 - pair.0) / delta);
            estimate.pairs.extend((comparing && run <= PAIRS).then_some(pair));
        }
        substreams.next_run();
        if run == runs || run >= 2 && task.wants_partial() {
            report.runs = run;
            let mut independent = 0.0;
            for (estimate, tally) in report.estimates.iter_mut().zip(&tallies) {
                (estimate.mean, estimate.half_width, estimate.variance) =
                    (tally.mean(), tally.half_width(0.95), tally.variance());
                independent = if estimate.method == Pairing::Independent { estimate.variance } else { independent };
                estimate.reduction = Some(independent / estimate.variance).filter(|ratio| ratio.is_finite());
            }
            task.show(&report);
        }
        task.tick(run as f64 / runs as f64).await;
    }
    Ok(report)
}
