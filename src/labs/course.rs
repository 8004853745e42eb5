//! The labs of the course.

use super::any::AnyLab;
use super::{basics, equidistribution, explorer, generators, lattice, qmc, streams, tests, variates, workshop};

/// In the order in which they are taught, each after the message that names its part of the course.
pub static COURSE: &[(&str, &dyn AnyLab)] = &[
    ("part.first_steps", &basics::Basics),
    ("part.first_steps", &explorer::Explorer),
    ("part.families", &lattice::Lattices),
    ("part.families", &generators::Catalogue),
    ("part.families", &equidistribution::Equidistribution),
    ("part.testing", &tests::Tests),
    ("part.testing", &workshop::Workshop),
    ("part.simulation", &streams::StreamsLab),
    ("part.simulation", &variates::Variates),
    ("part.simulation", &qmc::Qmc),
];

pub fn labs() -> impl Iterator<Item = &'static dyn AnyLab> {
    COURSE.iter().map(|entry| entry.1)
}
