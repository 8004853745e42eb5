//! The catalogue's combined LCGs and MRGs.

use super::Entry;
use super::Family::{CombinedLcg, Mrg};
use crate::generators::combined::{Combined, Output, Part, seeded};
use crate::generators::error::SeedError;
use crate::generators::scale::Scale;
use crate::generators::{Seed, Source, mixed, order_three};

const M31: u64 = (1 << 31) - 1;
const SIX: &str = "12345,23456,34567,45678,56789,67890";

const COMB_MRG96: [Part; 2] = [(M31, &[(2, 63308), (3, -183326)]), (2145483479, &[(1, 86098), (3, -539608)])];
const MRG31K3P: [Part; 2] = [(M31, &[(2, 1 << 22), (3, 129)]), (2147462579, &[(1, 1 << 15), (3, 32769)])];
const MRG32K3A: [Part; 2] = [(4294967087, &[(2, 1403580), (3, -810728)]), (4294944443, &[(1, 527612), (3, -1370589)])];
const MRG63K3A: [Part; 2] = [
    (9223372036854769163, &[(2, 1754669720), (3, -3182104042)]),
    (9223372036854754679, &[(1, 31387477935), (3, -6199136374)]),
];
const KNUTH39: &[(usize, i64)] = &[(1, 271828183), (2, -314159269)];

fn combine(seed: &Seed, parts: &[Part], output: Output) -> Result<Source, SeedError> {
    Ok(Combined { parts: seeded(seed, parts, true)?, output }.source())
}

/// An MRG modulo 2^31 − 1, whose seed comes newest first.
fn single(seed: &Seed, terms: &'static [(usize, i64)], scale: Scale) -> Result<Source, SeedError> {
    combine(seed, &[(M31, terms)], Output::Plain(scale))
}

fn wichmann_hill(seed: &Seed) -> Result<Source, SeedError> {
    let parts: [Part; 3] = [(30323, &[(1, 170)]), (30307, &[(1, 172)]), (30269, &[(1, 171)])];
    let output = Output::Weighted(&[1.0 / 30323.0, 1.0 / 30307.0, 1.0 / 30269.0], false);
    combine(seed, &parts, output)
}

fn lecuyer_88(seed: &Seed) -> Result<Source, SeedError> {
    let parts: [Part; 2] = [(2147483563, &[(1, 40014)]), (2147483399, &[(1, 40692)])];
    let output = Output::NonZero(2147483562, Scale::Times(0, 4.656613057391769e-10));
    combine(seed, &parts, output)
}

fn knuth_38(seed: &Seed) -> Result<Source, SeedError> {
    let parts: [Part; 2] = [(M31, &[(1, 48271)]), (2147483399, &[(1, 40692)])];
    combine(seed, &parts, Output::NonZero(M31, Scale::Nearest(M31)))
}

fn clcg4(seed: &Seed) -> Result<Source, SeedError> {
    let parts: [Part; 4] =
        [(M31, &[(1, 45991)]), (2147483543, &[(1, 207707)]), (2147483423, &[(1, 138556)]), (2147483323, &[(1, 49689)])];
    let weights = &[4.656612875245797e-10, -4.65661310075986e-10, 4.656613360968421e-10, -4.656613577808911e-10];
    combine(seed, &parts, Output::Weighted(weights, true))
}

fn order_five(seed: &Seed) -> Result<Source, SeedError> {
    let output = Output::NonZero(M31, Scale::of(1 << 31));
    combine(seed, &[(M31, &[(1, 107374182), (5, 104480)])], output)
}

/// With the lags of TestU01's code, which are not those of its guide.
fn four_lags(seed: &Seed) -> Result<Source, SeedError> {
    let mut parts = seeded(seed, &[(1 << 32, &[(78, 1), (137, 1), (198, 1), (256, 1)])], false)?;
    parts[0].state.rotate_left(1);
    Ok(Combined { parts, output: Output::Plain(Scale::of(1 << 32)) }.source())
}

const fn mrg(id: &'static str, seed: &'static str, make: fn(&Seed) -> Result<Source, SeedError>) -> Entry {
    Entry::new(id, id, Mrg, seed, make)
}

pub const ENTRIES: &[Entry] = &[
    Entry::new("WichmannHill", "Wichmann–Hill", CombinedLcg, "12345,23456,3456", wichmann_hill)
        .published(42.7, "1,12 (3),22 (8)"),
    Entry::new("CombLec88", "CombLec88", CombinedLcg, "12345,67890", lecuyer_88).published(61.0, ",1,"),
    Entry::new("Knuth38", "Knuth (38)", CombinedLcg, "12345", knuth_38).words(2).published(56.0, ",1 (1),2"),
    Entry::new("ran2", "ran2", CombinedLcg, "12345", mixed::ran2).published(61.0, ",,"),
    Entry::new("CLCG4", "CLCG4", CombinedLcg, "12345,23456,34567,45678", clcg4).published(121.0, ",,"),
    Entry::new("Knuth39", "Knuth (39)", Mrg, "12345,67890", |s| single(s, KNUTH39, Scale::Down(M31)))
        .published(62.0, ",(1),3 (2)"),
    mrg("MRGk5-93", "12345,23456,34567,45678,56789", order_five).published(155.0, ",,"),
    mrg("DengLin2", "12345,23456", |s| single(s, &[(1, -1), (2, 46338)], Scale::Nearest(M31)))
        .published(62.0, "(1),11 (1),19 (2)"),
    mrg("DengLin4", "12345,23456,34567,45678", |s| single(s, &[(1, -1), (4, 22093)], Scale::Nearest(M31)))
        .published(124.0, "(1),2,4 (2)"),
    mrg("DX-47-3", "12345", |s| single(s, &[(1, 67633152), (24, 67633152), (47, 67633152)], Scale::Down(M31)))
        .table(47)
        .published(1457.0, ",,"),
    mrg("DX-1597-2-7", "12345", |s| single(s, &[(7, -33554560), (1597, -33554560)], Scale::Down(M31)))
        .table(1597)
        .published(49507.0, ",,"),
    mrg("LFIB4", "12345", four_lags).table(256).published(287.0, ",,"),
    mrg("CombMRG96", "12345", |s| order_three::source(s, &COMB_MRG96, false)).words(6).published(185.0, ",,"),
    mrg("MRG31k3p", "12345", |s| order_three::source(s, &MRG31K3P, true)).words(6).published(185.0, ",(1),"),
    mrg("MRG32k3a", "12345", |s| order_three::source(s, &MRG32K3A, false)).words(6).published(191.0, ",,"),
    mrg("MRG63k3a", "12345", |s| order_three::source(s, &MRG63K3A, false)).words(6).published(377.0, ",,"),
    mrg("Knuth39_gsl", "12345", |s| single(s, KNUTH39, Scale::Nearest(M31))).words(2).variant(),
    mrg("CombMRG96_distinct", SIX, |s| order_three::source(s, &COMB_MRG96, false)).variant(),
    mrg("MRG31k3p_distinct", SIX, |s| order_three::source(s, &MRG31K3P, true)).variant(),
    mrg("MRG32k3a_distinct", SIX, |s| order_three::source(s, &MRG32K3A, false)).variant(),
    mrg("MRG63k3a_distinct", SIX, |s| order_three::source(s, &MRG63K3A, false)).variant(),
];
