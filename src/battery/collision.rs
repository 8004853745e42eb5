//! The collision test: n points fall in k boxes, and each that finds its box taken is a collision.

pub use super::collision_law::{Law, Method};

use super::boxes::repeats;
use super::measure::Measure;
use super::{Boxes, Null, Statistic, Test};

pub fn test(n: usize, boxes: Boxes) -> Test {
    let test = boxes.keep(n, |boxes, cells| {
        let law = Law::new(cells.len() as u64, boxes.k());
        Statistic::new(Measure::Collisions, repeats(cells, boxes.k()) as f64, Null::Collisions(law)).into()
    });
    test.costing(2.0)
}
