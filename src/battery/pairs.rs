//! Closest pairs among n points of the unit torus. The volumes of the balls whose radii are their distances,
//! times n(n − 1)/2, are nearly the jumps of a Poisson process of rate 1.

use super::error::Warning;
use super::measure::{Detail, Measure};
use super::test::Body;
use super::{Null, Outcome, Statistic, Stream, Tails, Test};
use crate::math::fit::anderson_darling;
use libm::{exp, expm1, lgamma, log, log2, pow};

/// How distance is measured.
#[derive(Clone, Copy, PartialEq)]
pub enum Norm {
    Sup,
    Taxicab,
    Euclidean,
}

/// A search for the m closest pairs, in a k-d tree: unlike a grid, it stays quick however the points cluster.
pub struct Search {
    t: usize,
    norm: Norm,
    /// The coordinates, point after point, in the order of the tree.
    pub points: Vec<f64>,
    nodes: Vec<Node>,
    /// For each node and coordinate, the least and the greatest value.
    bounds: Vec<(f64, f64)>,
    /// The closest pairs so far, nearest first: their distance (squared if Euclidean) and their two points.
    pub closest: Vec<(f64, usize, usize)>,
}

#[derive(Clone, Copy)]
struct Node {
    start: usize,
    end: usize,
    /// The first of its two children, or 0.
    child: usize,
}

/// A node with this few points is not split.
const LEAF: usize = 16;

impl Search {
    pub fn new(mut points: Vec<f64>, t: usize, norm: Norm, m: usize) -> Self {
        let (mut nodes, mut bounds) = (vec![Node { start: 0, end: points.len() / t, child: 0 }], Vec::new());
        let mut index = 0;
        while let Some(&Node { start, end, .. }) = nodes.get(index) {
            let (mut axis, mut low, mut high) = (0, 0.0, 0.0);
            for j in 0..t {
                // Numbers that are not negative compare as their bits do, and those compare without a branch.
                let values = points[start * t + j..end * t].iter().step_by(t).map(|x| x.to_bits());
                let (least, most) = values.fold((u64::MAX, 0), |(least, most), x| (least.min(x), most.max(x)));
                let (least, most) = (f64::from_bits(least), f64::from_bits(most));
                bounds.push((least, most));
                if most - least > high - low {
                    (axis, low, high) = (j, least, most);
                }
            }
            if end - start > LEAF && high > low {
                let (middle, mut split) = (((low + high) / 2.0).max(f64::from_bits(low.to_bits() + 1)), start);
                for i in start..end {
                    let below = points[i * t + axis] < middle;
                    (0..t).for_each(|j| points.swap(i * t + j, split * t + j));
                    split += usize::from(below);
                }
                nodes[index].child = nodes.len();
                nodes.extend([Node { start, end: split, child: 0 }, Node { start: split, end, child: 0 }]);
            }
            index += 1;
        }
        Search { t, norm, points, nodes, bounds, closest: vec![(f64::INFINITY, 0, 0); m] }
    }

    /// Considers the pairs that each of these points makes with later ones.
    pub fn visit(&mut self, points: std::ops::Range<usize>) {
        let (t, last, mut pending) = (self.t, self.closest.len() - 1, Vec::new());
        let around = |x: f64, y: f64| if (x - y).abs() > 0.5 { 1.0 - (x - y).abs() } else { (x - y).abs() };
        let norm = self.norm;
        let add = |total: f64, gap: f64| match norm {
            Norm::Sup => f64::from_bits(total.to_bits().max(gap.to_bits())),
            Norm::Taxicab => total + gap,
            Norm::Euclidean => total + gap * gap,
        };
        for i in points {
            let point = &self.points[i * t..][..t];
            pending.push(0);
            while let Some(index) = pending.pop() {
                let Node { start, end, child } = self.nodes[index];
                let to_box = |total, (&x, &(low, high)): (&f64, &(f64, f64))| {
                    if low <= x && x <= high { total } else { add(total, around(x, low).min(around(x, high))) }
                };
                if end <= i + 1 || point.iter().zip(&self.bounds[index * t..]).fold(0.0, to_box) >= self.closest[last].0
                {
                    continue;
                } else if child > 0 {
                    pending.extend([child + 1, child]);
                    continue;
                }
                for j in start.max(i + 1)..end {
                    let other = point.iter().zip(&self.points[j * t..]);
                    let distance = other.fold(0.0, |total, (&x, &y)| add(total, around(x, y)));
                    if distance < self.closest[last].0 {
                        self.closest.pop();
                        self.closest.insert(self.closest.partition_point(|pair| pair.0 <= distance), (distance, i, j));
                    }
                }
            }
        }
    }
}

struct Pairs {
    n: usize,
    t: usize,
    m: usize,
    norm: Norm,
    search: Option<Search>,
}

/// The closest pair, and the spacings between the m closest, which must be no more than there are pairs.
pub fn test(n: usize, t: usize, norm: Norm, m: usize) -> Test {
    let pairs = Pairs { n, t, m, norm, search: None };
    let radius = |jump: f64| pow(jump / pairs.rate(), 1.0 / t as f64);
    // Balls must not wrap around the torus, nor the m pairs share points too often.
    let poor = radius(2.0 * m as f64 + 10.0) > 0.5 || 4 * m * m > n;
    let resolution = 6.0 - log2(radius(1.0));
    Test::new(Box::new(pairs), n, t as f64, resolution).costing((30 << (t / 2)) as f64).warn_if(poor, Warning::Pairs)
}

impl Pairs {
    /// The number of pairs, times the volume of the unit ball.
    fn rate(&self) -> f64 {
        let (n, t) = (self.n as f64, self.t as f64);
        // Each norm is an Lᵖ norm.
        let inverse_p = match self.norm {
            Norm::Sup => 0.0,
            Norm::Taxicab => 1.0,
            Norm::Euclidean => 0.5,
        };
        let volume = exp(t * (log(2.0) + lgamma(1.0 + inverse_p)) - lgamma(1.0 + t * inverse_p));
        n * (n - 1.0) / 2.0 * volume
    }
}

impl Body for Pairs {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        let Pairs { n, t, m, norm, .. } = *self;
        let search = self.search.get_or_insert_with(|| {
            let mut points = Vec::with_capacity(n * t);
            (0..n).step_by(256).for_each(|done| points.extend(stream.uniforms(t * (n - done).min(256))));
            Search::new(points, t, norm, m)
        });
        let count = left.min(128);
        search.visit(n - left..n - left + count);
        count
    }

    fn conclude(&mut self) -> Outcome {
        let closest = self.search.take().map(|search| search.closest).unwrap_or_default();
        let distance = |i: usize| if self.norm == Norm::Euclidean { closest[i].0.sqrt() } else { closest[i].0 };
        let jump = |i: usize| self.rate() * pow(distance(i), self.t as f64);
        let mut waits: Vec<f64> =
            (0..self.m).map(|i| -expm1(if i > 0 { jump(i - 1) } else { 0.0 } - jump(i))).collect();
        let known = Some(Tails { left: waits[0], right: exp(-jump(0)) });
        let mut outcome =
            Outcome::from(Statistic { known, ..Statistic::new(Measure::ClosestPair, waits[0], Null::Uniform) });
        if self.m > 1 {
            waits.sort_unstable_by(f64::total_cmp);
            let null = Null::AndersonDarling(self.m as f64);
            outcome.statistics.push(Statistic::new(Measure::ClosestPairs, anderson_darling(&waits).statistic, null));
        }
        outcome.details = vec![(Detail::Distance, distance(0))];
        outcome
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::{catalogue, editable};

    #[test]
    fn the_tree_finds_what_trying_every_pair_finds() {
        let listed = ["MRG32k3a", "RANDU"].map(|id| catalogue::open(id).unwrap());
        let lcg = |(m, a, c): (u128, u8, u8)| editable::lcg(m, &a.into(), &c.into(), &1.into()).unwrap();
        for (row, source) in listed.iter().chain(&[(101, 12, 0), (1 << 64, 1, 1), (7, 0, 0)].map(lcg)).enumerate() {
            for (t, norm) in [(1, Norm::Sup), (2, Norm::Taxicab), (3, Norm::Euclidean), (8, Norm::Sup)] {
                let points = Stream::new(source).uniforms(300 * t).to_vec();
                let mut all = Vec::new();
                for (i, p) in points.chunks(t).enumerate() {
                    for q in points.chunks(t).take(i) {
                        let gaps = p.iter().zip(q).map(|(x, y)| (x - y).abs().min(1.0 - (x - y).abs()));
                        all.push(match norm {
                            Norm::Sup => gaps.fold(0.0, f64::max),
                            Norm::Taxicab => gaps.sum(),
                            Norm::Euclidean => gaps.map(|gap| gap * gap).sum(),
                        });
                    }
                }
                all.sort_by(f64::total_cmp);
                let mut search = Search::new(points, t, norm, 40);
                search.visit(0..300);
                assert_eq!(search.closest.iter().map(|pair| pair.0).collect::<Vec<_>>(), all[..40], "{row}, t = {t}");
            }
        }
    }
}
