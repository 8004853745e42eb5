//! Pictures of the methods that read one uniform: U going through F to X, and the alias table.

use super::checks::value;
use super::params::Params;
use super::scene::Scene;
use crate::link::Link;
use crate::plot::{Align, Axis, Figure, Gesture, Ink, Pointer, Tip, Tone};
use crate::text::format::significant;
use crate::text::{Show, Text};
use crate::variates::{Discrete, Law, Search};

/// The most columns of an alias table, and steps of a staircase, that are drawn.
const COLUMNS: usize = 48;
const STEPS: usize = 200;

/// The uniform to follow, and how the sentence names it.
fn current(scene: &Scene) -> (f64, Text) {
    if let Some(u) = scene.chosen {
        return (u, t!("variates.chosen", u = significant(u, 4)));
    }
    // Unless stepping, a draw well up the curve, whose path is easy to see.
    let clear = scene.uniforms.iter().rposition(|u| !scene.stepping && (0.7..0.95).contains(u));
    let index = clear.unwrap_or(scene.trials - 1);
    let u = scene.uniforms[index];
    (u, t!("variates.drawn", index = index + 1, u = significant(u, 4)))
}

/// Lets a tap or a drag set U.
fn choose(figure: &mut Figure, uniform: impl Fn(Pointer) -> f64 + 'static) {
    figure.on_gesture(false, move |gesture| {
        let (Gesture::Tap(at) | Gesture::Drag(_, at)) = gesture else { return None };
        Some(Link::default().with(Params::u, (uniform(at).clamp(0.0, 1.0) * 1e4).round() / 1e4))
    });
}

pub fn through_f(scene: &Scene, search: Option<Search>) -> Figure {
    let (mut figure, law) = (scene.figure(Axis::linear(0.0, 1.04, "U")), scene.law);
    let (left, right) = (figure.x.from, figure.x.to);
    let mut landed = Vec::new();
    for &u in &scene.uniforms {
        let x = law.quantile(u);
        figure.line(vec![(left, u), (x, u), (x, 0.0)], Tone::Blue.alpha(0.22), 1.0);
        landed.extend([(left, u), (x, 0.0)]);
    }
    figure.dots(landed, Tone::Blue.alpha(0.7), 2.5);
    match law {
        Law::Discrete(discrete) if discrete.bulk().1 - discrete.bulk().0 < STEPS => {
            let (mut points, mut below) = (vec![(left, 0.0)], 0.0);
            for (&x, &f) in discrete.values.iter().zip(&discrete.table.cumulative) {
                points.extend([(x, below), (x, f)]);
                below = f;
            }
            points.push((right, 1.0));
            figure.line(points, Tone::Orange, 2.0);
        }
        _ => figure.curve(&|x| law.cdf(x), Tone::Orange),
    }
    figure.key(Tone::Orange, "F(x) = P[X ≤ x]".into());

    let (u, start) = current(scene);
    let x = law.quantile(u);
    let shown = x.clamp(left.min(right), right.max(left));
    figure.arrow((left, u), (shown, u), Tone::Blue);
    if shown == x {
        figure.arrow((x, u), (x, 0.0), Tone::Blue);
        let side = if figure.x.fraction(x) > 0.75 { Align::Left } else { Align::Right };
        figure.label((x, 0.15), text!["X = ", value(law, x, 4)], Tone::Blue, side);
    }
    figure.sentence = t!("variates.inversion", start, x = value(law, x, if scene.chosen.is_some() { 12 } else { 4 }));
    if let (Law::Discrete(law), Some(search)) = (law, search) {
        let (mut probes, mut count) = (Vec::new(), 0_usize);
        law.table.search(search, u, |i| {
            count += 1;
            if (left..right).contains(&law.values[i]) && probes.len() < STEPS {
                probes.push(((law.values[i], law.table.cumulative[i]), count));
            }
        });
        for &(at, rank) in probes.iter().filter(|_| count <= 20) {
            figure.label(at, rank.show(), Tone::Purple, Align::Above);
        }
        figure.rings(probes.iter().map(|probe| probe.0).collect(), Tone::Purple, 4.0);
        figure.key(Tone::Purple, t!("variates.compared"));
        figure.sentence.then(t!("variates.comparisons", count));
    }
    choose(&mut figure, |at| at.y);
    figure
}

/// Colours that tell neighbouring values or components apart.
pub fn tone(i: usize) -> Tone {
    [Tone::Blue, Tone::Green, Tone::Purple, Tone::Orange, Tone::Red, Tone::Muted][i % 6]
}

pub fn alias(scene: &Scene, law: &Discrete) -> Figure {
    let (columns, name) = (&law.table.columns, |i: usize| value(scene.law, law.values[i], 3));
    let count = columns.len() as f64;
    let place = |u: f64| {
        let (column, height) = law.table.column(u);
        (f64::from(column) + 0.5, height)
    };
    let (u, start) = current(scene);
    let (column, height) = (place(u).0 as usize, place(u).1);
    let first = column / COLUMNS * COLUMNS;
    let shown = first..columns.len().min(first + COLUMNS);
    let ticks = shown.clone().map(|i| (i as f64 + 0.5, name(i))).collect();
    let x = Axis::linear(first as f64, shown.end as f64, t!("variates.alias.columns", count = columns.len()));
    let key = if height < columns[column].0 { "variates.alias.kept" } else { "variates.alias.passed" };
    let sentence =
        t!(key, start, column = name(column), height, keep = columns[column].0, x = name(law.table.alias(u)));
    let mut figure = Figure::new(sentence, x.ticks(ticks), Axis::unit("V"), 1.25);
    let mut tips = Vec::new();
    for i in shown {
        let ((keep, other), left) = (columns[i], i as f64);
        for (entry, bottom, top) in [(i, 0.0, keep), (other as usize, keep, 1.0)] {
            figure.rectangle(
                (left + 0.04, bottom),
                (left + 0.96, top),
                Ink(tone(entry), if entry == i { 0.6 } else { 0.3 }),
            );
            figure.label_within((left + 0.5, (bottom + top) / 2.0), (0.92, top - bottom), name(entry), Tone::Text);
        }
        tips.push(t!("variates.alias.tip", own = name(i), keep, other = name(other as usize)));
    }
    figure.dots(scene.uniforms.iter().map(|&u| place(u)).collect(), Tone::Text.alpha(0.45), 2.5);
    figure.rings(vec![place(u)], Tone::Text, 7.0);
    figure.on_hover(move |at| {
        Some(Tip { at: (at.x, at.y), text: tips.get((at.x as usize).checked_sub(first)?)?.clone() })
    });
    choose(&mut figure, move |at| (at.x.floor() + at.y.clamp(0.0, 0.999)) / count);
    figure
}
