//! Reports as JSON. A derive for each report would not fit the site's size budget, so typed reports go
//! through one small tree instead.

#[macro_use]
mod field;
mod parse;

pub use field::{Field, record_from};
use std::fmt::{self, Write};

/// A JSON value. Objects keep the order of their fields.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Json {
    #[default]
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    /// A field of an object; `Null` when there is none.
    pub fn get(&self, name: &str) -> &Json {
        let Json::Object(fields) = self else { return &Json::Null };
        fields.iter().find(|(key, _)| key == name).map_or(&Json::Null, |(_, value)| value)
    }

    /// Reads this value as a `T`, with defaults for whatever is missing.
    pub fn read<T: Field>(&self) -> T {
        T::from_json(self)
    }

    /// Fills in what is null or missing here from `other`, at any depth. It joins two records into one
    /// report, and the reports of workers that shared a job.
    pub fn merge(&mut self, other: &Json) {
        match (self, other) {
            (this @ Json::Null, _) => *this = other.clone(),
            (Json::List(items), Json::List(others)) => {
                items.resize(items.len().max(others.len()), Json::Null);
                items.iter_mut().zip(others).for_each(|(item, other)| item.merge(other));
            }
            (Json::Object(fields), Json::Object(others)) => {
                for (name, other) in others {
                    match fields.iter_mut().find(|(key, _)| key == name) {
                        Some((_, value)) => value.merge(other),
                        None => fields.push((name.clone(), other.clone())),
                    }
                }
            }
            _ => {}
        }
    }

    fn write(&self, out: &mut fmt::Formatter<'_>, depth: usize) -> fmt::Result {
        let nested = |item: &Json| matches!(item, Json::List(_) | Json::Object(_));
        let line = |out: &mut fmt::Formatter<'_>, wanted: bool, depth: usize| {
            if wanted && out.alternate() { write!(out, "\n{:1$}", "", 2 * depth) } else { Ok(()) }
        };
        match self {
            Json::Bool(value) => write!(out, "{value}"),
            Json::Number(x) if *x == 0.0 || (1e-5..1e16).contains(&x.abs()) => write!(out, "{x}"),
            Json::Number(x) if x.is_finite() => write!(out, "{x:e}"),
            Json::Null | Json::Number(_) => out.write_str("null"),
            Json::Text(text) => write_text(out, text),
            Json::List(items) => {
                let tall = items.iter().any(nested);
                out.write_char('[')?;
                for (i, item) in items.iter().enumerate() {
                    out.write_str(if i == 0 {
                        ""
                    } else if tall || !out.alternate() {
                        ","
                    } else {
                        ", "
                    })?;
                    line(out, tall, depth + 1)?;
                    item.write(out, depth + 1)?;
                }
                line(out, tall, depth)?;
                out.write_char(']')
            }
            Json::Object(fields) => {
                out.write_char('{')?;
                for (i, (name, value)) in fields.iter().enumerate() {
                    out.write_str(if i == 0 { "" } else { "," })?;
                    line(out, true, depth + 1)?;
                    write_text(out, name)?;
                    out.write_str(if out.alternate() { ": " } else { ":" })?;
                    value.write(out, depth + 1)?;
                }
                line(out, true, depth)?;
                out.write_char('}')
            }
        }
    }
}

fn write_text(out: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    out.write_char('"')?;
    for c in text.chars() {
        match c {
            '"' | '\\' => write!(out, "\\{c}")?,
            '\0'..' ' => write!(out, "\\u{:04x}", c as u32)?,
            _ => out.write_char(c)?,
        }
    }
    out.write_char('"')
}

/// `{}` is compact and `{:#}` indented. A number that is not finite is written `null`.
impl fmt::Display for Json {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(out, 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    record! {
        struct Sample {
            period: u128,
            p: Option<f64>,
            rows: Vec<(usize, String)>,
        }
    }

    #[test]
    fn a_record_survives_the_trip_through_text() {
        let sample = Sample { period: 1 << 64, p: Some(2.5e-300), rows: vec![(3, "a\"\\\n€😀".into())] };
        let text = sample.to_json().to_string();
        assert_eq!(text, r#"{"period":"18446744073709551616","p":2.5e-300,"rows":[[3,"a\"\\\u000a€😀"]]}"#);
        let back: Sample = Json::parse(&format!("{:#}", sample.to_json())).unwrap().read();
        assert_eq!((back.period, back.p, back.rows), (sample.period, sample.p, sample.rows));
    }

    #[test]
    fn merging_fills_the_gaps() {
        let mut first = Json::parse(r#"{"rows":[{"p":1},{"p":null}]}"#).unwrap();
        first.merge(&Json::parse(r#"{"rows":[{"p":null},{"p":2},3],"n":4}"#).unwrap());
        assert_eq!(first.to_string(), r#"{"rows":[{"p":1},{"p":2},3],"n":4}"#);
    }

    #[test]
    fn broken_text_is_refused() {
        for text in ["", "{", "[1,]", "{\"a\" 1}", "1 2", "\"\\x\"", "nul", &"[".repeat(100_000)] {
            assert_eq!(Json::parse(text), None, "{text:.20}");
        }
        assert_eq!(Json::parse(r#""\ud83d\ude00\/""#), Some(Json::Text("😀/".into())));
    }
}
