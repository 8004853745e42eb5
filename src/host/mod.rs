//! What differs between a browser and a process, short of the DOM.

pub mod clock;
pub mod engine;
pub mod entropy;
pub mod file;
pub mod markdown;
