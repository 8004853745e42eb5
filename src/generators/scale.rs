//! From a residue x to a uniform. The last bit matters: published outputs are matched exactly.

use super::modulus::{Modulus, Width};
use super::pair;

/// The largest output: 1 − 2^−53.
pub const BELOW_ONE: f64 = 1.0 - f64::EPSILON / 2.0;
/// 2^−32.
const WORD: f64 = 1.0 / 4_294_967_296.0;
/// Values drawn at a time by the generators that make states first and outputs second.
pub const BLOCK: usize = 512;

/// A way to round x/m.
#[derive(Clone, Copy)]
pub enum Scale {
    /// ⌊x/2^shift⌋ times a factor.
    Times(u32, f64),
    /// x/m to the nearest, for m < 2^53.
    Nearest(u64),
    /// x/m toward zero, for m < 2^53.
    Down(u64),
    /// x/m for m < 2^53, such that ⌊d u⌋ in doubles is j whenever x/m = j/d: the nearest double, or the next if
    /// that falls short by a relative 2^−54 or more.
    Cells(u64),
    /// x times a factor, for x of up to 64 bits, cut to 53.
    Cut(f64),
}

impl Scale {
    /// The rounding of x/m when nothing else is specified. Moduli large enough for real use follow TestU01; in
    /// small ones, points on the boundary of a cell are too common to be left to rounding.
    pub fn of(m: u128) -> Scale {
        match m as u64 {
            _ if m >> 63 != 0 => Scale::Cut(1.0 / m as f64),
            m if m >> 26 == 0 && !m.is_power_of_two() => Scale::Cells(m),
            m => Scale::Times(0, 1.0 / m as f64),
        }
    }

    /// The top 32 of `bits` bits.
    pub const fn top32(bits: u32) -> Scale {
        Scale::Times(bits - 32, WORD)
    }

    /// The output of one residue.
    pub fn uniform(self, x: u64) -> f64 {
        let mut u = [0.0];
        self.apply(&[x], &mut u);
        u[0]
    }

    /// Turns residues into outputs, each below 1.
    pub fn apply(self, states: &[u64], out: &mut [f64]) {
        match self {
            Scale::Times(shift, factor) => map(states, out, |x| below_one((x >> shift) as i64 as f64 * factor)),
            Scale::Cut(factor) => map(states, out, |x| {
                let past_53_bits = 0x7ffu64.unbounded_shr(x.leading_zeros());
                let x = x & !past_53_bits;
                let (high, low) = (f64::from((x >> 32) as u32), f64::from(x as u32));
                below_one((high / WORD + low) * factor)
            }),
            Scale::Nearest(m) => map(states, out, |x| below_one(x as i64 as f64 / m as i64 as f64)),
            Scale::Down(m) | Scale::Cells(m) => {
                let down = matches!(self, Scale::Down(_));
                out.iter_mut().zip(states).for_each(|(u, &x)| *u = if x == 0 { 0.0 } else { nudged(x, m, down) });
            }
        }
    }

    /// Turns residues modulo `m` into ⌊2^32 u⌋.
    pub fn apply_words(self, m: Modulus, states: &[u64], out: &mut [u32]) {
        let spare = m.max.leading_zeros();
        match self {
            Scale::Times(shift, _) if m.width() == Width::PowerOfTwo && spare + shift >= 11 => {
                // At most 53 bits are kept, so u is exact, and its first 32 bits are those of x.
                map(states, out, |x| {
                    let kept = (x >> shift) << shift;
                    ((kept << spare) >> 32) as u32
                });
            }
            _ => {
                let mut block = [0.0; BLOCK];
                self.apply(states, &mut block[..states.len()]);
                to_words(&block, out);
            }
        }
    }
}

/// x/m for x > 0, moved as [`Scale::Down`] or [`Scale::Cells`] has it.
#[inline(always)]
fn nudged(x: u64, m: u64, down: bool) -> f64 {
    let bits = (x as i64 as f64 / m as i64 as f64).to_bits();
    // With u = mantissa/2^shift, x 2^shift − mantissa m is small, so its low word is all of it.
    let mantissa = (bits & ((1 << 52) - 1)) | (1 << 52);
    let shift = 1075 - (bits >> 52) as u32;
    let short = x.unbounded_shl(shift).wrapping_sub(mantissa.wrapping_mul(m)) as i64;
    f64::from_bits(if down {
        bits - u64::from(short < 0)
    } else {
        bits + u64::from(2 * short >= (x << (shift - 53)) as i64)
    })
}

/// `u`, or the largest output if it was rounded up to 1.
#[inline(always)]
pub fn below_one(u: f64) -> f64 {
    if u < BELOW_ONE { u } else { BELOW_ONE }
}

/// x/2^32.
#[inline(always)]
pub fn word(x: u32) -> f64 {
    f64::from(x) * WORD
}

/// The top 53 bits of `x`, over 2^53.
#[inline(always)]
pub fn top53(x: u64) -> f64 {
    (x >> 11) as i64 as f64 * (f64::EPSILON / 2.0)
}

/// ⌊x⌋, for |x| < 2^63. It is an instruction in WebAssembly, but a library call on baseline x86-64.
#[inline(always)]
pub fn floor(x: f64) -> f64 {
    let whole = x as i64 as f64;
    if cfg!(target_arch = "wasm32") { x.floor() } else { whole - f64::from(u8::from(whole > x)) }
}

/// x mod 1.
#[inline(always)]
pub fn fraction(x: f64) -> f64 {
    x - floor(x)
}

/// ⌊2^32 u⌋ for each u in [0, 1).
pub fn to_words(uniforms: &[f64], out: &mut [u32]) {
    let (fours, rest) = out.as_chunks_mut::<4>();
    let (uniforms, others) = uniforms.split_at(4 * fours.len());
    fours.iter_mut().zip(uniforms.as_chunks().0).for_each(|(words, u)| *words = pair::words(u));
    rest.iter_mut().zip(others).for_each(|(word, u)| *word = (u / WORD) as u32);
}

/// (y + `offset`) / 2^32 for each word y, exactly: y is set in the mantissa of 2^20, which is then taken away.
pub fn from_words(words: &[u32], offset: f64, out: &mut [f64]) {
    const TWO_TO_20: f64 = 1_048_576.0;
    let base = TWO_TO_20 - offset * WORD;
    let uniform = |y: u32| f64::from_bits(TWO_TO_20.to_bits() | u64::from(y)) - base;
    let (fours, rest) = out.as_chunks_mut::<4>();
    for (four, y) in fours.iter_mut().zip(words.as_chunks::<4>().0) {
        *four = [uniform(y[0]), uniform(y[1]), uniform(y[2]), uniform(y[3])];
    }
    rest.iter_mut().zip(&words[4 * fours.len()..]).for_each(|(u, &y)| *u = uniform(y));
}

/// A loop unrolled by hand, since the site is compiled for size.
#[inline(always)]
fn map<X: Copy, Y>(from: &[X], to: &mut [Y], f: impl Fn(X) -> Y) {
    let count = from.len().min(to.len());
    let ((from, from_rest), (to, to_rest)) = (from[..count].as_chunks::<4>(), to[..count].as_chunks_mut::<4>());
    for (y, x) in to.iter_mut().zip(from) {
        *y = [f(x[0]), f(x[1]), f(x[2]), f(x[3])];
    }
    to_rest.iter_mut().zip(from_rest).for_each(|(y, &x)| *y = f(x));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn small_moduli_land_in_the_right_cell() {
        for m in (2..200).chain([1000, 10_000]) {
            for x in 0..m {
                let u = Scale::of(m.into()).uniform(x);
                assert!((u - x as f64 / m as f64).abs() <= u * f64::EPSILON);
                for d in (1..=200).chain([m, 3 * m, 7 * m]) {
                    assert_eq!((d as f64 * u) as u64, d * x / m, "{x}/{m} in {d} cells");
                }
            }
        }
    }

    #[test]
    fn the_largest_residue_stays_below_one() {
        for m in [1 << 54, (1 << 61) - 1, (1 << 63) - 25, 1 << 63, (1 << 64) - 59, 1 << 64] {
            let mut out = [0.0];
            Scale::of(m).apply(&[(m - 1) as u64], &mut out);
            assert!((1.0 - 1e-15..1.0).contains(&out[0]), "{m}");
        }
    }
}
