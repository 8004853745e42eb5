//! The matrix of a recurrence modulo m, and its powers by squaring.

use crate::generators::{Recurrence, Structure};
use crate::math::f2::Bits;
use crate::math::modular;
use num_traits::ToPrimitive;

/// The largest orders whose matrix is formed. Past them, jumps are shown by the polynomial method.
const MAX_ORDER: usize = 8;
const MAX_BITS: usize = 32;

#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    pub m: u128,
    pub rows: Vec<Vec<u64>>,
}

impl Matrix {
    fn from_fn(m: u128, k: usize, entry: impl Fn(usize, usize) -> u64) -> Matrix {
        Matrix { m, rows: (0..k).map(|i| (0..k).map(|j| entry(i, j)).collect()).collect() }
    }

    /// The A of xₙ = A xₙ₋₁ for each component; none if there is no such matrix, or it is large. An LCG with an
    /// increment acts on (x, 1).
    pub fn of(structure: &Structure) -> Vec<Matrix> {
        let companion = |mrg: &Recurrence| {
            let k = mrg.a.len();
            let entry =
                |i, j: usize| if i + 1 < k { u64::from(j == i + 1) } else { mrg.a[k - 1 - j].to_u64().unwrap_or(0) };
            Matrix::from_fn(mrg.m.to_u128().unwrap_or(1), k, entry)
        };
        match structure {
            Structure::Lcg(lcg) => {
                vec![Matrix::from_fn(lcg.m, 1 + usize::from(lcg.c != 0), |i, j| [[lcg.a, lcg.c], [0, 1]][i][j])]
            }
            Structure::Mrg(mrg) if mrg.a.len() <= MAX_ORDER => {
                mrg.parts().iter().filter(|part| (&part.m - 1u8).bits() <= 64).map(companion).collect()
            }
            Structure::F2(linear) if linear.state_bits() <= MAX_BITS => {
                let image = |j: usize| {
                    let mut state = Bits::unit(j);
                    linear.run(&mut state, &mut [0]);
                    state
                };
                vec![Matrix::from_fn(2, linear.state_bits(), |i, j| image(j).get(i).into())]
            }
            _ => Vec::new(),
        }
    }

    pub fn identity(&self) -> Matrix {
        Matrix::from_fn(self.m, self.rows.len(), |i, j| u64::from(i == j))
    }

    pub fn times(&self, other: &Matrix) -> Matrix {
        let mut product = Matrix::from_fn(self.m, self.rows.len(), |_, _| 0);
        for (sums, row) in product.rows.iter_mut().zip(&self.rows) {
            for (&a, others) in row.iter().zip(&other.rows).filter(|term| *term.0 != 0) {
                for (sum, &b) in sums.iter_mut().zip(others) {
                    *sum = if self.m == 2 { *sum ^ b } else { modular::add(*sum, modular::mul(a, b, self.m), self.m) };
                }
            }
        }
        product
    }
}
