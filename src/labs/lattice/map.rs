//! The multiplier map, and the search for the best and the worst.

use super::params::{Among, Params};
use super::spectral;
use super::subject::{Subject, unsuited};
use crate::error::Result;
use crate::generators::Lcg;
use crate::json::Digits;
use crate::labs::context::Memory;
use crate::labs::source::{Gen, Settings};
use crate::labs::task::Task;
use crate::lattice::multipliers::{Rated, Survey};
use crate::link::Link;
use crate::plot::{Axis, Cloud, Figure, Gesture, Point, Tip, Tone};
use crate::text::Text;
use crate::text::format::fixed;
use crate::view::{Act, Block, Button, Cell, Table, View, Zone};
use serde::{Deserialize, Serialize};
use serde_with::serde_as;
use std::rc::Rc;

/// Up to this modulus the map has every multiplier; a longer search keeps about this many of its points.
const MAX_POINTS: u64 = 1 << 16;

/// The size of the sample for a larger modulus, and of the picture while a search goes on.
const SAMPLE: u64 = 4096;

#[serde_as]
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Search {
    /// All that the search depends on, and empty until it has ended.
    name: String,
    exhaustive: bool,
    #[serde_as(as = "Digits")]
    count: u64,
    /// Of full period.
    best: Vec<Rated>,
    worst: Vec<Rated>,
    /// The best of all, if its period is shorter.
    best_of_all: Option<Rated>,
    /// The points of the map, with merits to four decimals.
    #[serde_as(as = "Vec<Digits>")]
    a: Vec<u64>,
    merit: Vec<f64>,
    full_period: Vec<bool>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Report {
    /// The test of the link's own multiplier.
    pub own: spectral::Report,
    pub search: Rc<Search>,
}

fn tries(params: &Params, lcg: &Lcg) -> u64 {
    let by_default = if lcg.m <= MAX_POINTS.into() { lcg.m as u64 - 1 } else { SAMPLE };
    params.tries.unwrap_or(by_default)
}

/// The state of a survey, with one in `every` of its points.
fn summary(survey: &Survey, points: &[Rated], every: usize) -> Search {
    let mut search = Search {
        exhaustive: survey.exhaustive,
        count: survey.count,
        best: survey.best.clone(),
        worst: survey.worst.clone(),
        best_of_all: survey.best_of_all.first().copied().filter(|best| !best.full_period),
        ..Search::default()
    };
    for point in points.iter().step_by(every) {
        search.a.push(point.a);
        search.merit.push((point.merit * 1e4).round_ties_even() / 1e4);
        search.full_period.push(point.full_period);
    }
    search
}

pub async fn report(params: &Params, subject: &Subject, task: &Task<Report>) -> Result<Report> {
    let lcg = subject.lcg.ok_or_else(|| unsuited("lattice.needs.lcg"))?;
    let own = spectral::report(params, None, Some(subject), &task.span(0.0, 0.0)).await?;
    let with = |search: Search| Report { own: own.clone(), search: search.into() };
    let (lattice, t, tries) = (subject.cycle(params).unwrap_or(lcg.m), params.t, tries(params, &lcg));
    let (among, increment) = (params.among, lcg.c.min(1));
    let name = format!("m={}&c={increment}&lattice={lattice}&t={t}&among={among}&tries={tries}", lcg.m);
    // Loading a multiplier changes the link, but must not start the search again.
    if let Some(search) = task.context.memory.recall::<Rc<Search>>(&name) {
        return Ok(Report { own, search: Rc::clone(&search) });
    }
    let mut survey = Survey::new(lcg.m, lattice, lcg.c, t, among == Among::All, tries);
    let (mut points, every) = (Vec::new(), survey.steps.div_ceil(MAX_POINTS) | 1);
    task.show(&with(summary(&survey, &points, 1)));
    while survey.next < survey.steps {
        for _ in 0..(2048 / (t * t) as u64).min(survey.steps - survey.next) {
            let kept = survey.next.is_multiple_of(every);
            survey.step(|rated| points.extend(kept.then_some(rated))).ok_or_else(spectral::uncertified)?;
        }
        task.tick(survey.next as f64 / survey.steps as f64).await;
        if task.wants_partial() {
            task.show(&with(summary(&survey, &points, (points.len() / SAMPLE as usize) | 1)));
        }
    }
    Ok(with(Search { name, ..summary(&survey, &points, 1) }))
}

pub fn panels(view: &mut View, params: &Params, subject: &Subject, report: &Report, memory: &Memory) {
    let Some(lcg) = subject.lcg else { return };
    let Report { own: report, search } = report;
    if !search.name.is_empty() {
        memory.keep(&search.name, search.clone());
    }
    let keys = if params.generator.id == Gen::Lcg {
        Link::default()
    } else {
        Link::default().with(Settings::id, Gen::Lcg).with(Settings::m, lcg.m).with(Settings::c, lcg.c)
    };
    let load = move |a: u64| keys.clone().with(Settings::a, a);

    let key = match () {
        () if search.name.is_empty() => "lattice.map.running",
        () if search.exhaustive => "lattice.map.every",
        () => "lattice.map.sample",
    };
    let y = Axis::unit(t!("lattice.map.least", t = params.t));
    let mut figure = Figure::new(t!(key, count = search.count), Axis::linear(0.0, lcg.m as f64, "a").whole(), y, 1.3);
    let points: Rc<Vec<Point>> =
        Rc::new(search.a.iter().zip(&search.merit).map(|(&a, &merit)| (a as f64, merit)).collect());
    for (full, tone, label) in [(false, Tone::Orange, "lattice.map.other"), (true, Tone::Blue, "lattice.map.full")] {
        let own = points.iter().zip(&search.full_period).filter(|point| *point.1 == full).map(|point| *point.0);
        figure.cloud(Cloud { count: points.len(), ..Cloud::of(own.collect(), tone) });
        figure.key(tone, t!(label));
    }
    figure.rings(search.best.iter().take(1).map(|best| (best.a as f64, best.merit)).collect(), Tone::Green, 7.0);
    figure.rings(report.merit.iter().map(|&merit| (lcg.a as f64, merit)).collect(), Tone::Text, 9.0);
    figure.key(Tone::Green, t!("lattice.map.best"));
    figure.key(Tone::Text, t!("lattice.map.own"));
    let (hovered, tapped) = ((points.clone(), search.clone()), (points, search.clone(), load.clone()));
    figure.on_hover(move |pointer| {
        let (i, (points, search)) = (pointer.nearest(&hovered.0)?, &hovered);
        Some(Tip { at: points[i], text: text!["a = ", search.a[i].to_string(), "\n", fixed(points[i].1, 4)] })
    });
    figure.on_gesture(false, move |gesture| match gesture {
        Gesture::Tap(pointer) => Some(tapped.2(tapped.1.a[pointer.nearest(&tapped.0)?])),
        _ => None,
    });
    let mut controls = vec![Block::Controls(vec![Params::t, Params::among])];
    let tries = tries(params, &lcg);
    if !search.exhaustive && tries < 1 << 32 {
        let further = Link::default().with(Params::among, Among::Full).with(Params::tries, (tries * 32).min(1 << 32));
        controls.push(Block::Buttons(vec![Button::new("lattice.map.further", Act::Set(further))]));
    }
    controls.extend(spectral::set_controls(view, params, subject));
    controls.insert(0, Block::Figure(figure));
    view.panel("map", "lattice.map", Zone::Main, controls);
    view.chosen.set(Params::tries, &tries.to_string());

    let mut table = Table::new(t!("lattice.map.among"), "lattice.map.head", 4);
    let groups = [
        ("lattice.map.best", &search.best[..]),
        ("lattice.map.worst", &search.worst[..]),
        ("lattice.map.any", search.best_of_all.as_slice()),
    ];
    for (label, list) in groups {
        for (i, rated) in list.iter().enumerate() {
            table.rows.push(vec![
                Cell::text(if i == 0 { t!(label) } else { Text::EMPTY }),
                Cell { text: rated.a.to_string().into(), ..Cell::integer(&rated.a) }.act(Act::Set(load(rated.a))),
                Cell::real(rated.merit, 3),
                Cell::integer(&rated.t),
            ]);
        }
    }
    view.panel("spectral", "lattice.map.own", Zone::Side, spectral::chart(report, None).into());
    view.panel("search", "lattice.map.ranking", Zone::Side, vec![Block::Table(table)]);
}
