//! Laws on finitely many values, or cut down to them.

use super::Table;
use super::error::{List, ListError};

/// Values whose probability is this many times below the mode's are left out: a uniform of 64 bits cannot reach them.
const NEGLIGIBLE: f64 = 1e-25;

pub struct Discrete {
    /// In increasing order.
    pub values: Vec<f64>,
    pub table: Table,
    /// Whether it was given value by value, rather than by a formula on the integers.
    pub typed: bool,
}

impl Discrete {
    pub fn poisson(mean: f64) -> Self {
        Self::around(mean.floor(), |k| (mean, k + 1.0))
    }

    pub fn binomial(trials: f64, p: f64) -> Self {
        Self::around(((trials + 1.0) * p).floor().min(trials), |k| ((trials - k) * p, (k + 1.0) * (1.0 - p)))
    }

    /// A law on the integers from its mode and the fraction P(k + 1)/P(k). Multiplying before dividing keeps a fair
    /// coin's weights whole, so that a uniform equal to some F(k) gives k.
    fn around(mode: f64, ratio: impl Fn(f64) -> (f64, f64)) -> Self {
        let (mut k, mut share) = (mode, 1.0);
        while k > 0.0 {
            let (top, bottom) = ratio(k - 1.0);
            if share * bottom / top < NEGLIGIBLE {
                break;
            }
            share *= bottom / top;
            k -= 1.0;
        }
        let (mut values, mut weights, mut weight) = (Vec::new(), Vec::new(), 1.0);
        while k <= mode || weight * share >= NEGLIGIBLE {
            values.push(k);
            weights.push(weight);
            let (top, bottom) = ratio(k);
            weight = if top > 0.0 { weight * top / bottom } else { 0.0 };
            k += 1.0;
        }
        Self { values, table: Table::new(&weights), typed: false }
    }

    /// A table as typed. Without values, they are 1, 2, 3…
    pub fn typed(weights: &[f64], values: &[f64]) -> Result<Self, ListError> {
        let table = checked_table(weights)?;
        if values.is_empty() {
            return Ok(Self { values: (1..=weights.len()).map(|i| i as f64).collect(), table, typed: true });
        }
        check_list(List::Values, values, weights.len(), -LARGEST)?;
        match values.windows(2).position(|pair| pair[0] >= pair[1]) {
            Some(i) => Err(ListError::Unsorted { index: i + 2 }),
            None => Ok(Self { values: values.into(), table, typed: true }),
        }
    }

    /// The first and last entries worth drawing.
    pub fn bulk(&self) -> (usize, usize) {
        if self.typed { (0, self.values.len() - 1) } else { (self.table.indexed(1e-4), self.table.indexed(0.9999)) }
    }

    pub fn cdf(&self, x: f64) -> f64 {
        self.values.partition_point(|&value| value <= x).checked_sub(1).map_or(0.0, |i| self.table.cumulative[i])
    }
}

/// The bound on typed values, which keeps every sum of squares finite.
pub(super) const LARGEST: f64 = 1e100;

/// Checks that there is one item for each weight, from `least` to [`LARGEST`].
pub(super) fn check_list(list: List, items: &[f64], count: usize, least: f64) -> Result<(), ListError> {
    if items.len() != count {
        return Err(ListError::Count { list, count, given: items.len() });
    }
    match items.iter().position(|item| !(least..=LARGEST).contains(item)) {
        Some(i) => Err(ListError::OutOfRange { list, index: i + 1, least, most: LARGEST }),
        None => Ok(()),
    }
}

pub(super) fn checked_table(weights: &[f64]) -> Result<Table, ListError> {
    if let Some(i) = weights.iter().position(|&weight| weight < 0.0) {
        return Err(ListError::NegativeWeight { index: i + 1 });
    }
    check_list(List::Weights, weights, weights.len(), 0.0)?;
    if weights.iter().all(|&weight| weight == 0.0) {
        return Err(ListError::NoWeight);
    }
    Ok(Table::new(weights))
}
