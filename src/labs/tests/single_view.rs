//! The screen of one test: its mechanism, its result, and its replications.

use super::params::{Params, Which};
use super::row::{deciding, number};
use super::scene::Scene;
use super::single::{MAX_CLASSES, Report, Summary};
use super::{charts, pictures, plan};
use crate::battery::Verdict;
use crate::labs::source::Source;
use crate::plot::Axis;
use crate::text::format::{compact, probability, significant};
use crate::text::{Show, Text};
use crate::view::{Act, Block, Button, Cell, Level, Table, View, Zone};

pub fn panels(view: &mut View, params: &Params, source: &Source, report: &Report) {
    let scene = Scene { params, source };
    if params.d.is_none() {
        view.chosen.set(Params::d, &plan::boxes(params).d.to_string());
    }
    let mut mechanism = vec![Block::Figure(pictures::figure(&scene, &report.profile))];
    if scene.steps() > 0 {
        let (steps, shown) = (scene.steps(), params.shown);
        mechanism.push(Block::Buttons(vec![
            Button::new("tests.play", Act::Play(Params::shown, steps as f64, 5.0)),
            Button::set("tests.step", Params::shown, &if shown < steps { shown + 1 } else { 1 }),
        ]));
    }
    let cautions = report.warnings.iter().map(|id| t!(&format!("tests.warning.{id}")));
    let cautions = cautions.map(|text| Block::Verdict(Level::Doubtful, t!("tests.caution"), text));
    let mut result = result(params, report);

    if params.runs > 1 && report.statistics.first().is_none_or(|row| !row.stuck()) {
        let (values, mut levels) = replications(params, report);
        levels.extend(cautions);
        levels.push(Block::Controls(vec![Params::runs]));
        view.panel("replications", "tests.replications", Zone::Main, values);
        view.panel("result", "tests.levels", Zone::Side, levels);
        let cards = vec![Block::Card(t!("tests.mechanism"), mechanism), Block::Card(t!("tests.result"), result)];
        view.panel("mechanism", "tests.first_run", Zone::Below, vec![Block::Row(cards)]);
    } else {
        result.extend(cautions);
        view.panel("mechanism", "tests.mechanism", Zone::Main, mechanism);
        view.panel("result", "tests.result", Zone::Side, result);
        let more = vec![
            Button::set("tests.repeat", Params::runs, &100),
            Button::set("tests.crush", Params::test, &Which::SmallCrush),
        ];
        let controls = vec![Block::Controls(vec![Params::runs]), Block::Buttons(more)];
        view.panel("replications", "tests.further", Zone::Side, controls);
    }
    details(view, report);
}

/// The deciding statistic of the first run.
fn result(params: &Params, report: &Report) -> Vec<Block> {
    let Some(row) = report.statistics.get(deciding(&report.statistics)) else {
        return vec![Block::Text(t!("tests.running"))];
    };
    let verdict = Block::outcome(row.tails().verdict(), worst_class(report).unwrap_or_else(|| row.reading()));
    if row.stuck() {
        return vec![verdict];
    }
    let sentence = t!("tests.null", value = row.value(), mean = number(row.mean));
    let mut facts = vec![
        (t!("tests.fact.observed"), row.value()),
        (t!("tests.fact.expected"), number(row.mean)),
        ("p⁻".into(), probability(row.p_left)),
        ("p⁺".into(), probability(row.p_right)),
    ];
    facts.extend(report.details.iter().map(|(name, value)| (t!(&format!("tests.fact.{name}")), number(*value))));
    let (boxes, n) = (plan::boxes(params), params.n);
    let size = match params.test {
        Which::Collision | Which::Birthday | Which::Entropy => {
            t!("tests.in_boxes", n, k = compact(boxes.count().unwrap_or_default()))
        }
        _ => t!("tests.of_size", n),
    };
    let law = t!(&format!("tests.law.{}", row.law), df = number(row.df.unwrap_or_default()));
    let figure = charts::null(&report.null, row, sentence);
    vec![verdict, Block::Picture(figure), Block::Facts(facts), Block::Aside(text![size, " ", law])]
}

/// When the counts of the chart below fit too badly, which of them is furthest off.
fn worst_class(report: &Report) -> Option<Text> {
    let (row, classes) = (report.statistics.first()?, &report.classes);
    let misfit = |i: usize| {
        let (expected, observed) = classes[i].1;
        (observed - expected).abs() / expected.sqrt()
    };
    let worst = (0..classes.len()).reduce(|worst, i| if misfit(i) > misfit(worst) { i } else { worst })?;
    let (expected, observed) = classes[worst].1;
    let key = if observed > expected { "tests.class.high" } else { "tests.class.low" };
    let rejected = row.law == "chi_square" && row.p_right < Verdict::SUSPECT;
    (rejected && !row.stuck() && deciding(&report.statistics) == 0 && classes.len() < MAX_CLASSES)
        .then(|| t!(key, class = class_name(report, worst), observed = observed as usize, expected))
}

/// The values that a class pools.
fn class_name(report: &Report, i: usize) -> Text {
    let first = report.classes[i].0;
    match report.classes.get(i + 1).map(|next| next.0 - 1) {
        Some(last) if last > first && i == 0 => format!("≤\u{a0}{last}").into(),
        Some(last) if last > first => format!("{first}–{last}").into(),
        None if i + 1 < MAX_CLASSES => format!("≥\u{a0}{first}").into(),
        _ => first.show(),
    }
}

/// The blocks on the values, and those on the p-values.
fn replications(params: &Params, report: &Report) -> (Vec<Block>, Vec<Block>) {
    let index = deciding(&report.uniformity);
    let (Some(summary), Some(row)) = (report.replications.get(index), report.statistics.get(index)) else {
        return (vec![Block::Text(t!("tests.running"))], Vec::new());
    };
    let &Summary { runs, interval: (low, high), ref histogram, .. } = summary;
    let reals = |counts: &[u32]| counts.iter().map(|&count| f64::from(count)).collect::<Vec<_>>();
    let outside = runs - histogram.counts.iter().sum::<u32>() as usize;
    let expected: Vec<f64> = histogram.masses.iter().map(|mass| mass * runs as f64).collect();
    let x = Axis::linear(histogram.start, histogram.start + histogram.width * expected.len() as f64, row.label());
    let [mean, low, high, theory] = [summary.mean, low, high, row.mean].map(number);
    let mut sentence = t!("tests.interval_is", runs, mean, low, high, theory);
    if outside > 0 {
        sentence.then(t!("tests.outside", outside));
    }
    let mut values = vec![Block::Figure(charts::counts(sentence, x, &reals(&histogram.counts), &expected, 1.45))];
    let (n, k) = (params.n as f64, plan::boxes(params).k());
    if params.test == Which::Collision && n < k {
        values.push(Block::Text(t!(
            "tests.why",
            rough = significant(n * n / (2.0 * k), 6),
            theory = significant(row.mean, 6)
        )));
    }

    let level = vec![runs as f64 / summary.p_counts.len() as f64; summary.p_counts.len()];
    let figure = charts::counts(t!("tests.flat"), Axis::unit("p⁻"), &reals(&summary.p_counts), &level, 1.7);
    let verdict = report.uniformity.get(index).map_or(Block::Text(t!("tests.running")), |fit| {
        let key = match fit.tails() {
            tails if tails.verdict() == Verdict::Pass => "tests.uniform",
            tails if tails.too_many() => "tests.not_uniform",
            _ => "tests.too_uniform",
        };
        Block::outcome(fit.tails().verdict(), t!(key, p = probability(fit.tails().least())))
    });
    (values, vec![verdict, Block::Figure(figure)])
}

/// The classes of a chi-square, and every statistic when there are several.
fn details(view: &mut View, report: &Report) {
    let mut blocks = Vec::new();
    if let Some(row) = report.statistics.first().filter(|row| !report.classes.is_empty() && !row.stuck()) {
        let count = report.classes.len();
        let (expected, observed): (Vec<f64>, Vec<f64>) = report.classes.iter().map(|class| class.1).unzip();
        let ticks = (0..count).step_by(count.div_ceil(10)).map(|i| (i as f64 + 0.5, class_name(report, i))).collect();
        let x = Axis::linear(0.0, count as f64, t!("tests.axis.class")).ticks(ticks);
        let key = if count < MAX_CLASSES { "tests.classes_are" } else { "tests.first_classes" };
        blocks.push(Block::Figure(charts::counts(t!(key, count, name = row.label()), x, &observed, &expected, 3.0)));
    }
    for (rows, title) in [(&report.statistics, "tests.statistics"), (&report.uniformity, "tests.uniformity")] {
        let mut table = Table::new(t!(title), "tests.head", 5);
        table.rows = rows.iter().map(|row| row.cells(Cell::text(row.label()))).collect();
        blocks.extend((rows.len() > 1).then_some(Block::Table(table)));
    }
    if !blocks.is_empty() {
        view.panel("details", "tests.details", Zone::Below, vec![Block::Row(blocks)]);
    }
}
