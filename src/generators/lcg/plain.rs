//! The linear congruential generator of Lehmer (1951), for any modulus up to 2^64: xₙ = (a xₙ₋₁ + c) mod m.
//!
//! RANDU, the minimal standard, `drand48` and Visual Basic's `Rnd` are this step with the numbers of their rows in
//! the catalogue.
//!
//! Weakness: in every dimension its points form a lattice, so they lie on few parallel planes: 15 for RANDU's
//! triples. When m is a power of two, the j lowest bits also repeat within 2^j steps.

use crate::generators::error::SeedError;
use crate::generators::scale::Scale;
use crate::generators::seed::Seed;
use crate::generators::step::Step;
use crate::generators::structure::Lcg;
use num_bigint::BigUint;

impl Lcg {
    /// A published LCG. With c = 0 it refuses the seed 0, which it would never leave.
    pub fn seeded(seed: &Seed, m: u64, a: u64, c: u64) -> Result<Lcg, SeedError> {
        let least = if c == 0 { 1 } else { 0 };
        Ok(Lcg { m: m.into(), a: a % m, c, seed: seed.one(least, m - 1)? })
    }

    /// The state after `x`.
    pub fn next(&self, x: u64) -> u64 {
        let (a, x, c) = (u128::from(self.a), u128::from(x), u128::from(self.c));
        ((a * x + c) % self.m) as u64
    }

    /// The state `steps` after `x`.
    pub fn advance(&self, x: u64, steps: u128) -> u64 {
        self.power(&steps.into()).next(x)
    }

    /// The LCG that takes `steps` of these steps at once, by repeated squaring.
    pub fn power(&self, steps: &BigUint) -> Lcg {
        let mut power = Lcg { a: 1, c: 0, ..*self };
        for bit in (0..steps.bits()).rev() {
            power = power.then(&power);
            if steps.bit(bit) {
                power = power.then(self);
            }
        }
        power
    }

    /// This step and then the other: a′ (a x + c) + c′ = (a′ a) x + (a′ c + c′).
    #[inline(never)]
    pub(super) fn then(&self, other: &Lcg) -> Lcg {
        let a = Lcg { c: 0, ..*other }.next(self.a);
        let c = other.next(self.c);
        Lcg { a, c, ..*self }
    }
}

impl Step for Lcg {
    fn next_uniform(&mut self) -> f64 {
        self.seed = self.next(self.seed);
        Scale::of(self.m).uniform(self.seed)
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["RANDU", "LCG16807", "VisualBasic", "LCG69069", "drand48", "drand48_top32", "Maple"]);
        check("TestU01", &["LCG2e59", "LCG2e63", "LCG2e61m1"]);
    }
}
