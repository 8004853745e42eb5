//! The labs. Each declares its parameters, computes a report with no browser in sight, and draws that report.

mod any;
mod carry;
mod context;
mod course;
mod lab;
mod navigation;
mod request;
mod site;
pub mod source;
mod task;
#[cfg(test)]
pub mod trial;
mod verdict;

mod basics;
mod contents;
mod equidistribution;
mod explorer;
mod generators;
pub mod lattice;
mod qmc;
mod streams;
pub mod tests;
mod variates;
mod workshop;

pub use any::{AnyLab, Report};
pub use carry::Carried;
pub use context::Context;
pub use course::COURSE;
pub use request::{Making, Request};
pub use site::{Site, Theme, registry};
