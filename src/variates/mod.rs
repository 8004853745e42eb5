//! Non-uniform variates: laws, the methods that draw from them, and the checks of a sample against its law.

mod continuous;
mod discrete;
mod error;
mod hat;
mod law;
mod piecewise;
pub mod sample;
mod sampler;
mod table;
#[cfg(test)]
mod tests;

pub use continuous::{Component, Continuous};
pub use discrete::Discrete;
pub use error::{DrawError, KnotError, List, ListError};
pub use hat::Hat;
pub use law::Law;
pub use piecewise::{Knot, Piecewise};
pub use sampler::{Method, Sampler, Technique, Term};
pub use table::{Search, Table};
