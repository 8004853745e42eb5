//! LFSR113 xored with a small explicit inversive generator: the construction of L'Ecuyer and Granger-Piché (2003).
//!
//! For each state of the nonlinear part, the xor only permutes the boxes, so equidistribution is kept.
//!
//! Weakness: the linear complexity grows only by about the nonlinear period, here 65521.

use super::lfsr113::Lfsr113;
use crate::generators::error::SeedError;
use crate::generators::scale::from_words;
use crate::generators::seed::Seed;
use crate::generators::source::{Generator, Jump, Source, jump_at_once};
use crate::job::Job;
use num_bigint::BigUint;
use std::rc::Rc;

/// Its id in the catalogue.
pub const ID: &str = "LFSR113xorEICG";

pub fn open(seed: &Seed) -> Result<Source, SeedError> {
    let linear = Lfsr113::new(seed)?.fast().generator;
    Ok(Source::new(Box::new(Xored { linear, table: inversive_words(65521).into(), place: 1 })))
}

/// One period of the explicit inversive generator, ⌊2^32 (n⁻¹ mod p)/p⌋ for 0 ≤ n < p, with 0⁻¹ = 0. p is prime.
pub fn inversive_words(p: u16) -> Vec<u32> {
    let p = u32::from(p);
    let mut inverses = vec![0, 1];
    for n in 2..p {
        // p = q n + r, so n⁻¹ = −q r⁻¹ modulo p, and r < n.
        let (q, r) = (p / n, p % n);
        inverses.push((p - q) * inverses[r as usize] % p);
    }
    inverses.iter().map(|&x| ((u64::from(x) << 32) / u64::from(p)) as u32).collect()
}

struct Xored {
    linear: Box<dyn Generator>,
    table: Rc<[u32]>,
    /// Where in the table the next output is.
    place: usize,
}

impl Generator for Xored {
    fn fill(&mut self, out: &mut [f64]) {
        let mut block = [0; 256];
        for uniforms in out.chunks_mut(block.len()) {
            self.fill_words(&mut block[..uniforms.len()]);
            from_words(&block, 0.0, uniforms);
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
        jump_at_once(self, steps)
    }

    fn jump_in_slices<'a>(&'a mut self, steps: &'a BigUint, job: &'a Job) -> Jump<'a> {
        Box::pin(async move {
            let jumped = self.linear.jump_in_slices(steps, job).await;
            if jumped {
                self.place = usize::try_from((steps + self.place) % self.table.len()).unwrap_or_default();
            }
            jumped
        })
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(Xored { linear: self.linear.fork(), table: self.table.clone(), place: self.place })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::outputs;

    /// There is no outside reference: taking LFSR113 away must leave the inverses of 1, 2, 3…, past a whole period.
    #[test]
    fn it_follows_its_definition() {
        let words = |id| outputs(id, 70_000).into_iter().map(|u| (u * 4_294_967_296.0) as u64);
        for ((mixed, linear), n) in words(ID).zip(words("LFSR113")).zip(1..) {
            let x = ((mixed ^ linear) * 65521).div_ceil(1 << 32);
            assert_eq!(if n == 65521 { x + 1 } else { x * n % 65521 }, 1, "{n}");
        }
    }
}
