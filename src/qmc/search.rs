//! The search for a good lattice rule.
//!
//! The criterion is the weighted P₂ = −1 + (1/n) Σᵢ Πⱼ (1 + 2π² B₂(uᵢⱼ) / j²), with B₂(u) = u² − u + 1/6: the squared
//! worst-case error over periodic functions whose coordinate j has weight 1/j². Smaller is better.

use super::Family;
use crate::job::Job;
use crate::math::modular::gcd;

/// The terms that one search may evaluate. Past it, only a sample of the candidates is tried.
const BUDGET: usize = 1 << 25;
/// The smallest sample, whatever it costs.
const FEWEST: usize = 16;

pub struct Found {
    pub vector: Vec<u32>,
    /// Candidates tried, for each component of a general rule, and how many there are.
    pub tried: usize,
    pub candidates: usize,
}

/// (1, a, a², …) modulo n.
pub fn korobov_vector(a: u32, n: usize, dim: usize) -> Vec<u32> {
    (0..dim).map(|j| crate::math::modular::pow(a.into(), j as u128, n as u128) as u32).collect()
}

/// The products of P₂ for points 0 to n/2; point n − i has the same as point i.
#[derive(Clone)]
struct Products(Vec<f64>, u32);

impl Products {
    fn new(n: usize) -> Products {
        Products(vec![1.0; n / 2 + 1], n as u32)
    }

    /// Takes in components, the first of which is coordinate `first` from 0, and gives P₂ so far.
    fn extend(&mut self, first: usize, components: &[u32]) -> f64 {
        let n = self.1;
        for (j, &a) in components.iter().enumerate() {
            let weight = 2.0 * std::f64::consts::PI * std::f64::consts::PI / ((first + j + 1) * (first + j + 1)) as f64;
            let (constant, slope, mut x) = (1.0 + weight / 6.0, weight / (f64::from(n) * f64::from(n)), 0);
            for product in &mut self.0 {
                *product *= constant - slope * (f64::from(x) * f64::from(n - x));
                x = if x + a >= n { x + a - n } else { x + a };
            }
        }
        let unpaired = self.0[0] - 1.0 + if n.is_multiple_of(2) { self.0[n as usize / 2] - 1.0 } else { 0.0 };
        let sum: f64 = self.0.chunks(256).map(|chunk| chunk.iter().map(|product| product - 1.0).sum::<f64>()).sum();
        (2.0 * sum - unpaired) / f64::from(n)
    }
}

pub fn criterion(vector: &[u32], n: usize) -> f64 {
    Products::new(n).extend(0, vector)
}

/// The best Korobov rule, or a general rule built one best component at a time, among the candidates tried.
pub async fn search(family: Family, n: usize, dim: usize, job: &Job) -> Found {
    // a and n − a give mirror images.
    let all: Vec<u32> = (1..=(n as u32 / 2).max(1)).filter(|&a| gcd(a.into(), n as u128) == 1).collect();
    let tried = (BUDGET / (n / 2 + 1) / dim).max(FEWEST).min(all.len());
    // Evenly spaced candidates would be near simple fractions of n, which are the worst.
    let sample = |i: usize| ((i + 1) as f64 * 0.618_033_988_749_894_9 % 1.0 * all.len() as f64) as usize;
    let korobov = family == Family::Korobov;
    let mut vector = vec![1 % n as u32];
    let mut settled = Products::new(n);
    settled.extend(0, &vector);
    while vector.len() < dim {
        let (mut least, mut best) = (f64::INFINITY, Vec::new());
        for i in 0..tried {
            let a = all[if tried < all.len() { sample(i) } else { i }] % n as u32;
            let components = if korobov { korobov_vector(a, n, dim).split_off(1) } else { vec![a] };
            let value = settled.clone().extend(vector.len(), &components);
            // Equivalent rules differ by rounding alone: the first is kept.
            if value < least * (1.0 - 1e-9) - 1e-15 {
                (least, best) = (value, components);
            }
            let step = i as f64 / tried as f64;
            job.tick(if korobov { step } else { ((vector.len() - 1) as f64 + step) / (dim - 1) as f64 }).await;
        }
        settled.extend(vector.len(), &best);
        vector.extend(best);
    }
    Found { vector, tried, candidates: all.len() }
}
