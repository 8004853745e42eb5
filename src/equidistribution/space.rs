//! The set of initial states, and the characteristic polynomial of A on it.

use crate::generators::f2::Linear;
use crate::job::Job;
use crate::math::f2::{Bits, Echelon};
use std::rc::Rc;

/// Up to this many bits of state, any one step of the work is quick enough for the page.
pub const SMALL: usize = 2048;

/// The states over which points are counted: all of them, except for a GFSR. Its seed fixes once and for all how
/// its columns of bits are related, so there the space is the seed's cycle, with zero.
pub struct Space {
    pub linear: Rc<dyn Linear>,
    /// Its dimension: there are 2^k points.
    pub k: usize,
    /// P(z) = det(zI − A).
    pub polynomial: Bits,
    /// Each (x, n) stands for x, A x, …, Aⁿ⁻¹ x. Together they are a basis.
    pub chains: Vec<(Bits, usize)>,
}

impl Space {
    pub async fn of(linear: Rc<dyn Linear>, job: &Job) -> Space {
        let (bits, seed) = (linear.state_bits(), linear.state());
        if bits > SMALL {
            job.heavy().await;
        }
        let polynomial = linear.annihilator(&seed);
        let k = polynomial.degree().unwrap_or(0);
        if k == bits || linear.degree() < bits {
            return Space { linear, k, polynomial, chains: vec![(seed, k)] };
        }

        // Follow each unit vector until it falls into the span of what came before. Below each state, a row carries
        // the list of the vectors that were added to make it, so the relation that ends a chain is a factor of P.
        let (mut span, mut chains, mut polynomial) = (Echelon::default(), Vec::new(), Bits::unit(0));
        for start in (0..bits).map(Bits::unit) {
            let (mut state, first) = (start.clone(), span.rank());
            loop {
                let mut row = Bits::unit(span.rank());
                row.add_shifted(&state, bits + 1);
                let row = span.reduce(row);
                if row.degree() <= Some(bits) {
                    let length = span.rank() - first;
                    polynomial = polynomial.times(&row.window(first, length + 1));
                    chains.extend((length > 0).then_some((start, length)));
                    break;
                }
                span.insert(row);
                linear.run(&mut state, &mut [0]);
                job.tick(span.rank() as f64 / bits as f64).await;
            }
            if span.rank() == bits {
                break;
            }
        }
        Space { linear, k: bits, polynomial, chains }
    }

    /// N₁, the number of non-zero coefficients of P, counted as its authors do: with the leading one.
    pub fn n1(&self) -> usize {
        self.polynomial.weight()
    }
}
