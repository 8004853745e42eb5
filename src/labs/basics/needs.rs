//! What each use requires, and why looking random is not enough: three outputs give an LCG away.

use super::params::Params;
use super::prose::prose_table;
use crate::plot::{Align, Axis, Figure, Point, Tone};
use crate::view::{Block, Level, View, Zone};
use serde::{Deserialize, Serialize};

const M: u32 = 101;
const SEEN: usize = 3;
pub const UNSEEN: usize = 17;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    draws: Vec<u32>,
    /// What the guessed recurrence makes of the last draw seen.
    predictions: Vec<u32>,
    pub predicted: usize,
}

fn run(a: u32, c: u32, first: u32) -> impl Iterator<Item = u32> {
    std::iter::successors(Some(first), move |x| Some((a * x + c) % M))
}

pub fn report(params: &Params) -> Report {
    // 2 is primitive modulo 101, and so is any power of it prime to 100: the period is 100 off the fixed point.
    let secret = params.secret;
    let a = run(2, 0, 1).nth((secret * 10 + [7, 3, 9, 1][secret as usize / 10 % 4]) as usize % 100).unwrap_or(2);
    let (c, first) = (secret * 60 % M, secret * 17 % M);
    let first = (first + u32::from((a * first + c) % M == first)) % M;
    let draws: Vec<u32> = run(a, c, first).take(SEEN + UNSEEN).collect();
    let predictions: Vec<u32> = run(params.guess_a, params.guess_c, draws[SEEN - 1]).skip(1).take(UNSEEN).collect();
    let predicted = predictions.iter().zip(&draws[SEEN..]).filter(|(guess, draw)| guess == draw).count();
    Report { draws, predictions, predicted }
}

pub fn panels(view: &mut View, report: &Report) {
    view.formula = vec![format!(r"x_n = (a\,x_{{n-1}} + c) \bmod {M}").into()];
    let points = |from: usize, values: &[u32]| -> Vec<Point> {
        values.iter().enumerate().map(|(i, &x)| ((from + i) as f64, f64::from(x))).collect()
    };
    let draws = &report.draws;
    let sentence = t!("basics.lottery.sentence", x = draws[0], y = draws[1], z = draws[2]);
    let mut figure = Figure::new(sentence, Axis::linear(-1.0, 20.0, "n").whole(), Axis::linear(-6.0, 112.0, "xₙ"), 4.0);
    for at in points(0, &draws[..SEEN]) {
        figure.dots(vec![at], Tone::Blue, 4.0);
        figure.label(at, at.1.to_string().into(), Tone::Text, Align::Right);
    }
    figure.dots(points(SEEN, &draws[SEEN..]), Tone::Muted, 3.0);
    figure.rings(points(SEEN, &report.predictions), Tone::Orange, 7.0);
    for (tone, key) in
        [(Tone::Blue, "basics.seen"), (Tone::Muted, "basics.unseen"), (Tone::Orange, "basics.predictions")]
    {
        figure.key(tone, t!(key));
    }
    let (level, word) =
        if report.predicted == UNSEEN { (Level::Good, "basics.broken") } else { (Level::Neutral, "lesson.unsolved") };
    let verdict = Block::Verdict(level, t!(word), t!("basics.predicted", count = report.predicted, all = UNSEEN));
    view.panel("lottery", "basics.lottery", Zone::Main, vec![Block::Figure(figure), verdict]);

    view.panel("needs", "basics.view.needs", Zone::Below, vec![prose_table("basics.needs", 4, 3)]);
}
