//! SSJ's operations on a stream. Each is a change of `stream`, `substream` and `position`.

use super::{brief, diagram, refusal, state_json, state_text};
use crate::error::{Error, Result};
use crate::json::Json;
use crate::labs::source::Source;
use crate::link::{Link, Params};
use crate::streams::Streams;
use crate::text::format::{Show, significant};
use crate::view::{Act, Block, Button, Cell, Level, Table, View, Zone};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

/// The most outputs listed on the page.
const LISTED: usize = 100;

record! {
    pub struct Report {
        /// In the order of a seed.
        state: Json,
        /// What the next n calls of `nextDouble` would give; or else those of `nextInt(i, j)`.
        outputs: Vec<f64>,
        integers: Vec<i32>,
        /// How many outputs the first of those integers takes.
        integer_cost: u32,
        /// The output before this position, as either.
        last_double: Option<f64>,
        last_int: Option<i32>,
        /// The steps from the package seed.
        offset: BigUint,
        pub stream_log2: u32,
        pub substream_log2: u32,
        /// log₂ of the period, or of a bound on it.
        pub cycle_log2: Option<f64>,
        /// Whether the generator and the spacings are SSJ's.
        ssj: bool,
    }
}

/// The stream, the substream and the position.
pub fn place(params: &Params) -> [BigUint; 3] {
    ["stream", "substream", "position"].map(|key| params.big(key).into_parts().1)
}

pub fn compute(params: &Params, source: &Source, streams: &mut Streams) -> Result<Report> {
    let chosen = |key: &str, usual: u32| if params.has(key) { params.u32(key) } else { usual };
    let stream_log2 = chosen("stream_log2", streams.spacing.0);
    let substream_log2 = chosen("substream_log2", streams.spacing.1.min(stream_log2));
    if substream_log2 > stream_log2 {
        return Err(Error::new("substream_log2", t!("streams.too_long", limit = stream_log2)));
    }
    streams.spacing = (stream_log2, substream_log2);
    let [i, j] = ["i", "j"].map(|key| params.big(key).to_i32().unwrap_or(0));
    if i > j {
        return Err(Error::new("j", t!("streams.below", key = "j", least = i)));
    }
    let [stream, substream, position] = place(params);
    let at = |position: &BigUint| streams.at(&stream, &substream, position).ok_or_else(|| refusal(source, "stream"));
    let (mut doubles, state) = at(&position)?;
    let (mut integers, n) = (doubles.fork(), params.usize("n"));
    let before = if position.bits() > 0 { Some(at(&(&position - 1u8))?.0) } else { None };
    Ok(Report {
        state: state_json(source, &state),
        integer_cost: integers.fork().next_int(i, j).1,
        outputs: (0..n).map(|_| doubles.next_double()).collect(),
        integers: (0..n).map(|_| integers.next_int(i, j).0).collect(),
        last_double: before.as_ref().map(|before| before.fork().next_double()),
        last_int: before.map(|mut before| before.next_int(i, j)).filter(|last| last.1 == 1).map(|last| last.0),
        offset: streams.offset(&stream, &substream, &position),
        stream_log2,
        substream_log2,
        cycle_log2: streams.log2_cycle,
        ssj: streams.is_ssj(),
    })
}

/// The button that sets `key`, unless that passes its limit, and makes the other changes.
fn button(label: &str, key: &str, value: BigUint, others: &str) -> Button {
    Button::new(label, Act::Set(Link::of(others).with(key, value.min(BigUint::from(1u8) << 128))))
}

pub fn panels(view: &mut View, params: &Params, report: &Report) {
    view.chosen.set("stream_log2", &report.stream_log2.to_string());
    view.chosen.set("substream_log2", &report.substream_log2.to_string());
    let [stream, substream, position] = place(params);
    let mut figure = diagram::draw(&place(params), report);
    figure.sentence = t!(
        "streams.here",
        stream = brief(&stream),
        substream = brief(&substream),
        position = brief(&position),
        offset = brief(&report.offset)
    );
    let (i, j) = (params.big("i"), params.big("j"));
    let mut integer = button("streams.next", "position", &position + report.integer_cost, "last=int");
    integer.label = t!("streams.next_int", i, j);
    let buttons = vec![
        button("streams.next", "position", &position + 1u8, "last="),
        integer,
        Button::set("streams.reset_substream", "position", &""),
        button("streams.next_substream", "substream", &substream + 1u8, "position="),
        Button::new("streams.reset_stream", Act::Set(Link::of("substream=&position="))),
        button("streams.new_stream", "stream", &stream + 1u8, "substream=&position="),
    ];
    let mut blocks = vec![Block::Figure(figure), Block::Buttons(buttons)];
    let overrun = match () {
        () if report.cycle_log2.is_some_and(|log2| report.offset.to_f64() >= Some(libm::exp2(log2).round())) => "cycle",
        () if (substream - 1u8).bits() > (report.stream_log2 - report.substream_log2).into() => "stream",
        () if position.bits() > report.substream_log2.into() => "substream",
        () => "",
    };
    if !overrun.is_empty() {
        blocks.push(Block::Verdict(Level::Bad, t!("streams.overlap"), t!(&format!("streams.overlap.{overrun}"))));
    }
    view.panel("cycle", "streams.cycle", Zone::Main, blocks);

    let last = match (params.text("last"), report.last_int, report.last_double) {
        ("int", Some(value), _) => value.show(),
        (_, _, Some(u)) => significant(u, 10),
        _ => "—".into(),
    };
    let mut table = Table::new(t!("streams.coming"), "streams.coming.head");
    for ((&u, integer), n) in report.outputs.iter().zip(&report.integers).zip(1..=LISTED) {
        table.rows.push(vec![Cell::integer(&n), Cell::real(u, 10), Cell::integer(integer)]);
    }
    view.panel(
        "outputs",
        "streams.outputs",
        Zone::Side,
        vec![Block::Facts(vec![(t!("streams.last"), last)]), Block::Table(table)],
    );

    let mut blocks =
        Vec::from_iter((!report.state.items().is_empty()).then(|| Block::Code(state_text(report.state.items()))));
    blocks.push(Block::Aside(t!(if report.ssj { "streams.as_ssj" } else { "streams.own_spacing" })));
    if params.text("gen").starts_with("MRG32k3a") {
        let mut signed = vec![Json::Number(10407.0)];
        signed.extend(report.state.items().iter().map(|word| Json::Number((word.read::<u32>() as i32).into())));
        blocks.extend([Block::Text(t!("streams.in_r")), Block::Code(state_text(&signed))]);
    }
    view.panel("state", "streams.state", Zone::Side, blocks);
}
