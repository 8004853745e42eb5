//! The report of one test, run once or many times.

use super::params::Params;
use super::plan;
use super::row::{Row, deciding};
use crate::battery::replication::Replications;
use crate::battery::{Bins, Measure, Null, Outcome, Statistic, Stream, Verdict};
use crate::error::Result;
use crate::generators::{Period, Structure};
use crate::json;
use crate::json::Digits;
use crate::labs::source::Source;
use crate::labs::task::Task;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use serde_with::serde_as;

/// A law in bins of equal width, and how many observed values fell in each.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Histogram {
    pub start: f64,
    pub width: f64,
    pub masses: Vec<f64>,
    pub counts: Vec<u32>,
}

/// One statistic over all the runs.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Summary {
    pub runs: usize,
    pub mean: f64,
    pub variance: f64,
    /// Student's 95% interval for the mean.
    pub interval: (f64, f64),
    pub histogram: Histogram,
    /// How many left p-values fell in each twentieth of [0, 1].
    pub p_counts: Vec<u32>,
    /// Kolmogorov and Smirnov's D⁺ and D⁻ for those p-values, each with its right tail.
    pub ks_plus: (f64, f64),
    pub ks_minus: (f64, f64),
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    pub verdict: Option<Verdict>,
    /// How many numbers were drawn, over all runs.
    #[serde_as(as = "Digits")]
    pub numbers: u64,
    /// Those of the first run.
    pub statistics: Vec<Row>,
    #[serde_as(as = "serde_with::Map<_, _>")]
    pub details: Vec<(String, f64)>,
    /// The law of the deciding statistic.
    pub null: Histogram,
    /// The first classes of a chi-square: the first value of each, then its expected and observed counts.
    pub classes: Vec<(usize, (f64, f64))>,
    /// The linear complexity after so many bits, at its jumps.
    pub profile: Vec<(f64, f64)>,
    /// With several runs, for each statistic: its summary, and Anderson and Darling's test of its p-values.
    pub replications: Vec<Summary>,
    pub uniformity: Vec<Row>,
    /// Why the result may mislead, each by the last word of its message's key.
    pub warnings: Vec<String>,
}

/// More classes than this cannot be told apart on a chart.
pub const MAX_CLASSES: usize = 256;

pub async fn report(params: &Params, source: &Source, task: &Task<Report>) -> Result<Report> {
    let (test, runs, mut stream) = (plan::test(params)?, params.runs, Stream::new(source));
    test.check_length(&stream, runs)?;
    let log_period = match (&source.structure, &source.period) {
        (_, Period::Published(log)) => *log,
        (Structure::Lcg(lcg), _) => libm::log2(lcg.m as f64),
        _ => f64::INFINITY,
    };
    let mut report = Report { warnings: plan::warnings(params, &test), ..Report::default() };
    if libm::log2(test.numbers as f64 * runs as f64) > log_period {
        report.warnings.push("period".into());
    }
    drop(test);

    let mut gathered: Vec<Replications> = Vec::new();
    for run in 0..runs {
        let task = task.span(run as f64 / runs as f64, (run + 1) as f64 / runs as f64);
        let outcome = plan::run(params, &mut stream, &task).await?;
        // A run that got stuck has no value to add to the others, and is failure enough.
        let alone = runs == 1 || outcome.statistics[0].name == Measure::Stuck;
        if alone || run == 0 {
            report.describe(&outcome);
        }
        if alone {
            gathered.clear();
            break;
        } else if run == 0 {
            // The p-values of an approximate law are not quite uniform, and enough runs will show it.
            let approximate = report.statistics[0].law != "exact";
            report.warnings.extend((approximate && runs > params.n).then(|| "runs".into()));
            gathered = outcome.statistics.iter().map(Replications::new).collect();
        }
        gathered.iter_mut().zip(&outcome.statistics).for_each(|(all, statistic)| all.add(statistic));
        task.tick(1.0).await;
        if run > 0 && task.wants_partial() {
            report.sum_up(&mut gathered, false, &stream);
            task.show(&report);
        }
    }
    report.sum_up(&mut gathered, true, &stream);
    Ok(report)
}

impl Report {
    fn describe(&mut self, outcome: &Outcome) {
        self.statistics = outcome.statistics.iter().map(|statistic| Row::new(statistic, 0)).collect();
        let main = &outcome.statistics[deciding(&self.statistics)];
        self.null = histogram(&main.null.bins(main.value), &[]);
        let classes = outcome.classes.iter().take(MAX_CLASSES);
        self.classes = classes.map(|class| (class.first, (class.expected, class.observed))).collect();
        self.details = outcome.details.iter().map(|(name, x)| (name.id().into(), *x)).collect();
        self.profile = outcome.profile.clone();
    }

    /// Brings the runs so far into the report. Sorting the p-values is left to the end.
    fn sum_up(&mut self, gathered: &mut [Replications], finished: bool, stream: &Stream) {
        self.replications.clear();
        for all in gathered {
            let mut summary = Summary {
                runs: all.tally.count() as usize,
                mean: all.tally.mean(),
                variance: all.tally.variance(),
                interval: all.tally.interval(0.95),
                histogram: histogram(&all.bins, &all.counts),
                p_counts: all.level_counts(20),
                ..Summary::default()
            };
            if finished {
                let [fit, plus, minus] = all.uniformity();
                (summary.ks_plus, summary.ks_minus) =
                    ((plus.statistic, plus.p_right), (minus.statistic, minus.p_right));
                let null = Null::AndersonDarling(summary.runs as f64);
                self.uniformity.push(Row::new(&Statistic::new(all.name, fit.statistic, null), 0));
            }
            self.replications.push(summary);
        }
        let judged = if self.uniformity.is_empty() { &self.statistics } else { &self.uniformity };
        (self.verdict, self.numbers) = (Some(judged[deciding(judged)].verdict), stream.drawn);
    }

    /// Users also get the fields of the first statistic at the top, but the verdict of the deciding one.
    pub fn publish(&self) -> Value {
        let mut first = json::of(&self.statistics.first());
        if let Value::Object(fields) = &mut first {
            fields.retain(|name, _| name != "verdict" && name != "after");
        }
        json::joined([first, json::of(self)])
    }
}

fn histogram(bins: &Bins, counts: &[u32]) -> Histogram {
    Histogram { start: bins.start, width: bins.width, masses: bins.masses.clone(), counts: counts.to_vec() }
}
