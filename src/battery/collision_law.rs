//! The law of the number of collisions, for any n and k.
//!
//! With j = n − c boxes occupied, P[C = c] = k(k − 1)…(k − j + 1) S(n, j)/kⁿ, where S is a Stirling number of
//! the second kind. The usual recurrence for it takes n steps for each c; Cauchy's integral takes about fifteen.
//!
//! # Precision
//! Probabilities have a relative error of about 10⁻⁸ + 10⁻¹⁵ n, down to 10⁻³⁰⁰.

use super::Tails;
use libm::{atan2, cos, exp, expm1, hypot, lgamma, log, log1p, sin, sincos};
use std::f64::consts::TAU;

/// How the probabilities of a [`Law`] are computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Exact,
    /// Poisson with the exact mean, as in TestU01, for more than 100000 points with at least 256 boxes to a
    /// point. Its variance is then too large by at most 0.6%.
    Poisson,
}

/// The law of n minus the number of occupied boxes, when n points fall independently in k equal boxes.
#[derive(Clone, Copy, Debug)]
pub struct Law {
    n: f64,
    k: f64,
    mean: f64,
}

impl Law {
    pub fn new(n: u64, k: f64) -> Self {
        let n = n as f64;
        // n − k + k(1 − 1/k)ⁿ cancels when boxes abound; its binomial expansion does not.
        let mean = if 2.0 * n < k {
            (2..20).rev().fold(0.0, |sum, i| (n + 1.0 - f64::from(i)).max(0.0) / (f64::from(i) * k) * (1.0 - sum)) * n
        } else {
            n + k * expm1(n * log1p(-1.0 / k))
        };
        Law { n, k, mean: mean.max(0.0) }
    }

    pub fn mean(&self) -> f64 {
        self.mean
    }

    pub fn method(&self) -> Method {
        if self.n > 1e5 && 256.0 * self.n <= self.k { Method::Poisson } else { Method::Exact }
    }

    /// P[C = c].
    pub fn mass(&self, c: u64) -> f64 {
        exp(self.ln_mass(c as f64))
    }

    pub fn tails(&self, c: u64) -> Tails {
        let c = c as f64;
        let outwards = if c > self.mean { 1.0 } else { -1.0 };
        let (here, mut beyond) = (exp(self.ln_mass(c)), 0.0);
        self.walk(c + outwards, outwards, |mass| {
            beyond += mass;
            mass > 1e-15 * beyond
        });
        let (far, near) = ((here + beyond).min(1.0), (1.0 - beyond).max(0.0));
        if c > self.mean { Tails { left: near, right: far } } else { Tails { left: far, right: near } }
    }

    /// The least and the greatest count whose two tails are both at least `alpha`, itself below 1/2.
    pub fn band(&self, alpha: f64) -> (u64, u64) {
        let (least, most) = self.support();
        let [low, high] = [-1.0, 1.0].map(|outwards| {
            // Start where what lies further out is negligible beside alpha, and add inwards.
            let (mut edge, mut reach) = (self.mean.round().clamp(least, most), 1.0);
            while self.ln_mass(edge + outwards) > log(alpha * 1e-7 / reach) {
                reach = (1.2 * reach).ceil();
                edge = (self.mean.round() + outwards * reach).clamp(least, most);
            }
            let mut tail = 0.0;
            self.walk(edge, -outwards, |mass| {
                tail += mass;
                edge -= outwards;
                tail < alpha
            });
            (edge + outwards) as u64
        });
        (low, high)
    }

    fn support(&self) -> (f64, f64) {
        ((self.n - self.k).max(0.0), (self.n - 1.0).max(0.0))
    }

    /// Gives `visit` the masses of c, c + step, … until it returns false or the support ends. Where the law is
    /// wide, its logarithm is nearly a parabola, and a cubic through four exact values gives those between.
    fn walk(&self, mut c: f64, step: f64, mut visit: impl FnMut(f64) -> bool) {
        let (least, most) = self.support();
        while (least..=most).contains(&c) {
            let stride = ((c - least).min(most - c).sqrt() / 10.0).floor();
            let first = self.ln_mass(c);
            let mut differences = [0.0; 3];
            if stride > 1.0 {
                let [a, b, d] = [1.0, 2.0, 3.0].map(|i| self.ln_mass(c + i * step * stride) - first);
                differences = [a, (b - 2.0 * a) / 2.0, (d - 3.0 * (b - a)) / 6.0];
            }
            for i in 0..if stride > 1.0 { 3 * stride as u32 } else { 1 } {
                let (x, [a, b, d]) = (f64::from(i) / stride.max(1.0), differences);
                if !visit(exp(first + x * (a + (x - 1.0) * (b + (x - 2.0) * d)))) {
                    return;
                }
                c += step;
            }
        }
    }

    fn ln_mass(&self, c: f64) -> f64 {
        let (&Law { n, k, mean }, (least, most)) = (self, self.support());
        let j = n - c;
        if c < least || c > most {
            return f64::NEG_INFINITY;
        } else if self.method() == Method::Poisson {
            return c * log(mean) - mean - lgamma(c + 1.0);
        } else if c == 0.0 {
            return ln_all_distinct(j, k);
        }
        // S(n, j) = n!/j! × (e^θ − 1)^j/θⁿ × P[j Poisson(θ) counts, none of them zero, add up to n], for any θ.
        // Newton's method finds the θ that makes n the mean of that sum.
        let mut theta = (2.0 * c / j).min(n / j);
        for _ in 0..if theta > 1e-3 { 5 } else { 0 } {
            theta -= (theta + n / j * expm1(-theta)) / (1.0 - n / j * exp(-theta));
        }
        let scale = j * (theta + log(-expm1(-theta) / theta)) + c * log(n / (k * theta));
        ln_all_distinct(j, k) + ln_all_distinct(c, n) + scale + log(chance_of_sum(n, j, theta))
    }
}

/// ln(k(k − 1)…(k − j + 1)/kʲ), by Stirling's series where the logarithms of factorials would cancel.
fn ln_all_distinct(j: f64, k: f64) -> f64 {
    let rest = |x: f64| {
        if x < 100.0 {
            lgamma(x + 1.0) - (x + 0.5) * log(x) + x - 0.5 * log(TAU)
        } else {
            (1.0 - 1.0 / (30.0 * x * x)) / (12.0 * x)
        }
    };
    if j == k {
        return 0.5 * log(TAU * k) - k + rest(k);
    }
    let ln_free = if 2.0 * j < k { log1p(-j / k) } else { log((k - j) / k) };
    rest(k) - rest(k - j) - (k - j + 0.5) * ln_free - j
}

/// The probability that j zero-truncated Poisson(θ) variables add up to n, their mean sum. The trapezoidal rule
/// inverts the characteristic function exactly, but for sums a whole number of `nodes` away, which are negligible.
fn chance_of_sum(n: f64, j: f64, theta: f64) -> f64 {
    let variance = (n - j) * (1.0 + theta).min(2.0);
    let nodes = 2.0 * (4.0 * variance.sqrt()).ceil() + 21.0;
    let (floor, norm) = (exp(-theta), -expm1(-theta));
    let mut sum = 1.0;
    for node in 1..=(nodes / 2.0) as u32 {
        let t = TAU * f64::from(node) / nodes;
        let half = sin(t / 2.0);
        let (fall, (sine, cosine)) = (2.0 * theta * half * half, sincos(theta * sin(t) / 2.0));
        // e^−θ (exp(θe^it) − 1), in a form that neither overflows for large θ nor cancels for small θ.
        let (radius, a) = (exp(-fall), theta - fall);
        let excess = if a > 0.0 { -radius * expm1(-a) } else { floor * expm1(a) };
        let (re, im) = (excess - 2.0 * radius * sine * sine, 2.0 * radius * sine * cosine);
        let size = exp(j * log(hypot(re, im) / norm));
        if size < 1e-15 {
            break;
        }
        sum += 2.0 * size * cos(j * atan2(im, re) - n * t);
    }
    sum / nodes
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The masses of 0, 1, … collisions, by throwing one point at a time.
    fn by_recurrence(n: usize, k: f64) -> Vec<f64> {
        let mut masses = vec![0.0; n];
        masses[0] = 1.0;
        for thrown in 1..n {
            for c in (0..thrown).rev() {
                let hit = ((thrown - c) as f64 / k).min(1.0);
                masses[c + 1] += masses[c] * hit;
                masses[c] *= 1.0 - hit;
            }
        }
        masses
    }

    fn close(a: f64, b: f64, tolerance: f64) -> bool {
        (a - b).abs() <= tolerance * b + 1e-290
    }

    #[test]
    fn tails_and_bands_agree_with_the_recurrence_from_dense_to_sparse() {
        for n in [1, 2, 3, 7, 25, 100, 500, 4096] {
            for k in [1.0, 2.0, 3.0, 4.0, 16.0, 101.0, 1024.0, 4096.0, 1e4, 1e6, 1e12, 2f64.powi(64)] {
                let (law, masses) = (Law::new(n as u64, k), by_recurrence(n, k));
                let mean: f64 = masses.iter().enumerate().map(|(c, mass)| c as f64 * mass).sum();
                assert!(close(law.mean(), mean, 1e-11), "mean of {n} in {k}");
                let exact = |c: usize| Tails { left: masses[..=c].iter().sum(), right: masses[c..].iter().sum() };
                for c in (0..n).step_by(1 + n / 200) {
                    let (got, want) = (law.tails(c as u64), exact(c));
                    let agree = close(got.left, want.left, 1e-7) && close(got.right, want.right, 1e-7);
                    assert!(agree, "{c} of {n} in {k}: {got:?}, not {want:?}");
                }
                for alpha in [0.011, 1.1e-10] {
                    let (low, high) = law.band(alpha);
                    let (low, high) = (low as usize, high as usize);
                    assert!(exact(low).left >= alpha && (low == 0 || exact(low - 1).left < alpha), "{n} in {k}");
                    assert!(exact(high).right >= alpha && (high + 1 == n || exact(high + 1).right < alpha));
                }
            }
        }
    }

    /// Two values from TestU01 1.2.3, and one from mpmath.
    #[test]
    fn reference() {
        assert!(close(Law::new(32768, 2048f64.powi(2)).tails(75).left, 2.7550521901284703e-7, 1e-7));
        assert!(close(Law::new(1 << 17, 2f64.powi(26)).tails(0).left, 2.7983571806811056e-56, 1e-6));
        assert!(close(Law::new(1 << 18, 2f64.powi(28)).tails(214).right, 2.48607345024687e-12, 1e-8));
    }

    #[test]
    fn large_laws_add_up_to_one() {
        for (n, k) in
            [(1 << 22, 101.0), (1 << 22, 4e5), (1 << 22, 4e6), (1 << 22, 1e9), (1 << 30, 1e9), (1 << 22, 1e19)]
        {
            let law = Law::new(n, k);
            let c = law.mean() as u64;
            assert!(close(law.tails(c).left + law.tails(c + 1).right, 1.0, 1e-5), "{n} in {k}");
            let (low, high) = law.band(1e-3);
            assert!(law.tails(low).left >= 1e-3 && law.tails(high + 1).right < 1e-3, "{n} in {k}");
        }
    }
}
