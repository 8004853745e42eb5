//! A lattice basis that grows one dimension at a time, kept reduced in the sense of Lenstra, Lenstra and Lovász.
//!
//! The vectors are exact and change only by integer row operations. Doubles merely choose those operations, so
//! rounding can make a basis less reduced but never the basis of another lattice.

use super::MAX_DIMENSION;
use super::row::Row;

/// Lovász's constant.
const DELTA: f64 = 0.99;

/// A component whose square is less than this share of the squared length is rounding noise. Leaving it alone is what
/// lets a vector of length 2^64 stand beside one of length 1.
const NOISE: f64 = f64::EPSILON;

/// Far more passes than one new vector has been seen to need; only there so that no input can loop for ever.
const MAX_PASSES: u32 = 2_000_000;

#[derive(Default)]
pub struct Basis {
    pub rows: Vec<Row>,
    /// The Gram–Schmidt coefficients: bᵢ = bᵢ* + Σ μᵢⱼ bⱼ* over j < i.
    pub mu: [[f64; MAX_DIMENSION]; MAX_DIMENSION],
    /// ‖bᵢ*‖².
    pub heights: [f64; MAX_DIMENSION],
}

impl Basis {
    /// Adds a dimension, and a vector whose last entry is not zero. None if the reduction did not settle.
    pub fn push(&mut self, row: Row) -> Option<()> {
        self.rows.push(row);
        let t = self.rows.len();
        let mut k = t - 1;
        for _ in 0..MAX_PASSES {
            let left = self.project(k);
            if self.shorten(k, left[0]) {
                continue;
            }
            let place = (0..k).rev().take_while(|&j| left[j] < DELTA * self.heights[j]).last().unwrap_or(k);
            if place < k {
                self.mu[place] = self.mu[k];
                (place..k).rev().for_each(|j| self.rows.swap(j, j + 1));
            }
            self.heights[place] = left[place];
            k = place + 1;
            if k == t {
                return Some(());
            }
        }
        None
    }

    /// Row k of the Cholesky factorisation of the Gram matrix, from scratch. Returns the squared length of what is left
    /// of bₖ once its components along the first j vectors are taken away, for each j ≤ k.
    #[inline(always)]
    fn project(&mut self, k: usize) -> [f64; MAX_DIMENSION] {
        let t = self.rows.len();
        let (mut products, mut left) = ([0.0; MAX_DIMENSION], [0.0; MAX_DIMENSION]);
        left[0] = self.rows[k].measure(t);
        for j in 0..k {
            let dot = self.rows[k].dot(&self.rows[j], t);
            products[j] = self.mu[j][..j].iter().zip(&products).fold(dot, |dot, (mu, product)| dot - mu * product);
            self.mu[k][j] = products[j] / self.heights[j];
            left[j + 1] = left[j] - self.mu[k][j] * products[j];
        }
        left
    }

    /// Takes from bₖ the nearest multiples of the vectors before it. False if there was none to take.
    #[inline(always)]
    fn shorten(&mut self, k: usize, norm: f64) -> bool {
        let t = self.rows.len();
        let ((earlier, rows), (mu_earlier, mu)) = (self.rows.split_at_mut(k), self.mu.split_at_mut(k));
        let mut changed = false;
        for j in (0..k).rev() {
            let share = mu[0][j];
            if share.abs() > 0.51 && share * share * self.heights[j] > NOISE * norm {
                let q = share.round_ties_even();
                rows[0].subtract(q, &earlier[j], t);
                mu[0][..j].iter_mut().zip(&mu_earlier[j]).for_each(|(mine, other)| *mine -= q * other);
                changed = true;
            }
        }
        changed
    }
}
