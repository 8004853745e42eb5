//! The first outputs, and on request the speed of every entry.

use super::params::Params;
use crate::error::{Error, Result};
use crate::generators::{Generator, catalogue};
use crate::host::clock;
use crate::labs::source::{self, Source};
use crate::labs::task::Task;
use serde::{Deserialize, Serialize};

/// Each entry is timed this many times, in turn, so that the engine has optimised it by the last.
const PASSES: usize = 4;
/// The length of one timing, in milliseconds.
const TIMING: f64 = 4.0;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Speed {
    pub id: String,
    /// Nanoseconds for an output.
    pub ns: f64,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    pub outputs: Vec<f64>,
    pub speeds: Vec<Speed>,
}

pub fn draw(source: &mut Source, count: usize) -> Vec<f64> {
    let mut outputs = vec![0.0; count];
    source.generator.fill(&mut outputs);
    outputs
}

pub async fn compute(params: &Params, task: &Task<Report>) -> Result<Report> {
    let (count, timed) = (params.n, params.speed);
    if count > 10_000 {
        task.heavy().await;
    }
    let mut source = source::open(&params.generator, &task.context)?;
    let count = match source.length {
        Some(length) if length < count as u64 && params.link.get(Params::n).is_some() => {
            return Err(Error::new(Params::n, t!("generators.short", length)));
        }
        length => length.map_or(count, |length| count.min(length as usize)),
    };
    let mut report = Report { outputs: draw(&mut source, count), speeds: Vec::new() };
    if timed {
        task.show(&report);
        task.heavy().await;
        let mut running = Vec::new();
        for entry in catalogue::entries().filter(|entry| entry.listed) {
            running.extend(entry.open(&entry.default_seed()).map(|source| (entry.id, source.generator)));
        }
        let (entries, mut block) = (running.len(), vec![0.0; 4096]);
        for turn in 0..PASSES * entries {
            let (id, generator) = &mut running[turn % entries];
            let ns = time(&mut **generator, &mut block);
            match report.speeds.get_mut(turn % entries) {
                Some(speed) => speed.ns = speed.ns.min(ns),
                None => report.speeds.push(Speed { id: (*id).into(), ns }),
            }
            if task.wants_partial() {
                task.show(&report);
            }
            task.tick(turn as f64 / (PASSES * entries) as f64).await;
        }
    }
    Ok(report)
}

/// Nanoseconds for an output. A browser's clock moves in steps, so the timing starts and ends just after one.
fn time(generator: &mut dyn Generator, block: &mut [f64]) -> f64 {
    let (mut start, mut now, mut blocks) = (clock::now(), 0.0, 0);
    for length in [1e-9, TIMING] {
        (start, blocks) = (start.max(now), 0);
        while now < start + length {
            generator.fill(block);
            (now, blocks) = (clock::now(), blocks + 1);
        }
    }
    (now - start) * 1e6 / (blocks * block.len()) as f64
}
