//! TestU01's SmallCrush: ten tests and fifteen statistics, on one continuing stream.

use super::params::Params;
use super::row::Row;
use super::{charts, plan};
use crate::battery::{Stream, Verdict};
use crate::error::{Error, Result};
use crate::labs::source::Source;
use crate::labs::task::Task;
use crate::link::Link;
use crate::plot::{Axis, Tone};
use crate::view::{Act, Block, Cell, Table, View, Zone};
use serde::{Deserialize, Serialize};

/// Each test as a link, the names that TestU01 gives its statistics, and the worker that runs it when there are two.
const TESTS: [(&str, &str, usize); 10] = [
    ("test=birthday&n=5000000&d=2^30&t=2", "BirthdaySpacings", 0),
    ("test=collision&n=5000000&d=65536&t=2", "Collision", 0),
    ("test=gap&n=200000&drop=22&alpha=0&beta=0.00390625", "Gap", 1),
    ("test=poker&n=400000&drop=24&d=64&t=64", "SimpPoker", 0),
    ("test=coupon&n=500000&drop=26&d=16", "CouponCollector", 1),
    ("test=maximum&n=2000000&d=100000&t=6", "MaxOft,MaxOft AD", 1),
    ("test=weight&n=200000&drop=27&t=256&alpha=0&beta=0.125", "WeightDistrib", 1),
    ("test=rank&n=20000&drop=20&bits=10&rows=60&columns=60", "MatrixRank", 1),
    ("test=hamming&n=500000&drop=20&bits=10&t=30", "HammingIndep", 1),
    ("test=walk&n=1000000&t=5", "RandomWalk1 H,RandomWalk1 M,RandomWalk1 J,RandomWalk1 R,RandomWalk1 C", 1),
];

/// Whoever comes after the gap and coupon tests must run them to learn where they end, so more would gain nothing.
pub const SHARES: usize = 2;

/// About how many numbers the battery takes from a good generator.
const NUMBERS: u64 = 227_000_000;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// None for those not finished.
    pub statistics: Vec<Option<Row>>,
}

pub async fn report(source: &Source, task: &Task<Report>) -> Result<Report> {
    let mut stream = Stream::new(source);
    if stream.length < NUMBERS {
        return Err(Error::new(Params::test, t!("tests.short", needed = NUMBERS, length = stream.length)));
    }
    task.heavy().await;
    let (share, count) = task.share();
    let mine = |owner: usize| owner % count == share;
    let last = TESTS.iter().rposition(|test| mine(test.2)).map_or(0, |last| last + 1);
    let mut report = Report { statistics: Vec::new() };
    for (i, &(link, names, owner)) in TESTS[..last].iter().enumerate() {
        let (params, after) = (plan::read(link)?, stream.drawn);
        let (test, task) = (plan::test(&params)?, task.span(i as f64 / last as f64, (i + 1) as f64 / last as f64));
        let mut statistics = Vec::new();
        if mine(owner) || test.open_ended {
            statistics = plan::run(&params, &mut stream, &task).await?.statistics;
        } else {
            while !stream.skip_to(after + test.numbers) {
                task.tick(0.0).await;
            }
        }
        for (i, name) in names.split(',').enumerate() {
            let row = statistics.get(i).map(|statistic| Row { name: name.into(), ..Row::new(statistic, after) });
            // For this one statistic, TestU01's battery prints the left tail.
            report.statistics.push(row.map(|row| if name == "MaxOft AD" { Row { p: row.p_left, ..row } } else { row }));
        }
        task.show(&report);
    }
    Ok(report)
}

pub fn panels(view: &mut View, params: &Params, source: &Source, report: &Report) {
    let (mut table, mut heights) = (Table::new(t!("tests.smallcrush.table"), "tests.head", 5), Vec::new());
    // How many statistics have each verdict, and how many have none.
    let (mut counts, mut missing) = ([0usize; 3], 0);
    let names = TESTS.iter().flat_map(|&(link, names, _)| names.split(',').map(move |name| (name, link)));
    for (i, (name, link)) in names.enumerate() {
        let mut target = params.generator.carry("tests");
        target.apply(&Link::of(link));
        let name = Cell::text(format!("{}. {name}", i + 1).into()).act(Act::Open(target));
        let row = report.statistics.get(i).and_then(Option::as_ref);
        *row.map_or(&mut missing, |row| &mut counts[row.tails().verdict() as usize]) += 1;
        heights.push(row.map_or(0.0, charts::evidence));
        table.rows.push(match row {
            Some(row) => row.cells(name),
            None => [vec![name], vec![Cell::text("…".into()); 4]].concat(),
        });
    }
    let [_, suspect, failed] = counts;
    let sentence = t!("tests.smallcrush.count", name = source.name, failed, suspect);
    let worst = if failed > 0 {
        Verdict::Fail
    } else if suspect > 0 {
        Verdict::Suspect
    } else {
        Verdict::Pass
    };
    let verdict = if missing > 0 { Block::Text(t!("tests.running")) } else { Block::outcome(worst, sentence) };
    let mut figure = charts::evidence_chart(t!("tests.smallcrush.chart"), Axis::linear(0.5, 15.5, "").whole(), 1.2);
    figure.bars(0.5, 15.5, &heights, Tone::Blue.into());
    view.panel("smallcrush", "tests.test.smallcrush", Zone::Main, vec![Block::Table(table)]);
    view.panel(
        "result",
        "tests.result",
        Zone::Side,
        vec![verdict, Block::Figure(figure), Block::Aside(t!("tests.smallcrush.note"))],
    );
}
