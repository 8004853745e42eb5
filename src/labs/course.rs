//! The labs of the course.

use super::any::AnyLab;
use super::{basics, equidistribution, explorer, generators, lattice, qmc, streams, tests, variates, workshop};

/// In the order in which they are taught.
pub static COURSE: &[&dyn AnyLab] = &[
    &basics::Basics,
    &explorer::Explorer,
    &lattice::Lattices,
    &generators::Catalogue,
    &equidistribution::Equidistribution,
    &tests::Tests,
    &streams::StreamsLab,
    &variates::Variates,
    &qmc::Qmc,
    &workshop::Workshop,
];
