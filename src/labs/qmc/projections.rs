//! The grid of the two-dimensional projections, and the t-value of each.

use super::params::Params;
use super::picture;
use super::setup::Setup;
use crate::error::Result;
use crate::labs::task::Task;
use crate::link::Link;
use crate::plot::{Axis, Cloud, Figure, Gesture, Tone};
use crate::qmc::boxes;
use crate::text::Text;
use crate::view::{Block, View, Zone};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// The grid shows this many coordinates at a time along each side: more would leave no room for their points.
const SIDE: usize = 8;
/// The most points, over all the pairs, whose t-values are counted.
const COUNTED: usize = 1 << 24;

fn has_t_values(setup: &Setup) -> bool {
    let pairs = setup.dim * (setup.dim - 1) / 2;
    setup.has_base() && boxes::exponent(setup.n, setup.base).is_some() && pairs > 0 && setup.n <= COUNTED / pairs
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// By y, then x < y, from 0. Empty where they are not counted.
    pair_t_values: Vec<Vec<Option<usize>>>,
}

pub async fn report(params: &Params, setup: &Setup, task: &Task<Report>) -> Result<Report> {
    if !has_t_values(setup) {
        return Ok(Report::default());
    }
    let (sample, mut columns, mut rows) = (setup.sample(params)?, Vec::<Vec<f64>>::new(), Vec::new());
    for y in 0..setup.dim {
        let (column, mut row) = (sample.column(y, 0, setup.n), Vec::new());
        for other in &columns {
            row.push(boxes::t_value(other, &column, setup.base));
            task.tick((y * y) as f64 / (setup.dim * setup.dim) as f64).await;
        }
        columns.push(column);
        rows.push(row);
    }
    Ok(Report { pair_t_values: rows })
}

fn t_value(report: &Report, x: usize, y: usize) -> Option<usize> {
    *report.pair_t_values.get(x.max(y))?.get(x.min(y))?
}

pub fn chosen_t(params: &Params, report: &Report) -> Option<usize> {
    let [x, y] = Setup::new(params).ok()?.axes;
    t_value(report, x, y)
}

/// A square of cells, one for each pair of these coordinates, in which a tap chooses a pair. Coordinate j, from 0, is
/// centred on j + 1.
fn grid(sentence: Text, ranges: &[Range<usize>; 2]) -> Figure {
    let axis = |range: &Range<usize>, label| Axis::linear(range.start as f64 + 0.5, range.end as f64 + 0.5, t!(label));
    let mut figure = Figure::square(sentence, axis(&ranges[0], "qmc.x").whole(), axis(&ranges[1], "qmc.y").whole());
    let ranges = ranges.clone();
    figure.on_gesture(false, move |gesture| {
        let Gesture::Tap(at) = gesture else { return None };
        let (x, y) = ((at.x - 0.5) as usize, (at.y - 0.5) as usize);
        (ranges[0].contains(&x) && ranges[1].contains(&y))
            .then(|| Link::default().with(Params::x, x + 1).with(Params::y, y + 1))
    });
    figure
}

pub fn panels(view: &mut View, params: &Params, setup: &Setup, report: &Report) -> Result<()> {
    let (sample, n, dim) = (setup.sample(params)?, setup.n, setup.dim);
    let ranges = setup.axes.map(|j| (j / SIDE * SIDE).min(dim.saturating_sub(SIDE))).map(|j| j..dim.min(j + SIDE));
    let mut figure = grid(t!(if dim > SIDE { "qmc.grid.part" } else { "qmc.grid.all" }, side = SIDE), &ranges);
    for (x, y) in ranges[0].clone().flat_map(|x| ranges[1].clone().map(move |y| (x, y))) {
        let ink = if [x, y] == setup.axes { Tone::Orange.alpha(0.3) } else { Tone::Muted.alpha(0.08) };
        let centre = (x as f64 + 1.0, y as f64 + 1.0);
        figure.rectangle((centre.0 - 0.47, centre.1 - 0.47), (centre.0 + 0.47, centre.1 + 0.47), ink);
        if x == y {
            figure.label_within(centre, (1.0, 1.0), picture::coordinate(x).into(), Tone::Muted);
        }
    }
    let shared = sample.clone();
    figure.cloud(Cloud::new(n * ranges[0].len() * ranges[1].len(), Tone::Blue, move || {
        let (sample, ranges, mut first) = (shared.clone(), ranges.clone(), 0);
        Box::new(move |raster| {
            let [across, up] = [0, 1].map(|side| {
                ranges[side].clone().map(|j| (j, sample.column(j, first, picture::SLICE / 8))).collect::<Vec<_>>()
            });
            for (x, us) in &across {
                for (y, vs) in up.iter().filter(|column| column.0 != *x) {
                    let place = |j: &usize, u: &f64| *j as f64 + 0.55 + 0.9 * u;
                    us.iter().zip(vs).for_each(|(u, v)| raster.plot(place(x, u), place(y, v)));
                }
            }
            first += picture::SLICE / 8;
            first < n
        })
    }));
    view.panel(
        "grid",
        "qmc.view.projections",
        Zone::Main,
        vec![Block::Figure(figure), Block::Controls(vec![Params::x, Params::y])],
    );

    let mut figure = picture::frame(params, setup);
    picture::draw(&mut figure, params, setup, &sample);
    figure.aspect = 1.35;
    view.panel("points", "qmc.grid.chosen", Zone::Side, vec![Block::Picture(figure)]);
    if has_t_values(setup) {
        view.panel("pairs", "qmc.pairs", Zone::Side, vec![Block::Figure(t_map(setup, report))]);
    }
    Ok(())
}

fn t_map(setup: &Setup, report: &Report) -> Figure {
    let (dim, [x, y]) = (setup.dim, setup.axes);
    let values: Vec<Option<usize>> = (0..dim * dim).map(|i| t_value(report, i % dim, i / dim)).collect();
    let worst = values.iter().flatten().copied().max();
    let or_dots = |t: Option<usize>| t.map_or("…".into(), |t| t.to_string());
    let sentence = t!("qmc.pairs.sentence", t = or_dots(t_value(report, x, y)), worst = or_dots(worst));
    let mut figure = Figure { aspect: 1.5, ..grid(sentence, &[0..dim, 0..dim]) };
    let ink = |t: &Option<usize>| match t {
        None => Tone::Paper.into(),
        Some(0) => Tone::Green.alpha(0.3),
        Some(t) => Tone::Orange.alpha(*t as f32 / worst.unwrap_or(0).max(4) as f32),
    };
    figure.cells((0.5, 0.5), (dim as f64 + 0.5, dim as f64 + 0.5), dim, values.iter().map(ink).collect());
    for (i, t) in values.iter().enumerate().filter(|(_, t)| t.is_some() && dim <= 16) {
        figure.label_within(((i % dim + 1) as f64, (i / dim + 1) as f64), (1.0, 1.0), or_dots(*t).into(), Tone::Text);
    }
    figure.rings(vec![(x as f64 + 1.0, y as f64 + 1.0)], Tone::Blue, 9.0);
    figure
}
