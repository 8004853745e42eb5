//! The point sets, before any randomisation.

use super::{Matrix, niederreiter, sobol};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Sobol,
    /// The reflected identity, then Niederreiter's matrices, of which the first is the identity: Hammersley's net.
    Net,
    /// Faure's sequence too, when the base is at least the dimension.
    Niederreiter,
    Halton,
    Lattice,
    Korobov,
}

impl Family {
    pub fn is_lattice(self) -> bool {
        matches!(self, Family::Lattice | Family::Korobov)
    }
}

/// How one coordinate follows from the index i of a point.
#[derive(Clone, Debug, PartialEq)]
pub enum Axis {
    Digital(Matrix),
    /// (a i mod n) / n.
    Lattice(u32),
}

impl Axis {
    pub fn matrix(&self) -> Option<&Matrix> {
        if let Axis::Digital(matrix) = self { Some(matrix) } else { None }
    }

    /// The base of its boxes and digits: 2 for a lattice rule, which has none of its own.
    pub fn base(&self) -> u32 {
        self.matrix().map_or(2, |matrix| matrix.base)
    }
}

#[derive(Clone, Debug)]
pub struct PointSet {
    pub n: usize,
    pub axes: Vec<Axis>,
    /// Whether the points come in Gray-code order, as SciPy's Sobol' points do. Base 2 only.
    pub gray: bool,
}

/// The least k such that baseᵏ ≥ n.
pub fn digits_for(n: usize, base: u32) -> usize {
    (n - 1).checked_ilog(base as usize).map_or(0, |k| k as usize + 1)
}

pub fn primes() -> impl Iterator<Item = u32> {
    (2u32..).filter(|&p| crate::math::primes::is_prime(p.into()))
}

impl PointSet {
    /// The first n ≥ 1 points of a digital family, in 1 to 64 dimensions. Sobol' and Halton have their own bases.
    pub fn digital(family: Family, base: u32, dim: usize, n: usize) -> PointSet {
        let k = |base| digits_for(n, base).max(1);
        let matrices = match family {
            Family::Sobol => sobol::matrices(dim, k(2)),
            Family::Halton => primes().take(dim).map(|base| Matrix::identity(base, k(base))).collect(),
            Family::Net => {
                let mut matrices = niederreiter::matrices(base, dim - 1, k(base));
                matrices.insert(0, Matrix::reflected_identity(base, k(base)));
                matrices
            }
            _ => niederreiter::matrices(base, dim, k(base)),
        };
        PointSet { n, axes: matrices.into_iter().map(Axis::Digital).collect(), gray: family == Family::Sobol }
    }

    /// The rank-1 lattice rule of a vector whose components are below n.
    pub fn lattice(vector: &[u32], n: usize) -> PointSet {
        PointSet { n, axes: vector.iter().map(|&a| Axis::Lattice(a)).collect(), gray: false }
    }

    /// Writes given entries over those of each matrix in turn: see [`Matrix::overwritten`].
    pub fn overwrite(&mut self, matrices: &[Vec<Vec<u32>>]) {
        for (axis, rows) in self.axes.iter_mut().zip(matrices) {
            if let Axis::Digital(matrix) = axis {
                *matrix = matrix.overwritten(rows);
            }
        }
    }
}
