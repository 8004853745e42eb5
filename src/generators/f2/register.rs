//! Generators of a few machine words: Tausworthe's (1965), L'Ecuyer's combinations of them (1999), and Marsaglia's
//! xorshifts (2003). One trinomial or three xorshifts mix too little to pass SmallCrush; the combinations fail only
//! the tests that look for linearity.

use super::Linear;
use crate::generators::{Generator, Structure};
use crate::math::f2::{Bits, Modulus};
use num_bigint::BigUint;
use std::rc::Rc;

/// (k, q, s) of each component.
pub const LFSR113: [[u32; 3]; 4] = [[31, 6, 18], [29, 2, 2], [28, 13, 7], [25, 3, 13]];
pub const LFSR258: [[u32; 3]; 5] = [[63, 1, 10], [55, 24, 5], [52, 3, 29], [47, 5, 23], [41, 3, 8]];

#[derive(Clone)]
pub enum Step {
    Lfsr113,
    Lfsr258,
    /// Left, right, left…
    Xorshift(Rc<[u32]>),
    /// Any matrix, as the image of each value of each byte, from the highest.
    Table(Rc<[[u64; 256]]>),
}

impl Step {
    /// `steps` turns of the register of k bits whose polynomial is z^k + the `taps`.
    pub fn tausworthe(k: u32, taps: u64, steps: &BigUint) -> Step {
        let k = k as usize;
        let mut polynomial = Bits(vec![taps]);
        polynomial.flip(k);
        let ring = Modulus::new(&polynomial);
        // xₙ is the sum of the xⱼ for which zʲ appears in zⁿ mod P.
        let mut row = ring.power_of_z(steps);
        let mut tables = vec![[0; 256]; k.div_ceil(8)];
        for i in 0..k {
            for (j, table) in tables.iter_mut().enumerate() {
                let mask = usize::from((row.word(8 * j) as u8).reverse_bits());
                (0..256).for_each(|byte| table[byte] |= u64::from((byte & mask).count_ones()) << 63 >> i);
            }
            row = ring.shift(&row);
        }
        Step::Table(tables.into())
    }
}

#[derive(Clone)]
pub struct Register {
    step: Step,
    w: u32,
    /// How many bits of an output make the uniform: at most 53.
    precision: u32,
    /// Each word in the high w bits.
    words: [u64; 5],
}

impl Register {
    /// From words of w bits.
    pub fn new(step: Step, w: u32, precision: u32, seed: &[u64]) -> Register {
        let words = std::array::from_fn(|j| seed.get(j).map_or(0, |word| word << (64 - w)));
        Register { step, w, precision, words }
    }

    /// How many of the high bits of each word are state.
    fn sizes(&self) -> Vec<u32> {
        let components: &[[u32; 3]] = match self.step {
            Step::Lfsr113 => &LFSR113,
            Step::Lfsr258 => &LFSR258,
            _ => return vec![self.w],
        };
        components.iter().map(|component| component[0]).collect()
    }

    /// The same generator in another state.
    fn at(&self, state: &Bits) -> Register {
        let (mut register, mut from) = (self.clone(), 0);
        for (word, size) in register.words.iter_mut().zip(self.sizes()) {
            *word = state.word(from).reverse_bits() & u64::MAX << (64 - size);
            from += size as usize;
        }
        register
    }

    fn draw(&mut self, out: &mut [u64]) {
        macro_rules! combine {
            ($word:ty, $components:ident, $($j:literal)*) => {{
                let padding = 64 - <$word>::BITS;
                let mut z = [$((self.words[$j] >> padding) as $word),*];
                for y in out {
                    $(
                        let [k, q, s] = $components[$j];
                        z[$j] = (z[$j] & <$word>::MAX << (<$word>::BITS - k)) << s ^ (z[$j] << q ^ z[$j]) >> (k - s);
                    )*
                    *y = u64::from(0 $(^ z[$j])*) << padding;
                }
                $(self.words[$j] = u64::from(z[$j]) << padding;)*
            }};
        }
        let (mut x, mask) = (self.words[0], u64::MAX << (64 - self.w));
        match &self.step {
            Step::Lfsr113 => return combine!(u32, LFSR113, 0 1 2 3),
            Step::Lfsr258 => return combine!(u64, LFSR258, 0 1 2 3 4),
            Step::Xorshift(shifts) => match **shifts {
                [a, b, c] => out.iter_mut().for_each(|y| {
                    x ^= x << a;
                    x ^= x >> b & mask;
                    x ^= x << c;
                    *y = x;
                }),
                _ => out.iter_mut().for_each(|y| {
                    for (i, shift) in shifts.iter().enumerate() {
                        x ^= if i % 2 == 0 { x << shift } else { x >> shift & mask };
                    }
                    *y = x;
                }),
            },
            Step::Table(tables) => out.iter_mut().for_each(|y| {
                x = tables.iter().fold((0, x), |(sum, rest), table| (sum ^ table[(rest >> 56) as usize], rest << 8)).0;
                *y = x;
            }),
        }
        self.words[0] = x;
    }
}

impl Generator for Register {
    fn fill(&mut self, out: &mut [f64]) {
        let (mut block, shift) = ([0; 128], 64 - self.precision);
        let unit = 1.0 / (1u64 << self.precision) as f64;
        for uniforms in out.chunks_mut(block.len()) {
            self.draw(&mut block[..uniforms.len()]);
            uniforms.iter_mut().zip(&block).for_each(|(u, y)| *u = (y >> shift) as i64 as f64 * unit);
        }
    }

    fn fill_words(&mut self, out: &mut [u32]) {
        let mut block = [0; 128];
        for words in out.chunks_mut(block.len()) {
            self.draw(&mut block[..words.len()]);
            words.iter_mut().zip(&block).for_each(|(word, y)| *word = (y >> 32) as u32);
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        if steps.bits() > 0 {
            // The last step is a real one, so that even the idle low bits of each word are as they would have been.
            *self = self.at(&(self as &dyn Linear).jumped(&self.state(), &(steps - 1u8)));
            self.draw(&mut [0]);
        }
        true
    }

    fn structure(&self) -> Structure {
        Structure::F2(Rc::new(self.clone()))
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}

impl Linear for Register {
    fn state_bits(&self) -> usize {
        self.sizes().iter().sum::<u32>() as usize
    }

    fn output_bits(&self) -> u32 {
        self.w
    }

    /// Each word from its highest bit, so that bit j of a Tausworthe state is xⱼ.
    fn state(&self) -> Bits {
        let (mut state, mut from) = (Bits::default(), 0);
        for (word, size) in self.words.iter().zip(self.sizes()) {
            state.add_word(word.reverse_bits() & u64::MAX >> (64 - size), from);
            from += size as usize;
        }
        state
    }

    fn words(&self) -> Vec<u64> {
        self.words[..self.sizes().len()].iter().map(|word| word >> (64 - self.w)).collect()
    }

    fn run(&self, state: &mut Bits, out: &mut [u64]) {
        let mut register = self.at(state);
        register.draw(out);
        *state = register.state();
    }
}
