//! `lab=streams`: streams and substreams, jumps ahead, hand-picked seeds and common random numbers.

mod common;
mod cycle;
mod diagram;
mod jump;
mod paired;
mod seeds;

use super::{Exercise, Lab};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::json::{Field, Json};
use crate::labs::source::{self, Source};
use crate::link::{Kind, Param, Params};
use crate::streams::Streams;
use crate::text::format::{self, excerpt};
use crate::view::View;
use num_bigint::BigUint;

const fn of_cycle(key: &'static str, label: &'static str, kind: Kind, default: &'static str) -> Param {
    Param::new(key, label, kind, default).when("view=streams")
}

const fn first(key: &'static str, label: &'static str, kind: Kind, default: &'static str) -> Param {
    Param::new(key, label, kind, default).when("view=crn,derivative").in_panel()
}

const fn second(key: &'static str, label: &'static str, kind: Kind, default: &'static str) -> Param {
    first(key, label, kind, default).when("view=crn")
}

const INT: Kind = Kind::Integer("-2^31", "2^31-1");
const SEED: Kind = Kind::Integer("1", "2^31-2");
const MEAN: Kind = Kind::Real(0.01, 100.0);
const BATCH: Kind = Kind::Integer("1", "100");

const PARAMS: &[Param] = &[
    Param::new("view", "streams.view", Kind::Choice("streams jump seeds crn derivative"), "streams").tabs(),
    of_cycle("stream", "streams.stream", Kind::Integer("1", "2^128"), "1"),
    of_cycle("substream", "streams.substream", Kind::Integer("1", "2^128"), "1"),
    of_cycle("position", "streams.position", Kind::Integer("0", "2^128"), "0").folded(),
    of_cycle("n", "streams.n", Kind::Integer("1", "10^5"), "5").folded(),
    of_cycle("i", "streams.i", INT, "1").folded(),
    of_cycle("j", "streams.j", INT, "6").folded(),
    of_cycle("stream_log2", "streams.stream_log2", Kind::Integer("0", "200"), "").folded(),
    of_cycle("substream_log2", "streams.substream_log2", Kind::Integer("0", "200"), "").folded(),
    of_cycle("last", "streams.last", Kind::Choice("double int"), "double").in_panel().view_only(),
    Param::new("nu", "streams.nu", Kind::Integer("0", "2^65535"), "1000").when("view=jump"),
    Param::new("stage", "streams.stage", Kind::Integer("0", "65536"), "").when("view=jump").folded(),
    Param::new("seed1", "streams.seed1", SEED, "1").when("view=seeds"),
    Param::new("seed2", "streams.seed2", SEED, "2").when("view=seeds"),
    Param::new("n", "streams.ratios", Kind::Integer("10", "10^6"), "20000").when("view=seeds"),
    Param::new("runs", "streams.runs", Kind::Integer("2", "10^4"), "200").when("view=crn,derivative"),
    Param::new("customers", "streams.customers", Kind::Integer("1", "10^4"), "200").when("view=crn,derivative"),
    Param::new("delta", "streams.delta", Kind::Real(1e-6, 1.0), "0.01").when("view=derivative"),
    first("arrival1", "streams.arrival", MEAN, "1"),
    first("service1", "streams.service", MEAN, "0.8"),
    first("batch1", "streams.batch", MEAN, "6"),
    first("least1", "streams.least", BATCH, "10"),
    first("most1", "streams.most", BATCH, "20"),
    second("arrival2", "streams.arrival", MEAN, "1"),
    second("service2", "streams.service", MEAN, "0.79"),
    second("batch2", "streams.batch", MEAN, "6"),
    second("least2", "streams.least", BATCH, "10"),
    second("most2", "streams.most", BATCH, "20"),
];

pub static LAB: Lab = Lab {
    id: "streams",
    params: &[source::PARAMS, PARAMS],
    opening: "gen=MRG32k3a",
    presets: &[
        ("MRG32k3a", "gen=MRG32k3a"),
        ("MRG31k3p", "gen=MRG31k3p"),
        ("LFSR113", "gen=LFSR113"),
        ("ν = 2⁷⁶", "gen=MRG32k3a&view=jump&nu=2^76"),
        ("MT19937, 2¹⁰⁰", "gen=MT19937&view=jump&nu=2^100"),
    ],
    report: |params, job| Box::pin(report(params, job)),
    view,
    exercises: &[
        Exercise {
            id: "return",
            start: "m=1009&a=121&view=jump&nu=10",
            solved: |params, json| {
                let same = params.text("gen") == "lcg" && params.u64("m") == 1009 && params.u64("a") == 121;
                same && (1..1008).contains(&params.u128("nu"))
                    && json.get("state") == json.get("start")
                    && json.get("start").read::<Vec<usize>>() != [0]
            },
            solution: "nu=504",
        },
        Exercise {
            id: "seeds",
            start: "view=seeds&seed1=1000&seed2=2000",
            solved: |params, json| {
                let far = params.u64("seed1").abs_diff(params.u64("seed2")) > 1_000_000_000;
                far && json.get("picked").get("p").read::<f64>() < 1e-10
            },
            solution: "seed2=2^31-1001",
        },
        Exercise {
            id: "detect",
            start: "view=crn&service2=0.799&runs=2",
            solved: |params, json| {
                let gap = params.real("service1") - params.real("service2");
                (gap - 0.001).abs() < 1e-9 && params.usize("runs") >= 10 && common::only_pairing_decides(json)
            },
            solution: "runs=400",
        },
    ],
    ..Lab::PLAIN
};

async fn report(params: Params, job: Job) -> Result<Json> {
    let source = source::open(&params)?;
    let view = params.text("view");
    if view == "jump" {
        return Ok(jump::compute(&params, &source, &job).await?.to_json());
    }
    let mut streams = Streams::new(params.text("gen"), &source);
    if streams.log2_cycle > Some(1024.0) {
        job.heavy().await;
    }
    Ok(match view {
        "streams" => cycle::compute(&params, &source, &mut streams)?.to_json(),
        "seeds" => seeds::compute(&params, &source, &streams, &job).await?.to_json(),
        _ => common::compute(&params, &source, &streams, &job).await?.to_json(),
    })
}

fn view(params: &Params, json: &Json) -> Result<View> {
    let source = source::open(params)?;
    let mut view = View::default();
    match params.text("view") {
        "streams" => cycle::panels(&mut view, params, &json.read()),
        "jump" => jump::panels(&mut view, params, &json.read()),
        "seeds" => seeds::panels(&mut view, params, &source.name, &json.read()),
        "crn" => paired::comparison(&mut view, &json.read()),
        _ => paired::derivative(&mut view, &json.read()),
    }
    view.about(source);
    Ok(view)
}

/// Why a generator refused a jump that `key` asked for.
fn refusal(source: &Source, key: &str) -> Error {
    let limit = source.generator.skip_limit().to_string();
    if source.generator.fork().jump(&1u8.into()) {
        Error::new(key, t!("gen.skip_jumped", name = source.name, limit))
    } else {
        Error::new("gen", t!("streams.cannot_jump", name = source.name, limit))
    }
}

/// A number of any size in a few characters: exactly if it can be, otherwise as a power of two that is close.
fn brief(n: &BigUint) -> String {
    format::brief(n, 40)
}

/// A state for a report: numbers, unless its generator has words past 2^53.
fn state_json(source: &Source, words: &[BigUint]) -> Json {
    let number = |word: &BigUint| Json::Number(u64::try_from(word).unwrap_or(0) as f64);
    if crate::streams::word_bits(&source.structure) > 53 {
        words.to_vec().to_json()
    } else {
        Json::List(words.iter().map(number).collect())
    }
}

/// The beginning of such a state as it would be typed for a seed, in lines that fit the side panel.
fn state_text(words: &[Json]) -> String {
    let (mut text, mut line) = (String::new(), 0);
    for (i, word) in words.iter().take(9).enumerate() {
        let word = if i < 8 { excerpt(word.to_string().trim_matches('"')) } else { "…".into() };
        line += word.len() + 2;
        if i > 0 {
            text += if line > 40 { ",\n" } else { ", " };
            line = if line > 40 { word.len() + 2 } else { line };
        }
        text += &word;
    }
    text
}

#[cfg(test)]
mod tests;
