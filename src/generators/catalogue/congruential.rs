//! The catalogue's LCGs.

use super::entry::{Entry, Family, Make};
use crate::generators::error::SeedError;
use crate::generators::lcg;
use crate::generators::lcg::excel::Excel;
use crate::generators::lcg::java::JavaRandom;
use crate::generators::scale::Scale;
use crate::generators::seed::{Seed, Seeding};
use crate::generators::source::Source;
use crate::generators::step::Step;
use crate::generators::structure::Lcg;

const M31: u64 = (1 << 31) - 1;

const fn lcg(id: &'static str, name: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::Lcg, "12345", make).named(name)
}

/// A variant that goes by its id.
const fn variant(id: &'static str, make: Make) -> Entry {
    lcg(id, id, make).variant()
}

fn plain(seed: &Seed, m: u64, a: u64, c: u64) -> Result<Source, SeedError> {
    Ok(lcg::source(Lcg::seeded(seed, m, a, c)?))
}

/// Modulo 2^e, with outputs cut to 32 bits.
fn top32(seed: &Seed, e: u32, a: u64, c: u64) -> Result<Source, SeedError> {
    Ok(lcg::scaled(Lcg::seeded(seed, 1 << e, a, c)?, Scale::top32(e)))
}

pub const EXCEL: Entry = Entry::new("Excel97", Family::Lcg, "0.5", |s| Ok(Excel::new(s)?.source()))
    .named("Excel 97")
    .seeded(Seeding::Fraction);

pub const ENTRIES: &[Entry] = &[
    lcg("VisualBasic", "Visual Basic", |s| plain(s, 1 << 24, 1140671485, 12820163)).published(24.0, "14,—,—"),
    lcg("RANDU", "RANDU", |s| plain(s, 1 << 31, 65539, 0)).published(29.0, "14,125 (6),—"),
    lcg("TurboPascal", "Turbo Pascal", |s| plain(s, 1 << 31, 134775813, 1)).published(31.0, ""),
    lcg("BSD", "BSD rand", |s| plain(s, 1 << 31, 1103515245, 12345)).published(31.0, ""),
    lcg("LCG69069", "LCG(2³², 69069, 1)", |s| plain(s, 1 << 32, 69069, 1)).published(32.0, "11 (2),106 (2),—"),
    lcg("LCG1099087573", "LCG(2³², 1099087573)", |s| plain(s, 1 << 32, 1099087573, 0)).published(30.0, "13,110 (4),—"),
    lcg("BCPL", "BCPL", |s| plain(s, 1 << 32, 2147001325, 715136305)).published(32.0, ""),
    lcg("LCG2e35", "LCG(2³⁵, 5¹⁵, 7261067085)", |s| plain(s, 1 << 35, 5u64.pow(15), 7261067085)).published(35.0, ""),
    lcg("LCG2e46", "LCG(2⁴⁶, 5¹³)", |s| plain(s, 1 << 46, 5u64.pow(13), 0)).published(44.0, "5,38 (2),—"),
    lcg("drand48", "drand48", |s| plain(s, 1 << 48, 25214903917, 11)).published(48.0, "4,21 (1),—"),
    lcg("Java", "java.util.Random", |s| Ok(JavaRandom::new(s)?.fast())).published(47.0, "1,9 (3),21 (1)"),
    lcg("LCG2e48_5e19", "LCG(2⁴⁸, 5¹⁹)", |s| plain(s, 1 << 48, 5u64.pow(19), 0)).published(46.0, "4,21 (2),—"),
    lcg("LCG2e48_33952834046453", "LCG(2⁴⁸, 33952834046453)", |s| plain(s, 1 << 48, 33952834046453, 0))
        .published(46.0, "5,24 (5),—"),
    lcg("LCG2e48_44485709377909", "LCG(2⁴⁸, 44485709377909)", |s| plain(s, 1 << 48, 44485709377909, 0))
        .published(46.0, "5,24 (5),—"),
    lcg("LCG2e48_68909602460261", "LCG(2⁴⁸, 68909602460261)", |s| plain(s, 1 << 48, 68909602460261, 0))
        .published(46.0, ""),
    lcg("LCG2e59", "LCG(2⁵⁹, 13¹³)", |s| plain(s, 1 << 59, 13u64.pow(13), 0)).published(57.0, "1,10 (1),17 (5)"),
    lcg("LCG2e63", "LCG(2⁶³, 5¹⁹, 1)", |s| plain(s, 1 << 63, 5u64.pow(19), 1)).published(63.0, ",5,8"),
    lcg("LCG16807", "LCG(2³¹ − 1, 16807)", |s| plain(s, M31, 16807, 0)).published(31.0, "3,42 (9),—"),
    lcg("LCG31744", "LCG(2³¹ − 1, 2¹⁵ − 2¹⁰)", |s| plain(s, M31, 31744, 0)).published(31.0, "8,59 (7),—"),
    lcg("LCG397204094", "LCG(2³¹ − 1, 397204094)", |s| plain(s, M31, 397204094, 0)).published(31.0, "2,38 (4),—"),
    lcg("LCG742938285", "LCG(2³¹ − 1, 742938285)", |s| plain(s, M31, 742938285, 0)).published(31.0, "2,42 (5),—"),
    lcg("LCG950706376", "LCG(2³¹ − 1, 950706376)", |s| plain(s, M31, 950706376, 0)).published(31.0, "2,42 (4),—"),
    lcg("Maple", "Maple", |s| plain(s, 999999999989, 427419669081, 0)).published(39.9, "1,22 (2),34 (1)"),
    lcg("LCG2e61m1", "LCG(2⁶¹ − 1, 2³⁰ − 2¹⁹)", |s| plain(s, (1 << 61) - 1, 1073217536, 0))
        .published(61.0, ",1 (4),3 (1)"),
    Entry { seed: "1234567", ..variant("VisualBasic_1234567", |s| plain(s, 1 << 24, 1140671485, 12820163)) },
    variant("Java_raw", |s| Ok(JavaRandom::raw(s)?.fast())),
    variant("LCG2e46_top32", |s| top32(s, 46, 5u64.pow(13), 0)),
    variant("drand48_top32", |s| top32(s, 48, 25214903917, 11)),
    variant("LCG2e48_5e19_top32", |s| top32(s, 48, 5u64.pow(19), 0)),
    variant("LCG2e48_33952834046453_top32", |s| top32(s, 48, 33952834046453, 0)),
    variant("LCG2e48_44485709377909_top32", |s| top32(s, 48, 44485709377909, 0)),
    variant("LCG2e59_top32", |s| top32(s, 59, 13u64.pow(13), 0)),
    variant("LCG2e63_top32", |s| top32(s, 63, 5u64.pow(19), 1)),
];
