//! The sequence itself: a table of xₙ and uₙ, and the arithmetic of one step.

use super::params::Params;
use super::report::{Report, Term};
use super::window::Window;
use crate::generators::{Lcg, Source, Structure};
use crate::plot::Point;
use crate::text::Text;
use crate::text::format::{fixed, subscript};
use crate::view::{Block, Cell, Level, RowMark, Table, View, Zone};
use num_bigint::BigUint;

/// The table follows the steps of a generator that must draw its way there only this far.
const FOLLOWED: usize = 1 << 16;

/// The terms from n = `first`, where 0 is the seed; fewer than `count` if a file ends.
pub fn terms(source: &Source, first: usize, count: usize) -> Vec<Term> {
    let end = (first + count).min(source.length.map_or(usize::MAX, |length| length as usize + 1));
    let (mut generator, skipped) = (source.generator.fork(), first.saturating_sub(1));
    if skipped > 0 && !generator.jump(&skipped.into()) {
        generator.fill(&mut vec![0.0; skipped]);
    }
    let mut outputs = vec![0.0; end.saturating_sub(skipped + 1)];
    generator.fill(&mut outputs);
    let states = states(&source.structure, first, end);
    let term = |n: usize| {
        let x = states.as_ref().map(|(states, _)| states[n - first]);
        let of_seed = || states.as_ref().map(|(states, m)| states[0] as f64 / m);
        Term { n, x, u: if n == 0 { of_seed() } else { Some(outputs[n - 1 - skipped]) } }
    };
    (first..end).map(term).collect()
}

/// xₙ for n in `first..end`, and the modulus.
fn states(structure: &Structure, first: usize, end: usize) -> Option<(Vec<u64>, f64)> {
    match structure {
        Structure::Lcg(lcg) => {
            let all = std::iter::successors(Some(lcg.advance(lcg.seed, first as u128)), |&x| Some(lcg.next(x)));
            Some((all.take(end.saturating_sub(first)).collect(), lcg.m as f64))
        }
        Structure::Mrg(recurrence) if recurrence.exact && recurrence.components.is_empty() => {
            let (mrg, newest) = (crate::lattice::bits::States::Mrg(recurrence.mrg()?), recurrence.a.len() - 1);
            Some((mrg.window(&BigUint::from(newest + first), end.saturating_sub(first)), mrg.modulus() as f64))
        }
        _ => None,
    }
}

/// `12 × 43 = 516 = 5 × 101 + 11`: the step that gives xₙ.
fn arithmetic(lcg: &Lcg, n: usize) -> Text {
    let x = lcg.advance(lcg.seed, n as u128 - 1);
    let sum = u128::from(lcg.a) * u128::from(x) + u128::from(lcg.c);
    let increment = if lcg.c == 0 { String::new() } else { format!(" + {}", lcg.c) };
    let (a, m, quotient, next) = (lcg.a, lcg.m, sum / lcg.m, sum % lcg.m);
    let line = format!("{a} × {x}{increment} = {sum} = {quotient} × {m} + {next}");
    t!("explorer.sequence.step", line, name = state_name(n), next = next.to_string())
}

fn state_name(n: usize) -> String {
    format!("x{}", subscript(n as i64))
}

/// The first n whose state has come before, and the n at which it came.
fn first_repeat(report: &Report) -> Option<(usize, usize)> {
    let tail = report.tail? as usize;
    Some((usize::try_from(report.period.as_ref()?).ok()?.checked_add(tail)?, tail))
}

/// Whether a row is in the tail or repeats an earlier one.
fn remark(n: usize, report: &Report) -> Cell {
    match first_repeat(report) {
        _ if report.tail.is_some_and(|tail| n < tail as usize) => {
            Cell::text(t!("explorer.sequence.tail")).level(Level::Doubtful)
        }
        Some((repeat, tail)) if n >= repeat => {
            let earlier = Cell::text(text!["=\u{a0}", state_name(tail + (n - tail) % (repeat - tail))]);
            if n == repeat { earlier.level(Level::Doubtful) } else { earlier }
        }
        _ => Cell::default(),
    }
}

/// Where the pair that starts at a term is drawn.
fn point(term: &Term, next: Option<&Term>, source: &Source, window: &Window) -> Option<Point> {
    let at = match &source.structure {
        Structure::Lcg(lcg) => window.place(lcg.m, [term.x?.into(), lcg.next(term.x?).into()]),
        _ => window.place_uniforms(term.u.filter(|_| term.n > 0)?, next?.u?),
    };
    window.holds(at).then_some(at)
}

pub fn panel(view: &mut View, params: &Params, source: &crate::labs::source::Source, report: &Report) {
    let lcg = if let Structure::Lcg(lcg) = &source.structure { Some(lcg) } else { None };
    // The newest point is the pair that ends at this n. Only an LCG's first point starts at the seed.
    let reached = params.upto.map(|upto| upto.min(report.points as usize) + usize::from(lcg.is_none()));
    let followed = reached.filter(|&n| lcg.is_some() || n <= FOLLOWED).unwrap_or(0);
    // A page ends on the row with which the next begins, so that both rows of a step are in sight.
    let first = followed.saturating_sub(1) / (params.rows - 1) * (params.rows - 1);
    let (terms, window) = (terms(source, first, params.rows + 1), Window::new(params, source));

    let has_states = terms.first().is_some_and(|term| term.x.is_some());
    let decimals = if lcg.is_some_and(|lcg| lcg.m <= 10_000) { 4 } else { 6 };
    let shows_tail = report.tail.is_some_and(|tail| first < tail as usize);
    let shows_repeat = first_repeat(report).is_some_and(|(repeat, _)| repeat < first + params.rows);
    let has_remarks = has_states && (shows_tail || shows_repeat);
    let cells = |term: &Term| {
        let x = term.x.map(|x| Cell { text: x.to_string().into(), ..Cell::integer(&x) });
        let u = Cell { text: fixed(term.u?, decimals), ..Cell::real(term.u?, 1) };
        let remark = has_remarks.then(|| remark(term.n, report));
        Some([Some(Cell::integer(&term.n)), x, Some(u), remark].into_iter().flatten().collect::<Vec<_>>())
    };
    let columns = [("n", true), ("xₙ", has_states), ("uₙ", true), ("↺", has_remarks)];
    let head: Vec<&str> = columns.into_iter().filter(|column| column.1).map(|column| column.0).collect();
    let mut table = Table::with_head(t!("explorer.sequence.table"), &head);
    for (i, term) in terms.iter().enumerate().take(params.rows) {
        let Some(cells) = cells(term) else { continue };
        let is_drawn = reached.is_none_or(|reached| term.n < reached);
        let at = point(term, terms.get(i + 1), source, &window).filter(|_| is_drawn);
        table.rows.push(cells);
        table.marks.push(RowMark { current: reached.is_some_and(|n| n == term.n || n == term.n + 1), at });
    }

    let mut blocks = vec![Block::Table(Table { copyable: true, ..table })];
    let unseen_repeat = first_repeat(report).filter(|_| has_states && !shows_repeat);
    blocks.extend(unseen_repeat.map(|(repeat, tail)| {
        Block::Aside(t!("explorer.sequence.repeat", n = repeat, period = repeat - tail, earlier = state_name(tail)))
    }));
    if let Some(lcg) = lcg {
        blocks.insert(0, Block::Text(arithmetic(lcg, reached.unwrap_or(1).max(1))));
    }
    view.panel("sequence", "explorer.sequence", Zone::Beside, blocks);
}
