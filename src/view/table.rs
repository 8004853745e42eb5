//! Tables, on the page and as CSV.

use super::{Act, Level};
use crate::text::format::{localise, plain, probability, significant};

pub struct Table {
    /// Its accessible name, and its sentence.
    pub title: String,
    pub head: Vec<Cell>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Default)]
pub struct Cell {
    pub text: String,
    /// The number in full and in plain notation, when the cell is one.
    pub number: Option<String>,
    /// Makes the cell a button.
    pub act: Option<Act>,
    /// Tints the cell; its text must say the same.
    pub level: Option<Level>,
}

impl Cell {
    #[inline(never)]
    pub fn text(text: String) -> Cell {
        Cell { text, ..Cell::default() }
    }

    #[inline(never)]
    pub fn integer(n: &dyn std::fmt::Display) -> Cell {
        let plain = n.to_string();
        Cell { text: localise(&plain), number: Some(plain), ..Cell::default() }
    }

    /// Shown to that many significant digits, and exported in full.
    #[inline(never)]
    pub fn real(x: f64, digits: usize) -> Cell {
        let number = x.is_finite().then(|| plain(x));
        Cell { text: significant(x, digits), number, ..Cell::default() }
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
    #[inline(never)]
    pub fn new(title: String, head: &str) -> Table {
        Table {
            title,
            head: t!(head).split('|').map(|name| Cell::text(name.trim().into())).collect(),
            rows: Vec::new(),
        }
    }

    /// As Excel expects in the current language: a byte-order mark, and semicolons where the comma is decimal.
    pub fn csv(&self) -> String {
        let decimal = t!("number.decimal");
        let separator = if decimal == "," { ";" } else { "," };
        let field = |cell: &Cell| match &cell.number {
            // Excel keeps 15 digits of a number, and all of a text.
            Some(plain) if plain.len() > 15 && !plain.contains(['.', 'e']) => format!("\"=\"\"{plain}\"\"\""),
            Some(plain) => plain.replace('.', &decimal),
            None => {
                let formula = cell.text.trim_start().starts_with(['=', '+', '-', '@']);
                format!("\"{}{}\"", if formula { "'" } else { "" }, cell.text.replace('"', "\"\""))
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
        let table =
            Table { title: String::new(), head, rows: vec![vec![Cell::real(-0.25, 1), Cell::integer(&u64::MAX)]] };
        assert_eq!(table.csv(), "\u{feff}\"'=1+\"\"é\"\"\"\r\n-0.25,\"=\"\"18446744073709551615\"\"\"\r\n");
        crate::text::set_language("fr");
        assert!(table.csv().contains("\r\n-0,25;\""));
    }
}
