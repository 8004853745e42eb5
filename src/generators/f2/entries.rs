//! The catalogue's F₂-linear rows. Seeds are laid out, and words scaled, as in TestU01 and in Panneton's WELL code.

use super::nonlinear::{Mixed, inversive_words};
use super::register::{LFSR113, LFSR258, Register, Step};
use super::twisted::Tempering;
use super::well::{well512, well1024, well19937, well44497};
use super::window::{Design, Rule, Scale, Window};
use crate::generators::error::SeedError;
use crate::generators::{Entry, Family, Seed, Source};

const fn row(id: &'static str, name: &'static str, make: fn(&Seed) -> Result<Source, SeedError>) -> Entry {
    Entry::new(id, name, Family::F2, "12345", make)
}

/// The id of LFSR113 XORed with a small inversive generator.
pub const MIXED: &str = "LFSR113xorEICG";

const SEED_258: &str = "123456789123456789,123456790123456796,123456791123456803,123456792123456810,123456793123456817";

#[rustfmt::skip]
pub const ENTRIES: &[Entry] = &[
    row("GFSR250", "GFSR(250, 103)", |seed| gfsr(seed, 250, &[103])).table(250).published(250.0, "1,8,14 (4)"),
    row("GFSR521", "GFSR(521, 32)", |seed| gfsr(seed, 521, &[32])).table(521).published(521.0, ",7,8"),
    row("GFSR607", "GFSR(607, 273)", |seed| gfsr(seed, 607, &[273])).table(607).published(607.0, ",8,8"),
    row("Ziff98", "Ziff98", |seed| gfsr(seed, 9689, &[471, 1586, 6988])).table(9689).published(9689.0, ",6,6"),
    row("T800", "T800", |seed| twisted(seed, T800)).table(25).published(800.0, "1,25 (4),—"),
    row("TT800", "TT800", |seed| twisted(seed, tt800(0, Scale::Floor))).table(25).published(800.0, ",12 (4),14 (3)"),
    row("TT800_1996", "TT800 (1996)", |seed| twisted(seed, tt800(16, Scale::Closed))).table(25).published(800.0, ""),
    row("MT19937", "MT19937", |seed| twisted(seed, MT19937)).table(624).published(19937.0, ",2,2"),
    row("WELL512a", "WELL512a", |seed| well(seed, 16, 0, well512, None)).table(16).published(512.0, ""),
    row("WELL1024a", "WELL1024a", |seed| well(seed, 32, 0, well1024, None)).table(32).published(1024.0, ",4,4"),
    row("WELL19937a", "WELL19937a", |seed| well(seed, 624, 31, well19937, None)).table(624).published(19937.0, ",2 (1),2"),
    row("WELL19937c", "WELL19937c", |seed| well(seed, 624, 31, well19937, Some((0xe46e_1700, 0x9b86_8000)))).table(624)
        .published(19937.0, ""),
    row("WELL44497a", "WELL44497a", |seed| well(seed, 1391, 15, well44497, None)).table(1391).published(44497.0, ""),
    row("WELL44497b", "WELL44497b", |seed| well(seed, 1391, 15, well44497, Some((0x93dd_1400, 0xfa11_8000)))).table(1391)
        .published(44497.0, ""),
    Entry::new("LFSR113", "LFSR113", Family::F2, "987654321", source_113).words(4).published(113.0, ",6,6"),
    Entry::new("LFSR113_distinct", "LFSR113", Family::F2, "12345,23456,34567,45678", source_113)
        .published(113.0, ",6,6").variant(),
    Entry::new("LFSR258", "LFSR258", Family::F2, SEED_258, source_258).published(258.0, ",6,6"),
    row("xorshift32", "xorshift32 (13, 17, 5)", |seed| Ok(xorshift(32, &[13, 17, 5], 32, seed.one(1, u32::MAX.into())?)))
        .published(32.0, "5,59 (10),—"),
    Entry::new("xorshift64", "xorshift64 (13, 7, 17)", Family::F2, "88172645463325252",
        |seed| Ok(xorshift(64, &[13, 7, 17], 32, seed.one(1, u64::MAX)?))).published(64.0, "1,8 (1),7"),
    Entry::new(MIXED, "LFSR113 ⊕ EICG(65521)", Family::Mixed, "987654321", mixed).words(4),
];

const T800: Design = Design {
    r: 25,
    unused: 0,
    rule: Rule::Twisted { lag: 18, a: 0x8ebf_d028, delay: 0 },
    tempering: None,
    scale: Scale::Floor,
};

/// TT800 begins with its seed words themselves.
const fn tt800(last: u32, scale: Scale) -> Design {
    let tempering = Some(Tempering { first: 0, b: 0x2b5b_2500, c: 0xdb8b_0000, last });
    Design { rule: Rule::Twisted { lag: 18, a: 0x8ebf_d028, delay: 25 }, tempering, scale, ..T800 }
}

const MT19937: Design = Design {
    r: 624,
    unused: 31,
    rule: Rule::Twisted { lag: 227, a: 0x9908_b0df, delay: 0 },
    tempering: Some(Tempering { first: 11, b: 0x9d2c_5680, c: 0xefc6_0000, last: 18 }),
    scale: Scale::Centre,
};

fn words(seed: &Seed, r: usize) -> Result<Vec<u32>, SeedError> {
    Ok(seed.array(r, 32)?.iter().map(|&word| word as u32).collect())
}

/// From the state, oldest word first.
fn window(design: Design, words: Vec<u32>) -> Result<Source, SeedError> {
    if words[0] >> design.unused == 0 && words[1..].iter().all(|&word| word == 0) {
        return Err(SeedError::IdleBitsOnly);
    }
    Ok(Source::new(Box::new(Window::new(design, words))))
}

fn gfsr(seed: &Seed, r: usize, lags: &'static [usize]) -> Result<Source, SeedError> {
    // TestU01 takes the first word as the newest, and in Ziff's generator loses it.
    let mut words = words(seed, r)?;
    let first = words.remove(0);
    words.push(if lags.len() == 1 { first } else { 0 });
    window(Design { r, rule: Rule::Gfsr(lags), ..T800 }, words)
}

fn twisted(seed: &Seed, design: Design) -> Result<Source, SeedError> {
    window(design, words(seed, design.r)?)
}

fn well(
    seed: &Seed,
    r: usize,
    unused: u32,
    rule: fn(&mut [u32], &mut [u32]),
    masks: Option<(u32, u32)>,
) -> Result<Source, SeedError> {
    let mut words = words(seed, r)?;
    words.reverse();
    let tempering = masks.map(|(b, c)| Tempering { first: 0, b, c, last: 0 });
    window(Design { r, unused, rule: Rule::Well(rule), tempering, ..T800 }, words)
}

/// Each word needs a 1 among its k high bits, which alone are state.
fn combined(seed: &Seed, step: Step, w: u32, components: &[[u32; 3]]) -> Result<Register, SeedError> {
    let bounds: Vec<(u64, u64)> = components.iter().map(|[k, ..]| (1 << (w - k), u64::MAX >> (64 - w))).collect();
    Ok(Register::new(step, w, 32, &seed.words(&bounds)?))
}

fn lfsr113(seed: &Seed) -> Result<Register, SeedError> {
    combined(seed, Step::Lfsr113, 32, &LFSR113)
}

fn source_113(seed: &Seed) -> Result<Source, SeedError> {
    Ok(Source::new(Box::new(lfsr113(seed)?)))
}

fn source_258(seed: &Seed) -> Result<Source, SeedError> {
    Ok(Source::new(Box::new(combined(seed, Step::Lfsr258, 64, &LFSR258)?)))
}

fn mixed(seed: &Seed) -> Result<Source, SeedError> {
    let generator = Mixed { linear: Box::new(lfsr113(seed)?), table: inversive_words(65521).into(), place: 1 };
    Ok(Source::new(Box::new(generator)))
}

/// The uniform is made of the high `precision` bits of x.
fn xorshift(w: u32, shifts: &[u32], precision: u32, seed: u64) -> Source {
    Source::new(Box::new(Register::new(Step::Xorshift(shifts.into()), w, precision, &[seed])))
}
