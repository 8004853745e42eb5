//! SSJ's operations on a stream. Each is a change of `stream`, `substream` and `position`.

use super::diagram;
use super::params::{Draw, Params};
use super::words::{brief, refusal, state_of, state_text};
use crate::error::{Error, Result};
use crate::json;
use crate::json::Digits;
use crate::labs::source::Source;
use crate::link::Link;
use crate::streams::Streams;
use crate::text::Show;
use crate::text::format::significant;
use crate::view::{Act, Block, Button, Cell, Level, Table, View, Zone};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// The most outputs listed on the page.
const LISTED: usize = 100;

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// In the order of a seed.
    state: Vec<json::Integer>,
    /// What the next n calls of `nextDouble` would give; or else those of `nextInt(i, j)`.
    outputs: Vec<f64>,
    integers: Vec<i32>,
    /// How many outputs the first of those integers takes.
    integer_cost: u32,
    /// The output before this position, as either.
    last_double: Option<f64>,
    last_int: Option<i32>,
    /// The steps from the package seed.
    #[serde_as(as = "Digits")]
    offset: BigUint,
    pub stream_log2: u32,
    pub substream_log2: u32,
    /// log₂ of the period, or of a bound on it.
    pub cycle_log2: Option<f64>,
    /// Whether the generator and the spacings are SSJ's.
    ssj: bool,
}

/// The stream, the substream and the position.
pub fn place(params: &Params) -> [BigUint; 3] {
    [&params.stream, &params.substream, &params.position].map(BigUint::clone)
}

pub fn compute(params: &Params, source: &Source, streams: &mut Streams) -> Result<Report> {
    let stream_log2 = params.stream_log2.unwrap_or(streams.spacing.0);
    let substream_log2 = params.substream_log2.unwrap_or(streams.spacing.1.min(stream_log2));
    if substream_log2 > stream_log2 {
        return Err(Error::new(Params::substream_log2, t!("streams.too_long", limit = stream_log2)));
    }
    streams.spacing = (stream_log2, substream_log2);
    let Params { i, j, .. } = *params;
    if i > j {
        return Err(Error::new(Params::j, t!("streams.below", key = Params::j, least = i)));
    }
    let [stream, substream, position] = place(params);
    let at =
        |position: &BigUint| streams.at(&stream, &substream, position).ok_or_else(|| refusal(source, Params::stream));
    let (mut doubles, state) = at(&position)?;
    let (mut integers, n) = (doubles.fork(), params.n);
    let before = if position.bits() > 0 { Some(at(&(&position - 1u8))?.0) } else { None };
    Ok(Report {
        state: state_of(source, &state),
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
fn button(label: &str, key: &str, value: BigUint, others: Link) -> Button {
    Button::new(label, Act::Set(others.with(key, value.min(BigUint::from(1u8) << 128))))
}

pub fn panels(view: &mut View, params: &Params, report: &Report) {
    view.chosen.set(Params::stream_log2, &report.stream_log2.to_string());
    view.chosen.set(Params::substream_log2, &report.substream_log2.to_string());
    let [stream, substream, position] = place(params);
    let mut figure = diagram::draw(&place(params), (report.stream_log2, report.substream_log2), report.cycle_log2);
    figure.sentence = t!(
        "streams.here",
        stream = brief(&stream),
        substream = brief(&substream),
        position = brief(&position),
        offset = brief(&report.offset)
    );
    let (i, j) = (params.i, params.j);
    let mut integer = button(
        "streams.next",
        Params::position,
        &position + report.integer_cost,
        Link::default().with(Params::last, Draw::Int),
    );
    integer.label = t!("streams.next_int", i, j);
    let buttons = vec![
        button("streams.next", Params::position, &position + 1u8, Link::clearing(&[Params::last])),
        integer,
        Button::set("streams.reset_substream", Params::position, &""),
        button("streams.next_substream", Params::substream, &substream + 1u8, Link::clearing(&[Params::position])),
        Button::new("streams.reset_stream", Act::Set(Link::clearing(&[Params::substream, Params::position]))),
        button(
            "streams.new_stream",
            Params::stream,
            &stream + 1u8,
            Link::clearing(&[Params::substream, Params::position]),
        ),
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

    let last = match (params.last, report.last_int, report.last_double) {
        (Draw::Int, Some(value), _) => value.show(),
        (_, _, Some(u)) => significant(u, 10),
        _ => "—".into(),
    };
    let mut table = Table::new(t!("streams.coming"), "streams.coming.head", 3);
    for ((&u, integer), n) in report.outputs.iter().zip(&report.integers).zip(1..=LISTED) {
        table.rows.push(vec![Cell::integer(&n), Cell::real(u, 10), Cell::integer(integer)]);
    }
    view.panel(
        "outputs",
        "streams.outputs",
        Zone::Side,
        vec![Block::Facts(vec![(t!("streams.last"), last)]), Block::Table(table)],
    );

    let mut blocks = Vec::from_iter((!report.state.is_empty()).then(|| Block::Code(state_text(&report.state))));
    blocks.push(Block::Aside(t!(if report.ssj { "streams.as_ssj" } else { "streams.own_spacing" })));
    if params.generator.id.id().starts_with("MRG32k3a") {
        let mut signed = vec![10407];
        signed.extend(report.state.iter().map(|word| word.value.to_u32().unwrap_or_default() as i32));
        blocks.extend([Block::Text(t!("streams.in_r")), Block::Code(state_text(&signed))]);
    }
    view.panel("state", "streams.state", Zone::Side, blocks);
}
