//! L2-star and centred L2 discrepancy.
//!
//! Both are D² = Kˢ − (2/n) Σᵢ Π k(uᵢ) + (1/n²) Σᵢ Σₗ Π K(uᵢ, uₗ), with products over the coordinates, where k
//! and K are the integrals of the kernel K(u, v) over one and both of its arguments. `scipy.stats.qmc.discrepancy`
//! returns D for "L2-star" but D² for "CD".

use crate::job::Job;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    /// Over the boxes anchored at the origin: K(u, v) = 1 − max(u, v).
    Star,
    /// Over the boxes anchored at the nearest corner: K(u, v) = 1 + (|u − ½| + |v − ½| − |u − v|) / 2.
    Centred,
}

/// The most points whose discrepancy is computed. The plane has a method in n log n, limited by rounding to about
/// five digits at this size; elsewhere the time is n² s.
pub fn limit(dim: usize) -> usize {
    if dim == 2 { 1 << 16 } else { ((1 << 30) / dim).isqrt() }
}

impl Measure {
    /// (g, h) such that K(u, v) = g(min(u, v)) + h(max(u, v)).
    fn halves(self, u: f64) -> (f64, f64) {
        match self {
            Measure::Star => (0.0, 1.0 - u),
            Measure::Centred => (u.max(0.5), (1.0 - u).max(0.5)),
        }
    }

    fn single_integral(self, u: f64) -> f64 {
        let distance = (u - 0.5).abs();
        match self {
            Measure::Star => (1.0 - u * u) / 2.0,
            Measure::Centred => 1.0 + distance * (1.0 - distance) / 2.0,
        }
    }

    fn double_integral(self) -> f64 {
        if self == Measure::Star { 1.0 / 3.0 } else { 13.0 / 12.0 }
    }

    /// The mean of D² over sets of n independent uniform points.
    pub fn expected(self, n: usize, dim: usize) -> f64 {
        let diagonal = if self == Measure::Star { 0.5 } else { 1.25 };
        (libm::pow(diagonal, dim as f64) - libm::pow(self.double_integral(), dim as f64)) / n as f64
    }

    /// D² for points given as one column a coordinate.
    pub async fn squared(self, columns: &[Vec<f64>], job: &Job) -> f64 {
        let n = columns[0].len();
        let halves: Vec<Vec<(f64, f64)>> =
            columns.iter().map(|column| column.iter().map(|&u| self.halves(u)).collect()).collect();
        let mut pairs = vec![0.0; n];
        if let [x, y] = columns {
            plane_pairs(x, y, &halves, &mut pairs);
        } else {
            let mut products = Vec::new();
            for (i, sum) in pairs.iter_mut().enumerate() {
                *sum = earlier_pairs(&halves, i, &mut products);
                if i % 16 == 0 {
                    job.tick((i as f64 / n as f64) * (i as f64 / n as f64)).await;
                }
            }
        }
        // The terms are near 1 and D² may be 10⁻¹⁰, hence Kahan's summation.
        let (mut sum, mut lost) = (columns.iter().fold(n as f64, |product, _| product * self.double_integral()), 0.0);
        for (i, pairs) in pairs.iter().enumerate() {
            let diagonal: f64 = halves.iter().map(|column| column[i].0 + column[i].1).product();
            let single: f64 = columns.iter().map(|column| self.single_integral(column[i])).product();
            let term = (diagonal + 2.0 * pairs) / n as f64 - 2.0 * single - lost;
            let next = sum + term;
            (sum, lost) = (next, (next - sum) - term);
        }
        ((sum - lost) / n as f64).max(0.0)
    }
}

/// The sum of the kernel between point i and those before it.
fn earlier_pairs(halves: &[Vec<(f64, f64)>], i: usize, products: &mut Vec<f64>) -> f64 {
    products.clear();
    products.resize(i, 1.0);
    for column in halves {
        let (g, h) = column[i];
        // g rises and h falls, so g(min) and h(max) are both minima.
        let least = |a: f64, b: f64| if a < b { a } else { b };
        products.iter_mut().zip(column).for_each(|(product, other)| *product *= least(g, other.0) + least(h, other.1));
    }
    products.iter().sum()
}

/// The places of the values, from the least value to the greatest.
fn increasing(values: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by(|&i, &j| values[i].total_cmp(&values[j]));
    order
}

/// For each point of the plane, the sum of the kernel between it and the points to its left. The sweep keeps, in two
/// Fenwick trees by height, the moments of the points passed below and above.
fn plane_pairs(x: &[f64], y: &[f64], halves: &[Vec<(f64, f64)>], pairs: &mut [f64]) {
    let n = x.len();
    let mut ranks = vec![0; n];
    for (rank, i) in increasing(y).into_iter().enumerate() {
        ranks[i] = rank;
    }
    let mut trees = vec![[[0.0; 4]; 2]; n + 1];
    for i in increasing(x) {
        let ((gx, hx), (gy, hy)) = (halves[0][i], halves[1][i]);
        for (side, (rank, own, offered)) in [(ranks[i], hy, gy), (n - 1 - ranks[i], gy, hy)].into_iter().enumerate() {
            let mut node = rank;
            while node > 0 {
                let [count, sum_x, sum_y, sum_xy] = trees[node][side];
                pairs[i] += sum_xy + hx * sum_y + own * (sum_x + hx * count);
                node &= node - 1;
            }
            node = rank + 1;
            while node <= n {
                let moments = [1.0, gx, offered, gx * offered];
                trees[node][side].iter_mut().zip(moments).for_each(|(sum, moment)| *sum += moment);
                node += node & node.wrapping_neg();
            }
        }
    }
}
