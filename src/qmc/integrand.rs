//! Functions on the unit cube, evaluated one coordinate at a time.

use crate::math::special::{normal_quantile, normal_tails};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Integrand {
    /// exp((u₁ + … + uₛ) / s).
    Smooth,
    /// Π (1 + (6uⱼ(1 − uⱼ) − 1) / j), whose periodic extension is continuous.
    Periodic,
    /// 1 where Φ⁻¹(u₁) + … + Φ⁻¹(uₛ) < √s, else 0.
    Discontinuous,
    /// Sobol's g-function Π (|4uⱼ − 2| + j) / (1 + j), whose later coordinates matter less and less.
    High,
    /// The discounted payoff of a call on the mean price at s equally spaced dates of one year, under Black and
    /// Scholes's model. Coordinate j drives the j-th increment.
    Asian { strike: f64, volatility: f64 },
}

const SPOT: f64 = 100.0;
const RATE: f64 = 0.05;

/// Φ⁻¹(u), finite even at the origin, which plain point sets contain.
fn normal(u: f64) -> f64 {
    normal_quantile(u.clamp(f64::EPSILON / 2.0, 1.0 - f64::EPSILON / 2.0))
}

impl Integrand {
    /// The integral, where it has a closed form.
    pub fn exact(self, dim: usize) -> Option<f64> {
        let s = dim as f64;
        match self {
            Integrand::Smooth => Some(libm::exp(s * libm::log(s * libm::expm1(1.0 / s)))),
            Integrand::Periodic | Integrand::High => Some(1.0),
            Integrand::Discontinuous => Some(normal_tails(1.0).0),
            Integrand::Asian { .. } => None,
        }
    }

    /// The function at n points, whose coordinates `next` writes in turn.
    pub fn values(self, n: usize, dim: usize, mut next: impl FnMut(usize, &mut [f64])) -> Vec<f64> {
        let s = dim as f64;
        let is_product = matches!(self, Integrand::Periodic | Integrand::High);
        let (mut values, mut column, mut prices) = (vec![f64::from(u8::from(is_product)); n], vec![0.0; n], Vec::new());
        for j in 0..dim {
            next(j, &mut column);
            let (pairs, rank) = (values.iter_mut().zip(&column), (j + 1) as f64);
            match self {
                Integrand::Smooth => pairs.for_each(|(value, u)| *value += u),
                Integrand::Periodic => pairs.for_each(|(value, u)| *value *= 1.0 + (6.0 * u * (1.0 - u) - 1.0) / rank),
                Integrand::Discontinuous => pairs.for_each(|(value, &u)| *value += normal(u)),
                Integrand::High => pairs.for_each(|(value, u)| *value *= ((4.0 * u - 2.0).abs() + rank) / (1.0 + rank)),
                Integrand::Asian { volatility, .. } => {
                    let (drift, spread) = ((RATE - volatility * volatility / 2.0) / s, volatility / s.sqrt());
                    prices.resize(n, SPOT);
                    for ((value, &u), price) in pairs.zip(&mut prices) {
                        *price *= libm::exp(drift + spread * normal(u));
                        *value += *price;
                    }
                }
            }
        }
        let discount = libm::exp(-RATE);
        for value in &mut values {
            *value = match self {
                Integrand::Smooth => libm::exp(*value / s),
                Integrand::Discontinuous => f64::from(u8::from(*value < s.sqrt())),
                Integrand::Asian { strike, .. } => discount * (*value / s - strike).max(0.0),
                Integrand::Periodic | Integrand::High => *value,
            };
        }
        values
    }
}
