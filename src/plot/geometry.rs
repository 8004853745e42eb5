//! Places on a figure, in its own coordinates and in pixels.

use super::axis::Axis;

pub type Point = (f64, f64);

/// Where the pointer is, in data coordinates.
#[derive(Clone, Copy, Debug)]
pub struct Pointer {
    pub x: f64,
    pub y: f64,
    /// How far a fingertip reaches along each axis.
    pub reach: Point,
}

impl Pointer {
    /// The point within reach that is nearest, by its index.
    pub fn nearest(&self, points: &[Point]) -> Option<usize> {
        let mut best = (1.0, None);
        for (i, point) in points.iter().enumerate() {
            let (dx, dy) = ((point.0 - self.x) / self.reach.0, (point.1 - self.y) / self.reach.1);
            if dx * dx + dy * dy < best.0 {
                best = (dx * dx + dy * dy, Some(i));
            }
        }
        best.1
    }
}

/// A rectangle in device pixels, from the top left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Area {
    pub fn grown(self, by: f64) -> Area {
        Area { x: self.x - by, y: self.y - by, width: self.width + 2.0 * by, height: self.height + 2.0 * by }
    }

    pub fn corners(self) -> Vec<Point> {
        let (right, bottom) = (self.x + self.width, self.y + self.height);
        vec![(self.x, self.y), (right, self.y), (right, bottom), (self.x, bottom)]
    }
}

/// Where the data lie on the canvas.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub area: Area,
    pub x: Axis,
    pub y: Axis,
}

impl Frame {
    pub fn pixel(&self, point: Point) -> Point {
        let area = self.area;
        (area.x + area.width * self.x.fraction(point.0), area.y + area.height * (1.0 - self.y.fraction(point.1)))
    }

    /// The pointer at a pixel, reaching `reach` pixels.
    pub fn pointer(&self, pixel: Point, reach: f64) -> Pointer {
        let area = self.area;
        let data =
            |x: f64, y: f64| (self.x.value((x - area.x) / area.width), self.y.value(1.0 - (y - area.y) / area.height));
        let (at, near) = (data(pixel.0, pixel.1), data(pixel.0 + reach, pixel.1 + reach));
        Pointer { x: at.0, y: at.1, reach: ((near.0 - at.0).abs(), (near.1 - at.1).abs()) }
    }
}

/// RGBA pixels, row by row from the top, stretched over an area without smoothing.
pub struct Image {
    pub area: Area,
    pub columns: usize,
    pub pixels: Vec<[u8; 4]>,
}
