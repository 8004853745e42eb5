//! Each test's mechanism on the generator's first numbers, at a size that one can follow.

use super::params::Which;
use super::scene::{LIT, PALE, Scene, diagram, grid};
use super::{bit_pictures, plan};
use crate::battery::collision::Law;
use crate::battery::pairs::Search;
use crate::battery::{Boxes, Interval, birthday};
use crate::plot::{Align, Axis, Figure, Point, Tone};
use crate::text::format::fixed;
use crate::text::{Show, Text};

/// The points of the birthday picture, and its boxes a side.
const BIRTHDAYS: usize = 20;
const SIDE: u64 = 24;

pub fn figure(scene: &Scene, profile: &[Point]) -> Figure {
    match scene.params.test {
        Which::Collision => scene.collisions(),
        Which::Birthday => scene.birthdays(),
        Which::Autocorrelation => scene.products(),
        Which::Pairs => scene.closest(),
        Which::Gap | Which::Weight => scene.visits(),
        Which::Maximum => scene.maxima(),
        Which::Poker | Which::Coupon => scene.cards(),
        Which::Entropy => scene.frequencies(),
        Which::Rank => bit_pictures::matrix(scene),
        Which::Complexity => bit_pictures::profile(scene.params, profile),
        Which::Walk => bit_pictures::walks(scene),
        _ => bit_pictures::text(scene),
    }
}

impl Scene<'_> {
    /// How many points the picture has when all have fallen; 0 if it is not animated.
    pub fn steps(&self) -> usize {
        match self.params.test {
            Which::Birthday => BIRTHDAYS,
            Which::Collision => self.params.n.min(64),
            Which::Pairs => self.params.n.min(24),
            _ => 0,
        }
    }

    fn points(&self) -> Vec<Point> {
        let numbers = self.numbers(2 * self.steps().min(self.params.shown));
        numbers.as_chunks().0.iter().map(|&[u, v]| (u, v)).collect()
    }

    fn collisions(&self) -> Figure {
        let (points, d) = (self.points(), plan::boxes(self.params).d);
        let d = if d <= 32 { d as usize } else { 16 };
        let (mut counts, mut late) = (vec![0; d * d], Vec::new());
        for &(u, v) in &points {
            let count = &mut counts[(v * d as f64) as usize * d + (u * d as f64) as usize];
            late.extend((*count > 0).then_some((u, v)));
            *count += 1;
        }
        let (n, mean) = (points.len(), Law::new(points.len() as u64, (d * d) as f64).mean());
        let mut figure = unit_square(t!("tests.picture.collision", n, d, count = late.len(), mean));
        let inks = counts.iter().map(|&count: &usize| [Tone::Paper.into(), PALE, LIT][count.min(2)]).collect();
        figure.cells((0.0, 0.0), (1.0, 1.0), d, inks);
        figure.grid([d, d]);
        if n < self.steps() {
            figure.rings(points[n.saturating_sub(1)..].to_vec(), Tone::Text, 9.0);
        }
        figure.dots(points, Tone::Blue, 3.5);
        figure.dots(late, Tone::Red, 4.0);
        figure.key(PALE, t!("tests.key.taken"));
        figure.key(LIT, t!("tests.key.collision"));
        figure
    }

    fn birthdays(&self) -> Figure {
        let (boxes, side) = (Boxes { d: SIDE, t: 2, ..plan::boxes(self.params) }, SIDE as f64);
        let year = side * side;
        let digits = |&(u, v): &Point| if boxes.reversed { (v, u) } else { (u, v) };
        let cell = |(high, low): Point| (high * side) as u64 * SIDE + (low * side) as u64;
        let mut days: Vec<u64> = self.points().iter().map(digits).map(cell).collect();
        days.sort_unstable();
        let mut spacings = days.clone();
        birthday::spacings(&mut spacings, boxes);
        let mut sorted = spacings.clone();
        sorted.sort_unstable();
        let count = sorted.windows(2).filter(|pair| pair[0] == pair[1]).count();
        let repeated = |spacing: u64| spacings.iter().filter(|&&other| other == spacing).count() > 1;
        let ink = |spacing: u64| if repeated(spacing) { Tone::Orange.into() } else { Tone::Blue.alpha(0.3) };

        let mut figure = diagram(t!("tests.picture.birthday", n = days.len(), d = SIDE, count), year, 1.05, 1.25);
        figure.label((year / 2.0, 0.04), t!("tests.key.year"), Tone::Text, Align::Centre);
        for (&day, &spacing) in days.iter().zip(&spacings) {
            let middle = (day as f64 + spacing as f64 / 2.0) % year;
            figure.dots(repeated(spacing).then_some((middle, 0.215)).into_iter().collect(), Tone::Orange, 4.0);
            for from in [day as f64, day as f64 - year] {
                figure.rectangle((from, 0.1), (from + spacing as f64, 0.17), ink(spacing));
                figure.line(vec![(from, 0.08), (from, 0.19)], Tone::Text, 1.5);
            }
        }
        figure.label((year / 2.0, 0.28), t!("tests.key.sorted"), Tone::Text, Align::Centre);
        let (width, longest) = (year / BIRTHDAYS as f64, sorted.last().map_or(1.0, |&last| last as f64));
        for (i, &spacing) in sorted.iter().enumerate() {
            let (left, top) = (i as f64 * width, 0.93 - 0.6 * spacing as f64 / longest);
            if repeated(spacing) {
                figure.rectangle((left, 0.33), (left + width, 1.05), Tone::Orange.alpha(0.18));
            }
            figure.rectangle((left + 2.0, 0.935), (left + width - 2.0, top), ink(spacing));
            figure.label((left + width / 2.0, [0.97, 1.02][i % 2]), spacing.show(), Tone::Text, Align::Centre);
        }
        figure.key(Tone::Orange, t!("tests.key.equal"));
        figure
    }

    fn products(&self) -> Figure {
        let lag = self.params.lag;
        let numbers = self.numbers(self.params.n.min(lag + 200));
        let pairs = numbers.iter().copied().zip(numbers.iter().skip(lag).copied());
        let (high, low): (Vec<Point>, Vec<Point>) = pairs.partition(|&(u, v)| u * v > 0.25);
        let n = high.len() + low.len();
        let mean = high.iter().chain(&low).map(|(u, v)| u * v / n as f64).sum::<f64>();
        let mut figure = unit_square(t!("tests.picture.autocorrelation", n, lag, mean = fixed(mean, 3)));
        figure.curve(&|u| 0.25 / u, Tone::Muted);
        for (points, tone, text) in [(low, Tone::Blue, "uv < 1/4"), (high, Tone::Orange, "uv > 1/4")] {
            figure.dots(points, tone, 3.0);
            figure.key(tone, text.into());
        }
        figure
    }

    fn closest(&self) -> Figure {
        let coordinates: Vec<f64> = self.points().iter().flat_map(|&(u, v)| [u, v]).collect();
        let n = coordinates.len() / 2;
        let count = self.params.pairs.min(8).min(n * n.saturating_sub(1) / 2);
        let mut figure = unit_square(t!("tests.picture.pairs", n, count));
        if count > 0 {
            let mut search = Search::new(coordinates, 2, self.params.norm, count);
            search.visit(0..n);
            let point = |i: usize| (search.points[2 * i], search.points[2 * i + 1]);
            for (place, &(_, i, j)) in search.closest.iter().enumerate().rev() {
                let tone = if place == 0 { Tone::Red } else { Tone::Orange };
                // Each end is joined to the nearest copy of the other, which may lie across an edge.
                for (from, to) in [(point(i), point(j)), (point(j), point(i))] {
                    let copy = (to.0 + (from.0 - to.0).round(), to.1 + (from.1 - to.1).round());
                    figure.line(vec![from, copy], tone, 3.0);
                    figure.rings(vec![from], tone, 7.0);
                }
            }
        }
        figure.dots(self.points(), Tone::Blue, 3.0);
        figure.key(Tone::Red, t!("tests.stat.closest"));
        figure.key(Tone::Orange, t!("tests.key.next"));
        figure
    }

    fn visits(&self) -> Figure {
        let (Interval { alpha, beta }, numbers) = (plan::interval(self.params), self.numbers(64));
        let inside = |u: f64| alpha <= u && u < beta;
        let group = self.params.t.min(16);
        let sentence = if group == 0 { t!("tests.picture.gap") } else { t!("tests.picture.weight", t = group) };
        let mut figure = series(sentence, &numbers, group, &|i| inside(numbers[i]));
        figure.rectangle((0.0, alpha), (65.0, beta), Tone::Orange.alpha(0.15));
        let (mut start, mut hits, mut raised) = (0, 0usize, false);
        for (i, &u) in numbers.iter().enumerate() {
            hits += usize::from(inside(u));
            if if group == 0 { inside(u) } else { i + 1 == start + group } {
                let count = if group == 0 { i - start } else { hits };
                // Short gaps take turns on two rows, or their lengths would read as one number.
                raised = !raised && start > 0 && i - start < 3;
                let at = ((start + i + 2) as f64 / 2.0, if raised { 1.11 } else { 1.05 });
                figure.label(at, count.show(), Tone::Text, Align::Centre);
                figure.line(vec![(start as f64 + 0.7, 1.015), (i as f64 + 1.3, 1.015)], Tone::Orange, 2.0);
                (start, hits) = (i + 1, 0);
            }
        }
        figure
    }

    fn maxima(&self) -> Figure {
        let t = self.params.t.min(16);
        let numbers = self.numbers(t * (64 / t).min(8));
        let maxima: Vec<f64> = numbers.chunks(t).map(|group| group.iter().copied().fold(0.0, f64::max)).collect();
        let mut figure = series(t!("tests.picture.maximum", t), &numbers, t, &|i| numbers[i] == maxima[i / t]);
        for (i, &maximum) in maxima.iter().enumerate() {
            let at = ((i as f64 + 0.5) * t as f64 + 0.5, 1.05);
            figure.label_within(at, (t as f64, 1.0), fixed(libm::pow(maximum, t as f64), 2), Tone::Text);
        }
        figure
    }

    /// Poker hands, or coupon collections: in each row, a value seen before is greyed.
    fn cards(&self) -> Figure {
        let (t, d) = (self.params.t.min(16), self.params.classes());
        let d = d.min(if t == 0 { 6 } else { 16 });
        let (mut rows, mut row, mut seen) = (Vec::new(), Vec::new(), 0u32);
        for u in self.numbers(320) {
            let card = (u * d as f64) as u32;
            row.push((card.show(), if seen >> card & 1 == 0 { LIT } else { Tone::Muted.alpha(0.12) }));
            seen |= 1 << card;
            let kinds = seen.count_ones() as usize;
            if row.len() == t || (t == 0 && (kinds == d || row.len() == 26)) {
                let total = if t > 0 {
                    kinds.show()
                } else if kinds == d {
                    row.len().show()
                } else {
                    "…".into()
                };
                rows.push((std::mem::take(&mut row), total));
                seen = 0;
            }
        }
        rows.truncate(10);
        grid(if t == 0 { t!("tests.picture.coupon", d) } else { t!("tests.picture.poker", t, d) }, rows)
    }

    fn frequencies(&self) -> Figure {
        let (d, numbers) = (self.params.classes().min(16), self.numbers(128));
        let (mut counts, n) = (vec![0.0; d], numbers.len() as f64);
        numbers.iter().for_each(|u| counts[(u * d as f64) as usize] += 1.0);
        let entropy: f64 =
            counts.iter().filter(|&&count| count > 0.0).map(|count| count / n * libm::log2(n / count)).sum();
        let (entropy, most) = (fixed(entropy, 3), fixed(libm::log2(d as f64), 3));
        let top = counts.iter().copied().fold(1.0, f64::max) * 1.1;
        let sentence = t!("tests.picture.entropy", n = numbers.len(), d, entropy, most);
        let mut figure = Figure::new(sentence, Axis::unit("u"), Axis::linear(0.0, top, "").whole(), 1.25);
        figure.bars(0.0, 1.0, &counts, Tone::Blue.alpha(0.7));
        figure.horizontal(n / d as f64, Tone::Orange);
        figure
    }
}

fn unit_square(sentence: Text) -> Figure {
    Figure::square(sentence, Axis::unit("u"), Axis::unit("v"))
}

/// Numbers against their rank, with some lit, in groups unless `group` is 0.
fn series(sentence: Text, numbers: &[f64], group: usize, lit: &dyn Fn(usize) -> bool) -> Figure {
    let x = Axis::linear(0.5, numbers.len() as f64 + 0.5, "n").whole();
    let mut figure = Figure::new(sentence, x, Axis::linear(0.0, 1.16, "uₙ"), 1.25);
    for (i, &u) in numbers.iter().enumerate() {
        let (x, (tone, radius)) = (i as f64 + 1.0, if lit(i) { (Tone::Orange, 4.5) } else { (Tone::Blue, 2.5) });
        if group > 0 && i % (2 * group) == 0 {
            figure.rectangle((x - 0.5, 0.0), (x - 0.5 + group as f64, 1.16), Tone::Muted.alpha(0.1));
        }
        figure.line(vec![(x, 0.0), (x, u)], tone.alpha(0.3), 1.0);
        figure.dots(vec![(x, u)], tone, radius);
    }
    figure
}
