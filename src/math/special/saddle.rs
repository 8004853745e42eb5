//! The gamma and beta densities in saddle-point form (C. Loader's, as in R's `dbinom`): the huge terms of
//! a ln x − x − ln Γ(a) are cancelled on paper, so that no digit is lost for large parameters.

use libm::{lgamma, log, log1p};
use std::f64::consts::TAU;

/// ln(1 + t) − t, without cancellation near 0.
pub(super) fn log1p_minus(t: f64) -> f64 {
    if t.abs() > 0.25 {
        return log1p(t) - t;
    }
    // ln(1 + t) = 2 artanh(v), with v = t/(2 + t).
    let v = t / (2.0 + t);
    let series = (1..=10).rev().fold(0.0, |sum, k| (sum + 1.0 / f64::from(2 * k + 1)) * v * v);
    v * (2.0 * series - t)
}

/// ln(aᵃ e⁻ᵃ/Γ(a)), by Stirling's series once that is exact to rounding.
fn ln_peak(a: f64) -> f64 {
    if a < 15.0 {
        return a * log(a) - a - lgamma(a);
    }
    let r = 1.0 / (a * a);
    0.5 * log(a / TAU) - (1.0 / 12.0 - r * (1.0 / 360.0 - r * (1.0 / 1260.0 - r * (1.0 / 1680.0 - r / 1188.0)))) / a
}

/// a ln(x/a) − (x − a), given `gap` = x − a as precisely as the caller knows it.
fn ln_fall(a: f64, x: f64, gap: f64) -> f64 {
    let ratio = x / a;
    if gap.abs() < 0.5 * a {
        a * log1p_minus(gap / a)
    } else if ratio.is_normal() {
        a * log(ratio) - gap
    } else {
        a * (log(x) - log(a)) - gap
    }
}

/// ln(xᵃ e⁻ˣ/Γ(a)): the gamma density times x.
pub fn ln_gamma_kernel(a: f64, x: f64) -> f64 {
    ln_peak(a) + ln_fall(a, x, x - a)
}

/// ln(xᵃ yᵇ/B(a, b)) with y = 1 − x: the beta density times xy.
pub fn ln_beta_kernel(a: f64, b: f64, x: f64, y: f64) -> f64 {
    let (n, gap) = (a + b, b * x - a * y);
    ln_peak(a) + ln_peak(b) - ln_peak(n) + ln_fall(a, n * x, gap) + ln_fall(b, n * y, -gap)
}
