//! The law of the number of phrases in Ziv and Lempel's parsing of n random bits.
//!
//! The phrases are the nodes of a digital search tree, and the first w of them take as many bits as its path
//! length. So there are at least w phrases in n bits when that length is at most n; it is close to normal.

use crate::math::special::normal_tails;
use libm::log2;

/// The mean and the standard deviation of the length of the first w phrases. These are asymptotic forms, without
/// their tiny oscillations; a test holds them to the exact recurrences.
fn length(w: f64) -> (f64, f64) {
    let nodes = w + 1.0;
    let mean = (nodes + 1.0) * log2(nodes) - 1.716_644_015 * nodes + 1.004_703_5;
    (mean, (0.266_003_6 * nodes - 1.0).max(0.1).sqrt())
}

/// The tails of the number of phrases in n bits, at w.
pub(super) fn tails(n: f64, w: f64) -> (f64, f64) {
    let fits = |w: f64| {
        let (mean, deviation) = length(w);
        normal_tails((n + 0.5 - mean) / deviation)
    };
    (fits(w + 1.0).1, fits(w).0)
}

/// The mean and the standard deviation of the number of phrases in n bits.
pub(super) fn moments(n: f64) -> (f64, f64) {
    let slope = |w: f64| length(w + 0.5).0 - length(w - 0.5).0;
    let w = (0..8).fold(n, |w, _| w - (length(w).0 - n - 0.5) / slope(w));
    (w - 0.5, length(w).1 / slope(w))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::battery::classes::binomial;

    #[test]
    fn the_asymptotic_moments_are_those_of_the_recurrence() {
        // The w nodes under the root split at random between its two subtrees, and each is one deeper for it.
        let (mut mean, mut variance) = (vec![0.0], vec![0.0]);
        for w in 0..=1500 {
            let over_splits = |f: &dyn Fn(usize) -> f64| (0..=w).map(|j| binomial(w, 0.5, j) * f(j)).sum::<f64>();
            let below = over_splits(&|j| 2.0 * mean[j]);
            let spread = over_splits(&|j| 2.0 * variance[j] + (mean[j] + mean[w - j] - below).powi(2));
            mean.push(w as f64 + below);
            variance.push(spread);
        }
        for w in [100, 551, 1500] {
            let (got, want) = (length(w as f64), (mean[w + 1], variance[w + 1].sqrt()));
            assert!((got.0 - want.0).abs() < 0.02 && (got.1 / want.1 - 1.0).abs() < 0.01, "{got:?}, not {want:?}");
        }
    }
}
