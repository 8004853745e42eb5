//! Linear congruential generators, for any modulus up to 2^64.

use super::modulus::{Modulus, Multiplier, Width};
use super::scale::{BLOCK, Scale};
use super::{Generator, Lcg, Seed, Source, Structure};
use crate::generators::error::SeedError;
use num_bigint::BigUint;

impl Lcg {
    /// The state after `x`.
    pub fn next(&self, x: u64) -> u64 {
        ((u128::from(self.a) * u128::from(x) + u128::from(self.c)) % self.m) as u64
    }

    /// The state `steps` after `x`.
    pub fn advance(&self, x: u64, steps: u128) -> u64 {
        self.power(&steps.into()).next(x)
    }

    /// The states that follow `from`, which is not among them.
    pub fn states(&self, from: u64, out: &mut [u64]) {
        Lanes::new(self).states(from, out);
    }

    /// The LCG that takes `steps` of these steps at once.
    pub fn power(&self, steps: &BigUint) -> Lcg {
        let mut power = Lcg { a: 1, c: 0, ..*self };
        for bit in (0..steps.bits()).rev() {
            power = power.then(&power);
            if steps.bit(bit) {
                power = power.then(self);
            }
        }
        power
    }

    #[inline(never)]
    fn then(&self, other: &Lcg) -> Lcg {
        Lcg { a: Lcg { c: 0, ..*other }.next(self.a), c: other.next(self.c), ..*self }
    }
}

/// Four interleaved copies of an LCG, each taking four steps at once, so that no product waits for the last.
#[derive(Clone, Copy)]
struct Lanes {
    m: Modulus,
    one: (Multiplier, u64),
    four: (Multiplier, u64),
}

impl Lanes {
    fn new(lcg: &Lcg) -> Lanes {
        let (m, two) = (Modulus::new(lcg.m), lcg.then(lcg));
        let four = two.then(&two);
        Lanes { m, one: (m.multiplier(lcg.a), lcg.c), four: (m.multiplier(four.a), four.c) }
    }

    fn states(&self, mut x: u64, out: &mut [u64]) {
        let (m, (a, c)) = (self.m, self.four);
        let (head, rest) = out.split_at_mut(out.len().min(4 + out.len() % 4));
        for state in head.iter_mut() {
            x = m.mul_add(m.width(), self.one.0, x, self.one.1);
            *state = x;
        }
        let Some(&lanes) = head.last_chunk() else { return };
        match m.width() {
            Width::PowerOfTwo => run(lanes, rest, m, Width::PowerOfTwo, a, c),
            Width::Narrow if c == 0 => run(lanes, rest, m, Width::Narrow, a, 0),
            Width::Narrow => run(lanes, rest, m, Width::Narrow, a, c),
            Width::Wide => run(lanes, rest, m, Width::Wide, a, c),
        }
    }
}

#[inline(always)]
fn run(mut x: [u64; 4], out: &mut [u64], m: Modulus, width: Width, a: Multiplier, c: u64) {
    for four in out.as_chunks_mut().0 {
        x = [
            m.mul_add(width, a, x[0], c),
            m.mul_add(width, a, x[1], c),
            m.mul_add(width, a, x[2], c),
            m.mul_add(width, a, x[3], c),
        ];
        *four = x;
    }
}

/// A running LCG.
#[derive(Clone)]
struct Running {
    lcg: Lcg,
    lanes: Lanes,
    scale: Scale,
    /// Java's `nextDouble`: the states are the odd ones of this LCG, and each output also takes bits of the next.
    java: Option<Lcg>,
}

impl Running {
    fn draw<'a>(&mut self, block: &'a mut [u64; BLOCK], count: usize) -> &'a [u64] {
        let states = &mut block[..count];
        self.lanes.states(self.lcg.seed, states);
        self.lcg.seed = states[count - 1];
        if let Some(Lcg { a, c, .. }) = self.java {
            let next = |x: u64| x.wrapping_mul(a).wrapping_add(c) << 16 >> 16;
            states.iter_mut().for_each(|x| *x = (*x >> 22 << 27) + (next(*x) >> 21));
        }
        states
    }
}

impl Generator for Running {
    fn fill(&mut self, out: &mut [f64]) {
        let mut block = [0; BLOCK];
        for out in out.chunks_mut(BLOCK) {
            self.scale.apply(self.draw(&mut block, out.len()), out);
        }
    }

    fn fill_words(&mut self, out: &mut [u32]) {
        let m = if self.java.is_some() { Modulus::new(1 << 53) } else { self.lanes.m };
        let mut block = [0; BLOCK];
        for out in out.chunks_mut(BLOCK) {
            self.scale.apply_words(m, self.draw(&mut block, out.len()), out);
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        self.lcg.seed = self.lcg.power(steps).next(self.lcg.seed);
        true
    }

    fn structure(&self) -> Structure {
        Structure::Lcg(self.lcg)
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

fn start(lcg: Lcg, scale: Scale, java: Option<Lcg>) -> Source {
    Source::new(Box::new(Running { lcg, lanes: Lanes::new(&lcg), scale, java }))
}

/// Any LCG, whatever its flaws.
pub fn source(lcg: Lcg) -> Source {
    start(lcg, Scale::of(lcg.m), None)
}

fn seeded(seed: &Seed, m: u64, a: u64, c: u64) -> Result<Lcg, SeedError> {
    Ok(Lcg { m: m.into(), a: a % m, c, seed: seed.one((c == 0).into(), m - 1)? })
}

/// A published LCG, which refuses the seed that it would never leave.
pub fn plain(seed: &Seed, m: u64, a: u64, c: u64) -> Result<Source, SeedError> {
    Ok(source(seeded(seed, m, a, c)?))
}

/// An LCG modulo 2^e whose output is cut to 32 bits.
pub fn top32(seed: &Seed, e: u32, a: u64, c: u64) -> Result<Source, SeedError> {
    let lcg = seeded(seed, 1 << e, a, c)?;
    Ok(start(lcg, Scale::top32(e), None))
}

/// `java.util.Random.nextDouble`. The constructor scrambles its seed, a `long`, with the multiplier.
pub fn java(seed: &Seed, scrambled: bool) -> Result<Source, SeedError> {
    const A: u64 = 25_214_903_917;
    let long = i64::try_from(&seed.integers(1)?[0]).ok().filter(|_| scrambled);
    let x = match long {
        Some(x) => x as u64,
        None => seed.one(0, if scrambled { i64::MAX as u64 } else { (1 << 48) - 1 })?,
    };
    let lcg = Lcg { m: 1 << 48, a: A, c: 11, seed: (if scrambled { x ^ A } else { x }) << 16 >> 16 };
    // The period is 2^48, so that many steps less one lead to x₋₁.
    let odd = Lcg { seed: lcg.advance(lcg.seed, lcg.m - 1), ..lcg.then(&lcg) };
    Ok(start(odd, Scale::of(1 << 53), Some(lcg)))
}
