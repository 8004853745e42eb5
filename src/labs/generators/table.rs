//! The catalogue as a table that can be searched and sorted.

use super::params::{Column, Params};
use super::report::{Report, Speed};
use crate::generators::{Entry, catalogue};
use crate::labs::context::Context;
use crate::labs::source;
use crate::labs::source::{Gen, Settings};
use crate::link::{Choice, Link};
use crate::math::sorting::ranking;
use crate::text::Language;
use crate::text::format::searchable;
use crate::view::{Act, Block, Button, Cell, Level, Table, View, Zone};

/// Where a generator was used, or nothing.
fn used<'a>(id: &str, language: &'a Language) -> &'a str {
    language.lookup(&format!("used.{id}")).unwrap_or_default()
}

/// The cell of one battery's published result, and its rank: a battery is left out after a hopeless failure.
fn failures(text: &str) -> (Cell, f64) {
    let mut counts = [0.0; 2];
    let mut at = 0;
    for byte in text.bytes() {
        match byte {
            b'(' => at = 1,
            b'0'..=b'9' => counts[at] = 10.0 * counts[at] + f64::from(byte - b'0'),
            _ => {}
        }
    }
    let rank = counts[0] + counts[1] / 100.0;
    let level = [Level::Good, Level::Doubtful, Level::Bad][usize::from(rank > 0.0) + usize::from(rank >= 1.0)];
    match text {
        "—" => (Cell::text(text.into()), 1000.0),
        "" => (Cell::text("0".into()).level(level), 0.0),
        _ => (Cell::text(text.replace(' ', "\u{a0}").into()).level(level), rank),
    }
}

/// An entry's cells, each with the number by which it sorts, or none if it is empty.
fn row(entry: &Entry, speed: Option<f64>, language: &Language) -> Vec<(Cell, Option<f64>)> {
    let mut name = Cell::text(entry.name.into());
    if catalogue::find(entry.id).is_some() {
        name = name.act(Act::Set(Link::clearing(&[Params::speed]).with(Settings::id, entry.id)));
    }
    let number = |x: Option<f64>, digits| (x.map_or_else(Cell::default, |x| Cell::real(x, digits)), x);
    let period = Some(entry.log2_period).filter(|&log2| log2 > 0.0);
    let mut cells = vec![
        (name, Some(0.0)),
        (Cell::text(t!(source::family_key(entry.family))), Some((entry.family as u8).into())),
        number(period, if entry.log2_period.fract() == 0.0 { 1 } else { 3 }),
        (Cell::text(used(entry.id, language).into()), (!used(entry.id, language).is_empty()).then_some(0.0)),
    ];
    if !entry.failures.is_empty() {
        cells.extend(entry.failures.split(',').map(failures).map(|(cell, rank)| (cell, Some(rank))));
    }
    cells.resize(7, Default::default());
    cells.push(number(speed, 2));
    cells
}

pub fn panel(view: &mut View, params: &Params, report: &Report, context: &Context) {
    let language = &*context.language();
    // The speeds last measured stay on the page when another row is opened, which measures nothing.
    if !report.speeds.is_empty() {
        context.memory.keep("", report.speeds.clone());
    }
    let speeds = context.memory.recall::<Vec<Speed>>("").unwrap_or_default();
    let (search, mut rows, mut total) = (searchable(&params.search), Vec::new(), 0);
    for entry in catalogue::entries().filter(|entry| entry.listed).chain([&catalogue::MATHEMATICA]) {
        total += 1;
        let text = searchable(
            &[entry.id, entry.name, &language.say(&t!(source::family_key(entry.family))), used(entry.id, language)]
                .join(" "),
        );
        if search.split(' ').all(|word| text.contains(word)) {
            let mut cells =
                row(entry, speeds.iter().find(|speed| speed.id == entry.id).map(|speed| speed.ns), language);
            cells[0].0.level = (params.generator.id == Gen::Named(entry.id)).then_some(Level::Neutral);
            rows.push(cells);
        }
    }

    let column = params.sort as usize;
    let reverse = params.reverse;
    let texts: Vec<String> = rows.iter().map(|row| searchable(&language.say(&row[column].0.text))).collect();
    let order = ranking(rows.len(), &|i, j| {
        let (first, second) = (rows[i][column].1, rows[j][column].1);
        let order = first.unwrap_or_default().total_cmp(&second.unwrap_or_default()).then(texts[i].cmp(&texts[j]));
        // Empty cells come last either way.
        first.is_none().cmp(&second.is_none()).then(if reverse { order.reverse() } else { order })
    });

    let title = t!(if rows.is_empty() { "generators.none" } else { "generators.count" }, count = rows.len(), total);
    let mut table = Table::new(title, "generators.head", 8);
    for (i, (cell, id)) in table.head.iter_mut().zip(Column::ALL).enumerate() {
        cell.act = Some(Act::Set(
            Link::default()
                .with(Params::sort, id)
                .with(Params::reverse, if i == column && !reverse { "1" } else { "" }),
        ));
        if i == column {
            cell.text = text![cell.text, ["\u{a0}↑", "\u{a0}↓"][usize::from(reverse)]];
        }
    }
    let columns = table.head.len() - usize::from(speeds.is_empty());
    table.head.truncate(columns);
    table.rows = order.iter().map(|&i| rows[i].iter().take(columns).map(|cell| cell.0.clone()).collect()).collect();
    let tools = vec![
        Block::Controls(vec![Params::search]),
        Block::Buttons(vec![Button::set("generators.speed", Params::speed, &1)]),
    ];
    let blocks = vec![Block::Row(tools), Block::Table(table), Block::Aside(t!("generators.published"))];
    view.panel("catalogue", "generators.catalogue", Zone::Main, blocks);
}

#[cfg(test)]
mod tests {
    use crate::labs::trial;
    use crate::view::{Block, Level};

    /// The text of the table, by rows.
    fn rows(link: &str) -> Vec<Vec<String>> {
        let view = trial::view(&format!("lab=generators&{link}"));
        let Block::Table(table) = &view.panels[0].blocks[1] else { panic!("no table") };
        table
            .rows
            .iter()
            .map(|row| row.iter().map(|cell| cell.text.english().replace('\u{a0}', " ")).collect())
            .collect()
    }

    #[test]
    fn a_row_shows_what_was_published() {
        assert_eq!(rows("search=IBM"), [["RANDU", "LCG", "29", "IBM", "14", "125 (6)", "—"]]);
        assert_eq!(rows("search=wichmann-hill")[0][2..], ["42.7", "Excel 2003", "1", "12 (3)", "22 (8)"]);
        assert_eq!(rows("search=pcg")[0][4..], ["", "", ""]);
        assert_eq!(rows("search=non lineaire coveyou&lang=fr").len(), 2);
        let levels = ["", "(2)", "1", "1 (1)", "125"].map(|text| super::failures(text).0.level.unwrap());
        assert_eq!(levels, [Level::Good, Level::Doubtful, Level::Bad, Level::Bad, Level::Bad]);
    }

    #[test]
    fn columns_sort_by_value_with_blanks_last() {
        assert_eq!(rows("sort=period&reverse=1")[0][0], "DX-1597-2-7");
        assert_eq!(rows("sort=period")[0][0], "Visual Basic");
        assert_eq!(rows("sort=smallcrush&reverse=1&search=lcg")[2][4], "13");
        assert_eq!(rows("sort=period").last().unwrap()[2], "");
    }
}
