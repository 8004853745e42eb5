//! The methods of a law side by side, over independent runs: what each estimates, and how long it takes.

use super::model;
use super::params::{Density, Family, Params, Way};
use crate::error::Result;
use crate::host::clock;
use crate::labs::source;
use crate::labs::task::Task;
use crate::link::Choice;
use crate::math::tally::Tally;
use crate::variates::{Hat, Law, Method, Sampler};
use serde::{Deserialize, Serialize};

/// Blocks drawn between two readings of the clock.
const BATCH: usize = 16;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Race {
    pub draws: usize,
    /// How many runs every row has finished.
    pub runs: usize,
    pub rows: Vec<Row>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Row {
    /// A preset or `yours` for a piecewise-linear density; otherwise empty.
    pub density: String,
    pub method: Way,
    /// The density's share of its bounding rectangle, if it has one.
    pub r: Option<f64>,
    pub exact_mean: Option<f64>,
    /// Of the mean of a run.
    pub estimate: Option<Summary>,
    /// Of the milliseconds for 10⁶ draws, which are also the nanoseconds for one.
    pub time: Option<Summary>,
}

/// Over the runs, with Student's 95% interval.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Summary {
    pub mean: f64,
    pub deviation: f64,
    pub low: f64,
    pub high: f64,
}

impl Summary {
    fn of(tally: &Tally) -> Option<Summary> {
        let (low, high) = tally.interval(0.95);
        (tally.count() > 1).then_some(Summary { mean: tally.mean(), deviation: tally.variance().sqrt(), low, high })
    }
}

/// The four presets and the student's own density, or else the one law of the link.
fn laws(params: &Params) -> Result<Vec<(&'static str, Law)>> {
    let (own, mut laws) = (model::law(params)?, Vec::new());
    if params.law != Family::Piecewise {
        return Ok(vec![("", own)]);
    }
    for preset in Density::ALL {
        laws.push((preset.id(), model::piecewise(preset.knots())?));
    }
    if Density::ALL.iter().all(|preset| preset.knots() != params.knots) {
        laws.push(("yours", own));
    }
    Ok(laws)
}

/// Draws a few blocks towards `draws` values, and gives their sum and the milliseconds taken.
fn batch(sampler: &mut Sampler, values: &mut [f64], draws: usize) -> Result<(f64, f64)> {
    let (start, mut sum) = (clock::now(), 0.0);
    for _ in 0..BATCH {
        let wanted = values.len().min(draws - sampler.made as usize);
        let made = sampler.draw(&mut values[..wanted])?;
        // Four at a time, or waiting for each addition would be a fair part of what is timed.
        let (fours, rest) = values[..made].as_chunks();
        for [a, b, c, d] in fours {
            sum += (a + b) + (c + d);
        }
        sum += rest.iter().sum::<f64>();
    }
    Ok((sum, clock::now() - start))
}

pub async fn compute(params: &Params, task: &Task<Race>) -> Result<Race> {
    let (source, laws, runs) = (source::open(&params.generator, &task.context)?, laws(params)?, params.runs);
    let mut race = Race { draws: params.draws, ..Race::default() };
    let mut entrants: Vec<(Method, Tally, Tally)> = Vec::new();
    for (density, law) in &laws {
        let r = if let Law::Continuous(law) = law { Hat::flat(law).map(|hat| 1.0 / hat.area()) } else { None };
        for &id in Way::ALL {
            let Ok(method) = model::method(params, id, law) else { continue };
            let exact_mean = law.moments().map(|moments| moments.0);
            race.rows.push(Row { density: (*density).into(), method: id, r, exact_mean, ..Row::default() });
            entrants.push((method, Tally::default(), Tally::default()));
        }
    }
    let work: f64 = entrants.iter().map(|entrant| model::work(entrant.0)).sum();
    model::afford(Params::draws, race.draws, 2.0 * work)?;
    model::afford(Params::runs, runs, race.draws as f64 * work)?;
    task.show(&race);
    task.heavy().await;

    // The rows take turns on one continuing stream. Run 0, on a copy of it, only lets the compiler and caches warm up.
    let (mut generator, mut supply) = (source.generator.fork(), source.length);
    for run in 0..=runs {
        let draws = if run == 0 { race.draws.min(100_000) } else { race.draws };
        if run == 1 {
            (generator, supply) = (source.generator.fork(), source.length);
        }
        for (i, (method, estimates, times)) in entrants.iter_mut().enumerate() {
            let (mut sampler, mut values) = (Sampler::new(*method, &mut *generator, supply), model::buffer(*method));
            let (mut sum, mut millis) = (0.0, 0.0);
            while sampler.made < draws as u64 {
                let part = batch(&mut sampler, &mut values, draws)?;
                (sum, millis) = (sum + part.0, millis + part.1);
                task.tick((run as f64 - 1.0 + i as f64 / race.rows.len() as f64) / runs as f64).await;
            }
            supply = supply.map(|left| left - sampler.uniforms());
            if run > 0 {
                estimates.add(sum / draws as f64);
                times.add(millis * 1e6 / draws as f64);
                (race.rows[i].estimate, race.rows[i].time) = (Summary::of(estimates), Summary::of(times));
            }
        }
        race.runs = run;
        if task.wants_partial() {
            task.show(&race);
        }
    }
    Ok(race)
}
