//! Cuts a program into tokens, and brings every spelling of an operator down to one.

use super::fault::{Cause, Checked, fail};
use crate::characters::SUPERSCRIPTS;
use num_bigint::BigInt;

/// The longest program, in characters.
pub const MAX_CHARS: usize = 4000;

pub const NUMBER: &str = "number";
pub const NAME: &str = "name";
pub const END: &str = "end";

#[derive(Clone)]
pub struct Token {
    pub at: usize,
    /// [`NUMBER`], [`NAME`], [`END`], or an operator in its usual spelling. A line break is a `;`.
    pub kind: &'static str,
    /// As typed.
    pub text: String,
}

/// Each group is the usual spelling, then the others.
#[rustfmt::skip]
const SPELLINGS: &[&[&str]] = &[
    &[";"], &[","], &["("], &[")"], &["[", "_{"], &["]", "}"], &[":"], &["?"],
    &["=", ":=", "←"],
    &["+"], &["-", "−", "–"], &["*", "×", "·", "⋅"], &["/"], &["%"], &["^"], &["**"],
    &["<<", "≪"], &[">>", ">>>", "≫"],
    &["<"], &[">"], &["<=", "≤"], &[">=", "≥"], &["=="], &["!=", "≠"],
    &["mod"], &["div", "//"], &["and", "&", "∧"], &["or", "|", "∨"], &["xor", "⊕"], &["not", "~", "¬"],
    &["state", "état"], &["let", "var", "const"],
    &["+="], &["-="], &["*="], &["%="], &["^=", "⊕="], &["&="], &["|="], &["<<="], &[">>="],
];

/// The operator that `text` spells.
fn operator(text: &str) -> Option<&'static str> {
    let group = SPELLINGS.iter().find(|group| group.iter().any(|spelling| spelling.eq_ignore_ascii_case(text)))?;
    Some(group[0])
}

/// The first place, from `from` on, at which `goes_on` fails; or else the end.
fn until(chars: &[char], from: usize, goes_on: impl Fn(usize) -> bool) -> usize {
    (from..chars.len()).find(|&i| !goes_on(i)).unwrap_or(chars.len())
}

pub fn tokens(code: &str) -> Checked<Vec<Token>> {
    let chars: Vec<char> = code.chars().take(MAX_CHARS + 1).collect();
    if chars.len() > MAX_CHARS {
        return fail(MAX_CHARS, Cause::TooLong(MAX_CHARS));
    }
    let text = |from: usize, to: usize| chars[from..to.min(chars.len())].iter().collect::<String>();
    let raised = |i: usize| SUPERSCRIPTS.chars().position(|digit| digit == chars[i]);
    let in_word = |i: usize| {
        chars[i].is_ascii_alphanumeric()
            || matches!(chars[i], 'À'..='Ö' | 'Ø'..='ö' | 'α'..='ω')
            || chars[i] == '_' && text(i, i + 2) != "_{"
    };

    let mut out: Vec<Token> = Vec::new();
    let (mut at, mut open) = (0, 0);
    while let Some(&c) = chars.get(at) {
        let last = out.last().map_or(";", |token| token.kind);
        let mut push = |kind, text: &str| out.push(Token { at, kind, text: text.into() });
        let mut end = at + 1;
        if c == '#' || last == ";" && text(at, at + 2) == "//" {
            end = until(&chars, at, |i| chars[i] != '\n');
        } else if c == '\n' && open == 0 && matches!(last, NUMBER | NAME | ")" | "]") {
            push(";", "");
        } else if c.is_whitespace() || c == '\u{feff}' {
        } else if c == '⁻' || raised(at).is_some() {
            push("**", &text(at, end));
            let from = at + usize::from(c == '⁻');
            if from > at {
                push("-", "");
            }
            end = until(&chars, from, |i| raised(i).is_some());
            push(NUMBER, &(from..end).filter_map(raised).map(|d| char::from(b'0' + d as u8)).collect::<String>());
        } else if c.is_ascii_digit() || c == '.' {
            end = at + literal(&text(at, at + 200)).2.max(1);
            push(NUMBER, &text(at, end));
        } else if in_word(at) {
            end = until(&chars, at, in_word);
            let word = text(at, end);
            push(operator(&word).unwrap_or(NAME), word.strip_suffix("_n").unwrap_or(&word));
            if word.ends_with("_n") {
                ["[", NAME, "]"].into_iter().for_each(|kind| push(kind, "n"));
            }
        } else {
            let longest = (1..4).rev().find_map(|length| Some((at + length, operator(&text(at, at + length))?)));
            let Some((to, kind)) = longest else { return fail(at, Cause::Unexpected(text(at, end))) };
            end = to;
            open += i32::from(matches!(kind, "(" | "[")) - i32::from(matches!(kind, ")" | "]"));
            push(kind, &text(at, end));
        }
        at = end;
    }
    let at = until(&chars, 0, |i| !chars[i..].iter().all(|c| c.is_whitespace()));
    out.push(Token { at, kind: END, text: String::new() });
    Ok(out)
}

/// The number that starts `text`, as digits times a power of ten, and its length: `0x7f`, `1_000`, `0.5`, `1e6`, `5ULL`.
pub fn literal(text: &str) -> (Option<BigInt>, i32, usize) {
    let text = text.to_ascii_lowercase();
    let (radix, rest) = match text.split_at_checked(2) {
        Some(("0x", rest)) => (16, rest),
        Some(("0b", rest)) => (2, rest),
        _ => (10, text.as_str()),
    };
    let mut tail = rest.trim_start_matches(|c: char| c.is_digit(radix) || c == '_' || c == '.' && radix == 10);
    let digits = rest[..rest.len() - tail.len()].replace('_', "");
    let (whole, decimals) = digits.split_once('.').unwrap_or((&digits, ""));
    let mut exponent = -(decimals.len() as i32);
    if let Some(power) = tail.strip_prefix('e') {
        let after = power.strip_prefix(['+', '-']).unwrap_or(power).trim_start_matches(|c: char| c.is_ascii_digit());
        if let Ok(power) = power[..power.len() - after.len()].parse::<i32>() {
            (exponent, tail) = (exponent.saturating_add(power), after);
        }
    }
    let suffix = ["ull", "ul", "ll", "u", "l"].iter().find_map(|suffix| tail.strip_prefix(suffix));
    let tail = suffix.filter(|after| !after.starts_with(|c: char| c.is_ascii_alphanumeric())).unwrap_or(tail);
    (BigInt::parse_bytes([whole, decimals].concat().as_bytes(), radix), exponent, text.len() - tail.len())
}
