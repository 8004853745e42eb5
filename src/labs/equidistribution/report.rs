//! The report, which all the views share.

use crate::equidistribution::points::Census;
use crate::json::Digits;
use crate::labs::task::Task;
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// There are 2^k points.
    pub k: usize,
    pub w: usize,
    /// Whether they are those of the seed's cycle alone, as for a GFSR.
    pub cycle_only: bool,
    /// P(z) in hexadecimal: bit i is the coefficient of zⁱ.
    pub polynomial: String,
    pub n1: usize,
    pub dimension_by_resolution: Vec<usize>,
    pub delta1: Option<usize>,
    /// Null while it is undecided.
    pub primitive: Option<bool>,
    pub proof: Option<Proof>,
    /// Whether the points are equidistributed in the boxes of `cut`.
    pub equidistributed: Option<bool>,
    pub cut: Option<Cut>,
    pub gaps: Vec<Family>,
    pub gap_sum: Option<usize>,
    pub escape: Vec<Curve>,
    pub mixture: Option<Mixture>,
}

impl Report {
    /// The most bits to which t outputs can be equidistributed.
    pub fn best_resolution(&self, t: usize) -> usize {
        (self.k / t).min(self.w)
    }

    /// The bits to which t successive outputs are.
    pub fn resolution(&self, t: usize) -> usize {
        self.dimension_by_resolution.partition_point(|&dimension| dimension >= t)
    }

    /// Shows what is known so far, unless the rest is too quick for that to be worth it.
    pub fn offer(&self, task: &Task<Report>) {
        if self.k > 64 || task.wants_partial() {
            task.show(self);
        }
    }
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Cut {
    pub t: usize,
    /// The first 64 indices and their qⱼ, and the second even if t = 1. Later ones follow on, with the last qⱼ.
    #[serde_as(as = "Vec<Digits>")]
    pub indices: Vec<u64>,
    pub q: Vec<usize>,
    /// Σ qⱼ: M has that many rows, and there are 2^rows boxes.
    pub rows: usize,
    pub rank: Option<usize>,
    /// The top left corner of M, and which of those rows are sums of earlier ones.
    pub matrix: Vec<String>,
    pub dependent: Vec<usize>,
    /// The result of counting every point, for at most 16 bits of state and 64 rows.
    pub census: Option<Census>,
    /// The largest ℓ for which these outputs are (ℓ, …, ℓ)-equidistributed, and δ_I.
    pub resolution: Option<usize>,
    pub gap: Option<usize>,
    /// The rank for each (q₁, q₂), on the first two axes.
    pub ranks: Vec<Vec<usize>>,
    /// The points of the first two axes are the sums of these, which hold 16 bits of each coordinate.
    pub plane: Vec<u32>,
}

/// The successive sets of 1 to `span` indices; or else the other sets of `size` indices, from 0 and below `span`.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Family {
    pub size: Option<usize>,
    pub span: usize,
    pub sets: usize,
    /// Σ δ_I.
    pub sum: usize,
    /// The first set with the largest gap: that gap, its number of indices and, unless successive, the indices.
    pub worst_gap: usize,
    pub worst_t: usize,
    pub worst_indices: Vec<usize>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Curve {
    pub name: String,
    /// How many states were averaged, and how many there are.
    pub starts: usize,
    pub states: usize,
    /// (n, the mean of the `window` outputs up to the n-th, or of all of them while they are fewer).
    pub means: Vec<(usize, f64)>,
    /// The first of those n at which it has reached 0.49.
    pub escaped: Option<usize>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Mixture {
    /// The period of the nonlinear generator: the first prime from the `p` asked for.
    pub p: usize,
    /// The pairs of all the states of the combination, counted in the boxes.
    pub census: Option<Census>,
    /// (n, the linear complexity of the highest bit of the first n outputs), without and with the XOR.
    pub linear: Vec<(usize, usize)>,
    pub combined: Vec<(usize, usize)>,
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Proof {
    pub irreducible: bool,
    /// The degrees of the irreducible factors; empty if they were not sought.
    pub factors: Vec<usize>,
    /// Whether the order of z modulo P is known, and if so whether it is 2^k − 1.
    pub decided: bool,
    pub maximal: bool,
    /// The order, when P is irreducible but not primitive, and it is known.
    #[serde_as(as = "Option<Digits>")]
    pub period: Option<BigUint>,
    pub assumes: Assumption,
}

choices! {
    /// What a proof of primitivity takes on trust.
    pub enum Assumption {
        Nothing = "",
        /// That 2^k − 1 is prime, as published.
        Mersenne = "mersenne",
        /// That its factors, which pass a test of primality, are prime.
        Probable = "probable",
    }
}
