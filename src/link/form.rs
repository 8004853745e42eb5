//! A link read against declarations: every value parsed and within its range.

use super::pairs::Link;
use super::param::{Condition, Item, Kind, Param};
use crate::error::Error;
use crate::text::format::{bound, excerpt};
use crate::text::{Text, number};
use num_bigint::BigInt;

#[derive(Clone, Debug, Default)]
pub struct Value {
    /// As typed, or the default; a choice is spelt as declared. Empty when left to the lab.
    pub text: String,
    pub integers: Vec<BigInt>,
    pub reals: Vec<f64>,
}

/// The parameters in force, with their values. The page makes its controls from it; a lab gets typed fields.
#[derive(Clone, Debug, Default)]
pub struct Form {
    entries: Vec<(&'static Param, Value)>,
    link: Link,
}

impl Form {
    /// Reads `link` with the default in place of each bad value, and lists what was wrong.
    pub fn read(declared: &[&'static Param], link: &Link) -> (Form, Vec<Error>) {
        let mut form = Form { entries: Vec::new(), link: link.clone() };
        let mut errors = Vec::new();
        for &param in declared {
            if !param.conditions.iter().all(|condition| form.holds(condition)) || form.param(param.key).is_some() {
                continue;
            }
            let typed = link.get(param.key).filter(|text| !text.trim().is_empty());
            let value = parse(param, typed.unwrap_or(&param.default)).unwrap_or_else(|message| {
                errors.push(Error::new(param.key, message));
                parse(param, &param.default).unwrap_or_default()
            });
            form.entries.push((param, value));
        }
        (form, errors)
    }

    fn holds(&self, condition: &Condition) -> bool {
        self.value(condition.key).is_some_and(|value| condition.values.contains(&value.text) != condition.negated)
    }

    /// None for a key that is not in force.
    pub fn value(&self, key: &str) -> Option<&Value> {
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
    pub fn text(&self, key: &str) -> &str {
        self.value(key).map_or("", |value| &value.text)
    }
}

fn parse(param: &Param, text: &str) -> Result<Value, Text> {
    let mut value = Value { text: text.into(), ..Value::default() };
    let key = param.key;
    let find = |items: &[Item]| items.iter().map(|item| item.id).find(|id| id.eq_ignore_ascii_case(text.trim()));
    match &param.kind {
        _ if text.is_empty() => {}
        Kind::Integer(min, max) => {
            let x = number::integer(text)?;
            if x < min.value || x > max.value {
                return Err(t!("link.range", key, min = min.text, max = max.text));
            }
            value.integers.push(x);
        }
        Kind::Residue(_) => value.integers.push(number::integer(text)?),
        &Kind::Real(min, max) => {
            let x = number::real(text)?;
            if !(min..=max).contains(&x) {
                let [min, max] = [min, max]
                    .map(bound)
                    .map(|text| if text.contains('e') { Text::Plain(text) } else { Text::Number(text) });
                return Err(t!("link.range", key, min, max));
            }
            value.reals.push(x);
        }
        &(Kind::Integers(limit) | Kind::Reals(limit)) if !(1..=limit).contains(&number::items(text).len()) => {
            return Err(t!("link.items", limit));
        }
        Kind::Integers(_) => value.integers = number::integers(text)?,
        Kind::Reals(_) => value.reals = number::reals(text)?,
        Kind::Choice(items) => {
            let ids = || items.iter().map(|item| item.id).collect::<Vec<_>>().join(", ");
            value.text = find(items).ok_or_else(|| t!("link.choice", text = excerpt(text), ids = ids()))?.into();
        }
        Kind::Menu(items) => value.text = find(items).ok_or_else(|| t!("link.menu", text = excerpt(text)))?.into(),
        Kind::Flag => {
            value.text = match text.trim().to_ascii_lowercase().as_str() {
                "1" | "true" | "yes" | "on" => "1".into(),
                "0" | "false" | "no" | "off" => "0".into(),
                _ => return Err(t!("link.choice", text = excerpt(text), ids = "0, 1")),
            }
        }
        &(Kind::Line(limit) | Kind::Text(limit)) if text.chars().count() > limit => {
            return Err(t!("number.too_long", limit));
        }
        Kind::Line(_) | Kind::Text(_) | Kind::File => {}
    }
    Ok(value)
}
