//! The poker, coupon collector and gap tests, from Knuth's Seminumerical Algorithms by way of TestU01's guide.

use super::classes::{self, Histograms};
use super::error::{Result, TestError};
use super::measure::Measure;
use super::stream::{BLOCK, batch};
use super::test::Body;
use super::{Interval, Outcome, Statistic, Stream, Tails, Test};
use libm::{exp, log, log1p, log2};
use std::cell::Cell;
use std::rc::Rc;

/// Draws one more card from d kinds. `chances[s]` is the probability of holding s kinds.
fn deal(chances: &mut [f64], d: usize) {
    for s in (1..chances.len()).rev() {
        chances[s] = (chances[s] * s as f64 + chances[s - 1] * (d + 1 - s) as f64) / d as f64;
    }
    chances[0] = 0.0;
}

fn empty_hand(most: usize) -> Vec<f64> {
    (0..=most).map(|s| f64::from(s == 0)).collect()
}

/// n hands of t cards of d ≤ 128 kinds, by how many kinds each holds.
pub fn poker(n: usize, d: usize, t: usize) -> Result<Test> {
    let mut chances = empty_hand(d.min(t));
    (0..t).for_each(|_| deal(&mut chances, d));
    let count = move |stream: &mut Stream, left, counts: &mut [u32]| {
        let hands = batch(t, left);
        for hand in stream.digits(hands * t, d as u64).chunks_exact(t) {
            let kinds = if d <= 64 {
                hand.iter().fold(0u64, |seen, &card| seen | 1 << card).count_ones()
            } else {
                hand.iter().fold(0u128, |seen, &card| seen | 1 << card).count_ones()
            };
            counts[kinds as usize] += 1;
        }
        hands
    };
    classes::test(n, t as f64, log2(d as f64), chances, Box::new(count))
}

/// As in TestU01, a collection still incomplete after this many draws is given up, and counted as one longer.
pub const COUPON_LIMIT: usize = 61;

/// n collections of all of d ≤ 32 coupons, by how many draws each takes.
pub fn coupon(n: usize, d: usize) -> Result<Test> {
    let (mut held, mut chances, mut draws) = (empty_hand(d - 1), vec![0.0], 0.0);
    for _ in 0..COUPON_LIMIT {
        draws += held.iter().sum::<f64>();
        chances.push(held[d - 1] / d as f64);
        deal(&mut held, d);
    }
    chances.push(held.iter().sum());
    let (all, mut state) = (u32::MAX >> (32 - d), (0u32, 0));
    let count = move |stream: &mut Stream, left: usize, counts: &mut [u32]| {
        let (mut done, (mut seen, mut length)) = (0, state);
        // The collections after the current one take d draws each at the least.
        for &coupon in stream.digits(((left - 1).min(BLOCK) * d + 1).min(BLOCK), d as u64) {
            (seen, length) = (seen | 1 << coupon, length + 1);
            if seen == all || length == COUPON_LIMIT {
                counts[length + usize::from(seen != all)] += 1;
                (seen, length, done) = (0, 0, done + 1);
            }
        }
        state = (seen, length);
        done
    };
    let mut test = classes::test(n, draws, log2(d as f64), chances, Box::new(count))?;
    test.open_ended = true;
    Ok(test)
}

/// n gaps between visits to an interval, by their length.
pub fn gap(n: usize, interval: Interval) -> Result<Test> {
    let (q, size) = (interval.beta - interval.alpha, n as f64);
    let ln_miss = log1p(-q);
    // The longest gaps share the last class, which starts where any class would expect fewer than 10.
    let last = (log(10.0 / size) / ln_miss).min(1.0 + log(10.0 / (size * q)) / ln_miss) as usize;
    if last == 0 {
        return Err(TestError::OneClass);
    }
    let chances = (0..=last).map(|length| exp(length as f64 * ln_miss) * if length < last { q } else { 1.0 });
    // A generator that keeps out of the interval must not hang the test. TestU01 stops at a gap of n.
    let longest = size.max(100.0 / q) as u64;
    let (mut budget, mut run) = ((5.0 * size / q) as u64 + 2 * longest, 0);
    let stuck = Rc::new(Cell::new(None));
    let alarm = stuck.clone();
    let count = move |stream: &mut Stream, left: usize, counts: &mut [u32]| {
        if run > longest || budget == 0 {
            // Either bound is on the chance of so long a wait; the second is Chernoff's, for fewer than n visits.
            let ln_chance = if run > longest { log(size) + run as f64 * ln_miss } else { -0.3 * (5.0 * size + 200.0) };
            alarm.set(Some((run as f64, exp(ln_chance))));
            return left;
        }
        let hits = stream.hits((left.min(BLOCK) as u64).min(longest + 1 - run).min(budget) as usize, interval);
        let (mut done, mut start) = (0, 0);
        for (i, &word) in hits.words.iter().enumerate() {
            if hits.contains(word) {
                counts[(run + (i - start) as u64).min(last as u64) as usize] += 1;
                (run, start, done) = (0, i + 1, done + 1);
            }
        }
        run += (hits.words.len() - start) as u64;
        budget -= hits.words.len() as u64;
        done
    };
    let histograms = Histograms::new(&[Measure::ChiSquare], n, chances.collect(), Box::new(count))?;
    let mut test = Test::new(Box::new(Gaps { histograms, stuck }), n, 1.0 / q, -log2(q));
    test.open_ended = true;
    Ok(test)
}

struct Gaps {
    histograms: Histograms,
    /// The gap under way when the test gave up, and a bound on the probability of that.
    stuck: Rc<Cell<Option<(f64, f64)>>>,
}

impl Body for Gaps {
    fn observe(&mut self, stream: &mut Stream, left: usize) -> usize {
        self.histograms.observe(stream, left)
    }

    fn conclude(&mut self) -> Outcome {
        let mut outcome = self.histograms.conclude();
        if let Some((length, right)) = self.stuck.get() {
            let null = outcome.statistics[0].null;
            let known = Some(Tails { left: 1.0, right });
            outcome.statistics[0] = Statistic { known, ..Statistic::new(Measure::Stuck, length, null) };
        }
        outcome
    }
}
