//! The lab's reports against TestU01's results, and against the uniform law that its p-values must follow.

use super::Tests;
use super::params::{MANY, Which};
use crate::error::Result;
use crate::labs::context::Context;
use crate::labs::{AnyLab, Report, Request, trial};
use crate::link::{Choice, Link};
use serde_json::Value;

fn request(link: &str) -> Request {
    trial::request(&format!("lab=tests&{link}"))
}

fn value(report: Result<Report>) -> Value {
    Tests.publish(&report.unwrap(), &Context::built_in().language())
}

fn report(link: &str) -> Value {
    value(request(link).report())
}

fn testu01() -> Value {
    serde_json::from_str(include_str!("../../../tests/data/tests.json")).unwrap()
}

/// TestU01 rounds tails under about 10⁻¹⁵ to zero, and sums those just above to a few digits.
#[track_caller]
fn assert_close(got: &Value, want: &Value, relative: f64, what: &str) {
    let (got, want) = (got.as_f64().unwrap(), want.as_f64().unwrap());
    let floor = if want.abs() < 1e-17 && want != 0.0 { 0.0 } else { 3e-16 };
    assert!((got - want).abs() <= relative * want.abs() + floor, "{what}: {got}, not {want}");
}

#[test]
fn single_tests_match_testu01() {
    let reference = testu01();
    let cases = reference["cases"].as_array().unwrap();
    assert!(cases.len() > 20);
    for case in cases {
        let link = case["link"].as_str().unwrap();
        let report = report(link);
        for (place, want) in case["values"].as_object().unwrap() {
            let is_p = place.contains("/p_") || place.ends_with("us/1");
            assert_close(
                report.pointer(place).unwrap(),
                want,
                if is_p { 1e-4 } else { 1e-8 },
                &format!("{link} {place}"),
            );
        }
        for (place, want) in case["fitted"].as_object().into_iter().flatten() {
            let tolerance = if want.as_f64() > Some(0.01) { 5e-3 } else { 0.3 };
            assert_close(report.pointer(place).unwrap(), want, tolerance, link);
        }
        for (i, want) in case["observed"].as_array().into_iter().flatten().enumerate() {
            assert_eq!(&report["classes"][i][1][1], want, "{link}");
        }
    }
}

#[test]
fn the_tables_match_testu01_and_28_published_counts() {
    let tables: Vec<Value> = (1..=5).map(|table| report(&format!("test=tables&table={table}"))).collect();
    let mut reproduced = 0;
    for cell in testu01()["cells"].as_array().unwrap() {
        let index = |i: usize| cell[i].as_u64().unwrap() as usize;
        let (column, what) = (&tables[index(0) - 1]["columns"][index(1)], cell.to_string());
        let rows = column["cells"].as_array().unwrap();
        let row = rows.iter().position(|row| row["after"].as_str() == Some(&cell[2].to_string())).expect(&what);
        assert_eq!((&column["published"][row], &rows[row]["statistic"]), (&cell[3], &cell[4]), "{what}");
        for (i, field, tolerance) in [(5, "mean", 1e-8), (6, "p_left", 1e-4), (7, "p_right", 1e-4)] {
            assert_close(&rows[row][field], &cell[i], tolerance, &what);
        }
        reproduced += usize::from(cell[3] == cell[4]);
    }
    assert_eq!(reproduced, 28);
}

fn check_smallcrush(generator: &str, report: &Value) {
    let (want, rows) = (&testu01()["smallcrush"][generator], report["statistics"].as_array().unwrap());
    assert_eq!(rows.len(), 15);
    for row in rows {
        let name = row["name"].as_str().unwrap();
        let gap = (row["p"].as_f64().unwrap() - want["p"][name].as_f64().unwrap()).abs();
        assert!(gap < if name == "MaxOft AD" { 1e-3 } else { 1e-6 }, "{generator}: {row}, not {}", want["p"][name]);
    }
    assert_eq!(want["failures"], rows.iter().filter(|row| row["verdict"] == "fail").count());
}

/// One test a generator, so that they run side by side.
macro_rules! smallcrush {
    ($($name:ident $generator:literal),*) => {$(
        #[test]
        fn $name() {
            check_smallcrush($generator, &report(concat!("test=smallcrush&gen=", $generator)));
        }
    )*};
}
smallcrush!(smallcrush_lcg16807 "LCG16807", smallcrush_java "Java", smallcrush_randu "RANDU");
smallcrush!(smallcrush_xorshift32 "xorshift32", smallcrush_mrg32k3a "MRG32k3a");

fn shared(link: &str, count: usize) -> Value {
    let finish = |share| {
        let mut run = request(link).start((share, count)).run;
        std::iter::repeat_with(|| run.advance(1e9)).flatten().next().unwrap().unwrap()
    };
    value(Ok((0..count).map(finish).reduce(|merged, other| Tests.merge(&merged, &other)).unwrap()))
}

#[test]
fn workers_that_share_a_job_give_the_same_report() {
    check_smallcrush("MT19937", &shared("test=smallcrush&gen=MT19937", 2));
    for link in ["test=tables&table=4", "test=breaking&largest=18"] {
        assert_eq!(shared(link, 2), report(link));
    }
}

#[test]
fn no_test_cries_wolf() {
    for test in [
        "collision&n=2000",
        "collision&n=300&d=10",
        "birthday&n=1024",
        "autocorrelation&n=1000&lag=3",
        "pairs&n=300",
        "pairs&n=300&t=4&norm=taxicab",
        "poker&n=500",
        "gap&n=500&alpha=0.1&beta=0.3",
        "maximum&n=500&d=20",
        "rank&n=300&rows=8&columns=9&bits=4",
        "complexity&n=1000",
        "entropy&n=1000",
        "entropy&n=1000&d=50",
        "entropy&n=2000&d=2&t=3",
        "compression&n=8192",
        "coupon&n=300&d=5",
        "weight&n=300",
        "hamming&n=1000&t=1",
        "walk&n=500&t=1",
    ] {
        let report = report(&format!("gen=MRG32k3a&runs=1000&test={test}"));
        assert!(report["warnings"].as_array().unwrap().iter().all(|warning| warning == "runs"), "{test}");
        let fits = report["uniformity"].as_array().unwrap();
        assert_eq!(fits.len(), report["statistics"].as_array().unwrap().len().max(1), "{test}");
        for row in fits.iter().filter(|row| row["name"] != "uncorrected") {
            assert!(row["p_right"].as_f64() > Some(1e-3), "{test}: {row}");
        }
    }
}

#[test]
fn the_notes_experiment_finds_the_exact_mean_and_not_12_5() {
    let report = report("gen=MRG32k3a&test=collision&n=500&d=10000&t=1&runs=100000");
    let [low, high] = [0, 1].map(|end| report["replications"][0]["interval"][end].as_f64().unwrap());
    assert!(low < 12.2705 && 12.2705 < high && high < 12.35, "{low} to {high}");
    assert_eq!(report["verdict"], "pass");
}

#[test]
fn breaking_points_grow_as_the_square_and_cube_roots_of_the_period() {
    let report = report("test=breaking&largest=26&gen=VisualBasic");
    assert_eq!(report["series"].as_array().unwrap().len(), 3);
    for (series, exponent) in report["series"].as_array().unwrap().iter().zip([0.5, 1.0 / 3.0, 0.5]) {
        assert!((series["fit"][1].as_f64().unwrap() - exponent).abs() < 0.06, "{series}");
        assert_eq!(series["points"].as_array().unwrap().len(), 7);
    }
    assert_eq!(report["series"][0]["own"][1], true);
}

#[test]
fn a_generator_that_is_stuck_fails_every_test() {
    for test in Which::ALL.iter().filter(|test| !MANY.contains(test)) {
        for generator in ["m=7&a=1&seed=5", "m=2^64&a=0"] {
            let link = format!("{generator}&test={test}");
            assert_eq!(report(&link)["verdict"], "fail", "{link}");
        }
    }
    assert_eq!(report("m=7&a=1&seed=5&test=gap&runs=10")["name"], "stuck");
    assert_eq!(report("m=7&a=0&test=birthday&n=10&d=2^32")["statistic"], 8);
}

#[test]
fn contradictions_name_their_key() {
    for (link, key) in [
        ("d=2^33", "d"),
        ("test=entropy&t=6", "d"),
        ("test=gap&alpha=0.5&beta=0.5", "beta"),
        ("test=gap&n=20&beta=0.01", "n"),
        ("test=autocorrelation&n=5&lag=5", "lag"),
        ("test=pairs&n=4", "pairs"),
        ("test=rank&rows=5&columns=60", "n"),
        ("n=2^25&runs=1e6", "runs"),
    ] {
        assert_eq!(request(link).report().unwrap_err().key, key, "{link}");
    }
}

#[test]
fn a_file_is_never_read_twice() {
    let numbers: Vec<String> = (1..=1000u64).map(|i| (i * i * i % 997).to_string()).collect();
    let context = Context::default().with_file("numbers.txt".into(), numbers.join("\n").into_bytes());
    let on_file =
        |link: &str| Request::new(&Link::of(&format!("lab=tests&gen=data&range=997&{link}")), &context).report();
    assert_eq!(value(on_file("n=500"))["numbers"], "1000");
    for (link, needed) in
        [("n=501", "1002"), ("n=100&runs=6", "1200"), ("test=gap&n=400", "1600"), ("test=smallcrush", "227,000,000")]
    {
        assert!(on_file(link).unwrap_err().message.english().contains(needed), "{link}");
    }
    assert_eq!(value(on_file("test=tables&table=3"))["columns"][3]["cells"].as_array().unwrap().len(), 1);
}
