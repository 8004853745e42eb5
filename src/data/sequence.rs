//! A file's numbers as a generator's outputs: the range that they were drawn from, and the LCG that they may follow.

use super::numbers::Numbers;
use super::recover::{self, Recovered};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::cell::OnceCell;

/// The numbers of a file, and what is costly to find out about them.
pub struct Data {
    pub numbers: Numbers,
    recovered: OnceCell<Option<Recovered>>,
}

/// What the user says of the range of the integers.
#[derive(Clone, Copy)]
pub enum Stated<'a> {
    Nothing,
    /// From 0 to m − 1.
    Modulus(&'a BigInt),
    /// The least and the greatest that could occur.
    Ends(&'a BigInt, &'a BigInt),
}

/// The least and the greatest value that could occur.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub low: i128,
    pub high: i128,
    pub basis: Basis,
    /// Whether there are many integers, and none in the upper half: the range is then probably wrong.
    pub half_empty: bool,
}

/// How a range is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    /// The numbers are uniforms, from 0 to 1.
    Uniforms,
    /// It was stated, or it is that of the file's words.
    Given,
    /// It is the modulus of the LCG that the integers follow.
    Modulus,
}

/// Why integers cannot be turned into uniforms. `least` and `greatest` are those of the file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RangeError {
    /// Nothing tells their range.
    Unknown { least: i128, greatest: i128, guess: Guess },
    /// The stated range does not hold from 2 to 2^64 integers.
    BadSize,
    /// Some are outside the range from `low` to `high`.
    Exceeded { least: i128, greatest: i128, low: i128, high: i128 },
}

/// A likely range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Guess {
    /// From the least integer seen to the greatest: there are enough to have reached both ends.
    Seen { least: i128, greatest: i128 },
    /// From −2^`bits` to 2^`bits` − 1.
    Signed { bits: u32 },
    /// From 0 to 2^`bits` − 1.
    Unsigned { bits: u32 },
}

impl Range {
    /// How many integers it holds.
    pub fn size(&self) -> u128 {
        (self.high - self.low + 1) as u128
    }
}

impl Data {
    pub fn new(numbers: Numbers) -> Data {
        Data { numbers, recovered: OnceCell::new() }
    }

    /// The LCG that gives all the numbers, if there is one. A stated modulus helps to find it.
    pub fn recover(&self, stated: Stated) -> Option<Recovered> {
        let Numbers { count, uniform, least, natural_range, .. } = self.numbers;
        let raw = |i: usize| self.numbers.raw(i);
        if uniform {
            return *self.recovered.get_or_init(|| recover::from_uniforms(count, |i| f64::from_bits(raw(i))));
        }
        if least < 0 {
            return None;
        }
        let free = *self.recovered.get_or_init(|| recover::from_integers(count, raw, None));
        if free.is_some_and(|found| found.certain) {
            return free;
        }
        let stated = if let Stated::Modulus(m) = stated { m.to_u128() } else { None };
        let modulus = stated.or(natural_range);
        modulus.and_then(|m| recover::from_integers(count, raw, Some(m))).or(free)
    }

    /// The range as stated, or else that of the LCG that the integers follow, or else that of the file's words.
    pub fn range(&self, stated: Stated) -> Result<Range, RangeError> {
        let Numbers { count, uniform, least, greatest, natural_range, .. } = self.numbers;
        if uniform {
            return Ok(Range { low: 0, high: 1, basis: Basis::Uniforms, half_empty: false });
        }
        let end = |end: &BigInt| end.to_i128().unwrap_or(i128::MAX).clamp(-1 << 66, 1 << 66);
        let (low, high, basis) = match stated {
            Stated::Modulus(m) => (0, end(m) - 1, Basis::Given),
            Stated::Ends(low, high) => (end(low), end(high), Basis::Given),
            Stated::Nothing => match (self.recover(stated), natural_range) {
                (Some(found), _) => (0, found.lcg.m as i128 - 1, Basis::Modulus),
                (None, Some(m)) => (0, m as i128 - 1, Basis::Given),
                (None, None) => return Err(RangeError::Unknown { least, greatest, guess: self.guess() }),
            },
        };
        if !(1..1 << 64).contains(&(high - low)) {
            return Err(RangeError::BadSize);
        }
        if least < low || greatest > high {
            return Err(RangeError::Exceeded { least, greatest, low, high });
        }
        let half_empty = count >= 40 && greatest - low <= (high - low) / 2;
        Ok(Range { low, high, basis, half_empty })
    }

    fn guess(&self) -> Guess {
        let Numbers { least, greatest, count, .. } = self.numbers;
        let largest = greatest.max(-least - 1).max(1);
        let bits = largest.ilog2() + 1;
        if greatest > least && count as i128 > 5 * (greatest - least) {
            Guess::Seen { least, greatest }
        } else if least < 0 {
            Guess::Signed { bits }
        } else {
            Guess::Unsigned { bits }
        }
    }
}
