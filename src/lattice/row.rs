//! An exact integer vector, held in doubles for as long as they hold it exactly.

use super::MAX_DIMENSION;
use num_bigint::BigInt;
use num_traits::{FromPrimitive, ToPrimitive};

/// Integers below this, and sums of two of them, are exact in a double.
pub const EXACT: f64 = (1u64 << 52) as f64;

#[derive(Clone, Default)]
pub struct Row {
    /// The entries: exact if `big` is empty, otherwise rounded.
    pub x: [f64; MAX_DIMENSION],
    /// The entries up to the last that may be non-zero, when the vector is too long for doubles.
    big: Vec<BigInt>,
    /// At least the largest entry, give or take rounding.
    bound: f64,
}

impl Row {
    pub fn new(entries: Vec<BigInt>) -> Row {
        let mut row = Row::default();
        row.set(entries);
        row
    }

    /// The dual vector (−power, 0, …, 0, 1) of an LCG, with `t` entries; (power) itself if t is 1.
    pub fn of_power(power: u128, t: usize) -> Row {
        let mut row = Row { bound: power as f64 + 1.0, ..Row::default() };
        if row.bound >= EXACT {
            let mut entries = vec![BigInt::ZERO; t];
            (entries[t - 1], entries[0]) = (1.into(), -BigInt::from(power));
            return Row::new(entries);
        }
        (row.x[t - 1], row.x[0]) = (1.0, 1.0 - row.bound);
        row
    }

    fn set(&mut self, entries: Vec<BigInt>) {
        self.bound = 0.0;
        for (x, entry) in self.x.iter_mut().zip(&entries) {
            *x = entry.to_f64().unwrap_or_default();
            self.bound = self.bound.max(x.abs());
        }
        self.big = if self.bound < EXACT { Vec::new() } else { entries };
    }

    fn entry(&self, i: usize) -> BigInt {
        self.big.get(i).cloned().unwrap_or_else(|| (self.x[i] as i64).into())
    }

    /// The first `t` entries.
    pub fn entries(&self, t: usize) -> Vec<BigInt> {
        (0..t).map(|i| self.entry(i)).collect()
    }

    /// The exact squared length.
    pub fn norm(&self, t: usize) -> BigInt {
        (0..t).map(|i| self.entry(i).pow(2)).sum()
    }

    /// The inner product, in doubles.
    #[inline(always)]
    pub fn dot(&self, other: &Row, t: usize) -> f64 {
        self.x[..t].iter().zip(&other.x).fold(0.0, |sum, (a, b)| sum + a * b)
    }

    /// The squared length in doubles. It is exact if below [`EXACT`].
    pub fn measure(&mut self, t: usize) -> f64 {
        let norm = self.dot(self, t);
        self.bound = norm.sqrt();
        norm
    }

    /// Takes q times `other` away, exactly. `q` is a non-zero integer.
    pub fn subtract(&mut self, q: f64, other: &Row, t: usize) {
        self.bound += q.abs() * other.bound;
        if self.bound < EXACT && self.big.is_empty() && other.big.is_empty() {
            self.x[..t].iter_mut().zip(&other.x).for_each(|(x, y)| *x -= q * y);
        } else {
            let q = BigInt::from_f64(q).unwrap_or_default();
            self.set((0..t).map(|i| self.entry(i) - &q * other.entry(i)).collect());
        }
    }
}
