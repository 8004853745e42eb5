//! Computing a x mod m, step by step, beside the exact value.

use super::params::{Params, Way};
use super::subject::Subject;
use crate::error::Result;
use crate::json::Digits;
use crate::labs::source::{Gen, Settings};
use crate::lattice::bits::States;
use crate::lattice::product::{Method, Trace, equal, factoring, floating, shifting};
use crate::link::Link;
use crate::plot::{Axis, Figure, Gesture, Pointer, Tip, Tone};
use crate::text::Text;
use crate::text::format::compact;
use crate::view::{Act, Block, Button, Cell, Level, Table, View, Zone};
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// How many values of x the picture tries, and how far the sequence is followed.
const TRIED: u32 = 128;

/// How many states the table lists before the first wrong one.
const LISTED: usize = 4;

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
struct Outcome {
    #[serde_as(as = "Digits")]
    x: BigInt,
    #[serde_as(as = "Digits")]
    exact: BigInt,
    #[serde_as(as = "Digits")]
    computed: BigInt,
}

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    #[serde_as(as = "Digits")]
    m: BigInt,
    #[serde_as(as = "Digits")]
    a: BigInt,
    /// Whether the method's condition holds.
    valid: bool,
    #[serde_as(as = "Vec<(_, Digits)>")]
    steps: Vec<(String, BigInt)>,
    own: Outcome,
    /// The next states, up to the first that is wrong. Empty when the product is only one term of the recurrence.
    sequence: Vec<Outcome>,
    sample: Vec<Outcome>,
}

/// A recurrence, and a way to compute it.
struct Task {
    m: BigInt,
    a: Vec<BigInt>,
    c: BigInt,
    /// None for equal coefficients.
    method: Option<Method>,
}

impl Task {
    /// The value after a state, whose oldest value counts as x.
    fn run(&self, state: &[BigInt]) -> (Trace, Outcome) {
        let terms = (1..).zip(&self.a).zip(state.iter().rev()).filter(|term| !term.0.1.is_zero());
        let terms: Vec<_> = terms.map(|((lag, a), x)| (lag, a.clone(), x.clone())).collect();
        let trace = match self.method {
            Some(method) => method(&self.a[0], &state[0], &self.c, &self.m),
            None => equal(&terms, &self.c, &self.m),
        };
        let exact = &terms.iter().fold(self.c.clone(), |sum, (_, a, x)| sum + a * x) % &self.m;
        let outcome = Outcome { x: state[0].clone(), exact, computed: trace.result.clone() };
        (trace, outcome)
    }
}

impl Outcome {
    fn is_right(&self) -> bool {
        self.exact == self.computed
    }
}

pub fn report(params: &Params, subject: &Subject) -> Result<Report> {
    let states = subject.states()?;
    let (m, k) = (states.modulus(), states.order());
    let mut state: Vec<BigInt> = states.window(&Zero::zero(), k).into_iter().map(BigInt::from).collect();
    let (a, c) = match &states {
        States::Lcg(lcg) => (vec![lcg.a.into()], lcg.c),
        States::Mrg(mrg) => (mrg.recurrence(true).a.into_iter().map(BigInt::from).collect(), 0),
    };
    let method: Option<Method> = match params.method {
        Way::Factoring => Some(factoring),
        Way::Float => Some(floating),
        Way::Shifts => Some(shifting),
        Way::Equal => None,
    };
    let mut task = Task { m: m.into(), a, c: c.into(), method };
    if params.method == Way::Float && params.generator.id == Gen::Lcg {
        // Doubles round the product of the numbers as a program has them, not of their residues.
        for (typed, value) in [(&params.generator.a, &mut task.a[0]), (&params.generator.c, &mut task.c)] {
            if let Some(typed) = typed.to_u64() {
                *value = typed.into();
            }
        }
    }
    let whole = k == 1 || method.is_none();
    if !whole {
        // A program multiplies by |aₖ| and subtracts.
        task.a = vec![(&task.m - &task.a[k - 1]).min(task.a[k - 1].clone())];
        state.truncate(1);
    }
    let (trace, own) = task.run(&state);
    let a = task.a[task.a.len() - 1].clone();
    let mut report = Report { m: m.into(), a, valid: trace.valid, steps: trace.steps, own, ..Report::default() };
    let (mut other, count) = (state.clone(), m.min(TRIED.into()));
    for i in 0..count {
        // Evenly spaced values would end in zeros, which doubles find easy.
        let (from, to) = (m * i / count, m * (i + 1) / count);
        other[0] = (from + (i + 1).pow(3) * 0x9e37_79b9_7f4a_7c15 / 7 % (to - from)).into();
        report.sample.push(task.run(&other).1);
    }
    while whole && report.sequence.len() < TRIED as usize && report.sequence.last().is_none_or(Outcome::is_right) {
        let outcome = task.run(&state).1;
        state.remove(0);
        state.push(outcome.exact.clone());
        report.sequence.push(outcome);
    }
    Ok(report)
}

fn figure(params: &Params, report: &Report) -> Figure {
    let real = |x: &BigInt| x.to_f64().unwrap_or_default();
    let (m, wrong) = (real(&report.m), report.sample.iter().filter(|outcome| !outcome.is_right()).count());
    let sentence = t!("lattice.product.sample", wrong, count = report.sample.len());
    let mut figure =
        Figure::new(sentence, Axis::linear(0.0, m, "x").whole(), Axis::unit(t!("lattice.product.axis")), 2.4);
    let at = move |outcome: &Outcome| (real(&outcome.x), real(&outcome.exact) / m);
    let those = |right: bool| report.sample.iter().filter(|outcome| outcome.is_right() == right).map(at).collect();
    figure.dots(those(true), Tone::Green, 2.5);
    figure.rings(those(false), Tone::Red, 3.5);
    figure.rings(vec![at(&report.own)], Tone::Text, 8.0);
    figure.key(Tone::Green, t!("lattice.product.right"));
    figure.key(Tone::Red, t!("lattice.product.wrong"));
    let (points, sample): (Vec<_>, _) = (report.sample.iter().map(at).collect(), report.sample.clone());
    let nearest = move |pointer: Pointer| pointer.nearest(&points).map(|i| sample[i].clone());
    if params.generator.id == Gen::Lcg {
        let nearest = nearest.clone();
        figure.on_gesture(false, move |gesture| match gesture {
            Gesture::Tap(pointer) => Some(Link::clearing(&[Settings::skip]).with(Settings::seed, nearest(pointer)?.x)),
            _ => None,
        });
    }
    figure.on_hover(move |pointer| {
        nearest(pointer).map(|outcome| Tip { at: at(&outcome), text: outcome_text(&outcome) })
    });
    figure
}

fn outcome_text(Outcome { x, exact, computed }: &Outcome) -> Text {
    t!("lattice.product.outcome", x, exact, computed)
}

pub fn panels(view: &mut View, params: &Params, report: &Report) {
    let (method, skip) = (params.method, &params.generator.skip);
    let judged = |good: bool| if good { Level::Good } else { Level::Bad };
    let word = t!(if report.valid { "lattice.product.valid" } else { "lattice.product.invalid" });
    let mut blocks = vec![
        Block::Controls(vec![Params::method]),
        Block::Figure(figure(params, report)),
        Block::Verdict(
            if report.valid { Level::Good } else { Level::Doubtful },
            word,
            t!(&format!("lattice.product.{method}")),
        ),
    ];
    if method == Way::Shifts {
        blocks.push(Block::Math(r"h < 2^q, \quad h\,(2^q - (h + 1)\,2^{q-e}) < m".into()));
    }
    let mut table = Table::new(t!("lattice.product.sequence"), "lattice.product.head", 4);
    for (n, outcome) in (1usize..).zip(&report.sequence).filter(|(n, outcome)| *n <= LISTED || !outcome.is_right()) {
        let mut step = Cell::integer(&(skip + n));
        if skip.bits() < 64 {
            step = step.act(Act::Set(Link::default().with(Settings::skip, skip + (n - 1))));
        }
        let word = t!(if outcome.is_right() { "lattice.product.right" } else { "lattice.product.wrong" });
        let check = Cell::text(word).level(judged(outcome.is_right()));
        table.rows.push(vec![step, Cell::integer(&outcome.exact), Cell::integer(&outcome.computed), check]);
    }
    blocks.push(if table.rows.is_empty() { Block::Aside(t!("lattice.product.term")) } else { Block::Table(table) });
    view.panel("product", "lattice.product", Zone::Main, blocks);

    let total = report.steps.len();
    let shown = params.upto.map_or(total, |upto| upto.min(total));
    let mut table = Table::new(t!(&format!("lattice.method.{method}")), "lattice.product.steps.head", 2);
    table.rows.extend(
        report.steps[..shown].iter().map(|(text, value)| vec![Cell::text(text.clone().into()), Cell::integer(value)]),
    );
    let mut buttons = vec![Button::set("lattice.step", Params::upto, &(shown % total.max(1) + 1))];
    buttons.extend(params.upto.is_some().then(|| Button::set("lattice.product.all", Params::upto, &"")));
    let facts = [("a", &report.a), ("x", &report.own.x), ("m", &report.m)];
    let right = report.own.is_right();
    let word = t!(if right { "lattice.product.right" } else { "lattice.product.wrong" });
    let blocks = vec![
        Block::Facts(facts.iter().map(|(name, value)| ((*name).into(), compact(value.magnitude().clone()))).collect()),
        Block::Verdict(judged(right), word, outcome_text(&report.own)),
        Block::Buttons(buttons),
        Block::Table(table),
    ];
    view.panel("steps", "lattice.product.steps", Zone::Side, blocks);
}
