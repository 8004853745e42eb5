//! The collision test: n points fall in k boxes, and each that finds its box taken is a collision.

mod law;

pub use law::{Law, Method};
