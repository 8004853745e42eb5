//! Marsaglia's birthday spacings: sort the boxes of n points, and count the spacings that repeat.

use super::boxes::repeats;
use super::error::Warning;
use super::measure::Measure;
use super::{Boxes, Null, Statistic, Test, radix};

pub fn test(n: usize, boxes: Boxes) -> Test {
    let test = boxes.keep(n, |boxes, cells| {
        let null = Null::Poisson(mean(cells.len(), boxes));
        spacings(cells, boxes);
        // A lone spacing of 2^64 wraps to 0, and must not pass for a repeat of the others.
        let wrapped = cells.iter().all(|&spacing| spacing == 0);
        let repeated = repeats(cells, boxes.k() + 1.0) - usize::from(wrapped);
        Statistic::new(Measure::RepeatedSpacings, repeated as f64, null).into()
    });
    // Triples and the finite n lower the true mean by about (8λ²/9 + 2λ)/n: a tenth of a deviation is too much.
    let lambda = mean(n, boxes);
    test.costing(8.0).warn_if((0.89 * lambda + 2.0) * lambda.sqrt() > 0.1 * n as f64, Warning::Birthday)
}

fn mean(n: usize, boxes: Boxes) -> f64 {
    let n = n as f64;
    n * n * n / (4.0 * boxes.k())
}

/// Replaces boxes by the spacings from each to the next in order. The last wraps around, as in TestU01.
pub fn spacings(cells: &mut [u64], boxes: Boxes) {
    radix::sort(cells);
    let mut next = cells.first().unwrap_or(&0).wrapping_add(boxes.count().unwrap_or_default() as u64);
    for cell in cells.iter_mut().rev() {
        (*cell, next) = (next.wrapping_sub(*cell), *cell);
    }
}
