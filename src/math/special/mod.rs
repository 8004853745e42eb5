//! Special functions and the tails of the usual laws.
//!
//! # Precision
//! Every `…_tails` function returns `(left, right)`, each with 10 to 15 correct digits however small it is, down
//! to 10⁻³⁰⁰, in a few microseconds whatever the parameters. A shape below 10⁻³ loses one more digit a decade.

mod incomplete;
mod normal;
mod quantile;
mod saddle;
#[cfg(test)]
pub mod tests;

pub use libm::lgamma as ln_gamma;
pub use normal::{normal_quantile, normal_tails};
pub use quantile::{beta_quantile, gamma_quantile, student_quantile};
pub use saddle::{ln_beta_kernel, ln_gamma_kernel};

use libm::{floor, log, log1p};

/// The regularised incomplete gamma functions P(a, x) and Q(a, x), for a > 0.
pub fn gamma_tails(a: f64, x: f64) -> (f64, f64) {
    if x <= 0.0 {
        (0.0, 1.0)
    } else if x == f64::INFINITY {
        (1.0, 0.0)
    } else {
        incomplete::gamma(a, x).both()
    }
}

/// The regularised incomplete beta function Iₓ(a, b) and its complement, for a, b > 0.
pub fn beta_tails(a: f64, b: f64, x: f64) -> (f64, f64) {
    if x <= 0.0 {
        (0.0, 1.0)
    } else if x >= 1.0 {
        (1.0, 0.0)
    } else {
        incomplete::beta(a, b, x, 1.0 - x).both()
    }
}

/// P[X ≤ x] and P[X ≥ x] for a chi-square law. With no degree of freedom nothing is surprising: both are 1.
pub fn chi_square_tails(df: f64, x: f64) -> (f64, f64) {
    if df > 0.0 { gamma_tails(df / 2.0, x / 2.0) } else { (1.0, 1.0) }
}

/// P[X ≤ x] and P[X ≥ x] for a Poisson law and a whole x ≥ 0. Both include x, so their sum exceeds 1.
pub fn poisson_tails(mean: f64, x: f64) -> (f64, f64) {
    let x = floor(x);
    (gamma_tails(x + 1.0, mean).1, if x > 0.0 { gamma_tails(x, mean).0 } else { 1.0 })
}

/// ln P[X = x] for a Poisson law.
pub fn poisson_ln_pmf(mean: f64, x: f64) -> f64 {
    if x == 0.0 { -mean } else { ln_gamma_kernel(x, mean) - log(x) }
}

/// ln P[X = x] for the successes in n trials of probability p.
pub fn binomial_ln_pmf(n: f64, p: f64, x: f64) -> f64 {
    if x < 0.0 || x > n {
        f64::NEG_INFINITY
    } else if n == 0.0 {
        0.0
    } else if x == 0.0 {
        n * log1p(-p)
    } else if x == n {
        n * log(p)
    } else {
        ln_beta_kernel(x, n - x, p, 1.0 - p) + log(n / (x * (n - x)))
    }
}
