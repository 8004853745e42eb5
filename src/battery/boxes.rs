//! Points as numbered boxes, and the counting of repeated numbers.

use super::stream::batch;
use super::test::Body;
use super::{Outcome, Stream};

/// The cube [0, 1)^t cut into k = d^t equal boxes, with k ≤ 2^64. A point is t successive numbers.
#[derive(Clone, Copy)]
pub struct Boxes {
    pub d: u64,
    pub t: usize,
    /// Whether the first coordinate is the least significant digit of a box's number, rather than the most.
    pub reversed: bool,
}

impl Boxes {
    /// k; none if it is past 2^64.
    pub fn count(self) -> Option<u128> {
        u128::from(self.d).checked_pow(self.t as u32).filter(|&k| k <= 1 << 64)
    }

    pub fn k(self) -> f64 {
        self.count().unwrap_or_default() as f64
    }

    pub(super) fn resolution(self) -> f64 {
        libm::log2(self.d as f64)
    }

    /// Appends the boxes of the next `points`.
    pub fn draw(self, stream: &mut Stream, points: usize, cells: &mut Vec<u64>) {
        let Boxes { d, t, reversed } = self;
        if d > 1 << 32 {
            // Only one coordinate can be this fine.
            return cells.extend(stream.uniforms(points).iter().map(|u| (d as f64 * u) as u64));
        }
        let digits = stream.digits(points * t, d);
        let append = |cell: u64, &digit: &u32| cell * d + u64::from(digit);
        if t == 2 {
            let (first, second) = if reversed { (1, d) } else { (d, 1) };
            cells.extend(digits.as_chunks().0.iter().map(|&[x, y]| u64::from(x) * first + u64::from(y) * second));
        } else if reversed {
            cells.extend(digits.chunks_exact(t).map(|point| point.iter().rfold(0, append)));
        } else {
            cells.extend(digits.chunks_exact(t).map(|point| point.iter().fold(0, append)));
        }
    }

    /// A test that keeps the boxes of n points, then concludes from them.
    pub(super) fn keep(self, n: usize, conclude: fn(Boxes, &mut [u64]) -> Outcome) -> super::Test {
        let body = Kept { boxes: self, cells: Vec::new(), conclude };
        super::Test::new(Box::new(body), n, self.t as f64, self.resolution())
    }
}

struct Kept {
    boxes: Boxes,
    cells: Vec<u64>,
    conclude: fn(Boxes, &mut [u64]) -> Outcome,
}

impl Body for Kept {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        let points = batch(self.boxes.t, left);
        self.cells.reserve_exact(left);
        self.boxes.draw(stream, points, &mut self.cells);
        points
    }

    fn conclude(&mut self) -> Outcome {
        (self.conclude)(self.boxes, &mut self.cells)
    }
}

/// Past this many keys, their marks no longer fit in the processor's cache.
const CACHED: usize = 1 << 19;

/// How many keys, all below `bound`, equal an earlier one. The keys are overwritten.
pub(super) fn repeats(keys: &mut [u64], bound: f64) -> usize {
    if bound <= 64.0 * keys.len() as f64 {
        // A bit for every possible key takes no more room than the keys.
        let (mut taken, mut repeats) = (vec![0u32; bound as usize / 32 + 1], 0);
        for &key in keys.iter() {
            let word = &mut taken[(key / 32) as usize];
            repeats += (*word >> (key % 32) & 1) as usize;
            *word |= 1 << (key % 32);
        }
        return repeats;
    } else if keys.len() <= CACHED {
        return sift(keys);
    }
    // Equal keys hash to the same part, and each part fits in the cache.
    let part = |key: u64| (key.wrapping_mul(0x94d0_49bb_1331_11eb) >> 59) as usize;
    let mut parts = [(); 32].map(|()| Vec::with_capacity(keys.len() / 31));
    keys.iter().for_each(|&key| parts[part(key)].push(key));
    parts.iter_mut().map(|part| sift(part)).sum()
}

/// A bit set marks the slots that two keys hash to, and only the keys in such slots go through a hash table.
fn sift(keys: &mut [u64]) -> usize {
    let slot_bits = (8 * keys.len()).max(16).ilog2();
    // Two bits a slot: reached once, and reached again.
    let mut marks = vec![0u32; 1 << (slot_bits - 4)];
    let slot = |key: u64| (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - slot_bits)) as usize;
    for &key in keys.iter() {
        let (word, once) = (&mut marks[slot(key) / 16], 1 << (slot(key) % 16 * 2));
        *word |= (*word & once) << 1 | once;
    }
    let mut kept = 0;
    for i in 0..keys.len() {
        let key = keys[i];
        keys[kept] = key;
        kept += (marks[slot(key) / 16] >> (slot(key) % 16 * 2 + 1) & 1) as usize;
    }
    // The distinct keys gather at the front. The table holds their places, from 1.
    let (mut table, mut distinct) = (vec![0u32; kept + kept / 2 + 1], 0);
    for i in 0..kept {
        let key = keys[i];
        let hash = key.wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let hash = (hash ^ hash >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        let mut at = ((hash * table.len() as u64) >> 32) as usize;
        while table[at] != 0 && keys[table[at] as usize - 1] != key {
            at = if at == 0 { table.len() } else { at } - 1;
        }
        if table[at] == 0 {
            keys[distinct] = key;
            distinct += 1;
            table[at] = distinct as u32;
        }
    }
    kept - distinct
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::catalogue;

    #[test]
    fn repeats_are_those_that_sorting_finds() {
        let mut stream = Stream::new(&catalogue::open("MRG32k3a").unwrap());
        for (n, d, t) in [
            (1, 2, 1),
            (2, 1 << 32, 2),
            (3000, 2, 3),
            (3000, 300, 2),
            (30_000, 200, 3),
            (9, 1 << 53, 1),
            (600_000, 1 << 15, 2),
        ] {
            let (boxes, mut cells) = (Boxes { d, t, reversed: false }, Vec::new());
            boxes.draw(&mut stream, n, &mut cells);
            let mut distinct = cells.clone();
            distinct.sort();
            distinct.dedup();
            assert_eq!(repeats(&mut cells.clone(), 2e19), n - distinct.len());
            assert_eq!(repeats(&mut cells, boxes.k()), n - distinct.len());
        }
    }
}
