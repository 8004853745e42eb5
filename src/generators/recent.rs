//! The generators of today's languages and libraries. Each output has 53 bits.

use super::f2::Linear;
use super::machine::{Machine, add_to_counter, each, low_word};
use super::scale::top53;
use super::{Seed, Source};
use crate::generators::error::SeedError;
use crate::math::f2::Bits;
use crate::math::mix::{GOLDEN, split_mix};
use crate::math::modular::mul_high;
use num_bigint::BigUint;

pub fn split_mix_64(seed: &Seed) -> Result<Source, SeedError> {
    Machine::new(&[seed.one(0, u64::MAX)?], |state, out| each(state, out, |[x]| top53(split_mix(x))))
        .jumps(|state, steps| state[0] = state[0].wrapping_add(GOLDEN.wrapping_mul(low_word(steps))))
        .source()
}

/// Every word of a state, or one integer spread by SplitMix64 as the authors of xoshiro advise.
fn spread(seed: &Seed, count: usize) -> Result<Vec<u64>, SeedError> {
    if !seed.is_single() {
        return seed.array(count, 64);
    }
    let mut x = seed.one(0, u64::MAX)?;
    Ok((0..count).map(|_| split_mix(&mut x)).collect())
}

/// The transition of a generator whose output alone is nonlinear. It serves to jump.
struct Transition(usize, fn(&mut [u64], &mut [f64]));

impl Transition {
    fn jump(&self, state: &mut [u64], steps: &BigUint) {
        let jumped = (self as &dyn Linear).jumped(&Bits(state.into()), steps);
        state.iter_mut().enumerate().for_each(|(i, word)| *word = jumped.word(64 * i));
    }
}

impl Linear for Transition {
    fn state_bits(&self) -> usize {
        64 * self.0
    }

    fn output_bits(&self) -> u32 {
        64
    }

    fn state(&self) -> Bits {
        Bits::unit(0)
    }

    fn run(&self, state: &mut Bits, out: &mut [u64]) {
        state.0.resize(self.0, 0);
        for y in out {
            self.1(&mut state.0, &mut [0.0]);
            *y = state.0[0];
        }
    }
}

/// Blackman and Vigna's xoshiro256++.
pub fn xoshiro(seed: &Seed) -> Result<Source, SeedError> {
    fn run(state: &mut [u64], out: &mut [f64]) {
        each(state, out, |[a, b, c, d]| {
            let result = a.wrapping_add(*d).rotate_left(23).wrapping_add(*a);
            (*a, *b, *c, *d) = (*a ^ *b ^ *d, *a ^ *b ^ *c, *a ^ *c ^ *b << 17, (*b ^ *d).rotate_left(45));
            top53(result)
        })
    }
    Machine::new(&spread(seed, 4)?, run).jumps(|state, steps| Transition(4, run).jump(state, steps)).source()
}

/// Vigna's xorshift128+, with the shifts that browsers adopted.
pub fn xorshift_plus(seed: &Seed) -> Result<Source, SeedError> {
    fn run(state: &mut [u64], out: &mut [f64]) {
        each(state, out, |[x, y]| {
            let z = *x ^ *x << 23;
            (*x, *y) = (*y, z ^ z >> 17 ^ *y ^ *y >> 26);
            top53(x.wrapping_add(*y))
        })
    }
    Machine::new(&spread(seed, 2)?, run).jumps(|state, steps| Transition(2, run).jump(state, steps)).source()
}

/// The first four words that NumPy's `SeedSequence` makes of an integer below 2^128.
fn seed_sequence(seed: &Seed) -> Result<[u64; 4], SeedError> {
    fn hash(x: u32, key: &mut u32, factor: u32) -> u32 {
        let mixed = x ^ *key;
        *key = key.wrapping_mul(factor);
        let x = mixed.wrapping_mul(*key);
        x ^ x >> 16
    }
    let (bytes, mut key, mut pool) = (seed.bytes(1, 16)?, 0x43b0_d7e5, [0; 4]);
    for (word, bytes) in pool.iter_mut().zip(bytes.rchunks(4)) {
        *word = hash(bytes.iter().fold(0, |word, &byte| word << 8 | byte as u32), &mut key, 0x931e_8875);
    }
    for (from, to) in (0..16).map(|i| (i / 4, i % 4)).filter(|pair| pair.0 != pair.1) {
        let other = hash(pool[from], &mut key, 0x931e_8875);
        let x = pool[to].wrapping_mul(0xca01_f9dd).wrapping_sub(other.wrapping_mul(0x4973_f715));
        pool[to] = x ^ x >> 16;
    }
    let (mut words, mut key) = ([0; 4], 0x8b51_f9dd);
    (0..8).for_each(|i| words[i / 2] |= u64::from(hash(pool[i % 4], &mut key, 0x58f3_8ded)) << (i % 2 * 32));
    Ok(words)
}

/// O'Neill's PCG64 (XSL RR), seeded as `numpy.random.default_rng`.
pub fn pcg(seed: &Seed) -> Result<Source, SeedError> {
    const A: u128 = 0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645;
    let join = |high: u64, low: u64| u128::from(high) << 64 | u128::from(low);
    let words = seed_sequence(seed)?;
    let c = join(words[2], words[3]) << 1 | 1;
    let x = c.wrapping_add(join(words[0], words[1])).wrapping_mul(A).wrapping_add(c);
    Machine::new(&[(x >> 64) as u64, x as u64, (c >> 64) as u64, c as u64], |state, out| {
        each(state, out, |[high, low, c_high, c_low]| {
            let (next, carry) = low.wrapping_mul(A as u64).overflowing_add(*c_low);
            let cross = high.wrapping_mul(A as u64).wrapping_add(low.wrapping_mul((A >> 64) as u64));
            *high = cross.wrapping_add(mul_high(*low, A as u64)).wrapping_add(*c_high).wrapping_add(carry.into());
            *low = next;
            top53((*high ^ *low).rotate_right((*high >> 58) as u32))
        })
    })
    .jumps(|state, steps| {
        let [mut x, mut c] = [0, 2].map(|i| u128::from(state[i]) << 64 | u128::from(state[i + 1]));
        let mut a = A;
        for bit in 0..128 {
            x = if steps.bit(bit) { a.wrapping_mul(x).wrapping_add(c) } else { x };
            (a, c) = (a.wrapping_mul(a), a.wrapping_add(1).wrapping_mul(c));
        }
        (state[0], state[1]) = ((x >> 64) as u64, x as u64);
    })
    .source()
}

/// Philox 4×64 with 10 rounds, of Salmon, Moraes, Dror and Shaw, seeded as `numpy.random.Philox`.
pub fn philox(seed: &Seed) -> Result<Source, SeedError> {
    const A: u64 = 0xd2e7_470e_e14c_6c93;
    const B: u64 = 0xca5a_8263_9512_1157;
    let words = seed_sequence(seed)?;
    Machine::new(&[0, 0, 0, 0, words[0], words[1]], |state, out| {
        for block in out.as_chunks_mut::<4>().0 {
            for digit in &mut state[..4] {
                *digit = digit.wrapping_add(1);
                if *digit != 0 {
                    break;
                }
            }
            let &mut [mut x, mut y, mut z, mut w, mut k, mut l] = state else { return };
            for _ in 0..10 {
                (x, y, z, w) = (mul_high(B, z) ^ y ^ k, B.wrapping_mul(z), mul_high(A, x) ^ w ^ l, A.wrapping_mul(x));
                (k, l) = (k.wrapping_add(GOLDEN), l.wrapping_add(0xbb67_ae85_84ca_a73b));
            }
            *block = [top53(x), top53(y), top53(z), top53(w)];
        }
    })
    .block(4)
    .jumps(|state, blocks| add_to_counter(&mut state[..4].iter_mut(), 64, blocks))
    .source()
}
