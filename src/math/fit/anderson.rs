//! The Anderson–Darling test.

use super::Fit;
use libm::{cos, exp, log};
use std::f64::consts::PI;

/// A² for one or more sorted values that should be uniform on (0, 1). As in TestU01, a value nearer than 2⁻⁵³ to
/// 0 or 1 is moved to that distance, so that A² is finite.
pub fn anderson_darling(sorted: &[f64]) -> Fit {
    const MARGIN: f64 = f64::EPSILON / 2.0;
    let n = sorted.len() as f64;
    let mut statistic = 0.0;
    for (i, u) in sorted.iter().enumerate() {
        let (u, weight) = (u.clamp(MARGIN, 1.0 - MARGIN), (2.0 * i as f64 + 1.0) / n);
        statistic -= 1.0 + weight * log(u) + (2.0 - weight) * log(1.0 - u);
    }
    Fit::new(statistic, anderson_darling_tails(n, statistic))
}

/// Both tails of A² for n values.
///
/// # Precision
/// Exact for n = 1 and, to 10 digits, in the limit. In between, Marsaglia and Marsaglia's fitted correction leaves
/// an error under 0.0001 from n = 8. It does not hold for tails under 0.001, where its relative size is kept as it
/// stands: such a tail is right in order of magnitude while A² is not far above n.
pub fn anderson_darling_tails(n: f64, x: f64) -> (f64, f64) {
    if n == 1.0 {
        let product = (4.0 * exp(-x - 1.0)).min(1.0);
        let left = (1.0 - product).sqrt();
        return (left, product / (1.0 + left));
    }
    if x < 0.5 {
        let left = limit_left(x);
        let at = left.max(0.001);
        let left = left * (1.0 + correction(n, at) / at).max(0.01);
        (left, 1.0 - left)
    } else {
        let right = limit_right(x);
        let at = right.max(0.001);
        let right = right * (1.0 - correction(n, 1.0 - at) / at);
        (1.0 - right, right)
    }
}

/// The first term of Anderson and Darling's series, the next being e⁻⁵⁹ times smaller for x < 0.5.
fn limit_left(x: f64) -> f64 {
    if x <= 0.0 {
        return 0.0;
    }
    let rate = PI * PI / (8.0 * x);
    let height = |i: i32| {
        let square = f64::from(i * i) / 16.0;
        exp(x / (8.0 + 8.0 * square / rate) - square - rate)
    };
    (2.0 * PI / rate).sqrt() / x * (-26..=26).map(height).sum::<f64>() / 8.0
}

/// Smirnov's alternating sum of integrals between the eigenvalues j(j + 1), each by the Gauss–Chebyshev rule.
fn limit_right(x: f64) -> f64 {
    const NODES: i32 = 96;
    let mut sum = 0.0;
    for k in (1..=5).rev() {
        // With λ = s² − 1/4 the determinant is −cos(πs)/(πλ), and s runs over 2k ± 1/2.
        let height = |i: i32| {
            let offset = 0.5 * cos(PI * (f64::from(i) + 0.5) / f64::from(NODES));
            let s = 2.0 * f64::from(k) + offset;
            let lambda = s * s - 0.25;
            2.0 * s * exp(-0.5 * x * lambda) * (PI * (0.25 - offset * offset) / (lambda * cos(PI * offset))).sqrt()
        };
        sum = (0..NODES).map(height).sum::<f64>() / f64::from(NODES) - sum;
    }
    sum
}

/// What to add to the limit law's distribution function, where it equals `f`, for n values.
fn correction(n: f64, f: f64) -> f64 {
    let knee = 0.01265 + 0.1757 / n;
    if f < knee {
        let t = f / knee;
        t.sqrt() * (1.0 - t) * (49.0 * t - 102.0) * (0.0037 / (n * n) + 0.00078 / n + 0.00006) / n
    } else if f < 0.8 {
        let t = (f - knee) / (0.8 - knee);
        let shape = -0.00022633 + (6.54034 - (14.6538 - (14.458 - (8.259 - 1.91864 * t) * t) * t) * t) * t;
        shape * (0.04213 + 0.01365 / n) / n
    } else {
        (-130.2137 + (745.2337 - (1705.091 - (1950.646 - (1116.360 - 255.7844 * f) * f) * f) * f) * f) / n
    }
}
