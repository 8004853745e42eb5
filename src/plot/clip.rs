//! Cuts segments and polygons at the edge of a rectangle, which plotters' backends do not do.

use super::{Area, Point};

/// How far inside each of the four edges a point is.
fn depth(area: Area, point: Point, edge: usize) -> f64 {
    [point.0 - area.x, area.x + area.width - point.0, point.1 - area.y, area.y + area.height - point.1][edge] + 0.01
}

fn crossing(from: Point, to: Point, depths: (f64, f64)) -> Point {
    let t = depths.0 / (depths.0 - depths.1);
    (from.0 + t * (to.0 - from.0), from.1 + t * (to.1 - from.1))
}

pub fn inside(area: Area, point: Point) -> bool {
    (0..4).all(|edge| depth(area, point, edge) >= 0.0)
}

pub fn segment(area: Area, mut from: Point, mut to: Point) -> Option<(Point, Point)> {
    (from.0 + from.1 + to.0 + to.1).is_finite().then_some(())?;
    for edge in 0..4 {
        let depths = (depth(area, from, edge), depth(area, to, edge));
        match (depths.0 < 0.0, depths.1 < 0.0) {
            (true, true) => return None,
            (true, false) => from = crossing(to, from, (depths.1, depths.0)),
            (false, true) => to = crossing(from, to, depths),
            (false, false) => {}
        }
    }
    Some((from, to))
}

/// Sutherland and Hodgman's algorithm.
pub fn polygon(area: Area, mut points: Vec<Point>) -> Vec<Point> {
    points.retain(|point| (point.0 + point.1).is_finite());
    for edge in 0..4 {
        let mut kept = Vec::new();
        for (i, &from) in points.iter().enumerate() {
            let to = points[(i + 1) % points.len()];
            let depths = (depth(area, from, edge), depth(area, to, edge));
            if depths.0 >= 0.0 {
                kept.push(from);
            }
            if (depths.0 < 0.0) != (depths.1 < 0.0) {
                kept.push(crossing(from, to, depths));
            }
        }
        points = kept;
    }
    points
}
