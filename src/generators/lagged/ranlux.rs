//! Lüscher's RANLUX (1994), seeded as in James's code: a subtract-with-borrow generator of 24 bits, of which 24 values
//! are kept of every p.
//!
//! Weakness: with p = 24 it is the bare recurrence, whose triples lie near two planes, and with p = 48 it still fails
//! Crush. A larger p passes, at p/24 steps an output.

use super::decimated::decimate;
use super::fast::retouched;
use super::plain::{Lagged, Operation};
use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

const BASE: i64 = 1 << 24;
/// The long lag, which is also the number of values kept, and the short lag.
const R: usize = 24;
const S: usize = 10;

#[derive(Clone)]
pub struct Ranlux {
    /// The last 24 values, oldest first.
    x: [i64; R],
    borrow: i64,
    /// The luxury: values made for each 24 that are kept.
    p: usize,
    /// How many of the present 24 have been given.
    given: usize,
}

impl Ranlux {
    /// The state is filled, newest first, by the first LCG of L'Ecuyer's combination of 1988.
    pub fn new(seed: &Seed, p: usize) -> Result<Ranlux, SeedError> {
        const M: i64 = 2_147_483_563;
        let mut lcg = seed.one(1, M as u64 - 1)? as i64;
        let mut x = [0; R];
        for value in x.iter_mut().rev() {
            lcg = 40014 * lcg % M;
            *value = lcg % BASE;
        }
        Ok(Ranlux { x, borrow: i64::from(x[0] == 0), p, given: 0 })
    }

    /// xₙ = (xₙ₋₁₀ − xₙ₋₂₄ − borrow) mod 2^24.
    fn step(&mut self) {
        let difference = self.x[R - S] - self.x[0] - self.borrow;
        self.borrow = i64::from(difference < 0);
        self.x.rotate_left(1);
        self.x[R - 1] = difference + self.borrow * BASE;
    }

    /// From a generator that is yet to be drawn from.
    pub fn fast(self) -> Source {
        debug_assert_eq!(self.given, 0);
        let state = self.x.iter().map(|&x| x as u64).collect();
        let lagged = Lagged::new(BASE as u128, (S, R), Operation::SubtractWithBorrow, state);
        let source = retouched(Lagged { carry: self.borrow as u64, ..lagged }, |values, out| {
            for (u, &ninth_before) in out.iter_mut().zip(&values[R - 9..]) {
                if *u < SMALL {
                    *u = padded(*u, ninth_before as i64);
                }
            }
        });
        if self.p == R { source } else { decimate(source, R, self.p) }
    }
}

impl Step for Ranlux {
    fn next_uniform(&mut self) -> f64 {
        if self.given == R {
            for _ in R..self.p {
                self.step();
            }
            self.given = 0;
        }
        self.step();
        self.given += 1;
        let u = self.x[R - 1] as f64 / BASE as f64;
        if u < SMALL { padded(u, self.x[R - 1 - 9]) } else { u }
    }
}

/// An output below 2^−12 has few significant bits.
const SMALL: f64 = 1.0 / 4096.0;

/// Such an output takes 24 more bits from xₙ₋₉, and is never 0.
fn padded(u: f64, ninth_before: i64) -> f64 {
    const UNIT: f64 = 1.0 / (1u64 << 48) as f64;
    (u + ninth_before as f64 * UNIT).max(UNIT)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["RANLUX24", "RANLUX48", "RANLUX97", "RANLUX389"]);
    }

    #[test]
    fn fast_equals_plain() {
        for p in [24, 48, 97, 389] {
            check_plain(&format!("RANLUX{p}"), |seed| Ranlux::new(seed, p));
        }
    }
}
