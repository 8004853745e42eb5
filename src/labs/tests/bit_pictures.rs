//! The mechanisms of the tests that read bits.

use super::params::Params;
use super::scene::{LIT, PALE, Scene, diagram, grid};
use crate::battery::compression::Parser;
use crate::battery::walk;
use crate::plot::{Align, Axis, Figure, Ink, Point, Tone};
use crate::text::{Show, Text};

/// The first `each` bits of each of the first numbers.
fn bits(scene: &Scene, numbers: usize, each: usize) -> Vec<bool> {
    let mut bits = Vec::new();
    for u in scene.numbers(numbers) {
        bits.extend((1..=each).map(|place| (u * (1u64 << place) as f64) as u64 % 2 == 1));
    }
    bits
}

/// The first matrix, beside what Gaussian elimination leaves of it.
pub fn matrix(scene: &Scene) -> Figure {
    let (rows, columns, each) = (scene.params.rows.min(160), scene.params.columns.min(160), scene.params.bits as usize);
    let width = columns.div_ceil(each);
    let mut lines: Vec<Vec<bool>> =
        bits(scene, rows * width, each).chunks_exact(width * each).map(|line| line[..columns].to_vec()).collect();
    let inks = |lines: &[Vec<bool>]| -> Vec<Ink> {
        lines.iter().flatten().map(|&bit| if bit { Tone::Blue.into() } else { Tone::Blue.alpha(0.08) }).collect()
    };
    let (before, mut rank) = (inks(&lines), 0);
    for column in 0..columns {
        let Some(found) = (rank..lines.len()).find(|&row| lines[row][column]) else { continue };
        lines.swap(rank, found);
        rank += 1;
        let (above, below) = lines.split_at_mut(rank);
        for line in below.iter_mut().filter(|line| line[column]) {
            line.iter_mut().zip(&above[rank - 1]).for_each(|(bit, pivot)| *bit ^= pivot);
        }
    }
    let (rows, mut after) = (lines.len(), inks(&lines));
    after[rank * columns..].fill(Tone::Red.alpha(0.6));
    let mut figure = diagram(t!("tests.picture.rank", rows, columns, rank), 2.1, 1.0, 1.9);
    figure.cells((0.0, 0.0), (1.0, 1.0), columns, before);
    figure.label((1.05, 0.5), "→".into(), Tone::Text, Align::Centre);
    figure.cells((1.1, 0.0), (2.1, 1.0), columns, after);
    figure.key(Tone::Blue, "1".into());
    figure.key(Tone::Red.alpha(0.6), t!("tests.key.vanished"));
    figure
}

/// The profile of the test's own bits, from its jumps.
pub fn profile(params: &Params, jumps: &[Point]) -> Figure {
    let n = params.n;
    let (end, last) = (n as f64, jumps.last().copied().unwrap_or_default());
    // Random bits go this long without a jump with a probability of about 2⁻⁴⁰.
    let flat = !jumps.is_empty() && end > 2.0 * last.1 + 40.0;
    let sentence =
        if flat { t!("tests.picture.flat", length = last.1 as usize) } else { t!("tests.picture.complexity") };
    let (x, y) =
        (Axis::linear(0.0, end, t!("tests.axis.bits")), Axis::linear(0.0, 0.55 * end, t!("tests.axis.complexity")));
    let mut figure = Figure::new(sentence, x.whole(), y.whole(), 1.25);
    figure.dashes(vec![(0.0, 0.0), (end, end / 2.0)], Tone::Orange);
    let (mut steps, mut level) = (vec![(0.0, 0.0)], 0.0);
    for &(x, y) in jumps {
        steps.extend([(x, level), (x, y)]);
        level = y;
    }
    steps.push((end, level));
    figure.line(steps, Tone::Blue, 1.8);
    figure.key(Tone::Blue, t!("tests.observed"));
    figure.key(Tone::Orange, "n/2".into());
    figure
}

pub fn walks(scene: &Scene) -> Figure {
    let t = scene.params.t;
    let length = t * walk::BITS;
    let reach = 3.0 * (length as f64).sqrt();
    let (x, y) = (Axis::linear(0.0, length as f64, t!("tests.axis.bits")), Axis::linear(-reach, reach, ""));
    let mut figure = Figure::new(t!("tests.picture.walk", length), x.whole(), y.whole(), 1.25);
    figure.horizontal(0.0, Tone::Muted);
    for (steps, tone) in bits(scene, 3 * t, walk::BITS).chunks(length).zip([Tone::Blue, Tone::Purple, Tone::Green]) {
        let mut path = vec![(0.0, 0.0)];
        for (i, &up) in steps.iter().enumerate() {
            path.push((i as f64 + 1.0, path[i].1 + if up { 1.0 } else { -1.0 }));
        }
        figure.line(path, tone, 1.8);
    }
    figure
}

/// Bits written out: cut into phrases for compression, or into blocks for Hamming weights.
pub fn text(scene: &Scene) -> Figure {
    let (each, t) = (scene.params.bits as usize, scene.params.t);
    let width = if t == 0 { 24 } else { (t * each).min(32) };
    let count = width * 12;
    let bits = bits(scene, count.div_ceil(each), each);
    let (mut parser, mut phrases, mut rows) = (Parser::default(), 0usize, Vec::new());
    for line in bits.chunks_exact(width).take(12) {
        let mut cells = Vec::new();
        for &bit in line {
            let lit = if t == 0 { phrases % 2 == 1 } else { bit };
            cells.push((u32::from(bit).show(), if lit { LIT } else { PALE }));
            phrases += usize::from(parser.read(bit));
        }
        rows.push((cells, if t == 0 { Text::EMPTY } else { line.iter().filter(|&&bit| bit).count().show() }));
    }
    let n = rows.len() * width;
    grid(if t == 0 { t!("tests.picture.compression", n, phrases) } else { t!("tests.picture.hamming", width) }, rows)
}
