//! Why numbers make no law, or a method no values. Each `index` counts from 1.

/// A list of numbers that describes a law.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum List {
    Weights,
    Values,
    Means,
    Sigmas,
}

/// Why lists make no table and no mixture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ListError {
    /// There are `count` weights, and not as many items.
    Count {
        list: List,
        count: usize,
        given: usize,
    },
    OutOfRange {
        list: List,
        index: usize,
        least: f64,
        most: f64,
    },
    /// This value is not above the one before.
    Unsorted {
        index: usize,
    },
    NegativeWeight {
        index: usize,
    },
    /// Every weight is 0.
    NoWeight,
}

/// Why knots make no density.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum KnotError {
    /// There are fewer than two.
    TooFew,
    NegativeHeight {
        index: usize,
    },
    /// This knot lies to the left of the one before.
    Unsorted {
        index: usize,
    },
    /// A coordinate is so large, or so near 0, that a sum of squares could not hold it.
    Extreme {
        index: usize,
    },
    /// The `count` knots enclose no area.
    NoArea {
        count: usize,
    },
}

/// Why a sampler stopped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DrawError {
    /// The supply of uniforms has run out.
    Exhausted,
    /// Far too many trials are rejected: one value should take `cost` of them.
    Stuck { made: u64, trials: u64, cost: f64 },
}
