//! Estimates of an integral from independent replicates, and how their variance falls with n.

use super::{Integrand, PointSet, Randomization};
use crate::generators::Generator;
use crate::job::Job;
use crate::math::tally::{Tally, fit_line};

/// What the replicates at one size gave.
#[derive(Default)]
pub struct Replicates {
    /// One average of n values a replicate.
    pub means: Vec<f64>,
    /// All the values together.
    pub values: Tally,
}

impl Replicates {
    /// The sample variance of the averages; 0 when they differ by no more than rounding would explain.
    pub fn variance(&self) -> f64 {
        let tally = Tally::of(&self.means);
        if tally.variance().sqrt() > 1e-14 * tally.mean().abs() { tally.variance() } else { 0.0 }
    }
}

/// One replicate a substream, over `set` randomised, or over as many independent points when `how` is none.
pub async fn replicate(
    integrand: Integrand,
    set: &PointSet,
    how: Option<Randomization>,
    substreams: &mut [Box<dyn Generator>],
    job: Job,
) -> Replicates {
    let (mut replicates, count) = (Replicates::default(), substreams.len() as f64);
    for substream in substreams {
        let values = integrand.values(set.n, set.axes.len(), |j, column| match how {
            Some(how) => _ = set.randomized(j, how, None, &mut **substream, 0, column),
            None => substream.fill(column),
        });
        // One long sum would lose more to rounding than a good rule's whole error.
        let mut tally = Tally::default();
        values.chunks(512).for_each(|chunk| tally.merge(&Tally::of(chunk)));
        replicates.means.push(tally.mean());
        replicates.values.merge(&tally);
        job.tick(replicates.means.len() as f64 / count).await;
    }
    replicates
}

/// The least-squares line of ln(variance) against ln(n), as (slope, intercept), through the positive variances.
pub fn decay(variances: &[(f64, f64)]) -> Option<(f64, f64)> {
    let positive = variances.iter().filter(|point| point.1 > 0.0);
    fit_line(&positive.map(|&(n, variance)| (libm::log(n), libm::log(variance))).collect::<Vec<_>>())
}
