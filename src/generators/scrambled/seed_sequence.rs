//! NumPy's `SeedSequence`, which hashes an integer into the state of PCG64 or the key of Philox.

use crate::generators::error::SeedError;
use crate::generators::seed::Seed;

/// A hash of 32 bits whose key changes at each use.
struct Hasher {
    key: u32,
    multiplier: u32,
}

impl Hasher {
    fn hash(&mut self, mut value: u32) -> u32 {
        value ^= self.key;
        self.key = self.key.wrapping_mul(self.multiplier);
        value = value.wrapping_mul(self.key);
        value ^ (value >> 16)
    }
}

fn mix(x: u32, y: u32) -> u32 {
    let result = x.wrapping_mul(0xca01_f9dd).wrapping_sub(y.wrapping_mul(0x4973_f715));
    result ^ (result >> 16)
}

/// `SeedSequence(seed).generate_state(4, uint64)`, for a seed below 2^128.
pub fn seed_sequence(seed: &Seed) -> Result<[u64; 4], SeedError> {
    let [bytes] = seed.bytes()?;
    let entropy = u128::from_be_bytes(bytes);

    let mut hasher = Hasher { key: 0x43b0_d7e5, multiplier: 0x931e_8875 };
    let mut pool: [u32; 4] = std::array::from_fn(|i| hasher.hash((entropy >> (32 * i)) as u32));
    for from in 0..4 {
        for to in (0..4).filter(|&to| to != from) {
            pool[to] = mix(pool[to], hasher.hash(pool[from]));
        }
    }

    let mut hasher = Hasher { key: 0x8b51_f9dd, multiplier: 0x58f3_8ded };
    Ok(std::array::from_fn(|i| {
        let low = hasher.hash(pool[2 * i % 4]);
        let high = hasher.hash(pool[(2 * i + 1) % 4]);
        (u64::from(high) << 32) | u64::from(low)
    }))
}
