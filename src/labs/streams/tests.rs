use super::{Report, StreamsLab, common};
use crate::labs::trial;
use serde_json::Value;

fn outcome(link: &str) -> crate::error::Result<Value> {
    trial::published::<StreamsLab>(link)
}

fn queue(link: &str) -> common::Report {
    let Ok(Report::Queue(report)) = trial::typed::<StreamsLab>(link) else { panic!("{link}") };
    report
}

fn field(link: &str, name: &str) -> Value {
    outcome(link).unwrap()[name].clone()
}

#[test]
fn the_report_gives_the_state_and_outputs_of_ssj() {
    let link = "stream=2&substream=3&n=1";
    assert_eq!(field(link, "state").to_string(), "[1733816004,3043886646,3574814213,784915529,3823812490,2217573309]");
    assert_eq!(
        [field(link, "outputs").to_string(), field(link, "integers").to_string()],
        ["[0.3859473334804749]", "[3]"]
    );
    assert_eq!(field("stream=2&substream=3&position=1", "last_double").to_string(), "0.3859473334804749");
    assert_eq!(field("m=2^64&a=5&c=1&position=1", "state").to_string(), r#"["6"]"#);
}

#[test]
fn every_jump_agrees_with_its_steps() {
    let generators =
        ["m=100&a=12&c=7", "gen=mrg", "gen=MRG31k3p", "gen=tausworthe", "gen=LFSR113", "gen=DX-47-3", "gen=PCG64"];
    for generator in generators {
        assert_eq!(field(&format!("{generator}&view=jump&nu=4099"), "same_as_stepping"), true, "{generator}");
    }
}

#[test]
fn the_powers_shown_are_those_of_the_bits_read() {
    // 13 is 1101 in binary, and x ↦ 3x + 1 taken e times is x ↦ 3^e x + (3^e − 1)/2.
    let link = "m=10^9&a=3&c=1&view=jump&nu=13&stage=3";
    assert_eq!(field(link, "staged").to_string(), r#"{"exponent":"6","matrices":[[["729","364"],["0","1"]]]}"#);
    assert_eq!(field(link, "power").to_string(), r#"{"exponent":"13","matrices":[[["1594323","797161"],["0","1"]]]}"#);
    // z^250 = z^147 + 1 modulo the polynomial of GFSR(250, 103).
    let coefficients = field("gen=GFSR250&view=jump&nu=250", "polynomial");
    assert_eq!((0..250).filter(|&i| coefficients[i] == 1).collect::<Vec<_>>(), [0, 147]);
}

#[test]
fn synchronised_streams_reduce_the_variance_most() {
    let report = queue("view=crn");
    let [_, shared, synchronised] = [0, 1, 2].map(|i| report.estimates[i].reduction.unwrap());
    assert!(synchronised > 20.0 * shared, "{shared} {synchronised}");
    assert!(report.estimates[2].excludes_zero() && !report.estimates[0].excludes_zero());
    assert_ne!(report.uses[0], report.uses[1]);

    let same = queue("view=crn&service2=0.8&runs=5");
    assert_eq!([0, 1, 2].map(|i| same.estimates[i].variance == 0.0), [false, true, true]);
}

#[test]
fn the_derivative_is_that_of_queueing_theory() {
    // With batches of one, the time at A is θ/(1 − θ), whose slope at ½ is 4.
    let link = "view=derivative&service1=0.5&batch1=0.01&least1=1&most1=1&customers=5000&runs=30&delta=1e-4";
    let report = queue(link);
    let [independent, common] = [&report.estimates[0], &report.estimates[1]];
    assert!(
        (common.mean - 4.0).abs() < 2.0 * common.half_width && common.half_width < 0.2 && independent.half_width > 50.0
    );
}

#[test]
fn refusals_name_their_key() {
    let cases = [
        ("i=3&j=2", "j"),
        ("seed=0", "seed"),
        ("gen=ISAAC", "gen"),
        ("substream_log2=128", "substream_log2"),
        ("gen=MT19937&view=jump&nu=2^300", "nu"),
        ("view=crn&most2=9", "most2"),
        ("view=crn&gen=RANDU", "gen"),
    ];
    for (link, key) in cases {
        assert_eq!(outcome(link).unwrap_err().key, key, "{link}");
    }
}
