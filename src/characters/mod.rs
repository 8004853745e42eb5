//! Characters, in no language: the encodings of files, raised and lowered digits, and excerpts.

pub mod encoding;

pub const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

pub fn superscript(n: i64) -> String {
    script(n, SUPERSCRIPTS, '⁻')
}

pub fn subscript(n: i64) -> String {
    script(n, "₀₁₂₃₄₅₆₇₈₉", '₋')
}

fn script(n: i64, digits: &str, minus: char) -> String {
    n.to_string()
        .chars()
        .map(|c| c.to_digit(10).and_then(|d| digits.chars().nth(d as usize)).unwrap_or(minus))
        .collect()
}

/// The start of something that a user typed, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    let mut out: String = text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(40).is_some() {
        out.push('…');
    }
    out
}
