//! The keys that choose a generator, and its menu.

use crate::data::Decimal;
use crate::generators::editable::{Convention, MAX_ORDER, Operation};
use crate::generators::{Entry, Family, catalogue};
use crate::link::{Form, Item, Link, MAX_LENGTH, Read};
use crate::math::sorting::ranking;
use crate::programs::MAX_CHARS;
use Gen::*;
use num_bigint::{BigInt, BigUint};
use std::fmt;

params! {
    /// `gen`, the keys of its family, `seed` and `skip`.
    pub struct Settings {
        id as "gen": Gen = menu("gen", items()).or(Lcg),

        m: u128 = [
            integer("gen.m", "2", "2^64").or(101).when(Settings::id, [Lcg, Mrg]),
            integer("gen.m1", "2", "2^32").or(103).when(Settings::id, [Combined]),
            integer("gen.m", "2", "2^64").or("2^31").when(Settings::id, [Lagged]),
        ],
        a: BigInt = residue("gen.a", Settings::m).or(12).when(Settings::id, [Lcg]),
        c: BigInt = residue("gen.c", Settings::m).or(0).when(Settings::id, [Lcg]).minor(),
        x0 as "seed": BigInt = residue("gen.x0", Settings::m).or(1).when(Settings::id, [Lcg]).minor(),
        coefficients as "a": Vec<BigInt> = [
            integers("gen.coefficients", MAX_ORDER).or("29,14,-15").when(Settings::id, [Mrg]),
            integers("gen.a1", MAX_ORDER).or("0,40,-19").when(Settings::id, [Combined]),
        ],
        m2: u128 = integer("gen.m2", "2", "2^32").or(101).when(Settings::id, [Combined]),
        a2: Vec<BigInt> = integers("gen.a2", MAX_ORDER).or("29,14,-15").when(Settings::id, [Combined]),
        combine: Combine = choice("gen.combine").or(Combine::Integers).when(Settings::id, [Combined]),
        code: String = text("custom.code", MAX_CHARS).or(RANDU_PROGRAM).when(Settings::id, [Custom]),
        state as "seed": Vec<BigInt> = [
            integers("gen.state", 2 * MAX_ORDER).or("1").when(Settings::id, [Mrg, Combined]),
            integers("gen.seed", 1000).when(Settings::id, [Custom]),
        ],
        output: Convention = [
            choice("gen.output").or(Convention::Plain).when(Settings::id, [Mrg]).folded(),
            choice("gen.output").or(Convention::Plain).when(Settings::combine, [Combine::Integers]).folded(),
        ],
        lags: Vec<BigInt> = integers("gen.lags", 2).or("55,24").when(Settings::id, [Lagged]),
        op: Operation = choice("gen.op").or(Operation::Add).when(Settings::id, [Lagged]),

        k: u32 = integer("f2.k", "2", "64").or(10).when(Settings::id, [Tausworthe]),
        q: Vec<BigInt> = integers("f2.q", 63).or("3").when(Settings::id, [Tausworthe]),
        step: BigUint = integer("f2.step", "1", "2^64").or(4).when(Settings::id, [Tausworthe]),
        w: u32 = integer("f2.w", "2", "64").or(32).when(Settings::id, [Xorshift]),
        shifts: Vec<BigInt> = integers("f2.shifts", 8).or("13,17,5").when(Settings::id, [Xorshift]),

        data: () = file("data.file").when(Settings::id, [Data]),
        range: Vec<BigInt> = integers("data.range", 2).when(Settings::id, [Data]),
        column: String = line("data.column", 100).when(Settings::id, [Data]),
        format: Layout = choice("data.format").or(Layout::Detect).when(Settings::id, [Data]).folded(),
        decimal: Decimal = choice("data.decimal").or(Decimal::Detect).when(Settings::id, [Data]).folded(),

        /// As typed: only the generator knows whether `12 345` is one number or two.
        seed: String = [
            line("gen.spread", MAX_LENGTH).or("12345").when(Settings::id, [Lagged]),
            line("gen.seed", MAX_LENGTH).unless(Settings::id, [Data, Named("crypto")]),
        ],
        skip: BigUint = integer("gen.skip", "0", "2^65535").or(0).folded(),
    }
}

const RANDU_PROGRAM: &str = "x = 65539*x mod 2^31\nu = x / 2^31";

impl Settings {
    /// The keys that name this generator.
    pub fn keys(&self) -> Link {
        let mut keys = Link::default().with(Settings::id, self.id);
        keys.apply(&self.link);
        keys
    }

    /// The link that opens another lab on this generator.
    pub fn carry(&self, lab: &str) -> Link {
        let mut link = Link::default().with("lab", lab);
        link.apply(&self.keys());
        link
    }
}

/// The value of `gen`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gen {
    Lcg,
    Mrg,
    Combined,
    Lagged,
    Tausworthe,
    Xorshift,
    Custom,
    Data,
    /// The id of an entry of the catalogue.
    Named(&'static str),
}

const EDITABLE: [Gen; 8] = [Lcg, Mrg, Combined, Lagged, Tausworthe, Xorshift, Custom, Data];

impl Gen {
    pub fn id(self) -> &'static str {
        match self {
            Lcg => "lcg",
            Mrg => "mrg",
            Combined => "combined",
            Lagged => "lfib",
            Tausworthe => "tausworthe",
            Xorshift => "xorshift",
            Custom => "custom",
            Data => "data",
            Named(id) => id,
        }
    }

    pub fn entry(self) -> Option<&'static Entry> {
        if let Named(id) = self { catalogue::find(id) } else { None }
    }
}

impl Read for Gen {
    fn read(form: &Form, key: &str) -> Gen {
        let id = form.text(key);
        let editable = EDITABLE.into_iter().find(|family| family.id() == id);
        editable.or_else(|| Some(Named(catalogue::find(id)?.id))).unwrap_or(Lcg)
    }
}

impl fmt::Display for Gen {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.id())
    }
}

choices! {
    /// What is subtracted when two MRGs are combined.
    pub enum Combine { Integers = "z", Fractions = "w" }
}

choices! {
    /// How a file is laid out.
    pub enum Layout {
        Detect = "auto",
        Text = "text",
        U8 = "u8",
        U32Le = "u32le",
        U32Be = "u32be",
        U64Le = "u64le",
        U64Be = "u64be",
        F64Le = "f64le",
    }
}

choices!(impl Convention { Plain = "plain", PlusOne = "plus_one", NonZero = "nonzero" });
choices!(impl Decimal { Detect = "auto", Point = "point", Comma = "comma" });
choices!(impl Operation {
    Add = "add",
    Subtract = "sub",
    Multiply = "mul",
    AddWithCarry = "awc",
    SubtractWithBorrow = "swb",
});

/// The editable families, then the catalogue by family, then its variants.
fn items() -> Vec<Item> {
    let entries: Vec<&Entry> = catalogue::entries().collect();
    let place = |i: usize| (!entries[i].listed, entries[i].family as u8);
    let named = ranking(entries.len(), &|i, j| place(i).cmp(&place(j))).into_iter().map(|i| {
        let Entry { id, name, family, listed, .. } = *entries[i];
        if listed {
            Item::named(id, name).under(family_key(family))
        } else {
            Item::named(id, id).under("family.variants")
        }
    });
    EDITABLE.iter().map(|family| Item::new("gen", family.id()).under("family.editable")).chain(named).collect()
}

/// The message that heads a family in the catalogue.
pub fn family_key(family: Family) -> &'static str {
    match family {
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
    }
}
