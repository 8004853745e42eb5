//! What the race shows: time against the area ratio, and the tables of estimates and of times.

use super::params::{Family, Params, Way};
use super::race::{Race, Row, Summary};
use crate::plot::{Align, Axis, Figure, Tone};
use crate::text::Text;
use crate::text::format::significant;
use crate::view::{Block, Button, Cell, Level, Table, View, Zone};

impl Row {
    fn method_name(&self) -> Text {
        t!(&format!("variates.method.{}", self.method))
    }

    fn density_name(&self) -> Text {
        t!(&format!("variates.density.{}", self.density))
    }

    /// Not a number until two runs are done.
    fn millis(&self) -> f64 {
        self.time.as_ref().map_or(f64::NAN, |time| time.mean)
    }

    /// Whether the interval holds the exact mean.
    fn covers(&self) -> Option<bool> {
        let (estimate, exact) = (self.estimate.as_ref()?, self.exact_mean?);
        Some((estimate.low..=estimate.high).contains(&exact))
    }
}

fn time_axis(race: &Race) -> Axis {
    Axis::linear(0.0, 1.15 * race.rows.iter().fold(0.0, |top, row| row.millis().max(top)), t!("variates.race.time"))
}

fn against_r(race: &Race) -> Figure {
    let mut figure = Figure::new(Text::EMPTY, Axis::linear(0.0, 1.08, t!("variates.race.r")), time_axis(race), 1.4);
    // The first row is hit-or-miss on the uniform density, for which r = 1.
    let uniform = race.rows[0].millis();
    figure.dashes((1..=200).map(|i| f64::from(i) / 200.0).map(|r| (r, uniform / r)).collect(), Tone::Orange);
    let mut ranges = Vec::new();
    for (first, tone) in [Tone::Blue, Tone::Green, Tone::Purple].into_iter().enumerate() {
        let (mut points, mut least, mut most) = (Vec::new(), f64::NAN, f64::NAN);
        for row in race.rows.iter().skip(first).step_by(3) {
            let at = (row.r.unwrap_or(1.0), row.millis());
            if let Some(time) = &row.time {
                figure.line(vec![(at.0, time.low), (at.0, time.high)], tone, 1.5);
            }
            if first == 0 {
                figure.label(
                    (at.0, 0.96 * figure.y.to - 0.06 * figure.y.to * (points.len() / 2) as f64),
                    row.density_name(),
                    Tone::Muted,
                    Align::Centre,
                );
            }
            let steady = if first == 0 { at.1 * at.0 } else { at.1 };
            (least, most) = (least.min(steady), most.max(steady));
            points.push(at);
        }
        figure.dots(points, tone, 4.5);
        figure.key(tone, race.rows[first].method_name());
        ranges.push(t!("variates.race.range", least, most));
    }
    figure.key(Tone::Orange, t!("variates.race.predicted"));
    figure.sentence = t!("variates.race.against_r", hitmiss = ranges[0], geometric = ranges[1], inversion = ranges[2]);
    figure
}

fn bars(race: &Race) -> Figure {
    let fastest = race.rows.iter().reduce(|best, row| if row.millis() < best.millis() { row } else { best });
    let sentence = fastest.map(|row| t!("variates.race.fastest", method = row.method_name(), time = row.millis()));
    let aspect = (6.0 / race.rows.len().max(1) as f64).max(2.0);
    let mut figure =
        Figure::new(sentence.unwrap_or_default(), time_axis(race), Axis::bare(race.rows.len() as f64, 0.0), aspect);
    for (i, row) in race.rows.iter().enumerate() {
        let top = i as f64;
        figure.rectangle((0.0, top + 0.5), (row.millis(), top + 0.9), Tone::Blue.alpha(0.7));
        figure.label((0.0, top + 0.28), row.method_name(), Tone::Text, Align::Right);
    }
    figure
}

/// The cells that begin a row of either table: its name, a mean, a standard deviation and an interval.
fn cells(row: &Row, summary: Option<&Summary>, digits: usize) -> Vec<Cell> {
    let name =
        if row.density.is_empty() { row.method_name() } else { text![row.density_name(), " · ", row.method_name()] };
    let values = summary.map_or([f64::NAN; 4], |summary| [summary.mean, summary.deviation, summary.low, summary.high]);
    let numbers = values.into_iter().zip([digits, 2, digits, digits]).map(|(x, digits)| Cell::real(x, digits));
    [Cell::text(name)].into_iter().chain(numbers).collect()
}

pub fn panels(view: &mut View, race: &Race) {
    let piecewise = race.rows.first().is_some_and(|row| !row.density.is_empty());
    let mut figure = if piecewise { against_r(race) } else { bars(race) };
    if race.runs < 2 {
        figure.sentence = t!("variates.drawing");
    }
    let (runs, draws) = (race.runs, race.draws);
    let mut estimates = Table::new(t!("variates.estimates.title", runs, draws), "variates.estimates.head", 7);
    let mut times = Table::new(t!("variates.times.title", runs, draws), "variates.times.head", 7);
    times.head.truncate(if piecewise { 7 } else { 5 });
    for row in &race.rows {
        let mut line = cells(row, row.estimate.as_ref(), 7);
        line.push(Cell::real(row.exact_mean.unwrap_or(f64::NAN), 7));
        line.push(match row.covers() {
            Some(true) => Cell::text(t!("variates.estimates.yes")).level(Level::Good),
            Some(false) => Cell::text(t!("variates.estimates.no")).level(Level::Doubtful),
            None => Cell::text(significant(f64::NAN, 1)),
        });
        estimates.rows.push(line);
        let mut line = cells(row, row.time.as_ref(), 3);
        if let Some(r) = row.r.filter(|_| piecewise) {
            let predicted = Cell::real(race.rows[0].millis() / r, 3);
            line.extend([Cell::real(r, 3), if row.method == Way::HitOrMiss { predicted } else { Cell::default() }]);
        }
        times.rows.push(line);
    }
    let mut blocks = vec![Block::Figure(figure), Block::Aside(t!("variates.race.how"))];
    if race.rows.len() == 1 {
        let open = |law| Button::set(&format!("variates.law.{law}"), Params::law, &law);
        blocks.extend([
            Block::Text(t!("variates.race.alone")),
            Block::Buttons([Family::Normal, Family::Poisson, Family::Piecewise].map(open).into()),
        ]);
    }
    view.panel("race", "variates.race", Zone::Main, blocks);
    let judged: Vec<bool> = race.rows.iter().filter_map(Row::covers).collect();
    let coverage = t!(
        "variates.estimates.coverage",
        inside = judged.iter().filter(|&&inside| inside).count(),
        count = judged.len()
    );
    view.panel("estimates", "variates.estimates", Zone::Below, vec![Block::Table(estimates), Block::Text(coverage)]);
    view.panel("times", "variates.times", Zone::Below, vec![Block::Table(times)]);
}
