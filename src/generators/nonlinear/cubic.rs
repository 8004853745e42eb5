//! A cubic congruential generator, with the numbers of an example of TestU01: xₙ = (a xₙ₋₁³ + 1) mod m.
//!
//! Weakness: its modulus has 18 bits, so it repeats within 262133 steps. It is a component for a combination.

use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use crate::generators::step::Step;

const M: u64 = 262_133;
const A: u64 = 168_686;

#[derive(Clone)]
pub struct Cubic {
    x: u64,
}

impl Cubic {
    pub fn new(seed: &Seed) -> Result<Cubic, SeedError> {
        Ok(Cubic { x: seed.one(0, M - 1)? })
    }
}

impl Step for Cubic {
    const SKIP_LIMIT: u32 = 22;

    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        let ax = A * self.x % M;
        let square = self.x * self.x;
        self.x = (ax * square + 1) % M;
        self.x as i64 as f64 * (1.0 / M as f64)
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["Cubic"]);
    }
}
