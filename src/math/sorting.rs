//! One sort for every short list: each use of the library's generic sorts adds kilobytes to the site.

use std::cmp::Ordering;

/// The places 0 to `count` − 1, from the least item to the greatest. Equal items keep their order.
pub fn ranking(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_by(|&i, &j| compare(i, j));
    places
}
