//! The two sets of points, a sequence's and Ψ₂, as clouds and under the pointer.

use super::plane::{Plane, Vector};
use super::window::Window;
use crate::generators::{Generator, Lcg, Structure};
use crate::labs::source::Source;
use crate::math::mix::{GOLDEN, stir};
use crate::plot::{Cloud, Point, Pointer, Tip, Tone};
use crate::text::format::{fixed, subscript};
use crate::text::{Show, Text};
use std::rc::Rc;

const BLOCK: usize = 4096;
/// How many points of a sequence are searched under the pointer. With more, there is always one near.
const SEARCHED: usize = 1 << 20;

/// The pairs of a sequence, from (x₀, x₁) for an LCG and otherwise from the first output.
#[derive(Clone)]
pub struct Sequence {
    lcg: Option<Lcg>,
    generator: Rc<dyn Generator>,
}

/// The leading 32 bits of successive terms, in blocks that overlap by one.
pub struct Words {
    generator: Box<dyn Generator>,
    block: Vec<u32>,
    last: u32,
    left: usize,
}

impl Words {
    pub fn next_block(&mut self) -> Option<&[u32]> {
        let size = Some(self.left.min(BLOCK)).filter(|&size| size > 0)?;
        self.block[0] = self.last;
        self.generator.fill_words(&mut self.block[1..=size]);
        (self.last, self.left) = (self.block[size], self.left - size);
        Some(&self.block[..=size])
    }
}

fn lattice_tip(window: &Window, lcg: &Lcg, x: u64, n: Option<usize>) -> Tip {
    let at = window.place(lcg.m, [x.into(), lcg.next(x).into()]);
    let text = match n {
        Some(n) => describe("x", n, x.show(), lcg.next(x).show()),
        None => text!["xₙ = ", x, "\nxₙ₊₁ = ", lcg.next(x)],
    };
    Tip { at, text }
}

fn describe(name: &str, n: usize, this: Text, next: Text) -> Text {
    text!["n = ", n, "\n", name, subscript(n as i64), " = ", this, "\n", name, subscript(n as i64 + 1), " = ", next]
}

impl Sequence {
    pub fn new(source: &Source) -> Sequence {
        Sequence {
            lcg: if let Structure::Lcg(lcg) = source.structure { Some(lcg) } else { None },
            generator: source.generator.fork().into(),
        }
    }

    pub fn words(&self, pairs: usize) -> Words {
        let (mut generator, mut first) = (self.generator.fork(), [0]);
        match self.lcg {
            Some(lcg) => first[0] = ((u128::from(lcg.seed) << 32) / lcg.m) as u32,
            None => generator.fill_words(&mut first),
        }
        Words { generator, block: vec![0; BLOCK + 1], last: first[0], left: pairs }
    }

    /// Gives the pairs in the figure's coordinates, a block at each call, and none at the end.
    fn placed(&self, window: Window, mut left: usize) -> impl FnMut() -> Vec<Point> + use<> {
        let (mut lcg, mut generator) = (self.lcg, self.generator.fork());
        let mut uniforms = vec![0.0; 1];
        generator.fill(&mut uniforms);
        move || {
            let size = left.min(BLOCK);
            left -= size;
            let Some(lcg) = &mut lcg else {
                uniforms = vec![uniforms[uniforms.len() - 1]; size + 1];
                generator.fill(&mut uniforms[1..]);
                return uniforms.windows(2).map(|pair| window.place_uniforms(pair[0], pair[1])).collect();
            };
            let mut states = vec![lcg.seed; size + 1];
            lcg.states(lcg.seed, &mut states[1..]);
            lcg.seed = states[size];
            let corner = window.states(lcg.m).map(|bounds| bounds[0].min(lcg.m as i128 - 1));
            let (origin, unit) = (window.place(lcg.m, corner), 1.0 / lcg.m as f64);
            let offset = |x: u64, low: u64| if x >= low { (x - low) as f64 * unit } else { -((low - x) as f64) * unit };
            states
                .windows(2)
                .map(|pair| {
                    (origin.0 + offset(pair[0], corner[0] as u64), origin.1 + offset(pair[1], corner[1] as u64))
                })
                .collect()
        }
    }

    /// The first `pairs` points, as large as if there were `usual` of them in the unit square.
    pub fn cloud(&self, window: Window, pairs: usize, usual: usize) -> Cloud {
        let sequence = self.clone();
        Cloud::new((usual as f64 * window.side * window.side) as usize, Tone::Blue, move || {
            if window.zoom == 0.0 {
                let mut words = sequence.words(pairs);
                return Box::new(move |raster| words.next_block().map(|block| raster.plot_successive(block)).is_some());
            }
            let mut blocks = sequence.placed(window, pairs);
            Box::new(move |raster| {
                let block = blocks();
                block.iter().for_each(|point| raster.plot(point.0, point.1));
                !block.is_empty()
            })
        })
    }

    /// The point of that index, from 0.
    pub fn tip(&self, window: &Window, index: usize) -> Option<Tip> {
        if let Some(lcg) = &self.lcg {
            return Some(lattice_tip(window, lcg, lcg.advance(lcg.seed, index as u128), Some(index)));
        }
        let (mut generator, mut block) = (self.generator.fork(), vec![0.0; BLOCK]);
        for done in (0..Some(index).filter(|&index| index < SEARCHED)?).step_by(BLOCK) {
            generator.fill(&mut block[..BLOCK.min(index - done)]);
        }
        generator.fill(&mut block[..2]);
        Some(Tip {
            at: window.place_uniforms(block[0], block[1]),
            text: describe("u", index + 1, fixed(block[0], 10), fixed(block[1], 10)),
        })
    }

    /// The index of the point under the pointer.
    pub fn find(&self, window: Window, pairs: usize, mut pointer: Pointer) -> Option<usize> {
        let (mut blocks, mut found, close) = (self.placed(window, pairs.min(SEARCHED)), None, pointer.reach.0 / 12.0);
        for first in (0..).step_by(BLOCK) {
            let block = blocks();
            if block.is_empty() || pointer.reach.0 < close {
                break;
            }
            if let Some(i) = pointer.nearest(&block) {
                let distance = libm::hypot(block[i].0 - pointer.x, block[i].1 - pointer.y);
                (found, pointer.reach) = (Some(first + i), (distance, distance));
            }
        }
        found
    }
}

/// A number in [0, 1) that looks unrelated to `n`.
fn scatter(n: u64) -> f64 {
    (stir(n) >> 11) as f64 / (1u64 << 53) as f64
}

/// The points of Ψ₂ in the window, of which there are `count`, enumerated line by line. When `shown` is less,
/// about that many, taken at random.
pub fn lattice_cloud(plane: Plane, window: Window, count: u128, shown: usize) -> Cloud {
    let (m, states) = (plane.lcg.m, window.states(plane.lcg.m));
    let step = plane.basis()[0].map(|length| length as f64 / m as f64);
    Cloud::new(shown, Tone::Blue, move || {
        let rows = plane.rows(states);
        let sampled = count > shown as u128;
        let stride = if sampled { 1 + (rows.end() - rows.start()) / (shown as i128 / 4 + 1) } else { 1 };
        let share = shown as f64 * stride as f64 / count as f64;
        let (mut j, mut draws) = (*rows.start(), 0u64);
        let mut random = move || {
            draws = draws.wrapping_add(GOLDEN);
            scatter(draws)
        };
        let (mut first, mut length, mut left) = ((0.0, 0.0), 0.0, 0);
        Box::new(move |raster| {
            for _ in 0..BLOCK {
                if left > 0 {
                    left -= 1;
                    let i = if sampled { (random() * length).floor() } else { left as f64 };
                    raster.plot(first.0 + i * step[0], first.1 + i * step[1]);
                } else if j <= *rows.end() {
                    let row = plane.row(j + (random() * stride as f64) as i128, states);
                    (first, length, j) = (window.place(m, row.first), row.count as f64, j + stride);
                    left = if sampled { (length * share + random()) as usize } else { row.count as usize };
                } else {
                    return false;
                }
            }
            true
        })
    })
}

/// The point of Ψ₂ under the pointer, with its n if the sequence reaches it soon.
pub fn lattice_point(plane: &Plane, window: &Window, pointer: Pointer) -> Option<Tip> {
    let lcg = plane.lcg;
    let (near, step) = (window.states_near(lcg.m, (pointer.x, pointer.y), pointer.reach.0), plane.basis()[0]);
    let mut points: Vec<Vector> = Vec::new();
    for row in plane.rows(near).take(200).map(|j| plane.row(j, near)) {
        points
            .extend((0..row.count.min(200) as i128).map(|i| [row.first[0] + i * step[0], row.first[1] + i * step[1]]));
    }
    let placed: Vec<Point> = points.iter().map(|&point| window.place(lcg.m, point)).collect();
    let x = points[pointer.nearest(&placed)?][0] as u64;
    let mut states = vec![lcg.seed; lcg.m.min(SEARCHED as u128 / 4) as usize];
    lcg.states(lcg.seed, &mut states[1..]);
    Some(lattice_tip(window, &lcg, x, states.iter().position(|&state| state == x)))
}
