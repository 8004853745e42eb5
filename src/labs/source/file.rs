//! `gen=data`: the attached file, as a link's keys read it.

use super::file_words;
use super::params::{Layout, Settings};
use super::worded::Source;
use crate::data::{Binary, Data, Format, Numbers, Options, Replay, Stated, Wanted};
use crate::error::{Error, Note, Result};
use crate::generators;
use crate::host::file::File;
use crate::job::Job;
use crate::labs::context::Context;
use crate::text::Text;
use crate::text::format::excerpt;
use std::rc::Rc;

fn options(params: &Settings) -> Options {
    let format = match params.format {
        Layout::Text => Format::Text,
        Layout::U8 => Format::Binary(Binary::U8),
        Layout::U32Le => Format::Binary(Binary::U32Le),
        Layout::U32Be => Format::Binary(Binary::U32Be),
        Layout::U64Le => Format::Binary(Binary::U64Le),
        Layout::U64Be => Format::Binary(Binary::U64Be),
        Layout::F64Le => Format::Binary(Binary::F64Le),
        Layout::Detect => Format::Detect,
    };
    let column = match params.column.trim() {
        "" => Wanted::Detect,
        "all" => Wanted::All,
        name => Wanted::Named(name.into()),
    };
    Options { format, column, decimal: params.decimal }
}

/// What `range` says of the file's integers.
pub fn stated(params: &Settings) -> Stated<'_> {
    match &params.range[..] {
        [m] => Stated::Modulus(m),
        [low, high] => Stated::Ends(low, high),
        _ => Stated::Nothing,
    }
}

fn attached(context: &Context) -> Result<&File> {
    context.file.as_deref().ok_or_else(|| Error::new(Settings::data, t!("data.none")))
}

/// The attached file. It is parsed once for as long as it and the keys that read it stay the same.
pub async fn load(params: &Settings, context: &Context, job: &Job) -> Result<Rc<Data>> {
    let name = format!("{} {} {}", params.format, params.decimal, params.column);
    if let Some(data) = context.memory.recall(&name) {
        return Ok(data);
    }
    let numbers = Numbers::read(attached(context)?.bytes.clone(), &options(params), job).await?;
    Ok(context.memory.keep(&name, Data::new(numbers)))
}

/// The same without a pause, for those who come after [`load`].
pub fn read(params: &Settings, context: &Context) -> Result<Rc<Data>> {
    Job::finish(async |job| load(params, context, &job).await)
}

pub fn source(params: &Settings, context: &Context) -> Result<Source> {
    let data = read(params, context)?;
    let range = data.range(stated(params))?;
    let notes = vec![Note::new(Settings::data, Text::join(file_words::reading(&data.numbers, &range), " "))];
    let name = excerpt(&attached(context)?.name);
    let length = Some(data.numbers.count as u64);
    let numbers = generators::Source { length, ..generators::Source::new(Box::new(Replay::new(data, &range))) };
    Ok(Source { name: name.into(), formula: Vec::new(), notes, numbers })
}
