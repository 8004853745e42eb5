//! Generators that students write, compiled to WebAssembly as they type.
//!
//! ```text
//! text ─lexer, parser─▶ statements ─meaning─▶ graph of exact integers ─bounds, lower─▶ code on words ─wasm─▶ module
//! ```
//!
//! The language is described in `docs/workshop.md`.

mod bounds;
mod code;
pub mod cycle;
mod fault;
mod graph;
mod lexer;
mod lower;
mod machine;
mod meaning;
mod parser;
mod program;
mod recognise;
#[cfg(test)]
mod tests;
mod value;
mod wasm;

pub use fault::{Cause, CompileError};
pub use lexer::{MAX_CHARS, NAME, NUMBER};
pub use machine::Machine;
pub use parser::{Expr, Statement, level};
pub use program::Program;
