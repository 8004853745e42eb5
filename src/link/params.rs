//! A link read against declarations: every value parsed and within its range.

use super::{Kind, Link, Param};
use crate::error::{Error, Result};
use crate::text::format::{bound, excerpt, localise};
use crate::text::number;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

#[derive(Clone, Debug, Default)]
struct Value {
    /// As typed, or the default; a choice is spelt as declared. Empty when left to the lab.
    text: String,
    integers: Vec<BigInt>,
    reals: Vec<f64>,
}

/// The parameters whose conditions hold, with their values.
///
/// Reading a key that is not among them, or that is left to the lab, gives zero or nothing: see [`Params::has`].
#[derive(Clone, Debug, Default)]
pub struct Params {
    entries: Vec<(&'static Param, Value)>,
    link: Link,
}

impl Params {
    /// Reads `link`, or says what is wrong with its first bad value.
    pub fn read(declared: &[&'static [Param]], link: &Link) -> Result<Params> {
        let (params, errors) = Params::read_all(declared, link);
        errors.into_iter().next().map_or(Ok(params), Err)
    }

    /// Reads `link` with the default in place of each bad value, and lists what was wrong.
    pub fn read_all(declared: &[&'static [Param]], link: &Link) -> (Params, Vec<Error>) {
        let mut params = Params { entries: Vec::new(), link: link.clone() };
        let mut errors = Vec::new();
        for param in declared.iter().copied().flatten() {
            if params.param(param.key).is_some() || !params.holds(param.when) {
                continue;
            }
            let typed = link.get(param.key).filter(|text| !text.trim().is_empty());
            let value = parse(param, typed.unwrap_or(param.default)).unwrap_or_else(|message| {
                errors.push(Error::new(param.key, message));
                parse(param, param.default).unwrap_or_default()
            });
            params.entries.push((param, value));
        }
        (params, errors)
    }

    fn holds(&self, conditions: &str) -> bool {
        conditions.split(' ').filter_map(|condition| condition.split_once('=')).all(|(key, values)| {
            let (key, negated) = key.strip_suffix('!').map_or((key, false), |key| (key, true));
            self.param(key).is_some() && values.split(',').any(|value| value == self.text(key)) != negated
        })
    }

    fn value(&self, key: &str) -> Option<&Value> {
        self.entries.iter().find(|entry| entry.0.key == key).map(|entry| &entry.1)
    }

    /// The link that was read, unknown keys and all.
    pub fn link(&self) -> &Link {
        &self.link
    }

    /// The declarations in force, in order.
    pub fn declared(&self) -> impl Iterator<Item = &'static Param> {
        self.entries.iter().map(|entry| entry.0)
    }

    pub fn param(&self, key: &str) -> Option<&'static Param> {
        self.declared().find(|param| param.key == key)
    }

    /// Whether the key is in force and has a value, typed or by default.
    pub fn has(&self, key: &str) -> bool {
        !self.text(key).is_empty()
    }

    /// The value as typed; for a choice, its id.
    #[inline(never)]
    pub fn text(&self, key: &str) -> &str {
        self.value(key).map_or("", |value| &value.text)
    }

    pub fn flag(&self, key: &str) -> bool {
        self.text(key) == "1"
    }

    #[inline(never)]
    pub fn integers(&self, key: &str) -> &[BigInt] {
        self.value(key).map_or(&[], |value| &value.integers)
    }

    #[inline(never)]
    pub fn big(&self, key: &str) -> BigInt {
        self.integers(key).first().cloned().unwrap_or_default()
    }

    /// For a key whose declared range fits; so too for the narrower types below.
    #[inline(never)]
    pub fn u128(&self, key: &str) -> u128 {
        self.integers(key).first().and_then(BigInt::to_u128).unwrap_or_default()
    }

    pub fn u64(&self, key: &str) -> u64 {
        self.u128(key) as u64
    }

    pub fn u32(&self, key: &str) -> u32 {
        self.u128(key) as u32
    }

    /// Mind that `usize` has 32 bits in the browser.
    pub fn usize(&self, key: &str) -> usize {
        self.u128(key) as usize
    }

    #[inline(never)]
    pub fn reals(&self, key: &str) -> &[f64] {
        self.value(key).map_or(&[], |value| &value.reals)
    }

    pub fn real(&self, key: &str) -> f64 {
        self.reals(key).first().copied().unwrap_or_default()
    }
}

fn parse(param: &Param, text: &str) -> std::result::Result<Value, String> {
    let mut value = Value { text: text.into(), ..Value::default() };
    let key = param.key;
    match param.kind {
        _ if text.is_empty() => {}
        Kind::Integer(min, max) => {
            let x = number::integer(text)?;
            if x < number::integer(min)? || x > number::integer(max)? {
                return Err(t!("link.range", key, min, max));
            }
            value.integers.push(x);
        }
        Kind::Residue(_) => value.integers.push(number::integer(text)?),
        Kind::Real(min, max) => {
            let x = number::real(text)?;
            if !(min..=max).contains(&x) {
                let [min, max] =
                    [min, max].map(bound).map(|text| if text.contains('e') { text } else { localise(&text) });
                return Err(t!("link.range", key, min, max));
            }
            value.reals.push(x);
        }
        Kind::Integers(limit) | Kind::Reals(limit) if !(1..=limit).contains(&number::items(text).len()) => {
            return Err(t!("link.items", limit));
        }
        Kind::Integers(_) => value.integers = number::integers(text)?,
        Kind::Reals(_) => value.reals = number::reals(text)?,
        Kind::Choice(ids) => {
            let found = ids.split(' ').find(|id| id.eq_ignore_ascii_case(text.trim()));
            value.text =
                found.ok_or_else(|| t!("link.choice", text = excerpt(text), ids = ids.replace(' ', ", ")))?.into();
        }
        Kind::Menu(choices) => {
            let found = choices().into_iter().find(|choice| choice.id.eq_ignore_ascii_case(text.trim()));
            value.text = found.ok_or_else(|| t!("link.menu", text = excerpt(text)))?.id.into();
        }
        Kind::Flag => {
            value.text = match text.trim().to_ascii_lowercase().as_str() {
                "1" | "true" | "yes" | "on" => "1".into(),
                "0" | "false" | "no" | "off" => "0".into(),
                _ => return Err(t!("link.choice", text = excerpt(text), ids = "0, 1")),
            }
        }
        Kind::Line(limit) | Kind::Text(limit) if text.chars().count() > limit => {
            return Err(t!("number.too_long", limit));
        }
        Kind::Line(_) | Kind::Text(_) | Kind::File => {}
    }
    Ok(value)
}
