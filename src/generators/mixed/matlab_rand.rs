//! `rand` of MATLAB 5: Marsaglia and Zaman's subtract-with-borrow on 53 bits, whose mantissa is masked by an xorshift.
//!
//! Weakness: the mask leaves the exponent as it was, so the sizes of the outputs keep the lags 12 and 27. It fails
//! several tests of Crush.

use crate::generators::error::SeedError;
use crate::generators::f2::xorshift::xorshift32;
use crate::generators::seed::Seed;
use crate::generators::step::Step;

const ULP: f64 = 1.0 / (1u64 << 53) as f64;

#[derive(Clone)]
pub struct MatlabRand {
    /// The last 32 values, as multiples of 2^−53, in a ring.
    z: [u64; 32],
    /// Where the oldest is.
    i: usize,
    borrow: u64,
    /// The xorshift's word.
    j: u32,
}

impl MatlabRand {
    /// Each bit of the ring is bit 19 of one more value of the xorshift.
    pub fn new(seed: &Seed) -> Result<MatlabRand, SeedError> {
        let j = seed.one(1, u32::MAX.into())? as u32;
        let (mut z, mut bits) = ([0; 32], j);
        for x in &mut z {
            for _ in 0..53 {
                bits = xorshift32(bits);
                *x = 2 * *x + u64::from((bits >> 19) & 1);
            }
        }
        Ok(MatlabRand { z, i: 0, borrow: 0, j })
    }
}

impl Step for MatlabRand {
    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        let i = self.i % 32;
        let difference = self.z[(i + 20) % 32].wrapping_sub(self.z[(i + 5) % 32] + self.borrow);
        let x = difference % (1 << 53);
        self.borrow = difference >> 63;
        self.z[i] = x;
        self.i = i + 1;

        // A mask of 52 bits, from two successive words.
        let low = u64::from(self.j);
        self.j = xorshift32(self.j);
        let high = u64::from(self.j) % (1 << 20);
        let mask = (high << 32) | low;

        if x == 0 {
            return mask as i64 as f64 * ULP;
        }
        let u = x as i64 as f64 * ULP;
        f64::from_bits(u.to_bits() ^ mask)
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["MatlabRand"]);
    }
}
