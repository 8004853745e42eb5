//! The cells of a line, and the number in a cell.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Integer(i128),
    Real(f64),
}

/// How a file writes its lines.
#[derive(Clone, Copy, Default)]
pub struct Dialect {
    /// The one byte between cells; or 0, for any run of spaces and punctuation, as programs print.
    pub separator: u8,
    pub decimal_comma: bool,
    /// Whether the file is a list in brackets, in which a comma always separates unless it is the decimal mark.
    pub list: bool,
}

impl Number {
    pub fn real(self) -> f64 {
        match self {
            Number::Integer(x) => x as f64,
            Number::Real(x) => x,
        }
    }
}

pub struct Cells<'a> {
    rest: Option<&'a [u8]>,
    dialect: Dialect,
}

impl Dialect {
    pub fn cells(self, line: &[u8]) -> Cells<'_> {
        Cells { rest: Some(line), dialect: self }
    }

    /// `16807`, `0x41a7`, `16,807`, `16807L`, `0.5`, `5.0D-01`.
    pub fn number(self, cell: &[u8]) -> Option<Number> {
        if (1..20).contains(&cell.len()) && cell.iter().all(u8::is_ascii_digit) {
            return Some(Number::Integer(cell.iter().fold(0, |x, digit| 10 * x + u64::from(digit - b'0')).into()));
        }
        if let ([b'0', b'.', ..], false) = (cell, self.decimal_comma)
            && let Ok(Ok(real)) = str::from_utf8(cell).map(str::parse)
        {
            return Some(Number::Real(real));
        }
        self.unusual_number(cell)
    }

    fn unusual_number(self, cell: &[u8]) -> Option<Number> {
        let (negative, digits) = match cell {
            [sign @ (b'-' | b'+'), digits @ ..] => (*sign == b'-', digits),
            _ => (false, cell),
        };
        let (radix, digits) = match digits {
            [b'0', b'x' | b'X', digits @ ..] => (16, digits),
            [digits @ .., b'L'] | digits => (10, digits),
        };
        let (mark, other) = if self.decimal_comma { (b',', b'.') } else { (b'.', b',') };
        let whole = digits.iter().take_while(|&&byte| byte != mark).count();
        let grouped = [other, b' ', b'\'', b'_'].into_iter().any(|space| is_grouped(&digits[..whole], space));
        let (mut plain, mut length) = ([0; 80], 0);
        for (i, &byte) in digits.iter().enumerate() {
            *plain.get_mut(length)? = match byte {
                b'0'..=b'9' => byte,
                _ if grouped && i < whole => continue,
                _ if radix == 16 => byte,
                _ if byte == mark => b'.',
                b'e' | b'E' | b'd' | b'D' => b'e',
                b'+' | b'-' if i > 0 => byte,
                _ => return None,
            };
            length += 1;
        }
        let plain = str::from_utf8(&plain[..length]).ok()?;
        match u64::from_str_radix(plain, radix).map(i128::from) {
            Ok(x) => Some(Number::Integer(if negative { -x } else { x })),
            Err(_) if radix == 16 => None,
            Err(_) => plain.parse().ok().map(|x: f64| Number::Real(if negative { -x } else { x })),
        }
    }
}

/// Whether this is an integer with `space` between its thousands.
pub fn is_grouped(digits: &[u8], space: u8) -> bool {
    let fits = |(i, byte): (usize, &u8)| if i % 4 == 3 { *byte == space } else { byte.is_ascii_digit() };
    digits.len() > 4
        && !digits.len().is_multiple_of(4)
        && digits[0] != b'0'
        && digits.iter().rev().enumerate().all(fits)
}

/// Whether this is how a program or a spreadsheet says that it has no value.
pub fn is_missing(cell: &[u8]) -> bool {
    const WORDS: [&str; 10] = ["na", "nan", "-nan", "inf", "-inf", "infinity", "null", "none", "n/a", "#n/a"];
    let word = WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word.as_bytes()));
    word || matches!(cell, [b'#', b'A'..=b'Z', b'A'..=b'Z', .., b'!' | b'?'])
}

pub fn trim(mut cell: &[u8]) -> &[u8] {
    while let [0..=b' ' | b'"' | b'\'', rest @ ..] | [rest @ .., 0..=b' ' | b'"' | b'\''] = cell {
        cell = rest;
    }
    cell
}

impl<'a> Cells<'a> {
    fn delimited(&mut self, line: &'a [u8]) -> &'a [u8] {
        let mut quoted = false;
        let end = line.iter().position(|&byte| {
            quoted ^= byte == b'"';
            byte == self.dialect.separator && !quoted
        });
        self.rest = end.map(|end| &line[end + 1..]);
        trim(&line[..end.unwrap_or(line.len())])
    }

    fn is_blank(&self, line: &[u8], i: usize) -> bool {
        match line[i] {
            b'-'..=b'9' => false,
            b',' if self.dialect.list && !self.dialect.decimal_comma => true,
            b',' | b':' => !(i > 0 && line[i - 1].is_ascii_digit() && line.get(i + 1).is_some_and(u8::is_ascii_digit)),
            byte => byte <= b' ' || b"\"'()[]{};|=".contains(&byte),
        }
    }
}

impl<'a> Iterator for Cells<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        loop {
            let line = self.rest?;
            if self.dialect.separator != 0 {
                return Some(self.delimited(line));
            }
            let start = (0..line.len()).find(|&i| !self.is_blank(line, i))?;
            let end = (start..line.len()).find(|&i| self.is_blank(line, i)).unwrap_or(line.len());
            self.rest = Some(&line[end..]);
            // In a list, `array(`, `c(` and `np.float64(` are brackets.
            if !(self.dialect.list && line.get(end) == Some(&b'(')) {
                return Some(&line[start..end]);
            }
        }
    }
}
