//! Vectors of bits, which are also polynomials: bit i is the coefficient of zⁱ.

/// Endless zeros after finitely many bits, packed with bit 0 as the low bit of word 0.
#[derive(Clone, Debug, Default)]
pub struct Bits(pub Vec<u64>);

impl Bits {
    /// The vector whose only 1 is bit `i`: the polynomial zⁱ.
    pub fn unit(i: usize) -> Bits {
        let mut bits = Bits::default();
        bits.flip(i);
        bits
    }

    /// `bit(0)`, …, `bit(length − 1)`.
    pub fn from_fn(length: usize, bit: impl Fn(usize) -> bool) -> Bits {
        let mut words = vec![0; length.div_ceil(64)];
        (0..length).for_each(|i| words[i / 64] |= u64::from(bit(i)) << (i % 64));
        Bits(words)
    }

    /// Bits `from..from + 64`.
    #[inline]
    pub fn word(&self, from: usize) -> u64 {
        let word = |i: usize| self.0.get(i).copied().unwrap_or(0);
        word(from / 64) >> (from % 64) | word(from / 64 + 1) << 1 << (63 - from % 64)
    }

    #[inline]
    pub fn get(&self, i: usize) -> bool {
        self.0.get(i / 64).is_some_and(|word| word >> (i % 64) & 1 == 1)
    }

    pub fn flip(&mut self, i: usize) {
        self.add_word(1, i);
    }

    /// Adds the 64 bits of `word` to bits `from..`.
    pub fn add_word(&mut self, word: u64, from: usize) {
        self.add_words(&[word], from);
    }

    /// The place of the highest 1; none for zero.
    pub fn degree(&self) -> Option<usize> {
        self.0.iter().rposition(|&word| word != 0).map(|i| 64 * i + self.0[i].ilog2() as usize)
    }

    pub fn is_zero(&self) -> bool {
        self.degree().is_none()
    }

    /// How many bits are 1.
    pub fn weight(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// Bits `from..from + length`, moved down to 0.
    pub fn window(&self, from: usize, length: usize) -> Bits {
        let mut words: Vec<u64> = (0..length.div_ceil(64)).map(|i| self.word(from + 64 * i)).collect();
        if let Some(last) = words.last_mut() {
            *last &= u64::MAX >> (length.wrapping_neg() % 64);
        }
        Bits(words)
    }

    /// Adds `other`, bit by bit modulo 2.
    pub fn add(&mut self, other: &Bits) {
        self.add_words(&other.0, 0);
    }

    /// Adds `other` times z^`shift`.
    pub fn add_shifted(&mut self, other: &Bits, shift: usize) {
        self.add_words(&other.0, shift);
    }

    pub(super) fn add_words(&mut self, source: &[u64], shift: usize) {
        let Some(last) = source.iter().rposition(|&word| word != 0) else { return };
        let (start, shift) = (shift / 64, (shift % 64) as u32);
        let spill = source[last] >> 1 >> (63 - shift);
        let end = start + last + 1 + usize::from(spill != 0);
        if self.0.len() < end {
            self.0.resize(end, 0);
        }
        self.0[end - 1] ^= spill;
        self.0[start] ^= source[0] << shift;
        add_run(&mut self.0[start + 1..=start + last], &source[..=last], shift);
    }
}

impl PartialEq for Bits {
    fn eq(&self, other: &Bits) -> bool {
        let mut sum = self.clone();
        sum.add(other);
        sum.is_zero()
    }
}

/// The inner loop of all F₂ algebra: `target[i]` takes `source[i + 1]` shifted, and what spills from `source[i]`.
fn add_run(target: &mut [u64], source: &[u64], shift: u32) {
    let (low, high) = (&source[..target.len()], &source[1..=target.len()]);
    #[cfg(target_arch = "wasm32")]
    let (target, low, high) = {
        use core::arch::wasm32::{u64x2, u64x2_extract_lane, u64x2_shl, u64x2_shr, v128_xor};
        let (fours, rest) = target.as_chunks_mut::<4>();
        let ((lows, low), (highs, high)) = (low.as_chunks::<4>(), high.as_chunks::<4>());
        macro_rules! add_pair {
            ($target:ident, $i:literal, $value:expr) => {
                let sum = v128_xor(u64x2($target[$i], $target[$i + 1]), $value);
                ($target[$i], $target[$i + 1]) = (u64x2_extract_lane::<0>(sum), u64x2_extract_lane::<1>(sum));
            };
        }
        if shift == 0 {
            for (four, high) in fours.iter_mut().zip(highs) {
                add_pair!(four, 0, u64x2(high[0], high[1]));
                add_pair!(four, 2, u64x2(high[2], high[3]));
            }
        } else {
            let join = |high, low| v128_xor(u64x2_shl(high, shift), u64x2_shr(low, 64 - shift));
            for ((four, high), low) in fours.iter_mut().zip(highs).zip(lows) {
                add_pair!(four, 0, join(u64x2(high[0], high[1]), u64x2(low[0], low[1])));
                add_pair!(four, 2, join(u64x2(high[2], high[3]), u64x2(low[2], low[3])));
            }
        }
        (rest, low, high)
    };
    if shift == 0 {
        target.iter_mut().zip(high).for_each(|(word, high)| *word ^= high);
    } else {
        let spill = 64 - shift;
        target.iter_mut().zip(high).zip(low).for_each(|((word, high), low)| *word ^= high << shift | low >> spill);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shifted_sum_agrees_bit_by_bit() {
        let (a, b) = (Bits::from_fn(300, |i| i % 3 == 0), Bits::from_fn(700, |i| i * i % 7 < 2));
        for shift in [0, 1, 5, 63, 64, 65, 200, 1000] {
            let mut sum = a.clone();
            sum.add_shifted(&b, shift);
            assert!((0..2000).all(|i| sum.get(i) == a.get(i) ^ (i >= shift && b.get(i - shift))), "{shift}");
            assert_eq!(sum.window(shift, 70), Bits::from_fn(70, |i| sum.get(shift + i)));
        }
        assert_eq!((a.degree(), a.weight(), Bits(vec![0]).degree()), (Some(297), 100, None));
    }
}
