//! The empirical entropy H of the boxes that n points fall in. The statistic is its shortfall from the most it
//! can be, as a likelihood ratio: G = 2n ln 2 (log₂ k − H).

use super::classes::{binomial, of_counts};
use super::error::Warning;
use super::measure::{Detail, Measure};
use super::stream::batch;
use super::test::Body;
use super::{Boxes, Null, Outcome, Statistic, Stream, Test};
use crate::math::fit::Class;
use crate::math::special::poisson_ln_pmf;
use libm::{exp, log, log2};
use std::f64::consts::LN_2;

/// A count is kept for each box.
pub const MAX_BOXES: u128 = 1 << 20;

struct Frequencies {
    n: usize,
    boxes: Boxes,
    cells: Vec<u64>,
    counts: Vec<u32>,
}

pub fn test(n: usize, boxes: Boxes) -> Test {
    let (size, k) = (n as f64, boxes.k());
    let body = Frequencies { n, boxes, cells: Vec::new(), counts: vec![0; k as usize] };
    Test::new(Box::new(body), n, boxes.t as f64, boxes.resolution())
        .costing((5.0 * k + 2000.0 + 1000.0 * (size / k).sqrt()) / size)
        .warn_if(size * size < 200.0 * k || n < 100, Warning::Entropy)
}

/// A box's share of G, less a linear term whose sum over the boxes is zero.
fn deviance(count: f64, mean: f64) -> f64 {
    2.0 * (mean - count + if count > 0.0 { count * log(count / mean) } else { 0.0 })
}

/// G is chi-square only when every box expects many points. A multiple of a chi-square with the exact mean of G,
/// and its variance given the total of Poisson counts, holds for sparse boxes too.
fn null(n: usize, k: f64) -> Null {
    let load = n as f64 / k;
    let reach = 9.0 * load.sqrt() + 20.0;
    let (mut mean, mut first, mut second, mut cross) = (0.0, 0.0, 0.0, 0.0);
    for count in (load - reach) as usize..(load + reach) as usize {
        let x = count as f64;
        let (share, chance) = (deviance(x, load), exp(poisson_ln_pmf(load, x)));
        mean += k * share * binomial(n, 1.0 / k, count);
        first += chance * share;
        second += chance * share * share;
        cross += chance * share * (x - load);
    }
    let variance = (k - 1.0) * (second - first * first - cross * cross / load);
    Null::ChiSquare { df: 2.0 * mean * mean / variance, scale: variance / (2.0 * mean) }
}

impl Body for Frequencies {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        self.cells.clear();
        self.boxes.draw(stream, batch(self.boxes.t, left), &mut self.cells);
        self.cells.iter().for_each(|&cell| self.counts[cell as usize] += 1);
        self.cells.len()
    }

    fn conclude(&mut self) -> Outcome {
        let (n, k) = (self.n as f64, self.boxes.k());
        let class = |(i, &count): (usize, &u32)| Class { first: i, last: i, expected: n / k, observed: count.into() };
        let classes: Vec<Class> = self.counts.iter().enumerate().map(class).collect();
        let shortfall = classes.iter().map(|class| deviance(class.observed, class.expected)).sum::<f64>().max(0.0);
        let statistics = vec![of_counts(Statistic::new(Measure::Entropy, shortfall, null(self.n, k)), &classes)];
        let entropy = (log2(k) - shortfall / (2.0 * n * LN_2)).max(0.0);
        Outcome {
            statistics,
            classes,
            details: vec![(Detail::Entropy, entropy), (Detail::MostEntropy, log2(k))],
            profile: Vec::new(),
        }
    }
}
