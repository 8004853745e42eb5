//! The ratio of two normals, which is Cauchy only if they are independent.

use crate::generators::Generator;
use crate::math::fit::kolmogorov_smirnov;
use crate::math::special::normal_quantile;
use serde::{Deserialize, Serialize};
use std::f64::consts::PI;

/// The histogram covers ±REACH with this many bins.
pub const REACH: f64 = 4.0;
pub const BINS: usize = 64;
const DRAWN: usize = 2000;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Ratios {
    /// The share of the ratios in each bin, divided by its width.
    pub density: Vec<f64>,
    /// The first pairs of uniforms.
    pub pairs: Vec<(f64, f64)>,
    /// The Kolmogorov–Smirnov distance to the Cauchy law, and the chance of one as large.
    pub distance: f64,
    pub p: f64,
}

impl Ratios {
    /// Φ⁻¹(U)/Φ⁻¹(V), `count` times, with U from one generator and V from the other.
    pub fn of(top: &mut dyn Generator, bottom: &mut dyn Generator, count: usize) -> Ratios {
        let (mut u, mut v, mut density) = (vec![0.0; count], vec![0.0; count], vec![0.0; BINS]);
        top.fill(&mut u);
        bottom.fill(&mut v);
        let pairs = u.iter().copied().zip(v.iter().copied()).take(DRAWN).collect();
        let per_unit = BINS as f64 / (2.0 * REACH);
        for (u, v) in u.iter_mut().zip(v) {
            // Neither 0/0 nor ∞/∞ may come up: both would need equal uniforms.
            let ratio = if *u == v { 1.0 } else { normal_quantile(*u) / normal_quantile(v) };
            if let Some(bin) = density.get_mut(((ratio + REACH) * per_unit) as usize).filter(|_| ratio >= -REACH) {
                *bin += per_unit / count as f64;
            }
            *u = 0.5 + libm::atan(ratio) / PI;
        }
        u.sort_unstable_by(f64::total_cmp);
        let [fit, ..] = kolmogorov_smirnov(&u);
        Ratios { density, pairs, distance: fit.statistic, p: fit.p_right }
    }
}
