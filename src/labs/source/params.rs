//! The keys that choose a generator, and its menu.

use super::{file, program};
use crate::generators::editable::MAX_ORDER;
use crate::generators::{Entry, Family, catalogue};
use crate::link::{Choice, Kind, MAX_LENGTH, Param};

const MODULUS: Kind = Kind::Integer("2", "2^64");
const LIST: Kind = Kind::Integers(MAX_ORDER);

/// The keys of the families that compute modulo m.
const MODULAR: &[Param] = &[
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

/// The keys of the families that compute modulo 2.
const BINARY: &[Param] = &[
    Param::new("k", "f2.k", Kind::Integer("2", "64"), "10").when("gen=tausworthe"),
    Param::new("q", "f2.q", Kind::Integers(63), "3").when("gen=tausworthe"),
    Param::new("step", "f2.step", Kind::Integer("1", "2^64"), "4").when("gen=tausworthe"),
    Param::new("w", "f2.w", Kind::Integer("2", "64"), "32").when("gen=xorshift"),
    Param::new("shifts", "f2.shifts", Kind::Integers(8), "13,17,5").when("gen=xorshift"),
];

const GEN: Param = Param::new("gen", "gen", Kind::Menu(menu), "lcg");

const PARTS: &[&[Param]] = &[
    &[GEN],
    MODULAR,
    BINARY,
    &program::PARAMS,
    &file::PARAMS,
    &[
        Param::new("seed", "gen.seed", Kind::Integers(1000), "").when("gen=custom"),
        Param::new("seed", "gen.seed", Kind::Line(MAX_LENGTH), "").when("gen!=data,crypto"),
        Param::new("skip", "gen.skip", Kind::Integer("0", "2^65535"), "0").folded(),
    ],
];

/// The keys that choose a generator: `gen`, those of its family, `seed` and `skip`.
pub static PARAMS: &[Param] = &{
    const COUNT: usize = {
        let (mut count, mut part) = (0, 0);
        while part < PARTS.len() {
            (count, part) = (count + PARTS[part].len(), part + 1);
        }
        count
    };
    let (mut all, mut filled, mut part) = ([GEN; COUNT], 0, 0);
    while part < PARTS.len() {
        all.split_at_mut(filled).1.split_at_mut(PARTS[part].len()).0.copy_from_slice(PARTS[part]);
        (filled, part) = (filled + PARTS[part].len(), part + 1);
    }
    all
};

/// The values of `gen` that are not in the catalogue.
const EDITABLE: &str = "lcg mrg combined lfib tausworthe xorshift custom data";

/// The editable families, then the catalogue by family, then its variants.
fn menu() -> Vec<Choice> {
    let editable = |id| Choice { id, label: t!(&format!("gen.{id}")), group: t!("family.editable") };
    let mut entries: Vec<&Entry> = catalogue::entries().collect();
    entries.sort_by_key(|entry| (!entry.listed, entry.family as u8));
    let named = entries.into_iter().map(|&Entry { id, name, family, listed, .. }| {
        if listed {
            Choice { id, label: name.into(), group: family_label(family) }
        } else {
            Choice { id, label: id.into(), group: t!("family.variants") }
        }
    });
    EDITABLE.split(' ').map(editable).chain(named).collect()
}

/// A heading of the catalogue.
pub fn family_label(family: Family) -> String {
    t!(match family {
        Family::Lcg => "family.lcg",
        Family::CombinedLcg => "family.combined",
        Family::Mrg => "family.mrg",
        Family::Fibonacci => "family.fibonacci",
        Family::Carry => "family.carry",
        Family::F2 => "family.f2",
        Family::Mixed => "family.mixed",
        Family::Nonlinear => "family.nonlinear",
        Family::Cryptographic => "family.cryptographic",
        Family::Recent => "family.recent",
    })
}
