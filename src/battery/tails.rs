//! Where an observed value falls on its law, and what to conclude.

use serde::{Deserialize, Serialize};

/// What a p-value says of a generator, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Pass,
    Suspect,
    Fail,
}

impl Verdict {
    /// A tail below this is suspect. Both thresholds are those of L'Ecuyer and Simard's tables.
    pub const SUSPECT: f64 = 1e-3;
    /// A tail below this is a failure.
    pub const FAIL: f64 = 1e-10;
}

/// P[X ≤ x] and P[X ≥ x]. Each is computed on its own, so that either keeps its digits when tiny.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tails {
    pub left: f64,
    pub right: f64,
}

impl From<(f64, f64)> for Tails {
    fn from((left, right): (f64, f64)) -> Self {
        Tails { left, right }
    }
}

impl Tails {
    /// The smaller tail.
    pub fn least(self) -> f64 {
        self.left.min(self.right)
    }

    pub fn verdict(self) -> Verdict {
        match self.least() {
            ..Verdict::FAIL => Verdict::Fail,
            ..Verdict::SUSPECT => Verdict::Suspect,
            _ => Verdict::Pass,
        }
    }

    /// Whether the value is on the high side of its law: too many rather than too few, if it does not pass.
    pub fn too_many(self) -> bool {
        self.right < self.left
    }

    /// Both tails as the one number that TestU01 prints: near 0 for too many, near 1 for too few.
    pub fn p(self) -> f64 {
        if self.too_many() { self.right } else { (1.0 - self.left).max(0.5) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn either_tail_decides() {
        let judge = |left, right| (Tails { left, right }.verdict(), Tails { left, right }.too_many());
        assert_eq!(judge(0.6, 0.5), (Verdict::Pass, true));
        assert_eq!(judge(9e-4, 1.0), (Verdict::Suspect, false));
        assert_eq!(judge(1.0, 9e-11), (Verdict::Fail, true));
        assert_eq!(judge(0.0, 1.0), (Verdict::Fail, false));
    }
}
