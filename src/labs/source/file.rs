//! `gen=data`: the attached file, as a link's keys read it.

use super::file_words;
use super::worded::Source;
use crate::data::{Binary, Data, Decimal, Format, Numbers, Options, Replay, Stated, Wanted};
use crate::error::{Error, Note, Result};
use crate::generators;
use crate::host::attachment::{self, Attachment};
use crate::job::Job;
use crate::link::{Kind, Param, Params};
use crate::text::format::excerpt;
use std::cell::RefCell;
use std::rc::Rc;

/// The keys of `gen=data`.
pub const PARAMS: [Param; 5] = [
    Param::new("data", "data.file", Kind::File, "").when("gen=data"),
    Param::new("range", "data.range", Kind::Integers(2), "").when("gen=data"),
    Param::new("column", "data.column", Kind::Line(100), "").when("gen=data"),
    Param::new("format", "data.format", Kind::Choice("auto text u8 u32le u32be u64le u64be f64le"), "auto")
        .when("gen=data")
        .folded(),
    Param::new("decimal", "data.decimal", Kind::Choice("auto point comma"), "auto").when("gen=data").folded(),
];

fn options(params: &Params) -> Options {
    let format = match params.text("format") {
        "text" => Format::Text,
        "u8" => Format::Binary(Binary::U8),
        "u32le" => Format::Binary(Binary::U32Le),
        "u32be" => Format::Binary(Binary::U32Be),
        "u64le" => Format::Binary(Binary::U64Le),
        "u64be" => Format::Binary(Binary::U64Be),
        "f64le" => Format::Binary(Binary::F64Le),
        _ => Format::Detect,
    };
    let column = match params.text("column").trim() {
        "" => Wanted::Detect,
        "all" => Wanted::All,
        name => Wanted::Named(name.into()),
    };
    let decimal = match params.text("decimal") {
        "point" => Decimal::Point,
        "comma" => Decimal::Comma,
        _ => Decimal::Detect,
    };
    Options { format, column, decimal }
}

/// What `range` says of the file's integers.
pub fn stated(params: &Params) -> Stated<'_> {
    match params.integers("range") {
        [m] => Stated::Modulus(m),
        [low, high] => Stated::Ends(low, high),
        _ => Stated::Nothing,
    }
}

/// A file as some options read it.
struct Reading {
    file: Rc<Attachment>,
    options: Options,
    data: Rc<Data>,
}

// The latest first. There are two, for a pinned view may read another column.
thread_local!(static KEPT: RefCell<Vec<Reading>> = const { RefCell::new(Vec::new()) });

fn attached() -> Result<Rc<Attachment>> {
    attachment::get().ok_or_else(|| Error::new("data", t!("data.none")))
}

/// The attached file. It is parsed once for as long as it and the keys that read it stay the same.
pub async fn load(params: &Params, job: &Job) -> Result<Rc<Data>> {
    let (file, options) = (attached()?, options(params));
    let known = KEPT.with_borrow_mut(|kept| {
        kept.retain(|reading| Rc::ptr_eq(&reading.file, &file));
        kept.iter().position(|reading| reading.options == options).map(|at| kept.remove(at))
    });
    let data = match known {
        Some(reading) => reading.data,
        None => Rc::new(Data::new(Numbers::read(file.bytes.clone(), &options, job).await?)),
    };
    KEPT.with_borrow_mut(|kept| {
        kept.truncate(1);
        kept.insert(0, Reading { file, options, data: data.clone() });
    });
    Ok(data)
}

/// The same without a pause, for those who come after [`load`].
pub fn read(params: &Params) -> Result<Rc<Data>> {
    Job::finish(async |job| load(params, &job).await)
}

pub fn source(params: &Params) -> Result<Source> {
    let data = read(params)?;
    let range = data.range(stated(params))?;
    let notes = vec![Note::new("data", file_words::reading(&data.numbers, &range).join(" "))];
    let name = excerpt(&attached()?.name);
    let length = Some(data.numbers.count as u64);
    let numbers = generators::Source { length, ..generators::Source::new(Box::new(Replay::new(data, &range))) };
    Ok(Source { name, formula: Vec::new(), notes, numbers })
}
