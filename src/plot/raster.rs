//! Point clouds. One plotters circle a point is some 500 times too slow, so points are counted in a buffer of
//! pixels, which is then shaded by density.

use super::{Frame, Image, Look, Point, Tone};
use std::rc::Rc;

/// Plots the next few thousand points, and says whether more remain. The page calls it between frames.
pub type Painter = Box<dyn FnMut(&mut Raster) -> bool>;

/// Points that are made when they are drawn. Its figure's axes must be linear.
#[derive(Clone)]
pub struct Cloud {
    /// About how many points fall in the frame; it sets their size.
    pub count: usize,
    pub tone: Tone,
    /// When not empty: whatever the points depend on. A cloud with the same name as the last is not made again.
    pub name: String,
    pub start: Rc<dyn Fn() -> Painter>,
}

impl Cloud {
    pub fn new(count: usize, tone: Tone, start: impl Fn() -> Painter + 'static) -> Cloud {
        Cloud { count, tone, name: String::new(), start: Rc::new(start) }
    }

    pub fn of(points: Vec<Point>, tone: Tone) -> Cloud {
        let points = Rc::new(points);
        Cloud::new(points.len(), tone, move || {
            let points = points.clone();
            Box::new(move |raster| {
                points.iter().for_each(|point| raster.plot(point.0, point.1));
                false
            })
        })
    }
}

/// The weight of a pixel that one point covers entirely.
const FULL: u16 = 8;

/// How many points cover each pixel of a frame.
pub struct Raster {
    width: usize,
    height: usize,
    /// The data point at the top left corner, and pixels to a unit along each axis.
    origin: Point,
    scale: Point,
    /// Pixels beyond the frame on each side, so that a dot on its edge is whole.
    margin: usize,
    /// Of a dot, in pixels; 0 when points are so many that each is one pixel.
    radius: f64,
    weights: Vec<u16>,
    /// The dots so far, in pixels from the frame's corner, for export as vectors.
    dots: Vec<Point>,
}

impl Raster {
    pub fn new(frame: &Frame, look: Look, count: usize) -> Raster {
        let (width, height) = (frame.area.width as usize, frame.area.height as usize);
        let spacing = ((width * height) as f64 / count.max(1) as f64).sqrt();
        let radius = (spacing * 0.17).min(3.4 * look.scale);
        let radius = if radius < 0.3 * look.scale.max(1.5) { 0.0 } else { radius.max(0.8 * look.scale) };
        let margin = if radius > 0.0 { radius as usize + 2 } else { 0 };
        let origin = (frame.x.from, frame.y.to);
        let scale = (width as f64 / (frame.x.to - frame.x.from), height as f64 / (frame.y.from - frame.y.to));
        let weights = vec![0; (width + 2 * margin) * (height + 2 * margin)];
        Raster { width, height, origin, scale, margin, radius, weights, dots: Vec::new() }
    }

    #[inline(always)]
    pub fn plot(&mut self, x: f64, y: f64) {
        let (x, y) = ((x - self.origin.0) * self.scale.0, (y - self.origin.1) * self.scale.1);
        if x >= 0.0 && y >= 0.0 && x <= self.width as f64 + 1e-6 && y <= self.height as f64 + 1e-6 {
            if self.margin > 0 {
                self.stamp(x, y);
            } else {
                self.count((x as usize).min(self.width - 1), (y as usize).min(self.height - 1));
            }
        }
    }

    /// Plots each word against the next, as fractions of 2^32 of the frame: the fast way to a unit square.
    pub fn plot_successive(&mut self, words: &[u32]) {
        let (width, height) = (self.width as u64, self.height as u64);
        if self.margin > 0 {
            let pixel = |word: u32, size: u64| f64::from(word) / 4_294_967_296.0 * size as f64;
            return words.windows(2).for_each(|w| self.stamp(pixel(w[0], width), pixel(!w[1], height)));
        }
        for pair in words.windows(2) {
            self.count(((u64::from(pair[0]) * width) >> 32) as usize, ((u64::from(!pair[1]) * height) >> 32) as usize);
        }
    }

    #[inline(always)]
    fn count(&mut self, column: usize, row: usize) {
        if let Some(weight) = self.weights.get_mut(row * self.width + column) {
            *weight = weight.saturating_add(FULL);
        }
    }

    /// An anti-aliased disc.
    #[inline(never)]
    fn stamp(&mut self, x: f64, y: f64) {
        self.dots.push((x, y));
        let (x, y, edge) = (x + self.margin as f64, y + self.margin as f64, self.radius + 0.5);
        let stride = self.width + 2 * self.margin;
        for row in (y - self.radius) as usize..=(y + self.radius) as usize {
            for column in (x - self.radius) as usize..=(x + self.radius) as usize {
                let (dx, dy) = (column as f64 + 0.5 - x, row as f64 + 0.5 - y);
                let cover = (edge - (dx * dx + dy * dy).sqrt()).clamp(0.0, 1.0);
                let weight = &mut self.weights[row * stride + column];
                *weight = weight.saturating_add((cover * f64::from(FULL) + 0.5) as u16);
            }
        }
    }

    /// The radius and the centres of the dots, unless the points are single pixels.
    pub fn dots(&self) -> Option<(f64, &[Point])> {
        (self.margin > 0).then_some((self.radius, &self.dots))
    }

    /// The picture. A lone point stays visible, and the tone deepens with the overlap, relative to its mean.
    pub fn image(&self, frame: &Frame, look: Look, tone: Tone) -> Image {
        let (mut total, mut covered) = (0u64, 1u64);
        for &weight in self.weights.iter().step_by(7) {
            total += u64::from(weight);
            covered += u64::from(weight > 0);
        }
        let full = f64::from(FULL);
        let mean = (total as f64 / covered as f64).max(full);
        let lone = if self.margin > 0 { 1.0 } else { (0.75 * (full / mean).sqrt()).max(0.3) };
        let (colour, deep) = (look.rgb(tone), look.rgb(Tone::Text));
        let shade = |weight: usize| {
            let weight = weight as f64;
            let overlap = ((weight - full) / (3.0 * mean)).clamp(0.0, 1.0);
            let alpha = (weight / full).min(1.0) * (lone + (1.0 - lone) * (1.7 * overlap).min(1.0));
            let mix = |i: usize| {
                (f64::from(colour[i]) + overlap * overlap * (f64::from(deep[i]) - f64::from(colour[i]))) as u8
            };
            [mix(0), mix(1), mix(2), (alpha * 255.0) as u8]
        };
        let shades: Vec<[u8; 4]> = (0..=((3.0 * mean + full) as usize).min(65535)).map(shade).collect();
        let pixels = self.weights.iter().map(|&weight| shades[usize::from(weight).min(shades.len() - 1)]).collect();
        Image { area: frame.area.grown(self.margin as f64), columns: self.width + 2 * self.margin, pixels }
    }
}
