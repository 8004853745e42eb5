//! The points themselves, for generators small enough to list them.

use crate::math::f2::Bits;
use serde::{Deserialize, Serialize};

/// The most bits of state for which every point is counted.
pub const COUNTED_BITS: usize = 16;

/// Column j of a matrix of at most 64 rows. The first row gives the highest bit.
fn column(rows: &[Bits], j: usize) -> u64 {
    rows.iter().fold(0, |column, row| column << 1 | u64::from(row.get(j)))
}

/// The sum of each subset of the vectors.
fn sums(vectors: &[u64]) -> Vec<u64> {
    let mut sums = vec![0];
    for vector in vectors {
        for i in 0..sums.len() {
            sums.push(sums[i] ^ vector);
        }
    }
    sums
}

/// Independent vectors with the same span as these.
fn independent(vectors: impl Iterator<Item = u64>) -> Vec<u64> {
    let mut basis = Vec::new();
    for vector in vectors {
        let rest = basis.iter().fold(vector, |rest: u64, other| rest.min(rest ^ other));
        basis.extend((rest != 0).then_some(rest));
    }
    basis
}

/// M x for each of the 2^k states x.
pub fn images(rows: &[Bits], k: usize) -> Vec<u64> {
    sums(&(0..k).map(|j| column(rows, j)).collect::<Vec<_>>())
}

/// A basis of those images, for a matrix of at most 32 rows.
pub fn basis(rows: &[Bits], k: usize) -> Vec<u32> {
    independent((0..k).map(|j| column(rows, j))).into_iter().map(|vector| vector as u32).collect()
}

/// Every sum of these vectors, once.
pub fn span(vectors: &[u64]) -> Vec<u64> {
    sums(&independent(vectors.iter().copied()))
}

/// How points are shared among the boxes that hold any.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Census {
    pub points: usize,
    pub occupied: usize,
    pub least: usize,
    pub most: usize,
}

impl Census {
    /// From the box of each point.
    pub fn of(mut boxes: Vec<u64>) -> Census {
        boxes.sort_unstable();
        let mut census = Census { points: boxes.len(), least: boxes.len(), ..Census::default() };
        for count in boxes.chunk_by(|a, b| a == b).map(<[u64]>::len) {
            census.occupied += 1;
            (census.least, census.most) = (census.least.min(count), census.most.max(count));
        }
        census
    }
}
