//! The lab's reports, through links.

use super::Lattices;
use crate::labs::trial;
use num_bigint::BigInt;
use serde_json::Value;

fn report(link: &str) -> Value {
    trial::published::<Lattices>(link).unwrap_or_else(|error| panic!("{link}: {error}"))
}

fn last(link: &str) -> Value {
    report(link)["spectral"].as_array().unwrap().last().unwrap().clone()
}

fn text(json: &Value, field: &str) -> String {
    json[field].to_string().replace('"', "")
}

fn integers(list: &Value) -> Vec<BigInt> {
    list.as_array().unwrap().iter().map(|item| item.as_str().unwrap().parse().unwrap()).collect()
}

#[test]
fn reference() {
    let data = serde_json::from_str::<Value>(include_str!("../../../tests/data/lattice.json")).unwrap();
    assert_eq!(data["spectral"].as_array().unwrap().len(), 93);
    for row in data["spectral"].as_array().unwrap() {
        let list = |field| text(row, field).replace(['[', ']'], "");
        let (generator, t) =
            (format!("gen=mrg&m={}&a={}", list("m"), list("a")), row["indices"].as_array().unwrap().len());
        let mut links = vec![format!("{generator}&indices={}", list("indices"))];
        if row["indices"][t - 1] == t - 1 {
            links.push(format!("{generator}&t={t}"));
            assert_eq!(report(&links[1])["spectral"].as_array().unwrap().len(), t - 1);
            match text(row, "name").as_str() {
                "MRG32k3a" => links.push(format!("gen=MRG32k3a&t={t}")),
                "RANDU, modulus/4" => links.push(format!("gen=RANDU&set=cycle&t={t}")),
                "RANDU" | "drand48" => links.push(format!("gen={}&t={t}", text(row, "name"))),
                _ => {}
            }
        }
        for link in links {
            let found = last(&link);
            assert_eq!([&found["indices"], &found["nu_squared"]], [&row["indices"], &row["nu_squared"]], "{link}");
        }
    }
}

#[test]
fn the_planes_of_the_classic_failures() {
    let planes = |link: &str| ["indices", "dual_vector", "planes"].map(|field| text(&report(link)["cube"], field));
    assert_eq!(planes("gen=RANDU"), ["[0,1,2]", "[9,-6,1]", "15"]);
    assert_eq!(planes("gen=lfib"), ["[0,31,55]", "[1,1,-1]", "2"]);
    assert_eq!(planes("gen=lfib&op=swb")[2], "2");
    assert_eq!(planes("gen=lfib&op=awc&lags=5,2")[2], "2");
    assert_eq!(planes("gen=MT19937"), ["[0,1,2]", "[]", "0"]);
}

#[test]
fn a_combination_past_64_bits_has_dual_vectors_for_distant_indices() {
    let found = last("gen=MRG63k3a&indices=0,1,2,2^127,2^127+1");
    assert_eq!(found["indices"].as_array().unwrap()[3], (1u128 << 127).to_string());
    let state = |skip: &str| report(&format!("gen=MRG63k3a&view=period&skip={skip}"));
    let [near, far] = ["0", "2^127"].map(|skip| integers(&state(skip)["series"]));
    let x = near[..3].iter().chain(&far[..2]);
    let sum: BigInt = integers(&found["dual_vector"]).iter().zip(x).map(|(h, x)| h * x).sum();
    assert_eq!(integers(&found["dual_vector"]).len(), 5);
    assert_ne!(sum, BigInt::ZERO);
    assert_eq!(sum % text(&state("0"), "m").parse::<BigInt>().unwrap(), BigInt::ZERO);
    assert!((0.1..1.0).contains(&found["merit"].as_f64().unwrap()));
}

#[test]
fn bad_indices_are_refused() {
    for link in ["indices=3", "indices=0,-1", "indices=0,1,1", "indices=0,2^256", "gen=MT19937&indices=0,1,2^16"] {
        assert_eq!(trial::published::<Lattices>(link).unwrap_err().key, "indices", "{link}");
    }
}

#[test]
fn an_exhaustive_search_ranks_every_multiplier() {
    let search = report("m=65521&a=2&view=map")["search"].clone();
    assert_eq!([text(&search, "count"), text(&search, "exhaustive")], ["65520", "true"]);
    assert_eq!(search["full_period"].as_array().unwrap().iter().filter(|full| **full == true).count(), 13824);
    let best = &search["best"].as_array().unwrap()[0];
    assert!((0.6..1.0).contains(&best["merit"].as_f64().unwrap()));
    assert_eq!(report(&format!("m=65521&a={}", text(best, "a")))["merit"], best["merit"]);
}

#[test]
fn periods_are_proved_disproved_or_undecided() {
    let period = |link: &str| ["maximal", "period"].map(|field| text(&report(&format!("view=period&{link}")), field));
    assert_eq!(period("gen=mrg&m=101&a=1,1"), ["disproved", "50"]);
    assert_eq!(period("m=2^64&a=5&c=1"), ["proved", "18446744073709551616"]);
    assert_eq!(period("gen=MRG63k3a")[0], "proved");
    assert_eq!(period("gen=DX-47-3"), ["unfactored", "null"]);
    assert_eq!(period("gen=DX-1597-2-7"), ["too_large", "null"]);
    let equivalent = report("gen=MRG32k3a&view=period");
    assert_eq!(text(&equivalent, "a"), "[18169668471252892557,3186860506199273833,8738613264398222622]");
}

#[test]
fn doubles_go_wrong_at_the_third_state() {
    let report = report("m=2^30&a=1103515245&c=12345&seed=0&view=product&method=float");
    let third = &report["sequence"][2];
    assert_eq!(report["sequence"].as_array().unwrap().len(), 3);
    assert_eq!(
        [text(third, "exact"), text(third, "computed"), text(&report, "valid")],
        ["654583775", "654583808", "false"]
    );
}
