//! A long list of values as a block of cells, read like a page.

use super::{Figure, Point, Tone};

impl Figure {
    /// `shades`, from 0 to 1, in rows from the corner `from`, for a block about `aspect` times as wide as it is high.
    pub fn mosaic(&mut self, from: Point, to: Point, shades: &[f64], aspect: f64) {
        let columns = ((shades.len() as f64 * aspect).sqrt() as usize + 1).min(shades.len()).max(1);
        let mut inks: Vec<_> = shades.iter().map(|shade| Tone::Blue.alpha(0.08 + 0.92 * *shade as f32)).collect();
        inks.resize(shades.len().next_multiple_of(columns), Tone::Paper.alpha(0.0));
        self.cells(from, to, columns, inks);
    }
}
