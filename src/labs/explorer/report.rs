//! The explorer's report.

use super::params::Set;
use crate::generators::{Period, Source, Structure};
use crate::json::Digits;
use crate::labs::lattice::overview::Overview;
use crate::lattice::multipliers::Rated;
use num_bigint::{BigInt, BigUint};
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// Null where number theory does not give it.
    #[serde_as(as = "Option<Digits>")]
    pub period: Option<BigUint>,
    pub tail: Option<u32>,
    pub set: Set,
    /// How many points that set has; for a cycle, at most n.
    #[serde_as(as = "Digits")]
    pub points: u128,
    /// Whether those are all the pairs that the sequence ever gives.
    pub whole: bool,
    pub lines: Option<Lines>,
    pub boxes: Option<Boxes>,
    pub collisions: Option<Collisions>,
    pub sequence: Vec<Term>,
    /// Null until it is known, as are the next two.
    pub dimensions: Option<Overview>,
    /// For a small generator that is linear modulo 2.
    pub bits: Option<Resolution>,
    /// For an LCG.
    pub multipliers: Option<Multipliers>,
}

impl Report {
    /// How many numbers come before the sequence repeats: exactly, or at most.
    pub fn supply(&self, source: &Source) -> f64 {
        match (&self.period, &source.structure, &source.period) {
            (Some(period), ..) => {
                u128::try_from(period).map_or(f64::INFINITY, |period| period as f64)
                    + f64::from(self.tail.unwrap_or(0).saturating_sub(1))
            }
            (_, _, Period::Published(log2)) => libm::exp2(*log2),
            (_, Structure::F2(linear), _) => libm::exp2(linear.state_bits() as f64) - 1.0,
            _ => f64::INFINITY,
        }
    }
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Boxes {
    pub q1: u32,
    pub q2: u32,
    /// Row by row, from the bottom left.
    #[serde_as(as = "Vec<Digits>")]
    pub counts: Vec<u128>,
    #[serde_as(as = "Digits")]
    pub least: u128,
    #[serde_as(as = "Digits")]
    pub most: u128,
    pub empty: usize,
    /// Good's serial test, for a part of a sequence with enough points to a box.
    pub p_left: Option<f64>,
    pub p_right: Option<f64>,
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Lines {
    #[serde_as(as = "Digits")]
    pub nu_squared: BigInt,
    #[serde_as(as = "Vec<Digits>")]
    pub dual_vector: Vec<BigInt>,
    /// The lines that hold a point of Ψ₂.
    #[serde_as(as = "Digits")]
    pub count: BigInt,
    pub distance: f64,
    /// ν over its bound, (4/3)^(1/4) √m.
    pub merit: Option<f64>,
    /// The lines are h·(u, v) ∈ shift/m + ℤ.
    #[serde_as(as = "Digits")]
    pub shift: u64,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Collisions {
    pub n: usize,
    pub d: usize,
    /// How many points can be made before a number is used again, if that is within the chart.
    pub fresh: Option<usize>,
    /// Whether n is past that.
    pub outran_period: bool,
    pub mean: f64,
    pub law: CountLaw,
    pub statistic: Option<usize>,
    pub p_left: Option<f64>,
    pub p_right: Option<f64>,
    pub chart: Vec<Sample>,
    pub verdict: Option<Outcome>,
    /// The first points that fell in a box already taken: which they were, from 0, and where.
    pub hits: Vec<Hit>,
    /// The same for random points on the same grid, and how many of those collided.
    pub random_hits: Vec<Hit>,
    pub random_statistic: Option<usize>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Sample {
    pub n: usize,
    pub collisions: usize,
    /// Each tail outside these has a probability below `Verdict::SUSPECT`.
    pub low: usize,
    pub high: usize,
}

choices! {
    /// The law against which a count of collisions is judged.
    pub enum CountLaw { Exact = "exact", Poisson = "poisson" }
}

pub type Hit = (usize, (f64, f64));

choices! {
    pub enum Outcome {
        Pass = "pass",
        Suspect = "suspect",
        Fail = "fail",
        /// The count is usual, but there were too few different points for that to mean anything.
        Inconclusive = "inconclusive",
    }
}

/// A row of the sequence.
#[serde_as]
#[derive(Clone, Serialize, Deserialize)]
pub struct Term {
    pub n: usize,
    /// Where the state has one number a step: an LCG or an MRG.
    #[serde_as(as = "Option<Digits>")]
    pub x: Option<u64>,
    /// Null for a seed that is not such a number.
    pub u: Option<f64>,
}

/// The set of outputs whose leading bits are furthest from being evenly spread.
#[derive(Clone, Serialize, Deserialize)]
pub struct Resolution {
    pub indices: Vec<u64>,
    /// To how many bits each they are equidistributed, and to how many the state would allow.
    pub reached: usize,
    pub possible: usize,
}

/// The multipliers of full period for this modulus, by their least merit.
#[serde_as]
#[derive(Clone, Serialize, Deserialize)]
pub struct Multipliers {
    /// All that the search depends on.
    pub name: String,
    /// How many were rated, and whether those are all.
    pub count: usize,
    pub exhaustive: bool,
    pub best: Option<Rated>,
    pub worst: Option<Rated>,
    /// Where all were rated: the good ones, in order.
    #[serde_as(as = "Vec<Digits>")]
    pub good: Vec<u64>,
}
