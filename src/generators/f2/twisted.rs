//! The steps of the GFSR and of its twisted forms, four words at a time.

use super::lanes::Lanes;
use std::cell::Cell;

/// xₙ = xₙ₋ᵣ ⊕ the xₙ₋ⱼ for each j of `lags`, for all of `x` past its first r words.
pub fn gfsr(x: &mut [u32], r: usize, lags: &[usize]) {
    // No lag reaches into a stretch as short as the least of them, so each is added to it in one pass.
    let stretch = lags[0] / 4 * 4;
    for start in (r..x.len()).step_by(stretch) {
        let (old, new) = x.split_at_mut(start);
        let length = stretch.min(new.len());
        new[..length].copy_from_slice(&old[start - r..][..length]);
        for lag in lags {
            for (sum, term) in new[..length].as_chunks_mut().0.iter_mut().zip(old[start - lag..].as_chunks().0) {
                *sum = Lanes::new(*sum).xor(Lanes::new(*term)).words();
            }
        }
    }
}

/// xₙ = xₙ₋ₗ ⊕ (y ≫ 1) ⊕ (a if y is odd), where y is xₙ₋ᵣ with its `low` bits taken from xₙ₋ᵣ₊₁.
pub fn twist(x: &mut [u32], r: usize, lag: usize, low: u32, a: u32) {
    let x = Cell::from_mut(x).as_slice_of_cells();
    let fours = |from: usize| x[from..].as_chunks::<4>().0;
    for (((new, oldest), next), middle) in fours(r).iter().zip(fours(0)).zip(fours(1)).zip(fours(r - lag)) {
        let y = read(oldest).and(!low).xor(read(next).and(low));
        let twisted = y.right(1).xor(y.ones_if_odd().and(a));
        let [w0, w1, w2, w3] = read(middle).xor(twisted).words();
        new[0].set(w0);
        new[1].set(w1);
        new[2].set(w2);
        new[3].set(w3);
    }
}

#[inline(always)]
fn read([a, b, c, d]: &[Cell<u32>; 4]) -> Lanes {
    Lanes::new([a.get(), b.get(), c.get(), d.get()])
}

/// y ⊕= y ≫ `first`; y ⊕= (y ≪ 7) & b; y ⊕= (y ≪ 15) & c; y ⊕= y ≫ `last`. A shift of 0 is left out.
#[derive(Clone, Copy)]
pub struct Tempering {
    pub first: u32,
    pub b: u32,
    pub c: u32,
    pub last: u32,
}

impl Tempering {
    pub fn apply(self, words: &mut [u32]) {
        let (fours, rest) = words.as_chunks_mut();
        self.apply_to_fours(fours);
        if !rest.is_empty() {
            let mut padded = [[0; 4]];
            padded[0][..rest.len()].copy_from_slice(rest);
            self.apply_to_fours(&mut padded);
            rest.copy_from_slice(&padded[0][..rest.len()]);
        }
    }

    #[inline(never)]
    fn apply_to_fours(self, fours: &mut [[u32; 4]]) {
        let [first, last] = [self.first, self.last].map(|shift| if shift == 0 { 0 } else { u32::MAX >> shift });
        for four in fours {
            let y = Lanes::new(*four);
            let y = y.xor(y.right(self.first).and(first));
            let y = y.xor(y.left(7).and(self.b));
            let y = y.xor(y.left(15).and(self.c));
            *four = y.xor(y.right(self.last).and(last)).words();
        }
    }
}
