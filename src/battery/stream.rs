//! A generator's outputs in the forms that tests read, a block at a time.

use crate::generators::{Generator, Source};

/// How many numbers a test draws at once: enough to hide the virtual call, few enough to stay in cache.
pub const BLOCK: usize = 2048;

/// Where a stream gets its numbers. Unlike a [`Generator`], it need not be able to copy itself, so it may be borrowed.
pub trait Supply {
    fn fill(&mut self, out: &mut [f64]);
    fn fill_words(&mut self, out: &mut [u32]);
    /// False, with nothing changed, if it cannot.
    fn jump(&mut self, steps: u64) -> bool;
}

impl Supply for Box<dyn Generator> {
    fn fill(&mut self, out: &mut [f64]) {
        self.as_mut().fill(out);
    }

    fn fill_words(&mut self, out: &mut [u32]) {
        self.as_mut().fill_words(out);
    }

    fn jump(&mut self, steps: u64) -> bool {
        self.as_mut().jump(&steps.into())
    }
}

/// One continuing stream. Tests take exactly what they use, so that the next starts where TestU01's would.
pub struct Stream<'a> {
    generator: Box<dyn Supply + 'a>,
    /// How many numbers there are in all: those of a file, or `u64::MAX`.
    pub length: u64,
    /// How many were asked for. Past `length` they are zeros, and the result must be thrown away.
    pub drawn: u64,
    /// Leading bits dropped: u becomes frac(2^drop u).
    pub drop: u32,
    reals: Vec<f64>,
    words: Vec<u32>,
}

/// The interval [alpha, beta).
#[derive(Clone, Copy)]
pub struct Interval {
    pub alpha: f64,
    pub beta: f64,
}

/// Words that stand for numbers, and the range of words that stands for an interval.
pub struct Hits<'a> {
    pub words: &'a [u32],
    low: u32,
    span: u32,
    mask: u32,
}

impl Hits<'_> {
    #[inline(always)]
    pub fn contains(&self, word: u32) -> bool {
        (word & self.mask).wrapping_sub(self.low) <= self.span
    }
}

impl<'a> Stream<'a> {
    pub fn new(source: &Source) -> Self {
        Stream::over(Box::new(source.generator.fork()), source.length.unwrap_or(u64::MAX))
    }

    pub fn over(generator: Box<dyn Supply + 'a>, length: u64) -> Self {
        Stream { generator, length, drawn: 0, drop: 0, reals: Vec::new(), words: Vec::new() }
    }

    /// Moves towards the place where `drawn` is `end`, and says whether it is there. A generator that cannot jump
    /// goes a few milliseconds at a time.
    pub fn skip_to(&mut self, end: u64) -> bool {
        if end <= self.length && self.generator.jump(end - self.drawn) {
            self.drawn = end;
        }
        for _ in 0..64 {
            self.raw_words((end - self.drawn).min(BLOCK as u64) as usize);
        }
        self.drawn == end
    }

    /// The next numbers, less their dropped bits.
    pub fn uniforms(&mut self, count: usize) -> &[f64] {
        let available = self.take(count);
        let reals = first(&mut self.reals, count);
        self.generator.fill(&mut reals[..available]);
        reals[available..].fill(0.0);
        if self.drop > 0 {
            let scale = (1u64 << self.drop) as f64;
            reals.iter_mut().for_each(|u| *u = *u * scale - (*u * scale) as i64 as f64);
        }
        reals
    }

    /// ⌊d u⌋ for the next numbers, with 2 ≤ d ≤ 2^32. When d = 2^s these are their first s bits.
    pub fn digits(&mut self, count: usize, d: u64) -> &[u32] {
        if d.is_power_of_two() && self.drop + d.ilog2() <= 32 {
            let (shift, mask) = (32 - self.drop - d.ilog2(), (d - 1) as u32);
            let words = self.raw_words(count);
            let (groups, rest) = words.as_chunks_mut::<4>();
            for [a, b, c, d] in groups {
                (*a, *b, *c, *d) = (*a >> shift & mask, *b >> shift & mask, *c >> shift & mask, *d >> shift & mask);
            }
            rest.iter_mut().for_each(|word| *word = *word >> shift & mask);
            return words;
        }
        self.uniforms(count);
        let (words, d) = (first(&mut self.words, count), d as f64);
        words.iter_mut().zip(&self.reals).for_each(|(word, u)| *word = (d * u) as i64 as u32);
        words
    }

    /// Which of the next numbers fall in an interval that is not empty.
    pub fn hits(&mut self, count: usize, Interval { alpha, beta }: Interval) -> Hits<'_> {
        let scale = (1u64 << 32 >> self.drop) as f64;
        let (low, high) = (alpha * scale, beta * scale);
        if self.drop < 32 && low == low.floor() && high == high.floor() {
            let (mask, span) = (u32::MAX >> self.drop, (high - low - 1.0) as u32);
            return Hits { words: self.raw_words(count), low: low as u32, span, mask };
        }
        self.uniforms(count);
        let words = first(&mut self.words, count);
        words.iter_mut().zip(&self.reals).for_each(|(word, &u)| *word = u32::from((alpha <= u) & (u < beta)));
        Hits { words, low: 1, span: 0, mask: 1 }
    }

    /// ⌊2^32 u⌋ for the next numbers, with no bit dropped.
    fn raw_words(&mut self, count: usize) -> &mut [u32] {
        let available = self.take(count);
        let words = first(&mut self.words, count);
        self.generator.fill_words(&mut words[..available]);
        words[available..].fill(0);
        words
    }

    /// Counts numbers as drawn, and says how many of them exist.
    fn take(&mut self, count: usize) -> usize {
        let available = self.length.saturating_sub(self.drawn).min(count as u64);
        self.drawn += count as u64;
        available as usize
    }
}

/// How many observations of `width` numbers each to make at once, of the `left` that remain.
pub fn batch(width: usize, left: usize) -> usize {
    (BLOCK / width).clamp(1, left)
}

fn first<T: Clone + Default>(buffer: &mut Vec<T>, count: usize) -> &mut [T] {
    if buffer.len() < count {
        buffer.resize(count, T::default());
    }
    &mut buffer[..count]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::catalogue;

    #[test]
    fn the_paths_through_words_agree_with_the_definitions() {
        let source = catalogue::open("Java").unwrap();
        for drop in [0, 10, 22, 31, 32, 40] {
            let stream = || Stream { drop, ..Stream::new(&source) };
            let uniforms = stream().uniforms(999).to_vec();
            for d in [2, 10, 1024, 1 << 32] {
                let expected: Vec<u32> = uniforms.iter().map(|u| (d as f64 * u) as u32).collect();
                assert_eq!(stream().digits(999, d), expected);
            }
            for (alpha, beta) in [(0.0, 1.0), (0.0, 0.25), (0.5, 1.0), (0.1, 0.3)] {
                let mut stream = stream();
                let hits = stream.hits(999, Interval { alpha, beta });
                assert!((0..999).all(|i| hits.contains(hits.words[i]) == (alpha..beta).contains(&uniforms[i])));
            }
        }
    }
}
