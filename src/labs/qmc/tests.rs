use super::Qmc;
use crate::error::Result;
use crate::labs::{source, trial};
use crate::view::View;
use serde_json::{Value, json};

fn report(link: &str) -> Result<Value> {
    trial::published::<Qmc>(link)
}

fn points(link: &str) -> Vec<Vec<f64>> {
    serde_json::from_value(report(link).unwrap()["points"].take()).unwrap()
}

fn view(link: &str) -> View {
    trial::view(&format!("lab=qmc&{link}"))
}

#[test]
fn the_report_lists_whole_points_up_to_its_limit() {
    assert_eq!(points("points=sobol&dim=3&n=3&randomize=none"), [[0.0; 3], [0.5; 3], [0.75, 0.25, 0.25]]);
    let many = points("dim=64&n=2^20");
    assert_eq!((many.len(), many[4095].len()), (4096, 64));
}

#[test]
fn a_korobov_rule_is_the_lcgs_set_of_successive_values() {
    let rule = points("points=korobov&n=101&a=12&dim=4");
    assert_eq!((rule.len(), rule[1].len()), (101, 4));
    for (seed, point) in rule.iter().enumerate().skip(1) {
        let mut outputs = [seed as f64 / 101.0; 4];
        source::named(&format!("m=101&a=12&seed={seed}")).unwrap().generator.fill(&mut outputs[1..]);
        assert!(point.iter().zip(outputs).all(|(u, v)| (u - v).abs() < 1e-15), "seed {seed}");
    }
}

#[test]
fn a_typed_shift_and_the_baker_follow_their_formulas() {
    let rule = "points=lattice&n=4&vector=1,-1&shift=0.125,0.5";
    assert_eq!(points(&format!("{rule}&randomize=shift"))[3], [0.875, 0.75]);
    assert_eq!(points(&format!("{rule}&randomize=baker"))[3], [0.25, 0.5]);
    assert_eq!(points("points=net&n=4&randomize=digital&shift=0.75,0.375")[1], [0.5, 0.875]);
}

#[test]
fn typed_entries_replace_those_of_the_family() {
    assert_eq!(points("points=net&n=4&matrices=,11/01/1")[1..], [[0.25, 0.625], [0.5, 0.75], [0.75, 0.375]]);
    let twins = report("view=construction&points=net&n=4&matrices=10/01").unwrap();
    assert_eq!(["t_value", "projection_t_value"].map(|name| twins[name].as_u64().unwrap()), [1, 1]);
}

#[test]
fn halton_boxes_are_cut_in_each_axis_own_base() {
    let report = report("view=boxes&points=halton&n=72&q1=2&q2=2").unwrap();
    assert_eq!(report["counts"], json!(vec![2; 36]));
}

#[test]
fn the_first_replicate_is_the_set_that_is_shown() {
    let set = "points=faure&dim=3&n=27&randomize=linear&seed=5";
    let mean = points(set).iter().map(|u| libm::exp(u.iter().sum::<f64>() / 3.0)).sum::<f64>() / 27.0;
    let replicates: Vec<f64> =
        serde_json::from_value(report(&format!("view=integration&{set}")).unwrap()["estimate"]["replicates"].take())
            .unwrap();
    assert!(replicates.len() == 32 && (replicates[0] - mean).abs() < 1e-14 && replicates[1] != replicates[0]);
}

#[test]
fn student_intervals_cover_as_often_as_they_claim() {
    let covers = |seed: &u32| {
        let report = report(&format!("view=integration&n=16&m=5&seed={seed}")).unwrap();
        let [mean, half_width] = ["mean", "half_width"].map(|name| report["estimate"][name].as_f64().unwrap());
        (mean - report["exact"].as_f64().unwrap()).abs() <= half_width
    };
    // 380 are expected, with a standard deviation of 4.4.
    assert!((366..=394).contains(&(1..=400).filter(covers).count()));
}

#[test]
fn an_exact_rule_claims_no_ratio_and_no_slope() {
    // An even number of equally spaced points integrates a triangle wave exactly, however they are shifted.
    let report = report("view=integration&integrand=high&dim=1&randomize=shift&n=256").unwrap();
    assert_eq!([report.get("variance_reduction"), report.get("slope")], [Some(&Value::Null); 2]);
}

#[test]
fn doubtful_sets_get_a_warning() {
    let cases = [
        ("n=100", "n"),
        ("points=faure&dim=3&n=64", "n"),
        ("points=korobov&n=100&a=12", "a"),
        ("points=lattice&n=9&vector=1,3", "vector"),
    ];
    for (link, key) in cases {
        assert_eq!(view(link).notes.iter().map(|note| note.key.as_str()).collect::<Vec<_>>(), [key], "{link}");
    }
    assert!(["", "points=halton&n=100", "points=korobov"].iter().all(|link| view(link).notes.is_empty()));
}

#[test]
fn refusals_name_their_key() {
    let cases = [
        ("dim=65", "dim"),
        ("points=net&base=4", "base"),
        ("points=faure&base=3&dim=4", "base"),
        ("points=lattice&dim=3&vector=1,5", "vector"),
        ("matrices=12", "matrices"),
        ("randomize=shift&shift=1", "shift"),
        ("view=boxes&q1=11&q2=10", "q1"),
        ("view=integration&n=2^20&dim=64", "n"),
    ];
    for (link, key) in cases {
        assert_eq!(report(link).unwrap_err().key, key, "{link}");
    }
}
