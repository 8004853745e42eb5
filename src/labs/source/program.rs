//! `gen=custom`: the program that a link holds.

use super::params::Settings;
use super::program_formula;
use super::worded::{Source, wordless};
use crate::error::Result;
use crate::generators;
use crate::labs::context::Context;
use crate::programs::{Machine, Program};
use std::rc::Rc;

/// A program and its lines of TeX.
struct Compiled {
    program: Rc<Program>,
    formula: Vec<String>,
}

/// It is remembered: one view asks for its generator several times, and an engine optimises only what it has seen run.
fn compile(params: &Settings, context: &Context) -> Result<Rc<Compiled>> {
    let name = format!("{:?} {}", params.state, params.code);
    if let Some(compiled) = context.memory.recall(&name) {
        return Ok(compiled);
    }
    let program = Rc::new(Program::compile(&params.code, &params.state)?);
    let formula = program_formula::lines(&program.statements);
    Ok(context.memory.keep(&name, Compiled { program, formula }))
}

/// The program `code`, in the state that `seed` gives.
pub fn machine(params: &Settings, context: &Context) -> Result<Machine> {
    Ok(Machine::new(compile(params, context)?.program.clone()))
}

pub fn source(params: &Settings, context: &Context) -> Result<Source> {
    let compiled = compile(params, context)?;
    let machine = Machine::new(compiled.program.clone());
    let numbers = generators::Source::new(Box::new(machine));
    Ok(Source { name: t!("custom.name"), formula: wordless(compiled.formula.clone()), notes: Vec::new(), numbers })
}
