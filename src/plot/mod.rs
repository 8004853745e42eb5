//! Figures as data, and their way to pixels: figure → [`Sheet`] of shapes → any plotters backend.

mod axis;
mod backend;
mod clip;
mod figure;
mod geometry;
mod mosaic;
mod raster;
mod sheet;
pub mod svg;
mod theme;

pub use axis::Axis;
pub use backend::draw;
pub use figure::{Align, Figure, Gesture, Handler, Hover, Mark, Tip};
pub use geometry::{Area, Frame, Image, Point, Pointer};
pub use raster::{Cloud, Painter, Raster};
pub use sheet::{Shape, Sheet};
pub use theme::{Ink, Look, Tone};
