//! The characteristic polynomial, the three forms of the state, and whether the period is maximal.

use super::params::Params;
use super::subject::Subject;
use crate::generators::{Lcg, Recurrence};
use crate::json::Digits;
use crate::labs::source::Settings;
use crate::labs::task::Task;
use crate::lattice::period::{full_period, orbit};
use crate::lattice::recurrence::{Maximal, Obstacle, recurrence_period, state_polynomial};
use crate::link::Choice;
use crate::math::sorting::ranking;
use crate::plot::{Axis, Figure, Tone};
use crate::text::Text;
use crate::text::format::{brief, subscript, superscript};
use crate::view::{Block, Button, Cell, Level, Table, View, Zone};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive, Zero};
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// How many terms of the series follow the state.
const FOLLOWING: usize = 40;

/// How many terms of a sum are written out.
const WRITTEN: usize = 6;

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// The recurrence: for a combination the equivalent one, and with an increment the one of order 2 without it.
    #[serde_as(as = "Digits")]
    m: BigUint,
    #[serde_as(as = "Vec<Digits>")]
    a: Vec<BigUint>,
    /// The state, oldest first, and the values that follow.
    #[serde_as(as = "Vec<Digits>")]
    series: Vec<BigUint>,
    /// The state as a polynomial, highest power first.
    #[serde_as(as = "Vec<Digits>")]
    polynomial: Vec<BigUint>,
    /// None while it is being decided.
    maximal: Option<Proof>,
    /// The size of the number that resisted.
    digits: Option<usize>,
    #[serde_as(as = "Digits")]
    maximum: BigUint,
    #[serde_as(as = "Option<Digits>")]
    pub period: Option<BigUint>,
    /// The primes of the period.
    #[serde_as(as = "Vec<Digits>")]
    primes: Vec<BigUint>,
}

choices! {
    /// Whether the period is maximal, or else what keeps that from being decided.
    pub enum Proof {
        Proved = "proved",
        Disproved = "disproved",
        Unfactored = "unfactored",
        Unproved = "unproved",
        TooLarge = "too_large",
    }
}

/// xₙ − xₙ₋₁ = a (xₙ₋₁ − xₙ₋₂) has no increment.
fn without_increment(lcg: &Lcg) -> Recurrence {
    let a = [u128::from(lcg.a) + 1, lcg.m - u128::from(lcg.a)].map(|a| (a % lcg.m).into()).into();
    let state = vec![lcg.seed.into(), lcg.next(lcg.seed).into()];
    Recurrence { m: lcg.m.into(), a, state, components: Vec::new(), exact: true }
}

pub async fn report(subject: &Subject, task: &Task<Report>) -> Report {
    let mixed = subject.lcg.filter(|lcg| lcg.c != 0);
    let homogeneous = mixed.as_ref().map(without_increment);
    let recurrence = homogeneous.as_ref().unwrap_or(&subject.recurrence);
    let Recurrence { m, a, state, .. } = recurrence.clone();
    let mut series = state;
    for _ in 0..FOLLOWING {
        let terms = a.iter().zip(series.iter().rev()).filter(|term| !term.0.is_zero());
        series.push(&terms.fold(BigUint::ZERO, |sum, (a, x)| sum + a * x) % &m);
    }
    let mut report = Report { m, a, series, polynomial: state_polynomial(recurrence), ..Report::default() };
    task.show(&report);
    let mut found = recurrence_period(recurrence, task).await;
    if let Some(lcg) = mixed {
        let (period, maximum) = (orbit(&lcg).period, full_period(&lcg).maximum);
        (found.maximum, found.maximal) =
            (maximum.into(), if period == maximum { Maximal::Proved } else { Maximal::Disproved });
    }
    let (maximal, digits) = match found.maximal {
        Maximal::Proved => (Proof::Proved, None),
        Maximal::Disproved => (Proof::Disproved, None),
        Maximal::Undecided(Obstacle::Unfactored(digits)) => (Proof::Unfactored, Some(digits)),
        Maximal::Undecided(Obstacle::Unproved(digits)) => (Proof::Unproved, Some(digits)),
        Maximal::Undecided(Obstacle::TooLarge) => (Proof::TooLarge, None),
    };
    found.primes.retain(|q| found.period.as_ref().is_some_and(|period| (period % q).is_zero()));
    (report.maximal, report.digits, report.maximum) = (Some(maximal), digits, found.maximum);
    Report { period: found.period, primes: found.primes, ..report }
}

/// Its digits, or only their ends if it has very many.
fn digits(n: &BigUint) -> String {
    let all = n.to_string();
    if all.len() <= 40 { all } else { format!("{}…{}", &all[..6], &all[all.len() - 6..]) }
}

/// A period, exactly if that is short.
pub fn size(n: &BigUint) -> Text {
    brief(n, 64)
}

/// The TeX of a sum whose powers of z fall from `top`. A long one shows its ends, and an `endless` one its start.
fn sum(coefficients: &mut dyn Iterator<Item = BigInt>, top: i32, endless: bool) -> String {
    let terms: Vec<(i32, BigInt)> = (0..).map(|i| top - i).zip(coefficients).filter(|term| !term.1.is_zero()).collect();
    let mut tex = String::new();
    for (i, (power, c)) in terms.iter().enumerate() {
        if i + 1 >= WRITTEN && (endless || i + 1 < terms.len()) {
            tex += if i + 1 == WRITTEN { r" + \cdots" } else { "" };
            continue;
        }
        tex += if c.is_negative() { " - " } else { [" + ", ""][usize::from(i == 0)] };
        if c.bits() > 1 || *power == 0 {
            tex += &digits(c.magnitude());
        }
        tex += &match power {
            0 => String::new(),
            1 => r"\,z".into(),
            _ => format!(r"\,z^{{{power}}}"),
        };
    }
    if tex.is_empty() { "0".into() } else { tex }
}

fn state_blocks(params: &Params, report: &Report) -> Vec<Block> {
    let (k, m) = (report.a.len(), BigInt::from(report.m.clone()));
    let mut figure = Figure::new(
        t!("lattice.state.is", k),
        Axis::linear(-0.5, report.series.len() as f64 - 0.5, "n").whole(),
        Axis::unit("xₙ/m"),
        3.0,
    );
    let share = |x: &BigUint| (&(x << 20u8) / &report.m).to_f64().unwrap_or_default() / 1_048_576.0;
    let mut points: Vec<_> = report.series.iter().enumerate().map(|(n, x)| (n as f64, share(x))).collect();
    figure.rectangle((-0.5, 0.0), (k as f64 - 0.5, 1.0), Tone::Orange.alpha(0.18));
    figure.dots(points.split_off(k.min(points.len())), Tone::Blue, 3.0);
    figure.dots(points, Tone::Orange, if k > 100 { 1.5 } else { 3.0 });

    let signed = |x: &BigUint| BigInt::from(x.clone());
    // Of the two ways to write −aⱼ, the one with the smaller number, unless neither is small.
    let opposite =
        |a: BigInt| if (&m - &a) * 2 < a && m.bits() < 32 || (&m - &a).bits() + 8 < m.bits() { &m - a } else { -a };
    let characteristic =
        sum(&mut [1.into()].into_iter().chain(report.a.iter().map(signed).map(opposite)), k as i32, false);
    let mut vector: Vec<String> = report.series.iter().take(k).map(digits).collect();
    if k > WRITTEN {
        vector.splice(3..k - 1, [r"\dots".into()]);
    }
    let skip = &params.generator.skip;
    let mut buttons = vec![Button::set("lattice.step", Settings::skip, &(skip + 1u8))];
    buttons.extend((!skip.is_zero()).then(|| Button::set("lattice.restart", Settings::skip, &"")));
    buttons.retain(|_| skip.bits() < 64);
    vec![
        Block::Figure(figure),
        Block::Math(format!("P(z) = {characteristic}")),
        Block::Math(format!(r"\mathbf{{x}} = ({})", vector.join(", "))),
        Block::Math(format!("g(z) = {}", sum(&mut report.polynomial.iter().map(signed), k as i32 - 1, false))),
        Block::Math(format!("s(z) = {}", sum(&mut report.series.iter().map(signed), -1, true))),
        Block::Buttons(buttons),
        Block::Aside(t!("lattice.state.forms")),
    ]
}

pub fn panels(view: &mut View, params: &Params, subject: &Subject, report: &Report) {
    let mixed = subject.lcg.is_some_and(|lcg| lcg.c != 0);
    let mut blocks = state_blocks(params, report);
    blocks.extend(mixed.then(|| Block::Aside(t!("lattice.state.increment"))));
    view.panel("state", "lattice.state", Zone::Main, blocks);

    let (maximum, digits) = (size(&report.maximum), report.digits.unwrap_or_default());
    let (level, word, key) = match (report.maximal, &report.period) {
        (None, _) => (Level::Neutral, "lattice.period.undecided", "running"),
        (Some(Proof::Proved), _) => (Level::Good, "lattice.period.maximal", "proved"),
        (Some(Proof::Disproved), known) => {
            (Level::Bad, "lattice.period.short", if known.is_some() { "known" } else { "unknown" })
        }
        (Some(obstacle), _) => (Level::Doubtful, "lattice.period.undecided", obstacle.id()),
    };
    let period = report.period.as_ref().map(size).unwrap_or_default();
    let combined = !subject.recurrence.components.is_empty();
    let mut blocks =
        vec![Block::Verdict(level, t!(word), t!(&format!("lattice.period.{key}"), period, maximum, digits))];
    if let Some(period) = report.period.as_ref().filter(|_| !report.primes.is_empty()) {
        let power = |q: &BigUint| {
            let times = std::iter::successors(Some(period / q), |left| (left % q).is_zero().then(|| left / q)).count();
            text![q, if times > 1 { superscript(times as i64) } else { String::new() }]
        };
        let primes = &report.primes;
        let powers = ranking(primes.len(), &|i, j| primes[i].cmp(&primes[j])).into_iter().map(|i| power(&primes[i]));
        blocks.push(Block::Text(text!["ρ = ", Text::join(powers, " × ")]));
    }
    blocks.push(Block::Aside(t!(match () {
        () if mixed => "lattice.period.mixed",
        () if combined => "lattice.period.combined",
        () => "lattice.period.rule",
    })));
    view.panel("period", "lattice.period", Zone::Side, blocks);

    if combined {
        let text = t!(if subject.recurrence.exact { "lattice.equivalent.exact" } else { "lattice.equivalent.near" });
        let mut table = Table::new(text, "lattice.equivalent.head", 2);
        for (i, value) in (0..).zip([&report.m].into_iter().chain(&report.a)) {
            let name = if i == 0 { "m".into() } else { format!("a{}", subscript(i)) };
            table
                .rows
                .push(vec![Cell::text(name.into()), Cell { text: value.to_string().into(), ..Cell::integer(value) }]);
        }

        view.panel("equivalent", "lattice.equivalent", Zone::Side, vec![Block::Table(table)]);
    }
}
