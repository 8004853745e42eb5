//! The numbers of a file: parsed from text, or read in place from binary words.

use super::cell::{Number, is_missing, trim};
use super::decode::{self, Lines};
use super::findings::{Column, ReadError, Remark};
use super::layout::{self, Layout, content, quote};
use super::options::{Binary, Format, Options};
use crate::characters::encoding::Encoding;
use crate::job::Job;
use std::rc::Rc;

/// The most values read from text.
pub const MAX_VALUES: usize = 25_000_000;

/// How many values are read between two looks at the clock.
const STRETCH: usize = 4096;

/// Where the words of a binary file are.
#[derive(Clone, Copy, Default)]
struct Words {
    offset: usize,
    width: usize,
    big_endian: bool,
    signed: bool,
}

pub struct Numbers {
    bytes: Rc<Vec<u8>>,
    /// Each value of a text file: the bits of a double, or an integer modulo 2^64.
    parsed: Vec<u64>,
    words: Option<Words>,
    pub count: usize,
    /// Whether the values are uniforms rather than integers.
    pub uniform: bool,
    /// The least and the greatest integer.
    pub least: i128,
    pub greatest: i128,
    /// The number of values that a word can take, when they are meant to take them all.
    pub natural_range: Option<u128>,
    /// How the file was read, in the order in which it was decided.
    pub remarks: Vec<Remark>,
    /// The columns that could be read instead.
    pub columns: Vec<Column>,
}

type Result<T> = std::result::Result<T, ReadError>;

impl Numbers {
    pub async fn read(bytes: Rc<Vec<u8>>, options: &Options, job: &Job) -> Result<Numbers> {
        let mut numbers = Numbers {
            bytes: bytes.clone(),
            parsed: Vec::new(),
            words: None,
            count: 0,
            uniform: false,
            least: i128::MAX,
            greatest: i128::MIN,
            natural_range: None,
            remarks: Vec::new(),
            columns: Vec::new(),
        };
        let words = match (options.format, &bytes[..]) {
            (Format::Detect, [0x93, b'N', b'U', b'M', b'P', b'Y', ..]) => Some(numbers.numpy()?),
            (Format::Detect, [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] | [0x1f, 0x8b, 8, ..]) => {
                return Err(ReadError::Packed);
            }
            (Format::Detect | Format::Text, bytes) => {
                let (text, encoding) = decode::text(bytes, job).await.ok_or(ReadError::NotText)?;
                if encoding != Encoding::Utf8 {
                    numbers.remarks.push(Remark::Encoding(encoding));
                }
                let layout = layout::detect(&text, &options.column, options.decimal)?;
                numbers.text(&text, layout, job).await?;
                None
            }
            (Format::Binary(binary), _) => {
                numbers.remarks.push(Remark::Binary(binary));
                numbers.natural_range = Some(1 << (8 * binary.width()));
                numbers.uniform = binary == Binary::F64Le;
                Some(Words { width: binary.width(), big_endian: binary.is_big_endian(), ..Words::default() })
            }
        };
        if let Some(words) = words {
            numbers.binary(words, job).await?;
        }
        if numbers.count == 0 { Err(ReadError::Empty) } else { Ok(numbers) }
    }

    /// Value `i`: the bits of a uniform, or an integer modulo 2^64.
    #[inline(always)]
    pub fn raw(&self, i: usize) -> u64 {
        let Some(Words { offset, width, big_endian, signed }) = self.words else { return self.parsed[i] };
        let (x, spare) = (word(&self.bytes[offset + i * width..][..width], big_endian), 64 - 8 * width);
        match (self.uniform, width) {
            (true, 4) => f64::from(f32::from_bits(x as u32)).to_bits(),
            _ if signed => ((x << spare) as i64 >> spare) as u64,
            _ => x,
        }
    }

    /// The format that `numpy.save` writes: a header in Python's syntax, then the words.
    fn numpy(&mut self) -> Result<Words> {
        let bytes = &self.bytes;
        let end = bytes.iter().take(4096).skip(12).position(|&byte| byte == b'\n').map_or(0, |at| at + 13);
        let header = String::from_utf8_lossy(&bytes[..end]);
        let descr = header.split_once("'descr': '").and_then(|parts| parts.1.get(..4)).unwrap_or_default();
        let &[order, kind @ (b'f' | b'i' | b'u'), width @ (b'1' | b'2' | b'4' | b'8'), b'\''] = descr.as_bytes() else {
            return Err(ReadError::UnknownArray);
        };
        if kind == b'f' && width < b'4' || header.contains("True") {
            return Err(ReadError::UnknownArray);
        }
        self.remarks.push(Remark::NumPy(descr[..3].into()));
        self.uniform = kind == b'f';
        Ok(Words { offset: end, width: (width - b'0').into(), big_endian: order == b'>', signed: kind == b'i' })
    }

    async fn binary(&mut self, words: Words, job: &Job) -> Result<()> {
        let length = self.bytes.len() - words.offset;
        (self.words, self.count) = (Some(words), length / words.width);
        if !length.is_multiple_of(words.width) {
            self.remarks.push(Remark::SpareBytes(length % words.width));
        }
        for i in 0..self.count {
            if i % (16 * STRETCH) == 0 {
                job.tick(i as f64 / self.count as f64).await;
            }
            let raw = self.raw(i);
            if self.uniform && !(0.0..=1.0).contains(&f64::from_bits(raw)) {
                return Err(ReadError::NotUniform { index: i + 1 });
            }
            self.include(if words.signed { (raw as i64).into() } else { raw.into() });
        }
        Ok(())
    }

    #[inline(always)]
    fn include(&mut self, x: i128) {
        (self.least, self.greatest) = (self.least.min(x), self.greatest.max(x));
    }

    async fn text(&mut self, text: &[u8], layout: Layout, job: &Job) -> Result<()> {
        let (dialect, mut kinds) = (layout.dialect, Kinds::default());
        let done = |part: &[u8]| part.as_ptr().addr().saturating_sub(text.as_ptr().addr()) as f64 / text.len() as f64;
        // Lines without a value are a footer, unless more values follow.
        let mut footer: Option<(usize, &[u8])> = None;
        for (line, whole) in (1..).zip(Lines(text)).skip(layout.start) {
            if line % STRETCH == 0 {
                job.tick(done(whole)).await;
            }
            let alone = layout.column.is_none() && dialect.separator == 0 && !dialect.list;
            if let Some(number) = (alone && footer.is_none()).then(|| dialect.number(whole)).flatten() {
                self.push(number, (line, whole), &mut kinds)?;
                continue;
            }
            let (row, before) = (content(whole, dialect.list), self.parsed.len());
            for (j, cell) in dialect.cells(row).enumerate() {
                if (j + 1) % STRETCH == 0 {
                    job.tick(done(cell)).await;
                }
                if Some(j) == layout.index && layout.column.is_some() && !cell.first().is_some_and(u8::is_ascii_digit) {
                    break;
                }
                if cell.is_empty() || layout.column.is_some_and(|column| column != j) {
                    continue;
                }
                match (dialect.number(cell), footer) {
                    (Some(_), Some((line, text))) => return Err(ReadError::NoValue { line, text: quote(text) }),
                    (Some(number), None) => self.push(number, (line, cell), &mut kinds)?,
                    _ if cell == b"..." => return Err(ReadError::Shortened { line }),
                    _ if self.parsed.len() == before && !is_failed_number(cell) => break,
                    _ => return Err(ReadError::NotNumber { line, text: quote(cell) }),
                }
                if layout.column.is_some() {
                    break;
                }
            }
            if self.parsed.len() == before && footer.is_none() && dialect.cells(row).any(|cell| !cell.is_empty()) {
                footer = Some((line, trim(row)));
            }
        }
        self.count = self.parsed.len();
        self.settle(&kinds)?;
        self.describe(layout);
        if let Some((line, text)) = footer {
            self.remarks.push(Remark::Footer { line, text: quote(text) });
        }
        Ok(())
    }

    /// Values are integers until one is not; all are doubles from then on.
    #[inline(always)]
    fn push<'a>(&mut self, number: Number, place: Place<'a>, kinds: &mut Kinds<'a>) -> Result<()> {
        if self.parsed.len() == MAX_VALUES {
            return Err(ReadError::TooMany { limit: MAX_VALUES });
        }
        if let (Number::Integer(x), false) = (number, self.uniform) {
            self.include(x);
            if x as u128 > 1 {
                kinds.outside.get_or_insert(place);
            }
            self.parsed.push(x as u64);
            return Ok(());
        }
        let real = number.real();
        if !self.uniform {
            let signed = self.least < 0;
            self.parsed.iter_mut().for_each(|x| *x = (if signed { *x as i64 as f64 } else { *x as f64 }).to_bits());
            self.uniform = true;
        }
        if !(0.0..=1.0).contains(&real) {
            kinds.outside.get_or_insert(place);
        }
        kinds.fractions |= real != real.floor();
        // Adding 0 turns −0 into 0.
        self.parsed.push((real + 0.0).to_bits());
        Ok(())
    }

    /// Decides between uniforms and integers that were written as reals, such as `1.6807e+04`.
    fn settle(&mut self, kinds: &Kinds) -> Result<()> {
        if self.least < 0 && self.greatest - self.least > u64::MAX.into() || self.least < i64::MIN.into() {
            return Err(ReadError::TooWide);
        }
        let Some((line, cell)) = kinds.outside.filter(|_| self.uniform) else { return Ok(()) };
        if kinds.fractions {
            return Err(ReadError::Outside { line, text: quote(cell) });
        }
        for i in 0..self.count {
            let x = f64::from_bits(self.parsed[i]);
            if x.abs() > 9_007_199_254_740_992.0 {
                return Err(ReadError::TooWide);
            }
            self.parsed[i] = x as i64 as u64;
            self.include((x as i64).into());
        }
        self.uniform = false;
        Ok(())
    }

    fn describe(&mut self, Layout { dialect, start, before, column, index, mut columns, by_rows }: Layout) {
        if !before.is_empty() {
            self.remarks.push(Remark::Start { line: start + 1, text: before });
        }
        if let Some(place) = column.filter(|&place| place > 0 || columns.len() > 1) {
            let known = columns.iter().find(|column| column.place == place).cloned();
            self.remarks.push(Remark::Column(known.unwrap_or(Column { place, title: String::new() })));
        }
        for (applies, remark) in [
            (by_rows, Remark::ByRows),
            (dialect.decimal_comma && self.uniform, Remark::DecimalComma),
            (dialect.separator == b'\n', Remark::Thousands),
            // pandas writes that title above a column that has no name.
            (self.uniform && start == 0 && self.parsed.first() == Some(&0), Remark::FirstIsZero),
        ] {
            if applies {
                self.remarks.push(remark);
            }
        }
        columns.retain(|column| Some(column.place) != index);
        self.columns = columns;
    }
}

/// The integer that up to eight bytes spell.
#[inline(always)]
fn word(bytes: &[u8], big_endian: bool) -> u64 {
    let push = |word: u64, byte: &u8| word << 8 | u64::from(*byte);
    match bytes {
        _ if big_endian => bytes.iter().fold(0, push),
        &[a, b, c, d] => u32::from_le_bytes([a, b, c, d]).into(),
        _ => bytes.try_into().map_or_else(|_| bytes.iter().rev().fold(0, push), u64::from_le_bytes),
    }
}

/// A line, from 1, and a cell of it.
type Place<'a> = (usize, &'a [u8]);

/// What the values so far rule out.
#[derive(Default)]
struct Kinds<'a> {
    /// The first that is not a uniform.
    outside: Option<Place<'a>>,
    fractions: bool,
}

/// Whether a cell was meant as a value, rather than as the start of a remark.
fn is_failed_number(cell: &[u8]) -> bool {
    is_missing(cell) || matches!(cell, [b'0'..=b'9', ..] | [b'-' | b'+' | b'.', b'0'..=b'9', ..])
}
