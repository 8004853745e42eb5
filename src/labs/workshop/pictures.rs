//! The pairs and the bits of the first outputs.

use super::params::Params;
use crate::labs::source::{Gen, Settings, Source};
use crate::plot::{Axis, Figure, Tone};
use crate::view::{Act, Block, Button, View, Zone};

/// The outputs in the picture of bits.
const COLUMNS: u64 = 128;

pub fn scatter(view: &mut View, params: &Params, source: &Source) {
    let count = params.n.min(source.length.map_or(u64::MAX, |length| length - 1)) as usize;
    let mut figure = Figure::square(t!("workshop.pairs", count), Axis::unit("uₙ"), Axis::unit("uₙ₊₁"));
    figure.cloud(source.pairs(count, Tone::Blue));
    let mut buttons = vec![Button::new("workshop.explore", Act::Open(params.generator.carry("explorer")))];
    for (id, label) in [(Gen::Custom, "workshop.write"), (Gen::Data, "workshop.bring")] {
        if params.generator.id != id {
            buttons.push(Button::set(label, Settings::id, &id));
        }
    }
    view.panel("scatter", "workshop.scatter", Zone::Main, vec![Block::Figure(figure), Block::Buttons(buttons)]);
}

pub fn bits(view: &mut View, source: &Source) {
    let count = source.length.map_or(COLUMNS, |length| length.min(COLUMNS)) as usize;
    let mut words = vec![0; count];
    source.generator.fork().fill_words(&mut words);
    let ink = |cell: usize| Tone::Blue.alpha((words[cell % count] >> (31 - cell / count) & 1) as f32);
    let (x, y) = (Axis::bare(0.0, COLUMNS as f64), Axis::bare(32.0, 0.0));
    let mut figure = Figure::new(t!("workshop.bits.sentence", count), x, y, 4.0);
    figure.cells((0.0, 0.0), (count as f64, 32.0), count, (0..32 * count).map(ink).collect());
    view.panel("bits", "workshop.bits", Zone::Side, vec![Block::Figure(figure)]);
}
