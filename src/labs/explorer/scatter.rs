//! The main picture: the points, over their boxes and lines.

use super::params::{Params, Set};
use super::plane::Plane;
use super::points::{Sequence, lattice_cloud, lattice_point};
use super::report::Report;
use super::window::Window;
use super::{boxes, lines};
use crate::generators::Structure;
use crate::labs::source::Source;
use crate::link::Link;
use crate::plot::{Figure, Tone};
use crate::text::Text;
use crate::text::format::compact;
use crate::view::{Act, Block, Button, View, Zone};

/// Up to this many points of Ψ₂ in the window are all drawn, even if n is smaller.
const ENUMERATED: u128 = 100_000;

pub fn panel(view: &mut View, params: &Params, source: &Source, report: &Report) {
    let (window, plane) = (Window::new(params, source), lines::plane(&source.structure));
    let lattice = plane.filter(|_| matches!(source.structure, Structure::Lcg(_)));
    let (all, upto) = (report.set == Set::All, params.upto.unwrap_or(0));
    // Few of the first n points would fall in a small window, so there the lattice takes over.
    let enumerated = lattice.filter(|_| all || window.zoom > 0.0 && !report.whole && upto == 0);
    let stepping = upto > 0 && !all;

    let mut figure = Figure::square(Text::EMPTY, window.axis(0, "uₙ"), window.axis(1, "uₙ₊₁"));
    let grid = report
        .boxes
        .as_ref()
        .filter(|_| params.boxes && !stepping && !window.is_relative() && all == enumerated.is_some());
    if let Some(grid) = grid {
        boxes::draw(&mut figure, grid);
    }
    if let Some(plane) = &plane {
        lines::draw(&mut figure, params, plane, &window);
    }
    let mut cloud;
    let mut current = None;
    if let Some(plane) = enumerated {
        let count = plane.count(window.states(plane.lcg.m));
        let shown = if count <= ENUMERATED { count } else { count.min(params.n as u128) };
        let key = match (shown == count, window.zoom > 0.0) {
            (true, false) => "explorer.all",
            (true, true) => "explorer.all.window",
            (false, false) => "explorer.all.sample",
            (false, true) => "explorer.all.window_sample",
        };
        figure.sentence = t!(key, count = compact(count), shown);
        cloud = lattice_cloud(plane, window, count, shown as usize);
        if shown == count {
            figure.on_hover(move |pointer| lattice_point(&plane, &window, pointer));
        }
    } else {
        let (sequence, total) = (Sequence::new(source), report.points as usize);
        let count = if stepping { upto.min(total) } else { total };
        let key = match () {
            () if !report.whole || count < total => "explorer.first",
            () if report.tail.is_some_and(|tail| tail > 0) => "explorer.tail_and_cycle",
            () => "explorer.cycle",
        };
        figure.sentence = t!(key, count, name = source.name);
        cloud = sequence.cloud(window, count, total);
        if stepping && count > 0 {
            current = sequence
                .tip(&window, count - 1)
                .map(|tip| (tip, count.checked_sub(2).and_then(|before| sequence.tip(&window, before))));
        }
        figure.on_hover(move |pointer| sequence.tip(&window, sequence.find(window, count, pointer)?));
    }
    // A file can change under the same link.
    if source.length.is_none() {
        let Params { n, set, zoom, u, v, .. } = params;
        cloud.name = format!("{} {n} {set} {upto} {zoom} {u} {v} {}", params.generator.keys(), report.points);
    }
    figure.cloud(cloud);
    // Counts hide points, so they wait for someone who has chosen a grid.
    let counts = params.counts.unwrap_or(params.q1.is_some() || params.q2.is_some());
    view.chosen.set(Params::counts, &u8::from(counts).to_string());
    if let Some(grid) = grid.filter(|_| counts) {
        boxes::draw_counts(&mut figure, grid);
    }
    if let Some(plane) = &plane {
        lines::draw_basis(&mut figure, params, plane, &window);
    }
    if let Some((tip, before)) = current {
        before.iter().for_each(|before| figure.arrow(before.at, tip.at, Tone::Purple));
        figure.rings(vec![tip.at], Tone::Purple, 8.0);
    }
    figure.zooms = true;
    figure.on_gesture(window.zoom > 0.0, move |gesture| window.answer(gesture));

    // The controls come before the sentence, whose length changes when they are pressed.
    let sentence = Block::Text(figure.sentence.clone());
    let toolbar = toolbar(params, report, &window, plane, lattice.is_some());
    let mut legend = Vec::new();
    if let Some(plane) = plane.filter(|_| params.lines) {
        let are_drawn = lines::are_drawn(params, &plane, &window);
        legend.push(t!(if are_drawn { "explorer.legend.lines" } else { "explorer.legend.close" }));
    }
    if let Some(grid) = grid {
        let key = if grid.has_gaps() { "explorer.legend.gaps" } else { "explorer.legend.boxes" };
        legend.push(t!(key, counts = grid.sentence()));
    }
    let mut blocks = vec![Block::Picture(figure), toolbar, sentence];
    blocks.extend(legend.into_iter().map(Block::Aside));
    view.panel("scatter", "explorer.scatter", Zone::Main, blocks);
}

/// Step and one way to zoom, with the rest folded away.
fn toolbar(params: &Params, report: &Report, window: &Window, plane: Option<Plane>, is_lcg: bool) -> Block {
    let (mut step, mut overview) = (Vec::new(), Vec::new());
    let mut folded = vec![
        Button::new("explorer.zoom_in", Act::Set(window.step(1.0))),
        Button::new("explorer.zoom_out", Act::Set(window.step(-1.0))),
    ];
    if report.set == Set::Cycle {
        let total = report.points.max(1) as usize;
        step.push(Button::set("explorer.step", Params::upto, &(params.upto.unwrap_or(0) % total + 1)));
        folded
            .push(Button::new("explorer.play", Act::Play(Params::upto, total as f64, (total as f64 / 30.0).max(3.0))));
    }
    // About 150 points in view, or 40 along a line if the lines are far apart.
    let single = plane.filter(|_| is_lcg).map(|plane| {
        let m = plane.lcg.m as f64;
        libm::log2((m.sqrt() / 12.0).max(m / lines::length(plane.families()[0]) / 40.0))
    });
    if params.upto.is_some() && report.set == Set::Cycle {
        overview.push(Button::set("explorer.show_all", Params::upto, &""));
    } else if window.zoom > 0.0 {
        overview.push(Button::new(
            "explorer.whole_square",
            Act::Set(Link::clearing(&[Params::zoom, Params::u, Params::v])),
        ));
    } else if let Some(zoom) = single.filter(|zoom| *zoom >= 1.0) {
        let (from, to) = (Link::clearing(&[Params::u, Params::v]), Link::default().with(Params::zoom, zoom.round()));
        overview.push(Button::new("explorer.single", Act::Glide(from, to, 1500.0)));
    }
    let offered =
        [(Params::lines, plane.is_some()), (Params::boxes, true), (Params::counts, true), (Params::set, is_lcg)];
    let controls = Block::Controls(offered.into_iter().filter(|control| control.1).map(|control| control.0).collect());
    let options = Block::Fold(t!("explorer.options"), vec![Block::Buttons(folded), controls]);
    // The button that comes and goes is the last, so that it moves no other.
    Block::Row(vec![Block::Buttons(step), options, Block::Buttons(overview)])
}
