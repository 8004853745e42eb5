//! The rank over F₂ of matrices filled with a generator's bits.

use super::classes;
use super::error::Result;
use super::stream::batch;
use super::{Stream, Test};
use crate::math::f2::{Bits, Echelon, rank_of_words};
use libm::{exp, exp2, log1p};
use std::f64::consts::LN_2;

/// n matrices, by rank. A row takes the first `bits` of each of several numbers, and from the last only what it lacks.
pub fn test(n: usize, rows: usize, columns: usize, bits: u32) -> Result<Test> {
    // P[rank = r] = 2^−(L − r)(k − r) ∏ (1 − 2^(i − L))(1 − 2^(i − k))/(1 − 2^(i − r)), over 0 ≤ i < r.
    let ln_miss = |bits: usize| log1p(-exp2(-(bits as f64)));
    let (mut chances, mut ln_product) = (Vec::new(), 0.0);
    for r in 0..=rows.min(columns) {
        chances.push(exp(ln_product - ((rows - r) * (columns - r)) as f64 * LN_2));
        ln_product += ln_miss(rows - r) + ln_miss(columns - r) - ln_miss(r + 1);
    }
    let step = bits as usize;
    let width = columns.div_ceil(step);
    let spare = width * step - columns;
    let mut words = Vec::new();
    let count = move |stream: &mut Stream, left, counts: &mut [u32]| {
        let matrices = batch(rows * width, left);
        for matrix in stream.digits(matrices * rows * width, 1 << bits).chunks_exact(rows * width) {
            let mut echelon = Echelon::default();
            words.clear();
            for row in matrix.chunks_exact(width) {
                let (full, last) = (&row[..width - 1], u64::from(row[width - 1] >> spare));
                if columns <= 64 {
                    words.push(full.iter().fold(last, |word, &piece| word << step | u64::from(piece)));
                } else {
                    let mut long = Bits(Vec::with_capacity(columns / 64 + 2));
                    full.iter().enumerate().for_each(|(i, &piece)| long.add_word(piece.into(), i * step));
                    long.add_word(last, full.len() * step);
                    echelon.insert(long);
                }
            }
            counts[echelon.rank() + rank_of_words(&mut words)] += 1;
        }
        matrices
    };
    let test = classes::test(n, (rows * width) as f64, step.min(columns) as f64, chances, Box::new(count))?;
    Ok(test.costing((rows * rows * columns.div_ceil(64)) as f64 / 4.0))
}
