//! The operators and functions of the language. Every value is an integer over a constant denominator, so `/` is exact.

use super::fault::{Cause, Checked, fail};
use super::graph::{Graph, Id, MAX_BITS, Op, two_to};
use super::lexer::{self, Token};
use super::parser::word_size;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

/// `top / bottom`, with `bottom` positive.
#[derive(Clone)]
pub struct Value {
    pub top: Id,
    pub bottom: BigInt,
    /// The widest declared size among its operands, or 0: what a rotation or a `not` works on.
    pub word: u32,
}

pub fn whole(top: Id, word: u32) -> Value {
    Value { top, bottom: BigInt::one(), word }
}

impl Graph {
    pub fn integer(&self, value: &Value) -> Checked<Id> {
        if value.bottom.is_one() { Ok(value.top) } else { fail(self.at, Cause::Fraction) }
    }

    /// The integer that a value always has, or else a fault of that cause.
    pub fn fixed(&self, value: &Value, cause: Cause) -> Checked<BigInt> {
        let constant = self.constant(value.top).filter(|_| value.bottom.is_one());
        constant.cloned().map_or_else(|| fail(self.at, cause), Ok)
    }

    pub fn wrap(&mut self, value: &Value, word: u32) -> Checked<Value> {
        Ok(whole(self.with(Op::Mod, self.integer(value)?, two_to(word as usize))?, word))
    }

    /// `top / bottom`, in lowest terms if it is a constant.
    pub fn fraction(&mut self, top: Id, bottom: BigInt, word: u32) -> Checked<Value> {
        let common = self.constant(top).map_or(BigInt::one(), |top| top.gcd(&bottom));
        let bottom = bottom / &common;
        if bottom.bits() > MAX_BITS as u64 {
            return fail(self.at, Cause::TooLarge(MAX_BITS));
        }
        Ok(Value { top: self.with(Op::Div, top, common)?, bottom, word })
    }

    /// The numerators of two values over one denominator, and that denominator.
    pub fn align(&mut self, a: &Value, b: &Value) -> Checked<(Id, Id, BigInt)> {
        let bottom = a.bottom.lcm(&b.bottom);
        let mut scale = |value: &Value| self.with(Op::Mul, value.top, &bottom / &value.bottom);
        Ok((scale(a)?, scale(b)?, bottom))
    }

    pub fn literal(&mut self, token: &Token) -> Checked<Value> {
        let (Some(digits), power, _) = lexer::literal(&token.text) else {
            return fail(token.at, Cause::Unexpected(token.text.clone()));
        };
        let scale = BigInt::from(10u64).pow(power.unsigned_abs().min(MAX_BITS as u32));
        let (top, bottom) = if power < 0 { (digits, scale) } else { (digits * scale, BigInt::one()) };
        let top = self.number(top)?;
        self.fraction(top, bottom, 0)
    }

    pub fn combine(&mut self, kind: &str, a: &Value, b: &Value) -> Checked<Value> {
        let (at, word) = (self.at, a.word.max(b.word));
        let constant = self.constant(b.top).cloned();
        if matches!(kind, "/" | "div" | "mod") && !constant.as_ref().is_some_and(BigInt::is_positive) {
            return fail(at, Cause::BadDivisor);
        }
        let (top, bottom) = match (kind, constant) {
            ("*", _) => (self.binary(Op::Mul, a.top, b.top)?, &a.bottom * &b.bottom),
            ("/", Some(divisor)) => (self.with(Op::Mul, a.top, b.bottom.clone())?, &a.bottom * divisor),
            ("<<" | ">>", count) => {
                let (x, by) = (self.integer(a)?, self.integer(b)?);
                let (scale, shift) = if kind == "<<" { (Op::Mul, Op::Left) } else { (Op::Div, Op::Right) };
                let top = match count.map(|count| count.to_usize().filter(|count| *count < MAX_BITS)) {
                    Some(Some(count)) => self.with(scale, x, two_to(count))?,
                    Some(None) => return fail(at, Cause::BadShift(MAX_BITS - 1)),
                    None => self.binary(shift, x, by)?,
                };
                return Ok(whole(top, a.word));
            }
            ("and" | "or" | "xor", _) => {
                let op = match kind {
                    "and" => Op::And,
                    "or" => Op::Or,
                    _ => Op::Xor,
                };
                (self.binary(op, self.integer(a)?, self.integer(b)?)?, BigInt::one())
            }
            _ => {
                let (x, y, bottom) = self.align(a, b)?;
                match kind {
                    "+" => (self.binary(Op::Add, x, y)?, bottom),
                    "-" => (self.binary(Op::Sub, x, y)?, bottom),
                    "mod" => (self.binary(Op::Mod, x, y)?, bottom),
                    "div" => (self.binary(Op::Div, x, y)?, BigInt::one()),
                    _ => return Ok(whole(self.compare(kind, x, y)?, 0)),
                }
            }
        };
        self.fraction(top, bottom, word)
    }

    pub fn compare(&mut self, kind: &str, x: Id, y: Id) -> Checked<Id> {
        let (below, above) = (self.binary(Op::Less, x, y)?, self.binary(Op::Less, y, x)?);
        let strict = match kind {
            "<" | ">=" => below,
            ">" | "<=" => above,
            _ => self.binary(Op::Or, below, above)?,
        };
        if matches!(kind, ">=" | "<=" | "==") { self.with(Op::Xor, strict, BigInt::one()) } else { Ok(strict) }
    }

    /// With a `modulus`, something congruent to the power.
    pub fn power(&mut self, base: &Value, power: &BigInt, modulus: Option<&BigInt>) -> Checked<Value> {
        let one = whole(self.number(BigInt::one())?, 0);
        let variable = self.constant(base.top).is_none();
        let base = match modulus {
            Some(m) if power.is_negative() => self.inverse(base, m)?,
            None if power.is_negative() && variable => return fail(self.at, Cause::NegativePower),
            None if power.is_negative() => self.combine("/", &one, base)?,
            _ => base.clone(),
        };
        let mut result = one;
        for bit in (0..power.bits()).rev() {
            result = self.combine("*", &result, &result)?;
            if power.magnitude().bit(bit) {
                result = self.combine("*", &result, &base)?;
            }
            if let Some(m) = modulus.filter(|_| bit + 1 < power.bits()) {
                result.top = self.with(Op::Mod, result.top, m.clone())?;
            }
        }
        Ok(result)
    }

    fn inverse(&mut self, value: &Value, m: &BigInt) -> Checked<Value> {
        if m.to_u64().is_none_or(|m| m < 2) {
            return fail(self.at, Cause::BadInverseModulus);
        }
        let residue = self.with(Op::Mod, self.integer(value)?, m.clone())?;
        Ok(whole(self.with(Op::Inverse, residue, m.clone())?, value.word))
    }

    pub fn call(&mut self, name: &Token, args: &[Value]) -> Checked<Value> {
        match (name.text.as_str(), args, word_size(&name.text)) {
            (_, [x], Some(word)) => self.wrap(x, word),
            ("floor", [x], _) => Ok(whole(self.with(Op::Div, x.top, x.bottom.clone())?, x.word)),
            ("inv", [x, m], _) => self.inverse(x, &self.fixed(m, Cause::BadInverseModulus)?),
            (side @ ("rotl" | "rotr"), [x, count, size @ ..], _) if size.len() < 2 => {
                let size = size.first().map_or(Ok(x.word.into()), |size| self.fixed(size, Cause::UnsizedRotation))?;
                let Some(word) = size.to_u32().filter(|word| (1..=128).contains(word)) else {
                    return fail(name.at, Cause::UnsizedRotation);
                };
                // Any rotation is a window on two copies of the word, side by side.
                let (x, bits) = (self.wrap(x, word)?.top, word as usize);
                let high = self.with(Op::Mul, x, two_to(bits))?;
                let twice = whole(self.binary(Op::Or, high, x)?, word);
                let sign = if side == "rotl" { -BigInt::one() } else { BigInt::one() };
                let count = self.with(Op::Mul, self.integer(count)?, sign)?;
                let count = whole(self.with(Op::Mod, count, size)?, 0);
                let window = self.combine(">>", &twice, &count)?;
                self.wrap(&window, word)
            }
            _ => fail(name.at, Cause::UnknownFunction(name.text.clone())),
        }
    }
}
