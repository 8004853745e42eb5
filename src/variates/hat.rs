//! Hats for acceptance–rejection: functions t ≥ f whose own law is easy to invert.

use super::Continuous::{self, Beta, Gamma, Normal, Piecewise};
use super::continuous::inside;
use crate::math::special::{ln_beta_kernel, ln_gamma_kernel};
use libm::{exp, expm1, log, log1p};
use std::f64::consts::{E, PI};

#[derive(Clone, Copy)]
pub enum Hat {
    /// The bounding rectangle of hit-or-miss.
    Flat { low: f64, width: f64, height: f64 },
    /// Two exponential tails, which touch a normal density at μ ± σ.
    Laplace { mu: f64, sigma: f64 },
    /// Cheng's hat for the gamma law: ln Y is logistic, of this rate, about ln(shape × scale).
    Gamma { shape: f64, scale: f64, rate: f64 },
    /// Cheng's hat for the beta law: the same for the odds Y/(1 − Y), about α/β.
    Beta { alpha: f64, beta: f64, rate: f64 },
}

impl Hat {
    /// A hat that follows the density, with at most 4 times its area.
    pub fn fitted(law: &Continuous) -> Option<Self> {
        Some(match *law {
            Normal { mu, sigma } => Self::Laplace { mu, sigma },
            Gamma { shape, scale } => {
                Self::Gamma { shape, scale, rate: if shape > 1.0 { (2.0 * shape - 1.0).sqrt() } else { shape } }
            }
            Beta { alpha, beta } => {
                let (least, sum) = (alpha.min(beta), alpha + beta);
                // (2αβ − α − β)/(α + β − 2), in a form that does not cancel near α = β = 1.
                let square = 1.0 + 2.0 * (alpha - 1.0) * (beta - 1.0) / (sum - 2.0);
                Self::Beta { alpha, beta, rate: if least > 1.0 { square.sqrt() } else { least } }
            }
            _ => return None,
        })
    }

    /// The rectangle around a bounded density with a bounded support.
    pub fn flat(law: &Continuous) -> Option<Self> {
        let height = match *law {
            Beta { alpha, beta } if alpha >= 1.0 && beta >= 1.0 => {
                law.density((alpha - 1.0) / (alpha + beta - 2.0).max(f64::MIN_POSITIVE))
            }
            Piecewise(ref law) => law.peak(),
            _ => return None,
        };
        let (low, high) = law.support();
        Some(Self::Flat { low, width: high - low, height })
    }

    /// The area under the hat: the mean number of trials for one value.
    pub fn area(&self) -> f64 {
        match *self {
            Self::Flat { width, height, .. } => width * height,
            Self::Laplace { .. } => (2.0 * E / PI).sqrt(),
            Self::Gamma { shape, rate, .. } => 4.0 / rate * exp(ln_gamma_kernel(shape, shape)),
            Self::Beta { alpha, beta, rate } => {
                4.0 / rate * exp(ln_beta_kernel(alpha, beta, alpha / (alpha + beta), beta / (alpha + beta)))
            }
        }
    }

    /// t(x), inside the support.
    pub fn height(&self, x: f64) -> f64 {
        // The density of Y when ln `ratio` is logistic and has the derivative 1/`stretch`.
        let logistic = |rate: f64, ratio: f64, stretch: f64| {
            let fall = exp(-rate * log(ratio).abs());
            self.area() * rate * fall / ((1.0 + fall) * (1.0 + fall) * stretch)
        };
        let (positive, rest) = (x.max(1e-280), (1.0 - x).max(1e-280));
        match *self {
            Self::Flat { height, .. } => height,
            Self::Laplace { mu, sigma } => self.area() * exp(-(x - mu).abs() / sigma) / (2.0 * sigma),
            Self::Gamma { shape, scale, rate } => logistic(rate, positive / (shape * scale), positive),
            Self::Beta { alpha, beta, rate } => logistic(rate, positive * beta / (rest * alpha), positive * rest),
        }
    }

    /// The candidate Y that a uniform gives, and the chance f(Y)/t(Y) of keeping it.
    pub fn propose(&self, law: &Continuous, u: f64) -> (f64, f64) {
        let open = inside(u);
        let logit = || log(open / (1.0 - open));
        let spread = 4.0 * open * (1.0 - open);
        if let (Self::Flat { .. }, &Beta { alpha, beta }) = (self, law) {
            // f(u)/f(mode), which needs no gamma function.
            let factor =
                |power: f64, x: f64| if power > 0.0 { power * log(x * (alpha + beta - 2.0) / power) } else { 0.0 };
            return (u, exp(factor(alpha - 1.0, u) + factor(beta - 1.0, 1.0 - u)));
        }
        match *self {
            Self::Flat { low, width, height } => (low + width * u, law.density(low + width * u) / height),
            Self::Laplace { mu, sigma } => {
                let distance = -log(2.0 * open.min(1.0 - open));
                (mu + sigma * distance.copysign(u - 0.5), exp(-0.5 * (distance - 1.0) * (distance - 1.0)))
            }
            Self::Gamma { shape, scale, rate } => {
                let v = (logit() / rate).min(600.0);
                (shape * scale * exp(v), exp(shape * (v - expm1(v))) / spread)
            }
            Self::Beta { alpha, beta, rate } => {
                let v = logit() / rate;
                // The ratio is symmetric in (α, v) and (β, −v): the side with v ≤ 0 cannot overflow.
                let (near, sum) = (if v < 0.0 { alpha } else { beta }, alpha + beta);
                let ln_ratio = -near * v.abs() - sum * log1p(near / sum * expm1(-v.abs()));
                (alpha / (alpha + beta * exp(-v)), exp(ln_ratio) / spread)
            }
        }
    }
}
