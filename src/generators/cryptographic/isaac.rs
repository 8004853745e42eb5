//! Jenkins's ISAAC (1996): indirection, shift, accumulate, add and count, on a table of 256 words.
//!
//! It is read as TestU01 does: the first round is dropped, and each later one comes backwards.
//!
//! Weakness: none that TestU01's batteries find. No theory gives its period, and it cannot jump.

use crate::generators::block::Block;
use crate::generators::error::SeedError;
use crate::generators::scale::word;
use crate::generators::seed::Seed;

const SIZE: usize = 256;
const GOLDEN_RATIO: u32 = 0x9e37_79b9;

#[derive(Clone)]
pub struct Isaac {
    memory: [u32; SIZE],
    /// The accumulator, the last result, and the count of rounds.
    a: u32,
    b: u32,
    c: u32,
}

impl Isaac {
    /// `randinit`: two passes, so that every word of the seed affects all of the memory.
    pub fn new(seed: &Seed) -> Result<Isaac, SeedError> {
        let words = seed.array(SIZE, 32)?;
        let mut memory: [u32; SIZE] = std::array::from_fn(|i| words[i] as u32);
        let mut g = [GOLDEN_RATIO; 8];
        for _ in 0..4 {
            mix(&mut g);
        }
        for _ in 0..2 {
            for eight in memory.as_chunks_mut::<8>().0 {
                for (g, x) in g.iter_mut().zip(*eight) {
                    *g = g.wrapping_add(x);
                }
                mix(&mut g);
                *eight = g;
            }
        }
        let mut isaac = Isaac { memory, a: 0, b: 0, c: 0 };
        isaac.next_block(&mut [0.0; SIZE]);
        Ok(isaac)
    }
}

/// Each of eight words takes in the next one, shifted left and right in turn.
fn mix(g: &mut [u32; 8]) {
    for (i, shift) in [11, 2, 8, 16, 10, 4, 8, 9].into_iter().enumerate() {
        let [second, third, fourth] = [(i + 1) % 8, (i + 2) % 8, (i + 3) % 8];
        g[i] ^= if i % 2 == 0 { g[second] << shift } else { g[second] >> shift };
        g[fourth] = g[fourth].wrapping_add(g[i]);
        g[second] = g[second].wrapping_add(g[third]);
    }
}

impl Block for Isaac {
    const SIZE: usize = SIZE;

    fn next_block(&mut self, out: &mut [f64]) {
        let (memory, out) = (&mut self.memory, &mut out[..SIZE]);
        self.c = self.c.wrapping_add(1);
        let mut a = self.a;
        let mut b = self.b.wrapping_add(self.c);
        for i in 0..SIZE {
            let x = memory[i];
            a ^= if i % 2 == 0 { a << [13, 2][i / 2 % 2] } else { a >> [6, 16][i / 2 % 2] };
            a = a.wrapping_add(memory[(i + SIZE / 2) % SIZE]);
            let y = memory[(x >> 2) as usize % SIZE].wrapping_add(a).wrapping_add(b);
            memory[i] = y;
            b = memory[(y >> 10) as usize % SIZE].wrapping_add(x);
            out[SIZE - 1 - i] = word(b);
        }
        (self.a, self.b) = (a, b);
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::check;

    #[test]
    fn reference() {
        check("TestU01", &["ISAAC"]);
    }
}
