//! Numbers as sentences show them.

use super::wording::{Show, Text};
pub use crate::characters::{SUPERSCRIPTS, excerpt, subscript, superscript};
use num_bigint::BigUint;

impl Show for f64 {
    fn show(&self) -> Text {
        significant(*self, 3)
    }
}

/// `x` with that many decimals.
pub fn fixed(x: f64, decimals: usize) -> Text {
    if x.is_finite() { Text::Number(format!("{x:.decimals$}")) } else { significant(x, 1) }
}

/// `x` to that many significant digits, with a power of ten when it is below 0.001 or above 10^9. The
/// digits before the decimal mark are never rounded to zeros.
pub fn significant(x: f64, digits: usize) -> Text {
    if !x.is_finite() || x == 0.0 {
        return (if x.is_nan() {
            "—"
        } else if x == 0.0 {
            "0"
        } else if x > 0.0 {
            "∞"
        } else {
            "−∞"
        })
        .into();
    }
    let decimals = digits.max(1) - 1;
    match split(x, digits).1 {
        exponent @ -3..9 => fixed(x, (decimals as i32 - exponent).max(0) as usize),
        _ => scientific(x, digits),
    }
}

/// A finite number to so many digits, times a power of ten.
pub fn scientific(x: f64, digits: usize) -> Text {
    let (mantissa, exponent) = split(x, digits);
    text![Text::Number(mantissa), "\u{a0}×\u{a0}10", superscript(exponent.into())]
}

/// The rounded mantissa, and the exponent of ten.
fn split(x: f64, digits: usize) -> (String, i32) {
    let text = format!("{x:.*e}", digits.max(1) - 1);
    let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
    (mantissa.into(), exponent.parse().unwrap_or_default())
}

/// A p-value. What underflows is shown as a bound, never as 0; what rounds to 1 as "≈ 1" unless it is 1.
pub fn probability(p: f64) -> Text {
    match p {
        ..1e-300 => "<\u{a0}10⁻³⁰⁰".into(),
        0.9995..1.0 => "≈\u{a0}1".into(),
        1.0.. => "1".into(),
        _ => significant(p, if p < 1e-3 { 2 } else { 3 }),
    }
}

/// `(e, h)` when `n = 2^e − h` is large and that form is the easier one to read.
pub fn near_power_of_two(n: &BigUint) -> Option<(u64, u64)> {
    let e = (n.max(&BigUint::from(1u8)) - 1u8).bits();
    let h = u64::try_from((BigUint::from(1u8) << e) - n).ok()?;
    (e >= 14 && (h <= 2 || e >= 24 && h < 1 << (e / 2).min(16))).then_some((e, h))
}

/// `2³¹ − 1` or `2⁴⁸`, where [`near_power_of_two`] finds that form.
pub fn near_power(n: &BigUint) -> Option<String> {
    near_power_of_two(n).map(|(e, h)| match h {
        0 => format!("2{}", superscript(e as i64)),
        _ => format!("2{}\u{a0}−\u{a0}{h}", superscript(e as i64)),
    })
}

/// An integer as the literature writes it, exactly: near a power of two, or else by its digits.
pub fn compact(n: impl Into<BigUint>) -> Text {
    let n = n.into();
    near_power(&n).map_or_else(|| n.show(), Text::Plain)
}

/// The same up to `exact_bits`, and past them the nearest power of two unless that form is exact and short.
pub fn brief(n: &BigUint, exact_bits: u64) -> Text {
    if n.bits() <= exact_bits || near_power_of_two(n).is_some() {
        return compact(n.clone());
    }
    // The square has an even number of bits exactly when log₂ n is nearer the integer above.
    format!("≈\u{a0}2{}", superscript((n * n).bits() as i64 / 2)).into()
}

/// `x` rounded to that many significant digits.
pub fn round(x: f64, digits: usize) -> f64 {
    format!("{x:.*e}", digits - 1).parse().unwrap_or(x)
}

/// A finite number in full, as programs read it.
pub fn plain(x: f64) -> String {
    if x == 0.0 || (1e-5..1e16).contains(&x.abs()) { x.to_string() } else { format!("{x:e}") }
}

/// A bound of a range, in plain notation: its digits, or a power of ten when they would be many.
pub fn bound(x: f64) -> String {
    if x == 0.0 || (1e-4..1e7).contains(&x.abs()) { x.to_string() } else { format!("{x:e}") }
}

/// The name of the output that comes `lag` after uₙ, if that is short enough to be a subscript.
pub fn later_output(lag: u64) -> Option<String> {
    match lag {
        0 => Some("uₙ".into()),
        1..1_000_000 => Some(format!("uₙ₊{}", subscript(lag as i64))),
        _ => None,
    }
}

/// Text as it is searched and sorted: without capitals, accents or typographic signs.
pub fn searchable(text: &str) -> String {
    let plain = |c: char| "àâçéèêÉîïôû’–−₂".chars().zip("aaceeeeiiou'--2".chars()).find(|pair| pair.0 == c);
    text.chars().map(|c| plain(c).map_or(c.to_ascii_lowercase(), |pair| pair.1)).collect()
}

/// A vector such as `(5, −8)`. Its integers are not grouped.
pub fn vector<T: ToString>(items: &[T]) -> String {
    let items: Vec<String> = items.iter().map(|item| item.to_string().replace('-', "−")).collect();
    format!("({})", items.join(", "))
}

/// `p = 0.3`, or with the sign that [`probability`] brings: `p ≈ 1`.
pub fn probability_named(name: &str, p: f64) -> Text {
    let has_sign = p < 1e-300 || (0.9995..1.0).contains(&p);
    text![name, if has_sign { "\u{a0}" } else { "\u{a0}=\u{a0}" }, probability(p)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_language_has_its_format() {
        let english = |texts: [Text; 3]| texts.map(|text| text.english());
        assert_eq!(
            english([2147483647u64.show(), 4096.show(), (-0.10599).show()]),
            ["2,147,483,647", "4096", "−0.106"]
        );
        assert_eq!(probability(2.755e-7).english(), "2.8\u{a0}×\u{a0}10⁻⁷");
        assert_eq!(
            english([fixed(-0.001, 1), significant(999.96, 4), probability(0.99999)]),
            ["0.0", "1000", "≈\u{a0}1"]
        );
        assert_eq!([65536.show(), 12.2705.show()].map(|text| text.in_language("fr")), ["65\u{202f}536", "12,3"]);
    }

    #[test]
    fn moduli_read_as_in_the_literature() {
        let shown = [0u128, 101, 1 << 64, (1 << 31) - 1, 4294944443, 60466169]
            .map(|n| compact(n).english().replace('\u{a0}', " "));
        assert_eq!(shown, ["0", "101", "2⁶⁴", "2³¹ − 1", "2³² − 22853", "60,466,169"]);
    }
}
