//! The state diagram: each cycle is a ring, and the states that lead into it are trees around that ring.

use super::machine::{Machine, Report};
use super::params::Params;
use crate::link::Link;
use crate::plot::{Axis, Figure, Gesture, Ink, Point, Tone};
use crate::view::{Act, Block, Button, Cell, Level, Table, View, Zone};
use std::f64::consts::TAU;

/// Of a state's disc. Neighbouring states are at least 1 apart.
const RADIUS: f64 = 0.36;

/// The point at a distance from `centre`, so many turns clockwise from the top.
pub fn polar(centre: Point, radius: f64, turns: f64) -> Point {
    (centre.0 + radius * libm::sin(TAU * turns), centre.1 + radius * libm::cos(TAU * turns))
}

fn circle(centre: Point, radius: f64) -> Vec<Point> {
    (0..=24).map(|i| polar(centre, radius, f64::from(i) / 24.0)).collect()
}

/// Angles, in turns and in the same order, near those `wanted` and far enough apart on a circle of that radius.
fn spread(wanted: &[f64], radius: f64) -> Option<Vec<f64>> {
    let (count, gap) = (wanted.len(), libm::asin(0.55 / radius) * 2.0 / TAU);
    let mut angles = wanted.to_vec();
    for _ in 0..if gap * count as f64 <= 1.0 { 4000 } else { 0 } {
        let mut settled = true;
        for i in 0..count {
            let next = (i + 1) % count;
            let overlap = (gap + angles[i] - angles[next] - if next == 0 { 1.0 } else { 0.0 }).max(0.0);
            angles[i] -= overlap / 2.0;
            angles[next] += overlap / 2.0;
            settled &= overlap < 0.02 * gap;
        }
        if settled {
            return Some(angles);
        }
    }
    None
}

/// The states that end on one cycle, on circles around the origin: one circle for each distance from the cycle.
fn component(machine: &Machine, cycle: &[usize]) -> Vec<(usize, Point)> {
    let width = 1.0 / cycle.len() as f64;
    let (mut states, mut angles) = (cycle.to_vec(), (0..cycle.len()).map(|i| i as f64 * width).collect::<Vec<_>>());
    let (mut placed, mut radius) = (Vec::new(), if width < 1.0 { 0.55 / libm::sin(TAU * width / 2.0) } else { 0.0 });
    loop {
        let (mut feeders, mut wanted, inner) = (Vec::new(), Vec::new(), radius);
        for (&s, &angle) in states.iter().zip(&angles) {
            placed.push((s, polar((0.0, 0.0), radius, angle + 0.25)));
            feeders.extend((0..machine.m).filter(|from| machine.next(*from) == s && !cycle.contains(from)));
            wanted.resize(feeders.len(), angle);
        }
        if feeders.is_empty() {
            return placed;
        }
        // The next circle grows until its states fit, and no arrow cuts through the last one.
        radius += 1.1;
        let outward = |angles: &[f64], radius: f64| {
            inner == 0.0 || angles.iter().zip(&wanted).all(|(a, b)| radius * libm::cos(TAU * (a - b)) >= inner + 0.2)
        };
        angles = loop {
            match spread(&wanted, radius).filter(|angles| outward(angles, radius)) {
                Some(angles) => break angles,
                None => radius *= 1.06,
            }
        };
        states = feeders;
    }
}

/// Where each state goes, in a square from the origin whose side comes second; and the number of cycles.
fn layout(machine: &Machine) -> (Vec<Point>, f64, usize) {
    let mut components = Vec::new();
    for s in 0..machine.m {
        let (states, tail) = machine.orbit(s);
        if tail == 0 && states.iter().all(|&other| other >= s) {
            let part = component(machine, &states);
            let at = components.partition_point(|other: &Vec<_>| other.len() >= part.len());
            components.insert(at, part);
        }
    }
    // The components stand in rows, the largest first, in the smallest square that holds them.
    let (mut places, mut side) = (vec![(0.0, 0.0); machine.m], 5.0);
    loop {
        let (mut x, mut y, mut right, mut bottom) = (0.0, 0.0, 0.0f64, 0.0f64);
        for part in &components {
            let reach = |along: &dyn Fn(Point) -> f64| part.iter().fold(f64::MIN, |far, p| far.max(along(p.1) + 0.7));
            let (west, east, north, south) = (reach(&|p| -p.0), reach(&|p| p.0), reach(&|p| p.1), reach(&|p| -p.1));
            if x + west + east > side {
                (x, y) = (0.0, bottom);
            }
            part.iter().for_each(|&(s, p)| places[s] = (x + west + p.0, y + north - p.1));
            x += west + east;
            (right, bottom) = (right.max(x), bottom.max(y + north + south));
        }
        if right.max(bottom) <= side {
            let centred = places.iter().map(|p| (p.0 + (side - right) / 2.0, p.1 + (side - bottom) / 2.0));
            return (centred.collect(), side, components.len());
        }
        side *= 1.03;
    }
}

pub fn panels(view: &mut View, params: &Params, machine: &Machine, report: &Report) {
    let ((places, side, cycles), n) = (layout(machine), params.n);
    let sentence = t!("basics.diagram.sentence", m = machine.m, cycles);
    let mut figure = Figure::square(sentence, Axis::bare(0.0, side), Axis::bare(side, 0.0));
    for (s, &from) in places.iter().enumerate() {
        let (ink, text) = match report.states.iter().position(|&visited| visited == s) {
            Some(i) if i < report.tail => (Tone::Orange.into(), Tone::Paper),
            Some(_) => (Tone::Blue.into(), Tone::Paper),
            None => (Tone::Muted.alpha(0.14), Tone::Muted),
        };
        let (to, stroke) = (places[machine.next(s)], Ink(ink.0, ink.1.max(0.5)));
        if to == from {
            figure.line(circle((from.0 + 0.27, from.1 - 0.27), 0.22), stroke, 2.0);
            figure.polygon(circle(from, RADIUS), Tone::Paper);
        } else {
            // The two arrows of a cycle of two pass each other.
            let aside = if machine.next(machine.next(s)) == s { 0.12 } else { 0.0 };
            let length = libm::hypot(to.0 - from.0, to.1 - from.1);
            let (dx, dy) = ((to.0 - from.0) / length, (to.1 - from.1) / length);
            let end = |p: Point, along: f64| (p.0 + along * dx + aside * dy, p.1 + along * dy - aside * dx);
            figure.arrow(end(from, RADIUS), end(to, -RADIUS), stroke);
        }
        figure.polygon(circle(from, RADIUS), ink);
        figure.label_within(from, (1.0, 1.0), s.to_string().into(), text);
    }
    figure.line(circle(places[report.state(n)], RADIUS + 0.09), Tone::Purple, 3.0);
    for (tone, key) in [(Tone::Orange, "basics.tail"), (Tone::Blue, "basics.cycle"), (Tone::Purple, "basics.current")] {
        figure.key(tone, t!(key));
    }
    figure.on_gesture(false, move |gesture| {
        let Gesture::Tap(mut at) = gesture else { return None };
        at.reach = (0.6, 0.6);
        Some(Link::clearing(&[Params::n]).with(Params::seed, at.nearest(&places)?))
    });
    let lap = (report.states.len() + report.period.max(3)) as f64;
    let buttons = vec![
        Button::new("explorer.play", Act::Play(Params::n, lap, 2.0)),
        Button::set("explorer.step", Params::n, &((n + 1) % 201)),
    ];
    let controls = Block::Row(vec![Block::Buttons(buttons), Block::Controls(vec![Params::n])]);
    view.panel("diagram", "basics.diagram", Zone::Main, vec![Block::Figure(figure), controls]);

    let Report { period, tail, output_period, .. } = *report;
    let (level, key) =
        if period == machine.m { (Level::Good, "basics.full") } else { (Level::Neutral, "basics.partial") };
    let mut blocks = vec![Block::Verdict(level, format!("ρ = {period}, τ = {tail}").into(), t!(key, period, tail))];
    blocks.extend((output_period < period).then(|| Block::Text(t!("basics.output_period", period = output_period))));
    let mut table = Table::new(t!("basics.run.title"), "basics.run.head", 3);
    for i in (n.saturating_sub(8)..).take(12) {
        let (s, index) = (report.state(i), Cell::integer(&i));
        let output = Cell { text: machine.output_text(s), ..Cell::real(machine.output(s), 3) };
        let row = [index, Cell::integer(&s), output];
        table.rows.push(row.map(|cell| Cell { level: (i == n).then_some(Level::Neutral), ..cell }).into());
    }
    blocks.push(Block::Table(table));
    view.panel("run", "basics.run", Zone::Side, blocks);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::Declared;

    #[test]
    fn no_two_states_overlap() {
        for (m, f) in (2..=64).flat_map(|m| [(m, "linear"), (m, "square")]) {
            for a in [0, 1, 2, 6, m - 1] {
                let params = Params::from_link(&Link::of(&format!("m={m}&f={f}&a={a}"))).unwrap();
                let (places, side, _) = layout(&Machine::new(&params));
                assert_eq!(places.len(), m);
                assert!(side < 32.0, "{m} {f} {a}: {side} is too wide to read");
                for (i, p) in places.iter().enumerate() {
                    assert!(p.0.min(p.1) > RADIUS && p.0.max(p.1) < side - RADIUS, "{m} {f} {a}");
                    assert!(places[..i].iter().all(|q| libm::hypot(p.0 - q.0, p.1 - q.1) > 1.0), "{m} {f} {a}");
                }
            }
        }
    }
}
