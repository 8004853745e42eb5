//! The catalogue's nonlinear generators.

use super::entry::{Entry, Family, Make};
use crate::generators::nonlinear::coveyou::Coveyou;
use crate::generators::nonlinear::cubic::Cubic;
use crate::generators::nonlinear::inversive::{Eicg, Icg};
use crate::generators::nonlinear::permutations::Permutations;
use crate::generators::nonlinear::weyl::{Form, Weyl};
use crate::generators::step::Step;

const fn row(id: &'static str, seed: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::Nonlinear, seed, make)
}

#[rustfmt::skip]
pub const ENTRIES: &[Entry] = &[
    row("ICG", "12345", |s| Ok(Icg::new(s)?.fast())).published(31.0, ",5,10 (8)"),
    row("EICG", "0", |s| Ok(Eicg::new(s)?.fast())).published(31.0, ",6,14 (6)"),
    row("Cubic", "12345", |s| Ok(Cubic::new(s)?.source())),
    row("Weyl", "0", |s| Ok(Weyl::new(s, Form::Simple)?.source())),
    row("NWeyl", "0", |s| Ok(Weyl::new(s, Form::Nested)?.source())),
    row("SNWeyl", "0", |s| Ok(Weyl::new(s, Form::Shuffled)?.source())).published(32.0, "1,56 (12),—"),
    row("Coveyou32", "12346", |s| Ok(Coveyou::<32>::new(s)?.source()))
        .named("Coveyou-32").published(30.0, "12,89 (5),—"),
    row("Coveyou64", "12346", |s| Ok(Coveyou::<64>::new(s)?.source())).named("Coveyou-64").published(62.0, ",1,2"),
    row("Permutation", "12345", |s| Ok(Permutations::new(s, &[4096])?.source())),
    row("Permutations", "12345", |s| Ok(Permutations::new(s, &[4093, 4091, 4079, 4073])?.source())),
];
