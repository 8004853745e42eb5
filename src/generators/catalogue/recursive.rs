//! The catalogue's combined LCGs and MRGs.

use super::entry::{Entry, Family, Make};
use crate::generators::mrg::clcg4::Clcg4;
use crate::generators::mrg::comb_lec88::CombLec88;
use crate::generators::mrg::comb_mrg96::CombMrg96;
use crate::generators::mrg::knuth38::Knuth38;
use crate::generators::mrg::mrg31k3p::Mrg31k3p;
use crate::generators::mrg::mrg32k3a::Mrg32k3a;
use crate::generators::mrg::mrg63k3a::Mrg63k3a;
use crate::generators::mrg::ran2::Ran2;
use crate::generators::mrg::single::SingleMrg;
use crate::generators::mrg::wichmann_hill::WichmannHill;
use crate::generators::scale::Scale;
use crate::generators::step::Step;

const SIX: &str = "12345,23456,34567,45678,56789,67890";

const fn lcgs(id: &'static str, seed: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::CombinedLcg, seed, make)
}

const fn mrg(id: &'static str, seed: &'static str, make: Make) -> Entry {
    Entry::new(id, Family::Mrg, seed, make)
}

#[rustfmt::skip]
pub const ENTRIES: &[Entry] = &[
    lcgs("WichmannHill", "12345,23456,3456", |s| Ok(WichmannHill::new(s)?.fast()))
        .named("Wichmann–Hill").published(42.7, "1,12 (3),22 (8)"),
    lcgs("CombLec88", "12345,67890", |s| Ok(CombLec88::new(s)?.fast())).published(61.0, ",1,"),
    lcgs("Knuth38", "12345", |s| Ok(Knuth38::new(s)?.fast())).named("Knuth (38)").words(2).published(56.0, ",1 (1),2"),
    lcgs("ran2", "12345", |s| Ok(Ran2::new(s)?.source())).published(61.0, ",,"),
    lcgs("CLCG4", "12345,23456,34567,45678", |s| Ok(Clcg4::new(s)?.fast())).published(121.0, ",,"),
    mrg("Knuth39", "12345,67890", |s| Ok(SingleMrg::knuth_39(s, Scale::Down)?.fast()))
        .named("Knuth (39)").published(62.0, ",(1),3 (2)"),
    mrg("MRGk5-93", "12345,23456,34567,45678,56789", |s| Ok(SingleMrg::order_five(s)?.fast())).published(155.0, ",,"),
    mrg("DengLin2", "12345,23456", |s| Ok(SingleMrg::deng_lin(s, 2, 46338)?.fast()))
        .published(62.0, "(1),11 (1),19 (2)"),
    mrg("DengLin4", "12345,23456,34567,45678", |s| Ok(SingleMrg::deng_lin(s, 4, 22093)?.fast()))
        .published(124.0, "(1),2,4 (2)"),
    mrg("DX-47-3", "12345", |s| Ok(SingleMrg::dx(s, &[1, 24, 47], (1 << 26) + (1 << 19))?.fast()))
        .table(47).published(1457.0, ",,"),
    mrg("DX-1597-2-7", "12345", |s| Ok(SingleMrg::dx(s, &[7, 1597], -(1 << 25) - (1 << 7))?.fast()))
        .table(1597).published(49507.0, ",,"),
    mrg("LFIB4", "12345", |s| Ok(SingleMrg::lfib4(s)?.fast())).table(256).published(287.0, ",,"),
    mrg("CombMRG96", "12345", |s| Ok(CombMrg96::new(s)?.fast())).words(6).published(185.0, ",,"),
    mrg("MRG31k3p", "12345", |s| Ok(Mrg31k3p::new(s)?.fast())).words(6).published(185.0, ",(1),"),
    mrg("MRG32k3a", "12345", |s| Ok(Mrg32k3a::new(s)?.fast())).words(6).published(191.0, ",,"),
    mrg("MRG63k3a", "12345", |s| Ok(Mrg63k3a::new(s)?.fast())).words(6).published(377.0, ",,"),
    mrg("Knuth39_gsl", "12345", |s| Ok(SingleMrg::knuth_39(s, Scale::Nearest)?.fast())).words(2).variant(),
    mrg("CombMRG96_distinct", SIX, |s| Ok(CombMrg96::new(s)?.fast())).variant(),
    mrg("MRG31k3p_distinct", SIX, |s| Ok(Mrg31k3p::new(s)?.fast())).variant(),
    mrg("MRG32k3a_distinct", SIX, |s| Ok(Mrg32k3a::new(s)?.fast())).variant(),
    mrg("MRG63k3a_distinct", SIX, |s| Ok(Mrg63k3a::new(s)?.fast())).variant(),
];
