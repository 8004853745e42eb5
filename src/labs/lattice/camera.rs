//! Where the cube is seen from. The projection is orthographic, so that parallel planes are all edge-on at once.

use super::params::{MAX_ZOOM, Params};
use crate::link::Link;
use crate::plot::{Gesture, Point};
use libm::{asin, atan2, cos, hypot, sin, tan};

/// Half the side of the picture at zoom 1: half the cube's diagonal, and room for labels.
pub const HALF: f64 = 0.88;

pub type Vector = [f64; 3];

pub fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// The angles are in degrees. At 0 and 0 the first axis points right, the second away and the third up.
#[derive(Clone, Copy)]
pub struct Camera {
    pub yaw: f64,
    pub pitch: f64,
    pub zoom: f64,
}

/// The same angle between −180 and 180.
fn wrap(angle: f64) -> f64 {
    angle - 360.0 * (angle / 360.0).round_ties_even()
}

impl Camera {
    pub fn new(params: &Params) -> Camera {
        Camera { yaw: wrap(params.yaw), pitch: params.pitch, zoom: params.zoom }
    }

    /// Its keys, with enough decimals for the finest planes that can be seen.
    pub fn link(self) -> Link {
        let keys = [(Params::yaw, self.yaw), (Params::pitch, self.pitch), (Params::zoom, self.zoom)];
        keys.iter().fold(Link::default(), |link, (key, x)| link.with(key, (x * 1e4).round_ties_even() / 1e4 + 0.0))
    }

    /// The unit vectors to the right, upwards and towards the viewer.
    pub fn frame(self) -> [Vector; 3] {
        let [(sy, cy), (sp, cp)] =
            [self.yaw, self.pitch].map(|angle| (sin(angle.to_radians()), cos(angle.to_radians())));
        [[cy, sy, 0.0], [-sy * sp, cy * sp, cp], [sy * cp, -cy * cp, sp]]
    }

    /// The map from the unit cube to the picture, whose centres correspond.
    pub fn projection(self) -> impl Fn(Vector) -> Point + Copy {
        let [right, up, _] = self.frame().map(|axis| axis.map(|x| x * self.zoom));
        let centre = (dot(right, [0.5; 3]), dot(up, [0.5; 3]));
        move |u| (dot(right, u) - centre.0, dot(up, u) - centre.1)
    }

    /// A nearby camera whose line of sight lies in the planes of normal h, from a little above if it can be.
    pub fn along(self, h: Vector) -> Camera {
        let flat = hypot(h[0], h[1]);
        let pitch = (0.7 * atan2(flat, h[2].abs())).min(20f64.to_radians());
        // Sight · h = 0 reads flat × sin(yaw − φ) = −h₃ tan(pitch), where φ is the bearing of h.
        let turn = if flat > 0.0 { asin(-h[2] * tan(pitch) / flat).to_degrees() } else { 0.0 };
        let [first, second] = [turn, 180.0 - turn].map(|turn| wrap(atan2(h[1], h[0]).to_degrees() + turn - self.yaw));
        Camera {
            yaw: self.yaw + if first.abs() < second.abs() { first } else { second },
            pitch: pitch.to_degrees(),
            ..self
        }
    }

    /// Whether it is that camera, to the precision of a link.
    pub fn looks_along(self, h: Vector) -> bool {
        let along = self.along(h);
        (along.yaw - self.yaw).abs() + (along.pitch - self.pitch).abs() < 0.01
    }

    pub fn answer(self, gesture: Gesture) -> Option<Link> {
        let round = |x: f64| (x * 100.0).round_ties_even() / 100.0;
        let zoomed = |factor: f64| Camera { zoom: round(self.zoom * factor).clamp(1.0, MAX_ZOOM), ..self };
        match gesture {
            Gesture::Drag(from, to) => {
                let rate = 100.0 / self.zoom;
                let pitch = (self.pitch - round(rate * (to.y - from.y))).clamp(-90.0, 90.0);
                Some(Camera { yaw: wrap(self.yaw - round(rate * (to.x - from.x))), pitch, ..self }.link())
            }
            Gesture::Zoom(_, factor) => Some(zoomed(factor)).filter(|next| next.zoom != self.zoom).map(Camera::link),
            Gesture::Pinch(.., factor) => Some(zoomed(factor).link()),
            Gesture::Tap(_) => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_planes_can_be_seen_edge_on_within_half_a_turn() {
        for i in (0..729).filter(|&i| i != 364) {
            let h = [i % 9, i / 9 % 9, i / 81].map(|digit| f64::from(digit - 4).powi(3));
            let before = Camera { yaw: wrap(f64::from(i)), pitch: 50.0, zoom: 1.0 };
            let after = before.along(h);
            assert!(dot(after.frame()[2], h).abs() < 1e-12 && (after.yaw - before.yaw).abs() <= 180.0, "{h:?}");
        }
    }
}
