//! Lagged Fibonacci generators, xₙ = xₙ₋ᵢ ∘ xₙ₋ⱼ modulo m, and the add-with-carry and subtract-with-borrow of
//! Marsaglia and Zaman (1991).
//!
//! Weakness: with the lags r < k, the triples (uₙ, uₙ₊ₖ₋ᵣ, uₙ₊ₖ) of all but the multiplicative ones lie on or near two
//! planes, however long the period.

use crate::generators::error::SeedError;
use crate::generators::modulus::Modulus;
use crate::generators::scale::Scale;
use crate::generators::seed::Seed;
use crate::generators::step::Step;
use crate::math::modular;

#[derive(Clone, Copy, PartialEq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    AddWithCarry,
    SubtractWithBorrow,
}

#[derive(Clone)]
pub struct Lagged {
    pub m: Modulus,
    /// (i, j).
    pub lags: (usize, usize),
    pub operation: Operation,
    /// As many values as the longer lag, oldest first.
    pub state: Vec<u64>,
    /// The carry or the borrow: 0 or 1.
    pub carry: u64,
    pub scale: Scale,
}

impl Lagged {
    /// From its state, with no carry.
    pub fn new(m: u128, lags: (usize, usize), operation: Operation, state: Vec<u64>) -> Lagged {
        Lagged { m: Modulus::new(m), lags, operation, state, carry: 0, scale: Scale::of(m) }
    }

    pub fn seeded(seed: &Seed, m: u128, lags: (usize, usize), operation: Operation) -> Result<Lagged, SeedError> {
        let (k, max) = (lags.0.max(lags.1), (m - 1) as u64);
        let mut state = seed.residues(k, max)?;
        if operation == Operation::Multiply && m.is_power_of_two() {
            // Even factors would pile up to 0, and words that are all 1 modulo 4 would stay so.
            state.iter_mut().for_each(|x| *x |= 1);
            if state.iter().all(|x| x % 4 == 1) {
                state[k - 1] |= 2 & max;
            }
        }
        Ok(Lagged::new(m, lags, operation, state))
    }

    /// Takes a step, and gives xₙ.
    pub fn next_value(&mut self) -> u64 {
        let (m, k) = (self.m, self.state.len());
        let left = self.state[k - self.lags.0];
        let right = self.state[k - self.lags.1];
        let x = match self.operation {
            Operation::Add => m.add(left, right),
            Operation::Subtract => m.sub(left, right),
            Operation::Multiply => modular::mul(left, right, m.get()),
            Operation::AddWithCarry => {
                let sum = u128::from(left) + u128::from(right) + u128::from(self.carry);
                self.carry = u64::from(sum >= m.get());
                (sum % m.get()) as u64
            }
            Operation::SubtractWithBorrow => {
                let difference = i128::from(left) - i128::from(right) - i128::from(self.carry);
                self.carry = u64::from(difference < 0);
                difference.rem_euclid(m.get() as i128) as u64
            }
        };
        self.state.remove(0);
        self.state.push(x);
        x
    }
}

impl Step for Lagged {
    fn next_uniform(&mut self) -> f64 {
        let x = self.next_value();
        self.scale.uniform(x)
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["LFib31_55_24_add", "LFib31_55_24_sub", "LFib48_607_273_add", "LFib64_55_24_mul"]);
        check("TestU01", &["SWB24", "SWB_22_43", "SWB_8_48", "SWB_222_237"]);
    }
}
