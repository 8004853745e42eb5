//! The WELL generators of Panneton, L'Ecuyer and Matsumoto (2006). Their equidistribution is the best possible or
//! close to it, and their polynomials are dense, so they soon leave a state with few 1s.
//!
//! The state is r words (v₀, …, vᵣ₋₁). A step makes two new ones, and the state becomes (z₄, z₃, v₁, …, vᵣ₋₂).
//!
//! Weakness: like every generator that is linear over F₂, they fail tests of linear complexity.

use super::twisted::Tempering;
use super::window::{self, Design, Rounding, Rule};
use crate::generators::error::SeedError;
use crate::generators::scale::word;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;
use std::marker::PhantomData;
use std::ops::Index;

/// One size of WELL.
pub trait Recurrence: Clone + 'static {
    /// The words in the state.
    const R: usize;
    /// How many low bits of the last word play no part.
    const P: u32 = 0;

    /// (z₄, z₃).
    fn new_words(v: &impl Index<usize, Output = u32>) -> (u32, u32);
}

#[inline(always)]
fn xor_left(x: u32, shift: u32) -> u32 {
    x ^ (x << shift)
}

#[inline(always)]
fn xor_right(x: u32, shift: u32) -> u32 {
    x ^ (x >> shift)
}

#[derive(Clone)]
pub struct Well512;

impl Recurrence for Well512 {
    const R: usize = 16;

    #[inline(always)]
    fn new_words(v: &impl Index<usize, Output = u32>) -> (u32, u32) {
        let z0 = v[15];
        let z1 = xor_left(v[0], 16) ^ xor_left(v[13], 15);
        let z2 = xor_right(v[9], 11);
        let z3 = z1 ^ z2;
        let z4 = xor_left(z0, 2) ^ xor_left(z1, 18) ^ (z2 << 28) ^ z3 ^ ((z3 << 5) & 0xda44_2d24);
        (z4, z3)
    }
}

#[derive(Clone)]
pub struct Well1024;

impl Recurrence for Well1024 {
    const R: usize = 32;

    #[inline(always)]
    fn new_words(v: &impl Index<usize, Output = u32>) -> (u32, u32) {
        let z0 = v[31];
        let z1 = v[0] ^ xor_right(v[3], 8);
        let z2 = xor_left(v[24], 19) ^ xor_left(v[10], 14);
        let z3 = z1 ^ z2;
        let z4 = xor_left(z0, 11) ^ xor_left(z1, 7) ^ xor_left(z2, 13);
        (z4, z3)
    }
}

#[derive(Clone)]
pub struct Well19937;

impl Recurrence for Well19937 {
    const R: usize = 624;
    const P: u32 = 31;

    #[inline(always)]
    fn new_words(v: &impl Index<usize, Output = u32>) -> (u32, u32) {
        let z0 = (v[623] & 0x8000_0000) | (v[622] & 0x7fff_ffff);
        let z1 = xor_left(v[0], 25) ^ xor_right(v[70], 27);
        let z2 = (v[179] >> 9) ^ xor_right(v[449], 1);
        let z3 = z1 ^ z2;
        let z4 = z0 ^ xor_left(z1, 9) ^ xor_left(z2, 21) ^ xor_right(z3, 21);
        (z4, z3)
    }
}

#[derive(Clone)]
pub struct Well44497;

impl Recurrence for Well44497 {
    const R: usize = 1391;
    const P: u32 = 15;

    #[inline(always)]
    fn new_words(v: &impl Index<usize, Output = u32>) -> (u32, u32) {
        let z0 = (v[1390] & 0xffff_8000) | (v[1389] & 0x7fff);
        let z1 = xor_left(v[0], 24) ^ xor_right(v[23], 30);
        let z2 = xor_left(v[481], 10) ^ (v[229] << 26);
        let z3 = z1 ^ z2;
        let rotated = z2.rotate_left(9) & 0xfbff_ffff;
        let if_bit_17 = ((z2 >> 17) & 1).wrapping_neg();
        let z4 = z0 ^ xor_right(z1, 20) ^ rotated ^ (if_bit_17 & 0xb729_fcec) ^ z3;
        (z4, z3)
    }
}

/// The masks b and c of the temperings that make WELL19937c and WELL44497b maximally equidistributed.
pub const TEMPERING_19937C: (u32, u32) = (0xe46e_1700, 0x9b86_8000);
pub const TEMPERING_44497B: (u32, u32) = (0x93dd_1400, 0xfa11_8000);

#[derive(Clone)]
pub struct Well<T> {
    v: Vec<u32>,
    tempering: Option<(u32, u32)>,
    recurrence: PhantomData<T>,
}

impl<T: Recurrence> Well<T> {
    pub fn new(seed: &Seed, tempering: Option<(u32, u32)>) -> Result<Well<T>, SeedError> {
        let well = Well { v: seed.table(T::R)?, tempering, recurrence: PhantomData };
        window::not_idle(&well.oldest_first(), T::P)?;
        Ok(well)
    }

    fn oldest_first(&self) -> Vec<u32> {
        self.v.iter().rev().copied().collect()
    }

    pub fn fast(self) -> Source {
        let tempering = self.tempering.map(|(b, c)| Tempering { first: 0, b, c, last: 0 });
        let design =
            Design { r: T::R, unused: T::P, rule: Rule::Well(slide::<T>), tempering, rounding: Rounding::Floor };
        design.source(self.oldest_first())
    }
}

impl<T: Recurrence> Step for Well<T> {
    fn next_uniform(&mut self) -> f64 {
        let (z4, z3) = T::new_words(&self.v);
        self.v.rotate_right(1);
        self.v[1] = z3;
        self.v[0] = z4;

        let mut y = z4;
        if let Some((b, c)) = self.tempering {
            y ^= (y << 7) & b;
            y ^= (y << 15) & c;
        }
        word(y)
    }
}

/// The fast form. `x` begins with the state, backwards, which slides along it so that no word has to move.
fn slide<T: Recurrence>(x: &mut [u32], out: &mut [u32]) {
    let mut v0 = x[T::R - 1];
    for (n, y) in out.iter_mut().enumerate() {
        let words = &mut x[n..][..T::R];
        let (z4, z3) = T::new_words(&Backwards { v0, words });
        words[T::R - 1] = z3;
        v0 = z4;
        *y = z4;
    }
    x[T::R - 1 + out.len()] = v0;
}

/// A state whose words are stored backwards, except that v₀ stays in a register.
struct Backwards<'a> {
    v0: u32,
    words: &'a [u32],
}

impl Index<usize> for Backwards<'_> {
    type Output = u32;

    #[inline(always)]
    fn index(&self, j: usize) -> &u32 {
        if j == 0 { &self.v0 } else { &self.words[self.words.len() - 1 - j] }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        let ids = ["WELL512a", "WELL1024a", "WELL19937a", "WELL19937c", "WELL44497a", "WELL44497b"];
        check("Panneton's WELL C code", &ids);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("WELL512a", |seed| Well::<Well512>::new(seed, None));
        check_plain("WELL1024a", |seed| Well::<Well1024>::new(seed, None));
        check_plain("WELL19937c", |seed| Well::<Well19937>::new(seed, Some(TEMPERING_19937C)));
        check_plain("WELL44497b", |seed| Well::<Well44497>::new(seed, Some(TEMPERING_44497B)));
    }
}
