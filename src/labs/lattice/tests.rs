//! The lab's reports, through links.

use crate::json::Json;
use crate::labs::Request;
use crate::link::Link;
use num_bigint::BigInt;

fn request(link: &str) -> Request {
    Request::new(&Link::of(&format!("lab=lattice&{link}")))
}

fn report(link: &str) -> Json {
    request(link).report().unwrap_or_else(|error| panic!("{link}: {error}"))
}

fn last(link: &str) -> Json {
    report(link).get("spectral").items().last().unwrap().clone()
}

fn text(json: &Json, field: &str) -> String {
    json.get(field).to_string().replace('"', "")
}

#[test]
fn reference() {
    let data = Json::parse(include_str!("../../../tests/data/lattice.json")).unwrap();
    assert_eq!(data.get("spectral").items().len(), 93);
    for row in data.get("spectral").items() {
        let list = |field| text(row, field).replace(['[', ']'], "");
        let (generator, t) = (format!("gen=mrg&m={}&a={}", list("m"), list("a")), row.get("indices").items().len());
        let mut links = vec![format!("{generator}&indices={}", list("indices"))];
        if row.get("indices").read::<Vec<usize>>()[t - 1] == t - 1 {
            links.push(format!("{generator}&t={t}"));
            assert_eq!(report(&links[1]).get("spectral").items().len(), t - 1);
            match text(row, "name").as_str() {
                "MRG32k3a" => links.push(format!("gen=MRG32k3a&t={t}")),
                "RANDU, modulus/4" => links.push(format!("gen=RANDU&set=cycle&t={t}")),
                "RANDU" | "drand48" => links.push(format!("gen={}&t={t}", text(row, "name"))),
                _ => {}
            }
        }
        for link in links {
            let found = last(&link);
            assert_eq!(
                [found.get("indices"), found.get("nu_squared")],
                [row.get("indices"), row.get("nu_squared")],
                "{link}"
            );
        }
    }
}

#[test]
fn the_planes_of_the_classic_failures() {
    let planes = |link: &str| ["indices", "dual_vector", "planes"].map(|field| text(report(link).get("cube"), field));
    assert_eq!(planes("gen=RANDU"), ["[0,1,2]", "[9,-6,1]", "15"]);
    assert_eq!(planes("gen=lfib"), ["[0,31,55]", "[1,1,-1]", "2"]);
    assert_eq!(planes("gen=lfib&op=swb")[2], "2");
    assert_eq!(planes("gen=lfib&op=awc&lags=5,2")[2], "2");
    assert_eq!(planes("gen=MT19937"), ["[0,1,2]", "[]", "0"]);
}

#[test]
fn a_combination_past_64_bits_has_dual_vectors_for_distant_indices() {
    let found = last("gen=MRG63k3a&indices=0,1,2,2^127,2^127+1");
    assert_eq!(found.get("indices").items()[3], Json::Text((1u128 << 127).to_string()));
    let state = |skip: &str| report(&format!("gen=MRG63k3a&view=period&skip={skip}"));
    let [near, far] = ["0", "2^127"].map(|skip| state(skip).get("series").read::<Vec<BigInt>>());
    let x = near[..3].iter().chain(&far[..2]);
    let sum: BigInt = found.get("dual_vector").read::<Vec<BigInt>>().iter().zip(x).map(|(h, x)| h * x).sum();
    assert_eq!(sum % state("0").get("m").read::<BigInt>(), BigInt::ZERO);
    assert!((0.1..1.0).contains(&found.get("merit").read::<f64>()));
}

#[test]
fn bad_indices_are_refused() {
    for link in ["indices=3", "indices=0,-1", "indices=0,1,1", "indices=0,2^256", "gen=MT19937&indices=0,1,2^16"] {
        assert_eq!(request(link).report().unwrap_err().key, "indices", "{link}");
    }
}

#[test]
fn an_exhaustive_search_ranks_every_multiplier() {
    let search = report("m=65521&a=2&view=map").get("search").clone();
    assert_eq!([text(&search, "count"), text(&search, "exhaustive")], ["65520", "true"]);
    assert_eq!(search.get("full_period").read::<Vec<bool>>().iter().filter(|&&full| full).count(), 13824);
    let best = &search.get("best").items()[0];
    assert_eq!(report(&format!("m=65521&a={}", text(best, "a"))).get("merit"), best.get("merit"));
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
    let [.., third] = report.get("sequence").items() else { panic!() };
    assert_eq!(report.get("sequence").items().len(), 3);
    assert_eq!(
        [text(third, "exact"), text(third, "computed"), text(&report, "valid")],
        ["654583775", "654583808", "false"]
    );
}
