//! The figure of a piecewise-linear density, whose knots are dragged, added and removed.

use super::knots;
use super::params::Params;
use crate::link::Link;
use crate::plot::{Axis, Figure, Gesture, Tip, Tone};
use crate::variates::{Knot, Piecewise};

/// The power of ten just below a size.
fn decade(size: f64) -> i32 {
    libm::log10(size).floor() as i32
}

/// `x` to about a hundredth of `range`, as a short decimal.
fn rounded(x: f64, range: f64) -> f64 {
    let exponent = decade(range / 50.0);
    let unit = libm::exp10(exponent.abs().into());
    0.0 + if exponent < 0 { (x * unit).round() / unit } else { (x / unit).round() * unit }
}

/// Axes at the heights of the knots, with room for the sum of `sides` neighbouring heights. Their ends move in steps,
/// so that they mostly stand still under a dragged knot.
pub fn figure(law: &Piecewise, sides: f64) -> Figure {
    let (low, high) = law.ends();
    let tallest = |pair: &[Knot]| pair[0].1.max(pair[1].1) + (sides - 1.0) * pair[0].1.min(pair[1].1);
    let top = law.knots.windows(2).fold(0.0, |top, pair| tallest(pair).max(top));
    let step = |size: f64| libm::exp10(decade(size / 1.5).into()) / 5.0;
    let beyond = |x: f64, size: f64| ((x + size / 40.0) / step(size)).ceil() * step(size);
    let x = Axis::linear(-beyond(-low, high - low), beyond(high, high - low), "x");
    let y = Axis::linear(0.0, beyond(top, top), t!("variates.height"));
    Figure::new(t!("variates.knots.sentence", count = law.knots.len(), low, high, mean = law.moments().0), x, y, 1.25)
}

/// Draws the density and its knots over whatever the figure holds, and lets them be edited.
pub fn finish(figure: &mut Figure, law: &Piecewise) {
    let ((low, high), knots) = (law.ends(), law.knots.clone());
    figure.polygon([&[(low, 0.0)], &knots[..], &[(high, 0.0)]].concat(), Tone::Orange.alpha(0.1));
    figure.line(knots.clone(), Tone::Orange, 2.0);
    figure.dots(knots.clone(), Tone::Orange, if knots.len() > 60 { 2.0 } else { 5.5 });
    let (size, hovered) = ((high - low, figure.y.to), knots.clone());
    figure.on_hover(move |pointer| {
        let i = pointer.nearest(&hovered)?;
        Some(Tip { at: hovered[i], text: t!("variates.knots.tip", index = i + 1, x = hovered[i].0, y = hovered[i].1) })
    });
    figure.on_gesture(true, move |gesture| {
        let edited = edit(knots.clone(), gesture, size)?;
        let text = knots::write(&Piecewise::new(edited).ok()?.knots);
        Some(Link::default().with(Params::knots, text))
    });
}

/// A drag moves a knot between its neighbours; a tap removes a knot, or adds one where there is none.
fn edit(mut knots: Vec<Knot>, gesture: Gesture, size: (f64, f64)) -> Option<Vec<Knot>> {
    let snap = |x: f64, y: f64| (rounded(x, size.0), rounded(y.max(0.0), size.1));
    match gesture {
        Gesture::Drag(from, to) => {
            let i = from.nearest(&knots)?;
            let (x, y) = snap(knots[i].0 + to.x - from.x, knots[i].1 + to.y - from.y);
            let before = i.checked_sub(1).map_or(x, |i| knots[i].0.max(x));
            knots[i] = (knots.get(i + 1).map_or(before, |next| next.0.min(before)), y);
        }
        Gesture::Tap(at) => match at.nearest(&knots) {
            Some(i) => _ = knots.remove(i),
            None => {
                let knot = snap(at.x, at.y);
                knots.insert(knots.partition_point(|other| other.0 < knot.0), knot);
            }
        },
        Gesture::Zoom(..) | Gesture::Pinch(..) => return None,
    }
    Some(knots)
}
