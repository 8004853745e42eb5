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
mod formula;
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

pub use machine::Machine;

use super::Source;
use crate::error::Result;
use crate::link::{Kind, Param, Params};
use num_bigint::BigInt;
use program::Program;
use std::cell::RefCell;
use std::rc::Rc;

/// The keys of `gen=custom`.
pub const PARAMS: [Param; 1] =
    [Param::new("code", "custom.code", Kind::Text(lexer::MAX_CHARS), "x = 65539*x mod 2^31\nu = x / 2^31")
        .when("gen=custom")];

/// A program, with the text and the seed that it came from.
type Compiled = (String, Vec<BigInt>, Rc<Program>);

// One view asks for its generator several times, and an engine optimises only what it has seen run.
thread_local!(static LAST: RefCell<Option<Compiled>> = const { RefCell::new(None) });

/// The program `code`, in the state that `seed` gives.
pub fn machine(params: &Params) -> Result<Machine> {
    let (text, seed) = (params.text("code"), params.integers("seed"));
    let program = match LAST.take().filter(|last| last.0 == text && last.1 == seed) {
        Some(last) => last.2,
        None => Rc::new(Program::compile(text, seed)?),
    };
    LAST.set(Some((text.into(), seed.to_vec(), program.clone())));
    Ok(Machine { state: program.start.clone(), program })
}

pub fn source(params: &Params) -> Result<Source> {
    let machine = machine(params)?;
    let formula = machine.program.formula.clone();
    Ok(Source { name: t!("custom.name"), ..Source::new(Box::new(machine), formula) })
}
