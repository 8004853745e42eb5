//! The arithmetic of Steele, Lea and Flood's SplitMix64, which also serves as a hash and to spread seeds.

/// The step of its counter: 2^64 over the golden ratio.
pub const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// Its two multiplications, which are enough where only the high bits are used.
#[inline(always)]
pub fn stir(z: u64) -> u64 {
    let z = (z ^ z >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb)
}

/// Its output function.
#[inline(always)]
pub fn mix(z: u64) -> u64 {
    let z = stir(z);
    z ^ z >> 31
}

/// Its next word.
#[inline(always)]
pub fn split_mix(state: &mut u64) -> u64 {
    *state = state.wrapping_add(GOLDEN);
    mix(*state)
}
