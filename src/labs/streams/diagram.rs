//! The cycle at three magnifications, with an arrow to where each button leads.

use super::params::Params;
use super::words::brief;
use crate::link::Link;
use crate::plot::{Align, Axis, Figure, Gesture, Point, Tone};
use crate::text::format::superscript;
use crate::text::{Language, Show, Text};
use num_bigint::BigUint;

const SLOTS: usize = 7;
/// The lower edges of the bars of streams, substreams and outputs, in a picture 100 high.
const LEVELS: [f64; 3] = [76.0, 41.0, 6.0];
const HEIGHT: f64 = 7.0;

/// The numbers in a bar, with none for a gap, and the slot of the current one.
fn slots(first: u8, current: &BigUint) -> (Vec<Option<BigUint>>, usize) {
    let near = usize::try_from(current - first).ok().filter(|&slot| slot <= 3);
    let number = |slot: usize| match (near, slot) {
        (_, 6) | (None, 1) => None,
        (Some(_), _) | (None, 0) => Some(BigUint::from(first) + slot),
        _ => Some(current + slot - 3u8),
    };
    ((0..SLOTS).map(number).collect(), near.unwrap_or(3))
}

fn length(log2: f64) -> Text {
    if log2 <= 16.0 {
        (libm::exp2(log2).round() as u32).show()
    } else {
        format!("2{}", superscript(log2.round() as i64)).into()
    }
}

/// An arrow that leaves a bar, rises by `rise` and comes down on it again.
fn hop(figure: &mut Figure, from: Point, to: f64, rise: f64, label: &str, tone: Tone) {
    let top = from.1 + rise;
    figure.line(vec![from, (from.0, top), (to, top)], tone, 2.0);
    figure.arrow((to, top), (to, from.1), tone);
    let at = if to > from.0 { (to + 0.05, top - 2.0) } else { (to - 0.05, top + 2.4) };
    figure.label(at, t!(label), tone, Align::Right);
}

/// `place` is the stream, the substream and the position. The rest are log₂ of lengths.
pub fn draw(place: &[BigUint; 3], (stream_log2, substream_log2): (u32, u32), cycle_log2: Option<f64>) -> Figure {
    let right = SLOTS as f64;
    let mut figure = Figure::new(Text::EMPTY, Axis::bare(-0.25, right + 0.25), Axis::bare(0.0, 100.0), 1.45);
    let middle = LEVELS[0] + HEIGHT / 2.0;
    let (near, far) = (-0.2, right + 0.2);
    figure.dashes(
        vec![(right, middle), (far, middle), (far, 98.0), (near, 98.0), (near, middle), (0.0, middle)],
        Tone::Muted,
    );
    if let Some(log2) = cycle_log2 {
        let length = length(log2);
        figure.label((right / 2.0, 98.0), t!("streams.diagram.cycle", length), Tone::Muted, Align::Below);
    }

    let bars = [slots(1, &place[0]), slots(1, &place[1]), slots(0, &place[2])];
    for (level, (numbers, current)) in bars.iter().enumerate() {
        let (bottom, top, left) = (LEVELS[level], LEVELS[level] + HEIGHT, *current as f64);
        if let Some(below) = LEVELS.get(level + 1).map(|below| below + HEIGHT) {
            figure.polygon(
                vec![(left, bottom), (left + 1.0, bottom), (right, below), (0.0, below)],
                Tone::Blue.alpha(0.07),
            );
        }
        for (slot, number) in numbers.iter().enumerate() {
            let (x, chosen) = (slot as f64, slot == *current);
            let text = number.as_ref().map_or("…".into(), |n| if level == 2 { brief(&(n + 1u8)) } else { brief(n) });
            // What lies past the end of the stream, or of the substream, is red.
            let room = [u32::MAX, stream_log2 - substream_log2, substream_log2][level];
            let past = number.as_ref().is_some_and(|n| (n - u8::from(level < 2)).bits() > room.into());
            let fill = if past { Tone::Red } else { Tone::Blue };
            figure.rectangle((x + 0.015, bottom), (x + 0.985, top), fill.alpha(if chosen { 1.0 } else { 0.2 }));
            let tone = if chosen { Tone::Paper.into() } else { Tone::Text.alpha(0.99) };
            let text = if Language::default().say(&text).chars().count() > 7 {
                ["−1", "•", "+1", "+2"][slot - 2].into()
            } else {
                text
            };
            figure.label((x + 0.5, bottom + HEIGHT / 2.0), text, tone, Align::Centre);
        }
        let length = length([stream_log2, substream_log2, 0][level].into());
        let name = ["streams.diagram.streams", "streams.diagram.substreams", "streams.diagram.outputs"][level];
        figure.label((right, bottom - 2.8), t!(name, length), Tone::Muted, Align::Left);

        // Each arrow ends where a stream, a substream or an output begins.
        let (forward, back, tone) = [
            ("streams.new_stream", "", Tone::Green),
            ("streams.next_substream", "streams.reset_stream", Tone::Purple),
            ("streams.next", "streams.reset_substream", Tone::Red),
        ][level];
        hop(&mut figure, (left + 0.6, top), left + 1.08, 6.0, forward, tone);
        if !back.is_empty() {
            hop(&mut figure, (left + 0.45, top), 0.08, 10.0, back, Tone::Text);
        }
    }
    figure.on_gesture(false, move |gesture| {
        let Gesture::Tap(at) = gesture else { return None };
        let level = LEVELS.iter().position(|bottom| (at.y - bottom - HEIGHT / 2.0).abs() <= HEIGHT)?;
        let number = bars[level].0.get(at.x as usize)?.as_ref()?;
        let keys = [Params::stream, Params::substream, Params::position];
        Some(Link::clearing(&keys[level + 1..]).with(keys[level], number))
    });
    figure
}
