//! The families whose numbers the user chooses: their keys, and the generator that those give.

use super::combined::{Combined, Output};
use super::lagged::{Lagged, Operation};
use super::modulus::Modulus;
use super::mrg::Mrg;
use super::scale::Scale;
use super::{Lcg, Seed, Source, Structure, lcg, tex};
use crate::error::{Error, Note, Result};
use crate::link::{Kind, MAX_LENGTH, Param, Params};
use crate::text::format::{compact, excerpt, vector};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// The largest order of a recurrence typed in full.
const MAX_ORDER: usize = 128;
/// The longest lag: past those of the catalogue, and short enough to jump.
const MAX_LAG: usize = 2000;

const MODULUS: Kind = Kind::Integer("2", "2^64");
const LIST: Kind = Kind::Integers(MAX_ORDER);

pub const PARAMS: &[Param] = &[
    Param::new("m", "gen.m", MODULUS, "101").when("gen=lcg,mrg"),
    Param::new("a", "gen.a", Kind::Residue("m"), "12").when("gen=lcg"),
    Param::new("c", "gen.c", Kind::Residue("m"), "0").when("gen=lcg"),
    Param::new("seed", "gen.x0", Kind::Residue("m"), "1").when("gen=lcg"),
    Param::new("a", "gen.coefficients", LIST, "29,14,-15").when("gen=mrg"),
    Param::new("m", "gen.m1", Kind::Integer("2", "2^32"), "103").when("gen=combined"),
    Param::new("a", "gen.a1", LIST, "0,40,-19").when("gen=combined"),
    Param::new("m2", "gen.m2", Kind::Integer("2", "2^32"), "101").when("gen=combined"),
    Param::new("a2", "gen.a2", LIST, "29,14,-15").when("gen=combined"),
    Param::new("combine", "gen.combine", Kind::Choice("z w"), "z").when("gen=combined"),
    Param::new("seed", "gen.state", Kind::Integers(2 * MAX_ORDER), "1").when("gen=mrg,combined"),
    Param::new("output", "gen.output", Kind::Choice("plain plus_one nonzero"), "plain").when("gen=mrg").folded(),
    Param::new("output", "gen.output", Kind::Choice("plain plus_one nonzero"), "plain").when("combine=z").folded(),
    Param::new("m", "gen.m", MODULUS, "2^31").when("gen=lfib"),
    Param::new("lags", "gen.lags", Kind::Integers(2), "55,24").when("gen=lfib"),
    Param::new("op", "gen.op", Kind::Choice("add sub mul awc swb"), "add").when("gen=lfib"),
    Param::new("seed", "gen.spread", Kind::Line(MAX_LENGTH), "12345").when("gen=lfib"),
];

/// `x` modulo m, with a note if that changes it. A coefficient may be negative without one.
fn reduce(key: &str, x: &BigInt, m: u128, signed: bool, notes: &mut Vec<Note>) -> u64 {
    let modulus = BigInt::from(m);
    let residue = u64::try_from(x.mod_floor(&modulus)).unwrap_or_default();
    if (x.abs() >= modulus || x.is_negative() && !signed) && notes.iter().all(|note| note.key != key) {
        notes.push(Note::new(key, t!("gen.reduced", value = excerpt(&x.to_string()), residue, m = compact(m))));
    }
    residue
}

pub fn lcg(params: &Params) -> Source {
    let (m, mut notes) = (params.u128("m"), Vec::new());
    let [a, c, seed] = ["a", "c", "seed"].map(|key| reduce(key, &params.big(key), m, false, &mut notes));
    let increment = if c == 0 { String::new() } else { format!(", {c}") };
    Source {
        name: t!("gen.lcg_name", numbers = format!("{}, {a}{increment}", label(m))),
        notes,
        ..lcg::source(Lcg { m, a, c, seed })
    }
}

/// A modulus inside a list, where groups of digits would read as items.
fn label(m: u128) -> String {
    Some(compact(m)).filter(|text| !text.is_ascii() && !text.contains('\u{202f}')).unwrap_or_else(|| m.to_string())
}

/// The components that pairs of keys describe, all of the order of the longest.
fn components(params: &Params, keys: &[(&str, &str)], notes: &mut Vec<Note>) -> Result<Vec<Mrg>> {
    let k = keys.iter().map(|keys| params.integers(keys.1).len()).max().unwrap_or(1);
    let seed = params.integers("seed");
    Seed::check_count(seed.len(), k * keys.len())?;
    let mut parts = Vec::new();
    for (j, &(m, a)) in keys.iter().enumerate() {
        let m = params.u128(m);
        let terms: Vec<_> =
            params.integers(a).iter().zip(1..).map(|(x, lag)| (lag, reduce(a, x, m, true, notes))).collect();
        let state: Vec<_> =
            (j * k..j * k + k).map(|i| reduce("seed", &seed[i % seed.len()], m, false, notes)).collect();
        Seed::not_zero(&state, j * k)?;
        parts.push(Mrg::new(Modulus::new(m), &terms, state));
    }
    Ok(parts)
}

/// The convention that the key `output` names, and its TeX, for the value `x` modulo m.
fn convention(params: &Params, x: &str, m: u128) -> (Output, String) {
    match params.text("output") {
        "plus_one" => (Output::PlusOne(Scale::of(m + 1)), tex::output(&format!("({x} + 1)"), m + 1)),
        "nonzero" => {
            let top = format!(r"(1 + ({x} - 1) \bmod {})", tex::integer(m));
            (Output::NonZero(m.min(u64::MAX.into()) as u64, Scale::of(m + 1)), tex::output(&top, m + 1))
        }
        _ => (Output::Plain(Scale::of(m)), tex::output(x, m)),
    }
}

pub fn mrg(params: &Params) -> Result<Source> {
    let (m, mut notes) = (params.u128("m"), Vec::new());
    let parts = components(params, &[("m", "a")], &mut notes)?;
    let (output, formula) = convention(params, "x_n", m);
    let name = format!("MRG({}, {})", label(m), excerpt(&vector(params.integers("a"))));
    Ok(Source { name, notes, ..Combined { parts, output }.source(&formula) })
}

pub fn combined(params: &Params) -> Result<Source> {
    let (m1, m2, mut notes) = (params.u128("m"), params.u128("m2"), Vec::new());
    let divisor = (m1 as u64).gcd(&(m2 as u64));
    if divisor > 1 {
        return Err(Error::new("m2", t!("gen.coprime", divisor)));
    }
    let parts = components(params, &[("m", "a"), ("m2", "a2")], &mut notes)?;
    let (first, second) = (tex::integer(m1), tex::integer(m2));
    let (output, formula) = if params.text("combine") == "w" {
        (Output::Fraction(Scale::of(m1 * m2)), format!(r"u_n = w_n = (x_n/{first} - y_n/{second}) \bmod 1"))
    } else {
        let (output, formula) = convention(params, "z_n", m1);
        (output, format!(r"z_n = (x_n - y_n) \bmod {first}; {formula}"))
    };
    let source = Combined { parts, output }.source(&formula);
    if matches!(source.structure, Structure::Other) {
        notes.push(Note::new("combine", t!("gen.far")));
    }
    Ok(Source { name: format!("MRG({}) − MRG({})", label(m1), label(m2)), notes, ..source })
}

pub fn lagged(params: &Params) -> Result<Source> {
    let lag = |i: usize| params.integers("lags").get(i)?.to_usize().filter(|lag| (1..=MAX_LAG).contains(lag));
    let lags = lag(0).zip(lag(1)).filter(|lags| lags.0 != lags.1);
    let (i, j) = lags.ok_or_else(|| Error::new("lags", t!("gen.bad_lags", limit = MAX_LAG)))?;
    let (operation, family, sign) = match params.text("op") {
        "add" => (Operation::Add, "LFib", ", +"),
        "sub" => (Operation::Subtract, "LFib", ", −"),
        "mul" => (Operation::Multiply, "LFib", ", ×"),
        "awc" => (Operation::AddWithCarry, "AWC", ""),
        _ => (Operation::SubtractWithBorrow, "SWB", ""),
    };
    let m = params.u128("m");
    let source = Lagged::new(m, (i, j), operation, &Seed(params.text("seed")))?.source();
    Ok(Source { name: format!("{family}({}, {i}, {j}{sign})", label(m)), ..source })
}
