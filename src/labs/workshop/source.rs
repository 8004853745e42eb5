//! Where the numbers come from: the program as it was understood, or the file as it was read.

use super::params::Params;
use super::report::{Means, Report};
use crate::data::Column;
use crate::error::Result;
use crate::host::clock;
use crate::labs::context::Context;
use crate::labs::source::{Settings, Source, file, file_words, program};
use crate::link::Link;
use crate::text::format::significant;
use crate::view::{Act, Block, Button, Cell, Table, View, Zone};

/// The length of a timing, in milliseconds.
const TIMING: f64 = 3.0;
/// The values of a file that are shown from each end.
const SHOWN: usize = 4;

/// What the language offers, as an example and the message that explains it.
const LANGUAGE: [(&str, &str); 9] = [
    ("x = (5*x + 1) mod 2^16", "exact"),
    ("u = x / 2^16", "output"),
    ("state x: u32, y: u64 = 7", "state"),
    ("x[n] = x[n-24] + x[n-55] mod 2^31", "lags"),
    ("x div 100, floor(x/100)", "floor"),
    ("xor, and, or, not, <<, >>, ^=", "bits"),
    ("rotl(x, 7), u32(x)", "rotation"),
    ("x^-1 mod m, inv(x, m)", "inverse"),
    ("x < y ? x : y", "choice"),
];

/// Nanoseconds for an output. It is no part of the report, which is the same on every machine.
struct Speed(f64);

fn time(source: &Source) -> Speed {
    let (mut generator, mut block) = (source.generator.fork(), [0.0; 2048]);
    // Each span runs from one step of the clock to another. The best is the one after the engine has optimised.
    let (start, mut best, mut blocks) = (clock::now(), f64::INFINITY, 0.0);
    // Several are timed, since on a busy machine any one of them may include a long pause.
    let (mut from, mut spans) = (start, 0);
    while from < start + TIMING || spans < 5 {
        generator.fill(&mut block);
        let now = clock::now();
        blocks += 1.0;
        if now > from + 0.5 {
            best = if spans > 0 { best.min((now - from) / blocks) } else { best };
            (from, spans, blocks) = (now, spans + 1, 0.0);
        }
    }
    Speed(best * 1e6 / block.len() as f64)
}

pub fn program(view: &mut View, params: &Params, source: &Source, report: &Report, context: &Context) {
    let speed = || context.memory.recall_or(&params.generator.keys().to_string(), || time(source)).0;
    let timed = report.period_by != Means::Waiting;
    let time = if timed { t!("workshop.speed.time", ns = significant(speed(), 2)) } else { t!("workshop.wait") };
    view.panel("speed", "workshop.speed", Zone::Form, vec![Block::Text(time)]);
    let Ok(machine) = program::machine(&params.generator, context) else { return };
    let program = machine.program;
    view.chosen.set(Settings::seed, &program.seed.to_string());
    let key = if program.is_compiled() { "workshop.compiled" } else { "workshop.interpreted" };
    let mut blocks: Vec<Block> = source.formula.iter().map(|line| Block::Math(context.language().say(line))).collect();
    blocks.push(Block::Aside(t!(
        key,
        bits = program.state_bits(),
        count = program.code.live.len(),
        bytes = program.module_size
    )));
    let mut table = Table::new(t!("workshop.language.sentence"), "workshop.language.head", 2);
    for (example, key) in LANGUAGE {
        table.rows.push(vec![Cell::text(example.into()), Cell::text(t!(&["workshop.language.", key].concat()))]);
    }
    view.panel("program", "workshop.program", Zone::Below, blocks);
    view.panel("language", "workshop.language", Zone::Below, vec![Block::Table(table)]);
}

/// What stands in for the report card until there is a file.
pub fn invitation() -> View {
    const EXAMPLES: &str = "write(runif(1e5), \"u.txt\", ncolumns = 1)        # R\n\
        np.savetxt(\"u.txt\", rng.random(100000))        # NumPy\n\
        printf(\"%d\\n\", rand());                        // C";
    let (mut view, text) = (View::default(), Block::Text(t!("workshop.invitation")));
    let blocks = vec![text, Block::Code(EXAMPLES.into()), Block::Aside(t!("data.file.help"))];
    view.panel("file", "workshop.bring", Zone::Main, blocks);
    view
}

pub fn file(view: &mut View, params: &Params, source: &Source, context: &Context) -> Result<()> {
    let data = file::read(&params.generator, context)?;
    let (numbers, mut generator) = (&data.numbers, source.generator.fork());
    let mut table = Table::new(t!("workshop.file.sentence"), "workshop.file.head", 3);
    let mut index = numbers.count - source.length.unwrap_or(0) as usize;
    while index < numbers.count {
        let gap = (numbers.count - index).saturating_sub(SHOWN);
        if table.rows.len() == SHOWN && gap > 0 {
            generator.jump(&gap.into());
            index += gap;
        }
        let (mut u, raw) = ([0.0], numbers.raw(index));
        generator.fill(&mut u);
        index += 1;
        let read = match () {
            () if numbers.uniform => Cell::real(f64::from_bits(raw), 9),
            () if numbers.least < 0 => Cell::integer(&(raw as i64)),
            () => Cell::integer(&raw),
        };
        table.rows.push(vec![Cell::integer(&index), read, Cell::real(u[0], 9)]);
    }
    let mut blocks = vec![Block::Table(table)];
    if numbers.columns.len() > 1 {
        let button = |column: &Column| Button {
            label: t!("workshop.file.column", name = file_words::column_name(column)),
            act: Act::Set(Link::default().with(Settings::column, column.place + 1)),
        };
        blocks.push(Block::Buttons(numbers.columns.iter().take(12).map(button).collect()));
    }
    blocks.push(Block::Aside(t!("data.file.help")));
    view.panel("file", "workshop.file", Zone::Below, blocks);
    Ok(())
}
