//! Equidistribution: how many points fall in each box of a 2^q1 × 2^q2 grid.

use super::params::{Params, Set};
use super::plane::Plane;
use super::points::Sequence;
use super::report::{Boxes, Report};
use crate::battery::Tails;
use crate::error::{Error, Result};
use crate::generators::Structure;
use crate::job::Job;
use crate::labs::source::Source;
use crate::math::special::chi_square_tails;
use crate::plot::{Figure, Tone};
use crate::text::format::probability;
use crate::text::{Show, Text};
use crate::view::{Block, Level, View, Zone};

/// log₂ of the most boxes.
const MOST_BITS: u32 = 16;
/// The least mean count at which the χ² law is trusted.
const LEAST_MEAN: f64 = 5.0;

/// The grid asked for; by default a square one, with at least five points to a box.
pub fn plan(params: &Params, report: &Report) -> Result<Boxes> {
    let usual = ((report.points / 5).max(1).ilog2() / 2).clamp(1, 3);
    let [q1, q2] = [params.q1, params.q2].map(|q| q.unwrap_or(usual));
    if q1 + q2 > MOST_BITS {
        return Err(Error::new(Params::q2, t!("explorer.boxes.too_many", limit = MOST_BITS)));
    }
    Ok(Boxes { q1, q2, ..Boxes::default() })
}

fn tally(counts: &mut [u32], words: &[u32], q1: u32, q2: u32) {
    for pair in words.windows(2) {
        counts[((u64::from(pair[1]) << q2 >> 32 << q1) | (u64::from(pair[0]) << q1 >> 32)) as usize] += 1;
    }
}

pub async fn count(mut boxes: Boxes, source: &Source, report: &Report, job: &Job) -> Boxes {
    let Boxes { q1, q2, .. } = boxes;
    let (columns, rows) = (1usize << q1, 1usize << q2);
    if let (Structure::Lcg(lcg), Set::All) = (&source.structure, report.set) {
        let plane = Plane::new(*lcg);
        let edge = |i: usize, q: u32| (i as u128 * lcg.m).div_ceil(1 << q);
        let mut below = vec![0; columns];
        for index in 0..columns * rows {
            let column = index % columns;
            let total = plane.count_below(edge(column, q1), edge(column + 1, q1), edge(index / columns + 1, q2));
            boxes.counts.push(total - std::mem::replace(&mut below[column], total));
            job.tick(index as f64 / (columns * rows) as f64).await;
        }
    } else {
        if report.points > 100_000 {
            job.heavy().await;
        }
        let (mut words, mut counts, mut done) =
            (Sequence::new(source).words(report.points as usize), vec![0; columns * rows], 0);
        while let Some(block) = words.next_block() {
            tally(&mut counts, block, q1, q2);
            done += block.len();
            job.tick(done as f64 / report.points as f64).await;
        }
        boxes.counts = counts.into_iter().map(u128::from).collect();
    }
    (boxes.least, boxes.most) =
        boxes.counts.iter().fold((u128::MAX, 0), |(least, most), &count| (least.min(count), most.max(count)));
    boxes.empty = boxes.counts.iter().filter(|&&count| count == 0).count();
    if !report.whole && boxes.mean() >= LEAST_MEAN && q1 + q2 > 0 {
        // Pairs overlap, so the two margins are the same numbers: one's χ² is taken off (Good, 1953).
        let shared = columns.min(rows);
        let mut margin = vec![0; shared];
        boxes.counts.iter().enumerate().for_each(|(index, count)| margin[index % columns * shared / columns] += count);
        let (left, right) = chi_square_tails(
            (columns * rows - shared) as f64,
            (chi_square(&boxes.counts) - chi_square(&margin)).max(0.0),
        );
        (boxes.p_left, boxes.p_right) = (Some(left), Some(right));
    }
    boxes
}

fn mean(counts: &[u128]) -> f64 {
    counts.iter().sum::<u128>() as f64 / counts.len() as f64
}

fn chi_square(counts: &[u128]) -> f64 {
    let mean = mean(counts);
    counts.iter().map(|&count| (count as f64 - mean) * (count as f64 - mean) / mean).sum()
}

impl Boxes {
    fn mean(&self) -> f64 {
        mean(&self.counts)
    }

    /// Whether some boxes are empty although there are points enough.
    pub fn has_gaps(&self) -> bool {
        self.empty > 0 && self.mean() >= 1.0
    }

    /// How many points the boxes hold.
    pub fn sentence(&self) -> Text {
        let key = if self.least == self.most { "explorer.boxes.same" } else { "explorer.boxes.range" };
        let mut sentence = t!(key, count = self.counts.len(), least = self.least, most = self.most);
        if self.empty > 0 {
            sentence.then(t!("explorer.boxes.empty", count = self.empty));
        }
        sentence
    }

    /// A box's width and height.
    fn size(&self) -> (f64, f64) {
        (1.0 / f64::from(1 << self.q1), 1.0 / f64::from(1 << self.q2))
    }

    /// Each box's count and lower left corner, when boxes are large enough to write in.
    fn legible(&self) -> impl Iterator<Item = (u128, f64, f64)> {
        let (width, height) = self.size();
        let corner = move |(index, &count): (usize, &u128)| {
            (count, (index % (1 << self.q1)) as f64 * width, (index >> self.q1) as f64 * height)
        };
        self.counts.iter().enumerate().filter(|_| self.counts.len() <= 1024).map(corner)
    }
}

/// The grid, with its gaps tinted.
pub fn draw(figure: &mut Figure, boxes: &Boxes) {
    let has_gaps = boxes.has_gaps();
    let ink = |&count: &u128| Tone::Red.alpha(if count == 0 && has_gaps { 0.13 } else { 0.0 });
    figure.cells((0.0, 0.0), (1.0, 1.0), 1 << boxes.q1, boxes.counts.iter().map(ink).collect());
    figure.grid([1 << boxes.q1, 1 << boxes.q2]);
}

/// The counts, and a cross on each empty box, over the points.
pub fn draw_counts(figure: &mut Figure, boxes: &Boxes) {
    let (width, height) = boxes.size();
    for (count, x, y) in boxes.legible() {
        let centre = (x + width / 2.0, y + height / 2.0);
        let (text, tone) = if count == 0 { ("×".into(), Tone::Red) } else { (count.show(), Tone::Text) };
        figure.label_within(centre, (width, height), text, tone);
    }
}

pub fn panel(view: &mut View, report: &Report) {
    let verdict = report.boxes.as_ref().map(|boxes| {
        view.chosen.set(Params::q1, &boxes.q1.to_string());
        view.chosen.set(Params::q2, &boxes.q2.to_string());
        let (count, mean) = (boxes.counts.len(), boxes.mean());
        let sentence = boxes.sentence();
        if let Some((left, right)) = boxes.p_left.zip(boxes.p_right) {
            let tails = Tails { left, right };
            let key = if tails.too_many() { "explorer.boxes.p_right" } else { "explorer.boxes.p_left" };
            return Block::outcome(tails.verdict(), text![sentence, " ", t!(key, p = probability(tails.least()))]);
        }
        let (level, word) = match boxes.most - boxes.least {
            _ if !report.whole => (Level::Neutral, "explorer.boxes.few"),
            0 => (Level::Good, "explorer.boxes.equidistributed"),
            1 if mean >= 1.0 => (Level::Good, "explorer.boxes.even"),
            1 => (Level::Neutral, "explorer.boxes.few"),
            // Random points would give a χ² of about one to a box.
            _ if boxes.has_gaps() || chi_square(&boxes.counts) > count as f64 - 1.0 => {
                (Level::Bad, "explorer.boxes.uneven")
            }
            _ => (Level::Good, "explorer.boxes.nearly"),
        };
        Block::Verdict(level, t!(word), sentence)
    });
    let verdict = verdict.unwrap_or_else(|| Block::Text(t!("explorer.counting")));
    view.panel(
        "boxes",
        "explorer.boxes.title",
        Zone::More,
        vec![Block::Controls(vec![Params::q1, Params::q2]), verdict, Block::Aside(t!("explorer.boxes.is"))],
    );
}
