//! `ran2` of Numerical Recipes (1992): L'Ecuyer's two LCGs of 1988, the first through a shuffle table.
//!
//! Weakness: the shuffle hides the lattice from the tests, but also from theory, and it rules out jumps.

use super::comb_lec88::{A1, A2, M1, M2};
use crate::generators::error::SeedError;
use crate::generators::seed::Seed;
use crate::generators::step::Step;

const TABLE: usize = 32;
/// So many values of z pick each place in the table.
const SHARE: u32 = 1 + (M1 as u32 - 1) / TABLE as u32;

#[derive(Clone)]
pub struct Ran2 {
    x: u64,
    y: u64,
    /// The last output, before it was scaled.
    z: u64,
    table: [u64; TABLE],
}

impl Ran2 {
    pub fn new(seed: &Seed) -> Result<Ran2, SeedError> {
        let y = seed.one(1, M2 - 1)?;
        let (mut x, mut table) = (y, [0; TABLE]);
        for _ in 0..8 {
            x = times(A1, x, M1);
        }
        for place in table.iter_mut().rev() {
            x = times(A1, x, M1);
            *place = x;
        }
        Ok(Ran2 { x, y, z: table[0], table })
    }
}

impl Step for Ran2 {
    const SKIP_LIMIT: u32 = 23;

    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        self.x = times(A1, self.x, M1);
        self.y = times(A2, self.y, M2);
        let j = (self.z as u32 / SHARE) as usize;
        let shuffled = self.table[j];
        self.table[j] = self.x;
        let wrap = if shuffled <= self.y { M1 - 1 } else { 0 };
        self.z = shuffled + wrap - self.y;
        self.z as i64 as f64 * (1.0 / M1 as f64)
    }
}

/// a x mod m, for a < 2^16 and m = 2^31 − h. As 2^31 is h modulo m, one fold leaves less than 2m.
#[inline(always)]
fn times(a: u64, x: u64, m: u64) -> u64 {
    let h = (1 << 31) - m;
    let product = a * x;
    let folded = (product >> 31) * h + product % (1 << 31);
    folded.min(folded.wrapping_sub(m))
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["ran2"]);
    }
}
