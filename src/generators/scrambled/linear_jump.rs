//! Jumps for a generator whose transition is linear over F₂, whatever its output.

use crate::generators::linear::Linear;
use crate::job::Job;
use crate::math::f2::Bits;
use num_bigint::BigUint;

/// Does what `steps` calls of `advance` would, whose period must be 2^(64 N) − 1.
pub fn jump<const N: usize>(state: &mut [u64; N], advance: fn(&mut [u64; N]), steps: &BigUint) {
    let transition: &dyn Linear = &Transition { state: *state, advance };
    let steps = steps % ((BigUint::from(1u8) << (64 * N)) - 1u8);
    *state = words(&Job::finish(async |job| transition.jumped(&transition.state(), &steps, &job).await));
}

fn words<const N: usize>(state: &Bits) -> [u64; N] {
    std::array::from_fn(|i| state.word(64 * i))
}

/// The same transition, with the first word of the state as its output.
struct Transition<const N: usize> {
    state: [u64; N],
    advance: fn(&mut [u64; N]),
}

impl<const N: usize> Linear for Transition<N> {
    fn state_bits(&self) -> usize {
        64 * N
    }

    fn output_bits(&self) -> u32 {
        64
    }

    fn state(&self) -> Bits {
        Bits(self.state.into())
    }

    fn run(&self, state: &mut Bits, out: &mut [u64]) {
        let mut s = words(state);
        for y in out {
            (self.advance)(&mut s);
            *y = s[0];
        }
        state.0.clear();
        state.0.extend(s);
    }
}
