//! Statistical tests: each draws from a generator, computes a statistic and places it on its law under the
//! hypothesis that the outputs are independent uniforms.
//!
//! Parameters and conventions are those of TestU01 (L'Ecuyer and Simard), so that results can be compared.

pub mod birthday;
mod boxes;
pub mod classes;
pub mod collision;
mod collision_law;
pub mod complexity;
pub mod compression;
pub mod correlation;
pub mod entropy;
mod error;
pub mod growing_law;
pub mod knuth;
pub mod maximum;
mod measure;
mod null;
pub mod pairs;
mod phrases_law;
mod radix;
pub mod rank;
pub mod replication;
mod stream;
mod tails;
mod test;
pub mod walk;
pub mod weight;

pub use boxes::Boxes;
pub use error::{TestError, Warning};
pub use measure::{Detail, Measure};
pub use null::{Bins, Null};
pub use stream::{Interval, Stream, Supply};
pub use tails::{Tails, Verdict};
pub use test::{Outcome, Statistic, Test};
