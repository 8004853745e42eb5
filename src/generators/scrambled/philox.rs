//! Philox4×64-10, of Salmon, Moraes, Dror and Shaw, seeded as `numpy.random.Philox`: a counter, put through ten
//! rounds of a light cipher. Any block can be made without those before it.
//!
//! Weakness: it pays twenty wide products for four outputs, and its cipher is not meant to resist an attack.

use super::seed_sequence::seed_sequence;
use crate::generators::block::Block;
use crate::generators::error::SeedError;
use crate::generators::scale::top53;
use crate::generators::seed::Seed;
use crate::math::modular::mul_high;
use num_bigint::BigUint;

const ROUNDS: usize = 10;
const M0: u64 = 0xd2e7_470e_e14c_6c93;
const M1: u64 = 0xca5a_8263_9512_1157;
/// What is added to the key after each round: the fractions of the golden ratio and of √3.
const W0: u64 = 0x9e37_79b9_7f4a_7c15;
const W1: u64 = 0xbb67_ae85_84ca_a73b;

#[derive(Clone)]
pub struct Philox {
    /// The number of the next block, least significant word first.
    counter: [u64; 4],
    /// The key of each round.
    keys: [[u64; 2]; ROUNDS],
}

impl Philox {
    pub fn new(seed: &Seed) -> Result<Philox, SeedError> {
        let words = seed_sequence(seed)?;
        let mut keys = [[words[0], words[1]]; ROUNDS];
        for i in 1..ROUNDS {
            let [k0, k1] = keys[i - 1];
            keys[i] = [k0.wrapping_add(W0), k1.wrapping_add(W1)];
        }
        Ok(Philox { counter: [1, 0, 0, 0], keys })
    }
}

#[inline(always)]
fn round(x: [u64; 4], key: [u64; 2]) -> [u64; 4] {
    let (high0, low0) = (mul_high(M0, x[0]), M0.wrapping_mul(x[0]));
    let (high1, low1) = (mul_high(M1, x[2]), M1.wrapping_mul(x[2]));
    [high1 ^ x[1] ^ key[0], low1, high0 ^ x[3] ^ key[1], low0]
}

impl Block for Philox {
    const SIZE: usize = 4;

    #[inline(always)]
    fn next_block(&mut self, out: &mut [f64]) {
        let mut x = self.counter;
        for word in &mut self.counter {
            *word = word.wrapping_add(1);
            if *word != 0 {
                break;
            }
        }
        for &key in &self.keys {
            x = round(x, key);
        }
        out.copy_from_slice(&[top53(x[0]), top53(x[1]), top53(x[2]), top53(x[3])]);
    }

    fn jump(&mut self, blocks: &BigUint) -> bool {
        let mut carry = blocks.clone();
        for word in &mut self.counter {
            carry += *word;
            *word = carry.iter_u64_digits().next().unwrap_or(0);
            carry >>= 64;
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("NumPy", &["Philox"]);
    }
}
