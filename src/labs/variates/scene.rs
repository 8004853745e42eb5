//! What every picture of a method draws from.

use super::checks::x_axis;
use super::editor;
use super::report::Report;
use crate::plot::{Axis, Figure};
use crate::text::Text;
use crate::variates::{Continuous, Law};

pub struct Scene<'a> {
    pub law: &'a Law,
    pub report: &'a Report,
    /// Those of each trial in turn; there is at least one trial.
    pub uniforms: Vec<f64>,
    pub trials: usize,
    /// Whether the student is going through the trials one by one, so that the last deserves a word.
    pub stepping: bool,
    /// A uniform set by hand.
    pub chosen: Option<f64>,
}

impl Scene<'_> {
    /// An empty figure over the values of X.
    pub fn figure(&self, y: Axis) -> Figure {
        let x = match self.law {
            Law::Continuous(Continuous::Piecewise(law)) => editor::figure(law, 1.0).x,
            _ => x_axis(self.law, self.report).0,
        };
        Figure::new(Text::EMPTY, x, y, 1.25)
    }
}
