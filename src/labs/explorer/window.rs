//! The part of the unit square that the scatter shows.

use super::params::Params;
use super::plane::{self, Vector};
use crate::generators::Structure;
use crate::labs::source::Source;
use crate::link::Link;
use crate::plot::{Axis, Gesture, Point};
use crate::text::Text;

const TWO_64: f64 = 18_446_744_073_709_551_616.0;
/// Past this zoom, axes count from the window's corner, which keeps labels short and coordinates exact.
const RELATIVE_FROM: f64 = 10.0;

#[derive(Clone, Copy)]
pub struct Window {
    /// The side is 2^−zoom.
    pub zoom: f64,
    pub side: f64,
    corner: [f64; 2],
    deepest: f64,
}

impl Window {
    pub fn new(params: &Params, source: &Source) -> Window {
        let deepest = if let Structure::Lcg(lcg) = source.structure { libm::log2(lcg.m as f64) } else { 20.0 };
        Window { zoom: 0.0, side: 1.0, corner: [0.0; 2], deepest }.moved(params.zoom, [params.u, params.v])
    }

    fn moved(self, zoom: f64, corner: [f64; 2]) -> Window {
        let zoom = zoom.clamp(0.0, self.deepest);
        let side = libm::exp2(-zoom);
        Window { zoom, side, corner: corner.map(|low| low.clamp(0.0, 1.0 - side.max(f64::EPSILON))), ..self }
    }

    pub fn is_relative(&self) -> bool {
        self.zoom > RELATIVE_FROM
    }

    /// The figure's coordinate of the window's lower edge.
    fn start(&self, axis: usize) -> f64 {
        if self.is_relative() { 0.0 } else { self.corner[axis] }
    }

    pub fn axis(&self, axis: usize, name: &str) -> Axis {
        let origin = self.corner[axis] - self.start(axis);
        let label = if origin == 0.0 { name.into() } else { text![name, " − ", Text::Number(origin.to_string())] };
        Axis::linear(self.start(axis), self.start(axis) + self.side, label)
    }

    /// Whether a point, in the figure's coordinates, is in sight.
    pub fn holds(&self, (x, y): Point) -> bool {
        [x - self.start(0), y - self.start(1)].iter().all(|offset| (0.0..=self.side).contains(offset))
    }

    /// A pair of uniforms in the figure's coordinates.
    pub fn place_uniforms(&self, u: f64, v: f64) -> Point {
        (u - self.corner[0] + self.start(0), v - self.corner[1] + self.start(1))
    }

    /// m times the lower edge, as a whole part and a fraction.
    fn scaled(&self, m: u128, axis: usize) -> (i128, f64) {
        let product = (self.corner[axis] * TWO_64) as u128 * m;
        ((product >> 64) as i128, product as u64 as f64 / TWO_64)
    }

    /// The states that fall in the window.
    pub fn states(&self, m: u128) -> plane::Window {
        [0, 1].map(|axis| {
            let (whole, fraction) = self.scaled(m, axis);
            [whole + i128::from(fraction > 0.0), (whole + (fraction + self.side * m as f64) as i128).min(m as i128 - 1)]
        })
    }

    /// A pair of states in the figure's coordinates, with no loss at any zoom.
    pub fn place(&self, m: u128, point: Vector) -> Point {
        let [x, y] = [0, 1].map(|axis| {
            let (whole, fraction) = self.scaled(m, axis);
            ((point[axis] - whole) as f64 - fraction) / m as f64 + self.start(axis)
        });
        (x, y)
    }

    /// The states within `reach` of a point of the figure, and in the window.
    pub fn states_near(&self, m: u128, at: Point, reach: f64) -> plane::Window {
        let (all, reach) = (self.states(m), (reach * m as f64) as i128 + 1);
        [0, 1].map(|axis| {
            let middle = self.scaled(m, axis).0 + (([at.0, at.1][axis] - self.start(axis)) * m as f64) as i128;
            [all[axis][0].max(middle - reach), all[axis][1].min(middle + reach)]
        })
    }

    /// The changes to the link that show this window, with no more digits than can be seen.
    fn link(self) -> Link {
        let decimals = (self.zoom * 0.302) as usize + 4;
        let text = |x: f64, decimals: usize| {
            format!("{x:.decimals$}").trim_end_matches('0').trim_end_matches('.').trim_start_matches('0').to_string()
        };
        let whole = |text: String| if text.starts_with('.') { format!("0{text}") } else { text };
        let [zoom, u, v] =
            [text(self.zoom, 3), text(self.corner[0], decimals), text(self.corner[1], decimals)].map(whole);
        Link::default().with(Params::zoom, zoom).with(Params::u, u).with(Params::v, v)
    }

    /// Zooms in by `levels`, keeping still the point that is at these fractions of the sides.
    fn zoomed(self, levels: f64, pivot: [f64; 2]) -> Link {
        let shrink = self.side - self.moved(self.zoom + levels, self.corner).side;
        self.moved(self.zoom + levels, [0, 1].map(|axis| self.corner[axis] + pivot[axis] * shrink)).link()
    }

    /// From the origin, the buttons stay at the origin, where the lattice has a point.
    pub fn step(self, levels: f64) -> Link {
        self.zoomed(levels, [if self.corner == [0.0; 2] { 0.0 } else { 0.5 }; 2])
    }

    pub fn answer(self, gesture: Gesture) -> Option<Link> {
        match gesture {
            Gesture::Drag(from, to) if self.zoom > 0.0 => {
                Some(self.moved(self.zoom, [self.corner[0] + from.x - to.x, self.corner[1] + from.y - to.y]).link())
            }
            Gesture::Zoom(at, factor) => {
                Some(self.zoomed(
                    libm::log2(factor),
                    [(at.x - self.start(0)) / self.side, (at.y - self.start(1)) / self.side],
                ))
            }
            Gesture::Pinch(from, to, factor) => {
                let zoom = self.zoom + libm::log2(factor);
                let shrink = self.moved(zoom, self.corner).side / self.side;
                // What lay between the fingers stays between them.
                let corner = |axis: usize, from: f64, to: f64| {
                    self.corner[axis] + (from - self.start(axis)) - (to - self.start(axis)) * shrink
                };
                Some(self.moved(zoom, [corner(0, from.x, to.x), corner(1, from.y, to.y)]).link())
            }
            _ => None,
        }
    }
}
