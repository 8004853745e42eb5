//! The pairs (x, (a x + c) mod m) as a shifted lattice in the plane: its lines, and its points in any window.
//!
//! Everything here is exact, in units of 1/m.

use crate::generators::Lcg;
use crate::math::modular::{add, mul};
use num_bigint::BigInt;
use num_integer::Integer;
use std::ops::RangeInclusive;

pub type Vector = [i128; 2];

/// Both bounds of x, then of y, included.
pub type Window = [[i128; 2]; 2];

#[derive(Clone, Copy)]
pub struct Plane {
    pub lcg: Lcg,
    /// The two shortest independent h with h₁ + a h₂ ≡ 0 (mod m).
    dual: [Vector; 2],
}

/// The points of the window on one of the most widely spaced lines: `first`, then `count − 1` steps.
pub struct Row {
    pub first: Vector,
    pub count: u128,
}

pub fn squared_length(h: Vector) -> BigInt {
    BigInt::from(h[0]) * h[0] + BigInt::from(h[1]) * h[1]
}

fn dot(g: Vector, h: Vector) -> BigInt {
    BigInt::from(g[0]) * h[0] + BigInt::from(g[1]) * h[1]
}

fn plus(g: Vector, times: i128, h: Vector) -> Vector {
    [g[0] + times * h[0], g[1] + times * h[1]]
}

/// Of h and −h, the one whose first non-zero coordinate is positive.
fn positive(h: Vector) -> Vector {
    if h < [0, 0] { plus([0, 0], -1, h) } else { h }
}

impl Plane {
    /// Lagrange and Gauss's reduction.
    pub fn new(lcg: Lcg) -> Plane {
        let (mut short, mut long) = ([-i128::from(lcg.a), 1], [lcg.m as i128, 0]);
        loop {
            let norm = squared_length(short);
            let nearest = (dot(long, short) * 2u8 + &norm).div_floor(&(&norm * 2u8));
            long = plus(long, -i128::try_from(nearest).unwrap_or_default(), short);
            if squared_length(long) >= norm {
                return Plane { lcg, dual: [positive(short), positive(long)] };
            }
            (short, long) = (long, short);
        }
    }

    /// The normals of the four most widely spaced families of lines, the widest first.
    pub fn families(&self) -> [Vector; 4] {
        let [short, long] = self.dual;
        let side = if dot(short, long) < BigInt::ZERO { 1 } else { -1 };
        [short, long, positive(plus(long, side, short)), positive(plus(long, -side, short))]
    }

    /// The reduced basis of the lattice itself, which in the plane is the dual's, turned by a right angle.
    pub fn basis(&self) -> [Vector; 2] {
        self.dual.map(|h| positive([h[1], -h[0]]))
    }

    /// h·(x, y − c) mod m, which is 0 on the lines of normal h.
    pub fn phase(&self, h: Vector, [x, y]: Vector) -> u64 {
        let m = self.lcg.m;
        let residue = |n: i128| n.rem_euclid(m as i128) as u64;
        add(mul(residue(h[0]), residue(x), m), mul(residue(h[1]), residue(y - i128::from(self.lcg.c)), m), m)
    }

    /// m times the constant s of the lines h·(u, v) ∈ s + ℤ.
    pub fn shift(&self, h: Vector) -> u64 {
        mul(h[1].rem_euclid(self.lcg.m as i128) as u64, self.lcg.c, self.lcg.m)
    }

    /// How many lines of a family meet [0, 1)².
    pub fn lines_across(&self, h: Vector) -> u128 {
        let opposed = h[0].signum() * h[1].signum() < 0;
        h[0].unsigned_abs() + h[1].unsigned_abs() - u128::from(opposed && self.shift(h) == 0)
    }

    pub fn square(&self) -> Window {
        [[0, self.lcg.m as i128 - 1]; 2]
    }

    /// How many lines of the widest family hold a point. Only the first and the last can miss: the next is
    /// at least 2/ν long, and the points on it are ν/m ≤ 1.16/ν apart.
    pub fn occupied_lines(&self) -> u128 {
        let (square, mut rows) = (self.square(), self.rows(self.square()));
        let is_full = |row: &i128| self.row(*row, square).count > 0;
        let (first, last) = (rows.clone().find(is_full), rows.rfind(is_full));
        first.zip(last).map_or(0, |(first, last)| (last - first + 1) as u128)
    }

    /// The numbers of the most widely spaced lines that meet a window: line j is h·(x, y − c) = j m.
    pub fn rows(&self, [xs, ys]: Window) -> RangeInclusive<i128> {
        let (h, m, c) = (self.dual[0], self.lcg.m as i128, i128::from(self.lcg.c));
        let end = |upper: bool| h[0] * xs[usize::from(upper)] + h[1] * (ys[usize::from(upper == (h[1] >= 0))] - c);
        -(-end(false)).div_euclid(m)..=end(true).div_euclid(m)
    }

    pub fn row(&self, j: i128, window: Window) -> Row {
        let (h, [step, across]) = (self.dual[0], self.basis());
        let base = plus([0, self.lcg.c.into()], j * (h[0] * across[0] + h[1] * across[1]).signum(), across);
        let (mut from, mut to) = (-1 << 100, 1 << 100);
        for axis in 0..2 {
            let (low, high, pace) = (window[axis][0] - base[axis], window[axis][1] - base[axis], step[axis].abs());
            let (low, high) = if step[axis] < 0 { (-high, -low) } else { (low, high) };
            if pace > 0 {
                (from, to) = (from.max(-(-low).div_euclid(pace)), to.min(high.div_euclid(pace)));
            } else if low > 0 || high < 0 {
                to = -1 << 101;
            }
        }
        if from <= to {
            Row { first: plus(base, from, step), count: (to - from + 1) as u128 }
        } else {
            Row { first: base, count: 0 }
        }
    }

    /// How many points have x in `from..to` and y below `height`, without visiting them.
    pub fn count_below(&self, from: u128, to: u128, height: u128) -> u128 {
        let Lcg { m, a, .. } = self.lcg;
        if from >= to {
            return 0;
        }
        // For t ≥ 0, t mod m < height exactly when ⌊(t + m − height)/m⌋ = ⌊t/m⌋.
        let sum = |start: u128| floor_sum(to - from, m, a.into(), start);
        let start = self.lcg.next(from as u64).into();
        to - from - sum(start + m - height).wrapping_sub(sum(start))
    }

    pub fn count(&self, [xs, ys]: Window) -> u128 {
        let below = |height: i128| self.count_below(xs[0] as u128, (xs[1] + 1) as u128, height as u128);
        if ys[0] > ys[1] { 0 } else { below(ys[1] + 1) - below(ys[0]) }
    }
}

/// The sum of ⌊(a i + b)/m⌋ for i below n, modulo 2^128, in as many steps as Euclid's algorithm takes.
fn floor_sum(mut n: u128, mut m: u128, mut a: u128, mut b: u128) -> u128 {
    let mut sum = 0u128;
    loop {
        sum = sum.wrapping_add((n * n.saturating_sub(1) / 2).wrapping_mul(a / m)).wrapping_add(n.wrapping_mul(b / m));
        (a, b) = (a % m, b % m);
        let top = a * n + b;
        if top < m {
            return sum;
        }
        (n, b, m, a) = (top / m, top % m, a, m);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::seeded(600))]

        #[test]
        fn lines_and_windows_agree_with_brute_force(m in 2i128..200, a in 0i128..200, c in 0i128..400, edges: [u8; 4]) {
            let (a, c) = (a % m, if c < 200 { c % m } else { 0 });
            let plane = Plane::new(Lcg { m: m as u128, a: a as u64, c: c as u64, seed: 0 });
            let points: Vec<Vector> = (0..m).map(|x| [x, (a * x + c) % m]).collect();

            let mut normals: Vec<Vector> = (0..=m).flat_map(|p| (-m..=m).map(move |q| [p, q])).collect();
            normals.retain(|h| *h > [0, 0] && (h[0] + a * h[1]) % m == 0);
            let shortest = normals.iter().map(|h| h[0] * h[0] + h[1] * h[1]).min().unwrap();
            let families = plane.families();
            prop_assert_eq!(squared_length(families[0]), shortest.into());
            prop_assert!(families.map(squared_length).is_sorted());
            for h in families {
                prop_assert!(points.iter().all(|p| (h[0] * p[0] + h[1] * p[1]).rem_euclid(m) == plane.shift(h).into()));
            }
            let mut lines: Vec<i128> = points.iter().map(|p| families[0][0] * p[0] + families[0][1] * p[1]).collect();
            lines.sort();
            lines.dedup();
            prop_assert_eq!(plane.occupied_lines(), lines.len() as u128);
            prop_assert!(plane.lines_across(families[0]).checked_sub(lines.len() as u128) <= Some(2));

            let [p, q, r, s] = edges.map(|edge| i128::from(edge) % m);
            let window = [[p.min(q), p.max(q)], [r.min(s), r.max(s)]];
            let mut inside = points.clone();
            inside.retain(|point| (0..2).all(|axis| (window[axis][0]..=window[axis][1]).contains(&point[axis])));
            let rows = plane.rows(window).map(|j| plane.row(j, window));
            let mut found: Vec<Vector> = rows.flat_map(|row| (0..row.count as i128).map(move |i| plus(row.first, i, plane.basis()[0]))).collect();
            found.sort();
            prop_assert_eq!(plane.count(window), inside.len() as u128);
            prop_assert_eq!(found, inside);
        }

        #[test]
        fn the_largest_moduli_do_not_overflow(below in 0u128..3, a: u64, small: bool, c: u64, x: u64, y: u64) {
            let m = (1 << 64) - below;
            let plane = Plane::new(Lcg { m, a: if small { a % 3 } else { a.min(u64::MAX - 2) }, c: c / 2, seed: 0 });
            let window = [x, y].map(|low| [i128::from(low / 2), i128::from(low / 2) + (1 << 36)]);
            prop_assert_eq!(plane.count(plane.square()), m);
            prop_assert_eq!(plane.count(window), plane.rows(window).map(|j| plane.row(j, window).count).sum::<u128>());
        }
    }
}
