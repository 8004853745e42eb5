//! The generating matrices of Niederreiter's sequences, and so of Faure's.
//!
//! Coordinate j takes the j-th monic irreducible polynomial p, of degree e. Row eq + u of its matrix (u < e, all
//! from 0) holds the coefficients of x⁻¹, x⁻², … in x^(e−u−1) / p^(q+1), which makes it upper triangular. The
//! sequence has t = Σ (e − 1). While the dimension is at most the base, p = x − j and the matrix is the j-th
//! power of Pascal's: that is Faure's sequence, with t = 0.

use super::Matrix;

/// The first `dim` matrices, k × k.
pub fn matrices(base: u32, dim: usize, k: usize) -> Vec<Matrix> {
    irreducibles(base, dim).iter().map(|p| matrix(base, p, k)).collect()
}

/// Coefficients from the highest power down: xᵉ − c(x), by degree and then by c read as a number in the base.
fn irreducibles(base: u32, count: usize) -> Vec<Vec<u32>> {
    let mut found: Vec<Vec<u32>> = Vec::new();
    let (mut e, mut c) = (1, 0);
    while found.len() < count {
        let mut p = vec![1];
        p.extend((0..e).rev().map(|i| (base - c / base.pow(i) % base) % base));
        let divides = |factor: &Vec<u32>| {
            let mut series = p.clone();
            divide(&mut series, factor, base);
            // The series of an exact quotient stops at the constant term.
            series[p.len() + 1 - factor.len()..].iter().all(|&term| term == 0)
        };
        if !found.iter().any(divides) {
            found.push(p);
        }
        c += 1;
        if c == base.pow(e) {
            (e, c) = (e + 1, 0);
        }
    }
    found
}

/// Divides a series in falling powers of x by the monic `p`, keeping as many terms.
fn divide(series: &mut [u32], p: &[u32], base: u32) {
    for i in 0..series.len() {
        let known: u32 = (1..p.len().min(i + 1)).map(|l| (base - p[l]) * series[i - l]).sum();
        series[i] = (series[i] + known) % base;
    }
}

fn matrix(base: u32, p: &[u32], k: usize) -> Matrix {
    let mut series: Vec<u32> = (0..k).map(|i| (i == 0).into()).collect();
    let mut rows = Vec::new();
    for r in 0..k {
        if r % (p.len() - 1) == 0 {
            divide(&mut series, p, base);
        }
        rows.push(series.clone());
    }
    Matrix::from_fn(base, k, k, |r, c| if r <= c { rows[r][c - r] } else { 0 })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn irreducible_polynomials_are_as_many_as_gauss_counts() {
        for (base, counts) in [(2, &[2, 1, 2, 3, 6, 9, 18][..]), (3, &[3, 3, 8, 18]), (5, &[5, 10, 40])] {
            let found = irreducibles(base, 64);
            for (e, &count) in counts.iter().enumerate() {
                assert_eq!(found.iter().filter(|p| p.len() == e + 2).count(), count, "base {base}, degree {}", e + 1);
            }
        }
    }

    #[test]
    fn faure_matrices_are_powers_of_pascal() {
        let binomial = |c: usize, r: usize| (0..r).fold(1, |product, i| product * (c - i) / (i + 1));
        let matrices = matrices(7, 7, 7);
        assert_eq!(matrices.len(), 7);
        for (j, matrix) in matrices.iter().enumerate() {
            let entry = |r, c| if r <= c { (binomial(c, r) * j.pow((c - r) as u32) % 7) as u32 } else { 0 };
            assert_eq!(*matrix, Matrix::from_fn(7, 7, 7, entry));
        }
    }
}
