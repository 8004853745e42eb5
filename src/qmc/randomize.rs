//! Randomisations: each makes every point uniform over the cube, and keeps some structure of the set.

use super::{Axis, PointSet, binary, digits};
use crate::generators::{self, Generator};
use crate::math::mix::{GOLDEN, mix};
use num_bigint::BigUint;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Randomization {
    None,
    /// One uniform vector added to every point, modulo 1.
    Shift,
    /// A shift, then u → 1 − |2u − 1|.
    Baker,
    /// One uniform vector added to every point digit by digit, without carry.
    Digital,
    /// The digits multiplied by a random invertible lower triangular matrix, then a digital shift.
    Linear,
    /// Owen's scramble: each digit permuted at random, by a permutation that depends on the digits before it.
    Nested,
}

/// 2^52: a coordinate is a fraction whose denominator is at most this, so that a double tells all of them apart.
pub(super) const SCALE: f64 = (1u64 << 52) as f64;

/// The first `count` ≥ 1 substreams of a stream of MRG32k3a, streams being numbered from 1.
pub fn substreams(stream: u64, count: usize) -> Vec<Box<dyn Generator>> {
    let mut generator = generators::catalogue::open("MRG32k3a").expect("a row of the catalogue").generator;
    generator.jump(&(BigUint::from(stream - 1) << 127u32));
    let length = BigUint::from(1u8) << 76u32;
    let mut substreams = vec![generator.fork()];
    for _ in 1..count {
        generator.jump(&length);
        substreams.push(generator.fork());
    }
    substreams
}

/// (u + shift) mod 1.
#[inline(always)]
pub(super) fn shifted(u: f64, shift: f64) -> f64 {
    u + shift - f64::from(u8::from(u + shift >= 1.0))
}

/// The baker's transformation.
#[inline(always)]
pub(super) fn folded(u: f64) -> f64 {
    1.0 - (2.0 * u - 1.0).abs()
}

/// 52 random bits, from two outputs.
pub(super) fn random_bits(random: &mut dyn Generator) -> u64 {
    let mut words = [0; 2];
    random.fill_words(&mut words);
    u64::from(words[0] >> 6) << 26 | u64::from(words[1] >> 6)
}

/// The random bits of one node of the nested scramble's tree. The tree is too large to store, so a node is hashed,
/// with a key drawn from the substream, by SplitMix64's output function.
#[inline(always)]
pub(super) fn node_bits(key: u64, node: u64) -> u64 {
    mix(key.wrapping_add(node.wrapping_mul(GOLDEN)))
}

impl PointSet {
    /// Coordinate j as it is built, from point `first` on.
    pub fn plain(&self, j: usize, first: usize, out: &mut [f64]) {
        self.scrambled(j, &mut Scramble { shift: 0, linear: None, nested: false }, first, out);
    }

    /// Coordinate j randomised, from point `first` on. Returns the shift, which is drawn from `random`
    /// unless one in [0, 1) is `chosen`. Coordinates are in [0, 1), except that the baker sends 1/2 to 1.
    pub fn randomized(
        &self,
        j: usize,
        how: Randomization,
        chosen: Option<f64>,
        random: &mut dyn Generator,
        first: usize,
        out: &mut [f64],
    ) -> f64 {
        // Drawn in any case, so that choosing one coordinate's shift leaves the others alone.
        let drawn = random_bits(random) as f64 / SCALE;
        let shift = chosen.unwrap_or(drawn);
        match how {
            Randomization::None => self.plain(j, first, out),
            Randomization::Shift | Randomization::Baker => {
                self.plain(j, first, out);
                for u in out {
                    let moved = shifted(*u, shift);
                    *u = if how == Randomization::Baker { folded(moved) } else { moved };
                }
            }
            _ => {
                let linear = (how == Randomization::Linear).then_some(random);
                let nested = how == Randomization::Nested;
                self.scrambled(j, &mut Scramble { shift: (shift * SCALE) as u64, linear, nested }, first, out);
            }
        }
        shift
    }

    fn scrambled(&self, j: usize, scramble: &mut Scramble, first: usize, out: &mut [f64]) {
        match &self.axes[j] {
            Axis::Digital(matrix) if matrix.base == 2 => binary::fill(matrix, self.gray, scramble, first, out),
            Axis::Digital(matrix) => digits::fill(matrix, scramble, first, out),
            &Axis::Lattice(a) => {
                let (n, mut x) = (self.n as u32, (first as u64 * u64::from(a) % self.n as u64) as u32);
                for u in out.iter_mut() {
                    *u = f64::from(x) / f64::from(n);
                    x = if x + a >= n { x + a - n } else { x + a };
                }
                binary::scramble(scramble, out);
            }
        }
    }
}

/// What is done to the digits of one coordinate.
pub(super) struct Scramble<'a> {
    /// The digital shift times 2^52, or the key of a nested scramble.
    pub shift: u64,
    /// Where the entries of a linear scramble come from.
    pub linear: Option<&'a mut dyn Generator>,
    pub nested: bool,
}
