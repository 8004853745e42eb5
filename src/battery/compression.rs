//! Compressibility: Ziv and Lempel's 1978 parsing cuts bits into phrases, each the shortest not yet seen.
//! Bits that repeat themselves make few, long phrases.

use super::error::Warning;
use super::measure::Measure;
use super::stream::BLOCK;
use super::test::Body;
use super::{Null, Outcome, Statistic, Stream, Test};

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn phrases_are_the_shortest_not_yet_seen() {
        let mut parser = Parser::default();
        let cut = |bit: char| if parser.read(bit == '1') { format!("{bit} ") } else { bit.into() };
        assert_eq!("1011010100010".chars().map(cut).collect::<String>(), "1 0 11 01 010 00 10 ");
    }
}
