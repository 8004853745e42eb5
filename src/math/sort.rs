//! The order of items that cannot be moved.

use std::cmp::Ordering;

/// The indices `0..len` in the order given by `compare`; equal items keep their order.
pub fn order_by(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..len).collect();
    order.sort_by(|&i, &j| compare(i, j));
    order
}
