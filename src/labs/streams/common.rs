//! The runs behind a comparison of two configurations, or behind a finite difference.

use crate::error::{Error, Result};
use crate::job::Job;
use crate::json::{Field, Json};
use crate::labs::source::Source;
use crate::link::Params;
use crate::math::tally::Tally;
use crate::streams::Streams;
use crate::streams::queue::{Substreams, Supply, System};

/// The most pairs of results, and of draws of the first run, kept for the pictures.
const PAIRS: usize = 400;
const DRAWS: usize = 100;
/// The increments at which the two derivatives are compared, after the one chosen.
const DELTAS: [f64; 4] = [1e-1, 1e-2, 1e-3, 1e-4];

record! {
    /// An estimate of (the mean time in the second system − that in the first)/δ; δ is 1 in a comparison.
    pub struct Estimate {
        /// `independent`, `shared` or `synchronised`.
        pub method: String,
        pub delta: f64,
        pub mean: f64,
        /// Of Student's 95 % interval.
        pub half_width: f64,
        pub variance: f64,
        /// The variance with independent numbers over this one; null if this one is 0.
        pub reduction: Option<f64>,
        pub pairs: Vec<(f64, f64)>,
    }
}

record! {
    pub struct Report {
        pub runs: usize,
        pub estimates: Vec<Estimate>,
        /// In the first run on the shared stream, what each configuration did with each number: 0 for an arrival,
        /// 1 for A, 2 for B.
        pub uses: Vec<Vec<usize>>,
    }
}

impl Estimate {
    pub fn excludes_zero(&self) -> bool {
        self.mean.abs() > self.half_width
    }
}

/// Whether the synchronised runs tell the configurations apart while the independent ones do not.
pub fn only_pairing_decides(json: &Json) -> bool {
    matches!(&json.read::<Report>().estimates[..], [first, _, last] if last.excludes_zero() && !first.excludes_zero())
}

fn system(params: &Params, number: u32) -> Result<System> {
    let key = |name: &str| format!("{name}{number}");
    let (least, most) = (params.usize(&key("least")), params.usize(&key("most")));
    if most < least {
        return Err(Error::new(&key("most"), t!("streams.below", key = key("most"), least)));
    }
    Ok(System { means: ["arrival", "service", "batch"].map(|name| params.real(&key(name))), least, most })
}

pub async fn compute(params: &Params, source: &Source, streams: &Streams, job: &Job) -> Result<Report> {
    if !streams.is_ssj() {
        return Err(Error::new("gen", t!("streams.needs_ssj")));
    }
    let (first, comparing) = (system(params, 1)?, params.text("view") == "crn");
    // Each estimate's method, δ, second system and supply.
    let mut plans = Vec::new();
    if comparing {
        let second = system(params, 2)?;
        let ways = [("independent", Supply::Fresh), ("shared", Supply::Single), ("synchronised", Supply::Separate)];
        plans.extend(ways.map(|(method, supply)| (method, 1.0, second, supply)));
    } else {
        for &delta in [params.real("delta")].iter().chain(&DELTAS) {
            let mut second = first;
            second.means[1] += delta;
            plans.extend([
                ("independent", delta, second, Supply::Fresh),
                ("synchronised", delta, second, Supply::Separate),
            ]);
        }
    }
    let start = |plan: &(&str, f64, _, _)| Estimate { method: plan.0.into(), delta: plan.1, ..Estimate::default() };
    let mut report = Report { runs: 0, estimates: plans.iter().map(start).collect(), uses: vec![Vec::new(); 2] };
    let mut tallies: Vec<Tally> = plans.iter().map(|_| Tally::default()).collect();
    let (runs, customers) = (params.usize("runs"), params.usize("customers"));
    let mut substreams = Substreams::new(source.generator.fork(), streams.spacing);
    job.heavy().await;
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
        if run == runs || run >= 2 && job.wants_partial() {
            report.runs = run;
            let mut independent = 0.0;
            for (estimate, tally) in report.estimates.iter_mut().zip(&tallies) {
                (estimate.mean, estimate.half_width, estimate.variance) =
                    (tally.mean(), tally.half_width(0.95), tally.variance());
                independent = if estimate.method == "independent" { estimate.variance } else { independent };
                estimate.reduction = Some(independent / estimate.variance).filter(|ratio| ratio.is_finite());
            }
            job.show(report.to_json());
        }
        job.tick(run as f64 / runs as f64).await;
    }
    Ok(report)
}
