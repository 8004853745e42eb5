//! Laws with a density.

use super::discrete::{LARGEST, check_list, checked_table};
use super::error::{List, ListError};
use super::{Piecewise, Table};
use crate::math::special::{
    beta_quantile, beta_tails, gamma_quantile, gamma_tails, ln_beta_kernel, ln_gamma, ln_gamma_kernel, normal_quantile,
    normal_tails,
};
use libm::{atan2, exp, expm1, log1p, pow, tan};
use std::f64::consts::{PI, TAU};

/// A normal law: its mean and its standard deviation.
pub type Component = (f64, f64);

pub enum Continuous {
    Exponential { rate: f64 },
    Weibull { shape: f64, scale: f64 },
    Normal { mu: f64, sigma: f64 },
    Cauchy { mu: f64, scale: f64 },
    Gamma { shape: f64, scale: f64 },
    Beta { alpha: f64, beta: f64 },
    Mixture(Table, Vec<Component>),
    Piecewise(Piecewise),
}

use Continuous::{Beta, Cauchy, Exponential, Gamma, Mixture, Normal, Weibull};

/// A uniform kept off 0 and 1, where a quantile may be infinite. 0 stands for all that lies below the first step of a
/// 53-bit generator, and becomes the middle of that, 2⁻⁵⁴.
#[inline(always)]
pub(super) fn inside(u: f64) -> f64 {
    if u > 0.0 { u.clamp(1e-100, 1.0_f64.next_down()) } else { f64::EPSILON / 4.0 }
}

/// The quantile of the exponential law of rate 1.
#[inline(always)]
pub(super) fn exponential(u: f64) -> f64 {
    -log1p(-u.clamp(0.0, 1.0_f64.next_down()))
}

fn normal_density((mu, sigma): Component, x: f64) -> f64 {
    let z = (x - mu) / sigma;
    exp(-0.5 * z * z) / (sigma * TAU.sqrt())
}

impl Continuous {
    /// A mixture of normal laws, as typed.
    pub fn mixture(weights: &[f64], means: &[f64], sigmas: &[f64]) -> Result<Self, ListError> {
        let table = checked_table(weights)?;
        check_list(List::Means, means, weights.len(), -LARGEST)?;
        check_list(List::Sigmas, sigmas, weights.len(), 1.0 / LARGEST)?;
        Ok(Mixture(table, means.iter().copied().zip(sigmas.iter().copied()).collect()))
    }

    /// The least and greatest values, which may be infinite.
    pub fn support(&self) -> (f64, f64) {
        match self {
            Exponential { .. } | Weibull { .. } | Gamma { .. } => (0.0, f64::INFINITY),
            Normal { .. } | Cauchy { .. } | Mixture(..) => (f64::NEG_INFINITY, f64::INFINITY),
            Beta { .. } => (0.0, 1.0),
            Self::Piecewise(law) => law.ends(),
        }
    }

    /// f(x). At an end of the support it is the value just inside, which is finite.
    pub fn density(&self, x: f64) -> f64 {
        let (low, high) = self.support();
        if x < low || x > high {
            return 0.0;
        }
        let positive = x.max(1e-280);
        match *self {
            Exponential { rate } => rate * exp(-rate * x),
            Weibull { shape, scale } => {
                let power = pow(positive / scale, shape).min(1e3);
                shape * power * exp(-power) / positive
            }
            Normal { mu, sigma } => normal_density((mu, sigma), x),
            Cauchy { mu, scale } => scale / (PI * (scale * scale + (x - mu) * (x - mu))),
            Gamma { shape, scale } => exp(ln_gamma_kernel(shape, positive / scale)) / positive,
            Beta { alpha, beta } => {
                let rest = (1.0 - x).max(1e-280);
                exp(ln_beta_kernel(alpha, beta, positive, rest)) / (positive * rest)
            }
            Mixture(ref table, ref parts) => mix(table, |i| normal_density(parts[i], x)),
            Self::Piecewise(ref law) => law.density(x),
        }
    }

    pub fn cdf(&self, x: f64) -> f64 {
        match *self {
            Exponential { rate } => -expm1(-rate * x.max(0.0)),
            Weibull { shape, scale } => -expm1(-pow(x.max(0.0) / scale, shape)),
            Normal { mu, sigma } => normal_tails((x - mu) / sigma).0,
            Cauchy { mu, scale } => atan2(scale, mu - x) / PI,
            Gamma { shape, scale } => gamma_tails(shape, x / scale).0,
            Beta { alpha, beta } => beta_tails(alpha, beta, x).0,
            Mixture(ref table, ref parts) => mix(table, |i| normal_tails((x - parts[i].0) / parts[i].1).0),
            Self::Piecewise(ref law) => law.cdf(x),
        }
    }

    /// F⁻¹(u), finite for every u in [0, 1].
    pub fn quantile(&self, u: f64) -> f64 {
        match *self {
            Exponential { rate } => exponential(u) / rate,
            Weibull { shape, scale } => scale * pow(exponential(u), 1.0 / shape),
            Normal { mu, sigma } => mu + sigma * normal_quantile(inside(u)),
            Cauchy { mu, scale } => {
                // tan π(u − 1/2) would lose the digits of a small u.
                let (centred, tail) = (u - 0.5, inside(u).min(1.0 - inside(u)));
                mu + scale * if tail > 0.25 { tan(PI * centred) } else { (1.0 / tan(PI * tail)).copysign(centred) }
            }
            Gamma { shape, scale } => scale * gamma_quantile(shape, u.min(inside(u))),
            Beta { alpha, beta } => beta_quantile(alpha, beta, u),
            Mixture(ref table, ref parts) => self.mixture_quantile(table, parts, inside(u)),
            Self::Piecewise(ref law) => law.quantile(u),
        }
    }

    /// Newton's method, kept by bisection between the least and greatest of the components' own quantiles.
    fn mixture_quantile(&self, table: &Table, parts: &[Component], u: f64) -> f64 {
        let z = normal_quantile(u);
        let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
        for (mu, sigma) in parts {
            (low, high) = (low.min(mu + sigma * z), high.max(mu + sigma * z));
        }
        // The right half is solved on the right tail, which keeps its digits.
        let (sign, target) = if u > 0.5 { (-1.0, 1.0 - u) } else { (1.0, u) };
        let (mut x, mut last_step) = (0.5 * (low + high), high - low);
        while low < x && x < high {
            let excess = sign * (mix(table, |i| normal_tails(sign * (x - parts[i].0) / parts[i].1).0) - target);
            if excess.abs() < 1e-15 * target {
                break;
            }
            *(if excess < 0.0 { &mut low } else { &mut high }) = x;
            let newton = x - excess / self.density(x);
            let trusted = (low..=high).contains(&newton) && (newton - x).abs() < 0.5 * last_step;
            let next = if trusted { newton } else { 0.5 * (low + high) };
            (x, last_step) = (next, (next - x).abs());
        }
        x
    }

    /// The mean and the variance, which Cauchy's law lacks.
    pub fn moments(&self) -> Option<(f64, f64)> {
        Some(match *self {
            Exponential { rate } => (1.0 / rate, 1.0 / (rate * rate)),
            Weibull { shape, scale } => {
                let ln_mean = ln_gamma(1.0 + 1.0 / shape);
                let mean = scale * exp(ln_mean);
                (mean, mean * mean * expm1(ln_gamma(1.0 + 2.0 / shape) - 2.0 * ln_mean))
            }
            Normal { mu, sigma } => (mu, sigma * sigma),
            Cauchy { .. } => return None,
            Gamma { shape, scale } => (shape * scale, shape * scale * scale),
            Beta { alpha, beta } => {
                let sum = alpha + beta;
                (alpha / sum, alpha * beta / (sum * sum * (sum + 1.0)))
            }
            Mixture(ref table, ref parts) => table.moments(|i| (parts[i].0, parts[i].1 * parts[i].1)),
            Self::Piecewise(ref law) => law.moments(),
        })
    }
}

fn mix(table: &Table, part: impl Fn(usize) -> f64) -> f64 {
    table.probabilities.iter().enumerate().map(|(i, p)| p * part(i)).sum()
}
