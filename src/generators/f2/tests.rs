use super::{Linear, inversive_words};
use crate::math::f2::Bits;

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
        assert_eq!(leaky.jumped(&x, &steps.into()), stepped);
    }
}

#[test]
fn the_inversive_table_holds_inverses() {
    let residues = inversive_words(65521).into_iter().map(|word| (u64::from(word) * 65521).div_ceil(1 << 32));
    assert!(residues.zip(0..).skip(1).all(|(x, n)| x * n % 65521 == 1));
}
