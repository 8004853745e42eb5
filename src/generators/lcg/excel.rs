//! `RAND` of Microsoft Excel before 2003, as TestU01 approximates it: in doubles. Excel's own arithmetic is
//! undocumented.
//!
//! Weakness: in exact arithmetic it would be an LCG modulo 10^6. Only rounding errors take it off that lattice.

use crate::generators::error::SeedError;
use crate::generators::scale::fraction;
use crate::generators::seed::Seed;
use crate::generators::step::Step;

#[derive(Clone)]
pub struct Excel {
    u: f64,
}

impl Excel {
    pub fn new(seed: &Seed) -> Result<Excel, SeedError> {
        Ok(Excel { u: seed.fraction()? })
    }
}

impl Step for Excel {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        self.u = fraction(9821.0 * self.u + 0.211327);
        self.u
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["Excel97"]);
    }
}
