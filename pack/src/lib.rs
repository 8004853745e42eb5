//! Packs the site's module to two thirds of what gzip makes of it, in a way that is quick to undo.
//!
//! `streams` parts the module's bytes by what they are, `rotations` brings together those that come before the same
//! text, and `coder` writes each in as few bits as its neighbours allow. The format is private to one build: the
//! unpacker ships in the same file as what it unpacks.

#![cfg_attr(target_arch = "wasm32", no_std)]

extern crate alloc;

#[cfg(target_arch = "wasm32")]
mod browser;
mod coder;
mod rotations;
mod streams;
mod syntax;

use alloc::vec::Vec;
use coder::{Decoder, Encoder, Model};

/// Packs a WebAssembly module of less than 16 MiB. Check the result with [`unpack`]: other bytes may not come back.
pub fn pack(module: &[u8]) -> Vec<u8> {
    let (mut model, mut encoder) = (Model::new(), Encoder::new());
    for (stream, memory) in streams::split(module).into_iter().zip(streams::MEMORIES) {
        model.memory = memory;
        let (sorted, rank) = rotations::sort(&stream);
        let mut write = |bytes: &[u8]| bytes.iter().for_each(|&byte| _ = model.code(byte, &mut encoder));
        write(&(stream.len() as u32).to_be_bytes()[1..]);
        write(&rank.to_be_bytes()[1..]);
        write(&sorted);
    }
    encoder.finish()
}

/// Undoes [`pack`]. It may panic on anything else.
pub fn unpack(packed: &[u8]) -> Vec<u8> {
    let (mut model, mut decoder) = (Model::new(), Decoder::new(packed));
    streams::join(streams::MEMORIES.map(|memory| read_stream(&mut model, memory, &mut decoder)))
}

#[inline(never)]
fn read_stream(model: &mut Model, memory: u32, decoder: &mut Decoder) -> Vec<u8> {
    model.memory = memory;
    let mut read = || model.code(0, decoder);
    let [length, rank] = [(); 2].map(|()| u32::from_be_bytes([0, read(), read(), read()]));
    rotations::restore((0..length).map(|_| read()).collect(), rank)
}

#[cfg(test)]
mod tests;
