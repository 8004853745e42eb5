//! Elementary boxes and the t-value.
//!
//! A set of bᵏ points is a (t, k, s)-net in base b when each box made by cutting axis j into b^qⱼ equal parts,
//! with Σ qⱼ = k − t, holds bᵗ points. The t-value is the least such t.

use super::{Axis, PointSet, digits_for};

/// Which of `parts` equal intervals holds u; the last one holds 1.
///
/// The product alone would put 1/49 in interval 0 of 49. A coordinate and a boundary are both correctly rounded
/// fractions, so comparing them is exact.
#[inline]
pub fn interval(u: f64, parts: usize) -> usize {
    let nearest = (u * parts as f64 + 0.5) as usize;
    (nearest - usize::from(u < nearest as f64 / parts as f64)).min(parts - 1)
}

/// The number of points in each box of a grid, row by row from the bottom.
pub fn counts(x: &[f64], y: &[f64], across: usize, up: usize) -> Vec<u32> {
    let mut counts = vec![0; across * up];
    x.iter().zip(y).for_each(|(&x, &y)| counts[interval(y, up) * across + interval(x, across)] += 1);
    counts
}

/// The k such that n = baseᵏ.
pub fn exponent(n: usize, base: u32) -> Option<usize> {
    let k = digits_for(n, base);
    (u64::from(base).pow(k as u32) == n as u64).then_some(k)
}

/// The t-value of any bᵏ points of the square, by counting.
pub fn t_value(x: &[f64], y: &[f64], base: u32) -> Option<usize> {
    let (k, base) = (exponent(x.len(), base)?, base as usize);
    // Equal counts in boxes give equal counts in their unions, so the shapes are walked like a staircase: for each
    // q₁, only the finest q₂ still in question is tried.
    let (mut q1, mut strength) = (0, k);
    while q1 <= strength {
        let counts = counts(x, y, base.pow(q1 as u32), base.pow((strength - q1) as u32));
        if counts.iter().all(|&count| count == counts[0]) { q1 += 1 } else { strength -= 1 }
    }
    Some(k - strength)
}

/// The t-value of a whole digital net, in time n s k however many shapes there are. None if it is not one.
///
/// The points form a group, so the box of a shape q that touches the origin holds at least b^(k − |q|) of them, and
/// exactly that many only if all boxes of the shape do. A point whose coordinate j starts with zⱼ zeros is in the
/// origin's box of every q ≤ z. So the coefficient of yᵃ in Σ Π (1 − y^(zⱼ+1)) / (1 − y), summed over the points,
/// totals those counts over the C(a + s − 1, a) shapes with |q| = a.
pub fn net_t_value(set: &PointSet) -> Option<usize> {
    let base = |axis: &Axis| axis.matrix().map(|matrix| matrix.base);
    let b = base(&set.axes[0]).filter(|&b| set.axes.iter().all(|axis| base(axis) == Some(b)))?;
    let (k, dim) = (exponent(set.n, b)?, set.axes.len());
    let bounds: Vec<f64> = (1..=k).map(|z| 1.0 / f64::from(b.pow(z as u32))).collect();
    let (mut column, mut zeros) = (vec![0.0; set.n], vec![0u8; set.n * dim]);
    for j in 0..dim {
        set.plain(j, 0, &mut column);
        for (i, u) in column.iter().enumerate() {
            zeros[i * dim + j] = bounds.iter().take_while(|&bound| u < bound).count() as u8;
        }
    }
    let mut totals = vec![0i128; k + 1];
    let mut product = vec![0i64; k + 1];
    for point in zeros.chunks(dim) {
        product.fill(0);
        product[0] = 1;
        for &z in point {
            let power = usize::from(z) + 1;
            (power..=k).rev().for_each(|a| product[a] -= product[a - power]);
        }
        totals.iter_mut().zip(&product).for_each(|(total, &term)| *total += i128::from(term));
    }
    for _ in 0..dim {
        (1..=k).for_each(|a| totals[a] += totals[a - 1]);
    }
    let mut least = set.n as u128;
    let strength = (1..=k).take_while(|&a| {
        least = least * (a + dim - 1) as u128 / (a as u128 * u128::from(b));
        totals[a] as u128 == least
    });
    Some(k - strength.count())
}
