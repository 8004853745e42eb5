//! One way of cutting the cube into boxes, and the picture of its first two axes.

use super::params::{Params, Tab};
use super::report::{Cut, Report};
use crate::equidistribution::points::{COUNTED_BITS, Census, basis, images, span};
use crate::equidistribution::projection::{Rows, SHOWN_BITS, rank_table, resolution};
use crate::equidistribution::{Minima, Space};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::math::f2::{Bits, Echelon};
use crate::plot::{Axis, Cloud, Figure, Tone};
use crate::text::format::{later_output, superscript};
use crate::text::{Show, Text};
use crate::view::{Block, Level, View, Zone};
use num_traits::ToPrimitive;

/// The most rows that go through Gaussian elimination.
const MAX_ROWS: usize = 8192;
/// Past this many rows, the reduced lattice gives the rank when it can.
const FEW_ROWS: usize = 512;
/// The most boxes drawn, as a power of two; and the bits kept of each coordinate of a point.
const DRAWN_BITS: usize = 16;
const SAMPLE: u64 = 4096;

impl Cut {
    pub fn plan(params: &Params, report: &Report) -> Result<Cut> {
        let listed: Option<Vec<u64>> = params.indices.iter().map(ToPrimitive::to_u64).collect();
        let listed = listed.filter(|list| list.is_sorted_by(|a, b| a < b) && list.last() < Some(&u64::MAX));
        let mut indices = listed.ok_or_else(|| Error::new(Params::indices, t!("equi.bad_indices")))?;
        let t = match indices.len() {
            0 if params.view == Tab::Boxes => params.t,
            0 => 2,
            count => count,
        };
        (indices.len()..t.clamp(2, 64)).for_each(|_| indices.push(indices.last().map_or(0, |last| last + 1)));

        let (k, w) = (report.k, report.w);
        let mut q = Vec::new();
        for axis in 0..indices.len() {
            let key = [Params::q1, Params::q2, Params::q3][axis.min(2)];
            let usual = match (axis, t) {
                (0, 2) => (k / 2).min(4).min(w),
                (1, 2) => k.saturating_sub(q[0]).min(6).min(w),
                (0, _) => report.best_resolution(t).max(1),
                _ => q[axis - 1],
            };
            let typed = match axis {
                0 => params.q1.map(Some),
                1 => params.q2.map(Some),
                _ => params.q3.get(axis - 2).map(ToPrimitive::to_usize),
            };
            let bits = typed.unwrap_or(Some(usual)).filter(|&bits| bits <= w);
            q.push(bits.ok_or_else(|| Error::new(key, t!("equi.too_fine", key, w)))?);
        }
        let mut cut = Cut { t, indices, q, ..Cut::default() };
        cut.rows = (0..t).map(|axis| cut.bits(axis)).sum();
        if (MAX_ROWS + 1..=k).contains(&cut.rows) && !cut.is_regular() {
            return Err(Error::new(Params::t, t!("equi.too_many_rows", rows = cut.rows, limit = MAX_ROWS)));
        }
        Ok(cut)
    }

    pub fn bits(&self, axis: usize) -> usize {
        self.q[axis.min(self.q.len() - 1)]
    }

    fn is_successive(&self) -> bool {
        self.indices.iter().zip(0..).all(|(&index, axis)| index == axis)
    }

    fn is_regular(&self) -> bool {
        self.is_successive() && self.q.iter().all(|&bits| bits == self.q[0])
    }

    pub fn verdict(&self, k: usize) -> Option<bool> {
        if self.rows > k { Some(false) } else { self.rank.map(|rank| rank == self.rows) }
    }

    /// All that comes from the rows of M.
    pub async fn fill(&mut self, space: &Space, job: &Job) {
        let (k, w) = (space.k, space.linear.output_bits());
        let whole = self.rows <= if self.is_regular() { FEW_ROWS } else { MAX_ROWS };
        let (mut source, mut outputs, mut span, mut rows) =
            (Rows::new(space), Vec::new(), Echelon::default(), Vec::new());
        for axis in 0..self.t.max(2) {
            let (listed, bits) = (self.indices.get(axis), if axis < self.t { self.bits(axis) } else { 0 });
            if (listed.is_none() && bits == 0) || (!whole && rows.len() >= SHOWN_BITS && self.is_successive()) {
                break;
            }
            let output = source.at(listed.map_or(axis as u64, |&index| index), w);
            for row in &output[..bits] {
                let fresh = span.insert(row.clone());
                if rows.len() < SHOWN_BITS {
                    self.dependent.extend((!fresh).then_some(rows.len()));
                    self.matrix.push((0..k.min(SHOWN_BITS)).map(|j| if row.get(j) { '1' } else { '0' }).collect());
                    rows.push(row.clone());
                }
            }
            outputs.extend(listed.map(|_| output));
            job.tick(axis as f64 / self.t as f64).await;
        }
        self.rank = whole.then_some(span.rank());
        self.census = (k <= COUNTED_BITS && self.rows <= 64).then(|| Census::of(images(&rows, k)));
        self.ranks = rank_table(&outputs[0], &outputs[1]);
        let high = |i: usize| outputs[i / DRAWN_BITS].get(i % DRAWN_BITS).cloned().unwrap_or_default();
        self.plane = basis(&(0..2 * DRAWN_BITS).map(high).collect::<Vec<Bits>>(), k);
        if !self.is_successive() {
            self.resolution = Some(resolution(&outputs[..self.t].iter().map(Vec::as_slice).collect::<Vec<_>>()));
        }
    }

    /// What the reduced lattice says of successive outputs.
    pub fn complete(&mut self, minima: &Minima, report: &Report) {
        if self.is_regular() {
            self.rank = self.rank.or(Some(minima.rank(self.q[0] as u32, self.t)));
        }
        let resolution = *self.resolution.get_or_insert(report.resolution(self.t));
        self.gap = Some(report.best_resolution(self.t) - resolution);
    }

    /// The name of an axis: uₙ, uₙ₊₁.
    pub fn name(&self, axis: usize) -> String {
        let index = self.indices.get(axis).map_or(axis as u64, |&index| index);
        later_output(index).unwrap_or_else(|| format!("u(n + {index})"))
    }
}

/// 2^e, in digits while they are few.
pub fn power(e: usize) -> Text {
    if e <= 16 { (1u32 << e).show() } else { format!("2{}", superscript(e as i64)).into() }
}

/// The square, with the lines of its boxes where they can be told apart.
pub fn grid(cut: &Cut, shade: &dyn Fn(&mut Figure)) -> Figure {
    let mut figure = Figure::square(Text::EMPTY, Axis::unit(cut.name(0)), Axis::unit(cut.name(1)));
    shade(&mut figure);
    figure.grid([0, 1].map(|axis| if axis < cut.t { 1 << cut.q[axis].min(16) } else { 1 }));
    figure
}

pub const EVEN: crate::plot::Ink = Tone::Green.alpha(0.14);

fn picture(report: &Report, cut: &Cut) -> Figure {
    let (q1, q2) = (cut.q[0], if cut.t > 1 { cut.q[1] } else { 0 });
    let rank = cut.ranks[q1][q2];
    let mut figure = grid(cut, &|figure| {
        if report.equidistributed == Some(true) {
            figure.rectangle((0.0, 0.0), (1.0, 1.0), EVEN);
        } else if rank < q1 + q2 && q1 + q2 <= DRAWN_BITS {
            let mut inks = vec![Tone::Red.alpha(0.22); 1 << (q1 + q2)];
            let cell = |point: &u32| (point & 0xffff) >> (16 - q2) << q1 | point >> 16 >> (16 - q1);
            let cells: Vec<u64> = cut.plane.iter().map(|point| cell(point).into()).collect();
            span(&cells).iter().for_each(|&cell| inks[cell as usize] = Tone::Paper.alpha(0.0));
            figure.cells((0.0, 0.0), (1.0, 1.0), 1 << q1, inks);
        }
    });
    let vectors: Vec<u64> = cut.plane.iter().map(|&point| point.into()).collect();
    let all = vectors.len() <= COUNTED_BITS;
    // Any well-mixed word picks a sum of the vectors at random.
    let pick = |i: u64| {
        let choice = (0..3).fold(i + 1, |x, _| (x ^ x >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)) >> 32;
        vectors.iter().zip(0..).fold(0, |sum, (vector, j)| sum ^ (vector * (choice >> j & 1)))
    };
    let sums = if all { span(&vectors) } else { (0..SAMPLE).map(pick).collect() };
    // Half a last bit keeps each point off the edge of its box.
    let coordinate = |bits: u64| (bits & 0xffff) as f64 / 65536.0 + 0.5 / f64::from(1 << report.w.min(16));
    figure.cloud(Cloud::of(sums.iter().map(|&sum| (coordinate(sum >> 16), coordinate(sum))).collect(), Tone::Blue));
    let key = if all { "equi.all_points" } else { "equi.some_points" };
    figure.sentence = t!(key, count = power(report.k), shown = SAMPLE, across = power(q1), up = power(q2));
    if cut.t > 2 {
        figure.sentence.then(t!("equi.two_axes", t = cut.t));
    }
    if rank < q1 + q2 && q1 + q2 <= DRAWN_BITS {
        figure.sentence.then(t!("equi.red_boxes"));
    }
    figure
}

pub fn panel(view: &mut View, report: &Report) {
    let Some(cut) = &report.cut else { return };
    view.chosen.set(Params::q1, &cut.q[0].to_string());
    view.chosen.set(Params::q2, &cut.q[1].to_string());
    let (boxes, points) = (power(cut.rows), power(report.k));
    // The counts come from the points where they could be counted, and otherwise from the rank.
    let shares = match &cut.census {
        Some(census) => Some((census.occupied.show(), census.most.show(), t!("equi.counted"))),
        None => cut.rank.map(|rank| (power(rank), power(report.k - rank), t!("equi.by_rank"))),
    };
    let verdict = match (report.equidistributed, shares) {
        (Some(true), Some((_, each, how))) => {
            Block::Verdict(Level::Good, t!("equi.yes"), t!("equi.even", how, boxes, each))
        }
        (Some(false), _) if cut.rows > report.k => {
            Block::Verdict(Level::Bad, t!("equi.no"), t!("equi.too_few", boxes, points))
        }
        (_, Some((used, each, how))) => {
            Block::Verdict(Level::Bad, t!("equi.no"), t!("equi.uneven", how, used, boxes, each))
        }
        _ => Block::Text(t!("equi.working")),
    };
    let blocks = vec![Block::Figure(picture(report, cut)), Block::Controls(vec![Params::q1, Params::q2]), verdict];
    view.panel("boxes", "equi.view.boxes", Zone::Main, blocks);
}
