//! Blocks of bytes, most significant first, as counters and as outputs.

use crate::generators::scale::word;
use num_bigint::BigUint;

/// Adds 1. It wraps around.
pub fn increment(counter: &mut [u8]) {
    for byte in counter.iter_mut().rev() {
        *byte = byte.wrapping_add(1);
        if *byte != 0 {
            return;
        }
    }
}

/// Adds n. It wraps around.
pub fn add(counter: &mut [u8], n: &BigUint) {
    let sum = (BigUint::from_bytes_be(counter) + n).to_bytes_le();
    for (i, byte) in counter.iter_mut().rev().enumerate() {
        *byte = sum.get(i).copied().unwrap_or(0);
    }
}

/// One uniform of each four bytes.
pub fn cut(bytes: &[u8], out: &mut [f64]) {
    for (u, &four) in out.iter_mut().zip(bytes.as_chunks().0) {
        *u = word(u32::from_be_bytes(four));
    }
}
