use super::Equidistribution;
use crate::labs::trial;
use serde_json::Value;

fn report(link: &str) -> crate::error::Result<Value> {
    trial::published::<Equidistribution>(link)
}

/// The field at a path such as `cut.rank`, as JSON.
fn field(link: &str, path: &str) -> String {
    path.split('.').fold(&report(link).unwrap(), |json, name| &json[name]).to_string()
}

#[test]
fn the_toy_is_even_in_some_boxes_only() {
    let cuts = ["", "q1=7&q2=3", "q1=5&q2=5", "step=5&q1=5&q2=5", "q1=6&q2=6", "t=1", "t=3", "q1=0&q2=0"];
    let verdicts = cuts.map(|link| field(link, "equidistributed") == "true");
    assert_eq!(verdicts, [true, false, false, true, false, true, true, true]);
    assert_eq!(field("", "cut.census"), r#"{"points":1024,"occupied":1024,"least":1,"most":1}"#);
    assert_eq!([field("step=1", "polynomial"), field("", "n1"), field("", "delta1")], [r#""409""#, "3", "1"]);
}

#[test]
fn both_routes_to_the_rank_agree() {
    // Indices that do not start at 0 go through elimination, and give the same rank since A is invertible.
    let shifted: Vec<String> = (1..=40).map(|index| index.to_string()).collect();
    for path in ["cut.rank", "cut.gap"] {
        let direct = field(&format!("gen=TT800&q1=19&indices={}", shifted.join(",")), path);
        assert!(direct.parse::<u32>().is_ok(), "{path} is {direct}");
        assert_eq!(field("gen=TT800&q1=19&t=40", path), direct);
    }
    assert_eq!(field("gen=TT800&t=40&q1=19", "equidistributed"), "false");
}

#[test]
fn the_mersenne_twister_is_proved_primitive_and_stops_at_623() {
    let link = "gen=MT19937&t=624&q1=31";
    assert_eq!(
        ["primitive", "equidistributed", "cut.resolution"].map(|path| field(link, path)),
        ["true", "false", "16"]
    );
}

#[test]
fn primitivity_is_proved_disproved_or_left_open() {
    // The step 3 divides 1023, and z^10 + z^2 + 1 is the square of (z² + z + 1)(z³ + z² + 1).
    assert_eq!([field("step=3", "primitive"), field("step=3", "proof.period")], ["false", r#""341""#]);
    assert_eq!([field("q=2&step=1", "primitive"), field("q=2&step=1", "proof.factors")], ["false", "[2,2,3,3]"]);
    assert_eq!(field("gen=WELL512a", "proof.assumes"), r#""probable""#);
}

#[test]
fn gaps_add_up_over_the_families() {
    // With step 1, two successive outputs share all their bits but one: δ is ⌊10/t⌋ − 1.
    assert_eq!(field("step=1&view=dimensions&sets=4", "gap_sum"), (4 + 2 + 1).to_string());
    // For {0, j}, the first min(j, 5) bits of each are distinct bits of the state, and the next is shared.
    assert_eq!(field("step=1&view=dimensions&sets=0,6", "gap_sum"), (3 + 2 + 1).to_string());
}

#[test]
fn the_xor_keeps_the_boxes_and_loses_the_recurrence() {
    let mixture = report("view=nonlinear&p=250").unwrap()["mixture"].clone();
    assert_eq!(mixture["census"].to_string(), r#"{"points":257024,"occupied":1024,"least":251,"most":251}"#);
    let last = |name: &str| mixture[name].as_array().unwrap().last().unwrap()[1].as_u64().unwrap();
    assert!(last("linear") == 10 && last("combined") > 200);
}

#[test]
fn refusals_name_their_key() {
    let cases = [
        ("gen=MRG32k3a", "gen"),
        ("k=7&q1=8", "q1"),
        ("t=3&q3=11", "q3"),
        ("indices=0,4,4", "indices"),
        ("view=dimensions&sets=5,33", "sets"),
        ("gen=MT19937&t=600&q1=31&q2=32", "t"),
    ];
    for (link, key) in cases {
        assert_eq!(report(link).unwrap_err().key, key, "{link}");
    }
}
