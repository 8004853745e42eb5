//! `gen=custom`: the program that a link holds.

use super::program_formula;
use super::worded::Source;
use crate::error::Result;
use crate::link::{Kind, Param, Params};
use crate::programs::{MAX_CHARS, Machine, Program};
use num_bigint::BigInt;
use std::cell::RefCell;
use std::rc::Rc;

/// The keys of `gen=custom`.
pub const PARAMS: [Param; 1] =
    [Param::new("code", "custom.code", Kind::Text(MAX_CHARS), "x = 65539*x mod 2^31\nu = x / 2^31").when("gen=custom")];

/// A program and its lines of TeX, with the text and the seed that it came from.
struct Compiled {
    text: String,
    seed: Vec<BigInt>,
    program: Rc<Program>,
    formula: Vec<String>,
}

// One view asks for its generator several times, and an engine optimises only what it has seen run.
thread_local!(static LAST: RefCell<Option<Rc<Compiled>>> = const { RefCell::new(None) });

fn compile(params: &Params) -> Result<Rc<Compiled>> {
    let (text, seed) = (params.text("code"), params.integers("seed"));
    let compiled = match LAST.take().filter(|last| last.text == text && last.seed == seed) {
        Some(last) => last,
        None => {
            let program = Rc::new(Program::compile(text, seed)?);
            let formula = program_formula::lines(&program.statements);
            Rc::new(Compiled { text: text.into(), seed: seed.to_vec(), program, formula })
        }
    };
    LAST.set(Some(compiled.clone()));
    Ok(compiled)
}

/// The program `code`, in the state that `seed` gives.
pub fn machine(params: &Params) -> Result<Machine> {
    Ok(Machine::new(compile(params)?.program.clone()))
}

pub fn source(params: &Params) -> Result<Source> {
    let compiled = compile(params)?;
    let machine = Machine::new(compiled.program.clone());
    Ok(Source { name: t!("custom.name"), ..Source::new(Box::new(machine), compiled.formula.clone()) })
}
