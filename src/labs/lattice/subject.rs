//! The recurrence that the lab studies, whichever way its generator was given.

use super::params::{Params, Set};
use crate::error::{Error, Result};
use crate::generators::{Lcg, Recurrence, Structure};
use crate::labs::source::{Settings, Source};
use crate::lattice::bits::States;
use crate::lattice::recurrence::of_lcg;
use crate::lattice::spectral::cycle_modulus;
use num_traits::ToPrimitive;
use std::rc::Rc;

pub struct Subject {
    /// For an LCG, without its increment, which only shifts the lattice.
    pub recurrence: Rc<Recurrence>,
    /// The same as an LCG, if its order is 1 and m ≤ 2^64.
    pub lcg: Option<Lcg>,
}

impl Subject {
    pub fn of(source: &Source) -> Option<Subject> {
        match &source.structure {
            Structure::Lcg(lcg) => Some(Subject { recurrence: Rc::new(of_lcg(lcg, lcg.m)), lcg: Some(*lcg) }),
            Structure::Mrg(recurrence) => Some(Subject { recurrence: recurrence.clone(), lcg: as_lcg(recurrence) }),
            _ => None,
        }
    }

    /// The modulus m/4, if the link asks for the lattice of one cycle and this generator has one of its own.
    pub fn cycle(&self, params: &Params) -> Option<u128> {
        self.lcg.as_ref().and_then(cycle_modulus).filter(|_| params.set == Set::Cycle)
    }

    /// Whether to show the choice between all seeds and one cycle.
    pub fn has_cycle(&self) -> bool {
        self.lcg.as_ref().and_then(cycle_modulus).is_some()
    }

    /// The states that a program holds: those of the first component, for a combination.
    pub fn states(&self) -> Result<States> {
        let first = &self.recurrence.parts()[0];
        let lcg = if self.recurrence.components.is_empty() { self.lcg } else { as_lcg(first) };
        lcg.map(States::Lcg).or_else(|| first.mrg().map(States::Mrg)).ok_or_else(|| unsuited("lattice.needs.word"))
    }
}

fn as_lcg(recurrence: &Recurrence) -> Option<Lcg> {
    let ([a], [seed]) = (&recurrence.a[..], &recurrence.state[..]) else { return None };
    let m = recurrence.m.to_u128().filter(|&m| m <= 1 << 64)?;
    Some(Lcg { m, a: a.to_u64()?, c: 0, seed: seed.to_u64()? })
}

/// Says that this screen is not for this generator.
pub fn unsuited(message: &str) -> Error {
    Error::new(Settings::id, t!(message))
}
