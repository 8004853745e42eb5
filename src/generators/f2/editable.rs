//! `gen=tausworthe` and `gen=xorshift`, with any parameters, good or bad.

use super::register::{Register, Step};
use crate::error::{Error, Result};
use crate::generators::{Seed, Source, tex};
use crate::link::{Kind, Param, Params};
use num_traits::ToPrimitive;

pub const PARAMS: &[Param] = &[
    Param::new("k", "f2.k", Kind::Integer("2", "64"), "10").when("gen=tausworthe"),
    Param::new("q", "f2.q", Kind::Integers(63), "3").when("gen=tausworthe"),
    Param::new("step", "f2.step", Kind::Integer("1", "2^64"), "4").when("gen=tausworthe"),
    Param::new("w", "f2.w", Kind::Integer("2", "64"), "32").when("gen=xorshift"),
    Param::new("shifts", "f2.shifts", Kind::Integers(8), "13,17,5").when("gen=xorshift"),
];

pub fn source(params: &Params) -> Result<Source> {
    let tausworthe = params.text("gen") == "tausworthe";
    let (size_key, list_key) = if tausworthe { ("k", "q") } else { ("w", "shifts") };
    let size = params.u32(size_key);
    let list = params.integers(list_key).iter().map(|x| x.to_u32().filter(|x| (1..size).contains(x)));
    let list = list.collect::<Option<Vec<u32>>>();
    let list =
        list.ok_or_else(|| Error::new(list_key, t!("f2.below", key = list_key, size = size_key, max = size - 1)))?;
    let max = u64::MAX >> (64 - size);
    let seed = if params.has("seed") { Seed(params.text("seed")).one(1, max)? } else { 12345 & max };
    if !tausworthe {
        return Ok(xorshift(size, &list, size.min(53), seed));
    }

    let taps = list.iter().fold(1u64, |taps, q| taps | 1 << q);
    if taps.count_ones() as usize <= list.len() {
        return Err(Error::new("q", t!("f2.repeated")));
    }
    let step = params.big("step");
    let lags: Vec<String> = (0..size).rev().filter(|q| taps >> q & 1 == 1).map(|q| lagged(size - q)).collect();
    let formula =
        format!(r"x_n = {}; u_n = \sum_{{j=1}}^{{{size}}} x_{{{step}n+j-1}}\,2^{{-j}}", lags.join(r" \oplus "));
    let register = Register::new(Step::tausworthe(size, taps, step.magnitude()), size, size.min(53), &[seed]);
    let name = format!("Tausworthe({size}, {}, {step})", joined(&list));
    Ok(Source { name, ..Source::new(Box::new(register), tex::lines(&formula)) })
}

pub fn lagged(lag: u32) -> String {
    format!("x_{{n-{lag}}}")
}

fn joined(list: &[u32]) -> String {
    list.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")
}

/// The uniform is made of the high `precision` bits of x.
pub fn xorshift(w: u32, shifts: &[u32], precision: u32, seed: u64) -> Source {
    let line = |(i, shift): (usize, &u32)| format!(r"x \gets x \oplus (x {} {shift})", [r"\ll", r"\gg"][i % 2]);
    let mut formula: Vec<String> = shifts.iter().enumerate().map(line).collect();
    let top = if precision < w { format!(r"(x \gg {})", w - precision) } else { "x".into() };
    formula.push(tex::output(&top, 1 << precision));
    let register = Register::new(Step::Xorshift(shifts.into()), w, precision, &[seed]);
    Source { name: format!("xorshift{w}({})", joined(shifts)), ..Source::new(Box::new(register), formula) }
}
