//! A generating matrix over the integers modulo a prime.

/// Takes the digits of a point's index, lowest first, to the digits of one coordinate, highest first.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    pub base: u32,
    pub rows: usize,
    pub columns: usize,
    entries: Vec<u32>,
}

impl Matrix {
    pub fn from_fn(base: u32, rows: usize, columns: usize, entry: impl Fn(usize, usize) -> u32) -> Matrix {
        let entries = (0..rows * columns).map(|i| entry(i / columns, i % columns)).collect();
        Matrix { base, rows, columns, entries }
    }

    /// It gives van der Corput's sequence: the digits of the index, mirrored about the point.
    pub fn identity(base: u32, k: usize) -> Matrix {
        Matrix::from_fn(base, k, k, |r, c| (r == c).into())
    }

    /// It gives i / bᵏ.
    pub fn reflected_identity(base: u32, k: usize) -> Matrix {
        Matrix::from_fn(base, k, k, |r, c| (r + c + 1 == k).into())
    }

    /// Zero below the last row.
    pub fn get(&self, row: usize, column: usize) -> u32 {
        self.entries.get(row * self.columns + column).copied().unwrap_or(0)
    }

    /// This matrix with `rows` written over its top left corner. Extra rows are added; extra columns would only
    /// meet zero digits, and are dropped.
    pub fn overwritten(&self, rows: &[Vec<u32>]) -> Matrix {
        let entry = |r: usize, c: usize| rows.get(r).and_then(|row| row.get(c)).copied().unwrap_or(self.get(r, c));
        Matrix::from_fn(self.base, self.rows.max(rows.len()), self.columns, entry)
    }
}
