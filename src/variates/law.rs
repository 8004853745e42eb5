//! What continuous and discrete laws have in common.

use super::{Continuous, Discrete};

pub enum Law {
    Continuous(Continuous),
    Discrete(Discrete),
}

impl Law {
    /// F(x) = P[X ≤ x].
    pub fn cdf(&self, x: f64) -> f64 {
        match self {
            Law::Continuous(law) => law.cdf(x),
            Law::Discrete(law) => law.cdf(x),
        }
    }

    /// The least x with F(x) ≥ u, finite for every u in [0, 1].
    pub fn quantile(&self, u: f64) -> f64 {
        match self {
            Law::Continuous(law) => law.quantile(u),
            Law::Discrete(law) => law.values[law.table.indexed(u)],
        }
    }

    /// The mean and the variance, if they exist.
    pub fn moments(&self) -> Option<(f64, f64)> {
        match self {
            Law::Continuous(law) => law.moments(),
            Law::Discrete(law) => Some(law.table.moments(|i| (law.values[i], 0.0))),
        }
    }
}
