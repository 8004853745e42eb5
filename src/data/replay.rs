//! A file's numbers as a generator that ends.

use super::sequence::{Data, Range};
use crate::generators::Generator;
use crate::generators::scale::{BELOW_ONE, BLOCK, Scale};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::rc::Rc;

#[derive(Clone)]
pub struct Replay {
    data: Rc<Data>,
    low: u64,
    scale: Scale,
    next: usize,
}

impl Replay {
    /// Poised before the first number. An integer x gives (x − `range.low`)/`range.size()`.
    pub fn new(data: Rc<Data>, range: &Range) -> Replay {
        Replay { data, low: range.low as u64, scale: Scale::of(range.size()), next: 0 }
    }
}

impl Generator for Replay {
    /// Past the end come zeros, never the first numbers again: callers check the count before they draw.
    fn fill(&mut self, out: &mut [f64]) {
        let numbers = &self.data.numbers;
        let (out, beyond) = out.split_at_mut(out.len().min(numbers.count - self.next));
        beyond.fill(0.0);
        let mut block = [0; BLOCK];
        for out in out.chunks_mut(BLOCK) {
            let block = &mut block[..out.len()];
            (self.next..).zip(&mut *block).for_each(|(i, x)| *x = numbers.raw(i).wrapping_sub(self.low));
            self.next += out.len();
            if numbers.uniform {
                // A uniform that was rounded up to 1 goes back below it.
                out.iter_mut().zip(block).for_each(|(u, x)| *u = f64::from_bits(*x).min(BELOW_ONE));
            } else {
                self.scale.apply(block, out);
            }
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        self.next += steps.to_usize().unwrap_or(usize::MAX).min(self.data.numbers.count - self.next);
        true
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(self.clone())
    }
}
