//! The verdicts: period, quick tests, structure and prediction.

use super::params::Params;
use super::quick::Progress;
use super::report::{DIMENSIONS, Kind, Means, Report, search_bound};
use crate::generators::Period;
use crate::labs::context::Context;
use crate::labs::source::{Gen, Source, program};
use crate::link::Link;
use crate::text::Text;
use crate::text::format::{compact, fixed, near_power_of_two, significant};
use crate::view::{Act, Block, Button, Cell, Level, Table, View, Zone};

fn verdict(level: Level, word: &str, sentence: Text) -> Block {
    Block::Verdict(level, t!(word), sentence)
}

/// The link that opens a lab on this generator, with more keys.
fn open(params: &Params, lab: &str, keys: &str) -> Act {
    let mut link = params.generator.carry(lab);
    link.apply(&Link::of(keys));
    Act::Open(link)
}

pub fn period(view: &mut View, params: &Params, source: &Source, report: &Report, context: &Context) {
    let mut blocks = Vec::new();
    let shorter = report.repeats.filter(|&repeats| report.period != Some(repeats.into()));
    let bound = program::machine(&params.generator, context).ok().map(|machine| search_bound(params, &machine));
    blocks.push(match (shorter, &report.period, report.period_above, &source.period) {
        _ if report.period_by == Means::Waiting => verdict(Level::Neutral, "workshop.wait", Text::EMPTY),
        (Some(period), ..) => verdict(Level::Bad, "workshop.short", t!("workshop.period.outputs", period)),
        (_, Some(period), ..) => {
            let (level, word) = match period.bits() {
                ..=33 => (Level::Bad, "workshop.short"),
                34..=60 => (Level::Doubtful, "workshop.modest"),
                _ => (Level::Good, "workshop.long"),
            };
            let exact = compact(period.clone());
            let period = if period.bits() > 100 && near_power_of_two(period).is_none() {
                t!("workshop.about", bits = period.bits() - 1)
            } else {
                exact
            };
            let tail = report.tail.unwrap_or(0);
            verdict(level, word, t!(if tail > 0 { "workshop.period.tail" } else { "workshop.period.is" }, period, tail))
        }
        (_, _, Some(above), _) => {
            verdict(Level::Neutral, "workshop.unknown", t!("workshop.period.above", steps = compact(above)))
        }
        (.., Period::Published(bits)) => {
            verdict(Level::Neutral, "workshop.published", t!("workshop.about", bits = fixed(*bits, 0)))
        }
        _ => verdict(Level::Neutral, "workshop.unknown", Text::EMPTY),
    });
    if let Some(bound) = bound {
        view.chosen.set(Params::search, &bound.to_string());
        if report.period_above.is_some() && bound < 36 {
            blocks.push(Block::Buttons(vec![Button::set("workshop.further", Params::search, &(bound + 4).min(36))]));
        }
    }
    view.panel("period", "workshop.period", Zone::Side, blocks);
}

pub fn tests(view: &mut View, params: &Params, report: &Report) {
    let mut table = Table::new(t!("workshop.tests.sentence"), "workshop.tests.head", 3);
    for quick in &report.tests {
        let name = Cell::text(t!(&format!("tests.test.{}", quick.test)));
        table.rows.push(match (quick.p, quick.verdict) {
            (Some(p), id) => {
                let level = match id {
                    Progress::Pass => Level::Good,
                    Progress::Suspect => Level::Doubtful,
                    _ => Level::Bad,
                };
                let word = Cell::text(t!(&format!("verdict.{id}"))).level(level);
                vec![name.act(open(params, "tests", &quick.link)), Cell::probability(p), word]
            }
            (_, Progress::Short) => {
                vec![name, Cell::default(), Cell::text(t!("workshop.needs", count = quick.numbers))]
            }
            _ => vec![name, Cell::default(), Cell::text(t!("workshop.wait"))],
        });
    }
    let mut blocks = vec![Block::Table(table)];
    if let (Some(period), Gen::Data) = (report.repeats, params.generator.id) {
        blocks.push(verdict(Level::Bad, "workshop.short", t!("workshop.period.outputs", period)));
    }
    blocks.push(Block::Buttons(vec![Button::new("workshop.smallcrush", open(params, "tests", "test=smallcrush"))]));
    view.panel("tests", "workshop.tests", Zone::Side, blocks);
}

pub fn structure(view: &mut View, params: &Params, report: &Report) {
    let word = format!("workshop.kind.{}", report.recurrence);
    let mut sentence = match (report.kind, report.recurrence) {
        (_, Kind::Other) => t!("workshop.structure.none"),
        (Kind::Other, _) => t!("workshop.structure.hidden"),
        (_, Kind::Lcg) => Text::EMPTY,
        (_, kind) => t!(&format!("workshop.structure.{kind}"), order = report.order),
    };
    // Up to its order, an MRG has every point of the grid.
    let merits = (2..).zip(&report.merits).skip(report.order.saturating_sub(1));
    if let Some((t, merit)) = merits.reduce(|worst, next| if next.1 < worst.1 { next } else { worst }) {
        sentence.then(t!("workshop.structure.merit", t, merit, most = DIMENSIONS));
    }
    if let Some(delta) = report.delta1 {
        sentence.then(t!("workshop.structure.delta", delta));
    }
    let mut blocks = vec![verdict(Level::Neutral, &word, sentence)];
    blocks.extend(
        match report.kind {
            Kind::Other => None,
            Kind::F2 => Some(Button::new("workshop.equidistribution", open(params, "equidistribution", ""))),
            _ => Some(Button::new("workshop.lattice", open(params, "lattice", ""))),
        }
        .map(|button| Block::Buttons(vec![button])),
    );
    view.panel("structure", "workshop.structure", Zone::Form, blocks);
}

pub fn prediction(view: &mut View, params: &Params, report: &Report) {
    let (count, mut blocks) = (report.count, Vec::new());
    match &report.recovered {
        Some(found) => {
            let u = significant(found.next_u, 9);
            blocks.push(verdict(
                Level::Bad,
                "workshop.predicted",
                t!("workshop.prediction.next", count, x = found.next, u),
            ));
            // Plain digits, to be copied into a program.
            let facts = [("m", found.m), ("a", found.a.into()), ("c", found.c.into())];
            blocks.push(Block::Facts(facts.map(|(name, value)| (name.into(), value.to_string().into())).into()));
            if !found.certain {
                blocks.push(Block::Aside(t!("workshop.prediction.uncertain")));
            }
            let link = format!("lab=explorer&m={}&a={}&c={}&seed={}", found.m, found.a, found.c, found.last);
            blocks.push(Block::Buttons(vec![Button::new("workshop.continue", Act::Open(Link::of(&link)))]));
        }
        None => {
            let key = if count < 12 { "workshop.prediction.few" } else { "workshop.prediction.none" };
            blocks.push(verdict(Level::Neutral, "workshop.unpredicted", t!(key, count)));
        }
    }
    let file = params.generator.id == Gen::Data;
    if !file {
        blocks.push(Block::Controls(vec![Params::values]));
    }
    let zone = if file || !params.values.is_empty() { Zone::Side } else { Zone::Below };
    view.panel("prediction", "workshop.prediction", zone, blocks);
    // It is what those who bring numbers came for, so it stands first.
    if zone == Zone::Side {
        view.panels[1..].rotate_right(1);
    }
}
