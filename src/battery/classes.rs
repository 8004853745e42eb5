//! Tests that sort observations into classes, and compare the counts with Pearson's chi-square.

use super::error::{Result, TestError};
use super::measure::Measure;
use super::test::Body;
use super::{Null, Outcome, Statistic, Stream, Tails, Test};
use crate::math::fit::{self, Class, pool};
use crate::math::special::{binomial_ln_pmf, poisson_ln_pmf};

/// Makes some of the observations that are left, adds them to the counts, and says how many it made.
pub(super) type Count = Box<dyn FnMut(&mut Stream, usize, &mut [u32]) -> usize>;

/// One or more histograms, laid end to end, and the way to fill them.
pub(super) struct Histograms {
    names: &'static [Measure],
    expected: Vec<f64>,
    counts: Vec<u32>,
    count: Count,
}

impl Histograms {
    /// `chances` holds as many probabilities for each name. Fails if one histogram pools into a single class.
    pub fn new(names: &'static [Measure], n: usize, mut chances: Vec<f64>, count: Count) -> Result<Self> {
        chances.iter_mut().for_each(|chance| *chance *= n as f64);
        let histograms = Histograms { names, counts: vec![0; chances.len()], expected: chances, count };
        if (0..names.len()).any(|i| histograms.classes(i).len() < 2) {
            return Err(TestError::OneClass);
        }
        Ok(histograms)
    }

    fn classes(&self, histogram: usize) -> Vec<Class> {
        let size = self.counts.len() / self.names.len();
        let cells = histogram * size..(histogram + 1) * size;
        pool(cells.map(|i| (self.expected[i], f64::from(self.counts[i]))))
    }
}

impl Body for Histograms {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        (self.count)(stream, left, &mut self.counts)
    }

    fn conclude(&mut self) -> Outcome {
        let statistics = self.names.iter().enumerate().map(|(i, &name)| pearson(name, &self.classes(i))).collect();
        Outcome { statistics, classes: self.classes(0), ..Outcome::default() }
    }
}

/// A test with one histogram, whose observations take `width` numbers each.
pub(super) fn test(n: usize, width: f64, resolution: f64, chances: Vec<f64>, count: Count) -> Result<Test> {
    Ok(Test::new(Box::new(Histograms::new(&[Measure::ChiSquare], n, chances, count)?), n, width, resolution))
}

pub(super) fn pearson(name: Measure, classes: &[Class]) -> Statistic {
    let null = Null::chi_square(classes.len() as f64 - 1.0);
    of_counts(Statistic::new(name, fit::chi_square(classes).statistic, null), classes)
}

/// Corrects a statistic of counts whose law is taken as continuous. That law gives a perfect fit no chance at all,
/// whereas the left tail is at least the multinomial probability of the very counts observed.
pub(super) fn of_counts(statistic: Statistic, classes: &[Class]) -> Statistic {
    let Tails { mut left, right } = statistic.tails();
    if left < 0.01 {
        let n: f64 = classes.iter().map(|class| class.observed).sum();
        let ln_chance: f64 = classes.iter().map(|class| poisson_ln_pmf(class.expected, class.observed)).sum();
        left = left.max(libm::exp(ln_chance - poisson_ln_pmf(n, n)).min(1.0));
    }
    Statistic { known: Some(Tails { left, right }), ..statistic }
}

/// The probability of `successes` in `trials` of probability p.
pub(super) fn binomial(trials: usize, p: f64, successes: usize) -> f64 {
    if successes > trials { 0.0 } else { libm::exp(binomial_ln_pmf(trials as f64, p, successes as f64)) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_perfect_fit_is_as_likely_as_its_counts() {
        let class = Class { first: 0, last: 0, expected: 10.0, observed: 10.0 };
        let tails = pearson(Measure::ChiSquare, &[class, class]).tails();
        assert!((tails.left - 184_756.0 / 1_048_576.0).abs() < 1e-12 && tails.right == 1.0);
    }
}
