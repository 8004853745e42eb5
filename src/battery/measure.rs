//! What tests measure.

/// What a statistic is of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Collisions,
    RepeatedSpacings,
    Correlation,
    /// The correlation as TestU01 scales it. It is given for comparison, and decides nothing.
    Uncorrected,
    ClosestPair,
    /// Anderson and Darling's statistic of the m closest pairs.
    ClosestPairs,
    ChiSquare,
    AndersonDarling,
    /// The gap under way when the gap test gave up waiting.
    Stuck,
    /// The number of jumps of the linear complexity, standardised.
    Jumps,
    JumpSizes,
    Entropy,
    /// The number of phrases of Lempel and Ziv.
    Phrases,
    /// Of a random walk: its steps up.
    WalkH,
    /// Its maximum.
    WalkM,
    /// Its time above zero.
    WalkJ,
    /// Its returns to 0.
    WalkR,
    /// Its changes of sign.
    WalkC,
}

/// A figure that a test meets on its way, and does not judge.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Detail {
    /// Between the closest pair.
    Distance,
    /// The mean of uⱼ uⱼ₊ₖ − 1/4.
    Rho,
    /// In bits.
    Entropy,
    /// That of boxes filled evenly.
    MostEntropy,
    /// Of the linear complexity.
    Jumps,
    ExpectedJumps,
    /// The linear complexity of the whole sequence.
    Complexity,
}
