//! Any LCG at speed: with no division, and four products under way at once.

use crate::generators::modulus::{Modulus, Multiplier, Width};
use crate::generators::scale::{BLOCK, Scale};
use crate::generators::source::{Generator, Source};
use crate::generators::structure::{Lcg, Structure};
use num_bigint::BigUint;

/// Any LCG, whatever its flaws, with uₙ = xₙ/m.
pub fn source(lcg: Lcg) -> Source {
    scaled(lcg, Scale::of(lcg.m))
}

/// The same with another output.
pub fn scaled(lcg: Lcg, scale: Scale) -> Source {
    Source::new(Box::new(Running { lanes: Lanes::new(lcg), scale }))
}

impl Lcg {
    /// The states that follow `from`, which is not among them.
    pub fn states(&self, from: u64, out: &mut [u64]) {
        Lanes::new(Lcg { seed: from, ..*self }).states(out);
    }
}

/// Four interleaved copies of an LCG, each taking four steps at once, so that no product waits for the last.
#[derive(Clone, Copy)]
pub struct Lanes {
    /// Its seed is the last state drawn.
    pub lcg: Lcg,
    m: Modulus,
    /// a and c for one step, then for four.
    one: (Multiplier, u64),
    four: (Multiplier, u64),
}

impl Lanes {
    pub fn new(lcg: Lcg) -> Lanes {
        let m = Modulus::new(lcg.m);
        let two = lcg.then(&lcg);
        let four = two.then(&two);
        Lanes { lcg, m, one: (m.multiplier(lcg.a), lcg.c), four: (m.multiplier(four.a), four.c) }
    }

    /// The next states.
    pub fn states(&mut self, out: &mut [u64]) {
        let m = self.m;
        // Single steps start the four lanes, and leave them a multiple of four to do.
        let (head, rest) = out.split_at_mut(out.len().min(4 + out.len() % 4));
        let (mut x, (a, c)) = (self.lcg.seed, self.one);
        for state in head.iter_mut() {
            x = m.mul_add(m.width(), a, x, c);
            *state = x;
        }
        if let Some(&lanes) = head.last_chunk() {
            // Each arm is compiled to a loop of its own, with no test inside.
            let (a, c) = self.four;
            match m.width() {
                Width::PowerOfTwo => run(lanes, rest, m, Width::PowerOfTwo, a, c),
                Width::Narrow if c == 0 => run(lanes, rest, m, Width::Narrow, a, 0),
                Width::Narrow => run(lanes, rest, m, Width::Narrow, a, c),
                Width::Wide => run(lanes, rest, m, Width::Wide, a, c),
            }
        }
        self.lcg.seed = rest.last().copied().unwrap_or(x);
    }

    pub fn jump(&mut self, steps: &BigUint) {
        self.lcg.seed = self.lcg.power(steps).next(self.lcg.seed);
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

#[derive(Clone)]
struct Running {
    lanes: Lanes,
    scale: Scale,
}

impl Generator for Running {
    fn fill(&mut self, out: &mut [f64]) {
        let mut block = [0; BLOCK];
        for out in out.chunks_mut(BLOCK) {
            let states = &mut block[..out.len()];
            self.lanes.states(states);
            self.scale.apply(states, out);
        }
    }

    fn fill_words(&mut self, out: &mut [u32]) {
        let mut block = [0; BLOCK];
        for out in out.chunks_mut(BLOCK) {
            let states = &mut block[..out.len()];
            self.lanes.states(states);
            self.scale.apply_words(self.lanes.m, states, out);
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        self.lanes.jump(steps);
        true
    }

    fn structure(&self) -> Structure {
        Structure::Lcg(self.lanes.lcg)
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::same;

    #[test]
    fn fast_equals_plain() {
        for (m, count) in [(2, 1), (101, 3), (1 << 31, 4), ((1 << 32) - 1, 9), ((1 << 64) - 59, 102), (1 << 64, 7)] {
            for c in [0, (m / 3) as u64] {
                let lcg = Lcg { m, a: (m - m / 7 - 1) as u64, c, seed: 1 };
                same(lcg, source(lcg), &format!("{lcg:?}"));
                let mut states = vec![0; count];
                lcg.states(1, &mut states);
                let stepped = std::iter::successors(Some(1), |&x| Some(lcg.next(x)));
                assert_eq!(states, stepped.skip(1).take(count).collect::<Vec<_>>());
            }
        }
    }
}
