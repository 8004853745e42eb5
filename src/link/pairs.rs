//! The text of a link, and its keys and values.

use crate::error::{Error, Result};
use std::fmt::{self, Write};

/// The longest link read, in bytes: room for a lecture of a hundred views.
pub const MAX_LENGTH: usize = 100_000;
const MAX_KEYS: usize = 500;

/// Keys and their values as text, in order.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link(Vec<(String, String)>);

impl Link {
    /// Reads a whole URL, or what follows its `#`. Of a repeated key, the last value counts.
    pub fn parse(text: &str) -> Result<Link> {
        if text.len() > MAX_LENGTH {
            return Err(Error::new("link", t!("link.too_long", length = text.len(), limit = MAX_LENGTH)));
        }
        let mut link = Link::default();
        for pair in fragment(text.trim()).split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            // `&amp;` is what is left of a link copied out of HTML source.
            link.set(decode(key.trim_start_matches("amp;")).trim(), &decode(value));
            if link.0.len() > MAX_KEYS {
                return Err(Error::new("link", t!("link.too_many", limit = MAX_KEYS)));
            }
        }
        Ok(link)
    }

    /// A link that the program itself wrote.
    pub fn of(text: &str) -> Link {
        Link::parse(text).unwrap_or_default()
    }

    /// The changes that remove these keys.
    pub fn clearing(keys: &[&str]) -> Link {
        Link(keys.iter().map(|&key| (key.into(), String::new())).collect())
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.pairs().find(|pair| pair.0 == key).map(|pair| pair.1)
    }

    pub fn set(&mut self, key: &str, value: &str) {
        match self.0.iter_mut().find(|pair| pair.0 == key) {
            Some(pair) => pair.1 = value.into(),
            None => self.0.push((key.into(), value.into())),
        }
    }

    /// This link with one key set.
    pub fn with(mut self, key: &str, value: impl fmt::Display) -> Link {
        self.set(key, &value.to_string());
        self
    }

    /// Takes every value of `changes`; an empty one removes its key.
    pub fn apply(&mut self, changes: &Link) {
        for (key, value) in changes.pairs() {
            if value.is_empty() { self.0.retain(|pair| pair.0 != key) } else { self.set(key, value) }
        }
    }

    /// The part of this link whose keys are wanted.
    pub fn only(&self, wanted: impl Fn(&str) -> bool) -> Link {
        Link(self.0.iter().filter(|pair| wanted(&pair.0)).cloned().collect())
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }
}

/// What follows `#` (or `?`) in a URL. A `#` after an `=` belongs to a value, unless an address precedes it.
fn fragment(text: &str) -> &str {
    let address = text.split('=').next().is_some_and(|head| head.contains(['#', '?', '/']) || head.ends_with(".html"));
    if !address {
        return text;
    }
    text.split_once('#').or_else(|| text.split_once('?')).map_or("", |parts| parts.1)
}

/// Undoes `%XX`. A `+` is a plus, and a `%` that starts no escape is itself.
fn decode(text: &str) -> String {
    let mut bytes = Vec::new();
    let mut i = 0;
    while let Some(&byte) = text.as_bytes().get(i) {
        let digits = text.get(i + 1..i + 3).filter(|hex| byte == b'%' && !hex.starts_with('+'));
        let escaped = digits.and_then(|hex| u8::from_str_radix(hex, 16).ok());
        bytes.push(escaped.unwrap_or(byte));
        i += if escaped.is_some() { 3 } else { 1 };
    }
    String::from_utf8_lossy(&bytes).into()
}

fn encode(out: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    text.bytes().try_for_each(|byte| {
        let plain = byte.is_ascii_alphanumeric() || b"-._~^+*,;:/".contains(&byte);
        if plain { out.write_char(byte.into()) } else { write!(out, "%{byte:02X}") }
    })
}

/// The text after `#`.
impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, (key, value)) in self.pairs().enumerate() {
            out.write_str(if i == 0 { "" } else { "&" })?;
            encode(out, key)?;
            out.write_char('=')?;
            encode(out, value)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pasted_address_gives_its_fragment() {
        let forms = [
            "m=2^31+1&a=3",
            "#m=2%5E31+1&a=3",
            "index.html#m=2^31%2B1&amp;a=3",
            " https://example.org/~p/?x=1#m=9&m=2^31+1&a=3&\n",
        ];
        for text in forms {
            assert_eq!(Link::of(text).to_string(), "m=2^31+1&a=3", "{text}");
        }
        assert_eq!(Link::of("https://example.org/index.html"), Link::default());
    }

    #[test]
    fn any_value_survives_a_link() {
        let value = "x = a % 7 & b # é\n100%";
        assert_eq!(Link::of(&Link::default().with("code", value).to_string()).get("code"), Some(value));
        assert_eq!(Link::of("code=x%m#é%").get("code"), Some("x%m#é%"));
    }

    #[test]
    fn a_huge_link_is_refused() {
        assert_eq!(Link::parse(&"m=1".repeat(400_000)).unwrap_err().key, "link");
    }
}
