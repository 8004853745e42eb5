//! Seeds: from what was typed to words within a generator's bounds.

use super::machine::low_word;
use crate::error::{Error, Result};
use crate::text::format::compact;
use crate::text::number;
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};

/// A seed as typed: one number, or every word of the state.
pub struct Seed<'a>(pub &'a str);

impl Seed<'_> {
    pub fn error(message: String) -> Error {
        Error::new("seed", message)
    }

    /// A single integer in `min..=max`.
    pub fn one(&self, min: u64, max: u64) -> Result<u64> {
        Ok(self.words(&[(min, max)])?[0])
    }

    /// One integer, or `count`. R's code for the kind of generator, which it prints before six words, is dropped.
    fn typed(&self, count: usize) -> Result<Vec<BigInt>> {
        // `2 147 483 646` is a number, unless a list of four is wanted.
        let items = number::items(self.0).len();
        let mut typed = match number::integer(self.0) {
            Ok(x) if count == 1 || count != items && !self.0.contains(',') => vec![x],
            Err(cause) if items < 2 => return Err(Self::error(cause)),
            _ => number::integers(self.0).map_err(Self::error)?,
        };
        if count == 6 && typed.len() == 7 && typed[0].to_u16().is_some_and(|kind| kind % 100 == 7) {
            typed.remove(0);
        }
        Self::check_count(typed.len(), count)?;
        Ok(typed)
    }

    /// Refuses a list that has neither one item nor `count`.
    pub fn check_count(given: usize, count: usize) -> Result<()> {
        if given == 1 || given == count {
            return Ok(());
        }
        Err(Self::error(t!(if count == 1 { "seed.single" } else { "seed.count" }, count, given)))
    }

    /// One word within each pair of bounds. A single integer is repeated, as in SSJ's default seed. In a list, a
    /// 32-bit word may be signed, as R prints it.
    pub fn words(&self, bounds: &[(u64, u64)]) -> Result<Vec<u64>> {
        let typed = self.typed(bounds.len())?;
        let single = typed.len() == 1;
        let mut words = Vec::new();
        for (i, &(min, max)) in bounds.iter().enumerate() {
            let x = &typed[if single { 0 } else { i }];
            let signed = x.to_i32().filter(|_| !single && max >> 31 == 1).map(|x| u64::from(x as u32));
            words.push(signed.or(x.to_u64()).filter(|x| (min..=max).contains(x)).ok_or_else(|| {
                let key = if single { "seed.range" } else { "seed.word" };
                Self::error(t!(key, index = i + 1, min, max))
            })?);
        }
        Ok(words)
    }

    /// `count` words of `bits` bits, not all zero: either listed, or spread from one 32-bit integer.
    pub fn array(&self, count: usize, bits: u32) -> Result<Vec<u64>> {
        self.residues(count, u64::MAX >> (64 - bits))
    }

    /// `count` words up to `max`, not all zero. One 32-bit integer is spread by the recurrence that seeds MT19937,
    /// two of its values a word if `max` has more than 32 bits.
    pub fn residues(&self, count: usize, max: u64) -> Result<Vec<u64>> {
        let words = if number::items(self.0).len() == count || number::integer(self.0).is_err() {
            self.words(&vec![(0, max); count])?
        } else {
            let (mut w, mut j) = (self.one(0, u32::MAX.into())? as u32, 0);
            let mut next = || {
                let word = w;
                j += 1;
                w = (w ^ (w >> 30)).wrapping_mul(1_812_433_253).wrapping_add(j);
                u64::from(word)
            };
            let mut word = || if max >> 32 == 0 { next() } else { next() << 32 | next() };
            (0..count).map(|_| word()).map(|x| max.checked_add(1).map_or(x, |m| x % m)).collect()
        };
        Self::not_zero(&words, 0)?;
        Ok(words)
    }

    /// `count` integers of `length` bytes each, as bytes, most significant first. A single integer is repeated.
    pub fn bytes(&self, count: usize, length: usize) -> Result<Vec<u64>> {
        let typed = self.typed(count)?;
        let mut bytes = Vec::new();
        for x in typed.iter().cycle().take(count) {
            if x.is_negative() || x.bits() > 8 * length as u64 {
                let max = compact((BigUint::from(1u8) << (8 * length)) - 1u8);
                return Err(Self::error(t!("seed.range", min = 0, max)));
            }
            bytes.extend((0..length).rev().map(|i| low_word(&(x.magnitude() >> (8 * i))) & 0xff));
        }
        Ok(bytes)
    }

    /// Refuses the state that a linear recurrence never leaves. `before` words of the seed precede these.
    pub fn not_zero(words: &[u64], before: usize) -> Result<()> {
        if words.iter().any(|&word| word != 0) {
            return Ok(());
        }
        Err(Self::error(t!("seed.zero", first = before + 1, last = before + words.len())))
    }
}
