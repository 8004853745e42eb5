//! What the pictures of the tests' mechanisms draw from, and draw with.

use super::params::Params;
use crate::battery::Stream;
use crate::generators::Source;
use crate::plot::{Align, Axis, Figure, Ink, Tone};
use crate::text::Text;

/// The generator and the parameters that a picture is drawn from.
pub struct Scene<'a> {
    pub params: &'a Params,
    pub source: &'a Source,
}

pub const PALE: Ink = Tone::Blue.alpha(0.16);
pub const LIT: Ink = Tone::Orange.alpha(0.5);

impl Scene<'_> {
    /// The first numbers, less their dropped bits; fewer if a file is shorter.
    pub fn numbers(&self, count: usize) -> Vec<f64> {
        let mut stream = Stream::new(self.source);
        stream.drop = self.params.drop;
        stream.uniforms(stream.length.min(count as u64) as usize).to_vec()
    }
}

/// A figure without axes, whose y runs downwards.
pub fn diagram(sentence: Text, width: f64, height: f64, aspect: f64) -> Figure {
    Figure::new(sentence, Axis::bare(0.0, width), Axis::bare(height, 0.0), aspect)
}

/// Rows of tinted, labelled squares, each row with a note at its end.
pub fn grid(sentence: Text, rows: Vec<(Vec<(Text, Ink)>, Text)>) -> Figure {
    let columns = rows.iter().fold(0, |most, row| most.max(row.0.len())) as f64;
    let mut figure = diagram(sentence, columns * 1.12 + 0.3, rows.len() as f64, 1.25);
    for (y, (cells, note)) in rows.into_iter().enumerate() {
        let (y, end) = (y as f64, cells.len() as f64);
        for (x, (text, ink)) in cells.into_iter().enumerate() {
            figure.rectangle((x as f64 + 0.04, y + 0.08), (x as f64 + 0.96, y + 0.92), ink);
            figure.label_within((x as f64 + 0.5, y + 0.5), (1.3, 1.0), text, Tone::Text);
        }
        figure.label((end, y + 0.5), if note.is_empty() { note } else { text!["→ ", note] }, Tone::Text, Align::Right);
    }
    figure
}
