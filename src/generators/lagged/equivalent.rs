//! The LCG to which a generator with a carry is equivalent. It gives the lattice, and the jumps.
//!
//! Read the state as an integer X in base m, with its newest digit highest. The values to come are then the digits of
//! an m-adic number −Y/M, where M = m^k ± m^r ± 1. So a step divides Y by m modulo M, and leaves Y/M within 1/m of
//! the output.

use super::plain::{Lagged, Operation};
use crate::generators::structure::Recurrence;
use crate::job::Job;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

/// The largest state, in bits, for which it is worked out.
const MAX_BITS: u64 = 16_384;

/// Yₙ = multiplier × Yₙ₋₁ mod M.
pub struct Equivalent {
    modulus: BigInt,
    /// 1/m modulo M.
    multiplier: BigInt,
    y: BigInt,
}

/// The size of M, if there is one to work out.
pub fn bits(lagged: &Lagged) -> Option<u64> {
    let bits = lagged.state.len() as u64 * u64::from(lagged.m.max.ilog2() + 1);
    (lagged.operation != Operation::Multiply && bits <= MAX_BITS).then_some(bits)
}

/// What the digits X add to Y; the carry adds the rest. For X = m^k the same sum gives M ± 1.
fn weigh(lagged: &Lagged, x: &BigInt) -> BigInt {
    let (i, j) = lagged.lags;
    let newest = x / BigInt::from(lagged.m.get()).pow(i.abs_diff(j) as u32);
    if lagged.operation == Operation::AddWithCarry { x + newest } else { x - newest }
}

impl Equivalent {
    pub fn of(lagged: &Lagged) -> Option<Equivalent> {
        bits(lagged)?;
        // The signs of the 1 in M, and of the carry in Y.
        let (unit, carry_sign): (i32, i32) = match lagged.operation {
            Operation::AddWithCarry => (-1, 1),
            _ if lagged.lags.0 > lagged.lags.1 => (-1, -1),
            _ => (1, 1),
        };
        let base = BigInt::from(lagged.m.get());
        let modulus: BigInt = weigh(lagged, &base.pow(lagged.state.len() as u32)) + unit;
        if modulus.bits() <= 1 {
            return None;
        }
        let x = lagged.state.iter().rev().fold(BigInt::ZERO, |x, &digit| x * &base + digit);
        let y = weigh(lagged, &x) + carry_sign * lagged.carry as i32;
        // M − unit is a multiple of m.
        let multiplier = ((BigInt::from(1) - &modulus * unit) / base).mod_floor(&modulus);
        Some(Equivalent { modulus, multiplier, y })
    }

    /// Moves on the generator that this was made of, which must be on its cycle.
    pub async fn jump(self, lagged: &mut Lagged, steps: &BigUint, job: &Job) {
        let Equivalent { modulus, multiplier, y } = self;
        let is_fixed_point = (&y % &modulus).bits() == 0;
        if steps.bits() == 0 || is_fixed_point {
            return;
        }
        let mut power = BigInt::from(1);
        for bit in (0..steps.bits()).rev() {
            power = &power * &power % &modulus;
            if steps.bit(bit) {
                power = power * &multiplier % &modulus;
            }
            job.tick(1.0 - bit as f64 / steps.bits() as f64).await;
        }
        let y = y * power % &modulus;
        // The last k values are the leading digits of Y/M.
        let base = BigInt::from(lagged.m.get());
        let mut x = &y * base.pow(lagged.state.len() as u32) / modulus;
        lagged.carry = u64::from(y != weigh(lagged, &x));
        for value in &mut lagged.state {
            let (rest, digit) = x.div_rem(&base);
            *value = u64::try_from(digit).unwrap_or_default();
            x = rest;
        }
    }

    pub fn recurrence(self) -> Recurrence {
        let y = self.y.mod_floor(&self.modulus);
        let [y, a, m] = [y, self.multiplier, self.modulus].map(|n| n.into_parts().1);
        Recurrence { m, a: vec![a], state: vec![y], components: Vec::new(), exact: false }
    }
}
