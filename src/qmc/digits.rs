//! Digital points in an odd prime base, digit by digit.

use super::Matrix;
use super::scramble::{Scramble, node_bits, random_bits};
use crate::math::modular::mul_high;

/// One coordinate of a digital net from point `first` on, to as many digits as a double holds.
pub fn fill(matrix: &Matrix, scramble: &mut Scramble, first: usize, out: &mut [f64]) {
    let (b, base) = (matrix.base, u64::from(matrix.base));
    let width = (1u64 << 52).ilog(base) as usize;
    let matrix = match &mut scramble.linear {
        Some(random) => {
            let mut lower = Vec::new();
            for i in 0..width * matrix.rows {
                // Nonzero on the diagonal; what is drawn above it is not used.
                let least = u64::from(i / matrix.rows == i % matrix.rows);
                lower.push((least + random_bits(*random) % (base - least)) as u32);
            }
            let term = |r: usize, l: usize, c: usize| lower[r * matrix.rows + l] * matrix.get(l, c);
            let entry = |r: usize, c: usize| (0..matrix.rows.min(r + 1)).map(|l| term(r, l, c)).sum::<u32>() % b;
            &Matrix::from_fn(b, width, matrix.columns, entry)
        }
        None => matrix,
    };
    // A carry adds 1 modulo b to each digit that it passes, so the step to an index with c trailing zeros is the
    // sum of columns 0 to c. It is stored as row c.
    let rows = matrix.rows;
    let steps = Matrix::from_fn(b, matrix.columns + 1, rows, |c, r| {
        (0..matrix.columns.min(c + 1)).map(|l| matrix.get(r, l)).sum::<u32>() % b
    });

    let (scale, tail_scale) = (base.pow(width as u32), base.pow((width - rows) as u32));
    let shift = if scramble.nested { 0 } else { ((u128::from(scramble.shift) * u128::from(scale)) >> 52) as u64 };
    let mut digits: Vec<u32> = (1..=rows).map(|r| (shift / base.pow((width - r) as u32) % base) as u32).collect();
    let mut index = first as u32;
    for c in 0..matrix.columns {
        digits.iter_mut().enumerate().for_each(|(r, digit)| *digit = (*digit + index % b * matrix.get(r, c)) % b);
        index /= b;
    }
    for (i, u) in out.iter_mut().enumerate() {
        let (mut head, mut tail) = (0, shift % tail_scale);
        // A node of the nested scramble is named by the digits that lead to it, behind a leading 1.
        let mut node = 1;
        for &digit in &digits {
            let shown = if scramble.nested { permuted(digit, b, node_bits(scramble.shift, node)) } else { digit };
            head = head * base + u64::from(shown);
            node = node * base + u64::from(digit);
        }
        if scramble.nested {
            tail = mul_high(node_bits(scramble.shift, node), tail_scale);
        }
        *u = (head * tail_scale + tail) as f64 / scale as f64;

        let (mut index, mut c) = ((first + i + 1) as u32, 0);
        while index.is_multiple_of(b) {
            (index, c) = (index / b, c + 1);
        }
        for (r, digit) in digits.iter_mut().enumerate() {
            let sum = *digit + steps.get(c, r);
            *digit = if sum >= b { sum - b } else { sum };
        }
    }
}

/// Where `digit` goes under the uniform permutation that `key` names. In the inside-out shuffle, item i takes a
/// place from 0 to i and sends its holder to place i; only one item is followed here.
fn permuted(digit: u32, base: u32, key: u64) -> u32 {
    let taken_by = |i: u32| (((node_bits(key, i.into()) >> 32) * u64::from(i + 1)) >> 32) as u32;
    (digit + 1..base).fold(taken_by(digit), |place, i| if taken_by(i) == place { i } else { place })
}
