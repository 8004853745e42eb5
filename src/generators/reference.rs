//! The two checks that each generator's file makes: against another program, and of its fast form against its plain
//! one.

use super::catalogue;
use super::error::SeedError;
use super::seed::{Seed, Seeding};
use super::source::Source;
use super::step::Step;
use serde_json::Value;

pub fn draw(mut source: Source, count: usize) -> Vec<f64> {
    let mut out = vec![0.0; count];
    source.generator.fill(&mut out);
    out
}

/// The first outputs of a row of the catalogue, from its default seed.
pub fn outputs(id: &str, count: usize) -> Vec<f64> {
    draw(catalogue::open(id).unwrap_or_else(|| panic!("{id} does not open")), count)
}

/// What `tests/data/` holds for an id: the program, its outputs 1 to 5, and its output 10000.
fn recorded(id: &str) -> [Value; 3] {
    let most: Value = serde_json::from_str(include_str!("../../tests/data/generators.json")).unwrap();
    let binary: Value = serde_json::from_str(include_str!("../../tests/data/f2.json")).unwrap();
    let links = [format!("gen={id}"), format!("gen={id}&seed=12345")];
    if let Some(row) = most.as_array().unwrap().iter().find(|row| links.iter().any(|link| row["link"] == **link)) {
        return ["source", "first", "output_10000"].map(|key| row[key].clone());
    }
    let row = binary["rows"].as_array().unwrap().iter().find(|row| row["id"] == id);
    let row = row.unwrap_or_else(|| panic!("no outputs are recorded for {id}"));
    ["reference", "outputs_1_to_5", "output_10000"].map(|key| row[key].clone())
}

/// Asserts that these rows of the catalogue give, bit for bit, the outputs recorded from `program`.
pub fn check(program: &str, ids: &[&str]) {
    assert!(!ids.is_empty());
    for id in ids {
        let [origin, first, last] = recorded(id);
        assert!(origin.as_str().unwrap().starts_with(program), "the outputs of {id} come from {origin}");
        let u = outputs(id, 10_000);
        assert_eq!((Value::from(&u[..5]), Value::from(u[9999])), (first, last), "{id}");
    }
}

/// Asserts that a row of the catalogue gives the outputs of the plain generator, from several seeds.
pub fn check_plain<T: Step>(id: &str, new: impl Fn(&Seed) -> Result<T, SeedError>) {
    let entry = catalogue::find(id).unwrap();
    let (Seeding::Words(count) | Seeding::Table(count)) = entry.seeding else { panic!("{id} takes no integers") };
    // Distinct words, small enough for any modulus and large enough for any register.
    let least = if id == "LFSR258" { 1 << 30 } else { 1000 };
    let listed = Seed::of((0..count as u64).map(|i| least + i * i * 7919 % 29_000));
    for seed in [entry.default_seed(), Seed::of([least + 1]), listed] {
        same(new(&seed).unwrap(), entry.open(&seed).unwrap(), id);
    }
}

/// Asserts that the two forms of a generator begin with the same 30000 outputs.
pub fn same(mut plain: impl Step, fast: Source, name: &str) {
    for (n, u) in draw(fast, 30_000).into_iter().enumerate() {
        assert_eq!(plain.next_uniform(), u, "output {} of {name}", n + 1);
    }
}
