//! What some labs need of a generator, and whether a generator has it.

use super::params::{Gen, Settings};
use super::worded::Source;
use crate::generators::Structure;
use crate::generators::f2::MIXED;
use crate::text::Text;
use crate::text::format::excerpt;
use num_bigint::BigUint;

/// What a lab's opening view cannot do without.
#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    LinearModuloTwo,
    Jumps,
}

/// The little that is asked of a generator on the way to another lab.
pub struct Profile {
    pub name: Text,
    lacks: Vec<Need>,
}

impl Profile {
    pub(super) fn of(params: &Settings, mut source: Source) -> Profile {
        let linear = matches!(source.structure, Structure::F2(_)) || params.id == Gen::Named(MIXED);
        let jumps = source.generator.jump(&BigUint::ZERO);
        let needs = [(Need::LinearModuloTwo, linear), (Need::Jumps, jumps)];
        Profile { name: source.name, lacks: needs.iter().filter(|need| !need.1).map(|need| need.0).collect() }
    }

    pub(super) fn of_file(name: &str) -> Profile {
        Profile { name: excerpt(name).into(), lacks: vec![Need::LinearModuloTwo] }
    }

    /// Why it does not meet this need, if it does not.
    pub fn shortfall(&self, need: Need) -> Option<Text> {
        self.lacks.contains(&need).then(|| match need {
            Need::LinearModuloTwo => t!("carry.not_linear"),
            Need::Jumps => t!("carry.cannot_jump"),
        })
    }
}
