//! The picture of a projection, its draggable shift, and the buttons that animate a randomisation.

use super::params::{Params, SHIFTS};
use super::setup::Setup;
use crate::link::{Choice, Link};
use crate::plot::{Axis, Cloud, Figure, Gesture, Tip, Tone};
use crate::qmc::{Randomization, Sample};
use crate::text::Text;
use crate::text::format::{fixed, subscript};
use crate::view::{Act, Block, Button};
use std::rc::Rc;

/// How many points are made between two frames.
pub const SLICE: usize = 4096;

/// `u₃` for coordinate 2.
pub fn coordinate(j: usize) -> String {
    format!("u{}", subscript(j as i64 + 1))
}

/// The empty unit square of the chosen projection.
pub fn square(setup: &Setup, sentence: Text) -> Figure {
    let [x, y] = setup.axes.map(|j| Axis::unit(coordinate(j)));
    Figure::square(sentence, x, y)
}

/// The empty square, with the sentence that describes the set.
pub fn frame(params: &Params, setup: &Setup) -> Figure {
    let moving = setup.how != Randomization::None && params.progress < 1.0;
    let how = t!(&format!("qmc.sentence.{}", if moving { "moving" } else { setup.how.id() }));
    square(setup, t!("qmc.sentence", n = setup.n, name = setup.name, how))
}

/// Adds the points, and a handle on their shift if they have one.
pub fn draw(figure: &mut Figure, params: &Params, setup: &Setup, sample: &Rc<Sample>) {
    let (n, [x, y], shared) = (setup.n, setup.axes, sample.clone());
    let mut cloud = Cloud::new(n, Tone::Blue, move || {
        let (sample, mut first) = (shared.clone(), 0);
        Box::new(move |raster| {
            sample
                .column(x, first, SLICE)
                .iter()
                .zip(sample.column(y, first, SLICE))
                .for_each(|(u, v)| raster.plot(*u, v));
            first += SLICE;
            first < n
        })
    });
    cloud.name = params.link.to_string();
    figure.cloud(cloud);
    if n <= SLICE {
        let sample = sample.clone();
        figure.on_hover(move |pointer| {
            let points: Vec<_> = sample.column(x, 0, n).into_iter().zip(sample.column(y, 0, n)).collect();
            let i = pointer.nearest(&points)?;
            let at = points[i];
            Some(Tip {
                at,
                text: text!["i = ", i.to_string(), "\n", Text::Tuple(vec![fixed(at.0, 4), fixed(at.1, 4)])],
            })
        });
    }
    if !SHIFTS.contains(&setup.how) {
        return;
    }
    let shift = sample.shift[..=x.max(y)].to_vec();
    let reached = params.progress * if setup.how == Randomization::Baker { 2.0 } else { 1.0 };
    let tip = (shift[x] * reached.min(1.0), shift[y] * reached.min(1.0));
    figure.arrow((0.0, 0.0), tip, Tone::Orange);
    figure.rings(vec![tip], Tone::Orange, 8.0);
    figure.on_gesture(true, move |gesture| {
        let Gesture::Drag(from, to) = gesture else { return None };
        let mut shift = shift.clone();
        shift[y] += to.y - from.y;
        shift[x] += to.x - from.x;
        let rounded = |u: &f64| (f64::from(((u * 1e4).round() as i32).rem_euclid(10_000)) / 1e4).to_string();
        Some(
            Link::clearing(&[Params::progress])
                .with(Params::shift, shift.iter().map(rounded).collect::<Vec<_>>().join(",")),
        )
    });
}

/// The choice of coordinates, when there is one to make.
pub fn coordinates(params: &Params, setup: &Setup) -> Block {
    Block::Controls(if setup.dim > 2 || params.x != 1 || params.y != 2 {
        vec![Params::x, Params::y]
    } else {
        Vec::new()
    })
}

/// One button for each randomisation, which plays it from the plain set.
pub fn animations(params: &Params, setup: &Setup) -> Block {
    let mut buttons = Vec::new();
    for id in &Randomization::ALL[1..] {
        let start = Link::default().with(Params::progress, 0).with(Params::randomize, id);
        buttons.push(Button::new(
            &format!("qmc.play.{id}"),
            Act::Glide(start, Link::default().with(Params::progress, 1), 3000.0),
        ));
    }
    if setup.how != Randomization::None {
        buttons.push(again(params));
    }
    Block::Buttons(buttons)
}

/// The same randomisation, from the next stream.
pub fn again(params: &Params) -> Button {
    Button::new(
        "qmc.again",
        Act::Set(Link::clearing(&[Params::shift]).with(Params::seed, params.seed % 1_000_000_000 + 1)),
    )
}
