//! The generalised feedback shift register of Lewis and Payne (1973): xₙ = xₙ₋ᵣ ⊕ xₙ₋ⱼ on words, and Ziff's form
//! with four lags (1998).
//!
//! Weakness: the 32 columns of bits never mix, and each follows the same sparse recurrence. Any output is the xor of
//! two earlier ones, or of four for Ziff's. All fail Crush.

use super::window::{self, Design, Rounding, Rule};
use crate::generators::error::SeedError;
use crate::generators::scale::word;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

#[derive(Clone)]
pub struct Gfsr {
    /// The lags below r, least first.
    lags: &'static [usize],
    /// The last r words, oldest first.
    x: Vec<u32>,
}

impl Gfsr {
    /// As in TestU01, the first word of the seed is the newest, and Ziff's generator loses it.
    pub fn new(seed: &Seed, r: usize, lags: &'static [usize]) -> Result<Gfsr, SeedError> {
        let mut x = seed.table(r)?;
        x.rotate_left(1);
        if lags.len() > 1 {
            x[r - 1] = 0;
        }
        window::not_idle(&x, 0)?;
        Ok(Gfsr { lags, x })
    }

    pub fn fast(self) -> Source {
        let (r, rule) = (self.x.len(), Rule::Gfsr(self.lags));
        Design { r, unused: 0, rule, tempering: None, rounding: Rounding::Floor }.source(self.x)
    }
}

impl Step for Gfsr {
    fn next_uniform(&mut self) -> f64 {
        let r = self.x.len();
        let mut new = self.x[0];
        for lag in self.lags {
            new ^= self.x[r - lag];
        }
        self.x.remove(0);
        self.x.push(new);
        word(new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["GFSR250", "GFSR521", "GFSR607", "Ziff98"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("GFSR250", |seed| Gfsr::new(seed, 250, &[103]));
        check_plain("Ziff98", |seed| Gfsr::new(seed, 9689, &[471, 1586, 6988]));
    }
}
