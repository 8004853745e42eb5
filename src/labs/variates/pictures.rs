//! Pictures of the methods that read several uniforms for a value.

use super::checks::{density_top, value};
use super::editor;
use super::inversion::tone;
use super::scene::Scene;
use crate::plot::{Axis, Cloud, Figure, Point, Tone};
use crate::text::format::{significant, subscript};
use crate::variates::{Component, Continuous, Hat, Method, Piecewise, Table, Term};

/// Draws two kinds of points, each with its count in the legend.
fn sort_out(figure: &mut Figure, kinds: [(Vec<Point>, Tone, &str); 2]) {
    for (points, tone, key) in kinds {
        figure.key(tone, t!(key, count = points.len()));
        scatter(figure, points, tone);
    }
}

/// Dots of one size, whatever share of the figure they fall on.
fn scatter(figure: &mut Figure, points: Vec<Point>, tone: Tone) {
    let count = if points.len() > 2000 { 12_000 } else { 2500 };
    figure.cloud(Cloud { count, ..Cloud::of(points, tone) });
}

pub fn rejection(scene: &Scene, law: &Continuous, hat: Hat) -> Figure {
    // A piecewise-linear density is drawn at the heights of its knots.
    let (mut figure, scale) = match law {
        Continuous::Piecewise(law) => (editor::figure(law, 1.0), law.area),
        _ => {
            let mut figure = scene.figure(Axis::unit(""));
            let peak = (0..=60).fold(0.0, |top, i| hat.height(figure.x.value(f64::from(i) / 60.0)).max(top));
            // A hat far above every bin is unbounded, and is cut.
            let top = density_top(scene.report);
            figure.y = Axis::linear(0.0, if peak < 4.0 * top { 1.08 * peak } else { top }, "");
            (figure, 1.0)
        }
    };
    let (mut accepted, mut rejected, mut last) = (Vec::new(), Vec::new(), ((0.0, 0.0), false));
    for &[u, v] in scene.uniforms.as_chunks().0 {
        let (y, chance) = hat.propose(law, u);
        last = ((y, scale * v * hat.height(y)), v < chance);
        (if last.1 { &mut accepted } else { &mut rejected }).push(last.0);
    }
    sort_out(&mut figure, [(accepted, Tone::Blue, "variates.accepted"), (rejected, Tone::Red, "variates.rejected")]);
    if let Hat::Flat { low, width, height } = hat {
        let (high, top) = (low + width, scale * height);
        figure.line(vec![(low, 0.0), (low, top), (high, top), (high, 0.0)], Tone::Purple, 2.0);
    } else {
        figure.curve(&|x| hat.height(x), Tone::Purple);
    }
    if !matches!(law, Continuous::Piecewise(_)) {
        figure.curve(&|x| law.density(x), Tone::Orange);
    }
    figure.key(Tone::Orange, t!("variates.density_f"));
    figure.key(Tone::Purple, t!("variates.hat"));
    figure.sentence = if scene.stepping {
        figure.rings(vec![last.0], Tone::Text, 7.0);
        t!(
            if last.1 { "variates.rejection.hit" } else { "variates.rejection.miss" },
            index = scene.trials,
            y = last.0.0
        )
    } else {
        let observed = scene.report.n as f64 / scene.report.trials.max(1.0);
        t!("variates.rejection", r = 1.0 / hat.area(), cost = hat.area(), observed)
    };
    figure
}

pub fn geometric(scene: &Scene, law: &Piecewise) -> Figure {
    let mut figure = editor::figure(law, 2.0);
    for pair in law.knots.windows(2) {
        let (left, right, top) = (pair[0].0, pair[1].0, pair[0].1 + pair[1].1);
        figure.line(vec![(left, 0.0), (left, top), (right, top), (right, 0.0)], Tone::Muted.alpha(0.7), 1.0);
    }
    let (mut kept, mut reflected, mut missed, mut last) = (Vec::new(), Vec::new(), Vec::new(), Default::default());
    for &[choice, u, v] in scene.uniforms.as_chunks().0 {
        last = law.geometric_points(choice, u, v);
        match last {
            (point, None) => kept.push(point),
            (point, Some(image)) => {
                missed.push(point);
                reflected.push(image);
            }
        }
    }
    scatter(&mut figure, missed, Tone::Muted);
    sort_out(&mut figure, [(kept, Tone::Blue, "variates.kept"), (reflected, Tone::Green, "variates.reflected")]);
    if scene.stepping {
        figure.rings(vec![last.0], Tone::Text, 7.0);
        last.1.iter().for_each(|&image| figure.arrow(last.0, image, Tone::Text));
    }
    figure.sentence = t!("variates.geometric");
    figure
}

pub fn composition(scene: &Scene, table: &Table, parts: &[Component]) -> Figure {
    let normal = |i: usize| Continuous::Normal { mu: parts[i].0, sigma: parts[i].1 };
    // The components are stacked, so that together they fill the area under the density.
    let stack = |count: usize, x: f64| (0..count).map(|i| table.probabilities[i] * normal(i).density(x)).sum::<f64>();
    let mut figure = scene.figure(Axis::linear(0.0, 1.15 * density_top(scene.report), ""));
    let (mut clouds, mut last) = (vec![Vec::new(); parts.len()], (0, (0.0, 0.0)));
    for (trial, &[choice, u]) in scene.uniforms.as_chunks().0.iter().enumerate() {
        let i = table.indexed(choice);
        let x = normal(i).quantile(u);
        // The height means nothing: multiples of the golden ratio spread the dots over their band.
        let spread = (trial as f64 * 0.618_033_988_75 + 0.5).fract();
        last = (i, (x, stack(i, x) * (1.0 - spread) + stack(i + 1, x) * spread));
        clouds[i].push(last.1);
    }
    for (i, points) in clouds.into_iter().enumerate() {
        if i < 6 {
            figure.key(tone(i), text!["p", subscript(i as i64 + 1), " = ", table.probabilities[i]]);
        }
        scatter(&mut figure, points, tone(i));
    }
    figure.curve(&|x| stack(parts.len(), x), Tone::Orange);
    figure.sentence = if scene.stepping {
        figure.rings(vec![last.1], Tone::Text, 7.0);
        t!("variates.composition.one", index = scene.trials, part = last.0 + 1, x = last.1.0)
    } else {
        t!("variates.composition")
    };
    figure
}

pub fn convolution(scene: &Scene, terms: usize, term: Term) -> Figure {
    let mut figure = scene.figure(Axis::linear(0.0, 1.04 * terms as f64, t!("variates.terms")).whole());
    // The sum of uniforms is centred, so its path starts at the mean rather than at 0.
    let drift = if let Term::Uniform { low, width } = term { low + width / 2.0 } else { 0.0 };
    if !matches!(term, Term::Uniform { .. }) {
        figure.x.from = figure.x.from.min(0.0);
    }
    let (stride, mut ends) = (terms.div_ceil(100), Vec::new());
    for uniforms in scene.uniforms.chunks(terms) {
        let mut sum = drift * terms as f64;
        let mut path = vec![(sum, 0.0)];
        for (i, &u) in uniforms.iter().enumerate() {
            sum += term.at(u) - drift;
            if (terms - 1 - i).is_multiple_of(stride) {
                path.push((sum, i as f64 + 1.0));
            }
        }
        ends.push((sum, terms as f64));
        if ends.len() < scene.trials {
            figure.line(path, Tone::Blue.alpha(0.25), 1.0);
        } else {
            figure.dots(path.clone(), Tone::Purple, if terms > 30 { 1.0 } else { 3.5 });
            figure.line(path, Tone::Purple, 2.0);
            let key = match term {
                Term::Exponential(_) => "variates.sum.exponential",
                Term::SquaredNormal => "variates.sum.square",
                Term::Bernoulli(_) => "variates.sum.bernoulli",
                Term::Uniform { .. } => "variates.sum.uniform",
            };
            figure.sentence = t!(key, index = scene.trials, terms, x = value(scene.law, sum, 4));
        }
    }
    figure.dots(ends, Tone::Blue, 2.5);
    figure
}

pub fn box_muller(scene: &Scene, method: Method, (mu, sigma): Component) -> Figure {
    let axis = |label| Axis::linear(mu - 4.0 * sigma, mu + 4.0 * sigma, label);
    let mut figure = Figure::square(
        t!("variates.box_muller", count = scene.trials),
        axis("X = μ + σR cos Θ"),
        axis("Y = μ + σR sin Θ"),
    );
    let mut values = scene.uniforms.clone();
    method.apply(&scene.uniforms, &mut values);
    let points: Vec<Point> = values.as_chunks().0.iter().map(|&[x, y]| (x, y)).collect();
    let last = points[scene.trials - 1];
    scatter(&mut figure, points, Tone::Blue);
    if let (true, &[.., u, v]) = (scene.stepping, &scene.uniforms[..]) {
        figure.arrow((mu, mu), last, Tone::Purple);
        let radius = libm::hypot(last.0 - mu, last.1 - mu) / sigma;
        figure.sentence =
            t!("variates.box_muller.one", index = scene.trials, u, v, radius, angle = significant(360.0 * v, 3));
    }
    figure
}
