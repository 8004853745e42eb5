//! The generator as a roulette wheel: one spin chooses the seed, and with it a point of Ψₜ.

use super::diagram::polar;
use super::machine::{Machine, Report};
use super::params::Params;
use crate::host::entropy;
use crate::link::Link;
use crate::plot::{Axis, Figure, Tone};
use crate::text::Text;
use crate::text::format::subscript;
use crate::view::{Act, Block, Button, View, Zone};

const HUB: (f64, f64) = (0.0, 0.0);

pub fn panels(view: &mut View, params: &Params, machine: &Machine, report: &Report) {
    // As far as they can, the states follow one another round the wheel.
    let (m, t, mut slots) = (machine.m, params.t, Vec::new());
    for s in (0..m).flat_map(|s| machine.orbit(s).0) {
        if !slots.contains(&s) {
            slots.push(s);
        }
    }
    let turns = |slot: usize| slot as f64 / m as f64;
    let resting = turns(slots.iter().position(|&s| s == machine.seed).unwrap_or(0));
    let top = resting + params.spin;
    let drawn = machine.walk(slots[(top * m as f64).round() as usize % m], t);

    let outputs = Text::Tuple(drawn.iter().map(|&s| machine.output_text(s)).collect());
    let sentence = t!("basics.wheel.sentence", seed = drawn[0], outputs);
    let mut figure = Figure::square(sentence, Axis::bare(-1.1, 1.1), Axis::bare(-1.05, 1.15));
    for (slot, &s) in slots.iter().enumerate() {
        let at = |radius, across: f64| polar(HUB, radius, turns(slot) - top + across / m as f64);
        let arc = |radius, way: f64| (-8..=8).map(move |i| at(radius, way * f64::from(i) / 17.0));
        let (ink, text) = match drawn.iter().position(|&other| other == s) {
            Some(0) => (Tone::Purple.into(), Tone::Paper),
            Some(_) => (Tone::Blue.into(), Tone::Paper),
            None => (Tone::Muted.alpha(0.14), Tone::Muted),
        };
        figure.polygon(arc(1.0, 1.0).chain(arc(0.72, -1.0)).collect(), ink);
        figure.label_within(at(0.88, 0.0), (0.15, 0.15), s.to_string().into(), text);
    }
    figure.polygon(vec![(0.0, 1.01), (-0.06, 1.13), (0.06, 1.13)], Tone::Text);
    figure.label_within(HUB, (1.0, 1.0), format!("s₀ = {}", drawn[0]).into(), Tone::Text);
    // A physical source chooses the seed, as in a casino.
    let mut bytes = [0; 4];
    entropy::fill(&mut bytes);
    let slot = u32::from_le_bytes(bytes) as usize % m;
    let start = Link::default().with(Params::seed, slots[slot]).with(Params::spin, 2.0 + resting - turns(slot));
    let spin = Block::Buttons(vec![Button::new(
        "basics.spin",
        Act::Glide(start, Link::default().with(Params::spin, 0), 2500.0),
    )]);
    view.panel(
        "wheel",
        "basics.view.wheel",
        Zone::Main,
        vec![Block::Figure(figure), Block::Row(vec![spin, Block::Controls(vec![Params::t])])],
    );

    let pair = |s: usize| (machine.output(s), machine.output(machine.next(s)));
    let mut figure = Figure::square(t!("basics.psi.sentence"), Axis::unit("u₀"), Axis::unit("u₁"));
    figure.dots((0..m).map(pair).collect(), Tone::Blue, 3.5);
    figure.rings(vec![pair(drawn[0])], Tone::Purple, 8.0);
    let (count, all) = (report.vectors.unwrap_or(0), (machine.range() as u64).pow(t as u32));
    let text = t!("basics.psi.count", index = subscript(t as i64), t, count, all);
    view.panel("psi", "basics.psi", Zone::Side, vec![Block::Figure(figure), Block::Text(text)]);
}
