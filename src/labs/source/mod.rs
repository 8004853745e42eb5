//! The one way in which every lab takes a generator from its link.

pub mod file;
#[cfg(test)]
mod file_tests;
pub mod file_words;
pub mod program;
mod program_formula;
#[cfg(test)]
mod program_tests;
mod program_words;

use crate::error::{Error, Result};
use crate::generators::{Entry, Source, Structure, catalogue, editable, f2};
use crate::link::{Choice, Kind, Link, Param, Params};
use crate::math::sort::order_by;
use num_bigint::BigUint;

const GEN: Param = Param::new("gen", "gen", Kind::Menu(menu), "lcg");

const PARTS: &[&[Param]] = &[
    &[GEN],
    editable::PARAMS,
    f2::PARAMS,
    &program::PARAMS,
    &file::PARAMS,
    &[
        Param::new("seed", "gen.seed", Kind::Integers(1000), "").when("gen=custom"),
        Param::new("seed", "gen.seed", Kind::Line(crate::link::MAX_LENGTH), "").when("gen!=data,crypto"),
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
    let entries: Vec<&Entry> = catalogue::entries().collect();
    let rank = |i: usize| (!entries[i].listed, entries[i].family as u8, i);
    let named = order_by(entries.len(), &|i, j| rank(i).cmp(&rank(j))).into_iter().map(|i| {
        let Entry { id, name, family, listed, .. } = *entries[i];
        if listed {
            Choice { id, label: name.into(), group: family.label() }
        } else {
            Choice { id, label: id.into(), group: t!("family.variants") }
        }
    });
    EDITABLE.split(' ').map(editable).chain(named).collect()
}

/// The generator that the parameters name, seeded and past its `skip`.
pub fn open(params: &Params) -> Result<Source> {
    let mut source = match params.text("gen") {
        "mrg" => editable::mrg(params)?,
        "lfib" => editable::lagged(params)?,
        "combined" => editable::combined(params)?,
        "tausworthe" | "xorshift" => f2::source(params)?,
        "custom" => program::source(params)?,
        "data" => file::source(params)?,
        id => match catalogue::find(id) {
            Some(entry) => entry.source(params.text("seed"))?,
            None => editable::lcg(params),
        },
    };
    skip(&mut source, params.big("skip").magnitude())?;
    Ok(source)
}

/// The generator of a link, such as `gen=MRG32k3a&seed=1`.
pub fn named(link: &str) -> Result<Source> {
    open(&Params::read(&[PARAMS], &Link::parse(link)?)?)
}

fn skip(source: &mut Source, steps: &BigUint) -> Result<()> {
    if steps.bits() == 0 {
        return Ok(());
    }
    let count = u64::try_from(steps).unwrap_or(u64::MAX);
    if let Some(length) = source.length {
        let left = length.checked_sub(count).filter(|&left| left > 0);
        source.length = Some(left.ok_or_else(|| Error::new("skip", t!("gen.skip_file", length)))?);
    }
    if !source.generator.jump(steps) {
        let limit = source.generator.skip_limit();
        if *steps > BigUint::from(1u8) << limit {
            let key = if limit < 64 && matches!(source.structure, Structure::Other) {
                "gen.skip_drawn"
            } else {
                "gen.skip_jumped"
            };
            return Err(Error::new("skip", t!(key, name = source.name, limit = limit.to_string())));
        }
        let mut block = [0.0; 1024];
        for done in (0..count).step_by(block.len()) {
            source.generator.fill(&mut block[..(count - done).min(1024) as usize]);
        }
    }
    source.structure = source.generator.structure();
    Ok(())
}
