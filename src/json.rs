//! Reports as users get them.
//!
//! Integers that can pass 2^53 are decimal strings, so that JavaScript reads them exactly: mark such a field
//! `#[serde_as(as = "Digits")]`. A number that is not finite is `null`.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize, Serializer};
use serde_json::Value;
pub use serde_with::DisplayFromStr as Digits;

/// The largest integer up to which a double holds them all.
const MAX_EXACT: u64 = 1 << 53;

/// An integer that is a number in some reports and a string in others.
#[serde_with::serde_as]
#[derive(Clone, PartialEq, Deserialize)]
pub struct Integer {
    #[serde_as(as = "Digits")]
    pub value: BigUint,
    pub as_text: bool,
}

impl Integer {
    /// A string only if it must be.
    pub fn new(value: BigUint) -> Integer {
        Integer { as_text: value >= MAX_EXACT.into(), value }
    }
}

impl Serialize for Integer {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match u64::try_from(&self.value) {
            // On the way out of a worker, it must be read back whole.
            _ if !out.is_human_readable() => (self.value.to_string(), self.as_text).serialize(out),
            Ok(number) if !self.as_text => out.serialize_u64(number),
            _ => out.collect_str(&self.value),
        }
    }
}

impl std::fmt::Display for Integer {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.value.fmt(out)
    }
}

pub fn of(report: &impl Serialize) -> Value {
    let mut value = serde_json::to_value(report).expect("a report's keys are strings");
    drop_idle_decimals(&mut value);
    value
}

/// One object with the fields of several. Of a field that they share, the first counts.
pub fn joined(parts: impl IntoIterator<Item = Value>) -> Value {
    let mut all = serde_json::Map::new();
    for part in parts {
        for (name, value) in if let Value::Object(fields) = part { fields } else { continue } {
            all.entry(name).or_insert(value);
        }
    }
    all.into()
}

/// A count that is held in a double, as a test's statistic is, reads `75` and not `75.0`.
fn drop_idle_decimals(value: &mut Value) {
    match value {
        Value::Number(number) => {
            if let Some(x) = number.as_f64().filter(|x| x.fract() == 0.0 && x.abs() <= MAX_EXACT as f64) {
                *number = (x as i64).into();
            }
        }
        Value::Array(items) => items.iter_mut().for_each(drop_idle_decimals),
        Value::Object(fields) => fields.values_mut().for_each(drop_idle_decimals),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[serde_with::serde_as]
    #[derive(Serialize)]
    struct Sample {
        #[serde_as(as = "Digits")]
        period: u128,
        values: Vec<f64>,
    }

    #[test]
    fn large_integers_are_strings_and_whole_doubles_have_no_decimals() {
        let sample = of(&Sample { period: 1 << 64, values: vec![75.0, 2.5e-300, f64::INFINITY] });
        let report = joined([sample, Value::Null, serde_json::json!({ "period": 0, "more": true })]);
        assert_eq!(report.to_string(), r#"{"period":"18446744073709551616","values":[75,2.5e-300,null],"more":true}"#);
    }
}
