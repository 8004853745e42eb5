//! `ran3` of Numerical Recipes (1992), after Knuth's subtractive method: xₙ = (xₙ₋₅₅ − xₙ₋₂₄) mod 10^9.
//!
//! Weakness: the triples (uₙ₋₅₅, uₙ₋₂₄, uₙ) lie on two planes. It fails Crush.

use super::plain::{Lagged, Operation};
use crate::generators::error::SeedError;
use crate::generators::scale::Scale;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const MBIG: u64 = 1_000_000_000;
const MSEED: u64 = 161_803_398;

#[derive(Clone)]
pub struct Ran3 {
    /// The last 55 values, in a ring.
    table: [u64; 55],
    /// Where the oldest is.
    next: usize,
}

impl Ran3 {
    /// A Fibonacci-like sequence is dealt out over the table, which is then turned over four times.
    pub fn new(seed: &Seed) -> Result<Ran3, SeedError> {
        let mut older = MSEED - seed.one(1, MSEED)?;
        let mut newer = 1;
        let mut table = [0; 55];
        table[54] = older;
        for i in 1..55 {
            table[21 * i % 55 - 1] = newer;
            (older, newer) = (newer, (older + MBIG - newer) % MBIG);
        }
        let mut ran3 = Ran3 { table, next: 0 };
        for _ in 0..4 * 55 {
            ran3.next_uniform();
        }
        Ok(ran3)
    }

    pub fn fast(mut self) -> Source {
        self.table.rotate_left(self.next);
        let lagged = Lagged::new(MBIG.into(), (55, 24), Operation::Subtract, self.table.into());
        Lagged { scale: Scale::Nearest(MBIG), ..lagged }.fast()
    }
}

impl Step for Ran3 {
    fn next_uniform(&mut self) -> f64 {
        let oldest = self.table[self.next];
        let recent = self.table[(self.next + 31) % 55];
        let x = (oldest + MBIG - recent) % MBIG;
        self.table[self.next] = x;
        self.next = (self.next + 1) % 55;
        x as f64 / MBIG as f64
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("GSL", &["ran3"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("ran3", Ran3::new);
    }
}
