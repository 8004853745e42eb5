//! Rank, by Gaussian elimination.

use super::Bits;

/// The span of the rows given so far.
#[derive(Clone, Default)]
pub struct Echelon {
    /// Each row with the place of its highest 1, where every later row has a 0.
    rows: Vec<(usize, Bits)>,
}

impl Echelon {
    /// What is left of a row once the span has cleared its pivots: zero if it lies in the span.
    pub fn reduce(&self, mut row: Bits) -> Bits {
        for (pivot, other) in &self.rows {
            if row.get(*pivot) {
                row.add(other);
            }
        }
        row
    }

    /// Adds a row. False if it is a sum of earlier ones.
    pub fn insert(&mut self, row: Bits) -> bool {
        let row = self.reduce(row);
        let Some(pivot) = row.degree() else { return false };
        self.rows.push((pivot, row));
        true
    }

    pub fn rank(&self) -> usize {
        self.rows.len()
    }
}

/// The rank of a matrix of at most 64 columns, one word a row. The rows are overwritten.
pub fn rank_of_words(rows: &mut [u64]) -> usize {
    let mut rank = 0;
    let mut rest = rows;
    while let [row, below @ ..] = rest {
        let (row, pivot) = (*row, *row & row.wrapping_neg());
        rank += usize::from(row != 0);
        below.iter_mut().for_each(|other| *other ^= if *other & pivot != 0 { row } else { 0 });
        rest = below;
    }
    rank
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranks_of_all_small_matrices_follow_the_known_counts() {
        let mut counts = [0; 4];
        for code in 0..512u64 {
            let mut rows = [code & 7, code >> 3 & 7, code >> 6];
            let mut wide = Echelon::default();
            for row in rows {
                wide.insert(Bits::from_fn(300, |i| i % 100 == 0 && row >> (i / 100) & 1 == 1));
            }
            assert_eq!(wide.rank(), rank_of_words(&mut rows));
            counts[wide.rank()] += 1;
        }
        assert_eq!(counts, [1, 49, 294, 168]);
    }
}
