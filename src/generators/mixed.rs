//! Generators that mix components of different kinds: Marsaglia's, MATLAB's, Brent's, and `ran2`.

use super::machine::{Machine, each};
use super::scale::{BELOW_ONE, word};
use super::{Seed, Source};
use crate::generators::error::SeedError;

const MAX: u64 = u32::MAX as u64;
const ANY: (u64, u64) = (0, MAX);
const NOT_ZERO: (u64, u64) = (1, MAX);
/// A multiply-with-carry never leaves 0, nor its modulus a 2^16 − 1.
const CARRY_Z: (u64, u64) = (1, (36969 << 16) - 2);
const CARRY_W: (u64, u64) = (1, (18000 << 16) - 2);

/// x ← 69069 x + c modulo 2^32.
#[inline(always)]
fn congruential(x: &mut u64, c: u64) -> u64 {
    *x = (69069 * *x + c) & MAX;
    *x
}

/// x ← x ⊕ (x ≪ a), then ≫ b, then ≪ c, on 32 bits; a shift of 0 is left out.
#[inline(always)]
fn xorshift(x: &mut u64, a: u32, b: u32, c: u32) -> u64 {
    let mut y = *x as u32;
    y ^= if a > 0 { y << a } else { 0 };
    y ^= y >> b;
    y ^= if c > 0 { y << c } else { 0 };
    *x = y.into();
    *x
}

#[inline(always)]
fn multiply_with_carry(x: &mut u64, a: u64) -> u64 {
    *x = a * (*x & 0xffff) + (*x >> 16);
    *x
}

/// A word over 2^32 − 1, as R and the original Super-Duper have it, but never 1.
#[inline(always)]
fn closed(word: u64, factor: f64) -> f64 {
    (word as i64 as f64 * factor).min(BELOW_ONE)
}

/// Super-Duper of 1973. S-Plus drops the low bit, and any 0.
pub fn super_duper(seed: &Seed, s_plus: bool) -> Result<Source, SeedError> {
    let mut state = seed.words(&[ANY, NOT_ZERO])?;
    state[0] |= 1;
    state.push(s_plus.into());
    let machine = Machine::new(&state, |state, out| {
        each(state, out, |[x, y, s_plus]| {
            loop {
                let z = congruential(x, 0) ^ xorshift(y, 0, 15, 17);
                if *s_plus == 0 {
                    return closed(z, 2.328_306_437_080_797_3e-10);
                } else if z > 1 {
                    return word(z & !1);
                }
            }
        })
    });
    machine.source()
}

/// The generator behind MATLAB 5's `randn`, which is Super-Duper of 1996.
pub fn matlab_normal(seed: &Seed) -> Result<Source, SeedError> {
    Machine::new(&seed.words(&[ANY, NOT_ZERO])?, |state, out| {
        each(state, out, |[x, y]| word(congruential(x, 1_234_567) + xorshift(y, 13, 17, 5)))
    })
    .source()
}

pub fn super_duper_64(seed: &Seed) -> Result<Source, SeedError> {
    Machine::new(&seed.words(&[(0, u64::MAX), (1, u64::MAX)])?, |state, out| {
        each(state, out, |[x, y]| {
            *x = x.wrapping_mul(6_906_969_069).wrapping_add(1_234_567);
            *y ^= *y << 13;
            *y ^= *y >> 17;
            *y ^= *y << 43;
            word(x.wrapping_add(*y) >> 32)
        })
    })
    .source()
}

pub fn multi_carry(seed: &Seed) -> Result<Source, SeedError> {
    Machine::new(&seed.words(&[CARRY_Z, CARRY_W])?, |state, out| {
        each(state, out, |[z, w]| {
            let (high, low) = (multiply_with_carry(z, 36969) & 0xffff, multiply_with_carry(w, 18000) & 0xffff);
            closed(high << 16 | low, 2.328_306_437_080_797e-10)
        })
    })
    .source()
}

pub fn kiss_93(seed: &Seed) -> Result<Source, SeedError> {
    Machine::new(&seed.words(&[ANY, NOT_ZERO, (1, MAX >> 1)])?, |state, out| {
        each(state, out, |[x, y, z]| {
            *z = (*z ^ *z << 18) & MAX >> 1;
            *z ^= *z >> 13;
            word(congruential(x, 23_606_797) + xorshift(y, 17, 15, 0) + *z)
        })
    })
    .source()
}

pub fn kiss_99(seed: &Seed) -> Result<Source, SeedError> {
    Machine::new(&seed.words(&[ANY, NOT_ZERO, CARRY_Z, CARRY_W])?, |state, out| {
        each(state, out, |[x, y, z, w]| {
            let carries = (multiply_with_carry(z, 36969) << 16) + multiply_with_carry(w, 18000);
            word(xorshift(y, 17, 13, 5) + (congruential(x, 1_234_567) ^ carries))
        })
    })
    .source()
}

/// MATLAB 5's `rand`: subtract-with-borrow on 53 bits, whose mantissa is masked by an xorshift.
pub fn matlab(seed: &Seed) -> Result<Source, SeedError> {
    let mut j = seed.one(1, MAX)?;
    let mut state = vec![j, 0, 0];
    state.extend((0..32).map(|_| (0..53).fold(0, |x, _| 2 * x + (xorshift(&mut j, 13, 17, 5) >> 19 & 1))));
    Machine::new(&state, |state, out| {
        let (head, ring) = state.split_at_mut(3);
        each(head, out, |[j, borrow, n]| {
            let i = *n as usize;
            let difference = ring[(i + 20) % 32].wrapping_sub(ring[(i + 5) % 32] + *borrow);
            let x = difference << 11 >> 11;
            (ring[i], *borrow, *n) = (x, difference >> 63, (*n + 1) % 32);
            let mask = *j | xorshift(j, 13, 17, 5) << 44 >> 12;
            let real = |x: u64| x as i64 as f64 * (f64::EPSILON / 2.0);
            if x == 0 { real(mask) } else { f64::from_bits(real(x).to_bits() ^ mask) }
        })
    })
    .source()
}

/// Brent's xor4096s (2004): an xorshift of 128 words, plus a Weyl sequence.
pub fn xor4096(seed: &Seed) -> Result<Source, SeedError> {
    const WEYL: u64 = 0x61c8_8647;
    fn run(state: &mut [u64], out: &mut [f64]) {
        let (head, ring) = state.split_at_mut(2);
        each(head, out, |[weyl, n]| {
            let i = *n as usize;
            let (mut old, mut recent) = (ring[i], ring[(i + 33) % 128]);
            ring[i] = xorshift(&mut old, 17, 12, 0) ^ xorshift(&mut recent, 13, 15, 0);
            (*weyl, *n) = ((*weyl + WEYL) & MAX, (*n + 1) % 128);
            word(ring[i] + *weyl)
        })
    }
    let mut v = Some(seed.one(0, MAX)?).filter(|&v| v != 0).unwrap_or(MAX);
    let mut weyl = (0..32).fold(0, |_, _| xorshift(&mut v, 13, 17, 5));
    let mut state = vec![0; 130];
    for x in &mut state[2..] {
        weyl += WEYL;
        *x = (xorshift(&mut v, 13, 17, 5) + weyl) & MAX;
    }
    run(&mut state, &mut [0.0; 512]);
    state[0] = weyl;
    Machine::new(&state, run).source()
}

/// `ran2` of Numerical Recipes: two LCGs, the first through a shuffle table.
pub fn ran2(seed: &Seed) -> Result<Source, SeedError> {
    const M1: u64 = 2_147_483_563;
    const M2: u64 = 2_147_483_399;
    // For m = 2^31 − h and a < 2^16, one fold leaves less than 2m.
    #[inline(always)]
    fn step(x: &mut u64, a: u64, m: u64) -> u64 {
        let product = a * *x;
        let folded = (product >> 31) * ((1 << 31) - m) + product % (1 << 31);
        *x = folded.min(folded.wrapping_sub(m));
        *x
    }
    let mut x = seed.one(1, M2 - 1)?;
    let mut state = vec![x; 35];
    for i in (0..40).rev() {
        state[3 + i.min(31)] = step(&mut x, 40014, M1);
    }
    (state[0], state[2]) = (x, x);
    Machine::new(&state, |state, out| {
        let (head, table) = state.split_at_mut(3);
        each(head, out, |[x, y, z]| {
            let old = std::mem::replace(&mut table[(*z as u32 / 67_108_862) as usize], step(x, 40014, M1));
            *z = old + if old <= step(y, 40692, M2) { M1 - 1 } else { 0 } - *y;
            *z as i64 as f64 * (1.0 / M1 as f64)
        })
    })
    .limit(23)
    .source()
}
