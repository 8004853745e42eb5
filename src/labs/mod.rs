//! The labs. Each declares its parameters, computes a report with no browser in sight, and draws that report.

mod basics;
mod contents;
mod equidistribution;
mod explorer;
mod generators;
mod lab;
mod lattice;
#[cfg(test)]
mod manual;
mod qmc;
mod request;
pub mod source;
mod streams;
mod tests;
mod variates;
#[cfg(test)]
mod walk;
mod workshop;

pub use lab::{Exercise, Lab};
pub use request::{Request, carry, generator_keys, is_generator_key, is_site_key};

/// Every lab, in the order of the course. The site opens on the explorer.
pub static REGISTRY: &[&Lab] = &[
    &contents::LAB,
    &basics::LAB,
    &explorer::LAB,
    &lattice::LAB,
    &generators::LAB,
    &equidistribution::LAB,
    &tests::LAB,
    &streams::LAB,
    &variates::LAB,
    &qmc::LAB,
    &workshop::LAB,
];
