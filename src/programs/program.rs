//! A program compiled for its seed, and the steps that it takes from any state.

use super::bounds::{self, STATE_BITS};
use super::code::Code;
use super::fault::{CompileError, Fault};
use super::lower::{lower, word_of};
use super::meaning::{self, Step};
use super::parser::{self, Statement};
use super::recognise::{self, Shape};
use super::wasm;
use crate::host::engine::{BLOCK, Engine, Outputs};
use crate::math::mix::split_mix;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// Below this many steps, a call to the engine costs more than it saves.
const WORTH_A_CALL: usize = 8;

pub struct Program {
    pub code: Code,
    /// u is the output of a step over this.
    pub divisor: u128,
    pub shape: Shape,
    /// The text, as it was understood.
    pub statements: Vec<Statement>,
    pub start: Vec<u64>,
    /// The first value of the first variable.
    pub seed: BigInt,
    /// The place and the size in bits of each word of the table that belongs to the state, the newest first.
    pub words: Vec<(usize, u32)>,
    /// The size in bytes of the WebAssembly module.
    pub module_size: usize,
    columns: Vec<usize>,
    engine: Option<Engine>,
}

impl Program {
    pub fn compile(text: &str, seed: &[BigInt]) -> Result<Program, CompileError> {
        let locate = |fault: Fault| fault.located(text);
        let statements = parser::parse(text).map_err(locate)?;
        let step = meaning::step(&statements).map_err(locate)?;
        let given = given(&step, seed)?;
        let starts: Vec<BigInt> = given.iter().map(|values| values.iter().max().cloned().unwrap_or_default()).collect();
        let (ranges, highs) = bounds::prove(&step, &starts).map_err(locate)?;

        let mut columns = vec![0];
        for (i, variable) in step.variables.iter().enumerate() {
            let words = if variable.depth == 0 { 0 } else { highs[i].bits().div_ceil(64).max(1) };
            columns.push(columns[i] + words as usize);
        }
        let (code, divisor) = lower(&step, &ranges, &columns).map_err(locate)?;
        let module = wasm::module(&code, divisor);
        let mut start = vec![0; code.depth * code.row.len()];
        let mut program = Program {
            shape: recognise::shape(&step, &ranges, &highs),
            statements,
            engine: Engine::new(&module),
            module_size: module.len(),
            start: Vec::new(),
            seed: given.iter().flatten().next().cloned().unwrap_or_default(),
            words: Vec::new(),
            code,
            divisor,
            columns,
        };

        let mut spread = word_of(&program.seed, 0);
        for (i, variable) in step.variables.iter().enumerate() {
            for lag in 1..=variable.depth {
                let value = given[i].get(lag - 1).cloned().unwrap_or_else(|| {
                    let words = program.places((i, lag)).map(|_| split_mix(&mut spread));
                    join(&words.collect::<Vec<_>>()).mod_floor(&(&ranges[variable.next].high + BigInt::one()))
                });
                program.set(&mut start, (i, lag), &value);
                let sizes = [highs[i].bits().min(64) as u32, highs[i].bits().saturating_sub(64) as u32];
                program.words.extend(program.places((i, lag)).zip(sizes));
            }
        }
        Ok(Program { start, ..program })
    }

    fn places(&self, (variable, lag): (usize, usize)) -> std::ops::Range<usize> {
        let row = (self.code.depth - lag) * self.code.row.len();
        row + self.columns[variable]..row + self.columns[variable + 1]
    }

    /// The value of a variable at a lag.
    pub fn get(&self, state: &[u64], cell: (usize, usize)) -> BigInt {
        join(&state[self.places(cell)])
    }

    pub fn set(&self, state: &mut [u64], cell: (usize, usize), value: &BigInt) {
        state[self.places(cell)].iter_mut().enumerate().for_each(|(i, word)| *word = word_of(value, i));
    }

    /// Whether a WebAssembly engine runs it, rather than the plain evaluator.
    pub fn is_compiled(&self) -> bool {
        self.engine.is_some()
    }

    pub fn state_bits(&self) -> usize {
        self.words.iter().map(|word| word.1 as usize).sum()
    }

    /// Has the engine take `count` steps, at most [`BLOCK`], and leaves in `end` the end of the table. False, with
    /// nothing changed, if that is for the evaluator to do.
    pub fn call(&self, state: &[u64], count: usize, out: Outputs, end: &mut [u64]) -> bool {
        let from = state.len() + count * self.code.row.len() - end.len();
        let able = count >= WORTH_A_CALL && (matches!(out, Outputs::Integers(_)) || wasm::rounds(self.divisor));
        able && self.engine.as_ref().is_some_and(|engine| engine.run(state, count, out, from, end))
    }

    /// Takes a step for each place of `out`, at most [`BLOCK`], and leaves in `end` the end of the table.
    pub fn trace(&self, state: &[u64], out: &mut [u64], end: &mut [u64]) {
        if !self.call(state, out.len(), Outputs::Integers(out), end) {
            let mut table = state.to_vec();
            table.resize(state.len() + out.len() * self.code.row.len(), 0);
            self.code.evaluate(&mut table, out);
            end.copy_from_slice(&table[table.len() - end.len()..]);
        }
    }

    /// Takes a step for each place of `out`.
    pub fn run(&self, state: &mut [u64], out: &mut [u64]) {
        for out in out.chunks_mut(BLOCK) {
            let before = state.to_vec();
            self.trace(&before, out, state);
        }
    }
}

fn join(words: &[u64]) -> BigInt {
    words.iter().rev().fold(BigInt::zero(), |value, &word| (value << 64) + word)
}

/// The first values that the seed and the declarations give to each variable, the newest first.
fn given(step: &Step, seed: &[BigInt]) -> Result<Vec<Vec<BigInt>>, CompileError> {
    let count: usize = step.variables.iter().map(|variable| variable.depth).sum();
    if seed.len() > 1 && seed.len() != count {
        return Err(CompileError::SeedCount { count, given: seed.len() });
    }
    let (mut all, mut rest, mut first) = (Vec::new(), seed, true);
    for variable in &step.variables {
        let (own, others) = rest.split_at(variable.depth.min(rest.len()));
        let mut values: Vec<BigInt> = own.iter().rev().cloned().collect();
        if values.is_empty() && variable.depth > 0 {
            values.extend(variable.initial.clone().or(first.then(BigInt::one)));
        }
        let bits = if variable.word == 0 { STATE_BITS } else { variable.word.into() };
        if values.iter().any(|value| value.is_negative() || value.bits() > bits) {
            return Err(CompileError::SeedRange { variable: variable.name.clone(), bits });
        }
        (rest, first) = (others, first && variable.depth == 0);
        all.push(values);
    }
    Ok(all)
}
