//! A generator of the site, for use in a program.

use super::error::Error;
use super::{keys, precision};
use crate::generators::Source;
use crate::job::Job;
use crate::labs::Context;
use crate::labs::source::{self, Settings};
use crate::link::Link;
use crate::text::Text;
use rand_core::{RngCore, impls};
use std::fmt;

/// How many outputs are made at once.
const BLOCK: usize = 256;

/// A generator of the catalogue, or one with parameters of your own. A clone goes on from the same state.
///
/// It is an [`RngCore`], so all of `rand` and `rand_distr` can draw from it. It is not for secrets, and it stays on
/// the thread that opened it: give each thread its own, a [`jump`](Generator::jump) apart.
///
/// ```
/// use rand::RngCore;
///
/// // RANDU has 31 bits, so a word joins the top halves of two outputs: 65539/2^31 and 393225/2^31.
/// let mut randu = rnglab::Generator::named("RANDU", &[1])?;
/// assert_eq!(randu.next_u32(), 0x0002_000c);
/// # Ok::<(), rnglab::Error>(())
/// ```
///
/// # Precision
/// `rand` expects every bit of a word to be random, and takes a small integer from the low ones. So no word is padded:
///
/// - `next_u32` is ⌊2^32 u⌋ for the next output u, if outputs have 32 bits or more. A modulus within 2^16 of 2^32,
///   such as MRG32k3a's, counts as 32 bits.
/// - If outputs have fewer, it joins the first b bits, ⌊2^b u⌋, of the next 32/b outputs, the earliest on top. b is the
///   largest of 16, 8, 4, 2 and 1 that outputs have. It is 16 for `gen=custom`, whatever the program.
/// - `next_u64` is two such words, the first in the low half. It is not the native word of a 64-bit generator.
/// - `fill_bytes` writes such words in little-endian order, and drops what it does not need of the last.
///
/// Nothing is mixed or hashed: a poor generator stays poor.
#[derive(Clone)]
pub struct Generator {
    source: Source,
    /// Outputs made and not yet given, the next one last.
    ahead: Vec<f64>,
    /// How many bits of each output go into a word.
    bits: u32,
    name: Text,
    context: Context,
}

impl Generator {
    /// A generator of the catalogue, by its `gen` in `docs/links.md`, in any letter case. The seed is one integer or
    /// every word of the state; if it is empty, the default seed is used.
    ///
    /// ```
    /// use rnglab::Generator;
    ///
    /// assert_eq!(Generator::named("MRG32k3a", &[])?.uniform(), 0.12701112204657714);
    /// assert_eq!(Generator::named("RANDU", &[1])?.uniform(), 65539.0 / 2147483648.0);
    /// assert_eq!(Generator::named("MRG32k3a", &[1, 2]).unwrap_err().key, "seed");
    /// # Ok::<(), rnglab::Error>(())
    /// ```
    ///
    /// # Errors
    /// When the name is unknown, or the generator refuses the seed.
    pub fn named(name: &str, seed: &[u64]) -> Result<Generator, Error> {
        // In a link, an empty value stands for the default, and a comma may group thousands.
        let name = if name.trim().is_empty() { "\"\"" } else { name };
        let words: Vec<String> = seed.iter().map(u64::to_string).collect();
        let mut link = Link::default().with(Settings::id, name);
        if !seed.is_empty() {
            link.set(Settings::seed, &words.join("; "));
        }
        Generator::open(&link.to_string())
    }

    /// The generator of a link: `gen`, the keys of its family, `seed` and `skip`.
    ///
    /// ```
    /// use rnglab::Generator;
    ///
    /// assert_eq!(Generator::open("m=2^4&a=5&c=1&seed=2")?.uniform(), 11.0 / 16.0);
    /// assert_eq!(Generator::open("m=101&multiplier=12").unwrap_err().key, "multiplier");
    /// # Ok::<(), rnglab::Error>(())
    /// ```
    ///
    /// # Errors
    /// When a value is unreadable or out of range, or a key is not one of this generator's.
    pub fn open(link: &str) -> Result<Generator, Error> {
        let (settings, context) = keys::read::<Settings>(link, |_| true)?;
        let opened = source::open(&settings, &context).map_err(|error| Error::said(error, &context))?;
        let bits = precision::bits_taken(&settings);
        Ok(Generator { source: opened.numbers, ahead: Vec::new(), bits, name: opened.name, context })
    }

    /// The next output, in [0, 1), to the last bit as the site gives it. It can be 0.
    ///
    /// ```
    /// let mut lcg = rnglab::Generator::open("m=8&a=5&c=1&seed=1")?;
    /// assert_eq!([lcg.uniform(), lcg.uniform(), lcg.uniform()], [0.75, 0.875, 0.5]);
    /// # Ok::<(), rnglab::Error>(())
    /// ```
    pub fn uniform(&mut self) -> f64 {
        loop {
            if let Some(u) = self.ahead.pop() {
                return u;
            }
            self.ahead.resize(BLOCK, 0.0);
            self.source.generator.fill(&mut self.ahead);
            self.ahead.reverse();
        }
    }

    /// Passes over `steps` outputs. For 2^128 or more, open the generator with `skip=`.
    ///
    /// ```
    /// // The second stream of SSJ.
    /// let mut mrg = rnglab::Generator::named("MRG32k3a", &[12345])?;
    /// mrg.jump(1 << 127)?;
    /// assert_eq!(mrg.uniform(), 0.7595818622487196);
    /// # Ok::<(), rnglab::Error>(())
    /// ```
    ///
    /// # Errors
    /// When this generator cannot go so far at once; it has then not moved. `docs/generators.md` has the limits.
    pub fn jump(&mut self, steps: u128) -> Result<(), Error> {
        let made = steps.min(self.ahead.len() as u128);
        let skipped = Job::finish(async |job| self.source.skip(&(steps - made).into(), &job).await);
        skipped.map_err(|error| Error::said(source::skip_error(error, &self.name), &self.context))?;
        self.ahead.truncate(self.ahead.len() - made as usize);
        Ok(())
    }
}

impl RngCore for Generator {
    fn next_u32(&mut self) -> u32 {
        let scale = (1u64 << self.bits) as f64;
        let mut word = 0u64;
        for _ in 0..32 / self.bits {
            word = word << self.bits | (self.uniform() * scale) as u64;
        }
        word as u32
    }

    fn next_u64(&mut self) -> u64 {
        impls::next_u64_via_u32(self)
    }

    fn fill_bytes(&mut self, bytes: &mut [u8]) {
        impls::fill_bytes_via_next(self, bytes);
    }
}

impl fmt::Debug for Generator {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Generator").field("name", &self.context.language().say(&self.name)).finish_non_exhaustive()
    }
}
