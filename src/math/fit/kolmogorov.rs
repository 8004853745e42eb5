//! The Kolmogorov–Smirnov tests.

use super::Fit;
use crate::math::special::binomial_ln_pmf;
use libm::{exp, log, log1p};
use std::f64::consts::{PI, TAU};

/// D, D⁺ and D⁻, in that order, for one or more sorted values that should be uniform on (0, 1).
pub fn kolmogorov_smirnov(sorted: &[f64]) -> [Fit; 3] {
    let n = sorted.len() as f64;
    let (mut plus, mut minus) = (0.0_f64, 0.0_f64);
    for (i, u) in sorted.iter().enumerate() {
        plus = plus.max((i + 1) as f64 / n - u);
        minus = minus.max(u - i as f64 / n);
    }
    let d = plus.max(minus);
    let one_sided = |d| Fit::new(d, smirnov_tails(n, d));
    [Fit::new(d, kolmogorov_tails(n, d)), one_sided(plus), one_sided(minus)]
}

/// Both tails of D⁺ (or D⁻) for n values, by Birnbaum and Tingey's exact sum.
///
/// # Precision
/// For large n the terms vary slowly, and only some thousands, evenly spaced, are summed: 8 digits or more remain.
pub fn smirnov_tails(n: f64, d: f64) -> (f64, f64) {
    if d >= 1.0 {
        return (1.0, 0.0);
    }
    if n * d <= 1.0 {
        let left = d.max(0.0) * exp((n - 1.0) * log1p(d));
        return (left, 1.0 - left);
    }
    // The terms rise from 0 over about (nd)² indices at each end.
    let stride = (n * d * n * d / 200.0).min(n / 2000.0).floor().max(1.0);
    if n / stride > 2e5 {
        // So nd² < 0.001 with n large, where the limit law with its first correction is good to 1/n.
        let ln = -2.0 * d * (n * d + 1.0 / 3.0);
        return (-libm::expm1(ln), exp(ln));
    }
    let (mut right, mut j) = (0.0, 0.0);
    while d + j / n < 1.0 {
        let p = d + j / n;
        right += stride * d / p * exp(binomial_ln_pmf(n, p, j));
        j += stride;
    }
    (1.0 - right, right)
}

/// Both tails of D for n values.
///
/// # Precision
/// Exact to 9 digits for n ≤ 1000, and for any n when the right tail is under 0.0007. Otherwise Kolmogorov's limit
/// with Vrbik's correction of its argument, within 0.03/n.
pub fn kolmogorov_tails(n: f64, d: f64) -> (f64, f64) {
    if n * d * d > 4.0 || d >= 0.5 {
        // D⁺ and D⁻ can hardly both be this large.
        let right = 2.0 * smirnov_tails(n, d).1;
        return (1.0 - right, right);
    }
    let left = if n * d <= 0.5 {
        0.0
    } else if n <= 1000.0 {
        within_band(n, d)
    } else {
        let root = n.sqrt();
        let x = d * root + 1.0 / (6.0 * root) + (d * root - 1.0) / (4.0 * n);
        let term = |k: i32| exp(-f64::from((2 * k + 1) * (2 * k + 1)) * PI * PI / (8.0 * x * x));
        TAU.sqrt() / x * (0..8).map(term).sum::<f64>()
    };
    (left, 1.0 - left)
}

/// P[D < d] as an entry of the n-th power of Durbin's matrix, applied to a vector so that it is never stored.
fn within_band(n: f64, d: f64) -> f64 {
    let k = (n * d).ceil() as usize;
    let (size, h) = (2 * k - 1, k as f64 - n * d);
    // 1/j! and hʲ/j!.
    let mut weights = vec![(1.0, 1.0)];
    for j in 1..=size {
        let (whole, cut) = weights[j - 1];
        weights.push((whole / j as f64, cut * h / j as f64));
    }
    let corner = exp(size as f64 * log((2.0 * h - 1.0).max(0.0))) * weights[size].0;
    let mut vector = vec![0.0; size];
    vector[k - 1] = 1.0;
    for step in 1..=n as usize {
        let row = |i: usize| {
            // Entries past 1/20! change nothing.
            let entries = (i.saturating_sub(20)..size.min(i + 2)).map(|j| {
                let (whole, cut) = weights[i + 1 - j];
                let entry = match (j == 0, i + 1 == size) {
                    (true, true) => whole - 2.0 * cut + corner,
                    (false, false) => whole,
                    _ => whole - cut,
                };
                entry * vector[j]
            });
            entries.sum::<f64>() * step as f64 / n
        };
        vector = (0..size).map(row).collect();
    }
    vector[k - 1].clamp(0.0, 1.0)
}
