//! Proves how large every value of a program can get. That is what keeps its arithmetic exact in machine words.

use super::fault::{Cause, Checked, fail};
use super::graph::{Graph, MAX_BITS, Op, two_to};
use super::meaning::Step;
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The widest variable of the state, in bits.
pub const STATE_BITS: u64 = 128;

/// The integers from `low` to `high`.
#[derive(Clone, Default)]
pub struct Range {
    pub low: BigInt,
    pub high: BigInt,
}

impl Range {
    pub fn point(value: &BigInt) -> Range {
        Range { low: value.clone(), high: value.clone() }
    }

    /// From 0 to m − 1.
    pub fn below(m: &BigInt) -> Range {
        Range { low: BigInt::zero(), high: m - BigInt::one() }
    }

    pub fn is_below(&self, m: &BigInt) -> bool {
        !self.low.is_negative() && self.high < *m
    }

    /// The bits of the largest magnitude.
    pub fn bits(&self) -> usize {
        self.low.bits().max(self.high.bits()) as usize
    }

    fn include(&mut self, value: &BigInt) {
        if *value < self.low {
            self.low = value.clone();
        } else if *value > self.high {
            self.high = value.clone();
        }
    }

    /// A range that holds the result of an operation.
    pub fn of(op: &Op, [a, b, c]: [&Range; 3]) -> Range {
        match op {
            Op::Mod | Op::Inverse => Range::below(&b.high),
            Op::Less => Range::below(&two_to(1)),
            Op::And | Op::Or | Op::Xor => {
                let top = two_to(a.bits().max(b.bits()));
                let natural = [a, b].into_iter().filter(|range| !range.low.is_negative()).map(|range| &range.high);
                match natural.min() {
                    Some(high) if *op == Op::And => Range { low: BigInt::zero(), high: high.clone() },
                    _ if a.low.is_negative() || b.low.is_negative() => Range { low: -&top, ..Range::below(&top) },
                    _ => Range::below(&top),
                }
            }
            Op::Select => {
                let mut range = b.clone();
                range.include(&c.low);
                range.include(&c.high);
                range
            }
            // The others are monotonic in each operand, so their extremes are at the corners.
            _ => {
                let mut range = Range::point(&op.apply([&a.low, &b.low, &a.low]));
                for (x, y) in [(&a.low, &b.high), (&a.high, &b.low), (&a.high, &b.high)] {
                    range.include(&op.apply([x, y, x]));
                }
                range
            }
        }
    }
}

/// The range of every node, when no variable of the state is above its `high`.
///
/// A `tight` remainder keeps the range of an operand that needs no reducing. That must wait until the ranges have
/// stopped growing, or `x = x + 1 mod m` would take m rounds.
fn ranges(graph: &Graph, highs: &[BigInt], tight: bool) -> Vec<Range> {
    let (mut out, none): (Vec<Range>, _) = (Vec::new(), Range::default());
    for node in &graph.nodes {
        let args = node.args.map(|id| out.get(id).unwrap_or(&none));
        let mut range = match &node.op {
            Op::Past { variable, .. } => Range { low: BigInt::zero(), high: highs[*variable].clone() },
            Op::Mod if tight && args[0].is_below(&args[1].high) => args[0].clone(),
            op => Range::of(op, args),
        };
        // Such a program is refused in the end; until then its numbers must stay small enough to work with.
        if range.bits() > MAX_BITS + 1 {
            let top = two_to(MAX_BITS);
            range = Range { low: if range.low.is_negative() { -&top } else { BigInt::zero() }, high: top };
        }
        if node.op == Op::Mul && node.args[0] == node.args[1] && range.low.is_negative() {
            range.low = BigInt::zero();
        }
        out.push(range);
    }
    out
}

/// The range of every node, and the largest value of every variable, given the largest that each starts with.
pub fn prove(step: &Step, starts: &[BigInt]) -> Checked<(Vec<Range>, Vec<BigInt>)> {
    let state = || step.variables.iter().enumerate().filter(|(_, variable)| variable.depth > 0);
    let mut highs = starts.to_vec();
    for round in 0.. {
        let (ranges, mut settled) = (ranges(&step.graph, &highs, false), true);
        for (index, variable) in state() {
            let high = &ranges[variable.next].high;
            if *high <= highs[index] {
                continue;
            }
            if high.bits() > STATE_BITS {
                return fail(variable.at, Cause::Unbounded(variable.name.clone()));
            }
            // What still grows once every variable has felt every other is pushed, so that this ends.
            let pushed = Range::below(&two_to((high.bits() + 8).min(STATE_BITS) as usize)).high;
            highs[index] = if round > state().count() + 2 { pushed } else { high.clone() };
            settled = false;
        }
        if settled {
            break;
        }
    }
    // Bounds that a step cannot leave remain so when they are lowered to what a step can reach.
    for _ in 0..3 {
        let ranges = ranges(&step.graph, &highs, true);
        state().for_each(|(i, variable)| highs[i] = (&ranges[variable.next].high).max(&starts[i]).clone());
    }
    let ranges = ranges(&step.graph, &highs, true);
    check(step, &ranges)?;
    Ok((ranges, highs))
}

fn check(step: &Step, ranges: &[Range]) -> Checked<()> {
    for (node, range) in step.graph.nodes.iter().zip(ranges) {
        if range.bits() > MAX_BITS {
            return fail(node.at, Cause::TooLarge(MAX_BITS));
        }
        if matches!(node.op, Op::Left | Op::Right) && !ranges[node.args[1]].is_below(&two_to(6)) {
            return fail(node.at, Cause::BadShift(63));
        }
    }
    for variable in &step.variables {
        if variable.depth > 0 && ranges[variable.next].low.is_negative() {
            return fail(variable.at, Cause::Negative(variable.name.clone()));
        }
    }
    let (output, real) = (&ranges[step.output.top], |x: &BigInt| x.to_f64().unwrap_or_default());
    if output.low.is_negative() {
        return fail(step.output_at, Cause::NegativeOutput);
    }
    if output.high >= step.output.bottom {
        let reach = real(&output.high) / real(&step.output.bottom);
        let divisor = output.high.magnitude() + 1u32;
        return fail(step.output_at, Cause::LargeOutput { reach, divisor });
    }
    Ok(())
}
