//! The one way in which every lab takes a generator from its link, and puts it into words.

mod editable;
pub mod file;
#[cfg(test)]
mod file_tests;
pub mod file_words;
mod formula;
mod params;
mod profile;
pub mod program;
mod program_formula;
#[cfg(test)]
mod program_tests;
mod program_words;
mod seed;
#[cfg(test)]
mod tests;
mod worded;

use crate::error::{Error, Note, Result};
use crate::generators;
use crate::generators::{Entry, Family, SkipError, Structure, catalogue};
use crate::job::Job;
use crate::labs::context::Context;
use crate::link::{Declared, Link};
use crate::text::Text;
pub use params::{Gen, Settings, family_key};
pub use profile::{Need, Profile};
use std::rc::Rc;
pub use worded::{Source, wordless};

/// The generator that the parameters name, seeded and past its `skip`.
pub fn open(params: &Settings, context: &Context) -> Result<Source> {
    let mut source = seeded(params, context)?;
    if params.skip.bits() > 0 {
        source.numbers = Job::finish(async |job| skipped(&source, params, context, &job).await)?;
    }
    Ok(source)
}

/// Does, with pauses, what would make [`open`] slow: reading a file, and skipping. Only a fault of the file is told.
pub async fn prepare(params: &Settings, context: &Context, job: &Job) -> Result<()> {
    if params.id == Gen::Data && context.file.is_some() {
        file::load(params, context, job).await?;
    }
    if params.skip.bits() > 0
        && let Ok(source) = seeded(params, context)
    {
        _ = skipped(&source, params, context, job).await;
    }
    Ok(())
}

/// None if the generator cannot be opened. It is quick: no file is read, and nothing is skipped.
pub fn profile(params: &Settings, context: &Context) -> Option<Rc<Profile>> {
    if params.id == Gen::Data {
        return Some(Rc::new(Profile::of_file(&context.file.as_ref()?.name)));
    }
    let name = params.keys().to_string();
    let make = || Some(context.memory.keep(&name, Profile::of(params, seeded(params, context).ok()?)));
    context.memory.recall(&name).or_else(make)
}

fn seeded(params: &Settings, context: &Context) -> Result<Source> {
    Ok(match params.id {
        Gen::Mrg => editable::mrg(params)?,
        Gen::Lagged => editable::lagged(params)?,
        Gen::Combined => editable::combined(params)?,
        Gen::Tausworthe => editable::tausworthe(params)?,
        Gen::Xorshift => editable::xorshift(params)?,
        Gen::Custom => program::source(params, context)?,
        Gen::Data => file::source(params, context)?,
        Gen::Lcg => editable::lcg(params)?,
        Gen::Named(id) => listed(catalogue::find(id).expect("the menu lists the catalogue"), &params.seed)?,
    })
}

/// A long jump can take a quarter of a second, so where it lands is remembered.
async fn skipped(source: &Source, params: &Settings, context: &Context, job: &Job) -> Result<generators::Source> {
    let name = params.keys().to_string();
    if let Some(landed) = context.memory.recall(&name) {
        return Ok(generators::Source::clone(&landed));
    }
    let mut numbers = source.numbers.clone();
    numbers.skip(&params.skip, job).await.map_err(|error| skip_error(error, &source.name))?;
    context.memory.keep(&name, numbers.clone());
    Ok(numbers)
}

/// The generator of a link, such as `gen=MRG32k3a&seed=1`.
pub fn named(link: &str) -> Result<Source> {
    open(&Settings::from_link(&Link::parse(link)?)?, &Context::default())
}

/// A generator of the catalogue, from a seed as typed; from its default seed if that is empty.
fn listed(entry: &Entry, typed: &str) -> Result<Source> {
    let seed = if typed.is_empty() { entry.default_seed() } else { seed::read(typed, entry.seeding)? };
    let numbers = entry.open(&seed).map_err(seed::error)?;
    let note = match (entry.id, entry.family, &numbers.structure) {
        ("Java" | "Java_raw", ..) => Some(t!("gen.java")),
        ("crypto", ..) => Some(t!("gen.entropy")),
        (_, Family::Carry, Structure::Mrg(_)) => Some(t!("gen.carry")),
        _ => None,
    };
    Ok(Source {
        name: entry.name.into(),
        formula: formula::of_entry(entry.id, &numbers.structure),
        notes: note.into_iter().map(|note| Note::new(Settings::id, note)).collect(),
        numbers,
    })
}

pub fn skip_error(error: SkipError, name: &Text) -> Error {
    let message = match error {
        SkipError::PastEnd { length } => t!("gen.skip_file", length),
        SkipError::TooLongToDraw { limit } => t!("gen.skip_drawn", name, limit = limit.to_string()),
        SkipError::TooLongToJump { limit } => t!("gen.skip_jumped", name, limit = limit.to_string()),
    };
    Error::new(Settings::skip, message)
}
