//! The pointers that are down on a figure.

use crate::plot::{Frame, Handler, Point};

#[derive(Default)]
pub struct Grip {
    /// Each one's id and position, in the canvas's pixels.
    pub pointers: Vec<(i32, Point)>,
    /// The figure as it was when the first went down, and where that was.
    pub origin: Option<(Handler, Frame, Point)>,
    pub moved: bool,
    pub pinch: Option<Pinch>,
}

/// A figure that zooms, as it was when a second finger went down. Measuring from there loses no event of either finger.
#[derive(Clone)]
pub struct Pinch {
    pub handler: Handler,
    pub frame: Frame,
    /// What [`Grip::spread`] gave then.
    pub start: (Point, f64),
}

impl Grip {
    /// The point between the first two pointers, and how far apart they are.
    pub fn spread(&self) -> Option<(Point, f64)> {
        let [(_, a), (_, b), ..] = self.pointers[..] else { return None };
        Some((((a.0 + b.0) / 2.0, (a.1 + b.1) / 2.0), distance(a, b).max(1.0)))
    }
}

pub fn distance(a: Point, b: Point) -> f64 {
    libm::hypot(a.0 - b.0, a.1 - b.1)
}
