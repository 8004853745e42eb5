//! The block cipher AES-128 of Daemen and Rijmen (FIPS 197), in the three modes of TestU01's guide. Each block is cut
//! into four words.
//!
//! Weakness: it is slow where the processor's AES instructions are out of reach, as in WebAssembly. Under one key, no
//! block of a counter comes twice, which would show after some 2^64 blocks.

use super::bytes::{add, cut, increment};
use crate::generators::block::Block;
use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use aes::Aes128Enc;
use aes::cipher::{BlockEncrypt, KeyInit};
use num_bigint::BigUint;

/// What changes from one block to the next.
#[derive(Clone, Copy)]
pub enum Mode {
    /// The last block is the next input.
    OutputFeedback,
    /// The input is a counter.
    Counter,
    /// The key is a counter.
    KeyCounter,
}

#[derive(Clone)]
pub struct Aes {
    mode: Mode,
    key: [u8; 16],
    input: [u8; 16],
    /// The round keys of `key`.
    cipher: Aes128Enc,
}

impl Aes {
    /// The seed is the key and the first input block, or one integer for both.
    pub fn new(seed: &Seed, mode: Mode) -> Result<Aes, SeedError> {
        let [key, input] = seed.bytes()?;
        Ok(Aes { mode, key, input, cipher: Aes128Enc::new(&key.into()) })
    }
}

impl Block for Aes {
    const SIZE: usize = 4;
    const SKIP_LIMIT: u32 = 19;

    fn next_block(&mut self, out: &mut [f64]) {
        let mut block = self.input.into();
        self.cipher.encrypt_block(&mut block);
        cut(&block, out);
        match self.mode {
            Mode::OutputFeedback => self.input = block.into(),
            Mode::Counter => increment(&mut self.input),
            Mode::KeyCounter => {
                increment(&mut self.key);
                self.cipher = Aes128Enc::new(&self.key.into());
            }
        }
    }

    fn jump(&mut self, blocks: &BigUint) -> bool {
        match self.mode {
            Mode::OutputFeedback => return false,
            Mode::Counter => add(&mut self.input, blocks),
            Mode::KeyCounter => {
                add(&mut self.key, blocks);
                self.cipher = Aes128Enc::new(&self.key.into());
            }
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, draw};

    #[test]
    fn reference() {
        check("OpenSSL", &["AES-OFB", "AES-CTR", "AES-KTR"]);
    }

    /// FIPS 197, appendix C.1; then the first output blocks of SP 800-38A, F.4.1 and F.5.1.
    #[test]
    fn the_first_blocks_are_the_standard_vectors() {
        let first = |mode, key: u128, input: u128| {
            let words = draw(Aes::new(&Seed::of([key, input]), mode).unwrap().source(), 4);
            words.iter().fold(0, |block, u| (block << 32) | (u * 4_294_967_296.0) as u128)
        };
        let (counting, key) = (0x000102030405060708090a0b0c0d0e0f, 0x2b7e151628aed2a6abf7158809cf4f3c);
        assert_eq!(
            first(Mode::KeyCounter, counting, 0x00112233445566778899aabbccddeeff),
            0x69c4e0d86a7b0430d8cdb78070b4c55a
        );
        assert_eq!(first(Mode::OutputFeedback, key, counting), 0x50fe67cc996d32b6da0937e99bafec60);
        assert_eq!(first(Mode::Counter, key, 0xf0f1f2f3f4f5f6f7f8f9fafbfcfdfeff), 0xec8cdf7398607cb0f2d21675ea9ea1e4);
    }
}
