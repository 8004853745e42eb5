//! Choosing one of k entries with given probabilities, from one uniform, in four ways.

use std::hint::select_unpredictable;

/// A way to turn a uniform into an entry. The first three are inversion, and give the same entry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Search {
    Linear,
    Binary,
    Indexed,
    Alias,
}

/// Probabilities, prepared for every [`Search`].
pub struct Table {
    pub probabilities: Vec<f64>,
    /// F at each entry; the last is exactly 1.
    pub cumulative: Vec<f64>,
    /// Column i keeps its own entry with the first probability, and otherwise gives the second.
    pub columns: Vec<(f64, u32)>,
    /// Where the search starts, for each of 2ᵉ equal parts of [0, 1) and for 1.
    guide: Vec<u32>,
    /// That number of parts.
    parts: f64,
}

impl Table {
    /// From weights that are not negative and have a positive, finite sum.
    pub fn new(weights: &[f64]) -> Self {
        let total: f64 = weights.iter().sum();
        let probabilities: Vec<f64> = weights.iter().map(|weight| weight / total).collect();
        let mut cumulative = Vec::new();
        let mut below = 0.0;
        for weight in weights {
            below += weight;
            cumulative.push(below / total);
        }
        // Near 1 the sum has lost the small terms: take them from the other end, rounded so that F ≥ u is exact.
        let mut above = 0.0;
        for (f, p) in cumulative.iter_mut().zip(&probabilities).rev() {
            if above > 1e-6 {
                break;
            }
            *f = 1.0 - above;
            if 1.0 - *f < above {
                *f = f.next_down();
            }
            above += p;
        }
        // With many more parts than entries, the first comparison nearly always ends the search.
        let parts = (32 * weights.len()).min(1 << 16).next_power_of_two();
        let mut guide = Vec::new();
        let mut i = 0;
        for part in 0..=parts {
            i = scan(&cumulative, i, positive(part as f64 / parts as f64));
            guide.push(i as u32);
        }
        Self { columns: alias_columns(&probabilities), probabilities, cumulative, guide, parts: parts as f64 }
    }

    /// The entry for u. `compared` hears of each entry that u is compared with.
    #[inline(always)]
    pub fn search(&self, search: Search, u: f64, mut compared: impl FnMut(usize)) -> usize {
        let mut below = |i: usize| {
            compared(i);
            self.cumulative[i] < positive(u)
        };
        match search {
            Search::Linear | Search::Indexed => {
                let mut i = if search == Search::Linear { 0 } else { self.start(u) };
                while below(i) {
                    i += 1;
                }
                i
            }
            Search::Binary => {
                // The entry lies in low..high.
                let (mut low, mut high) = (0, self.cumulative.len());
                while high - low > 1 {
                    let middle = (low + high) / 2;
                    (low, high) = select_unpredictable(below(middle - 1), (middle, high), (low, middle));
                }
                low
            }
            Search::Alias => {
                compared(self.column(u).0 as usize);
                self.alias(u)
            }
        }
    }

    #[inline(always)]
    fn start(&self, u: f64) -> usize {
        self.guide[(u * self.parts) as u32 as usize] as usize
    }

    /// Chen and Asau's indexed search: linear, from where the guide says.
    #[inline(always)]
    pub fn indexed(&self, u: f64) -> usize {
        scan(&self.cumulative, self.start(u), u)
    }

    /// The whole part of ku, which is a column of the alias table, and its fraction, a height in that column.
    #[inline(always)]
    pub fn column(&self, u: f64) -> (u32, f64) {
        let count = self.columns.len() as u32;
        let scaled = u * f64::from(count);
        let column = (scaled as u32).min(count - 1);
        (column, scaled - f64::from(column))
    }

    /// Walker's alias method.
    #[inline(always)]
    pub fn alias(&self, u: f64) -> usize {
        let (column, height) = self.column(u);
        let (keep, other) = self.columns[column as usize];
        select_unpredictable(height < keep, column, other) as usize
    }

    /// The mean and variance of a mixture, from those of each entry.
    pub fn moments(&self, entry: impl Fn(usize) -> (f64, f64)) -> (f64, f64) {
        let origin = entry(self.indexed(0.5)).0;
        let (mut shift, mut square) = (0.0, 0.0);
        for (i, p) in self.probabilities.iter().enumerate() {
            let (mean, variance) = entry(i);
            shift += p * (mean - origin);
            square += p * (variance + (mean - origin) * (mean - origin));
        }
        (origin + shift, square - shift * shift)
    }
}

/// Keeps u = 0 from choosing a first entry of probability 0.
#[inline(always)]
fn positive(u: f64) -> f64 {
    if u > 0.0 { u } else { f64::MIN_POSITIVE }
}

#[inline(always)]
fn scan(cumulative: &[f64], mut i: usize, u: f64) -> usize {
    while cumulative[i] < u {
        i += 1;
    }
    i
}

/// Vose's construction: each short column is topped up from a tall one, which may become short in turn.
fn alias_columns(probabilities: &[f64]) -> Vec<(f64, u32)> {
    let (mut columns, mut short, mut tall) = (Vec::new(), Vec::new(), Vec::new());
    for (i, p) in probabilities.iter().enumerate() {
        let height = p * probabilities.len() as f64;
        columns.push((height, i as u32));
        if height < 1.0 { short.push(i) } else { tall.push(i) }
    }
    while let (Some(i), Some(&donor)) = (short.pop(), tall.last()) {
        columns[i].1 = donor as u32;
        columns[donor].0 -= 1.0 - columns[i].0;
        if columns[donor].0 < 1.0 {
            short.push(donor);
            tall.pop();
        }
    }
    // The columns left over are full, but for rounding.
    for (i, column) in columns.iter_mut().enumerate() {
        if column.1 as usize == i {
            column.0 = 1.0;
        }
    }
    columns
}
