//! The families whose numbers the user chooses: from their keys to a generator, with its name, formula and notes.

use super::params::{Combine, Settings};
use super::worded::{Source, wordless};
use super::{formula, seed};
use crate::error::{Error, Note, Result};
use crate::generators::editable::{self, Combination, Component, Fibonacci, Operation, ShiftRegister};
use crate::generators::{self, ParameterError, Seed, Seeding, Structure};
use crate::text::format::{compact, excerpt, near_power, vector};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

pub fn lcg(params: &Settings) -> Result<Source> {
    let (m, a, c, seed) = (params.m, &params.a, &params.c, &params.x0);
    let numbers = editable::lcg(m, a, c, seed).map_err(error)?;
    let mut notes = Vec::new();
    for (key, x) in [(Settings::a, a), (Settings::c, c), (Settings::seed, seed)] {
        note_reduction(key, x, m, false, &mut notes);
    }
    let (a, c) = (editable::residue(a, m), editable::residue(c, m));
    let increment = if c == 0 { String::new() } else { format!(", {c}") };
    let name = t!("gen.lcg_name", numbers = format!("{}, {a}{increment}", label(m)));
    Ok(Source { name, formula: wordless(formula::lcg(m, a, c)), notes, numbers })
}

pub fn mrg(params: &Settings) -> Result<Source> {
    let (m, a, seed) = (params.m, &params.coefficients[..], &params.state[..]);
    let convention = params.output;
    let numbers = editable::mrg((m, a), &Seed::Integers(seed.into()), convention).map_err(error)?;
    Ok(Source {
        name: format!("MRG({}, {})", label(m), excerpt(&vector(a))).into(),
        formula: wordless(formula::mrg((m, a), convention)),
        notes: reductions(&[(m, a)], seed),
        numbers,
    })
}

pub fn combined(params: &Settings) -> Result<Source> {
    let (m1, m2, seed) = (params.m, params.m2, &params.state[..]);
    let components = [(m1, &params.coefficients[..]), (m2, &params.a2[..])];
    let how = match params.combine {
        Combine::Fractions => Combination::Fractions,
        Combine::Integers => Combination::Integers(params.output),
    };
    let numbers = editable::combined(components, &Seed::Integers(seed.into()), how).map_err(error)?;
    let mut notes = reductions(&components, seed);
    if matches!(numbers.structure, Structure::Other) {
        notes.push(Note::new(Settings::combine, t!("gen.far")));
    }
    let name = format!("MRG({}) − MRG({})", label(m1), label(m2));
    Ok(Source { name: name.into(), formula: wordless(formula::combined(components, how)), notes, numbers })
}

pub fn lagged(params: &Settings) -> Result<Source> {
    // A lag that is missing or no word reads as 0, which is refused.
    let lag = |i: usize| params.lags.get(i).and_then(BigInt::to_usize).unwrap_or(0);
    let (m, i, j) = (params.m, lag(0), lag(1));
    let operation = params.op;
    let (family, sign) = match operation {
        Operation::Add => ("LFib", ", +"),
        Operation::Subtract => ("LFib", ", −"),
        Operation::Multiply => ("LFib", ", ×"),
        Operation::AddWithCarry => ("AWC", ""),
        Operation::SubtractWithBorrow => ("SWB", ""),
    };
    let design = Fibonacci::new(m, (i, j), operation).map_err(error)?;
    let seed = seed::read(&params.seed, Seeding::Table(i.max(j)))?;
    let numbers = design.open(&seed).map_err(seed::error)?;
    let carries = matches!(operation, Operation::AddWithCarry | Operation::SubtractWithBorrow);
    let mut notes = Vec::new();
    if carries && matches!(numbers.structure, Structure::Mrg(_)) {
        notes.push(Note::new(Settings::id, t!("gen.carry")));
    }
    let name = format!("{family}({}, {i}, {j}{sign})", label(m));
    Ok(Source { name: name.into(), formula: wordless(formula::lagged(m, (i, j), operation, 0)), notes, numbers })
}

pub fn tausworthe(params: &Settings) -> Result<Source> {
    let (k, exponents, step) = (params.k, small(&params.q[..]), &params.step);
    let register = ShiftRegister::tausworthe(k, &exponents, step);
    if matches!(register, Err(ParameterError::RepeatedExponent)) {
        // A bad seed is named first.
        seeded(&ShiftRegister::tausworthe(k, &[], step).map_err(error)?, &params.seed)?;
    }
    let register = register.map_err(error)?;
    Ok(Source {
        name: format!("Tausworthe({k}, {}, {step})", joined(&exponents)).into(),
        formula: wordless(formula::tausworthe(k, &exponents, step)),
        notes: Vec::new(),
        numbers: seeded(&register, &params.seed)?,
    })
}

pub fn xorshift(params: &Settings) -> Result<Source> {
    let (w, shifts) = (params.w, small(&params.shifts[..]));
    let register = ShiftRegister::xorshift(w, &shifts).map_err(error)?;
    Ok(Source {
        name: format!("xorshift{w}({})", joined(&shifts)).into(),
        formula: wordless(formula::xorshift(w, &shifts, register.precision())),
        notes: Vec::new(),
        numbers: seeded(&register, &params.seed)?,
    })
}

fn seeded(register: &ShiftRegister, typed: &str) -> Result<generators::Source> {
    let seed = if typed.is_empty() { register.default_seed() } else { seed::read(typed, Seeding::Words(1))? };
    register.open(&seed).map_err(seed::error)
}

/// Exponents or shifts. One that is no word reads as 0, which is refused.
fn small(integers: &[BigInt]) -> Vec<u32> {
    integers.iter().map(|x| x.to_u32().unwrap_or(0)).collect()
}

fn error(error: ParameterError) -> Error {
    match error {
        ParameterError::Range { name, min, max } => {
            Error::new(name, t!("link.range", key = name, min = compact(min), max = compact(max)))
        }
        ParameterError::NotCoprime { divisor } => Error::new(Settings::m2, t!("gen.coprime", divisor)),
        ParameterError::Lags { max } => Error::new(Settings::lags, t!("gen.bad_lags", limit = max)),
        ParameterError::Exponent { max } => {
            Error::new(Settings::q, t!("f2.below", key = Settings::q, size = Settings::k, max))
        }
        ParameterError::RepeatedExponent => Error::new(Settings::q, t!("f2.repeated")),
        ParameterError::Shift { max } => {
            Error::new(Settings::shifts, t!("f2.below", key = Settings::shifts, size = Settings::w, max))
        }
        ParameterError::Seed(error) => seed::error(error),
    }
}

/// What was reduced among the coefficients and the seed of one MRG or two.
fn reductions(components: &[Component], seed: &[BigInt]) -> Vec<Note> {
    let (mut notes, mut values) = (Vec::new(), seed.iter().cycle());
    for (&(m, coefficients), key) in components.iter().zip([Settings::a, Settings::a2]) {
        for a in coefficients {
            note_reduction(key, a, m, true, &mut notes);
        }
        for x in values.by_ref().take(editable::order(components)) {
            note_reduction(Settings::seed, x, m, false, &mut notes);
        }
    }
    notes
}

/// Notes the first value of a key that is changed modulo m. A `signed` one may be negative without a note.
fn note_reduction(key: &str, x: &BigInt, m: u128, signed: bool, notes: &mut Vec<Note>) {
    let changed = x.abs() >= BigInt::from(m) || x.is_negative() && !signed;
    if changed && notes.iter().all(|note| note.key != key) {
        let (value, residue) = (excerpt(&x.to_string()), editable::residue(x, m));
        notes.push(Note::new(key, t!("gen.reduced", value, residue, m = compact(m))));
    }
}

/// A modulus inside a list, where groups of digits would read as items.
fn label(m: u128) -> String {
    near_power(&m.into()).unwrap_or_else(|| m.to_string())
}

fn joined(list: &[u32]) -> String {
    list.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")
}
