//! The first promise: a released link keeps giving the report, or the refusal, that it gave.
//!
//! Each line of `data/released.jsonl` was recorded from the command of commit 7abb948, and is edited only to correct a
//! wrong result. A report may gain fields. Of a long list, the file keeps the length and both ends.

use serde_json::Value;

/// Where `now` first departs from `released`, if it does.
fn departure(released: &Value, now: Option<&Value>, path: &str) -> Option<String> {
    let differs = || Some(format!("{path}: {released} became {}", now.map_or("nothing".into(), Value::to_string)));
    let within = |old: &[Value], new: &[Value]| {
        old.iter().zip(new).enumerate().find_map(|(i, (old, new))| departure(old, Some(new), &format!("{path}[{i}]")))
    };
    match (released, now) {
        (Value::Object(abridged), Some(Value::Array(items)))
            if abridged.get("$length") == Some(&items.len().into()) =>
        {
            let [first, last] = ["$first", "$last"].map(|end| abridged[end].as_array().unwrap());
            within(first, items).or_else(|| within(last, &items[items.len() - last.len()..]))
        }
        (Value::Object(fields), Some(Value::Object(new))) => {
            fields.iter().find_map(|(name, old)| departure(old, new.get(name), &format!("{path}.{name}")))
        }
        (Value::Array(old), Some(Value::Array(new))) if old.len() == new.len() => within(old, new),
        (Value::Number(old), Some(Value::Number(new))) if old.as_f64() == new.as_f64() => None,
        _ if Some(released) == now => None,
        _ => differs(),
    }
}

#[test]
fn released_links_give_what_they_gave() {
    let cases: Vec<Value> =
        include_str!("data/released.jsonl").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(cases.len() > 500);
    let departures = cases.iter().filter_map(|case| {
        let link = case["link"].as_str().unwrap();
        let now = match rnglab::report(link) {
            Ok(report) => serde_json::json!({ "link": link, "report": report.parse::<Value>().unwrap() }),
            Err(error) => serde_json::json!({ "link": link, "key": error.key, "message": error.message }),
        };
        departure(case, Some(&now), "").map(|departure| format!("{link}\n  {departure:.300}"))
    });
    let departures: Vec<String> = departures.collect();
    assert!(departures.is_empty(), "{} links changed:\n{}", departures.len(), departures.join("\n"));
}

#[test]
fn a_lost_field_or_a_changed_value_is_noticed() {
    let released = serde_json::json!({ "p": null, "u": { "$length": 3, "$first": [1], "$last": [3] } });
    let departs = |now: &str| departure(&released, Some(&now.parse().unwrap()), "").is_some();
    assert!(!departs(r#"{ "p": null, "u": [1.0, 2, 3], "new": 0 }"#));
    assert!(departs(r#"{ "u": [1, 2, 3] }"#));
    assert!(departs(r#"{ "p": null, "u": [1, 2, 4] }"#));
    assert!(departs(r#"{ "p": null, "u": [1, 3] }"#));
}
