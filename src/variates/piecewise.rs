//! A density that is linear between knots, and three ways to draw from it.

use super::Table;
use super::discrete::LARGEST;
use super::error::KnotError;
use std::hint::select_unpredictable;

/// An abscissa and a height.
pub type Knot = (f64, f64);

/// The trapezoid between two knots.
struct Slice {
    start: f64,
    width: f64,
    /// The heights at its two ends, scaled to a sum of 1.
    left: f64,
    right: f64,
    /// F at its start, and 1 over its probability.
    below: f64,
    stretch: f64,
    /// With the bounding rectangle as the unit square: where it starts, its height there, and its slope.
    unit: [f64; 3],
}

impl Slice {
    /// How far a point of the slice's rectangle lies under the density: negative for a miss.
    #[inline(always)]
    fn depth(&self, u: f64, v: f64) -> f64 {
        self.left + (self.right - self.left) * u - v
    }
}

pub struct Piecewise {
    /// As given: the heights are not scaled.
    pub knots: Vec<Knot>,
    /// The area under them.
    pub area: f64,
    /// The greatest of the heights.
    top: f64,
    slices: Vec<Slice>,
    by_area: Table,
    by_width: Table,
}

impl Piecewise {
    /// Two knots may share an abscissa, which makes a step.
    pub fn new(knots: Vec<Knot>) -> Result<Self, KnotError> {
        if knots.len() < 2 {
            return Err(KnotError::TooFew);
        }
        for (i, &(x, y)) in knots.iter().enumerate() {
            let extreme = |v: f64| v != 0.0 && !(1.0 / LARGEST..=LARGEST).contains(&v.abs());
            let index = i + 1;
            if y < 0.0 {
                return Err(KnotError::NegativeHeight { index });
            }
            if i > 0 && x < knots[i - 1].0 {
                return Err(KnotError::Unsorted { index });
            }
            if extreme(x) || extreme(y) {
                return Err(KnotError::Extreme { index });
            }
        }
        let widths: Vec<f64> = knots.windows(2).map(|pair| pair[1].0 - pair[0].0).collect();
        let areas: Vec<f64> =
            knots.windows(2).zip(&widths).map(|(pair, w)| w * (pair[0].1 + pair[1].1) / 2.0).collect();
        let area: f64 = areas.iter().sum();
        if area == 0.0 {
            return Err(KnotError::NoArea { count: knots.len() });
        }
        let (by_area, by_width) = (Table::new(&areas), Table::new(&widths));
        let top = knots.iter().fold(0.0, |top, knot| knot.1.max(top));
        let slice = |i: usize| {
            let ((start, y0), y1) = (knots[i], knots[i + 1].1);
            let before = |table: &Table| i.checked_sub(1).map_or(0.0, |i| table.cumulative[i]);
            let over = |divisor: f64| 1.0 / divisor.max(f64::MIN_POSITIVE);
            Slice {
                start,
                width: widths[i],
                left: y0 * over(y0 + y1),
                right: y1 * over(y0 + y1),
                below: before(&by_area),
                stretch: over(by_area.cumulative[i] - before(&by_area)),
                unit: [before(&by_width), y0 / top, (y1 - y0) / top * over(by_width.probabilities[i])],
            }
        };
        let slices = (0..widths.len()).map(slice).collect();
        Ok(Self { knots, area, top, slices, by_area, by_width })
    }

    pub fn ends(&self) -> (f64, f64) {
        (self.knots[0].0, self.knots[self.slices.len()].0)
    }

    /// The greatest value of the density.
    pub fn peak(&self) -> f64 {
        self.top / self.area
    }

    /// The slice at x, and how far along it x is, from 0 to 1.
    fn locate(&self, x: f64) -> (usize, f64) {
        let i = self.slices.partition_point(|slice| slice.start <= x).saturating_sub(1);
        (i, ((x - self.slices[i].start) / self.slices[i].width.max(f64::MIN_POSITIVE)).clamp(0.0, 1.0))
    }

    /// f(x), between the ends.
    pub fn density(&self, x: f64) -> f64 {
        let (i, t) = self.locate(x);
        (self.knots[i].1 * (1.0 - t) + self.knots[i + 1].1 * t) / self.area
    }

    pub fn cdf(&self, x: f64) -> f64 {
        let (i, t) = self.locate(x);
        let slice = &self.slices[i];
        slice.below + self.by_area.probabilities[i] * t * (slice.left * (2.0 - t) + slice.right * t)
    }

    pub fn moments(&self) -> (f64, f64) {
        self.by_area.moments(|i| {
            let Slice { start, width, left, right, .. } = self.slices[i];
            (start + width * (1.0 + right) / 3.0, width * width * (1.0 + 2.0 * left * right) / 18.0)
        })
    }

    /// F⁻¹(u): the slice by indexed search, then the root of a quadratic within it. The usual form of that root
    /// divides by the slope, and loses every digit on a nearly flat slice; multiplied through by its conjugate, it
    /// adds only positive terms.
    #[inline(always)]
    pub fn quantile(&self, u: f64) -> f64 {
        let slice = &self.slices[self.by_area.indexed(u)];
        let v = (u - slice.below) * slice.stretch;
        // Rounding may carry v just past 1.
        let root = (slice.left * slice.left * (1.0 - v).abs() + slice.right * slice.right * v).sqrt();
        slice.start + slice.width * (v / (slice.left + root + f64::MIN_POSITIVE))
    }

    /// A slice by the alias method, then a point (u, v) in a rectangle as tall as the slice's two sides together. What
    /// lies above the density is the slice itself turned half a turn, so a miss is reflected rather than thrown away.
    #[inline(always)]
    pub fn geometric(&self, choice: f64, u: f64, v: f64) -> f64 {
        let slice = &self.slices[self.by_area.alias(choice)];
        // |1 − u| or |0 − u|, from the sign bit: a comparison becomes a branch, mispredicted half the time.
        slice.start + slice.width * (0.5 - 0.5_f64.copysign(slice.depth(u, v)) - u).abs()
    }

    /// The point that [`Self::geometric`] draws, at the heights of the knots, and its reflection if it misses.
    pub fn geometric_points(&self, choice: f64, u: f64, v: f64) -> (Knot, Option<Knot>) {
        let i = self.by_area.alias(choice);
        let (slice, height) = (&self.slices[i], self.knots[i].1 + self.knots[i + 1].1);
        let point = |u: f64, v: f64| (slice.start + slice.width * u, height * v);
        (point(u, v), slice.depth(u, v).is_sign_negative().then(|| point(1.0 - u, 1.0 - v)))
    }

    /// Tries a point of the bounding rectangle for each pair of uniforms, and says how many fell under the density.
    /// `out` has room for one value a pair.
    pub fn hit_or_miss(&self, uniforms: &[f64], out: &mut [f64]) -> usize {
        let (low, high) = self.ends();
        let mut made = 0;
        for &[u, v] in uniforms.as_chunks().0 {
            let [start, height, slope] = self.slices[self.by_width.indexed(u)].unit;
            out[made] = low + (high - low) * u;
            made += select_unpredictable(v < height + slope * (u - start), 1, 0);
        }
        made
    }
}
