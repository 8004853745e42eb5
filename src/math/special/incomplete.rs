//! The incomplete gamma and beta functions. The tail away from the centre is computed, in logs; the other is its
//! complement.

use super::saddle::{ln_beta_kernel, ln_gamma_kernel, log1p_minus};
use libm::{exp, expm1, log, sqrt};

/// Series and fractions need about √shape terms: past this shape, quadrature is quicker.
const LARGE: f64 = 1000.0;

/// One tail of a law at a point.
pub(super) struct Tail {
    /// Whether it is the right tail.
    pub right: bool,
    /// ln of the density of ln X (gamma) or of logit X (beta).
    pub ln_kernel: f64,
    /// The tail divided by that density.
    pub ratio: f64,
}

impl Tail {
    pub fn ln(&self) -> f64 {
        (self.ln_kernel + log(self.ratio)).min(0.0)
    }

    pub fn both(&self) -> (f64, f64) {
        let ln = self.ln();
        let (near, far) = (exp(ln), 0.0 - expm1(ln));
        if self.right { (far, near) } else { (near, far) }
    }
}

/// For 0 < x < ∞.
pub(super) fn gamma(a: f64, x: f64) -> Tail {
    let right = x > a + 1.0;
    let ratio = if a > LARGE && (x - a).abs() < 0.3 * a {
        // Substituting x(1 ± t) for the variable of integration.
        let sign = if right { 1.0 } else { -1.0 };
        let slope = sign * (a - x - 1.0);
        integral(slope.abs() + sqrt(a), |t| (a - 1.0) * log1p_minus(sign * t) + slope * t)
    } else if right {
        // Legendre's continued fraction.
        1.0 / fraction(x - a + 1.0, |m| (m * (a - m), x - a + 1.0 + 2.0 * m))
    } else {
        let (mut sum, mut term, mut next) = (0.0, 1.0 / a, a);
        while term > 1e-17 * sum {
            sum += term;
            next += 1.0;
            term *= x / next;
        }
        sum
    };
    Tail { right, ln_kernel: ln_gamma_kernel(a, x), ratio }
}

/// For 0 < x < 1, with y = 1 − x given apart so that either may be tiny.
pub(super) fn beta(a: f64, b: f64, x: f64, y: f64) -> Tail {
    let right = (b + 1.0) * x > (a + 1.0) * y;
    let (a, b, x, y) = if right { (b, a, y, x) } else { (a, b, x, y) };
    let gap = a * y - b * x;
    let ratio = if a.min(b) > LARGE && gap < 0.3 * a.min(b) {
        // Substituting x − xyt.
        let slope = y - x - gap;
        let ln_density = |t| (a - 1.0) * log1p_minus(-y * t) + (b - 1.0) * log1p_minus(x * t) + slope * t;
        integral(slope.abs() + sqrt(a * y * y + b * x * x), ln_density)
    } else {
        // DiDonato and Morris's form of the continued fraction, which does not cancel when one shape is huge.
        1.0 / fraction(a / (a + 1.0) * (gap + 1.0), |m| {
            let (before, odd) = (a + (m - 1.0), a + (2.0 * m - 1.0));
            let part = m * (b - m) * x / odd;
            (before / odd * (before + b) * x * part, m + part + (a + m) / (odd + 2.0) * (gap + 1.0 + m * (1.0 + y)))
        })
    };
    Tail { right, ln_kernel: ln_beta_kernel(a, b, x, y), ratio }
}

/// b₀ + a₁/(b₁ + a₂/(b₂ + …)) by Lentz's method, where `terms(m)` is (aₘ, bₘ).
fn fraction(first: f64, terms: impl Fn(f64) -> (f64, f64)) -> f64 {
    let (mut value, mut c, mut d) = (first, first, 0.0);
    for m in 1..2000 {
        let (a, b) = terms(f64::from(m));
        d = 1.0 / (b + a * d);
        c = b + a / c;
        value *= c * d;
        if (c * d - 1.0).abs() < 4e-16 {
            break;
        }
    }
    value
}

/// ∫₀^∞ exp(`ln_f`), for a function that falls from 1 over a length of about 1/`rate`: the trapezoid rule after
/// the double-exponential substitution t = exp(s − e⁻ˢ).
fn integral(rate: f64, ln_f: impl Fn(f64) -> f64) -> f64 {
    const STEP: f64 = 0.125;
    let mut sum = 0.0;
    for i in -28..40 {
        let s = f64::from(i) * STEP;
        let decay = exp(-s);
        let t = exp(s - decay) / rate;
        let height = exp(ln_f(t));
        sum += height * t * (1.0 + decay);
        if height < 1e-17 {
            break;
        }
    }
    sum * STEP
}
