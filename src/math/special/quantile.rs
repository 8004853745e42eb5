//! Quantiles of the gamma, beta and Student laws.
//!
//! ln X for a gamma law and logit X for a beta law have log-concave densities, so the log of either tail is concave
//! in that variable, and Newton's method on it converges from anywhere.

use super::incomplete::{self, Tail};
use super::normal_quantile;
use libm::{exp, expm1, lgamma, log, sqrt};

/// Past ±this, exp leaves the normal doubles.
const EDGE: f64 = 708.0;

/// The t at which the tails are `left` and `right`, or ±∞ if it lies beyond [`EDGE`].
fn solve(left: f64, right: f64, start: f64, tail_at: impl Fn(f64) -> Tail) -> f64 {
    let on_right = right < left;
    let (target, sign) = if on_right { (log(right), -1.0) } else { (log(left), 1.0) };
    if target == f64::NEG_INFINITY {
        return sign * target;
    }
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    let mut t = start.clamp(-EDGE, EDGE);
    for _ in 0..200 {
        let tail = tail_at(t);
        let (ln, ratio) = if tail.right == on_right {
            (tail.ln(), tail.ratio)
        } else {
            let ln = log(-expm1(tail.ln()));
            (ln, exp(ln - tail.ln_kernel))
        };
        let step = sign * (target - ln) * ratio;
        // The error is squared at each step.
        if ((target - ln).abs() < 1e-7 && step.abs() < 1e-7) || t + step == t {
            return t + step;
        }
        *(if sign * (target - ln) > 0.0 { &mut low } else { &mut high }) = t;
        if low >= EDGE || high <= -EDGE {
            return t * f64::INFINITY;
        }
        // Far out in a doubly exponential tail Newton's steps are all of length 1: halving is quicker.
        let crawling = ln < 20.0 * target && (high - low).is_finite();
        let next = t + step;
        t = if low < next && next < high && !crawling { next } else { 0.5 * (low + high) }.clamp(-EDGE, EDGE);
    }
    t
}

/// The x with P(shape, x) = p.
pub fn gamma_quantile(shape: f64, p: f64) -> f64 {
    // Wilson and Hilferty's cube, or the first term of the series, which is a lower bound.
    let root = 1.0 - 1.0 / (9.0 * shape) + normal_quantile(p) / (3.0 * sqrt(shape));
    let start = ((log(p) + lgamma(shape + 1.0)) / shape).max(log(shape * root * root * root));
    exp(solve(p, 1.0 - p, start, |t| incomplete::gamma(shape, exp(t))))
}

/// ln(x/(1 − x)) for the x at which a beta law has these tails.
fn beta_logit(a: f64, b: f64, left: f64, right: f64) -> f64 {
    let z = if left < right { normal_quantile(left) } else { -normal_quantile(right) };
    let start = log(a / b) + z * sqrt(1.0 / a + 1.0 / b);
    solve(left, right, start, |t| {
        let odds = exp(t);
        incomplete::beta(a, b, odds / (1.0 + odds), 1.0 / (1.0 + odds))
    })
}

/// The x with Iₓ(a, b) = p.
pub fn beta_quantile(a: f64, b: f64, p: f64) -> f64 {
    1.0 / (1.0 + exp(-beta_logit(a, b, p, 1.0 - p)))
}

/// The t with P[T ≤ t] = p for Student's law. T²/(df + T²) is beta(1/2, df/2). Past 10¹⁵³ it is infinite.
pub fn student_quantile(df: f64, p: f64) -> f64 {
    let logit = beta_logit(0.5, 0.5 * df, (2.0 * p - 1.0).abs(), 2.0 * p.min(1.0 - p));
    (sqrt(df) * exp(0.5 * logit)).copysign(p - 0.5)
}
