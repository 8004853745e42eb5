//! The one parser of typed numbers: `2^31-1`, `2³¹−1`, `0x7fffffff`, `1e6`, `2 147 483 647`, `0,5`, `1/3`.
//!
//! It works on exact fractions, and never depends on the language, so a link means the same everywhere.
//! Errors are sentences for the user.

use super::format::{SUPERSCRIPTS, excerpt};
use super::wording::Text;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The largest number, and intermediate result, in bits: past the period of every generator here.
pub const MAX_BITS: u64 = 65_536;
const MAX_CHARS: usize = 1000;
const MAX_DEPTH: usize = 32;

type Parsed<T> = Result<T, Text>;

pub fn integer(text: &str) -> Parsed<BigInt> {
    let Fraction(top, bottom) = evaluate(text, true)?;
    if (&top % &bottom).is_zero() { Ok(top / bottom) } else { Err(t!("number.not_whole", text = excerpt(text))) }
}

/// The nearest `f64`, always finite.
pub fn real(text: &str) -> Parsed<f64> {
    let Fraction(top, bottom) = evaluate(text, false)?;
    let x = BigRational::new_raw(top, bottom).to_f64().unwrap_or(f64::NAN);
    if x.is_finite() { Ok(x) } else { Err(t!("number.too_large_real")) }
}

/// The items of a list such as `29,14,-15`, `1; 2`, `(1, 2)`, `c(1L, 2L)` or R's `[1] 10407 -42`.
///
/// Semicolons, tabs and line breaks separate first, which frees the comma to be a decimal mark; then
/// commas; then spaces.
pub fn items(text: &str) -> Vec<String> {
    let text = text.trim();
    let inner = [("c(", ")"), ("(", ")"), ("[", "]"), ("{", "}")].iter().find_map(|(open, close)| {
        text.strip_prefix(open)?.strip_suffix(close).filter(|inner| !inner.contains(['(', ')', '[', ']']))
    });
    let text = inner.unwrap_or(text);
    let spaced_sign = text.split_whitespace().any(|word| word.chars().all(|c| "+-−*^×/".contains(c)));
    let separators: &[char] = match () {
        () if text.starts_with('[') => &[' ', '\t', '\n'],
        () if text.contains([';', '\t']) || text.contains('\n') && !text.contains(",\n") => &[';', '\t', '\n'],
        () if text.contains(',') || spaced_sign => &[','],
        () => &[' '],
    };
    let is_index = |item: &&str| item.starts_with('[') && item.ends_with(']');
    let parts = text.split(separators).map(|item| item.trim().trim_end_matches('L'));
    // A gap between two commas is a missing item, which the number parser then names.
    let keep_empty = separators == [','] && !text.is_empty();
    parts.filter(|item| (keep_empty || !item.is_empty()) && !is_index(item)).map(String::from).collect()
}

/// A list of integers. An error names the item.
pub fn integers(text: &str) -> Parsed<Vec<BigInt>> {
    list(text, integer)
}

/// A list of reals. An error names the item.
pub fn reals(text: &str) -> Parsed<Vec<f64>> {
    list(text, real)
}

fn list<T>(text: &str, parse: fn(&str) -> Parsed<T>) -> Parsed<Vec<T>> {
    let name = |i: usize, cause: Text| t!("number.item", index = i + 1, cause);
    items(text).iter().enumerate().map(|(i, item)| parse(item).map_err(|cause| name(i, cause))).collect()
}

/// Numerator and non-zero denominator, not reduced.
struct Fraction(BigInt, BigInt);

impl Fraction {
    fn checked(top: BigInt, bottom: BigInt) -> Parsed<Fraction> {
        if bottom.is_zero() {
            return Err(t!("number.division"));
        }
        if top.bits().max(bottom.bits()) > MAX_BITS { Err(too_large()) } else { Ok(Fraction(top, bottom)) }
    }

    fn power(self, exponent: Fraction) -> Parsed<Fraction> {
        if !(&exponent.0 % &exponent.1).is_zero() {
            return Err(t!("number.exponent"));
        }
        let exponent = exponent.0 / exponent.1;
        let size = self.0.bits().max(self.1.bits()).saturating_sub(1).max(1);
        let e = exponent.abs().to_u32().filter(|&e| u64::from(e) * size <= MAX_BITS).ok_or_else(too_large)?;
        let (top, bottom) = (self.0.pow(e), self.1.pow(e));
        if exponent.is_negative() { Fraction::checked(bottom, top) } else { Fraction::checked(top, bottom) }
    }
}

fn too_large() -> Text {
    t!("number.too_large", bits = MAX_BITS.to_string())
}

fn evaluate(text: &str, whole: bool) -> Parsed<Fraction> {
    if text.chars().nth(MAX_CHARS).is_some() {
        return Err(t!("number.too_long", limit = MAX_CHARS));
    }
    let plain = normalise(text);
    if plain.trim().is_empty() {
        return Err(t!("number.empty"));
    }
    let mut parser = Parser { rest: &plain, text, whole };
    let value = parser.sum(0)?;
    if parser.rest.trim().is_empty() { Ok(value) } else { Err(parser.unreadable()) }
}

/// Brings every way of writing a sign, a space or an exponent down to ASCII.
fn normalise(text: &str) -> String {
    let mut out = String::new();
    let mut raised = false;
    for c in text.chars() {
        let digit = SUPERSCRIPTS.chars().position(|other| other == c);
        let was_raised = std::mem::replace(&mut raised, digit.is_some() || c == '⁻');
        if raised && !was_raised {
            out.push('^');
        }
        match c {
            '−' | '–' | '‐' | '‑' | '⁻' => out.push('-'),
            '×' | '·' | '⋅' => out.push('*'),
            '’' | '_' => out.push('\''),
            '{' => out.push('('),
            '}' => out.push(')'),
            '\u{200b}' | '\u{2060}' | '\u{feff}' => {}
            '！'..='～' => out.push(((c as u32 - 0xfee0) as u8).to_ascii_lowercase().into()),
            _ if c.is_whitespace() => out.push(' '),
            _ => out.push(digit.map_or(c.to_ascii_lowercase(), |digit| (b'0' + digit as u8).into())),
        }
    }
    out.replace("**", "^")
}

struct Parser<'a> {
    rest: &'a str,
    /// As typed, for messages.
    text: &'a str,
    /// Whether an integer is expected, which settles what `2,147` means.
    whole: bool,
}

impl Parser<'_> {
    fn unreadable(&self) -> Text {
        t!(if self.whole { "number.not_integer" } else { "number.not_real" }, text = excerpt(self.text))
    }

    fn eat(&mut self, symbol: char) -> bool {
        self.rest.trim_start().strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self, depth: usize) -> Parsed<Fraction> {
        let mut value = self.product(depth)?;
        // The sign is left for the next term to read as its own.
        while self.rest.trim_start().starts_with(['+', '-']) {
            let term = self.product(depth)?;
            value = Fraction::checked(value.0 * &term.1 + term.0 * &value.1, value.1 * term.1)?;
        }
        Ok(value)
    }

    fn product(&mut self, depth: usize) -> Parsed<Fraction> {
        let mut value = self.power(depth)?;
        loop {
            let divide = self.eat('/');
            if !divide && !self.eat('*') {
                return Ok(value);
            }
            let Fraction(top, bottom) = self.power(depth)?;
            let (top, bottom) = if divide { (bottom, top) } else { (top, bottom) };
            value = Fraction::checked(value.0 * top, value.1 * bottom)?;
        }
    }

    fn power(&mut self, depth: usize) -> Parsed<Fraction> {
        if depth > MAX_DEPTH {
            return Err(t!("number.too_deep", limit = MAX_DEPTH));
        }
        if self.eat('-') {
            return self.power(depth + 1).map(|Fraction(top, bottom)| Fraction(-top, bottom));
        }
        if self.eat('+') {
            return self.power(depth + 1);
        }
        let base = if self.eat('(') {
            let inner = self.sum(depth + 1)?;
            if self.eat(')') { inner } else { return Err(self.unreadable()) }
        } else {
            self.literal()?
        };
        if self.eat('^') { base.power(self.power(depth + 1)?) } else { Ok(base) }
    }

    fn take(&mut self, wanted: fn(u8) -> bool) -> String {
        let end = self.rest.bytes().take_while(|&byte| wanted(byte)).count();
        let (taken, rest) = self.rest.split_at(end);
        self.rest = rest;
        taken.trim_end().into()
    }

    fn literal(&mut self) -> Parsed<Fraction> {
        self.rest = self.rest.trim_start();
        for (prefix, radix) in [("0x", 16), ("0b", 2)] {
            if let Some(rest) = self.rest.strip_prefix(prefix) {
                self.rest = rest;
                let digits =
                    self.take(|byte| byte.is_ascii_hexdigit() || b" '".contains(&byte)).replace([' ', '\''], "");
                let value = BigInt::parse_bytes(digits.as_bytes(), radix).ok_or_else(|| self.unreadable())?;
                return Ok(Fraction(value, BigInt::one()));
            }
        }
        let literal = self.take(|byte| byte.is_ascii_digit() || b" ',.".contains(&byte));
        let (whole, decimals) = self.split_decimal(&literal)?;
        let decimals = decimals.replace([' ', '\''], "");
        let digits = self.ungroup(whole)? + &decimals;
        let value = BigInt::parse_bytes(digits.as_bytes(), 10).ok_or_else(|| self.unreadable())?;
        let mut exponent = BigInt::zero();
        if self.eat('e') {
            let sign = if self.eat('-') { "-" } else { "+" };
            self.rest = self.rest.strip_prefix('+').filter(|_| sign == "+").unwrap_or(self.rest);
            exponent = (String::from(sign) + &self.take(|byte| byte.is_ascii_digit()))
                .parse()
                .map_err(|_| self.unreadable())?;
        }
        let scale = Fraction(10.into(), BigInt::one()).power(Fraction(exponent - decimals.len(), BigInt::one()))?;
        Fraction::checked(value * scale.0, scale.1)
    }

    /// Cuts at the decimal mark, if one of the commas and points is one.
    fn split_decimal<'b>(&self, literal: &'b str) -> Parsed<(&'b str, &'b str)> {
        let Some(at) = literal.rfind([',', '.']) else { return Ok((literal, "")) };
        let (before, mark, after) = (&literal[..at], char::from(literal.as_bytes()[at]), &literal[at + 1..]);
        if before.contains(mark) {
            return Ok((literal, ""));
        }
        let could_group = after.len() == 3 && (1..=3).contains(&before.len()) && !before.starts_with('0');
        let scaled = self.rest.starts_with('e');
        match (could_group && !scaled, mark, self.whole) {
            (true, ',', true) => Ok((literal, "")),
            (true, ',', false) | (true, _, true) => {
                let decimal = format!("{before}.{after}0");
                let key = if self.whole { "number.ambiguous_integer" } else { "number.ambiguous" };
                Err(t!(key, text = literal, grouped = format!("{before}{after}"), decimal))
            }
            _ => Ok((before, after)),
        }
    }

    /// Removes the separators of thousands, which must stand every three digits.
    fn ungroup(&self, whole: &str) -> Parsed<String> {
        let groups: Vec<&str> = whole.split([' ', '\'', ',', '.']).collect();
        let regular = (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3);
        if groups.len() == 1 || regular {
            Ok(groups.concat())
        } else {
            Err(t!("number.groups", text = excerpt(self.text)))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_as_people_type_them() {
        let forms = [
            "2^31-1",
            "2**31 - 1",
            "2³¹−1",
            "0x7fffffff",
            "0X7FFF_FFFF",
            "2 147 483 647",
            "2\u{a0}147\u{202f}483\u{2009}647",
            "2,147,483,647",
            "2.147.483.647",
            "2'147'483'647",
            " +2147483647 ",
            "2^{31} – 1",
            "2.147483647e9",
            "2×2^30+-1",
        ];
        for text in forms {
            assert_eq!(integer(text), Ok(2147483647.into()), "{text}");
        }
        for (text, value) in
            [("1e6", 1_000_000i64), ("13^13", 302875106592253), ("-2^2", -4), ("2^3^2", 512), ("16,807", 16807)]
        {
            assert_eq!(integer(text), Ok(value.into()), "{text}");
        }
    }

    #[test]
    fn each_refusal_names_its_cause() {
        let cases = [
            ("", "Type a number"),
            ("abc", "not an integer"),
            ("<img src=x>", "not an integer"),
            ("2^", "not an integer"),
            ("9^9^9^9", "too large"),
            ("1e999999999999", "too large"),
            ("1,5", "whole"),
            ("1.000", "ambiguous"),
            ("12 34", "groups"),
            ("1,23,456", "groups"),
            ("1/0", "zero"),
            ("2^0.5", "exponent"),
            ("(2", "not an integer"),
        ];
        for (text, cause) in cases {
            assert!(integer(text).unwrap_err().english().contains(cause), "{text}: {:?}", integer(text));
        }
        assert!(integer(&"(".repeat(500)).unwrap_err().english().contains("nested"));
        assert!(integer(&"1".repeat(1 << 20)).unwrap_err().english().contains("characters"));
    }

    #[test]
    fn reals_take_either_decimal_mark() {
        let cases = [
            ("0,5", 0.5),
            ("0.5", 0.5),
            (".5", 0.5),
            ("0,125", 0.125),
            ("1.234", 1.234),
            ("1/3", 1.0 / 3.0),
            ("2⁻³", 0.125),
            ("1 234,5", 1234.5),
            ("1,234.5", 1234.5),
            ("-1e-320", -1e-320),
            ("0.41421356237309515", 0.41421356237309515),
            ("0", 0.0),
        ];
        for (text, value) in cases {
            assert_eq!(real(text), Ok(value), "{text}");
        }
        assert!(real("1,234").unwrap_err().english().contains("ambiguous"));
        assert!(real("1e400").is_err());
    }

    #[test]
    fn lists_as_people_paste_them() {
        for text in [
            "29,14,-15",
            "29 14 -15",
            "(29, 14, −15)",
            "29;14;-15",
            "c(29L, 14L, -15L)",
            "[1]  29 14\n[3] -15",
            "29\n14\n-15\n",
        ] {
            assert_eq!(integers(text), Ok(vec![29.into(), 14.into(), (-15).into()]), "{text}");
        }
        assert_eq!(integers("2^31 - 1"), Ok(vec![2147483647.into()]));
        assert_eq!(reals("0,5; 0,25"), Ok(vec![0.5, 0.25]));
        assert!(integers("1,,3").unwrap_err().english().starts_with("Item 2"));
    }
}
