//! A shortest vector, by Schnorr and Euchner's enumeration over a reduced basis.
//!
//! The search is steered by doubles, with its radius widened by a proved bound on their error, and every candidate is
//! measured in integers: see "Why it is exact" in docs/lattice.md.

use super::MAX_DIMENSION;
use super::basis::Basis;
use super::row::{EXACT, Row};

/// In 24 dimensions or fewer, the computed squared length of Σ xᵢ bᵢ errs by less than this times (Σ |xᵢ| ‖bᵢ‖)².
const ROUNDING: f64 = 512.0 * f64::EPSILON;

struct Search<'a> {
    basis: &'a Basis,
    /// The coefficients chosen so far, from the last down.
    x: [f64; MAX_DIMENSION],
    best: Row,
    /// The squared length of `best`, exact below [`EXACT`].
    norm: f64,
    ceiling: f64,
    /// A computed squared length is at most this many times the true one.
    slack: f64,
}

/// A shortest non-zero vector and its squared length in doubles; or, if that passes `ceiling`, any vector. None if
/// rounding errors cannot be bounded.
pub fn shortest(basis: &Basis, ceiling: f64) -> Option<(Row, f64)> {
    let t = basis.rows.len();
    // |xⱼ| ≤ reach[j] ‖v‖ for any v = Σ xⱼ bⱼ, so Σ |xⱼ| ‖bⱼ‖ ≤ skew ‖v‖.
    let (mut reach, mut skew) = ([0.0; MAX_DIMENSION], 0.0);
    for j in (0..t).rev() {
        reach[j] = (j + 1..t).fold(1.0 / basis.heights[j].sqrt(), |sum, i| sum + basis.mu[i][j].abs() * reach[i]);
        skew += reach[j] * basis.rows[j].dot(&basis.rows[j], t).sqrt();
    }
    let error = Some(ROUNDING * skew * skew).filter(|&error| error < 0.25)?;
    let (best, norm) = (basis.rows[0].clone(), basis.heights[0]);
    let mut search = Search { basis, x: [0.0; MAX_DIMENSION], best, norm, ceiling, slack: 1.0 + 2.0 * error };
    search.descend(t - 1, 0.0);
    Some((search.best, search.norm))
}

impl Search<'_> {
    /// Tries each value of x[level], nearest the centre first, given the squared length `above` of the levels above.
    fn descend(&mut self, level: usize, above: f64) {
        let basis = self.basis;
        let centre = (level + 1..basis.rows.len()).fold(0.0, |sum, i| sum - self.x[i] * basis.mu[i][level]);
        let mut x = centre.round_ties_even();
        let mut step = if centre < x { -1.0 } else { 1.0 };
        loop {
            let length = above + (x - centre) * (x - centre) * basis.heights[level];
            // Squared lengths are integers: a better one is less by 1 at least, which spares the ties.
            if length > (self.norm - 1.0).min(self.ceiling) * self.slack {
                return;
            }
            self.x[level] = x;
            if level > 0 {
                self.descend(level - 1, length);
            } else if length > 0.0 {
                self.weigh();
            }
            x += step;
            // Of v and −v only one is needed: the last non-zero coefficient is positive.
            if above > 0.0 {
                step = -step - 1f64.copysign(step);
            }
        }
    }

    fn weigh(&mut self) {
        let (t, mut row) = (self.basis.rows.len(), Row::default());
        for (&x, vector) in self.x.iter().zip(&self.basis.rows).filter(|term| *term.0 != 0.0) {
            row.subtract(x, vector, t);
        }
        let norm = row.measure(t);
        let shorter = if self.norm < EXACT { norm < self.norm } else { row.norm(t) < self.best.norm(t) };
        if shorter {
            (self.best, self.norm) = (row, norm);
        }
    }
}
