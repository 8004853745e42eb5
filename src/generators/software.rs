//! Lagged generators as software seeds them: Unix `random`, `ran3`, Knuth's `ran_array` and RANLUX.

use super::lagged::{Lagged, Operation};
use super::machine::Spare;
use super::modulus::Modulus;
use super::scale::Scale;
use super::{Generator, Lcg, Seed, Source, Structure};
use crate::generators::error::SeedError;
use num_bigint::BigUint;

fn lagged(m: u64, lags: (usize, usize), operation: Operation, state: Vec<u64>, scale: Scale) -> Lagged {
    Lagged { m: Modulus::new(m.into()), lags, operation, state, carry: 0, scale, padded: false }
}

/// Passes over the outputs that a seeding procedure discards.
fn warm_up(mut source: Source, count: usize) -> Source {
    source.generator.fill(&mut vec![0.0; count]);
    Source { structure: source.generator.structure(), ..source }
}

/// glibc's `random`, whose low bit is dropped.
pub fn unix(seed: &Seed, k: usize, r: usize) -> Result<Source, SeedError> {
    let lcg = Lcg { m: (1 << 31) - 1, a: 16807, c: 0, seed: seed.one(1, (1 << 31) - 2)? };
    let mut state = vec![lcg.seed; k];
    lcg.states(lcg.seed, &mut state[1..]);
    state.rotate_left(r);
    let scale = Scale::Times(1, 1.0 / (1u64 << 31) as f64);
    Ok(warm_up(lagged(1 << 32, (k, r), Operation::Add, state, scale).source(), 10 * k))
}

/// `ran3` of Numerical Recipes.
pub fn ran3(seed: &Seed) -> Result<Source, SeedError> {
    const M: u64 = 1_000_000_000;
    let m = Modulus::new(M.into());
    let (mut older, mut newer) = (161_803_398 - seed.one(1, 161_803_398)?, 1);
    let mut state = vec![older; 55];
    for i in 1..55 {
        state[21 * i % 55 - 1] = newer;
        (older, newer) = (newer, m.sub(older, newer));
    }
    // Its four passes over the table are steps of the recurrence.
    Ok(warm_up(lagged(M, (55, 24), Operation::Subtract, state, Scale::Nearest(M)).source(), 4 * 55))
}

/// Knuth's `ran_array` (2002), or with `real` its twin `ranf_array`. The seed picks a power of z modulo the
/// characteristic polynomial, so that different seeds start far apart.
pub fn ran_array(seed: &Seed, real: bool) -> Result<Source, SeedError> {
    let seed = seed.one(0, (1 << 30) - 3)?;
    let (m, operation, mut next) =
        if real { (1 << 52, Operation::Add, 2 * (seed + 2)) } else { (1 << 30, Operation::Subtract, (seed + 2) & !1) };
    let fold = |x: u64, y: u64| (if real { x + y } else { x.wrapping_sub(y) }) & (m - 1);
    let mut c = vec![0; 199];
    for value in &mut c[..100] {
        *value = next;
        next = 2 * next - if 2 * next >= m { m - 2 } else { 0 };
    }
    c[1] += 1;
    for bit in 0..64 - seed.leading_zeros() + 69 {
        for j in (1..100).rev() {
            (c[2 * j], c[2 * j - 1]) = (c[j], 0);
        }
        for j in (100..199).rev() {
            c[j - 63] = fold(c[j - 63], c[j]);
            c[j - 100] = fold(c[j - 100], c[j]);
        }
        if seed.unbounded_shr(bit) & 1 == 1 {
            c[..100].rotate_left(99);
            c[37] = fold(c[37], c[0]);
        }
    }
    c.truncate(100);
    c.rotate_left(37);
    Ok(decimate(warm_up(lagged(m, (100, 37), operation, c, Scale::of(m.into())).source(), 1890), 100, 1009))
}

/// Lüscher's RANLUX, which keeps 24 of every `period` values, seeded as in James's code.
pub fn ranlux(seed: &Seed, period: usize) -> Result<Source, SeedError> {
    let lcg = Lcg { m: 2_147_483_563, a: 40014, c: 0, seed: seed.one(1, 2_147_483_562)? };
    let mut state = vec![0; 24];
    lcg.states(lcg.seed, &mut state);
    state.reverse();
    state.iter_mut().for_each(|x| *x &= (1 << 24) - 1);
    let carry = u64::from(state[0] == 0);
    let plain = lagged(1 << 24, (10, 24), Operation::SubtractWithBorrow, state, Scale::of(1 << 24));
    let source = Lagged { carry, padded: true, ..plain }.source();
    Ok(if period == 24 { source } else { decimate(source, 24, period) })
}

/// The first `kept` of every `period` outputs of a generator that can jump.
struct Decimated {
    inner: Box<dyn Generator>,
    kept: usize,
    period: usize,
    spare: Spare,
}

fn decimate(source: Source, kept: usize, period: usize) -> Source {
    let generator = Box::new(Decimated { inner: source.generator, kept, period, spare: Spare::new(kept) });
    Source { generator, structure: Structure::Other, ..source }
}

impl Generator for Decimated {
    fn fill(&mut self, out: &mut [f64]) {
        self.spare.fill(out, &mut |out| {
            let mut all = vec![0.0; self.period];
            for block in out.chunks_mut(self.kept) {
                self.inner.fill(&mut all);
                block.copy_from_slice(&all[..self.kept]);
            }
        });
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        let (blocks, rest) = self.spare.split(steps);
        let jumped = *steps <= BigUint::from(1u8) << self.skip_limit() && self.inner.jump(&(blocks * self.period));
        self.fill(&mut vec![0.0; if jumped { rest } else { 0 }]);
        jumped
    }

    fn skip_limit(&self) -> u32 {
        self.inner.skip_limit() / 2
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(Decimated { inner: self.inner.fork(), spare: self.spare.clone(), ..*self })
    }
}
