//! Compressibility: Ziv and Lempel's 1978 parsing cuts bits into phrases, each the shortest not yet seen.
//! Bits that repeat themselves make few, long phrases.
//!
//! The phrases are the nodes of a digital search tree, and the first w of them take as many bits as its path
//! length. So there are at least w phrases in n bits when that length is at most n; it is close to normal.

use super::error::Warning;
use super::measure::Measure;
use super::stream::BLOCK;
use super::test::Body;
use super::{Null, Outcome, Statistic, Stream, Test};
use crate::math::special::normal_tails;
use libm::log2;

/// The phrases met so far, and the place reached among them.
pub struct Parser {
    /// For each phrase, from the empty one, its extensions by 0 and by 1; 0 where there is none.
    tree: Vec<[u32; 2]>,
    place: usize,
}

impl Default for Parser {
    fn default() -> Self {
        Parser { tree: vec![[0; 2]], place: 0 }
    }
}

impl Parser {
    /// Reads a bit, and says whether it ends a phrase.
    #[inline(always)]
    pub fn read(&mut self, bit: bool) -> bool {
        let new = self.tree.len() as u32;
        let branch = &mut self.tree[self.place][usize::from(bit)];
        self.place = *branch as usize;
        if self.place == 0 {
            *branch = new;
            self.tree.push([0; 2]);
        }
        self.place == 0
    }
}

struct Phrases {
    n: usize,
    bits: usize,
    parser: Parser,
}

/// The number of whole phrases in n bits, `bits` from each number.
pub fn test(n: usize, bits: u32) -> Test {
    let body = Phrases { n, bits: bits as usize, parser: Parser::default() };
    let width = n.div_ceil(body.bits) as f64 / n as f64;
    Test::new(Box::new(body), n, width, bits.into()).costing(2.0).warn_if(n < 4096, Warning::Normal)
}

impl Body for Phrases {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        let (bits, mut read) = (self.bits, 0);
        for word in stream.digits(left.div_ceil(bits).min(BLOCK / bits), 1 << bits) {
            for bit in (0..bits).rev().take(left - read) {
                self.parser.read(word >> bit & 1 == 1);
                read += 1;
            }
        }
        read
    }

    fn conclude(&mut self) -> Outcome {
        Statistic::new(Measure::Phrases, (self.parser.tree.len() - 1) as f64, Null::Phrases(self.n as f64)).into()
    }
}

/// The mean and the standard deviation of the length of the first w phrases. These are asymptotic forms, without
/// their tiny oscillations; a test holds them to the exact recurrences.
fn length(w: f64) -> (f64, f64) {
    let nodes = w + 1.0;
    let mean = (nodes + 1.0) * log2(nodes) - 1.716_644_015 * nodes + 1.004_703_5;
    (mean, (0.266_003_6 * nodes - 1.0).max(0.1).sqrt())
}

/// The tails of the number of phrases in n bits, at w.
pub(super) fn tails(n: f64, w: f64) -> (f64, f64) {
    let fits = |w: f64| {
        let (mean, deviation) = length(w);
        normal_tails((n + 0.5 - mean) / deviation)
    };
    (fits(w + 1.0).1, fits(w).0)
}

/// The mean and the standard deviation of the number of phrases in n bits.
pub(super) fn moments(n: f64) -> (f64, f64) {
    let slope = |w: f64| length(w + 0.5).0 - length(w - 0.5).0;
    let w = (0..8).fold(n, |w, _| w - (length(w).0 - n - 0.5) / slope(w));
    (w - 0.5, length(w).1 / slope(w))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::battery::classes::binomial;

    #[test]
    fn phrases_are_the_shortest_not_yet_seen() {
        let mut parser = Parser::default();
        let cut = |bit: char| if parser.read(bit == '1') { format!("{bit} ") } else { bit.into() };
        assert_eq!("1011010100010".chars().map(cut).collect::<String>(), "1 0 11 01 010 00 10 ");
    }

    #[test]
    fn the_asymptotic_moments_are_those_of_the_recurrence() {
        // The w nodes under the root split at random between its two subtrees, and each is one deeper for it.
        let (mut mean, mut variance) = (vec![0.0], vec![0.0]);
        for w in 0..=1500 {
            let over_splits = |f: &dyn Fn(usize) -> f64| (0..=w).map(|j| binomial(w, 0.5, j) * f(j)).sum::<f64>();
            let below = over_splits(&|j| 2.0 * mean[j]);
            let spread = over_splits(&|j| 2.0 * variance[j] + (mean[j] + mean[w - j] - below).powi(2));
            mean.push(w as f64 + below);
            variance.push(spread);
        }
        for w in [100, 551, 1500] {
            let (got, want) = (length(w as f64), (mean[w + 1], variance[w + 1].sqrt()));
            assert!((got.0 - want.0).abs() < 0.02 && (got.1 / want.1 - 1.0).abs() < 0.01, "{got:?}, not {want:?}");
        }
    }
}
