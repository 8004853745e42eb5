//! From exact integers to machine words: each value gets as many as its proved range needs.

use super::bounds::Range;
use super::code::{Code, Reg, Word};
use super::fault::{Cause, Checked, fail};
use super::graph::{Op, exponent, two_to};
use super::meaning::Step;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The most machine operations in one step.
const MAX_INSTRUCTIONS: usize = 4000;

/// An integer as words, the lowest first, in two's complement if it can be negative.
#[derive(Clone, Default)]
struct Wide {
    words: Vec<Reg>,
    range: Range,
}

fn word_count(range: &Range) -> usize {
    (range.bits() + usize::from(range.low.is_negative())).div_ceil(64).max(1)
}

/// Word `i` of an integer, in two's complement.
pub fn word_of(value: &BigInt, i: usize) -> u64 {
    value.div_floor(&two_to(64 * i)).mod_floor(&two_to(64)).to_u64().unwrap_or_default()
}

/// The code of a step and the number that divides its output. Variable i has the words `columns[i]..columns[i + 1]`
/// of each row.
pub fn lower(step: &Step, ranges: &[Range], columns: &[usize]) -> Checked<(Code, u128)> {
    let depth = step.variables.iter().map(|variable| variable.depth).max().unwrap_or(1);
    let (mut code, width) = (Code { depth, ..Code::default() }, columns[step.variables.len()]);
    let (mut values, none): (Vec<Wide>, _) = (Vec::new(), Wide::default());
    for (node, range) in step.graph.nodes.iter().zip(ranges) {
        let [a, b, c] = node.args.map(|id| values.get(id).unwrap_or(&none));
        let value = match node.op {
            _ if range.low == range.high => code.number(&range.low),
            Op::Past { variable, lag } => {
                let places = (columns[variable]..columns[variable + 1]).map(|column| (depth - lag) * width + column);
                let words = places.map(|place| code.leaf(Word::Load, place as u64)).collect();
                code.wide(words, range.clone())
            }
            Op::Select => code.choose(a.words[0], b, c, range.clone()),
            _ => code.within(&node.op, a, b, range.clone()),
        };
        if code.instructions.len() > 30 * MAX_INSTRUCTIONS {
            return fail(node.at, Cause::TooManyOperations(MAX_INSTRUCTIONS));
        }
        values.push(value);
    }
    for (i, variable) in step.variables.iter().enumerate() {
        let words = code.extend(&values[variable.next], columns[i + 1] - columns[i]);
        code.row.extend(words);
    }
    let (top, bottom) = (&values[step.output.top], &step.output.bottom);
    let divisor = bottom.min(&two_to(64)).to_u128().unwrap_or_default().max(2);
    code.output = if *bottom > two_to(64) {
        let scaled = code.by(&Op::Mul, top, &two_to(64));
        code.by(&Op::Div, &scaled, bottom).words[0]
    } else {
        top.words[0]
    };
    code.finish();
    if code.live.len() > MAX_INSTRUCTIONS {
        return fail(step.output_at, Cause::TooManyOperations(MAX_INSTRUCTIONS));
    }
    Ok((code, divisor))
}

impl Code {
    fn wide(&mut self, mut words: Vec<Reg>, range: Range) -> Wide {
        words.truncate(word_count(&range));
        if !range.low.is_negative() {
            self.narrow(words[words.len() - 1], (range.bits() - 64 * (words.len() - 1)) as u32);
        }
        Wide { words, range }
    }

    fn number(&mut self, value: &BigInt) -> Wide {
        let range = Range::point(value);
        Wide { words: (0..word_count(&range)).map(|i| self.constant(word_of(value, i))).collect(), range }
    }

    /// The `count` lowest words.
    fn extend(&mut self, a: &Wide, count: usize) -> Vec<Reg> {
        let signed = a.range.low.is_negative();
        let fill = if signed { self.with(Word::SignedRight, a.words[a.words.len() - 1], 63) } else { self.constant(0) };
        (0..count).map(|i| a.words.get(i).copied().unwrap_or(fill)).collect()
    }

    fn exact(&mut self, op: &Op, a: &Wide, b: &Wide) -> Wide {
        self.within(op, a, b, Range::of(op, [&a.range, &b.range, &a.range]))
    }

    fn by(&mut self, op: &Op, a: &Wide, constant: &BigInt) -> Wide {
        let b = self.number(constant);
        self.exact(op, a, &b)
    }

    fn choose(&mut self, condition: Reg, a: &Wide, b: &Wide, range: Range) -> Wide {
        let count = word_count(&range);
        let (a, b) = (self.extend(a, count), self.extend(b, count));
        let words = (0..count).map(|i| self.select(condition, a[i], b[i])).collect();
        self.wide(words, range)
    }

    /// `a op b`, which is known to lie in `range`.
    fn within(&mut self, op: &Op, a: &Wide, b: &Wide, range: Range) -> Wide {
        let count = word_count(&range);
        let (x, y) = (self.extend(a, count), self.extend(b, count));
        let power = exponent(&b.range.low).filter(|_| b.range.low == b.range.high);
        let words = match (op, power) {
            (Op::Add, _) => self.sum(&x, &y, Word::Add),
            (Op::Sub, _) => self.sum(&x, &y, Word::Sub),
            (Op::Mul, Some(e)) => {
                let bits = self.constant(e as u64 % 64);
                self.left(&x, e / 64, bits)
            }
            (Op::Mul, None) => self.product(&x, &y),
            (Op::Left, _) => self.left(&x, 0, y[0]),
            (Op::Right, _) => self.right(a, 0, y[0], count),
            (Op::Div, Some(e)) => {
                let bits = self.constant(e as u64 % 64);
                self.right(a, e / 64, bits, count)
            }
            (Op::Mod, _) if a.range.is_below(&b.range.low) => x,
            (Op::Mod, Some(_)) => return self.by(&Op::And, a, &(&b.range.low - BigInt::one())),
            (Op::Div | Op::Mod, _) => {
                let (quotient, remainder) = self.divide(a, &b.range.low);
                self.extend(if *op == Op::Div { &quotient } else { &remainder }, count)
            }
            (Op::Less, _) => vec![self.less(a, b)],
            _ => {
                let word = match op {
                    Op::And => Word::And,
                    Op::Or => Word::Or,
                    Op::Xor => Word::Xor,
                    _ => Word::Inverse,
                };
                (0..count).map(|i| self.binary(word, x[i], y[i])).collect()
            }
        };
        self.wide(words, range)
    }

    /// `x ± y` on words, and whether it wrapped.
    fn carrying(&mut self, op: Word, x: Reg, y: Reg) -> (Reg, Reg) {
        let result = self.binary(op, x, y);
        let carry = match op {
            Word::Sub => self.binary(Word::Less, x, y),
            _ if self.bits(x).max(self.bits(y)) < 64 || self.bits(x).min(self.bits(y)) == 0 => self.constant(0),
            _ => self.binary(Word::Less, result, x),
        };
        (result, carry)
    }

    fn sum(&mut self, x: &[Reg], y: &[Reg], op: Word) -> Vec<Reg> {
        let (mut words, mut carry) = (Vec::new(), self.constant(0));
        for (&x, &y) in x.iter().zip(y) {
            let (partial, first) = self.carrying(op, x, y);
            let (word, second) = self.carrying(op, partial, carry);
            carry = self.binary(Word::Or, first, second);
            words.push(word);
        }
        words
    }

    /// ⌊x y / 2^64⌋ from products of halves, since WebAssembly has no wider product.
    fn high(&mut self, x: Reg, y: Reg) -> Reg {
        if self.bits(x) + self.bits(y) <= 64 {
            return self.constant(0);
        }
        let [(x0, x1), (y0, y1)] = [x, y].map(|word| self.halves(word));
        let [low, first, second, high] =
            [(x0, y0), (x1, y0), (x0, y1), (x1, y1)].map(|(x, y)| self.binary(Word::Mul, x, y));
        let carry = self.halves(low).1;
        let first = self.binary(Word::Add, first, carry);
        let (middle, carry) = self.halves(first);
        let (second, high) = (self.binary(Word::Add, second, middle), self.binary(Word::Add, high, carry));
        let carry = self.halves(second).1;
        self.binary(Word::Add, high, carry)
    }

    fn halves(&mut self, word: Reg) -> (Reg, Reg) {
        (self.with(Word::And, word, 0xffff_ffff), self.with(Word::Right, word, 32))
    }

    fn product(&mut self, x: &[Reg], y: &[Reg]) -> Vec<Reg> {
        let zero = self.constant(0);
        let mut total = vec![zero; x.len()];
        for (i, &factor) in y.iter().enumerate() {
            if self.bits(factor) == 0 {
                continue;
            }
            let (mut lows, mut highs) = (vec![zero; i], vec![zero; i + 1]);
            for &word in &x[..x.len() - i] {
                lows.push(self.binary(Word::Mul, word, factor));
                highs.push(self.high(word, factor));
            }
            let partial = self.sum(&lows, &highs, Word::Add);
            total = self.sum(&total, &partial, Word::Add);
        }
        total
    }

    /// `word` shifted by `bits`, and filled from its neighbour.
    fn funnel(&mut self, [shift, back]: [Word; 2], word: Reg, neighbour: Reg, bits: Reg) -> Reg {
        let spill = match self.known(bits) {
            Some(0) => return word,
            Some(bits) => self.with(back, neighbour, 64 - bits),
            // In two steps, since a shift by 64 is a shift by 0.
            None => {
                let (once, rest) = (self.with(back, neighbour, 1), self.with(Word::Xor, bits, 63));
                self.binary(back, once, rest)
            }
        };
        let kept = self.binary(shift, word, bits);
        self.binary(Word::Or, kept, spill)
    }

    fn left(&mut self, x: &[Reg], words: usize, bits: Reg) -> Vec<Reg> {
        let mut moved = vec![self.constant(0); words + 1];
        moved.extend(x);
        (0..x.len()).map(|i| self.funnel([Word::Left, Word::Right], moved[i + 1], moved[i], bits)).collect()
    }

    fn right(&mut self, a: &Wide, words: usize, bits: Reg, count: usize) -> Vec<Reg> {
        let x = self.extend(a, words + count + 1);
        (words..words + count).map(|i| self.funnel([Word::Right, Word::Left], x[i], x[i + 1], bits)).collect()
    }

    fn less(&mut self, a: &Wide, b: &Wide) -> Reg {
        if a.range.is_below(&two_to(64)) && b.range.is_below(&two_to(64)) {
            return self.binary(Word::Less, a.words[0], b.words[0]);
        }
        let difference = self.exact(&Op::Sub, a, b);
        let sign = self.extend(&difference, difference.words.len() + 1)[difference.words.len()];
        self.with(Word::And, sign, 1)
    }

    /// q and r < 2m with x = q m + r, if m = 2^e − h is so near a power of two that 2^e ≡ h gives them in two rounds.
    fn fold(&mut self, x: &Wide, m: &BigInt) -> Option<(Wide, Wide)> {
        let (power, mut quotient, mut rest) = (two_to(m.bits() as usize), self.number(&BigInt::zero()), x.clone());
        for _ in 0..2 {
            let (high, low) = (self.by(&Op::Div, &rest, &power), self.by(&Op::Mod, &rest, &power));
            let folded = self.by(&Op::Mul, &high, &(&power - m));
            (quotient, rest) = (self.exact(&Op::Add, &quotient, &high), self.exact(&Op::Add, &low, &folded));
            if rest.range.is_below(&(m + m)) {
                return Some((quotient, rest));
            }
        }
        None
    }

    /// The quotient and the remainder by a constant. Whichever is not used costs nothing in the end.
    fn divide(&mut self, a: &Wide, m: &BigInt) -> (Wide, Wide) {
        let multiples = (-a.range.low.div_floor(m)).max(BigInt::zero());
        let x = self.by(&Op::Add, a, &(&multiples * m));
        let (divisor, twice) = (self.number(m), m + m);
        let (quotient, rest) = if x.range.is_below(&twice) {
            (self.number(&BigInt::zero()), x)
        } else if let Some(folded) = self.fold(&x, m) {
            folded
        } else if x.words.len() == 1 {
            // Engines turn a division by a constant into a product.
            let [quotient, rest] = [(Op::Div, Word::Div), (Op::Mod, Word::Rem)].map(|(op, word)| {
                let words = vec![self.binary(word, x.words[0], divisor.words[0])];
                self.wide(words, Range::of(&op, [&x.range, &divisor.range, &x.range]))
            });
            (quotient, rest)
        } else {
            // Barrett's reduction. Dropping the low bits of x and the fraction of 2^k/m each lose less than a half,
            // so the estimate is the quotient or one less.
            let (dropped, k) = (m.bits() as usize - 2, x.range.bits() + 1);
            let top = self.by(&Op::Div, &x, &two_to(dropped));
            let scaled = self.by(&Op::Mul, &top, &(two_to(k) / m));
            let estimate = self.by(&Op::Div, &scaled, &two_to(k - dropped));
            let taken = self.exact(&Op::Mul, &estimate, &divisor);
            (estimate, self.within(&Op::Sub, &x, &taken, Range::below(&twice)))
        };
        let quotient = self.by(&Op::Sub, &quotient, &multiples);
        if rest.range.is_below(m) {
            return (quotient, rest);
        }
        let (fits, reduced) = (self.less(&rest, &divisor), self.exact(&Op::Sub, &rest, &divisor));
        let next = self.by(&Op::Add, &quotient, &BigInt::one());
        let range = Range { low: quotient.range.low.clone(), high: next.range.high.clone() };
        (self.choose(fits, &quotient, &next, range), self.choose(fits, &rest, &reduced, Range::below(m)))
    }
}
