//! A radix sort, for birthday spacings, which spend most of their time sorting.
//!
//! In the browser it sorts their boxes faster than `sort_unstable`: `scripts/bench sorts` times both. It gains nothing
//! on short slices and loses on millions of doubles, so everything else uses the standard sorts.

/// Slices up to this length are left to insertion sort.
const SHORT: usize = 32;
/// A pass spreads keys over at most 2^11 buckets, so that its counters stay in the first-level cache.
const MAX_DIGIT_BITS: u32 = 11;
/// More keys than this do not fit in the cache, and memory keeps up with only a few buckets at once.
const CACHED: usize = 1 << 19;
const UNCACHED_DIGIT_BITS: u32 = 5;

/// Sorts in increasing order: a radix sort from the most significant digit that varies.
pub fn sort(keys: &mut [u64]) {
    if keys.len() > SHORT {
        distribute(keys, &mut vec![0; keys.len()]);
    } else {
        insertion_sort(keys);
    }
}

fn distribute(keys: &mut [u64], scratch: &mut [u64]) {
    let (low, high) = keys.iter().fold((u64::MAX, 0), |(low, high), &key| (low.min(key), high.max(key)));
    if low == high {
        return;
    }
    let digit_bits = if keys.len() > CACHED { UNCACHED_DIGIT_BITS } else { keys.len().ilog2().min(MAX_DIGIT_BITS) };
    let shift = ((high - low).ilog2() + 1).saturating_sub(digit_bits);
    let digit = |key: u64| ((key - low) >> shift) as usize;

    let mut ends = vec![0; 1 << digit_bits];
    for &key in keys.iter() {
        ends[digit(key)] += 1;
    }
    let mut total = 0;
    for end in &mut ends {
        total += std::mem::replace(end, total);
    }
    for &key in keys.iter() {
        let end = &mut ends[digit(key)];
        scratch[*end] = key;
        *end += 1;
    }
    keys.copy_from_slice(&scratch[..keys.len()]);

    // Neighbouring short buckets are finished together, by one insertion sort.
    let (mut start, mut sorted) = (0, 0);
    for end in ends {
        if end - start > SHORT {
            insertion_sort(&mut keys[sorted..start]);
            distribute(&mut keys[start..end], scratch);
            sorted = end;
        }
        start = end;
    }
    insertion_sort(&mut keys[sorted..]);
}

fn insertion_sort(keys: &mut [u64]) {
    for next in 1..keys.len() {
        let (key, mut slot) = (keys[next], next);
        while slot > 0 && keys[slot - 1] > key {
            keys[slot] = keys[slot - 1];
            slot -= 1;
        }
        keys[slot] = key;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scrambled(len: u64) -> impl Iterator<Item = u64> {
        (0..len).map(|i| (i.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 7).wrapping_mul(0xbf58_476d_1ce4_e5b9))
    }

    #[test]
    fn integers_sort_as_the_standard_library_sorts_them() {
        let shapes: [fn(u64) -> u64; 5] = [|x| x, |x| x >> 61, |x| x >> (x % 64), |x| x | (u64::MAX << 9), |_| 7];
        for len in [0, 1, 32, 33, 1000, 100_000, 600_000] {
            for shape in shapes {
                let mut keys: Vec<u64> = scrambled(len).map(shape).collect();
                let mut expected = keys.clone();
                expected.sort();
                sort(&mut keys);
                assert_eq!(keys, expected);
            }
        }
    }
}
