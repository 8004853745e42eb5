//! Times the battery's radix sort beside the standard library's, on the boxes that birthday spacings sort.
//!
//! `scripts/bench sorts` runs it natively, and as a WebAssembly module whose export it times itself.

#[path = "../src/math/mix.rs"]
mod mix;
#[path = "../src/battery/radix.rs"]
mod radix;

use std::hint::black_box;
use std::time::Instant;

/// No sort, so that the time to make the boxes can be taken off; the standard sort; the radix sort.
const SORTS: [fn(&mut [u64]); 3] = [|_| (), <[u64]>::sort_unstable, radix::sort];

/// Makes `count` boxes among 2^60, and gives them to one of [`SORTS`].
#[cfg_attr(target_arch = "wasm32", unsafe(no_mangle), allow(unsafe_code, reason = "an export needs a fixed name"))]
extern "C" fn sort_boxes(sort: usize, count: usize, seed: u32) {
    let mut state = seed.into();
    let mut boxes: Vec<u64> = (0..count).map(|_| mix::split_mix(&mut state) >> 4).collect();
    SORTS[sort](&mut boxes);
    black_box(boxes);
}

/// Prints the least time of each of [`SORTS`], in milliseconds, for the count given as an argument.
fn main() {
    let count = std::env::args().nth(1).and_then(|count| count.parse().ok()).unwrap_or(1 << 18);
    let mut least = [f64::INFINITY; SORTS.len()];
    for seed in 0..9 {
        for (sort, least) in least.iter_mut().enumerate() {
            let start = Instant::now();
            sort_boxes(sort, count, seed);
            *least = least.min(start.elapsed().as_secs_f64() * 1e3);
        }
    }
    println!("{least:?}");
}
