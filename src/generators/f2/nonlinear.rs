//! An F₂-linear generator XORed with a small nonlinear one, the construction of L'Ecuyer and Granger-Piché (2003).
//!
//! For each state of the nonlinear part, the XOR only permutes the boxes, so equidistribution is kept. The
//! linear complexity grows by about the nonlinear period.

use crate::generators::Generator;
use num_bigint::BigUint;
use std::rc::Rc;

/// One period of the explicit inversive generator, ⌊2^32 (n⁻¹ mod p)/p⌋ for 0 ≤ n < p, with 0⁻¹ = 0. p is prime.
pub fn inversive_words(p: u16) -> Vec<u32> {
    let p = u32::from(p);
    let mut inverses = vec![0, 1];
    // From p = ⌊p/n⌋ n + (p mod n).
    (2..p).for_each(|n| inverses.push((p - p / n) * inverses[(p % n) as usize] % p));
    inverses.iter().map(|&x| ((u64::from(x) << 32) / u64::from(p)) as u32).collect()
}

pub struct Mixed {
    pub linear: Box<dyn Generator>,
    pub table: Rc<[u32]>,
    /// Where in the table the next output is.
    pub place: usize,
}

impl Generator for Mixed {
    fn fill(&mut self, out: &mut [f64]) {
        let mut block = [0; 256];
        for uniforms in out.chunks_mut(block.len()) {
            self.fill_words(&mut block[..uniforms.len()]);
            super::window::scale(&block, 0.0, uniforms);
        }
    }

    fn fill_words(&mut self, out: &mut [u32]) {
        self.linear.fill_words(out);
        for word in out {
            *word ^= self.table[self.place];
            self.place = if self.place + 1 == self.table.len() { 0 } else { self.place + 1 };
        }
    }

    fn jump(&mut self, steps: &BigUint) -> bool {
        let place = usize::try_from((steps + self.place) % self.table.len()).unwrap_or_default();
        self.linear.jump(steps).then(|| self.place = place).is_some()
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(Mixed { linear: self.linear.fork(), table: self.table.clone(), place: self.place })
    }
}
