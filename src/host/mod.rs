//! What differs between a browser and a process, short of the DOM.

pub mod attachment;
pub mod clock;
pub mod engine;
pub mod entropy;
