//! The pointers that are down on a figure.

use crate::plot::{Frame, Handler, Point};

#[derive(Default)]
pub struct Grip {
    /// Each one's id and position, in the canvas's pixels.
    pub pointers: Vec<(i32, Point)>,
    /// The figure as it was when the first went down, and where that was.
    pub origin: Option<(Handler, Frame, Point)>,
    pub moved: bool,
}
