//! One randomisation of a point set, which can be read in any order and stopped part of the way.

use super::randomize::{folded, shifted};
use super::{PointSet, Randomization, boxes, digits_for, substreams};
use crate::generators::Generator;

pub struct Sample {
    pub set: PointSet,
    pub how: Randomization,
    pub shift: Vec<f64>,
    /// 0 for the plain set, 1 for the randomised one.
    progress: f64,
    /// Where each coordinate starts to draw from the substream.
    starts: Vec<Box<dyn Generator>>,
}

impl Sample {
    /// The randomisation of the first substream of `stream`, with `chosen` for the first coordinates of its shift.
    pub fn new(set: PointSet, how: Randomization, chosen: &[f64], stream: u64, progress: f64) -> Sample {
        let mut random = substreams(stream, 1).remove(0);
        let (mut shift, mut starts) = (Vec::new(), Vec::new());
        for j in 0..set.axes.len() {
            starts.push(random.fork());
            shift.push(set.randomized(j, how, chosen.get(j).copied(), &mut *random, 0, &mut []));
        }
        Sample { set, how, shift, progress, starts }
    }

    /// Coordinate j of at most `count` points, from point `first` on.
    pub fn column(&self, j: usize, first: usize, count: usize) -> Vec<f64> {
        let mut column = vec![0.0; count.min(self.set.n - first)];
        self.set.randomized(j, self.how, Some(self.shift[j]), &mut *self.starts[j].fork(), first, &mut column);
        if self.progress < 1.0 {
            let mut plain = column.clone();
            self.set.plain(j, first, &mut plain);
            column.iter_mut().zip(plain).for_each(|(end, start)| *end = self.on_the_way(j, start, *end));
        }
        column
    }

    /// A shift slides, the baker then folds, and the digital randomisations change one digit after another.
    fn on_the_way(&self, j: usize, start: f64, end: f64) -> f64 {
        let between = |from: f64, to: f64, share: f64| from + (to - from) * share;
        match self.how {
            Randomization::None => start,
            Randomization::Shift => shifted(start, self.progress * self.shift[j]),
            Randomization::Baker => {
                let moved = shifted(start, (2.0 * self.progress).min(1.0) * self.shift[j]);
                between(moved, folded(moved), (2.0 * self.progress - 1.0).max(0.0))
            }
            _ => {
                // Digits finer than a sixteenth move too little to be worth a stage each: the last takes them all.
                let base = self.set.axes[j].base();
                let stages = digits_for(16, base) as u32 + 1;
                let after = |digits: u32| {
                    let parts = base.pow(digits) as usize;
                    let leap = boxes::interval(end, parts) as f64 - boxes::interval(start, parts) as f64;
                    if digits == stages { end } else { start + leap / parts as f64 }
                };
                let stage = self.progress * f64::from(stages);
                between(after(stage as u32), after(stage as u32 + 1), stage - stage.floor()).clamp(0.0, 1.0)
            }
        }
    }
}
