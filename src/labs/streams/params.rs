//! The lab's keys.

use crate::labs::source::Settings;
use crate::link::field::Field;
use num_bigint::BigUint;
use std::ops::RangeInclusive;

params! {
    pub struct Params {
        generator: Settings = group(),
        view: Tab = choice("streams.view").or(Tab::Streams).tabs(),

        stream: BigUint = of_cycle(integer("streams.stream", "1", "2^128").or(1)),
        substream: BigUint = of_cycle(integer("streams.substream", "1", "2^128").or(1)),
        position: BigUint = of_cycle(integer("streams.position", "0", "2^128").or(0)).folded(),
        n: usize = of_cycle(integer("streams.n", "1", "10^5").or(5)).folded(),
        i: i32 = of_cycle(integer("streams.i", "-2^31", "2^31-1").or(1)).folded(),
        j: i32 = of_cycle(integer("streams.j", "-2^31", "2^31-1").or(6)).folded(),
        stream_log2: Option<u32> = of_cycle(integer("streams.stream_log2", "0", "200")).folded(),
        substream_log2: Option<u32> = of_cycle(integer("streams.substream_log2", "0", "200")).folded(),
        last: Draw = of_cycle(choice("streams.last").or(Draw::Double)).in_panel().view_only(),

        nu: BigUint = integer("streams.nu", "0", "2^65535").or(1000).when(Params::view, [Tab::Jump]),
        stage: Option<u64> = integer("streams.stage", "0", "65536").when(Params::view, [Tab::Jump]).folded(),

        seed1: u64 = integer("streams.seed1", "1", "2^31-2").or(1).when(Params::view, [Tab::Seeds]),
        seed2: u64 = integer("streams.seed2", "1", "2^31-2").or(2).when(Params::view, [Tab::Seeds]),
        ratios as "n": usize = integer("streams.ratios", "10", "10^6").or(20000).when(Params::view, [Tab::Seeds]),

        runs: usize = integer("streams.runs", "2", "10^4").or(200).when(Params::view, QUEUE),
        customers: usize = integer("streams.customers", "1", "10^4").or(200).when(Params::view, QUEUE),
        delta: f64 = real("streams.delta", 1e-6..=1.0).or(0.01).when(Params::view, [Tab::Derivative]),
        arrival1: f64 = first(real("streams.arrival", MEANS).or(1)),
        service1: f64 = first(real("streams.service", MEANS).or(0.8)),
        batch1: f64 = first(real("streams.batch", MEANS).or(6)),
        least1: usize = first(integer("streams.least", "1", "100").or(10)),
        most1: usize = first(integer("streams.most", "1", "100").or(20)),
        arrival2: f64 = second(real("streams.arrival", MEANS).or(1)),
        service2: f64 = second(real("streams.service", MEANS).or(0.79)),
        batch2: f64 = second(real("streams.batch", MEANS).or(6)),
        least2: usize = second(integer("streams.least", "1", "100").or(10)),
        most2: usize = second(integer("streams.most", "1", "100").or(20)),
    }
}

const MEANS: RangeInclusive<f64> = 0.01..=100.0;
/// The views that simulate the queue.
const QUEUE: [Tab; 2] = [Tab::Comparison, Tab::Derivative];

fn of_cycle<T>(field: Field<T>) -> Field<T> {
    field.when(Params::view, [Tab::Streams])
}

fn first<T>(field: Field<T>) -> Field<T> {
    field.when(Params::view, QUEUE).in_panel()
}

fn second<T>(field: Field<T>) -> Field<T> {
    field.when(Params::view, [Tab::Comparison]).in_panel()
}

choices! {
    pub enum Tab { Streams = "streams", Jump = "jump", Seeds = "seeds", Comparison = "crn", Derivative = "derivative" }
}

choices! {
    /// SSJ's `nextDouble` or `nextInt`.
    pub enum Draw { Double = "double", Int = "int" }
}
