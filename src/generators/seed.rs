//! Seeds: from integers of any size to words within a generator's bounds.

use super::error::SeedError;
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

/// The bounds of a 32-bit word.
pub const ANY_WORD: (u64, u64) = (0, u32::MAX as u64);
pub const NONZERO_WORD: (u64, u64) = (1, u32::MAX as u64);

#[derive(Clone, Debug, PartialEq)]
pub enum Seed {
    /// One integer, or every word of the state.
    Integers(Vec<BigInt>),
    /// For a generator whose state is a uniform.
    Fraction(f64),
}

/// What a generator takes as its seed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Seeding {
    /// That many words, or one integer for them all.
    Words(usize),
    /// That many words, or one integer that is spread over them.
    Table(usize),
    Fraction,
    None,
}

impl Seed {
    pub fn of<T: Into<BigInt>>(integers: impl IntoIterator<Item = T>) -> Seed {
        Seed::Integers(integers.into_iter().map(Into::into).collect())
    }

    /// Its integers, of which there must be one or `count`.
    pub fn integers(&self, count: usize) -> Result<&[BigInt], SeedError> {
        let integers = match self {
            Seed::Integers(integers) => &integers[..],
            Seed::Fraction(_) => &[],
        };
        match integers.len() {
            given if given == 1 || given == count => Ok(integers),
            given => Err(SeedError::Count { wanted: count, given }),
        }
    }

    pub fn is_single(&self) -> bool {
        self.integers(1).is_ok()
    }

    /// A single integer in `min..=max`.
    pub fn one(&self, min: u64, max: u64) -> Result<u64, SeedError> {
        Ok(self.words(&[(min, max)])?[0])
    }

    /// One word within each pair of bounds. A single integer is repeated, as in SSJ's default seed. In a list, a
    /// 32-bit word may be signed, as R prints it.
    pub fn words(&self, bounds: &[(u64, u64)]) -> Result<Vec<u64>, SeedError> {
        let integers = self.integers(bounds.len())?;
        let single = integers.len() == 1;
        let mut words = Vec::new();
        for (x, &(min, max)) in integers.iter().cycle().zip(bounds) {
            let may_be_signed = !single && max >> 31 == 1;
            let word = match x.to_i32() {
                Some(signed) if may_be_signed => Some(u64::from(signed as u32)),
                _ => x.to_u64(),
            };
            match word {
                Some(word) if (min..=max).contains(&word) => words.push(word),
                _ if single => return Err(SeedError::Range { min, max }),
                _ => return Err(SeedError::Word { index: words.len() + 1, min, max }),
            }
        }
        Ok(words)
    }

    /// [`Seed::words`], for a state of a few named words.
    pub fn each<const N: usize>(&self, bounds: [(u64, u64); N]) -> Result<[u64; N], SeedError> {
        let words = self.words(&bounds)?;
        Ok(std::array::from_fn(|i| words[i]))
    }

    /// [`Seed::array`], for words of 32 bits.
    pub fn table(&self, count: usize) -> Result<Vec<u32>, SeedError> {
        Ok(self.array(count, 32)?.into_iter().map(|word| word as u32).collect())
    }

    /// `count` words of `bits` bits, not all zero: either listed, or spread from one 32-bit integer.
    pub fn array(&self, count: usize, bits: u32) -> Result<Vec<u64>, SeedError> {
        self.residues(count, u64::MAX >> (64 - bits))
    }

    /// `count` words up to `max`, not all zero: either listed, or spread from one 32-bit integer.
    pub fn residues(&self, count: usize, max: u64) -> Result<Vec<u64>, SeedError> {
        let words = if self.is_single() {
            spread(self.one(0, u32::MAX.into())? as u32, count, max)
        } else {
            self.words(&vec![(0, max); count])?
        };
        not_zero(&words, 0)?;
        Ok(words)
    }

    /// `COUNT` integers of `LENGTH` bytes each, most significant first. A single integer is repeated.
    pub fn bytes<const COUNT: usize, const LENGTH: usize>(&self) -> Result<[[u8; LENGTH]; COUNT], SeedError> {
        let max = (BigUint::from(1u8) << (8 * LENGTH)) - 1u8;
        let mut blocks = [[0; LENGTH]; COUNT];
        for (block, x) in blocks.iter_mut().zip(self.integers(COUNT)?.iter().cycle()) {
            let Some(x) = x.to_biguint().filter(|x| *x <= max) else { return Err(SeedError::Wide { max }) };
            let digits = x.to_bytes_be();
            block[LENGTH - digits.len()..].copy_from_slice(&digits);
        }
        Ok(blocks)
    }

    /// A real in [0, 1).
    pub fn fraction(&self) -> Result<f64, SeedError> {
        match *self {
            Seed::Fraction(u) if (0.0..1.0).contains(&u) => Ok(u),
            _ => Err(SeedError::NotAFraction),
        }
    }
}

/// `count` words up to `max`, by the recurrence that seeds MT19937. A word of more than 32 bits takes two values.
fn spread(seed: u32, count: usize, max: u64) -> Vec<u64> {
    let (mut w, mut j) = (seed, 0);
    let mut next = || {
        let value = w;
        j += 1;
        w = (w ^ (w >> 30)).wrapping_mul(1_812_433_253).wrapping_add(j);
        u64::from(value)
    };
    let mut word = || if max >> 32 == 0 { next() } else { (next() << 32) | next() };
    let reduced = |x: u64| if max == u64::MAX { x } else { x % (max + 1) };
    (0..count).map(|_| reduced(word())).collect()
}

/// Refuses the state that a linear recurrence never leaves. `before` words of the seed precede these.
pub fn not_zero(words: &[u64], before: usize) -> Result<(), SeedError> {
    if words.iter().all(|&word| word == 0) {
        return Err(SeedError::Zero { first: before + 1, last: before + words.len() });
    }
    Ok(())
}
