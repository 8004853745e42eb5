//! The `rnglab` command. It is not part of the library's interface.

use crate::error::Error;
use crate::host::file::MAX_BYTES;
use crate::labs::source::{self, Gen, Settings, Source};
use crate::labs::{Context, Request};
use crate::link::Link;
use crate::text::Text;
use crate::text::format::excerpt;
use lexopt::prelude::*;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

enum Failure {
    Usage(Text),
    Link(Error),
    Output(io::Error),
}

#[derive(Default)]
struct Arguments {
    words: Vec<String>,
    data: Option<PathBuf>,
    count: Option<u64>,
    text: bool,
}

/// Runs the command. The status is 0, 1 for a link that is refused or output that fails, or 2 for bad usage.
pub fn run() -> ExitCode {
    let mut context = Context::built_in();
    let (status, message) = match command(&mut context) {
        Ok(()) => return ExitCode::SUCCESS,
        // The reader has had enough, as `head` and the batteries do.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => (1, error.to_string().into()),
        Err(Failure::Link(error)) => (1, error.in_full()),
        Err(Failure::Usage(message)) => (2, text![message, "\n", t!("cli.try_help")]),
    };
    warn(&message, &context);
    ExitCode::from(status)
}

fn warn(message: &Text, context: &Context) {
    let _ = writeln!(io::stderr(), "rnglab: {}", context.language().say(message));
}

/// The context takes the language of the link, for the messages that follow.
fn command(context: &mut Context) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    let mut arguments = Arguments::default();
    let mut parser = lexopt::Parser::from_env();
    let usage = |error: lexopt::Error| Failure::Usage(error.to_string().into());
    while let Some(argument) = parser.next().map_err(usage)? {
        match argument {
            Short('h') | Long("help") => return out.write_all(HELP.as_bytes()).map_err(Failure::Output),
            Short('V') | Long("version") => {
                return writeln!(out, "rnglab {}", env!("CARGO_PKG_VERSION")).map_err(Failure::Output);
            }
            Long("data") => arguments.data = Some(parser.value().map_err(usage)?.into()),
            Long("text") => arguments.text = true,
            Long("count") => {
                let text = parser.value().and_then(ValueExt::string).map_err(usage)?;
                let count = crate::text::number::integer(&text).map_err(Failure::Usage)?;
                arguments.count = Some(
                    count
                        .try_into()
                        .map_err(|_| Failure::Usage(t!("link.range", key = "--count", min = 0, max = "2^64 − 1")))?,
                );
            }
            Value(word) => arguments.words.push(word.string().map_err(usage)?),
            _ => return Err(usage(argument.unexpected())),
        }
    }
    let (verb, link, file) = match arguments.words.as_slice() {
        [verb, ..] if verb != "report" && verb != "stream" => {
            return Err(Failure::Usage(t!("cli.unknown", text = excerpt(verb))));
        }
        [verb, link] => (verb, link, arguments.data.as_deref()),
        [verb, link, file] if arguments.data.is_none() => (verb, link, Some(Path::new(file))),
        _ => return Err(Failure::Usage(t!("cli.arguments"))),
    };
    let request = open(link, file, context).map_err(Failure::Link)?;
    if verb == "report" {
        if arguments.text || arguments.count.is_some() {
            return Err(Failure::Usage(t!("cli.stream_only")));
        }
        let report = request.report().map_err(Failure::Link)?;
        return writeln!(out, "{:#}", request.publish(&report)).map_err(Failure::Output);
    }
    let Some(generator) = &request.generator else {
        return Err(Failure::Link(Error::new("lab", t!("cli.no_generator"))));
    };
    let source = source::open(generator, &request.context).map_err(Failure::Link)?;
    source.notes.iter().for_each(|note| warn(&note.in_full(), context));
    if let Some((count, length)) = arguments.count.zip(source.length).filter(|(count, length)| count > length) {
        return Err(Failure::Link(Error::new("--count", t!("cli.too_few", count, length))));
    }
    stream(source, &arguments, &mut out).map_err(Failure::Output)
}

fn open(link: &str, file: Option<&Path>, context: &mut Context) -> Result<Request, Error> {
    let mut link = Link::parse(link)?;
    *context = context.speaking(link.get("lang").unwrap_or_default());

    if let Some(path) = file {
        *context =
            attach(path, context).map_err(|error| Error::new("data", format!("{}: {error}", path.display()).into()))?;
        if link.get(Settings::id).is_none() {
            link.set(Settings::id, Gen::Data.id());
        }
    }
    let request = Request::new(&link, context);
    request.notes().iter().for_each(|note| warn(&note.message, context));
    request.errors.first().cloned().map_or(Ok(request), Err)
}

fn attach(path: &Path, context: &Context) -> io::Result<Context> {
    let reader: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(std::fs::File::open(path)?) };
    let mut bytes = Vec::new();
    if reader.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)? > MAX_BYTES {
        return Err(io::Error::other(context.language().say(&t!("file.too_large", limit = MAX_BYTES / 1_000_000))));
    }
    Ok(context.with_file(path.file_name().unwrap_or_default().to_string_lossy().into(), bytes))
}

fn stream(mut source: Source, arguments: &Arguments, out: &mut impl Write) -> io::Result<()> {
    const BLOCK: usize = 1 << 14;
    let mut left = arguments.count.or(source.length).unwrap_or(u64::MAX);
    let (mut words, mut uniforms, mut bytes) = (vec![0; BLOCK], vec![0.0; BLOCK], Vec::new());
    while left > 0 {
        let size = left.min(BLOCK as u64) as usize;
        bytes.clear();
        if arguments.text {
            source.generator.fill(&mut uniforms[..size]);
            uniforms[..size].iter().try_for_each(|u| writeln!(bytes, "{u}"))?;
        } else {
            source.generator.fill_words(&mut words[..size]);
            bytes.extend(words[..size].iter().flat_map(|word| word.to_le_bytes()));
        }
        out.write_all(&bytes)?;
        left -= size as u64;
    }
    out.flush()
}

const HELP: &str = "\
The computations of the rnglab site, for answer keys and for larger test batteries.

Usage:
  rnglab report LINK [--data FILE]              print the link's report as JSON
  rnglab stream LINK [--text] [--count N]       write the link's generator to standard output

LINK is a whole address copied from the site, or what follows its #. Quote it.

Options:
  --data FILE    numbers to use as the generator (gen=data); - is standard input
  --text         one uniform a line, in place of little-endian 32-bit words
  --count N      stop after N numbers; without it, the stream ends when its reader does
  -h, --help     show this help
  -V, --version  show the version

Examples:
  rnglab report 'lab=explorer&m=2^31-1&a=16807'
  rnglab stream 'gen=MRG32k3a' | dieharder -g 200 -d 0
";
