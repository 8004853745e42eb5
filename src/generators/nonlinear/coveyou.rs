//! Coveyou's quadratic generator: xₙ = xₙ₋₁ (xₙ₋₁ + 1) mod 2^e, with the period 2^(e − 2).
//!
//! Weakness: as with an LCG modulo a power of two, the low bits have short periods. For e = 32 they are in the
//! output, and it fails SmallCrush.

use crate::generators::error::SeedError;
use crate::generators::scale::word;
use crate::generators::seed::Seed;
use crate::generators::step::Step;

/// For e from 32 to 64.
#[derive(Clone)]
pub struct Coveyou<const E: u32> {
    /// Only its low e bits count.
    x: u64,
}

impl<const E: u32> Coveyou<E> {
    pub fn new(seed: &Seed) -> Result<Self, SeedError> {
        let x = seed.one(2, u64::MAX >> (64 - E))?;
        if x % 4 != 2 {
            return Err(SeedError::NotTwoModuloFour);
        }
        Ok(Coveyou { x })
    }
}

impl<const E: u32> Step for Coveyou<E> {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        self.x = self.x.wrapping_mul(self.x + 1);
        word((self.x >> (E - 32)) as u32)
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["Coveyou32", "Coveyou64"]);
    }
}
