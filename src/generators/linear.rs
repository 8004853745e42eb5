//! What all F₂-linear generators share: their matrices, their minimal polynomial and their jumps.

use crate::job::Job;
use crate::math::f2::{Bits, Modulus, minimal_polynomial};
use num_bigint::BigUint;

/// xₙ = A xₙ₋₁ and yₙ = B xₙ over F₂, given by a way to run it from any state.
///
/// A may be singular and its polynomial reducible. Both the step and the output must be linear, with no constant.
pub trait Linear {
    /// k: a state is any vector of that many bits.
    fn state_bits(&self) -> usize;

    /// w, from 1 to 64.
    fn output_bits(&self) -> u32;

    /// The state before the first output.
    fn state(&self) -> Bits;

    /// Takes one step for each place of `out`, and leaves there its output, in the *high* w bits.
    fn run(&self, state: &mut Bits, out: &mut [u64]);

    /// A bound on the degree of the minimal polynomial of A. It is below k for a GFSR, whose w columns of bits all
    /// follow one short recurrence.
    fn degree(&self) -> usize {
        self.state_bits()
    }

    /// The state as its users know it, in words. By default, 32 of its bits at a time.
    fn words(&self) -> Vec<u64> {
        let state = self.state();
        (0..self.state_bits()).step_by(32).map(|from| state.word(from) & 0xffff_ffff).collect()
    }
}

impl dyn Linear + '_ {
    /// The first `count` outputs from `state`.
    pub fn outputs(&self, state: &Bits, count: usize) -> Vec<u64> {
        let mut out = vec![0; count];
        self.run(&mut state.clone(), &mut out);
        out
    }

    /// The sequences that the `bits` highest bits of the output each follow, over `count` steps from `state`.
    pub fn columns(&self, state: &Bits, count: usize, bits: u32) -> Vec<Bits> {
        let outputs = self.outputs(state, count);
        let column = |bit: u32| {
            let word = |block: &[u64]| block.iter().rev().fold(0, |word, y| (word << 1) | ((y >> (63 - bit)) & 1));
            Bits(outputs.chunks(64).map(word).collect())
        };
        (0..bits).map(column).collect()
    }

    /// g(A) x, by Horner's rule on four coefficients at a time.
    pub fn apply(&self, g: &Bits, state: &Bits) -> Bits {
        Job::finish(async |job| self.apply_in_slices(g, state, &job).await)
    }

    async fn apply_in_slices(&self, g: &Bits, state: &Bits, job: &Job) -> Bits {
        let mut sums = vec![Bits::default(); 16];
        let mut power = state.clone();
        for bit in [1, 2, 4, 8] {
            for low in 0..bit {
                sums[bit + low] = sums[low].clone();
                sums[bit + low].add(&power);
            }
            self.run(&mut power, &mut [0]);
        }
        let (mut result, digits) = (Bits::default(), g.degree().unwrap_or(0) / 4 + 1);
        for digit in (0..digits).rev() {
            self.run(&mut result, &mut [0; 4]);
            result.add(&sums[g.word(4 * digit) as usize & 15]);
            if digit % 64 == 63 {
                job.tick(1.0 - digit as f64 / digits as f64).await;
            }
        }
        result
    }

    /// The polynomial P of least degree with P(A) x = 0.
    ///
    /// One bit of the outputs may reveal only a factor of P. What that factor leaves of x then reveals the next.
    pub fn annihilator(&self, state: &Bits) -> Bits {
        Job::finish(async |job| self.annihilator_in_slices(state, &job).await)
    }

    async fn annihilator_in_slices(&self, state: &Bits, job: &Job) -> Bits {
        let (mut product, mut rest) = (Bits::unit(0), state.clone());
        let mut room = self.degree();
        while let Some(place) = rest.degree() {
            let outputs = self.outputs(&rest, 2 * room);
            let sequence = match outputs.iter().fold(0, |seen, y| seen | y).checked_ilog2() {
                Some(bit) => Bits::from_fn(2 * room, |n| outputs[n] >> bit & 1 == 1),
                // The output never shows this part of the state, so watch one of its own bits.
                None => {
                    let (mut x, mut sequence) = (rest.clone(), Bits::default());
                    for n in 0..2 * room {
                        sequence.add_word(x.get(place).into(), n);
                        self.run(&mut x, &mut [0]);
                    }
                    sequence
                }
            };
            let factor = minimal_polynomial(&sequence, 2 * room, job).await;
            product = factor.times(&product);
            room = room.saturating_sub(factor.degree().unwrap_or(0).max(1));
            if room == 0 {
                break;
            }
            rest = self.apply_in_slices(&factor, &rest, &job.span(1.0, 1.0)).await;
        }
        product
    }

    /// A^ν x as g(A) x, where g = z^ν mod P: the method of Haramoto, Matsumoto, Nishimura, Panneton and L'Ecuyer.
    pub async fn jumped(&self, state: &Bits, steps: &BigUint, job: &Job) -> Bits {
        let modulus = Modulus::new(&self.annihilator_in_slices(state, &job.span(0.0, 0.2)).await);
        let power = modulus.power_of_z_in_slices(steps, &job.span(0.2, 0.9)).await;
        self.apply_in_slices(&power, state, &job.span(0.9, 1.0)).await
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A shift register that loses its top bit, of which the output sees only a little.
    struct Leaky;

    impl Linear for Leaky {
        fn state_bits(&self) -> usize {
            9
        }

        fn output_bits(&self) -> u32 {
            1
        }

        fn state(&self) -> Bits {
            Bits::default()
        }

        fn run(&self, state: &mut Bits, out: &mut [u64]) {
            for y in out {
                let x = state.word(0);
                *state = Bits(vec![x << 1 & 0b1_1110_1110 | x >> 4 & 16]);
                *y = x >> 2 << 63;
            }
        }
    }

    #[test]
    fn a_singular_matrix_and_a_blind_output_still_jump() {
        let leaky: &dyn Linear = &Leaky;
        for (x, steps) in (0..512).flat_map(|x| [0, 2, 23].map(|steps| (Bits(vec![x]), steps))) {
            let mut stepped = x.clone();
            leaky.run(&mut stepped, &mut vec![0; steps]);
            assert_eq!(Job::finish(async |job| leaky.jumped(&x, &steps.into(), &job).await), stepped);
        }
    }
}
