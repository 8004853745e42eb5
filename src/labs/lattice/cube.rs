//! The cube of triples, and the planes that hold them.

use super::camera::{Camera, HALF, Vector, dot};
use super::params::{MAX_ZOOM, Params, USUAL_PITCH, USUAL_YAW};
use super::spectral::{Report, Row};
use super::triples::Triples;
use crate::labs::context::Memory;
use crate::labs::source::Source;
use crate::lattice::observed::REACH;
use crate::link::Link;
use crate::plot::{Align, Axis, Cloud, Figure, Tone};
use crate::text::Text;
use crate::text::format::{later_output, vector};
use crate::view::{Act, Block, Button, View, Zone};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::cell::RefCell;
use std::rc::Rc;

/// About as many planes to a side as the eye can tell apart.
const VISIBLE: f64 = 40.0;

/// How many points a magnified view takes.
const MOST: u128 = 1_000_000;

/// The points of the last picture, if they are the same ones.
fn triples(params: &Params, source: &Source, indices: &[BigUint], memory: &Memory) -> Rc<RefCell<Triples>> {
    let name = format!("{} {}", params.generator.keys(), vector(indices));
    memory.recall_or(&name, || RefCell::new(Triples::new(source, indices)))
}

/// Each edge as its first corner and the axis along which it runs.
fn edges() -> impl Iterator<Item = (Vector, usize)> {
    (0..12).map(|i| {
        let (axis, mut corner) = (i / 4, [0.0; 3]);
        (corner[(axis + 1) % 3], corner[(axis + 2) % 3]) = ((i & 1) as f64, (i >> 1 & 1) as f64);
        (corner, axis)
    })
}

fn moved(mut point: Vector, axis: usize, to: f64) -> Vector {
    point[axis] = to;
    point
}

/// uₙ₊ᵢ, or a letter when i is too long to write.
fn axis_name(index: &BigUint, axis: usize) -> String {
    index.to_u64().and_then(later_output).unwrap_or_else(|| ["u", "v", "w"][axis].into())
}

fn draw_cube(figure: &mut Figure, camera: Camera, names: &[String]) {
    let (project, sight) = (camera.projection(), camera.frame()[2]);
    // Each axis is named on its lowest edge of the outline, or its leftmost for the upright one.
    let mut named = [(f64::INFINITY, [0.0; 3]); 3];
    for (corner, axis) in edges() {
        let facing = (0..3).filter(|&i| i != axis && (corner[i] - 0.5) * sight[i] > 0.0).count();
        let ink = Tone::Muted.alpha(if facing == 0 { 0.3 } else { 0.9 });
        figure.line(vec![project(corner), project(moved(corner, axis, 1.0))], ink, 1.0);
        let middle = project(moved(corner, axis, 0.5));
        let rank = if axis == 2 { middle.0 } else { middle.1 } + if facing == 1 { 0.0 } else { 9.0 };
        if rank < named[axis].0 {
            named[axis] = (rank, corner.map(|x| 1.1 * x - 0.05));
        }
    }
    for (axis, name) in names.iter().enumerate().filter(|(axis, _)| sight[*axis].abs() < 0.97) {
        let align = if axis == 2 { Align::Left } else { Align::Below };
        figure.label(project(moved(named[axis].1, axis, 0.5)), name.clone().into(), Tone::Text, align);
        for (at, text) in [(0.04, "0"), (0.96, "1")] {
            figure.label(project(moved(named[axis].1, axis, at)), text.into(), Tone::Muted, Align::Centre);
        }
    }
}

/// The planes' traces, which appear as they come edge-on.
fn draw_planes(figure: &mut Figure, camera: Camera, h: Vector, offsets: &[f64]) {
    let (project, strength) = (camera.projection(), 1.0 - 4.0 * dot(camera.frame()[2], h).abs());
    let span = (h[0].abs() + h[1].abs() + h[2].abs()).min(1e3) as i32;
    if strength <= 0.0 || f64::from(span) > 1.5 * VISIBLE {
        return;
    }
    for level in offsets.iter().flat_map(|offset| (-span..=span).map(move |i| f64::from(i) + offset)) {
        let cut = |(corner, axis): (Vector, usize)| {
            let at = (level - dot(h, corner)) / h[axis];
            (0.0..=1.0).contains(&at).then(|| project(moved(corner, axis, at)))
        };
        // Edge-on, the cuts with the edges are in a line: its ends are the two furthest apart.
        let cuts: Vec<_> = edges().filter_map(cut).collect();
        let furthest = |from: (f64, f64)| {
            let distance = |to: &(f64, f64)| (to.0 - from.0).abs() + (to.1 - from.1).abs();
            cuts.iter().fold(from, |far, to| if distance(to) > distance(&far) { *to } else { far })
        };
        if let Some(end) = cuts.first().copied().map(furthest) {
            figure.line(vec![end, furthest(end)], Tone::Orange.alpha(0.45 * strength as f32), 3.0);
        }
    }
}

/// h·u ∈ ℤ with its numbers.
fn equation(row: &Row, names: &[String]) -> Text {
    let mut text = String::new();
    for (h, name) in row.dual_vector.iter().map(ToString::to_string).zip(names).filter(|term| term.0 != "0") {
        let (negative, size) = (h.starts_with('-'), h.trim_start_matches('-'));
        text += if text.is_empty() { "" } else { [" + ", " − "][usize::from(negative)] };
        text += &format!("{}{name}", if size == "1" { "" } else { size });
    }
    t!(if row.offsets == [0.0] { "lattice.cube.whole" } else { "lattice.cube.shifted" }, sum = text)
}

fn normal(row: &Row) -> Vector {
    let mut h = [0.0; 3];
    h.iter_mut().zip(&row.dual_vector).for_each(|(x, h)| *x = h.to_f64().unwrap_or_default());
    h
}

/// How many different points the cube can hold.
fn available(report: &Report) -> usize {
    report.states.unwrap_or(MOST).min(MOST) as usize
}

/// The zoom that tells the planes of normal h apart, unless it would leave too few points to draw a line.
fn magnification(h: Vector, available: usize) -> Option<f64> {
    let zoom = (dot(h, h).sqrt() / VISIBLE).round_ties_even().max(1.0);
    (zoom <= ((available as f64).sqrt() / 30.0).clamp(1.0, MAX_ZOOM)).then_some(zoom)
}

/// The keys that show the planes edge-on, if they can be seen.
pub fn edge_on(params: &Params, report: &Report) -> Option<Link> {
    let h = normal(&report.cube);
    let zoom = magnification(h, available(report)).filter(|_| h != [0.0; 3])?;
    let link = Camera { zoom, ..Camera::new(params).along(h) }.link();
    Some(if zoom > 2.0 { link.with(Params::n, MOST) } else { link })
}

pub fn panel(view: &mut View, params: &Params, source: &Source, report: &Report, memory: &Memory) {
    let (row, camera) = (&report.cube, Camera::new(params));
    let (indices, h) = (row.numbers(), normal(row));
    let names: Vec<String> = indices.iter().zip(0..).map(|(index, axis)| axis_name(index, axis)).collect();
    let triples = triples(params, source, &indices, memory);
    let available = available(report).min(triples.borrow().limit);
    let count = params.n.min(available);

    let magnified = magnification(h, available);
    let visible = magnified.is_some();
    let mut sentence = match row.merit {
        _ if row.dual_vector.is_empty() => t!("lattice.cube.none", points = count, reach = REACH),
        _ if row.grid => t!("lattice.cube.grid", points = count),
        merit => {
            let key = if merit.is_some() { "lattice.cube.planes" } else { "lattice.cube.observed" };
            t!(key, points = count, count = row.planes, distance = row.distance, equation = equation(row, &names))
        }
    };
    if visible && h != [0.0; 3] && camera.looks_along(h) {
        sentence.then(t!("lattice.cube.edge_on"));
    }
    let mut figure = Figure::square(sentence, Axis::bare(-HALF, HALF), Axis::bare(-HALF, HALF));
    draw_planes(&mut figure, camera, h, &row.offsets);
    let project = camera.projection();
    let in_frame = (count as f64 * 1.8 / (camera.zoom * camera.zoom)) as usize;
    figure.cloud(Cloud::new(in_frame, Tone::Blue, move || {
        let (triples, mut done) = (triples.clone(), 0);
        Box::new(move |raster| {
            let (mut triples, from) = (triples.borrow_mut(), done);
            done = count.min(from + 8192);
            for u in &triples.first(done)[from..] {
                let (x, y) = project([u[0].into(), u[1].into(), u[2].into()]);
                raster.plot(x, y);
            }
            done < count
        })
    }));
    draw_cube(&mut figure, camera, &names);
    figure.zooms = true;
    figure.on_gesture(true, move |gesture| camera.answer(gesture));

    let glide = |label, from: Link, to: Link, millis| Button::new(label, Act::Glide(from, to, millis));
    let mut blocks = vec![Block::Figure(figure)];
    let mut buttons = vec![
        glide("lattice.turn", camera.link(), Camera { yaw: camera.yaw + 360.0, ..camera }.link(), 12_000.0),
        glide(
            "lattice.reset",
            camera.link().with(Params::n, ""),
            Camera { yaw: USUAL_YAW, pitch: USUAL_PITCH, zoom: 1.0 }.link(),
            600.0,
        ),
    ];
    if !row.dual_vector.is_empty() {
        let zoom = magnified.unwrap_or(1.0);
        let from = if zoom > 2.0 { camera.link().with(Params::n, MOST) } else { camera.link() };
        buttons.insert(0, glide("lattice.along", from, Camera { zoom, ..camera.along(h) }.link(), 1400.0));
    }
    blocks.push(Block::Buttons(buttons));
    blocks.push(Block::Aside(t!(if visible { "lattice.cube.drag" } else { "lattice.cube.close" })));
    view.panel("cube", "lattice.cube", Zone::Main, blocks);
}
