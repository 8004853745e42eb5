//! The hash function SHA-1 (FIPS 180-4), in the two modes of TestU01's guide. Each digest is cut into five words.
//!
//! Weakness: it is slow. Collisions of SHA-1 can be made, which rules it out for signatures but is nothing that a
//! statistical test sees.

use super::bytes::{add, cut, increment};
use crate::generators::block::Block;
use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use num_bigint::BigUint;

/// The longest message that fits one block with its padding: a seed has these 440 bits.
const LONGEST: usize = 55;

fn hash(message: &[u8]) -> [u8; 20] {
    let mut block = [0; 64];
    block[..message.len()].copy_from_slice(message);
    block[message.len()] = 0x80;
    block[62..].copy_from_slice(&(8 * message.len() as u16).to_be_bytes());
    let mut words = [0x6745_2301, 0xefcd_ab89, 0x98ba_dcfe, 0x1032_5476, 0xc3d2_e1f0];
    sha1::compress(&mut words, &[block.into()]);
    std::array::from_fn(|i| words[i / 4].to_be_bytes()[i % 4])
}

/// Each digest is the hash of the last.
#[derive(Clone)]
pub struct Sha1Feedback {
    digest: [u8; 20],
}

impl Sha1Feedback {
    pub fn new(seed: &Seed) -> Result<Sha1Feedback, SeedError> {
        let [message] = seed.bytes::<1, LONGEST>()?;
        Ok(Sha1Feedback { digest: hash(&message) })
    }
}

impl Block for Sha1Feedback {
    const SIZE: usize = 5;
    const SKIP_LIMIT: u32 = 19;

    fn next_block(&mut self, out: &mut [f64]) {
        self.digest = hash(&self.digest);
        cut(&self.digest, out);
    }
}

/// Each digest is the hash of a counter.
#[derive(Clone)]
pub struct Sha1Counter {
    counter: [u8; LONGEST],
}

impl Sha1Counter {
    pub fn new(seed: &Seed) -> Result<Sha1Counter, SeedError> {
        let [counter] = seed.bytes()?;
        Ok(Sha1Counter { counter })
    }
}

impl Block for Sha1Counter {
    const SIZE: usize = 5;

    fn next_block(&mut self, out: &mut [f64]) {
        cut(&hash(&self.counter), out);
        increment(&mut self.counter);
    }

    fn jump(&mut self, blocks: &BigUint) -> bool {
        add(&mut self.counter, blocks);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("Python hashlib", &["SHA1-OFB", "SHA1-CTR"]);
    }

    #[test]
    fn the_hash_matches_the_standard_example() {
        let digest: String = hash(b"abc").iter().map(|byte| format!("{byte:02x}")).collect();
        assert_eq!(digest, "a9993e364706816aba3e25717850c26c9cd0d89d");
    }
}
