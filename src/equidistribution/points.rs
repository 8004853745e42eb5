//! The points themselves, for generators small enough to list them.

use crate::math::f2::Bits;
use crate::math::sort::sort_u64;

/// The most bits of state for which every point is counted.
pub const COUNTED_BITS: usize = 16;

/// M x for the 2^k states x, where M has at most 64 rows. The first row gives the highest bit.
pub fn images(rows: &[Bits], k: usize) -> Vec<u64> {
    let mut images = vec![0];
    for j in 0..k {
        let column = rows.iter().fold(0, |column, row| column << 1 | u64::from(row.get(j)));
        (0..images.len()).for_each(|i| images.push(images[i] ^ column));
    }
    images
}

record! {
    /// How points are shared among the boxes that hold any.
    #[derive(Clone, Debug, PartialEq)]
    pub struct Census {
        pub points: usize,
        pub occupied: usize,
        pub least: usize,
        pub most: usize,
    }
}

impl Census {
    /// From the box of each point.
    pub fn of(mut boxes: Vec<u64>) -> Census {
        sort_u64(&mut boxes);
        let mut census = Census { points: boxes.len(), least: boxes.len(), ..Census::default() };
        for count in boxes.chunk_by(|a, b| a == b).map(<[u64]>::len) {
            census.occupied += 1;
            (census.least, census.most) = (census.least.min(count), census.most.max(count));
        }
        census
    }
}
