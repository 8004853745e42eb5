//! The catalogue's mixed, nonlinear, cryptographic and recent generators.

use super::Entry;
use super::Family::{self, Cryptographic, Mixed, Nonlinear, Recent};
use crate::generators::cryptographic::{self, Mode, aes, sha1};
use crate::generators::error::SeedError;
use crate::generators::{Seed, Seeding, Source, mixed, nonlinear, recent};

const TWO: &str = "12345,67890";

/// One that goes by its id.
const fn plain(
    id: &'static str,
    family: Family,
    seed: &'static str,
    make: fn(&Seed) -> Result<Source, SeedError>,
) -> Entry {
    Entry::new(id, id, family, seed, make)
}

pub const ENTRIES: &[Entry] = &[
    Entry::new("Excel97", "Excel 97", Family::Lcg, "0.5", nonlinear::excel).seeded(Seeding::Fraction),
    Entry::new("MatlabRand", "MATLAB rand", Mixed, "2^31", mixed::matlab).published(1492.0, ",5,8 (1)"),
    Entry::new("MatlabLCGXor", "MATLAB LCG-Xor", Mixed, TWO, mixed::matlab_normal).published(64.0, ",3,5 (1)"),
    plain("SuperDuper73", Mixed, TWO, |s| mixed::super_duper(s, false)).published(62.0, "1 (1),25 (3),—"),
    plain("SuperDuperSPlus", Mixed, TWO, |s| mixed::super_duper(s, true)).published(62.0, ""),
    plain("SuperDuper64", Mixed, TWO, mixed::super_duper_64).published(128.0, ",,"),
    plain("KISS93", Mixed, "12345,23456,34567", mixed::kiss_93).published(95.0, ",1,1"),
    plain("KISS99", Mixed, "12345,23456,34567,45678", mixed::kiss_99).published(123.0, ",,"),
    // The survey prints 131072, which its 4128 bits of state could not reach.
    plain("xor4096s", Mixed, "12345", mixed::xor4096).published(4128.0, ",,"),
    plain("ICG", Nonlinear, "12345", nonlinear::inversive).published(31.0, ",5,10 (8)"),
    plain("EICG", Nonlinear, "0", nonlinear::explicit_inversive).published(31.0, ",6,14 (6)"),
    plain("Cubic", Nonlinear, "12345", nonlinear::cubic),
    plain("Weyl", Nonlinear, "0", |s| nonlinear::weyl(s, 0)),
    plain("NWeyl", Nonlinear, "0", |s| nonlinear::weyl(s, 1)),
    plain("SNWeyl", Nonlinear, "0", |s| nonlinear::weyl(s, 2)).published(32.0, "1,56 (12),—"),
    Entry::new("Coveyou32", "Coveyou-32", Nonlinear, "12346", |s| nonlinear::coveyou(s, 32))
        .published(30.0, "12,89 (5),—"),
    Entry::new("Coveyou64", "Coveyou-64", Nonlinear, "12346", |s| nonlinear::coveyou(s, 64)).published(62.0, ",1,2"),
    plain("Permutation", Nonlinear, "12345", |s| nonlinear::permutations(s, &[4096])),
    plain("Permutations", Nonlinear, "12345", |s| nonlinear::permutations(s, &[4093, 4091, 4079, 4073])),
    plain("ISAAC", Cryptographic, "12345", cryptographic::isaac).table(256).published(0.0, ",,"),
    plain("AES-OFB", Cryptographic, TWO, |s| aes(s, Mode::OutputFeedback)).published(0.0, ",,"),
    plain("AES-CTR", Cryptographic, TWO, |s| aes(s, Mode::Counter)).published(130.0, ",,(1)"),
    plain("AES-KTR", Cryptographic, TWO, |s| aes(s, Mode::KeyCounter)).published(130.0, ",,"),
    plain("SHA1-OFB", Cryptographic, "12345", |s| sha1(s, Mode::OutputFeedback)).published(0.0, ",,"),
    plain("SHA1-CTR", Cryptographic, "12345", |s| sha1(s, Mode::Counter)).published(442.0, ",,"),
    Entry::new("crypto", "getRandomValues", Cryptographic, "", cryptographic::system).seeded(Seeding::None),
    plain("PCG64", Recent, "12345", recent::pcg).published(128.0, ""),
    plain("xoshiro256++", Recent, "12345", recent::xoshiro).table(4).published(256.0, ""),
    plain("SplitMix64", Recent, "12345", recent::split_mix_64).published(64.0, ""),
    Entry::new("Philox", "Philox4×64-10", Recent, "12345", recent::philox).published(258.0, ""),
    plain("xorshift128+", Recent, "12345", recent::xorshift_plus).table(2).published(128.0, ""),
];
