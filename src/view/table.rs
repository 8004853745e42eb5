//! Tables, on the page and as CSV.

use super::{Act, Level};
use crate::plot::Point;
use crate::text::format::{plain, probability, significant};
use crate::text::{Language, Text};

#[derive(Default)]
pub struct Table {
    /// Its accessible name, and its sentence.
    pub title: Text,
    pub head: Vec<Cell>,
    pub rows: Vec<Vec<Cell>>,
    /// One for each row, or none.
    pub marks: Vec<RowMark>,
    /// Whether it has a button that copies it.
    pub copyable: bool,
}

/// What ties a row to the main figure.
pub struct RowMark {
    /// Whether the figure is at this row.
    pub current: bool,
    /// Its point. Each lights up when the pointer is on the other.
    pub at: Option<Point>,
}

#[derive(Clone, Default)]
pub struct Cell {
    pub text: Text,
    /// The number in full and in plain notation, when the cell is one.
    pub number: Option<String>,
    /// Makes the cell a button.
    pub act: Option<Act>,
    /// Tints the cell; its text must say the same.
    pub level: Option<Level>,
}

impl Cell {
    pub fn text(text: Text) -> Cell {
        Cell { text, ..Cell::default() }
    }

    pub fn integer(n: &dyn std::fmt::Display) -> Cell {
        let plain = n.to_string();
        Cell { text: Text::Number(plain.clone()), number: Some(plain), ..Cell::default() }
    }

    /// Shown to that many significant digits, and exported in full.
    pub fn real(x: f64, digits: usize) -> Cell {
        let number = x.is_finite().then(|| plain(x));
        Cell { text: significant(x, digits), number, ..Cell::default() }
    }

    /// The first parts of a message that is written `a | b | c`.
    pub fn parts(key: &str, count: usize) -> Vec<Cell> {
        (0..count).map(|index| Cell::text(Text::Part(key.into(), index))).collect()
    }

    pub fn probability(p: f64) -> Cell {
        Cell { text: probability(p), ..Cell::real(p, 3) }
    }

    pub fn act(self, act: Act) -> Cell {
        Cell { act: Some(act), ..self }
    }

    pub fn level(self, level: Level) -> Cell {
        Cell { level: Some(level), ..self }
    }
}

impl Table {
    /// `head` is one message that holds every heading, separated by ` | `.
    pub fn new(title: Text, head: &str, columns: usize) -> Table {
        Table { title, head: Cell::parts(head, columns), ..Table::default() }
    }

    /// With headings that are the same in every language.
    pub fn with_head(title: Text, head: &[&str]) -> Table {
        Table { title, head: head.iter().map(|&name| Cell::text(name.into())).collect(), ..Table::default() }
    }

    /// As it is shown, with tabs between the cells, which spreadsheets and word processors take as a table.
    pub fn tabbed(&self, language: &Language) -> String {
        // A leading = would make a formula of a remark.
        let cell = |cell: &Cell| language.say(&cell.text).trim_start_matches(['=', '\u{a0}']).to_string();
        let line = |row: &Vec<Cell>| row.iter().map(cell).collect::<Vec<_>>().join("\t").trim_end().to_string() + "\n";
        std::iter::once(&self.head).chain(&self.rows).map(line).collect()
    }

    /// As Excel expects in that language: a byte-order mark, and semicolons where the comma is decimal.
    pub fn csv(&self, language: &Language) -> String {
        let decimal = language.decimal_mark();
        let separator = if decimal == "," { ";" } else { "," };
        let field = |cell: &Cell| match &cell.number {
            // Excel keeps 15 digits of a number, and all of a text.
            Some(plain) if plain.len() > 15 && !plain.contains(['.', 'e']) => format!("\"=\"\"{plain}\"\"\""),
            Some(plain) => plain.replace('.', decimal),
            None => {
                let text = language.say(&cell.text);
                let formula = text.trim_start().starts_with(['=', '+', '-', '@']);
                format!("\"{}{}\"", if formula { "'" } else { "" }, text.replace('"', "\"\""))
            }
        };
        let mut out = String::from('\u{feff}');
        for row in std::iter::once(&self.head).chain(&self.rows) {
            out += &row.iter().map(field).collect::<Vec<_>>().join(separator);
            out += "\r\n";
        }
        out
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn csv_follows_the_language_and_defuses_formulas() {
        let head = vec![Cell::text("=1+\"é\"".into())];
        let table = Table {
            title: Text::EMPTY,
            head,
            rows: vec![vec![Cell::real(-0.25, 1), Cell::integer(&u64::MAX)]],
            ..Table::default()
        };
        assert_eq!(
            table.csv(&Language::default()),
            "\u{feff}\"'=1+\"\"é\"\"\"\r\n-0.25,\"=\"\"18446744073709551615\"\"\"\r\n"
        );

        assert!(table.csv(&Language::parse("number.decimal = ,")).contains("\r\n-0,25;\""));
    }
}
