//! The catalogue's F₂-linear generators. Seeds are laid out, and words scaled, as in TestU01 and in Panneton's WELL
//! code.

use super::entry::{Entry, Family, Make};
use crate::generators::f2::gfsr::Gfsr;
use crate::generators::f2::lfsr113::Lfsr113;
use crate::generators::f2::lfsr113_eicg;
use crate::generators::f2::lfsr258::Lfsr258;
use crate::generators::f2::mt19937::Mt19937;
use crate::generators::f2::tt800::{Twisted800, Version};
use crate::generators::f2::well::{TEMPERING_19937C, TEMPERING_44497B, Well, Well512, Well1024, Well19937, Well44497};
use crate::generators::f2::xorshift::Xorshift;

const fn row(id: &'static str, seed: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::F2, seed, make)
}

const SEED_258: &str = "123456789123456789,123456790123456796,123456791123456803,123456792123456810,123456793123456817";

#[rustfmt::skip]
pub const ENTRIES: &[Entry] = &[
    row("GFSR250", "12345", |s| Ok(Gfsr::new(s, 250, &[103])?.fast()))
        .named("GFSR(250, 103)").table(250).published(250.0, "1,8,14 (4)"),
    row("GFSR521", "12345", |s| Ok(Gfsr::new(s, 521, &[32])?.fast()))
        .named("GFSR(521, 32)").table(521).published(521.0, ",7,8"),
    row("GFSR607", "12345", |s| Ok(Gfsr::new(s, 607, &[273])?.fast()))
        .named("GFSR(607, 273)").table(607).published(607.0, ",8,8"),
    row("Ziff98", "12345", |s| Ok(Gfsr::new(s, 9689, &[471, 1586, 6988])?.fast()))
        .table(9689).published(9689.0, ",6,6"),
    row("T800", "12345", |s| Ok(Twisted800::new(s, Version::T800)?.fast()))
        .table(25).published(800.0, "1,25 (4),—"),
    row("TT800", "12345", |s| Ok(Twisted800::new(s, Version::Tt800)?.fast()))
        .table(25).published(800.0, ",12 (4),14 (3)"),
    row("TT800_1996", "12345", |s| Ok(Twisted800::new(s, Version::Tt800Of1996)?.fast()))
        .named("TT800 (1996)").table(25).published(800.0, ""),
    row("MT19937", "12345", |s| Ok(Mt19937::new(s)?.fast()))
        .table(624).published(19937.0, ",2,2"),
    row("WELL512a", "12345", |s| Ok(Well::<Well512>::new(s, None)?.fast()))
        .table(16).published(512.0, ""),
    row("WELL1024a", "12345", |s| Ok(Well::<Well1024>::new(s, None)?.fast()))
        .table(32).published(1024.0, ",4,4"),
    row("WELL19937a", "12345", |s| Ok(Well::<Well19937>::new(s, None)?.fast()))
        .table(624).published(19937.0, ",2 (1),2"),
    row("WELL19937c", "12345", |s| Ok(Well::<Well19937>::new(s, Some(TEMPERING_19937C))?.fast()))
        .table(624).published(19937.0, ""),
    row("WELL44497a", "12345", |s| Ok(Well::<Well44497>::new(s, None)?.fast()))
        .table(1391).published(44497.0, ""),
    row("WELL44497b", "12345", |s| Ok(Well::<Well44497>::new(s, Some(TEMPERING_44497B))?.fast()))
        .table(1391).published(44497.0, ""),
    row("LFSR113", "987654321", |s| Ok(Lfsr113::new(s)?.fast()))
        .words(4).published(113.0, ",6,6"),
    row("LFSR113_distinct", "12345,23456,34567,45678", |s| Ok(Lfsr113::new(s)?.fast()))
        .named("LFSR113").published(113.0, ",6,6").variant(),
    row("LFSR258", SEED_258, |s| Ok(Lfsr258::new(s)?.fast()))
        .published(258.0, ",6,6"),
    row("xorshift32", "12345", |s| Ok(Xorshift::new(s, 32, &[13, 17, 5], 32)?.fast()))
        .named("xorshift32 (13, 17, 5)").published(32.0, "5,59 (10),—"),
    row("xorshift64", "88172645463325252", |s| Ok(Xorshift::new(s, 64, &[13, 7, 17], 32)?.fast()))
        .named("xorshift64 (13, 7, 17)").published(64.0, "1,8 (1),7"),
    Entry::new(lfsr113_eicg::ID, Family::Mixed, "987654321", lfsr113_eicg::open)
        .named("LFSR113 ⊕ EICG(65521)").words(4),
];
