//! The mathematics that the labs read off a generator.

use super::linear::Linear;
use num_bigint::BigUint;
use std::rc::Rc;

/// xₙ = (a xₙ₋₁ + c) mod m and uₙ = xₙ/m, with 2 ≤ m ≤ 2^64 and the rest reduced modulo m.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lcg {
    pub m: u128,
    pub a: u64,
    pub c: u64,
    /// x₀, the state before the first output.
    pub seed: u64,
}

/// xₙ = (a₁ xₙ₋₁ + … + aₖ xₙ₋ₖ) mod m, with everything reduced modulo m.
#[derive(Clone, Debug, PartialEq)]
pub struct Recurrence {
    pub m: BigUint,
    /// a₁ to aₖ.
    pub a: Vec<BigUint>,
    /// The k values before the first output, oldest first.
    pub state: Vec<BigUint>,
    /// The MRGs that were combined into this one, if it is a combination.
    pub components: Vec<Recurrence>,
    /// Whether the outputs are xₙ/m itself, rather than close to it.
    pub exact: bool,
}

/// The mathematics that can be read off a generator without running it. States are those after `skip`.
#[derive(Clone)]
pub enum Structure {
    Lcg(Lcg),
    Mrg(Rc<Recurrence>),
    F2(Rc<dyn Linear>),
    Other,
}
