//! The report of one sample.

use super::model;
use super::params::{Params, Way};
use super::words::SEARCHES;
use crate::error::Result;
use crate::labs::source::{self, Source};
use crate::labs::task::Task;
use crate::math::fit::{Fit, chi_square, kolmogorov_smirnov};
use crate::variates::sample::{Sample, smooth};
use crate::variates::{Discrete, Law, Sampler};
use serde::{Deserialize, Serialize};

const FIRST: usize = 20;
const QQ_POINTS: usize = 200;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// How many values have been drawn.
    pub n: usize,
    pub mean: f64,
    /// With n − 1 below.
    pub variance: f64,
    pub first: Vec<f64>,
    pub exact_mean: Option<f64>,
    pub exact_variance: Option<f64>,
    /// How many uniforms were read, trials made with them, and comparisons made in a table.
    pub uniforms: f64,
    pub trials: f64,
    pub comparisons: f64,
    /// For one value.
    pub expected_trials: f64,
    /// Bin i holds the values above edge i, up to edge i + 1 included.
    pub edges: Vec<f64>,
    pub counts: Vec<u32>,
    pub probabilities: Vec<f64>,
    /// Quantiles of the law against those of the values kept.
    pub qq: Vec<(f64, f64)>,
    pub chi_square: Option<Test>,
    pub kolmogorov: Option<Test>,
    /// For a discrete law: the mean number of comparisons of each search, on the same `searched` uniforms.
    pub searches: Vec<(Way, f64)>,
    pub searched: usize,
    pub done: bool,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Test {
    pub statistic: f64,
    /// The classes of a chi-square test, or the values of a Kolmogorov–Smirnov test.
    pub size: usize,
    pub p_left: f64,
    pub p_right: f64,
}

impl Test {
    fn new(Fit { statistic, p_left, p_right }: Fit, size: usize) -> Test {
        Test { statistic, size, p_left, p_right }
    }
}

impl Report {
    fn update(&mut self, sample: &Sample, sampler: &Sampler) {
        (self.n, self.mean, self.variance) = (sampler.made as usize, sample.tally.mean(), sample.tally.variance());
        self.first = sample.kept[..self.n.min(FIRST)].into();
        (self.uniforms, self.trials) = (sampler.uniforms() as f64, sampler.trials as f64);
        self.comparisons = sampler.comparisons as f64;
        self.counts = sample.histogram.counts[1..self.edges.len()].into();
    }

    fn count_comparisons(&mut self, law: &Discrete, source: &Source) {
        self.searched = (2_000_000 / law.values.len()).clamp(10, 10_000).min(self.n);
        let mut uniforms = vec![0.0; self.searched];
        source.generator.fork().fill(&mut uniforms);
        for (id, search) in SEARCHES {
            let mut count = 0_u32;
            for &u in &uniforms {
                law.table.search(search, u, |_| count += 1);
            }
            self.searches.push((id, f64::from(count) / self.searched as f64));
        }
    }
}

pub async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
    let (source, law, n) = (source::open(&params.generator, &task.context)?, model::law(params)?, params.n);
    let method = model::method(params, params.method, &law)?;
    model::afford(Params::n, n, model::work(method))?;
    let (mut sample, mut generator) = (Sample::new(&law, n), source.generator.fork());
    let mut sampler = Sampler::new(method, &mut *generator, source.length);
    let mut report = Report { expected_trials: method.trials(), ..Report::default() };
    (report.exact_mean, report.exact_variance) = law.moments().unzip();
    report.edges = sample.histogram.cuts.clone();
    report.probabilities = sample.histogram.probabilities(&law)[1..report.edges.len()].into();

    let (mut values, mut shown) = (model::buffer(method), false);
    while sampler.made < n as u64 {
        let wanted = values.len().min(n - sampler.made as usize);
        let made = sampler.draw(&mut values[..wanted])?;
        sample.add(&values[..made]);
        if !std::mem::replace(&mut shown, true) || task.wants_partial() {
            report.update(&sample, &sampler);
            task.show(&report);
        }
        task.tick(0.95 * sampler.made as f64 / n as f64).await;
    }
    report.update(&sample, &sampler);

    let classes = sample.classes(&law);
    report.chi_square = (classes.len() > 1).then(|| Test::new(chi_square(&classes), classes.len()));
    let mut kept = sample.kept;
    kept.sort_unstable_by(f64::total_cmp);
    let points = kept.len().min(QQ_POINTS);
    for i in 0..points {
        let rank = (2 * i + 1) * kept.len() / (2 * points);
        report.qq.push((law.quantile((rank as f64 + 0.5) / kept.len() as f64), kept[rank]));
    }
    match &law {
        Law::Discrete(law) => report.count_comparisons(law, &source),
        Law::Continuous(law) if smooth(law) => {
            for block in kept.chunks_mut(2048) {
                block.iter_mut().for_each(|x| *x = law.cdf(*x));
                task.tick(0.95).await;
            }
            report.kolmogorov = Some(Test::new(kolmogorov_smirnov(&kept)[0], kept.len()));
        }
        Law::Continuous(_) => {}
    }
    report.done = true;
    Ok(report)
}
