//! One generator: a picture, the way to the other labs, and its first outputs.

use super::params::{Params, Picture};
use super::report::Report;
use crate::generators::{Generator, Structure};
use crate::labs::source::Source;
use crate::link::Link;
use crate::plot::{Axis, Cloud, Figure, Tone};
use crate::text::Text;
use crate::view::{Act, Block, Button, Cell, Table, View, Zone};

const PAIRS: usize = 2048;
/// The strip is this many times narrower than the square, and takes that many times more outputs to fill.
const MAGNIFICATION: usize = 1000;
/// The outputs in the picture of bits.
const COLUMNS: usize = 64;
const MAX_ROWS: usize = 1000;

pub fn panels(view: &mut View, params: &Params, source: &Source, report: &Report) {
    // The whole square of a real generator is a uniform grey.
    let usual = if params.generator.id.entry().is_some() { Picture::Strip } else { Picture::Pairs };
    view.chosen = Link::default().with(Params::picture, usual);
    let available = source.length.map_or(usize::MAX, |length| length as usize);
    let figure = match params.picture.unwrap_or(usual) {
        Picture::Bits => bits(&*source.generator, COLUMNS.min(available)),
        picture => {
            let strip = picture == Picture::Strip;
            let magnification = if strip { MAGNIFICATION } else { 1 };
            let count = (PAIRS * magnification).min(available.saturating_sub(1));
            let sentence = t!(if strip { "generators.strip" } else { "generators.pairs" }, count, name = source.name);
            let x = if strip { Axis::linear(0.0, 1.0 / MAGNIFICATION as f64, "uₙ") } else { Axis::unit("uₙ") };
            let mut figure = Figure::new(sentence, x, Axis::unit("uₙ₊₁"), 1.25);
            let mut cloud = Cloud { count: count / magnification, ..source.pairs(count, Tone::Blue) };
            // A file can change under the same link.
            if source.length.is_none() {
                cloud.name = format!("{} {picture}", params.generator.keys());
            }
            figure.cloud(cloud);
            figure
        }
    };
    let theory = match source.structure {
        Structure::Lcg(_) | Structure::Mrg(_) => "lattice",
        Structure::F2(_) => "equidistribution",
        Structure::Other => "",
    };
    let labs = ["explorer", theory, "tests", "variates"].into_iter().filter(|lab| !lab.is_empty());
    let buttons = labs.map(|lab| Button::new(&format!("lab.{lab}"), Act::Open(params.generator.carry(lab)))).collect();
    let blocks = vec![Block::Figure(figure), Block::Controls(vec![Params::picture]), Block::Buttons(buttons)];
    view.panel("generator", "gen", Zone::Side, blocks);
    view.panels.iter_mut().filter(|panel| panel.id == "generator").for_each(|panel| panel.title = source.name.clone());

    let (skip, count) = (&params.generator.skip, report.outputs.len());
    let title = t!(if count > MAX_ROWS { "generators.some" } else { "generators.first" }, count, shown = MAX_ROWS);
    let mut table = Table::new(title, "generators.outputs.head", 2);
    for (n, &u) in (1usize..).zip(report.outputs.iter().take(MAX_ROWS)) {
        let index = if skip.bits() < 32 { Cell::integer(&(skip + n)) } else { Cell::text(format!("ν + {n}").into()) };
        table.rows.push(vec![index, Cell::real(u, 15)]);
    }
    view.panel("outputs", "generators.outputs", Zone::Side, vec![Block::Table(table), Block::Aside(skipping(source))]);
}

fn skipping(source: &Source) -> Text {
    let jumps = !matches!(source.structure, Structure::Other) || source.generator.fork().jump(&1u8.into());
    let limit = source.generator.skip_limit().to_string();
    t!(if jumps { "generators.jumps" } else { "gen.skip_drawn" }, name = source.name, limit)
}

/// The first 32 bits of each output, as a column with the leading bit on top.
fn bits(generator: &dyn Generator, count: usize) -> Figure {
    let mut words = vec![0; count];
    generator.fork().fill_words(&mut words);
    let (x, y) =
        (Axis::linear(0.5, count as f64 + 0.5, "n").whole(), Axis::linear(32.5, 0.5, t!("generators.bit")).whole());
    let mut figure = Figure::new(t!("generators.bits", count), x, y, 1.25);
    let ink = |i: usize| if words[i % count] << (i / count) >> 31 == 1 { Tone::Blue } else { Tone::Paper }.into();
    figure.cells((0.5, 0.5), (count as f64 + 0.5, 32.5), count, (0..32 * count).map(ink).collect());
    figure
}
