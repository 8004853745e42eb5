//! `random()` of Unix, as glibc seeds it: xₙ = (xₙ₋ₖ + xₙ₋ᵣ) mod 2^32, less its lowest bit.
//!
//! Weakness: each output is, to within its last bit, the sum modulo 1 of two earlier ones. Every size of table fails
//! SmallCrush.

use super::plain::{Lagged, Operation};
use crate::generators::error::SeedError;
use crate::generators::scale::Scale;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const NORM: f64 = 1.0 / (1u64 << 31) as f64;

#[derive(Clone)]
pub struct UnixRandom {
    /// The last k values, in a ring.
    table: Vec<u32>,
    /// Where xₙ₋ₖ and xₙ₋ᵣ are.
    front: usize,
    rear: usize,
}

impl UnixRandom {
    /// The table is filled by the minimal standard LCG, and then turned over ten times.
    pub fn new(seed: &Seed, k: usize, r: usize) -> Result<UnixRandom, SeedError> {
        const M: u64 = (1 << 31) - 1;
        let mut x = seed.one(1, M - 1)?;
        let mut table = Vec::new();
        for _ in 0..k {
            table.push(x as u32);
            x = 16807 * x % M;
        }
        let mut random = UnixRandom { table, front: r, rear: 0 };
        for _ in 0..10 * k {
            random.next_uniform();
        }
        Ok(random)
    }

    pub fn fast(mut self) -> Source {
        let k = self.table.len();
        let r = (self.front + k - self.rear) % k;
        self.table.rotate_left(self.front);
        let state = self.table.into_iter().map(u64::from).collect();
        Lagged { scale: Scale::Times(1, NORM), ..Lagged::new(1 << 32, (k, r), Operation::Add, state) }.fast()
    }
}

impl Step for UnixRandom {
    fn next_uniform(&mut self) -> f64 {
        let x = self.table[self.front].wrapping_add(self.table[self.rear]);
        self.table[self.front] = x;
        self.front = (self.front + 1) % self.table.len();
        self.rear = (self.rear + 1) % self.table.len();
        f64::from(x >> 1) * NORM
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("glibc", &["UnixRandom32", "UnixRandom64", "UnixRandom128", "UnixRandom256"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("UnixRandom64", |seed| UnixRandom::new(seed, 15, 1));
        check_plain("UnixRandom128", |seed| UnixRandom::new(seed, 31, 3));
    }
}
