//! The low-order bits of the states, under a power of two and under a prime.

use super::params::Params;
use super::period::size;
use super::subject::Subject;
use crate::error::Result;
use crate::json::Digits;
use crate::labs::task::Task;
use crate::lattice::bits::{BitPeriod, States};
use crate::plot::{Axis, Figure, Tip, Tone};
use crate::text::format::{compact, subscript};
use crate::text::{Show, Text};
use crate::view::{Block, Cell, Table, View, Zone};
use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// How many states the picture shows.
const SHOWN: usize = 48;

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Side {
    #[serde_as(as = "Digits")]
    m: u128,
    /// For an LCG.
    #[serde_as(as = "Option<Digits>")]
    a: Option<u64>,
    #[serde_as(as = "Vec<Digits>")]
    states: Vec<u64>,
    #[serde_as(as = "Option<Digits>")]
    period: Option<BigUint>,
    /// Lowest first; empty when the period is unknown.
    bits: Vec<BitPeriod>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// The generator, then the same with the other kind of modulus.
    sides: Vec<Side>,
}

pub async fn report(subject: &Subject, task: &Task<Report>) -> Result<Report> {
    let own = subject.states()?;
    let both = [own.clone(), own.counterpart()];
    let side = |states: &States| {
        let a = if let States::Lcg(lcg) = states { Some(lcg.a) } else { None };
        Side { m: states.modulus(), a, states: states.window(&BigUint::ZERO, SHOWN), ..Side::default() }
    };
    let mut report = Report { sides: both.iter().map(side).collect() };
    for (i, states) in both.iter().enumerate() {
        task.show(&report);
        if let Some((period, bits)) = states.bit_periods(&task.span(0.5 * i as f64, 0.5 * (i + 1) as f64)).await {
            (report.sides[i].period, report.sides[i].bits) = (Some(period), bits);
        }
    }
    Ok(report)
}

impl Side {
    fn width(&self) -> usize {
        (self.m.max(2) - 1).ilog2() as usize + 1
    }

    fn name(&self) -> Text {
        text!["m = ", compact(self.m), self.a.map(|a| format!(", a = {a}")).unwrap_or_default()]
    }

    fn bit_period(&self, bit: usize) -> Text {
        let text = |found: &BitPeriod| text![if found.exact { "" } else { "≤\u{a0}" }, size(&found.period)];
        self.bits.get(bit).map_or("—".into(), text)
    }

    fn figure(&self, rows: usize) -> Block {
        let (rows, end) = (rows.min(self.width()), SHOWN as f64 - 0.5);
        let sentence = t!(
            "lattice.bits.is",
            name = self.name(),
            low = self.bit_period(0),
            top = rows - 1,
            high = self.bit_period(rows - 1)
        );
        let ticks = (0..SHOWN).step_by(8).map(|n| (n as f64, n.show())).collect();
        let (x, top) = (Axis::linear(-0.5, end + 16.0, "n").ticks(ticks), rows as f64 - 0.5);
        let mut figure = Figure::new(sentence, x, Axis::linear(-0.5, top, "bit").whole(), 1.25);
        let ink = |i: usize| self.states.get(i % SHOWN).map_or(0, |x| x >> (i / SHOWN) & 1) as usize;
        figure.rectangle((-0.5, -0.5), (end + 16.0, top), Tone::Paper);
        figure.cells(
            (-0.5, -0.5),
            (end, top),
            SHOWN,
            (0..rows * SHOWN).map(|i| Tone::Blue.alpha([0.08, 1.0][ink(i)])).collect(),
        );
        for bit in 0..rows {
            figure.label_within((end + 8.0, bit as f64), (16.0, 1.0), self.bit_period(bit), Tone::Text);
        }
        figure.key(Tone::Blue, t!("lattice.bits.key"));
        let states = self.states.clone();
        figure.on_hover(move |pointer| {
            let n = (pointer.x + 0.5) as usize;
            Some(Tip { at: (n as f64, pointer.y), text: format!("n = {n}\nx = {}", states.get(n)?).into() })
        });
        Block::Figure(figure)
    }
}

/// The longest period of x mod 2^i when m is a power of two.
fn bound(k: usize, mixed: bool, i: usize) -> BigUint {
    let power = |e: usize| BigUint::from(1u8) << e;
    match (k, mixed) {
        (1, true) => power(i),
        (1, false) => power(if i < 3 { i - 1 } else { i - 2 }),
        _ => (power(k) - 1u32) << (i - 1),
    }
}

pub fn panels(view: &mut View, params: &Params, subject: &Subject, report: &Report) {
    let (k, mixed) = (subject.recurrence.a.len(), subject.lcg.is_some_and(|lcg| lcg.c != 0));
    let [own, other] = &report.sides[..] else { return };
    let (binary, width) = (if own.m.is_power_of_two() { own } else { other }, own.width().max(other.width()));
    let rule = match (k, mixed) {
        (1, true) => "lattice.bits.mixed",
        (1, false) => "lattice.bits.one",
        _ => "lattice.bits.more",
    };
    let whole = |side: &Side| side.period.as_ref().map_or("—".into(), size);
    let mut blocks = vec![
        Block::Row(report.sides.iter().map(|side| side.figure(params.bits)).collect()),
        Block::Text(t!(rule, k, m = compact(binary.m), bound = size(&bound(k, mixed, binary.width())))),
        Block::Facts(
            report.sides.iter().map(|side| (t!("lattice.bits.whole", m = compact(side.m)), whole(side))).collect(),
        ),
        Block::Aside(t!("lattice.bits.other")),
    ];
    blocks.extend((!subject.recurrence.components.is_empty()).then(|| Block::Aside(t!("lattice.first_component"))));
    view.panel("bits", "lattice.bits.title", Zone::Main, blocks);

    let mut table = Table::new(t!("lattice.bits.table"), "lattice.bits.head", 2);
    table.head.extend(report.sides.iter().map(|side| Cell::text(side.name())));
    for bit in 0..width {
        let mut row = vec![Cell::integer(&bit), Cell::text(size(&bound(k, mixed, bit + 1)))];
        row.extend(report.sides.iter().map(|side| Cell::text(side.bit_period(bit))));
        table.rows.push(row);
    }
    let (decimal, digits) = (own.m.ilog10() as usize + 1, own.width());
    let line = |(n, x): (usize, &u64)| format!("x{} = {x:decimal$} = {x:0digits$b}\n", subscript(n as i64));
    let states = Block::Code(own.states.iter().take(8).enumerate().map(line).collect());
    view.panel("periods", "lattice.bits.periods", Zone::Below, vec![Block::Row(vec![Block::Table(table), states])]);
}
