//! The higher dimensions of a generator that is linear modulo 2, which has boxes where the others have planes.

use super::report::Resolution;
use crate::equidistribution::Space;
use crate::equidistribution::projection::{Rows, resolution};
use crate::generators::Structure;
use crate::job::Job;
use crate::labs::lattice::overview::DIMENSIONS;

/// A larger state takes seconds, and is left to its own lab.
const MAX_STATE_BITS: usize = 1024;

impl Resolution {
    /// Half the bits or more are lost.
    pub fn is_poor(&self) -> bool {
        self.possible > 0 && 2 * self.reached <= self.possible
    }

    fn share(&self) -> f64 {
        if self.possible == 0 { 1.0 } else { self.reached as f64 / self.possible as f64 }
    }
}

/// Of 3 to 8 successive outputs, and of those that a sparse recurrence ties together, the set that loses most.
pub async fn weakest(structure: &Structure, job: &Job) -> Option<Resolution> {
    let Structure::F2(linear) = structure else { return None };
    // The columns of a GFSR follow one recurrence, which is short and sparse however large the state.
    let is_gfsr = linear.degree() < linear.state_bits();
    if linear.state_bits() > MAX_STATE_BITS && !is_gfsr {
        return None;
    }
    let (space, w) = (Space::of(linear.clone(), job).await, linear.output_bits());
    let mut sets: Vec<Vec<u64>> = (3..=DIMENSIONS as u64).map(|t| (0..t).collect()).collect();
    // Every bit follows the characteristic polynomial, so the outputs at its exponents add up to zero.
    let exponents: Vec<u64> = (0..=space.k).filter(|&i| space.polynomial.get(i)).map(|i| i as u64).collect();
    if (3..=DIMENSIONS).contains(&exponents.len()) {
        sets.push(exponents);
    }
    let mut weakest: Option<Resolution> = None;
    for indices in sets {
        let mut rows = Rows::new(&space);
        let outputs: Vec<_> = indices.iter().map(|&index| rows.at(index, w)).collect();
        let reached = resolution(&outputs.iter().map(Vec::as_slice).collect::<Vec<_>>());
        let found = Resolution { reached, possible: (space.k / indices.len()).min(w as usize), indices };
        weakest = weakest.filter(|other| other.share() <= found.share()).or(Some(found));
        job.tick(0.0).await;
    }
    weakest
}
