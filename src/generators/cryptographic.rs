//! Generators from cryptography: ISAAC, AES and SHA-1 in the modes of TestU01's guide, and the system's own.
//!
//! The state of AES and SHA-1 holds one byte a word. Each block is cut into big-endian words of 32 bits.

use super::machine::{Machine, add_to_counter};
use super::scale::{top53, word};
use super::{Seed, Source};
use crate::generators::error::SeedError;
use crate::host::entropy;
use aes::Aes128Enc;
use aes::cipher::{BlockEncrypt, KeyInit};

/// What changes from one block to the next.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// The last block is the next input.
    OutputFeedback,
    Counter,
    KeyCounter,
}

fn load<const N: usize>(state: &[u64]) -> [u8; N] {
    std::array::from_fn(|i| state[i] as u8)
}

fn store(bytes: &[u8], state: &mut [u64]) {
    state.iter_mut().zip(bytes).for_each(|(word, &byte)| *word = byte.into());
}

fn increment(counter: &mut [u8]) {
    for byte in counter.iter_mut().rev() {
        *byte = byte.wrapping_add(1);
        if *byte != 0 {
            return;
        }
    }
}

fn cut(bytes: &[u8], out: &mut [f64]) {
    out.iter_mut().zip(bytes.as_chunks().0).for_each(|(u, &bytes)| *u = word(u32::from_be_bytes(bytes).into()));
}

fn run_aes(mode: Mode, state: &mut [u64], out: &mut [f64]) {
    let (mut key, mut input): ([u8; 16], [u8; 16]) = (load(state), load(&state[16..]));
    let mut cipher = Aes128Enc::new(&key.into());
    for out in out.chunks_mut(4) {
        let mut block = input.into();
        cipher.encrypt_block(&mut block);
        cut(&block, out);
        match mode {
            Mode::OutputFeedback => input = block.into(),
            Mode::Counter => increment(&mut input),
            Mode::KeyCounter => {
                increment(&mut key);
                cipher = Aes128Enc::new(&key.into());
            }
        }
    }
    store(&key, state);
    store(&input, &mut state[16..]);
}

/// AES-128. The seed is the key and the first input block, or one integer for both.
pub fn aes(seed: &Seed, mode: Mode) -> Result<Source, SeedError> {
    let state: Vec<u64> = seed.bytes(2, 16)?.into_iter().map(u64::from).collect();
    match mode {
        Mode::OutputFeedback => Machine::new(&state, |state, out| run_aes(Mode::OutputFeedback, state, out)),
        Mode::Counter => Machine::new(&state, |state, out| run_aes(Mode::Counter, state, out))
            .jumps(|state, blocks| add_to_counter(&mut state[16..].iter_mut().rev(), 8, blocks)),
        Mode::KeyCounter => Machine::new(&state, |state, out| run_aes(Mode::KeyCounter, state, out))
            .jumps(|state, blocks| add_to_counter(&mut state[..16].iter_mut().rev(), 8, blocks)),
    }
    .block(4)
    .limit(19)
    .source()
}

/// SHA-1 of at most 55 bytes, which with their padding make one block (FIPS 180-4).
fn hash(message: &[u8]) -> [u8; 20] {
    let mut block = [0; 64];
    block[..message.len()].copy_from_slice(message);
    block[message.len()] = 0x80;
    block[62..].copy_from_slice(&(8 * message.len() as u16).to_be_bytes());
    let mut words = [0x6745_2301, 0xefcd_ab89, 0x98ba_dcfe, 0x1032_5476, 0xc3d2_e1f0];
    sha1::compress(&mut words, &[block.into()]);
    std::array::from_fn(|i| words[i / 4].to_be_bytes()[i % 4])
}

/// SHA-1, from a seed of 440 bits.
pub fn sha1(seed: &Seed, mode: Mode) -> Result<Source, SeedError> {
    let mut state: Vec<u64> = seed.bytes(1, 55)?.into_iter().map(u64::from).collect();
    if mode == Mode::OutputFeedback {
        store(&hash(&load::<55>(&state)), &mut state);
        let machine = Machine::new(&state, |state, out| {
            let mut block = load(state);
            for out in out.chunks_mut(5) {
                block = hash(&block);
                cut(&block, out);
            }
            store(&block, state);
        });
        return machine.block(5).limit(19).source();
    }
    Machine::new(&state, |state, out| {
        let mut counter: [u8; 55] = load(state);
        for out in out.chunks_mut(5) {
            cut(&hash(&counter), out);
            increment(&mut counter);
        }
        store(&counter, state);
    })
    .block(5)
    .jumps(|state, blocks| add_to_counter(&mut state.iter_mut().rev(), 8, blocks))
    .source()
}

/// Jenkins's ISAAC, read as TestU01 does: the first round is dropped, and each later one comes backwards.
pub fn isaac(seed: &Seed) -> Result<Source, SeedError> {
    fn mix(g: &mut [u32; 8]) {
        for (i, shift) in [11, 2, 8, 16, 10, 4, 8, 9].into_iter().enumerate() {
            let next = g[(i + 1) % 8];
            g[i] ^= if i % 2 == 0 { next << shift } else { next >> shift };
            g[(i + 3) % 8] = g[(i + 3) % 8].wrapping_add(g[i]);
            g[(i + 1) % 8] = next.wrapping_add(g[(i + 2) % 8]);
        }
    }
    /// The state is the table, then a, b and the number of rounds. Only the low half of a word counts.
    fn run(state: &mut [u64], out: &mut [f64]) {
        let Some((table, [a, b, rounds])) = state.split_first_chunk_mut::<256>() else { return };
        for out in out.as_chunks_mut::<256>().0 {
            *rounds += 1;
            let (mut sum, mut result) = (*a as u32, (*b + *rounds) as u32);
            for i in 0..256 {
                let shifted = if i % 2 == 0 { sum << [13, 2][i / 2 % 2] } else { sum >> [6, 16][i / 2 % 2] };
                sum = (sum ^ shifted).wrapping_add(table[i ^ 128] as u32);
                let x = table[i] as u32;
                let y = (table[(x >> 2) as usize % 256] as u32).wrapping_add(sum).wrapping_add(result);
                table[i] = y.into();
                result = (table[(y >> 10) as usize % 256] as u32).wrapping_add(x);
                out[255 - i] = word(result.into());
            }
            (*a, *b) = (sum.into(), result.into());
        }
    }
    let (mut state, mut g) = (seed.array(256, 32)?, [0x9e37_79b9; 8]);
    (0..4).for_each(|_| mix(&mut g));
    for start in (0..512).step_by(8) {
        let block = &mut state[start % 256..];
        g.iter_mut().zip(&*block).for_each(|(g, &x)| *g = g.wrapping_add(x as u32));
        mix(&mut g);
        block.iter_mut().zip(g).for_each(|(x, g)| *x = g.into());
    }
    state.extend([0; 3]);
    run(&mut state, &mut [0.0; 256]);
    Machine::new(&state, run).block(256).source()
}

/// The system's entropy: no seed, and never the same twice.
pub fn system(_: &Seed) -> Result<Source, SeedError> {
    if !entropy::fill(&mut [0]) {
        return Err(SeedError::NoEntropy);
    }
    let machine = Machine::new(&[], |_, out| {
        let mut bytes = vec![0; 8 * out.len().min(entropy::MAX_BYTES / 8)];
        for out in out.chunks_mut(bytes.len() / 8) {
            entropy::fill(&mut bytes[..8 * out.len()]);
            out.iter_mut().zip(bytes.as_chunks().0).for_each(|(u, &bytes)| *u = top53(u64::from_le_bytes(bytes)));
        }
    });
    machine.jumps(|_, _| ()).source()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sha1_matches_the_standard_example() {
        let digest: String = hash(b"abc").iter().map(|byte| format!("{byte:02x}")).collect();
        assert_eq!(digest, "a9993e364706816aba3e25717850c26c9cd0d89d");
    }
}
