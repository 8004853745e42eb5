//! Pearson's chi-square test.

use super::Fit;
use crate::math::special::chi_square_tails;

/// The expected count at which a class stands alone, as in TestU01.
const ENOUGH: f64 = 10.0;

/// The neighbouring cells `first..=last`, counted together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Class {
    pub first: usize,
    pub last: usize,
    pub expected: f64,
    pub observed: f64,
}

/// Pools cells, given as (expected, observed), as TestU01 does: going upward until 10 are expected, a short last
/// group joining the one before.
pub fn pool(cells: impl Iterator<Item = (f64, f64)>) -> Vec<Class> {
    let mut classes: Vec<Class> = Vec::new();
    for (i, (expected, observed)) in cells.enumerate() {
        let cell = Class { first: i, last: i, expected, observed };
        match classes.last_mut() {
            Some(open) if open.expected < ENOUGH => open.absorb(&cell),
            _ => classes.push(cell),
        }
    }
    if let [.., before, short] = &mut classes[..]
        && short.expected < ENOUGH
    {
        before.absorb(short);
        classes.pop();
    }
    classes
}

impl Class {
    fn absorb(&mut self, next: &Class) {
        self.last = next.last;
        self.expected += next.expected;
        self.observed += next.observed;
    }
}

/// The test on pooled classes, with one degree of freedom fewer than there are classes. A single class tests
/// nothing: both tails are then 1.
pub fn chi_square(classes: &[Class]) -> Fit {
    let term = |class: &Class| (class.observed - class.expected) * (class.observed - class.expected) / class.expected;
    let statistic = classes.iter().filter(|class| class.expected > 0.0).map(term).sum();
    Fit::new(statistic, chi_square_tails(classes.len() as f64 - 1.0, statistic))
}
