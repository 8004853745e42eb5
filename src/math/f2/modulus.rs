//! Arithmetic modulo a polynomial over F₂, eight coefficients at a time. Held as bytes, a polynomial is shifted by
//! moving its address, so that products and remainders are nothing but long XORs.

use super::Bits;
use crate::job::Job;
use num_bigint::BigUint;

const BLOCK: usize = 64;

/// The products of a polynomial by the 256 polynomials of degree below 8.
pub struct Multiples {
    /// Blocks in each product.
    blocks: usize,
    table: Vec<[u8; BLOCK]>,
}

impl Multiples {
    pub fn new(x: &Bits) -> Multiples {
        let blocks = (x.degree().unwrap_or(0) + 8).div_ceil(8 * BLOCK);
        let mut multiples = Multiples { blocks, table: vec![[0; BLOCK]; 256 * blocks] };
        for factor in 1usize..256 {
            let (low, high) = multiples.table.split_at_mut(factor * blocks);
            let (row, top) = (&mut high[..blocks], 1 << factor.ilog2());
            if factor == top {
                row.as_flattened_mut().copy_from_slice(&bytes(&x.times(&Bits(vec![top as u64])), blocks * BLOCK));
            } else {
                row.copy_from_slice(&low[top * blocks..][..blocks]);
                add_blocks(row, &low[(factor - top) * blocks..]);
            }
        }
        multiples
    }

    fn add_to(&self, target: &mut [u8], factor: u8) {
        add_blocks(target.as_chunks_mut().0, &self.table[usize::from(factor) * self.blocks..][..self.blocks]);
    }
}

fn bytes(x: &Bits, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    bytes.as_chunks_mut().0.iter_mut().zip(&x.0).for_each(|(eight, word)| *eight = word.to_le_bytes());
    bytes
}

fn add_blocks(target: &mut [[u8; BLOCK]], source: &[[u8; BLOCK]]) {
    for (target, source) in target.iter_mut().zip(source) {
        let (target, source) = (target.as_chunks_mut().0, source.as_chunks().0);
        add_sixteen(&mut target[0], &source[0]);
        add_sixteen(&mut target[1], &source[1]);
        add_sixteen(&mut target[2], &source[2]);
        add_sixteen(&mut target[3], &source[3]);
    }
}

#[inline(always)]
fn add_sixteen(target: &mut [u8; 16], source: &[u8; 16]) {
    let (a, b) = (u128::from_le_bytes(*target), u128::from_le_bytes(*source));
    #[cfg(target_arch = "wasm32")]
    let sum = {
        use core::arch::wasm32::{u64x2, u64x2_extract_lane, v128_xor};
        let sum = v128_xor(u64x2(a as u64, (a >> 64) as u64), u64x2(b as u64, (b >> 64) as u64));
        u128::from(u64x2_extract_lane::<0>(sum)) | u128::from(u64x2_extract_lane::<1>(sum)) << 64
    };
    #[cfg(not(target_arch = "wasm32"))]
    let sum = a ^ b;
    *target = sum.to_le_bytes();
}

/// The ring F₂[z]/P, for a P that is not zero.
pub struct Modulus {
    degree: usize,
    multiples: Multiples,
    /// For each byte, the factor whose product by P has that byte above z^(degree − 1).
    quotients: [u8; 256],
}

impl Modulus {
    pub fn new(polynomial: &Bits) -> Modulus {
        let (degree, multiples) = (polynomial.degree().unwrap_or(0), Multiples::new(polynomial));
        let mut quotients = [0; 256];
        for factor in 0..=255 {
            let row = &multiples.table.as_flattened()[usize::from(factor) * multiples.blocks * BLOCK..];
            quotients[byte_at(row, degree)] = factor;
        }
        Modulus { degree, multiples, quotients }
    }

    /// Enough bytes for the product of two remainders, and for the last block of a multiple to overhang it.
    fn room(&self) -> usize {
        2 * self.multiples.blocks * BLOCK
    }

    /// The remainder of a polynomial of degree at most twice that of P.
    fn remainder(&self, mut x: Vec<u8>) -> Bits {
        let length = x.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
        for shift in (0..length.saturating_sub(self.degree / 8).min(self.degree / 8 + 1)).rev() {
            let factor = self.quotients[byte_at(&x[shift..], self.degree)];
            self.multiples.add_to(&mut x[shift..], factor);
        }
        Bits(x.as_chunks().0[..self.degree.div_ceil(64)].iter().map(|eight| u64::from_le_bytes(*eight)).collect())
    }

    /// x² mod P, for x already reduced.
    pub fn square(&self, x: &Bits) -> Bits {
        self.remainder(bytes(&x.squared(), self.room()))
    }

    /// z x mod P, for x already reduced.
    pub fn shift(&self, x: &Bits) -> Bits {
        self.remainder(bytes(&x.times(&Bits::unit(1)), self.room()))
    }

    /// x y mod P, for x and y already reduced.
    pub fn multiply(&self, x: &Bits, y: &Multiples) -> Bits {
        let mut product = vec![0; self.room()];
        for shift in 0..self.degree.div_ceil(8) {
            y.add_to(&mut product[shift..], x.word(8 * shift) as u8);
        }
        self.remainder(product)
    }

    /// z^`exponent` mod P.
    pub fn power_of_z(&self, exponent: &BigUint) -> Bits {
        Job::finish(async |job| self.power_of_z_in_slices(exponent, &job).await)
    }

    pub async fn power_of_z_in_slices(&self, exponent: &BigUint, job: &Job) -> Bits {
        let mut power = Bits(vec![u64::from(self.degree > 0)]);
        for bit in (0..exponent.bits()).rev() {
            power = self.square(&power);
            if exponent.bit(bit) {
                power = self.shift(&power);
            }
            job.tick(1.0 - bit as f64 / exponent.bits() as f64).await;
        }
        power
    }
}

/// The eight bits from bit `from`.
fn byte_at(bytes: &[u8], from: usize) -> usize {
    let byte = |i: usize| usize::from(bytes.get(i).copied().unwrap_or(0));
    (byte(from / 8) | byte(from / 8 + 1) << 8) >> (from % 8) & 0xff
}
