//! Goodness of fit: statistics, and both tails of their laws under the hypothesis.

mod anderson;
mod chi_square;
mod kolmogorov;
#[cfg(test)]
mod tests;

pub use anderson::{anderson_darling, anderson_darling_tails};
pub use chi_square::{Class, chi_square, pool};
pub use kolmogorov::kolmogorov_smirnov;

/// A statistic, with the probabilities of one as small and of one as large.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    pub statistic: f64,
    pub p_left: f64,
    pub p_right: f64,
}

impl Fit {
    fn new(statistic: f64, (p_left, p_right): (f64, f64)) -> Self {
        Self { statistic, p_left, p_right }
    }
}
