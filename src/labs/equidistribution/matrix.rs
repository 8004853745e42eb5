//! The matrix M beside the boxes, and the table of its ranks.

use super::params::Params;
use super::report::{Cut, Report};
use crate::link::Link;
use crate::plot::{Axis, Figure, Gesture, Tip, Tone};
use crate::text::Show;
use crate::view::{Block, View, Zone};

/// Cells are labelled up to this many.
const LABELLED: usize = 400;

fn bits(report: &Report, cut: &Cut) -> Figure {
    let (height, width) = (cut.matrix.len(), cut.matrix.first().map_or(1, String::len));
    let (mut axes, mut ticks) = (Vec::new(), Vec::new());
    for axis in 0..cut.t.min(height + cut.q.len()) {
        if cut.bits(axis) > 0 && axes.len() < height {
            ticks.push((axes.len() as f64 + cut.bits(axis) as f64 / 2.0, cut.name(axis).into()));
            axes.resize(axes.len() + cut.bits(axis), ticks.len());
        }
    }
    let mut sentence = match cut.rank {
        None => t!("equi.matrix.size", rows = cut.rows, k = report.k),
        Some(rank) if rank == cut.rows => t!("equi.matrix.full", rows = cut.rows),
        Some(rank) => t!("equi.matrix.short", rows = cut.rows, rank),
    };
    if height < cut.rows || width < report.k && height > 0 {
        sentence.then(t!("equi.matrix.corner"));
    }
    let columns = t!(if report.k == width { "equi.matrix.state" } else { "equi.matrix.basis" });
    let x = Axis::linear(0.0, width as f64, columns).ticks(Vec::new());
    let mut figure = Figure::new(sentence, x, Axis::linear(height as f64, 0.0, "").ticks(ticks), 1.65);
    let (mut inks, small) = (Vec::new(), width * height <= LABELLED);
    for (i, row) in cut.matrix.iter().enumerate() {
        let lost = cut.dependent.contains(&i);
        let tone = if lost { Tone::Red } else { [Tone::Purple, Tone::Blue][axes[i] % 2] };
        inks.extend(row.bytes().map(|bit| tone.alpha(if bit == b'1' { 0.9 } else { 0.1 })));
    }
    figure.cells((0.0, 0.0), (width as f64, height as f64), width, inks);
    for (i, row) in cut.matrix.iter().enumerate().filter(|_| small) {
        for (j, bit) in row.chars().enumerate() {
            let tone = if bit == '1' { Tone::Paper } else { Tone::Muted };
            figure.label_within((j as f64 + 0.5, i as f64 + 0.5), (1.0, 1.0), bit.to_string().into(), tone);
        }
    }
    figure
}

fn table(report: &Report, cut: &Cut) -> Figure {
    let (size, k) = (report.w + 1, report.k);
    let axis = |label: &str| Axis::linear(-0.5, size as f64 - 0.5, label).whole();
    let mut figure = Figure::new(t!("equi.table"), axis("q₁"), axis("q₂"), 1.6);
    let lost = |q1: usize, q2: usize| q1 + q2 - cut.ranks[q1][q2];
    let ink = |(q1, q2): (usize, usize)| match lost(q1, q2) {
        0 => Tone::Green.alpha(0.4),
        _ if q1 + q2 > k => Tone::Muted.alpha(0.1),
        _ => Tone::Red.alpha(0.85),
    };
    let pairs = || (0..size * size).map(|i| (i % size, i / size));
    figure.cells((-0.5, -0.5), (figure.x.to, figure.y.to), size, pairs().map(ink).collect());
    for (q1, q2) in pairs().filter(|&(q1, q2)| q1 + q2 <= k && lost(q1, q2) > 0 && size * size <= LABELLED) {
        figure.label_within((q1 as f64, q2 as f64), (1.0, 1.0), lost(q1, q2).show(), Tone::Paper);
    }
    let corners = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5), (-0.5, -0.5)];
    figure.line(corners.iter().map(|(x, y)| (cut.q[0] as f64 + x, cut.q[1] as f64 + y)).collect(), Tone::Text, 2.0);
    let (cell, ranks) = (move |x: f64| ((x + 0.5) as usize).min(size - 1), cut.ranks.clone());
    figure.on_hover(move |pointer| {
        let (q1, q2) = (cell(pointer.x), cell(pointer.y));
        Some(Tip { at: (q1 as f64, q2 as f64), text: t!("equi.table.tip", q1, q2, rank = ranks[q1][q2]) })
    });
    figure.on_gesture(false, move |gesture| match gesture {
        Gesture::Tap(at) | Gesture::Drag(_, at) => {
            Some(Link::default().with(Params::q1, cell(at.x)).with(Params::q2, cell(at.y)))
        }
        Gesture::Zoom(..) | Gesture::Pinch(..) => None,
    });
    figure
}

pub fn panels(view: &mut View, report: &Report) {
    let Some(cut) = &report.cut else { return };
    view.panel("matrix", "equi.matrix", Zone::Side, vec![Block::Figure(bits(report, cut))]);
    let gap = cut.resolution.zip(cut.gap).map_or_else(
        || t!("equi.working"),
        |(resolution, gap)| t!("equi.gap", resolution, best = resolution + gap, gap),
    );
    view.panel("table", "equi.table.title", Zone::Side, vec![Block::Figure(table(report, cut)), Block::Aside(gap)]);
}
