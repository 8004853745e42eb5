//! One story from the four findings: the period, the pairs, higher dimensions and the collision test.

use super::lines;
use super::params::Params;
use super::period::Judgement;
use super::report::{Outcome, Report, Resolution};
use crate::generators::Structure;
use crate::labs::lattice::overview::{Overview, Planes, grade};
use crate::labs::source::Source;
use crate::link::Link;
use crate::text::Text;
use crate::text::format::{compact, later_output};
use crate::view::{Act, Block, Button, Level, View, Zone};

/// A simulation can use up fewer numbers than this: 2^50 take a few days on one processor.
const SMALL_PERIOD: f64 = (1u64 << 50) as f64;

/// A line of the reading.
struct Finding {
    level: Level,
    /// What was judged, and how it did if that is known.
    subject: Text,
    word: Option<Text>,
    sentence: Text,
    /// Said after the sentence, and left out of the overall verdict.
    detail: Option<Text>,
}

impl Finding {
    fn unjudged(subject: &str, sentence: Text) -> Finding {
        Finding { level: Level::Neutral, subject: t!(subject), word: None, sentence, detail: None }
    }

    fn judged(subject: &str, (level, word): (Level, &str), sentence: Text) -> Finding {
        Finding { level, subject: t!(subject), word: Some(t!(word)), sentence, detail: None }
    }

    /// The lattice is that of all the seeds. It does no credit to a seed that visits little of it.
    fn unless_short(self, period: &Judgement) -> Finding {
        if period.level != Level::Bad || self.level == Level::Bad || self.word.is_none() {
            return self;
        }
        Finding { level: Level::Neutral, word: None, sentence: t!("explorer.reading.moot"), detail: None, ..self }
    }

    /// Merit is relative to the dimension, so it can rise while the gaps stay as wide.
    fn unless_lined(self, pairs: &Finding) -> Finding {
        if pairs.level != Level::Bad || self.level == Level::Bad || self.word.is_none() {
            return self;
        }
        Finding { level: Level::Neutral, word: None, sentence: t!("explorer.reading.inherited"), detail: None, ..self }
    }

    fn block(self) -> Block {
        let badge =
            self.word.map_or(self.subject.clone(), |word| t!("explorer.reading.badge", subject = self.subject, word));
        Block::Verdict(self.level, badge, Text::join([self.sentence].into_iter().chain(self.detail), " "))
    }
}

fn pairs(overview: &Overview, report: &Report) -> Finding {
    const SUBJECT: &str = "explorer.reading.pairs";
    let Some(Planes { merit: Some(merit), count, distance, .. }) = &overview.pairs else {
        let key = if overview.up_to > 0 { "explorer.reading.pairs.grid" } else { "explorer.reading.pairs.none" };
        return Finding::unjudged(SUBJECT, t!(key));
    };
    // The picture's own count leaves out the lines that hold no point.
    let count = report.lines.as_ref().filter(|_| !overview.one_cycle).map_or(count, |lines| &lines.count);
    let key = if overview.one_cycle { "explorer.reading.pairs.cycle" } else { "explorer.reading.pairs.lines" };
    Finding::judged(SUBJECT, grade(*merit), t!(key, count, distance, merit))
}

/// `(uₙ, uₙ₊₃₁, uₙ₊₅₅)`.
fn outputs(indices: impl Iterator<Item = u64>) -> Text {
    Text::Tuple(indices.map(|index| later_output(index).unwrap_or_else(|| format!("u(n + {index})")).into()).collect())
}

const HIGHER: &str = "explorer.reading.higher";

fn of_planes(planes: &Planes, up_to: usize) -> (Finding, Option<Button>) {
    let (t, count) = (planes.indices.len(), &planes.count);
    let lagged = outputs(planes.indices.iter().filter_map(|index| u64::try_from(&index.value).ok()));
    let sentence = match (planes.are_successive(), t) {
        (true, 3) => t!("explorer.reading.triples", count),
        (true, _) => t!("explorer.reading.tuples", t, count),
        (false, _) => t!("explorer.reading.lagged", lagged, count),
    };
    let detail = Some(match planes.merit {
        Some(merit) if planes.level() == Level::Bad => t!("explorer.reading.merit", merit),
        Some(merit) => t!("explorer.reading.least", merit, up_to),
        None => t!("explorer.reading.observed"),
    });
    let label = if planes.edge_on { "explorer.reading.see_planes" } else { "explorer.reading.see_test" };
    let button = (planes.level() == Level::Bad).then(|| Button::new(label, Act::Open(Link::of(&planes.link))));
    (Finding { detail, ..Finding::judged(HIGHER, grade(planes.merit.unwrap_or(0.0)), sentence) }, button)
}

fn of_bits(bits: &Resolution, params: &Params) -> (Finding, Option<Button>) {
    let Resolution { indices, reached, possible } = bits;
    let key = if *reached == 0 { "explorer.reading.bits.tied" } else { "explorer.reading.bits" };
    let sentence = t!(key, lagged = outputs(indices.iter().copied()), reached, possible);
    if !bits.is_poor() {
        return (Finding::unjudged(HIGHER, sentence), None);
    }
    // One bit more than is reached leaves boxes empty.
    let list = indices.iter().map(u64::to_string).collect::<Vec<_>>().join(",");
    let mut link = params.generator.carry("equidistribution");
    link.apply(&Link::of(&format!("indices={list}&q1={0}&q2={0}", reached + 1)));
    let button = Button::new("explorer.reading.see_boxes", Act::Open(link));
    (Finding::judged(HIGHER, (Level::Bad, "lattice.poor"), sentence), Some(button))
}

/// The finding, and the way to see it if it is poor or lies in another lab.
fn higher(overview: &Overview, params: &Params, source: &Source, report: &Report) -> (Finding, Option<Button>) {
    let onward = |label, lab| Some(Button::new(label, Act::Open(params.generator.carry(lab))));
    let unjudged = |key| Finding::unjudged(HIGHER, t!(key, up_to = overview.up_to));
    match (&report.bits, &overview.weakest, &source.structure) {
        (Some(bits), ..) => of_bits(bits, params),
        (_, Some(planes), _) => of_planes(planes, overview.up_to),
        (.., Structure::F2(_)) => {
            (unjudged("explorer.reading.higher.f2"), onward("explorer.to_equidistribution", "equidistribution"))
        }
        _ if overview.up_to > 0 => (unjudged("explorer.reading.higher.grid"), onward("explorer.to_lattice", "lattice")),
        _ => (unjudged("explorer.reading.higher.none"), None),
    }
}

fn test(report: &Report) -> Finding {
    const SUBJECT: &str = "explorer.reading.test";
    let finished = report.collisions.as_ref().and_then(|test| Some((test.verdict?, test.statistic?, test.mean)));
    let Some((outcome, count, mean)) = finished else { return Finding::unjudged(SUBJECT, t!("explorer.counting")) };
    Finding::judged(
        SUBJECT,
        (outcome.level(), &format!("verdict.{outcome}")),
        t!("explorer.reading.count", count, mean),
    )
}

/// The worst fault decides. Each message `explorer.overall.<id>` is a word, and `.why` its sentence.
fn overall(source: &Source, report: &Report, [period, pairs, higher]: [Level; 3]) -> (Level, &'static str) {
    let test = report.collisions.as_ref();
    // A test can feel a lattice only from about the square root of the period on. Before that, it may be bad luck.
    let is_felt = test.is_some_and(|test| (test.n as f64).powi(2) >= report.supply(source));
    let merit = report.dimensions.as_ref().and_then(|overview| overview.merit);
    let lattice = merit.filter(|_| is_felt).map(|merit| grade(merit).0);
    match test.and_then(|test| test.verdict) {
        _ if report.period == Some(1u8.into()) => (Level::Bad, "stuck"),
        _ if period == Level::Bad => (Level::Bad, "short"),
        _ if pairs == Level::Bad => (Level::Bad, "lines"),
        _ if higher == Level::Bad => (Level::Bad, "hidden"),
        None => (Level::Neutral, "waiting"),
        Some(outcome @ (Outcome::Suspect | Outcome::Fail)) => match test {
            Some(test) if test.outran_period => (outcome.level(), "outran"),
            _ if lattice.is_none() => (outcome.level(), "rejected"),
            _ if lattice == Some(Level::Good) => (outcome.level(), "outgrown"),
            Some(test) if test.too_many() => (outcome.level(), "coarse"),
            _ => (outcome.level(), "regular"),
        },
        Some(_) if report.supply(source) < SMALL_PERIOD => (Level::Doubtful, "small"),
        Some(Outcome::Inconclusive) => (Level::Neutral, "untested"),
        Some(Outcome::Pass) => (Level::Good, "sound"),
    }
}

pub fn panel(view: &mut View, params: &Params, source: &Source, report: &Report, period: &Judgement) {
    let waiting = |subject| Finding::unjudged(subject, t!("explorer.counting"));
    let (pairs, (higher, button)) = match &report.dimensions {
        Some(overview) => (pairs(overview, report), higher(overview, params, source, report)),
        None => (waiting("explorer.reading.pairs"), (waiting(HIGHER), None)),
    };
    let higher = higher.unless_lined(&pairs);
    let (level, id) = overall(source, report, [period.level, pairs.level, higher.level]);
    let length = report.period.clone().map(compact).unwrap_or_default();
    let mut why = t!(&format!("explorer.overall.{id}.why"), period = length, fault = higher.sentence);
    let test = test(report);
    if id == "hidden" && test.level == Level::Bad {
        why.then(t!("explorer.overall.second"));
    }
    if id == "lines" && lines::are_too_close(params, source) {
        why.then(t!("explorer.lines.too_close"));
    }
    let of_period = match period.level {
        Level::Neutral => Finding::unjudged("explorer.period.title", period.sentence.clone()),
        level => Finding::judged("explorer.period.title", (level, period.word), period.sentence.clone()),
    };

    let mut blocks = vec![Block::Verdict(level, t!(&format!("explorer.overall.{id}")), why)];
    blocks.extend([of_period, pairs.unless_short(period), higher.unless_short(period)].map(Finding::block));
    blocks.extend(button.map(|button| Block::Buttons(vec![button])));
    blocks.push(test.block());
    let terms = ["lcg", "period", "pairs", "higher", "merit", "test", "rank"]
        .map(|term| Block::Text(t!(&format!("explorer.terms.{term}"))));
    blocks.push(Block::Fold(t!("explorer.terms"), terms.into()));
    view.panel("reading", "explorer.reading", Zone::Side, blocks);
}
