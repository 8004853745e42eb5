//! Randomisations: each makes every point uniform over the cube, and keeps some structure of the set.

use super::scramble::{SCALE, Scramble, random_bits};
use super::{Axis, PointSet, binary, digits};
use crate::generators::{self, Generator};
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
