//! The matrix M that gives chosen bits of chosen outputs from the initial state, and its ranks.

use super::Space;
use crate::math::f2::{Bits, Echelon, Modulus};

/// Up to this size, the columns of M are the bits of the state, so that it can be shown. Past it they are the
/// space's own basis, in which a row is simply a stretch of the output.
pub const SHOWN_BITS: usize = 128;

/// Gives the rows of M, one output at a time.
pub struct Rows<'a> {
    space: &'a Space,
    /// The basis, moved on by `index` steps.
    chains: Vec<(Bits, usize)>,
    index: u64,
}

impl<'a> Rows<'a> {
    pub fn new(space: &'a Space) -> Self {
        let plain = space.k <= SHOWN_BITS && space.k == space.linear.state_bits();
        let chains = if plain { (0..space.k).map(|j| (Bits::unit(j), 1)).collect() } else { space.chains.clone() };
        Rows { space, chains, index: 0 }
    }

    /// The rows for the `bits` high bits of output `index`, the first being 0. Indices must not decrease.
    pub fn at(&mut self, index: u64, bits: u32) -> Vec<Bits> {
        let (linear, gap) = (&self.space.linear, index - self.index);
        self.index = index;
        let far = (gap > 4 * self.space.k as u64).then(|| Modulus::new(&self.space.polynomial).power_of_z(&gap.into()));
        let (mut rows, mut column) = (vec![Bits::default(); bits as usize], 0);
        for (state, length) in &mut self.chains {
            match &far {
                Some(jump) => *state = linear.apply(jump, state),
                None => linear.run(state, &mut vec![0; gap as usize]),
            }
            for (row, stretch) in rows.iter_mut().zip(linear.columns(state, *length, bits)) {
                row.add_shifted(&stretch, column);
            }
            column += *length;
        }
        rows
    }
}

/// The rank for each (q₁, q₂), from all the rows of two outputs.
pub fn rank_table(first: &[Bits], second: &[Bits]) -> Vec<Vec<usize>> {
    let (mut span, mut table) = (Echelon::default(), Vec::new());
    for q1 in 0..=first.len() {
        let (mut both, mut ranks) = (span.clone(), vec![span.rank()]);
        for row in second {
            both.insert(row.clone());
            ranks.push(both.rank());
        }
        table.push(ranks);
        span.insert(first.get(q1).cloned().unwrap_or_default());
    }
    table
}

/// The largest ℓ for which these outputs are (ℓ, …, ℓ)-equidistributed, up to the rows that each has.
pub fn resolution(outputs: &[&[Bits]]) -> usize {
    let mut span = Echelon::default();
    let independent =
        |level: &usize| outputs.iter().all(|rows| rows.get(*level).is_some_and(|row| span.insert(row.clone())));
    (0..64).take_while(independent).count()
}

/// The sets {0, i₂, …, iₜ} with 0 < i₂ < … < iₜ < `span`, but for {0, 1, …, t − 1}, in lexicographic order.
pub fn scattered_sets(t: usize, span: usize) -> Vec<Vec<usize>> {
    let mut set: Vec<usize> = (0..t).collect();
    let mut sets = Vec::new();
    while let Some(j) = (1..t).rfind(|&j| set[j] + t - j < span) {
        let next = set[j] + 1;
        set[j..].iter_mut().zip(next..).for_each(|(index, value)| *index = value);
        sets.push(set.clone());
    }
    sets
}
