//! Digital points in base 2, where the 52 digits of a coordinate are one word.

use super::Matrix;
use super::scramble::{SCALE, Scramble, node_bits, random_bits};

const DIGITS: usize = 52;

/// word / 2^52, with no conversion instruction: the word becomes the fraction of a number in [1, 2).
#[inline(always)]
fn fraction(word: u64) -> f64 {
    f64::from_bits(word | 1f64.to_bits()) - 1.0
}

/// One coordinate of a digital net from point `first` on, at one XOR a point.
pub fn fill(matrix: &Matrix, gray: bool, scramble: &mut Scramble, first: usize, out: &mut [f64]) {
    let lower = lower_triangle(scramble);
    let mut word = if scramble.nested { 0 } else { scramble.shift };
    // From index i − 1 to i, with c trailing zeros in i, Gray code flips digit c, and plain counting digits 0 to c.
    let mut steps = [0; 64];
    let mut sum = 0;
    for (c, step) in steps.iter_mut().enumerate().take(matrix.columns) {
        let column = (0..matrix.rows).fold(0, |word, r| word | u64::from(matrix.get(r, c)) << (DIGITS - 1 - r));
        sum ^= column;
        *step = multiply(&lower, if gray { column } else { sum });
        word ^= *step * ((first >> c ^ first >> (c + 1)) & 1) as u64;
    }
    for (i, u) in out.iter_mut().enumerate() {
        *u = fraction(word);
        word ^= steps[(first + i + 1).trailing_zeros() as usize % 64];
    }
    if scramble.nested {
        for u in out {
            *u = fraction(nested((*u * SCALE) as u64, matrix.rows, scramble.shift));
        }
    }
}

/// Scrambles the binary digits of numbers that have no generating matrix.
pub fn scramble(scramble: &mut Scramble, values: &mut [f64]) {
    let lower = lower_triangle(scramble);
    if scramble.shift == 0 && lower.is_empty() {
        return;
    }
    for u in values {
        let (word, shift) = ((*u * SCALE) as u64, scramble.shift);
        *u = fraction(if scramble.nested { nested(word, DIGITS, shift) } else { multiply(&lower, word) ^ shift });
    }
}

/// The columns of a linear scramble, by the bit that selects each; none when there is no such scramble.
fn lower_triangle(scramble: &mut Scramble) -> Vec<u64> {
    let Some(random) = &mut scramble.linear else { return Vec::new() };
    (0..DIGITS).map(|bit| 1 << bit | random_bits(*random) >> (DIGITS - bit)).collect()
}

fn multiply(lower: &[u64], mut word: u64) -> u64 {
    let mut product = if lower.is_empty() { std::mem::take(&mut word) } else { 0 };
    while word != 0 {
        product ^= lower[word.trailing_zeros() as usize];
        word &= word - 1;
    }
    product
}

/// The nested scramble of a word whose digits past `depth` are zero.
fn nested(word: u64, depth: usize, key: u64) -> u64 {
    // A node is named by the digits that lead to it, behind a leading 1.
    let path = word | 1 << DIGITS;
    // Below `depth` a node has a single descendant, whose digits are all flipped independently.
    let mut flips = node_bits(key, path >> (DIGITS - depth)) >> 1 >> (63 - DIGITS + depth);
    // The 64 bits of one hash serve the 63 nodes of six levels.
    for top in (0..depth).step_by(6) {
        let bits = node_bits(key, path >> (DIGITS - top));
        let mut node = 1;
        for bit in (DIGITS - depth.min(top + 6)..DIGITS - top).rev() {
            flips |= (bits >> node & 1) << bit;
            node = 2 * node + (word >> bit & 1);
        }
    }
    word ^ flips
}
