//! Nonlinear generators, and those that compute in doubles.

use super::machine::{Machine, each, low_word};
use super::scale::{BLOCK, fraction, word};
use super::{Seed, Source};
use crate::generators::error::SeedError;
use crate::math::mix::split_mix;
use crate::math::modular;
use num_bigint::BigUint;

const M31: u64 = (1 << 31) - 1;

/// x modulo 2^31 − 1, for x below its square.
#[inline(always)]
fn mersenne(x: u64) -> u64 {
    let folded = (x & M31) + (x >> 31);
    folded.min(folded.wrapping_sub(M31))
}

/// Each numerator over its non-zero denominator, modulo 2^31 − 1 and scaled. One inversion serves a whole block,
/// at three more products a value (Montgomery's trick).
#[inline(always)]
fn quotients(out: &mut [f64], mut next: impl FnMut() -> (u64, u64)) {
    let mut block = [(0, 0); BLOCK];
    for out in out.chunks_mut(BLOCK) {
        let (block, mut product) = (&mut block[..out.len()], 1);
        for pair in block.iter_mut() {
            let (top, bottom) = next();
            *pair = (mersenne(top * product), bottom);
            product = mersenne(product * bottom);
        }
        let mut inverse = modular::inverse(product, M31.into()).unwrap_or_default();
        for (u, &(top, bottom)) in out.iter_mut().zip(&*block).rev() {
            *u = mersenne(top * inverse) as i64 as f64 * (1.0 / M31 as f64);
            inverse = mersenne(inverse * bottom);
        }
    }
}

/// The inversive generator. With x = p/q a step is linear in (p, q), except that 0 leads to c rather than to ∞.
pub fn inversive(seed: &Seed) -> Result<Source, SeedError> {
    Machine::new(&[seed.one(0, M31 - 1)?, 1], |state, out| {
        let (mut p, mut q) = (state[0], state[1]);
        quotients(out, || {
            (p, q) = if p == 0 { (22211, 1) } else { (mersenne(22211 * p + 11_926_380 * q), p) };
            (p, q)
        });
        (state[0], state[1]) = (p, q);
    })
    .limit(23)
    .source()
}

/// The explicit inversive generator. Its seed is the index before the first.
pub fn explicit_inversive(seed: &Seed) -> Result<Source, SeedError> {
    const A: u64 = 1_288_490_188;
    Machine::new(&[mersenne(A * seed.one(0, M31 - 1)? + 1)], |state, out| {
        quotients(out, || {
            state[0] = mersenne(state[0] + A);
            (u64::from(state[0] != 0), state[0].max(1))
        })
    })
    .jumps(|state, steps| state[0] = mersenne(A * low_word(&(steps % M31)) + state[0]))
    .source()
}

pub fn cubic(seed: &Seed) -> Result<Source, SeedError> {
    const M: u64 = 262_133;
    Machine::new(&[seed.one(0, M - 1)?], |state, out| {
        each(state, out, |[x]| {
            *x = ((168_686 * *x % M) * (*x * *x) + 1) % M;
            *x as i64 as f64 * (1.0 / M as f64)
        })
    })
    .limit(22)
    .source()
}

/// Coveyou's quadratic generator modulo 2^e, for e = 32 or 64.
pub fn coveyou(seed: &Seed, e: u32) -> Result<Source, SeedError> {
    let x = seed.one(2, u64::MAX >> (64 - e))?;
    if x % 4 != 2 {
        return Err(SeedError::NotTwoModuloFour);
    }
    Machine::new(&[x, (e - 32).into()], |state, out| {
        each(state, out, |[x, shift]| {
            *x = x.wrapping_mul(*x + 1);
            word(*x >> *shift)
        })
    })
    .source()
}

/// Weyl's sequence, nested 0 times or once, or for 2 nested and shuffled. The seed is the index before the first.
pub fn weyl(seed: &Seed, nesting: u64) -> Result<Source, SeedError> {
    const ALPHA: f64 = std::f64::consts::SQRT_2 - 1.0;
    let machine = Machine::new(&[seed.one(0, 1 << 32)?, nesting], |state, out| {
        each(state, out, |[n, nesting]| {
            *n += 1;
            let (n, nested) = (*n as i64 as f64, |x: f64| fraction(x * fraction(x * ALPHA)));
            match *nesting {
                0 => fraction(n * ALPHA),
                1 => nested(n),
                _ => nested(1_234_567.0 * nested(n) + 0.5),
            }
        })
    });
    machine.limit(23).source()
}

/// Excel before 2003, as TestU01 approximates it: in doubles, whose rounding drives the sequence.
pub fn excel(seed: &Seed) -> Result<Source, SeedError> {
    let u = seed.fraction()?;
    Machine::new(&[u.to_bits()], |state, out| {
        let mut u = f64::from_bits(state[0]);
        for output in out {
            u = fraction(9821.0 * u + 0.211327);
            *output = u;
        }
        state[0] = u.to_bits();
    })
    .source()
}

/// The sum modulo 1 of permutations read in a loop, whose coprime lengths multiply to the period. SplitMix64
/// shuffles them. The state lists, for each table, its length, its position and its values over its length.
pub fn permutations(seed: &Seed, lengths: &[u64]) -> Result<Source, SeedError> {
    fn tables(mut state: &mut [u64], visit: &mut dyn FnMut(&mut u64, &[u64])) {
        while let [length, position, rest @ ..] = state {
            let table;
            (table, state) = rest.split_at_mut(*length as usize);
            visit(position, table);
        }
    }
    let (mut shuffler, mut state) = (seed.one(0, u64::MAX)?, Vec::new());
    for &length in lengths {
        state.extend([length, 0]);
        let start = state.len();
        for i in 0..length {
            state.push((i as f64 / length as f64).to_bits());
            state.swap(start + i as usize, start + modular::mul_high(split_mix(&mut shuffler), i + 1) as usize);
        }
    }
    Machine::new(&state, |state, out| {
        out.fill(0.0);
        tables(state, &mut |position, table| {
            let mut i = *position as usize;
            for u in out.iter_mut() {
                i = if i + 1 == table.len() { 0 } else { i + 1 };
                *u = fraction(*u + f64::from_bits(table[i]));
            }
            *position = i as u64;
        })
    })
    .jumps(|state, steps: &BigUint| {
        tables(state, &mut |position, table| *position = low_word(&((steps + *position) % table.len() as u64)))
    })
    .source()
}
