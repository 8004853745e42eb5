//! The catalogue's lagged Fibonacci generators, and those with a carry.

use super::entry::{Entry, Family, Make};
use crate::generators::error::SeedError;
use crate::generators::lagged::multiply_with_carry::MultiCarry;
use crate::generators::lagged::plain::Lagged;
use crate::generators::lagged::plain::Operation::{self, Add, AddWithCarry, Multiply, Subtract, SubtractWithBorrow};
use crate::generators::lagged::ran_array::RanArray;
use crate::generators::lagged::ran3::Ran3;
use crate::generators::lagged::ranlux::Ranlux;
use crate::generators::lagged::unix_random::UnixRandom;
use crate::generators::scale::Scale;
use crate::generators::seed::Seed;
use crate::generators::source::Source;
use crate::generators::step::Step;

/// Modulo 2^e, with outputs cut to 32 bits.
fn binary(seed: &Seed, e: u32, lags: (usize, usize), operation: Operation) -> Result<Source, SeedError> {
    let lagged = Lagged::seeded(seed, 1 << e, lags, operation)?;
    Ok(Lagged { scale: if e > 32 { Scale::top32(e) } else { lagged.scale }, ..lagged }.fast())
}

fn carrying(seed: &Seed, m: u64, lags: (usize, usize), operation: Operation) -> Result<Source, SeedError> {
    Ok(Lagged::seeded(seed, m.into(), lags, operation)?.fast())
}

const fn fibonacci(id: &'static str, name: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::Fibonacci, "12345", make).named(name)
}

const fn carry(id: &'static str, name: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::Carry, "12345", make).named(name)
}

/// It has published results but no published definition, so it is in the table and not in the menu.
pub const MATHEMATICA: Entry =
    carry("Mathematica-SWB", "Mathematica-SWB", |_| Err(SeedError::Unpublished)).published(1479.0, "1 (2),15 (3),—");

pub const ENTRIES: &[Entry] = &[
    fibonacci("LFib31_55_24_add", "LFib(2³¹, 55, 24, +)", |s| binary(s, 31, (55, 24), Add))
        .table(55)
        .published(85.0, "2,9,14 (5)"),
    fibonacci("LFib31_55_24_sub", "LFib(2³¹, 55, 24, −)", |s| binary(s, 31, (55, 24), Subtract))
        .table(55)
        .published(85.0, "2,11,19"),
    fibonacci("ran3", "ran3", |s| Ok(Ran3::new(s)?.fast())).published(0.0, "(1),11 (1),17 (2)"),
    fibonacci("LFib48_607_273_add", "LFib(2⁴⁸, 607, 273, +)", |s| binary(s, 48, (607, 273), Add))
        .table(607)
        .published(638.0, ",2,2"),
    fibonacci("UnixRandom32", "Unix-random-32", |s| Ok(UnixRandom::new(s, 7, 3)?.fast()))
        .published(37.0, "5 (2),101 (3),—"),
    fibonacci("UnixRandom64", "Unix-random-64", |s| Ok(UnixRandom::new(s, 15, 1)?.fast()))
        .published(45.0, "4 (1),57 (6),—"),
    fibonacci("UnixRandom128", "Unix-random-128", |s| Ok(UnixRandom::new(s, 31, 3)?.fast()))
        .published(61.0, "2,13,19 (3)"),
    fibonacci("UnixRandom256", "Unix-random-256", |s| Ok(UnixRandom::new(s, 63, 1)?.fast()))
        .published(93.0, "1 (1),8,11 (1)"),
    fibonacci("ran_array2", "ran_array", |s| Ok(RanArray::integers(s)?.fast())).published(129.0, ",3,4"),
    fibonacci("ranf_array2", "ranf_array", |s| Ok(RanArray::reals(s)?.fast())).published(129.0, ",,"),
    fibonacci("LFib64_17_5_mul", "LFib(2⁶⁴, 17, 5, ×)", |s| binary(s, 64, (17, 5), Multiply))
        .table(17)
        .published(78.0, ",,"),
    fibonacci("LFib64_55_24_mul", "LFib(2⁶⁴, 55, 24, ×)", |s| binary(s, 64, (55, 24), Multiply))
        .table(55)
        .published(116.0, ",,"),
    fibonacci("LFib64_607_273_mul", "LFib(2⁶⁴, 607, 273, ×)", |s| binary(s, 64, (607, 273), Multiply))
        .table(607)
        .published(668.0, ",,"),
    fibonacci("LFib64_1279_861_mul", "LFib(2⁶⁴, 1279, 861, ×)", |s| binary(s, 64, (1279, 861), Multiply))
        .table(1279)
        .published(1340.0, ",,"),
    carry("AWC", "AWC(2³², 13, 33)", |s| carrying(s, 1 << 32, (13, 33), AddWithCarry)).table(33),
    carry("SWB24", "SWB(2²⁴, 10, 24)", |s| binary(s, 24, (10, 24), SubtractWithBorrow))
        .table(24)
        .published(567.0, "2,30,46 (2)"),
    carry("RANLUX24", "RANLUX [24, 24]", |s| Ok(Ranlux::new(s, 24)?.fast())).published(567.0, ""),
    carry("RANLUX48", "RANLUX [24, 48]", |s| Ok(Ranlux::new(s, 48)?.fast())).published(566.0, ",6 (1),16 (1)"),
    carry("RANLUX97", "RANLUX [24, 97]", |s| Ok(Ranlux::new(s, 97)?.fast())).published(565.0, ",,"),
    carry("RANLUX389", "RANLUX [24, 389]", |s| Ok(Ranlux::new(s, 389)?.fast())).published(567.0, ",,"),
    carry("SWB_22_43", "SWB(2³² − 5, 22, 43)", |s| carrying(s, (1 << 32) - 5, (22, 43), SubtractWithBorrow))
        .table(43)
        .published(1376.0, "(1),8,17"),
    carry("SWB_8_48", "SWB(2³¹, 8, 48)", |s| binary(s, 31, (8, 48), SubtractWithBorrow))
        .table(48)
        .published(1480.0, "(2),8 (2),11"),
    carry("SWB_222_237", "SWB(2³², 222, 237)", |s| binary(s, 32, (222, 237), SubtractWithBorrow))
        .table(237)
        .published(7578.0, ",2,5 (2)"),
    Entry::new("MultiCarry", Family::Carry, "12345,67890", |s| Ok(MultiCarry::new(s)?.source()))
        .published(60.0, "2 (1),40 (4),—"),
];
