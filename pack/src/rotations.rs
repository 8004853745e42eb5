//! Burrows and Wheeler's transform (1994): the last byte of each rotation of a text, the rotations being sorted.

use alloc::vec;
use alloc::vec::Vec;

/// The last bytes, and the rank of the text itself among its rotations.
pub fn sort(text: &[u8]) -> (Vec<u8>, u32) {
    let (length, twice) = (text.len(), text.repeat(2));
    let mut order: Vec<usize> = (0..length).collect();
    order.sort_by_key(|&start| &twice[start..start + length]);
    let rank = order.iter().position(|&start| start == 0).unwrap_or(0);
    (order.iter().map(|start| twice[start + length - 1]).collect(), rank as u32)
}

/// Undoes [`sort`], for fewer than 2^24 bytes.
pub fn restore(mut bytes: Vec<u8>, mut rank: u32) -> Vec<u8> {
    let mut places = [0; 256];
    bytes.iter().for_each(|&byte| places[usize::from(byte)] += 1);
    places.iter_mut().fold(0, |below, place| below + core::mem::replace(place, below));
    // For each rotation, its first byte and the rank of the one that starts a byte later.
    let mut links = vec![0; bytes.len()];
    for (&byte, next) in bytes.iter().zip(0u32..) {
        links[places[usize::from(byte)]] = next << 8 | u32::from(byte);
        places[usize::from(byte)] += 1;
    }
    for byte in &mut bytes {
        let link = links[rank as usize];
        (*byte, rank) = (link as u8, link >> 8);
    }
    bytes
}
