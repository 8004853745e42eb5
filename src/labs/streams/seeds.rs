//! Two hand-picked seeds against two streams, judged by the ratio of their normals.

use super::params::Params;
use super::words::refusal;
use crate::battery::Tails;
use crate::error::Result;
use crate::job::Job;
use crate::labs::source::{self, Settings, Source};
use crate::plot::{Axis, Cloud, Figure, Tone};
use crate::streams::Streams;
use crate::streams::cauchy::{REACH, Ratios};
use crate::text::Text;
use crate::text::format::probability;
use crate::view::{Block, View, Zone};
use serde::{Deserialize, Serialize};
use std::f64::consts::PI;

const MINIMAL_MODULUS: u64 = (1 << 31) - 1;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// From the minimal standard with `seed1` and `seed2`; then from streams 1 and 2 of the generator.
    pub picked: Ratios,
    streams: Ratios,
}

pub async fn compute(params: &Params, source: &Source, streams: &Streams, job: &Job) -> Result<Report> {
    let mut second = source.generator.fork();
    if !second.jump(&(num_bigint::BigUint::from(1u8) << streams.spacing.0)) {
        return Err(refusal(source, Settings::id));
    }
    job.heavy().await;
    let seeded = |seed: u64| source::named(&format!("gen=LCG16807&seed={seed}"));
    let picked =
        Ratios::of(&mut *seeded(params.seed1)?.generator, &mut *seeded(params.seed2)?.generator, params.ratios);
    job.tick(0.5).await;
    Ok(Report { picked, streams: Ratios::of(&mut *source.generator.fork(), &mut *second, params.ratios) })
}

pub fn panels(view: &mut View, params: &Params, name: &Text, report: &Report) {
    let (seed1, seed2) = (params.seed1, params.seed2);
    let inverse = crate::math::modular::inverse(seed1, MINIMAL_MODULUS.into()).unwrap_or(1);
    let factor = (seed2 * inverse % MINIMAL_MODULUS) as i64;
    let factor = if factor > 1 << 30 { factor - MINIMAL_MODULUS as i64 } else { factor };
    let cases = [
        (&report.picked, t!("streams.seeds.picked", seed1, seed2), t!("streams.seeds.tied", factor)),
        (&report.streams, t!("streams.seeds.streams", name), t!("streams.seeds.free")),
    ];
    let top = report.picked.density.iter().fold(0.4, |top: f64, density| top.max(density * 1.05)).min(1.2);
    let (mut histograms, mut scatters) = (Vec::new(), Vec::new());
    for (ratios, title, explanation) in cases {
        let sentence = t!("streams.seeds.fit", distance = ratios.distance, p = probability(ratios.p));
        let mut figure =
            Figure::new(text![title, ". ", sentence], Axis::linear(-REACH, REACH, ""), Axis::linear(0.0, top, ""), 2.5);
        figure.bars(-REACH, REACH, &ratios.density, Tone::Blue.alpha(0.7));
        figure.curve(&|x| 1.0 / (PI * (1.0 + x * x)), Tone::Orange);
        figure.key(Tone::Blue.alpha(0.7), title);
        figure.key(Tone::Orange, "Cauchy".into());
        histograms
            .extend([Block::Picture(figure), Block::outcome(Tails { left: 1.0, right: ratios.p }.verdict(), sentence)]);

        let mut figure = Figure { aspect: 1.5, ..Figure::square(explanation, Axis::unit("U"), Axis::unit("V")) };
        figure.cloud(Cloud::of(ratios.pairs.clone(), Tone::Blue));
        scatters.push(Block::Figure(figure));
    }
    view.panel("ratios", "streams.seeds.title", Zone::Main, histograms);
    view.panel("uniforms", "streams.seeds.uniforms", Zone::Side, scatters);
}
