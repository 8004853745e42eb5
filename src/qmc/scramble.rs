//! What a digital randomisation does to the digits of one coordinate, and where its random bits come from.

use crate::generators::Generator;
use crate::math::mix::{GOLDEN, mix};

/// 2^52: a coordinate is a fraction whose denominator is at most this, so that a double tells all of them apart.
pub const SCALE: f64 = (1u64 << 52) as f64;

/// What is done to the digits of one coordinate.
pub struct Scramble<'a> {
    /// The digital shift times 2^52, or the key of a nested scramble.
    pub shift: u64,
    /// Where the entries of a linear scramble come from.
    pub linear: Option<&'a mut dyn Generator>,
    pub nested: bool,
}

/// 52 random bits, from two outputs.
pub fn random_bits(random: &mut dyn Generator) -> u64 {
    let mut words = [0; 2];
    random.fill_words(&mut words);
    u64::from(words[0] >> 6) << 26 | u64::from(words[1] >> 6)
}

/// The random bits of one node of the nested scramble's tree. The tree is too large to store, so a node is hashed,
/// with a key drawn from the substream, by SplitMix64's output function.
#[inline(always)]
pub fn node_bits(key: u64, node: u64) -> u64 {
    mix(key.wrapping_add(node.wrapping_mul(GOLDEN)))
}
