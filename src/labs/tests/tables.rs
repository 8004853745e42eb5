//! The five result tables of Fabian Bastin's lecture on statistical tests (IFT 3245, Université de Montréal).

use super::params::Params;
use super::row::Row;
use super::{charts, plan};
use crate::battery::Stream;
use crate::error::{Note, Result};
use crate::json;
use crate::labs::source::{Settings, Source, named};
use crate::labs::task::Task;
use crate::link::Link;
use crate::plot::{Axis, Tone};
use crate::text::format::superscript;
use crate::text::{Language, Text};
use crate::view::{Act, Block, Cell, Table, View, Zone};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

pub struct Published {
    /// The test, less n. Its d is the one that the lab chooses, except in the last table.
    settings: &'static str,
    /// log₂ n in the first row, and its step from row to row.
    first: usize,
    step: usize,
    /// Each generator, and its published counts from row to row; `X` where the lecture gives none.
    pub columns: &'static [(&'static str, &'static [u32])],
}

const X: u32 = u32::MAX;

const JAVA: &str = "gen=Java&seed=12345";
const BASIC: &str = "gen=VisualBasic&seed=12345";
const EXCEL: &str = "gen=Excel97&seed=0.5";

const TABLES: [Published; 5] = [
    Published {
        settings: "test=collision&t=2",
        first: 14,
        step: 1,
        columns: &[(JAVA, &[X; 6]), (BASIC, &[X, 75, 38, 0, 0, 0]), (EXCEL, &[132, 128, 121, 170, 202, 429])],
    },
    Published {
        settings: "test=collision&t=2&drop=10",
        first: 14,
        step: 1,
        columns: &[
            (JAVA, &[X, X, X, X, X, 160]),
            (BASIC, &[8192, 24576, 57344, 122880, 253952, 516096]),
            (EXCEL, &[X, X, X, X, 224, 425]),
        ],
    },
    Published {
        settings: "test=birthday&t=2&order=2",
        first: 8,
        step: 2,
        columns: &[
            (JAVA, &[X, X, X, X, X, 14]),
            ("gen=VisualBasic&seed=1234567", &[X, 10, 592, 11129, 64063, 261604]),
            (EXCEL, &[X, X, 5, 71, 558, 4432]),
        ],
    },
    Published {
        settings: "test=birthday&t=2",
        first: 12,
        step: 1,
        columns: &[("gen=LCG16807&seed=12345", &[2, X, 170, X, 10060])],
    },
    Published {
        settings: "test=birthday&t=3&drop=10&order=2",
        first: 8,
        step: 1,
        columns: &[
            (JAVA, &[X, X, X, X, X, X, X, 21, 99, 697, 639]),
            (BASIC, &[52, 199, 672, 1754, 3901, 8102, 16374, 32763, 65531, X, X]),
            (EXCEL, &[X, X, X, X, X, X, X, X, 7, 34, 186]),
        ],
    },
];

impl Published {
    pub fn of(params: &Params) -> &'static Published {
        &TABLES[params.table as usize]
    }

    /// The test of each row, as a link.
    pub fn rows(&self) -> Vec<String> {
        let link = |row: usize| {
            let n = 1usize << (self.first + row * self.step);
            let d = if self.settings.contains("t=3") { (n / 2).to_string() } else { String::new() };
            format!("{}&n={n}&d={d}", self.settings)
        };
        (0..self.columns[0].1.len()).map(link).collect()
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Column {
    pub generator: Text,
    /// From row to row on one continuing stream; fewer if a file runs out.
    pub cells: Vec<Row>,
    pub published: Vec<Option<u32>>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// The lecture's generators, then the link's own.
    pub columns: Vec<Option<Column>>,
}

impl Report {
    /// With the generators' names in words.
    pub fn publish(&self, language: &Language) -> Value {
        let named = |column: &Column| {
            let mut fields = json::of(column);
            fields["generator"] = language.say(&column.generator).into();
            fields
        };
        let columns: Vec<Value> =
            self.columns.iter().map(|column| column.as_ref().map_or(Value::Null, named)).collect();
        json!({ "columns": columns })
    }
}

pub async fn report(params: &Params, own: &Source, task: &Task<Report>) -> Result<Report> {
    let (table, (share, count)) = (Published::of(params), task.share());
    let total = table.columns.len() + 1;
    let mut report = Report { columns: (0..total).map(|_| None).collect() };
    task.heavy().await;
    for i in (share..total).step_by(count) {
        let (link, published) = table.columns.get(i).copied().unwrap_or_default();
        let lectured = if link.is_empty() { None } else { Some(named(link)?) };
        let source = lectured.as_ref().unwrap_or(own);
        let published = published.iter().map(|&value| (value != X).then_some(value)).collect();
        report.columns[i] = Some(Column { generator: source.name.clone(), cells: Vec::new(), published });
        let (mut stream, task) =
            (Stream::new(source), task.span(i as f64 / total as f64, (i + 1) as f64 / total as f64));
        for link in table.rows() {
            let after = stream.drawn;
            let Ok(outcome) = plan::run(&plan::read(&link)?, &mut stream, &task).await else { break };
            report.columns[i].iter_mut().for_each(|column| column.cells.push(Row::new(&outcome.statistics[0], after)));
            task.show(&report);
        }
    }
    Ok(report)
}

pub fn panels(view: &mut View, params: &Params, source: &Source, report: &Report) {
    let published = Published::of(params);
    let (links, number) = (published.rows(), params.table);
    let mut table = Table::new(t!(&format!("tests.tables.{number}")), "tests.tables.head", 1);
    let sizes: Vec<f64> =
        (0..links.len()).map(|row| f64::from(1 << (published.first + row * published.step))).collect();
    for row in 0..links.len() {
        table.rows.push(vec![Cell::text(
            format!("2{}", superscript((published.first + row * published.step) as i64)).into(),
        )]);
    }
    let x = Axis::log(2, sizes[0] / 1.2, sizes[sizes.len() - 1] * 1.2, "");
    let mut figure = charts::evidence_chart(t!("tests.tables.chart"), x, 4.6);
    let mut notes = Vec::new();
    for i in 0..=published.columns.len() {
        let (generator, counts) = published.columns.get(i).copied().unwrap_or_default();
        let generator = if counts.is_empty() { params.generator.keys() } else { Link::of(generator) };
        let id = generator.get(Settings::id).unwrap_or_default();
        let name = if counts.is_empty() { source.name.clone() } else { t!(&format!("tests.tables.{id}")) };
        let cells = report.columns.get(i).and_then(Option::as_ref).map_or(&[][..], |column| &column.cells);
        let tone = if counts.is_empty() { Tone::Text } else { [Tone::Blue, Tone::Purple, Tone::Green][i] };
        let points: Vec<_> = sizes.iter().copied().zip(cells.iter().map(charts::evidence)).collect();
        figure.line(points.clone(), tone, 2.0);
        figure.dots(points, tone, 3.5);
        figure.key(tone, name.clone());

        table.head.push(Cell::text(name));
        if !counts.is_empty() {
            table.head.push(Cell::text(t!("tests.tables.published")));
            notes.push(t!(&format!("tests.tables.{id}.note")));
        }
        table.head.push(Cell::text("p".into()));
        for (row, line) in table.rows.iter_mut().enumerate() {
            let (count, tail) = cells.get(row).map_or((Cell::text("…".into()), Cell::default()), |cell| {
                let skip = if counts.is_empty() { &params.generator.skip + cell.after } else { cell.after.into() };
                let mut target = Link::of("lab=tests");
                [&generator, &Link::of(&links[row]).with(Settings::skip, skip)]
                    .iter()
                    .for_each(|keys| target.apply(keys));
                (Cell::integer(&cell.statistic).act(Act::Open(target)), cell.tail_cell())
            });
            line.push(count);
            line.extend(counts.get(row).map(|count| if *count == X { Cell::default() } else { Cell::integer(count) }));
            line.push(tail);
        }
    }
    let needed =
        links.iter().filter_map(|link| plan::test(&plan::read(link).ok()?).ok()).map(|test| test.numbers).sum::<u64>();
    view.notes.extend(
        source
            .length
            .filter(|&length| length < needed)
            .map(|length| Note::new(Settings::id, t!("tests.short", needed, length))),
    );
    let blocks = vec![
        Block::Picture(figure),
        Block::Table(table),
        Block::Text(t!("tests.tables.note")),
        Block::Aside(Text::join(notes, " ")),
    ];
    view.panel("tables", "tests.test.tables", Zone::Main, blocks);
}
