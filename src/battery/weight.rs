//! Tests on binomial counts: visits to an interval, and ones among bits.

use super::classes::{self, binomial};
use super::error::Result;
use super::stream::batch;
use super::{Interval, Stream, Test};

/// n groups of t numbers, by how many of each fall in an interval.
pub fn distribution(n: usize, t: usize, interval: Interval) -> Result<Test> {
    let q = interval.beta - interval.alpha;
    let count = move |stream: &mut Stream, left, counts: &mut [u32]| {
        let groups = batch(t, left);
        let hits = stream.hits(groups * t, interval);
        let hit = |word: u32| usize::from(hits.contains(word));
        for group in hits.words.chunks_exact(t) {
            let (fours, rest) = group.as_chunks();
            let weight = fours.iter().fold(0, |sum, &[a, b, c, d]| sum + hit(a) + hit(b) + hit(c) + hit(d));
            counts[rest.iter().fold(weight, |sum, &word| sum + hit(word))] += 1;
        }
        groups
    };
    classes::test(n, t as f64, -libm::log2(q), (0..=t).map(|w| binomial(t, q, w)).collect(), Box::new(count))
}

/// n pairs of blocks, each the first `bits` of t numbers, by the Hamming weights of the two.
pub fn hamming(n: usize, t: usize, bits: u32) -> Result<Test> {
    let length = t * bits as usize;
    let single: Vec<f64> = (0..=length).map(|weight| binomial(length, 0.5, weight)).collect();
    // Each pair of weights expected 10 times is a class, and all others share the last.
    let (mut chances, mut rest) = (Vec::new(), 0.0);
    let mut class_of = Vec::with_capacity(single.len() * single.len());
    for first in &single {
        for second in &single {
            let chance = first * second;
            if chance * n as f64 >= 10.0 {
                class_of.push(chances.len() as u32);
                chances.push(chance);
            } else {
                class_of.push(u32::MAX);
                rest += chance;
            }
        }
    }
    chances.push(rest);
    let count = move |stream: &mut Stream, left, counts: &mut [u32]| {
        let pairs = batch(2 * t, left);
        let weight = |block: &[u32]| block.iter().fold(0, |sum, word| sum + word.count_ones()) as usize;
        for pair in stream.digits(2 * pairs * t, 1 << bits).chunks_exact(2 * t) {
            let class = class_of[weight(&pair[..t]) * (length + 1) + weight(&pair[t..])] as usize;
            counts[class.min(counts.len() - 1)] += 1;
        }
        pairs
    };
    let test = classes::test(n, 2.0 * t as f64, bits.into(), chances, Box::new(count))?;
    Ok(test.costing((length * length) as f64 / n as f64))
}
