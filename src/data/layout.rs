//! Works out from its first lines how a text file is laid out, and asks when they can be read in two ways.

use super::cell::{Dialect, Number, is_grouped, is_missing, trim};
use super::decode::Lines;
use super::findings::{Column, ReadError};
use super::options::{Decimal, Wanted};
use crate::characters::excerpt;

const SAMPLE_LINES: usize = 400;
const SAMPLE_WIDTH: usize = 4000;

#[derive(Default)]
pub struct Layout {
    pub dialect: Dialect,
    /// The first line of numbers, from 0.
    pub start: usize,
    /// The last title or header above it.
    pub before: String,
    /// The column to read, from 0; none to read every number, row by row.
    pub column: Option<usize>,
    /// The column that numbers the rows.
    pub index: Option<usize>,
    /// The columns of numbers.
    pub columns: Vec<Column>,
    /// Whether every number of several on a line was taken without being asked for.
    pub by_rows: bool,
}

pub fn quote(bytes: &[u8]) -> String {
    excerpt(&String::from_utf8_lossy(&bytes[..bytes.len().min(200)]))
}

fn find(line: &[u8], text: &[u8]) -> Option<usize> {
    line.windows(text.len()).position(|window| window == text)
}

/// What follows R's `[1]` or `[1,]`.
fn after_r_index(line: &[u8]) -> Option<&[u8]> {
    let inner = line.trim_ascii_start().strip_prefix(b"[")?;
    let digits = inner.iter().take_while(|byte| byte.is_ascii_digit()).count();
    inner[digits..].strip_prefix(b"] ").or(inner[digits..].strip_prefix(b",] ")).filter(|_| digits > 0)
}

/// A line without what consoles and programs put around numbers. Nothing is left of a comment.
pub fn content(line: &[u8], list: bool) -> &[u8] {
    let line = match line.trim_ascii_start() {
        [b'#', byte, ..]
            if !b",;\t".contains(byte) && !line.split(|byte| b",;\t".contains(byte)).take(1).any(is_missing) =>
        {
            &[]
        }
        [b'%' | b'>', ..] | [b'/', b'/', ..] | [b'[', b',', ..] | [b'#'] => &[],
        _ => after_r_index(line).unwrap_or(line),
    };
    if !list {
        return line;
    }
    // `x <- c(…)`, `"u": […]`, `array([…], dtype=uint32)`.
    let open = line.iter().take(200).position(|byte| b"[({".contains(byte)).unwrap_or(0);
    let named = line.iter().take(200).take_while(|byte| **byte != b'[').position(|byte| b"=<:".contains(byte));
    let from = named.map_or(0, |name| open.max(name + 1));
    let tail = line.len().saturating_sub(40);
    line.get(from..find(&line[tail..], b"dtype").map_or(line.len(), |at| tail + at)).unwrap_or_default()
}

/// One line of the sample.
struct Row<'a> {
    line: usize,
    text: &'a [u8],
    cells: Vec<&'a [u8]>,
    numbers: Vec<Option<Number>>,
    /// Bit j is set if cell j is a number.
    mask: u64,
}

impl Row<'_> {
    fn number(&self, column: usize) -> Option<Number> {
        self.numbers.get(column).copied().flatten()
    }

    fn is_all_numbers(&self) -> bool {
        self.mask != 0 && self.cells.iter().zip(&self.numbers).all(|(cell, number)| cell.is_empty() || number.is_some())
    }

    /// pandas names the columns of an array 0, 1, 2…, after an empty cell above its index.
    fn is_numbered_header(&self, next: Option<&Row>) -> bool {
        let corner = usize::from(self.cells.first().is_some_and(|cell| cell.is_empty()));
        let counts = (0..).zip(&self.numbers[corner..]).all(|(j, number)| *number == Some(Number::Integer(j)));
        let differs = next.is_some_and(|next| match next.number(0) {
            Some(first) => corner == 1 || matches!(first, Number::Real(_)),
            None => false,
        });
        self.cells.len() > 1 && counts && differs
    }
}

/// How many cells of these lines pass a test.
fn count(lines: &[&[u8]], dialect: Dialect, test: impl Fn(&[u8]) -> bool) -> usize {
    lines.iter().flat_map(|line| dialect.cells(line)).filter(|cell| test(cell)).count()
}

fn dialect(lines: &[&[u8]], decimal: Decimal, list: bool) -> Dialect {
    let common = |byte: &u8| 2 * lines.iter().filter(|line| line.contains(byte)).count() > lines.len();
    let hard = b"\t;|".iter().copied().find(common).filter(|_| !list);
    let spaced = Dialect { separator: 0, decimal_comma: true, list };
    // With no other separator, a comma between digits is a decimal mark only if each makes a plausible uniform.
    let plausible = |cell: &[u8]| match spaced.number(cell) {
        Some(Number::Real(x)) => x <= 1.0 || cell.contains(&b'E') || cell.ends_with(b",00"),
        _ => false,
    };
    let commas = count(lines, spaced, |cell| cell.contains(&b','));
    let decimals = decimal == Decimal::Comma && !lines.iter().any(|line| line.contains(&b'"'))
        || decimal != Decimal::Point
            && commas > count(lines, spaced, |cell| cell.contains(&b'.'))
            && count(lines, spaced, |cell| cell.contains(&b',') && plausible(cell)) == commas;
    let separator = hard.unwrap_or(if !list && !decimals && common(&b',') { b',' } else { 0 });
    let [point, comma] = [false, true].map(|decimal_comma| Dialect { separator, decimal_comma, list });
    let read = |dialect: Dialect| count(lines, dialect, |cell| dialect.number(cell).is_some());
    match decimal {
        Decimal::Point => point,
        _ if decimal == Decimal::Comma || hard.is_none() && decimals || read(comma) > read(point) => comma,
        _ => point,
    }
}

/// The separator of thousands, if every line could be one large integer.
fn thousands(lines: &[&[u8]]) -> Option<u8> {
    b", '".iter().copied().find(|&space| {
        let grouped = lines.iter().filter(|line| is_grouped(trim(line), space)).count();
        grouped > 1 && lines.iter().all(|line| is_grouped(trim(line), space) || trim(line).len() < 4)
    })
}

pub fn detect(text: &[u8], column: &Wanted, decimal: Decimal) -> Result<Layout, ReadError> {
    let mut sample = Vec::new();
    for (number, line) in
        Lines(text).enumerate().filter(|line| !trim(content(line.1, false)).is_empty()).take(SAMPLE_LINES)
    {
        // A long line is cut before a digit is, so that its last cell is not misread.
        let cut = line.iter().skip(SAMPLE_WIDTH).take(100).take_while(|byte| matches!(byte, b'-'..=b'9')).count();
        sample.push((number, &line[..line.len().min(SAMPLE_WIDTH + cut)]));
    }
    let opens = |line: &[u8]| {
        let rest = content(line, true).trim_ascii_start();
        let rest = ["-", "np.", "array", "c"]
            .iter()
            .fold(rest, |rest, name| rest.strip_prefix(name.as_bytes()).unwrap_or(rest).trim_ascii_start());
        matches!(rest, [b'[' | b'(' | b'{', rest @ ..] if !rest.trim_ascii_start().first().is_some_and(|byte| byte.is_ascii_alphabetic() && *byte != b'n'))
    };
    let list = sample.iter().take(10).any(|line| opens(line.1));
    let mut body: Vec<&[u8]> = sample.iter().map(|line| content(line.1, list)).collect();
    // Titles and footers do not show how the numbers are written.
    body.retain(|line| line.iter().any(u8::is_ascii_digit));
    let letters = |line: &[u8]| line.windows(3).any(|three| three.iter().all(u8::is_ascii_alphabetic));
    if body.iter().any(|line| !letters(line)) {
        body.retain(|line| !letters(line));
    }

    let mut dialect = dialect(&body, decimal, list);
    if let Some(space) = thousands(&body).filter(|_| *column == Wanted::Detect && decimal != Decimal::Comma) {
        // No column of integers has leading zeros, and no spreadsheet quotes a whole row.
        let sure = |line: &&[u8]| {
            space == b'\'' || line.contains(&b'"') || find(line, &[space, b'0']).is_some_and(|at| at + 3 < line.len())
        };
        if !body.iter().any(sure) {
            return Err(ReadError::Thousands { text: quote(body[0]) });
        }
        dialect = Dialect { separator: b'\n', decimal_comma: false, list };
    }
    let mut rows = Vec::new();
    for &(line, text) in &sample {
        let cells: Vec<&[u8]> = dialect.cells(content(text, list)).collect();
        let numbers: Vec<_> = cells.iter().map(|cell| dialect.number(cell)).collect();
        let mask = numbers.iter().take(64).rev().fold(0, |mask, number| mask << 1 | u64::from(number.is_some()));
        if cells.iter().any(|cell| !cell.is_empty()) {
            rows.push(Row { line, text, cells, numbers, mask });
        }
    }
    let printed = list || sample.iter().any(|line| after_r_index(line.1).is_some());
    columns(&rows, dialect, column, printed)
}

fn columns(rows: &[Row], dialect: Dialect, wanted: &Wanted, printed: bool) -> Result<Layout, ReadError> {
    let weight = |row: &&Row| {
        rows.iter().filter(|other| other.mask == row.mask).count() * (1 + usize::from(row.is_all_numbers()))
    };
    let Some(typical) = rows.iter().filter(|row| row.mask != 0).max_by_key(weight) else {
        return Err(rows.last().map_or(ReadError::Empty, |row| ReadError::NoNumbers { text: quote(row.cells[0]) }));
    };
    let starts = |&i: &usize| {
        let row = &rows[i];
        // A first row with a bad value must not pass for a header: it has a mark of one, or is under the true header.
        let is_wide = |row: &Row| row.cells.len() == typical.cells.len();
        let marked =
            row.cells.iter().any(|cell| is_missing(cell) || matches!(cell, [b'0', b'.' | b',', b'0'..=b'9', ..]));
        let under = row.mask & typical.mask != 0
            && rows[..i].last().is_some_and(|above| {
                is_wide(above) && above.mask == 0 && !above.cells[above.cells.len() - 1].is_empty()
            });
        let spoilt = is_wide(row) && (marked || under && rows.get(i + 1).is_some_and(|next| next.mask == typical.mask));
        (row.is_all_numbers() || row.mask & typical.mask == typical.mask || spoilt)
            && !row.is_numbered_header(rows.get(i + 1))
    };
    let first = (0..rows.len()).find(starts).unwrap_or(0);
    let body: Vec<&Row> = rows[first..].iter().filter(|row| row.mask & typical.mask == typical.mask).collect();
    // R and pandas give their index no title, so the titles that they print are those of the last columns.
    let header = first.checked_sub(1).map(|i| &rows[i].cells);
    let missing =
        header.and_then(|header| typical.cells.len().checked_sub(header.len())).filter(|missing| *missing < 2);
    let title = |j: usize| Some(quote(header?.get(j.checked_sub(missing?)?)?));

    let places = (0..64).filter(|j| typical.mask >> j & 1 == 1);
    let mut columns: Vec<Column> =
        places.map(|place| Column { place, title: title(place).unwrap_or_default() }).collect();
    // A long index may start anywhere and have gaps.
    let counts = |j: usize| {
        let values: Vec<f64> = body.iter().filter_map(|row| Some(row.number(j)?.real())).collect();
        let steps = values.windows(2).filter(|pair| pair[1] - pair[0] == 1.0).count();
        steps > 8 && 4 * steps > 3 * values.len()
            || columns.len() > 1 && steps + 1 == values.len() && (values[0] == 0.0 || values[0] == 1.0)
    };
    let tabular = !printed && (body.len() > 1 || missing.is_some());
    let index = columns.iter().map(|column| column.place).find(|&j| tabular && counts(j));
    let before = rows[..first].last().map_or(String::new(), |row| quote(row.text));
    let mut layout = Layout { dialect, start: rows[first].line, before, index, ..Layout::default() };

    let is_uniform = |j: usize| {
        body.iter().any(|row| matches!(row.number(j), Some(Number::Real(_))))
            && body.iter().all(|row| matches!(row.number(j), Some(Number::Real(0.0..=1.0) | Number::Integer(0..=1))))
    };
    let others: Vec<usize> = columns.iter().map(|column| column.place).filter(|&j| Some(j) != index).collect();
    let uniforms: Vec<usize> = others.iter().copied().filter(|&j| is_uniform(j)).collect();
    let bare = typical.is_all_numbers() && index.is_none();
    let ragged = rows[first..].iter().any(|row| row.is_all_numbers() && row.cells.len() != typical.cells.len());
    let find = |name: &str| {
        let numbered = name.parse::<i32>().ok().and_then(|number| usize::try_from(number).ok()?.checked_sub(1));
        let titled = columns.iter().find(|column| column.title.eq_ignore_ascii_case(name));
        let place = numbered.or(titled.map(|column| column.place));
        place.filter(|&j| rows.iter().any(|row| row.number(j).is_some()))
    };
    let flowing = body.len() == 1 || ragged || missing.is_none() && dialect.separator == 0;
    layout.column = match (wanted, &others[..], &uniforms[..]) {
        (Wanted::All, ..) => None,
        (Wanted::Named(name), ..) if find(name).is_some() => find(name),
        (Wanted::Detect, [], _) => return Err(ReadError::OnlyIndex),
        (Wanted::Detect, [_], _) if bare && dialect.separator == 0 => None,
        (Wanted::Detect, [only], _) => Some(*only),
        (Wanted::Detect, _, [only]) if !printed && body.len() > 1 => Some(*only),
        (Wanted::Detect, ..) if printed || bare && flowing => {
            layout.by_rows = true;
            None
        }
        _ => {
            columns.retain(|column| Some(column.place) != index);
            return Err(ReadError::WhichColumn(columns));
        }
    };
    Ok(Layout { columns, ..layout })
}
