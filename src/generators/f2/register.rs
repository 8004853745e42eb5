//! What runs the generators of a few machine words, and gives them their matrices and their jumps.

use crate::generators::linear::Linear;
use crate::generators::source::{Generator, Jump, Source, jump_at_once};
use crate::generators::structure::Structure;
use crate::job::Job;
use crate::math::f2::Bits;
use num_bigint::BigUint;
use std::rc::Rc;

/// Each word of a state, in the high w bits of one of these.
pub type Words = [u64; 5];

#[derive(Clone)]
pub enum Transition {
    /// The (k, q, s) of each component, and a function that leaves each output in the high w bits of a word.
    Combined(&'static [[u32; 3]], fn(&mut Words, &mut [u64])),
    /// Left, right, left…
    Xorshift(Rc<[u32]>),
    /// Any matrix, as the image of each value of each byte, from the highest.
    Table(Rc<[[u64; 256]]>),
}

/// The bounds of a word of w bits that has a 1 among its k high bits, which alone are state.
pub fn seeds(k: u32, w: u32) -> (u64, u64) {
    (1 << (w - k), u64::MAX >> (64 - w))
}

#[derive(Clone)]
pub struct Register {
    transition: Transition,
    w: u32,
    /// How many bits of an output make the uniform: at most 53.
    precision: u32,
    words: Words,
}

impl Register {
    /// From words of w bits.
    pub fn source(transition: Transition, w: u32, precision: u32, seed: &[u64]) -> Source {
        let words = std::array::from_fn(|j| seed.get(j).map_or(0, |word| word << (64 - w)));
        Source::new(Box::new(Register { transition, w, precision, words }))
    }

    /// How many of the high bits of each word are state.
    fn sizes(&self) -> Vec<u32> {
        match self.transition {
            Transition::Combined(components, _) => components.iter().map(|&[k, ..]| k).collect(),
            _ => vec![self.w],
        }
    }

    /// The same generator in another state.
    fn at(&self, state: &Bits) -> Register {
        let (mut register, mut from) = (self.clone(), 0);
        for (word, size) in register.words.iter_mut().zip(self.sizes()) {
            *word = state.word(from).reverse_bits() & (u64::MAX << (64 - size));
            from += size as usize;
        }
        register
    }

    /// The next outputs, each in the high w bits of its word.
    fn draw(&mut self, out: &mut [u64]) {
        let mask = u64::MAX << (64 - self.w);
        let mut x = self.words[0];
        match &self.transition {
            Transition::Combined(_, run) => return run(&mut self.words, out),
            // Three shifts are the usual case, and then stay in registers.
            Transition::Xorshift(shifts) if shifts.len() == 3 => {
                let (a, b, c) = (shifts[0], shifts[1], shifts[2]);
                for y in out {
                    x ^= x << a;
                    x ^= (x >> b) & mask;
                    x ^= x << c;
                    *y = x;
                }
            }
            Transition::Xorshift(shifts) => {
                for y in out {
                    for (i, shift) in shifts.iter().enumerate() {
                        x ^= if i % 2 == 0 { x << shift } else { (x >> shift) & mask };
                    }
                    *y = x;
                }
            }
            Transition::Table(tables) => {
                for y in out {
                    let mut image = 0;
                    for table in tables.iter() {
                        image ^= table[(x >> 56) as usize];
                        x <<= 8;
                    }
                    x = image;
                    *y = x;
                }
            }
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
        jump_at_once(self, steps)
    }

    fn jump_in_slices<'a>(&'a mut self, steps: &'a BigUint, job: &'a Job) -> Jump<'a> {
        Box::pin(async move {
            if steps.bits() > 0 {
                // The last step is a real one, so that even the idle low bits of each word are as they would have been.
                let state = (self as &dyn Linear).jumped(&self.state(), &(steps - 1u8), job).await;
                *self = self.at(&state);
                self.draw(&mut [0]);
            }
            true
        })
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
            state.add_word(word.reverse_bits() & (u64::MAX >> (64 - size)), from);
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
