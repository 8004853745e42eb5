//! How evenly the points of an F₂-linear generator fill dyadic boxes, found by linear algebra.

pub mod escape;
mod lattice;
pub mod points;
pub mod projection;
mod space;

pub use lattice::Minima;
pub use space::Space;

use crate::generators::f2::Linear;
use crate::job::Job;
use crate::math::f2::Anatomy;
use num_bigint::BigUint;

/// The period and the tail of a generator's states, unless they hang on a number that could not be factored.
pub async fn period(linear: &dyn Linear, job: &Job) -> Option<(BigUint, usize)> {
    if linear.degree() > space::SMALL {
        job.heavy().await;
    }
    let anatomy = Anatomy::of(&linear.annihilator(&linear.state()), job).await;
    anatomy.exact.then_some((anatomy.order, anatomy.tail))
}

#[cfg(test)]
mod tests;
