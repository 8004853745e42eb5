//! Gives statements their meaning, by running them once on symbols.
//!
//! Every value is an integer over a constant denominator, so `/` is exact. A variable that is read before it is
//! assigned carries a value from the step before, and so belongs to the state.

use super::graph::{Graph, Id, MAX_BITS, Node, Op, exponent, two_to};
use super::lexer::{Checked, NAME, NUMBER, Token, fail, literal, past, quote};
use super::parser::{Expr, Statement, word_size};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

const MAX_LAG: usize = 2000;
const MAX_STATE: usize = 16;

/// `top / bottom`, with `bottom` positive.
#[derive(Clone)]
pub struct Value {
    pub top: Id,
    pub bottom: BigInt,
    /// The widest declared size among its operands, or 0: what a rotation or a `not` works on.
    word: u32,
}

#[derive(Default)]
pub struct Variable {
    pub name: String,
    /// Where it is last assigned.
    pub at: usize,
    /// The declared size in bits, or 0.
    pub word: u32,
    /// How many of its past values the state holds.
    pub depth: usize,
    pub initial: Option<BigInt>,
    /// Its value at the end of the step, if it belongs to the state.
    pub next: Id,
    declared: bool,
    value: Option<Value>,
}

/// One step: `next` for each variable of the state, and the output u.
pub struct Step {
    pub graph: Graph,
    /// All of them: those of the state have a `depth`.
    pub variables: Vec<Variable>,
    pub output: Value,
    pub output_at: usize,
}

pub fn step(statements: &[Statement]) -> Checked<Step> {
    let mut scope = Scope::default();
    for statement in statements {
        let name = statement.target.name();
        let index = scope.find(&name.text).unwrap_or_else(|| scope.add(name));
        let variable = &mut scope.variables[index];
        if statement.word != 0 && variable.word != 0 && variable.word != statement.word {
            return quote(name.at, "custom.two_sizes", &name.text);
        }
        variable.word = variable.word.max(statement.word);
        variable.declared |= statement.declares;
        variable.depth = variable.declared.into();
        scope.ahead |= statement.target.args.get(1).is_some_and(|index| index.token.kind == "+");
    }
    statements.iter().try_for_each(|statement| scope.run(statement))?;

    let output = scope.find("u").and_then(|u| Some((scope.variables[u].value.clone()?, scope.variables[u].at)));
    let last = statements.last().map_or(0, |statement| statement.target.name().at);
    let Some((output, output_at)) = output else { return fail(last, "custom.no_output") };
    let mut count = 0;
    for index in 0..scope.variables.len() {
        if scope.variables[index].depth == 0 {
            continue;
        }
        scope.graph.at = scope.variables[index].at;
        let value = scope.read(index, 0)?;
        let next = scope.integer(&value)?;
        let variable = &mut scope.variables[index];
        if !variable.declared && scope.graph.constant(next).is_some() {
            return quote(variable.at, "custom.too_late", &variable.name);
        }
        variable.next = next;
        count += 1;
        if count > MAX_STATE {
            return past(variable.at, "custom.state_size", MAX_STATE);
        }
    }
    if count == 0 {
        return fail(output_at, "custom.no_state");
    }
    Ok(Step { graph: scope.graph, variables: scope.variables, output, output_at })
}

#[derive(Default)]
struct Scope {
    graph: Graph,
    variables: Vec<Variable>,
    /// Whether the program defines x[n+1] rather than x[n].
    ahead: bool,
    /// What n stands for, inside an index.
    index: Option<u64>,
    /// How many powers so far are right only modulo the enclosing `mod`.
    reduced: usize,
}

fn whole(top: Id, word: u32) -> Value {
    Value { top, bottom: BigInt::one(), word }
}

impl Scope {
    fn find(&self, name: &str) -> Option<usize> {
        self.variables.iter().position(|variable| variable.name == name)
    }

    fn add(&mut self, name: &Token) -> usize {
        self.variables.push(Variable { name: name.text.clone(), at: name.at, ..Variable::default() });
        self.variables.len() - 1
    }

    fn run(&mut self, statement: &Statement) -> Checked<()> {
        let Some(expr) = &statement.value else { return Ok(()) };
        let name = statement.target.name();
        let index = self.find(&name.text).unwrap_or_default();
        let word = self.variables[index].word;
        let mut value = self.value(expr, None)?;
        if statement.declares {
            let initial = self.constant(&value, "custom.initial")?;
            if initial.is_negative() || initial.bits() > if word == 0 { 128 } else { word.into() } {
                return fail(expr.token.at, "custom.initial");
            }
            self.variables[index].initial = Some(initial);
            return Ok(());
        }
        if word != 0 {
            value = self.wrap(&value, word)?;
        }
        if name.text != "u" && statement.target.token.kind == "[" && self.lag(&statement.target.args[1])? != 0 {
            return fail(name.at, "custom.past");
        }
        (self.variables[index].value, self.variables[index].at) = (Some(value), name.at);
        Ok(())
    }

    fn lag(&mut self, index: &Expr) -> Checked<usize> {
        let mut lags = [None; 2];
        if self.index.is_none() {
            for n in 0..2 {
                self.index = Some(n);
                let value = self.value(index, None)?;
                let place = self.constant(&value, "custom.index")?;
                lags[n as usize] = (BigInt::from(n + u64::from(self.ahead)) - place).to_usize();
            }
            self.index = None;
        }
        let lag = lags[0].filter(|lag| *lag <= MAX_LAG && lags[0] == lags[1]);
        lag.map_or_else(|| past(index.token.at, "custom.index", MAX_LAG), Ok)
    }

    /// A variable `lag` steps ago; at lag 0, its latest value.
    fn read(&mut self, index: usize, lag: usize) -> Checked<Value> {
        let variable = &mut self.variables[index];
        if let (0, Some(value)) = (lag, &variable.value) {
            return Ok(value.clone());
        }
        variable.depth = variable.depth.max(lag).max(1);
        Ok(whole(self.graph.push(Op::Past { variable: index, lag: lag.max(1) }, [0; 3])?, variable.word))
    }

    fn variable(&mut self, name: &Token, lag: usize) -> Checked<Value> {
        match (name.text.as_str(), self.index, self.find(&name.text)) {
            ("n", Some(n), _) => Ok(whole(self.graph.number(n.into())?, 0)),
            (_, _, Some(index)) => self.read(index, lag),
            // Unless the program has its own n, that is the number of the step.
            ("n", ..) => {
                let index = self.add(name);
                let before = self.read(index, 1)?.top;
                let after = self.graph.with(Op::Add, before, BigInt::one())?;
                self.variables[index].value = Some(whole(self.graph.with(Op::Mod, after, two_to(64))?, 0));
                (self.variables[index].word, self.variables[index].initial) = (64, Some(BigInt::zero()));
                self.read(index, lag)
            }
            _ => quote(name.at, "custom.unknown", &name.text),
        }
    }

    fn integer(&self, value: &Value) -> Checked<Id> {
        if value.bottom.is_one() { Ok(value.top) } else { fail(self.graph.at, "custom.fraction") }
    }

    /// The integer that a value always has, or else the message `key`.
    fn constant(&self, value: &Value, key: &str) -> Checked<BigInt> {
        let constant = self.graph.constant(value.top).filter(|_| value.bottom.is_one());
        constant.cloned().map_or_else(|| past(self.graph.at, key, MAX_LAG), Ok)
    }

    fn wrap(&mut self, value: &Value, word: u32) -> Checked<Value> {
        Ok(whole(self.graph.with(Op::Mod, self.integer(value)?, two_to(word as usize))?, word))
    }

    /// `top / bottom`, in lowest terms if it is a constant.
    fn fraction(&mut self, top: Id, bottom: BigInt, word: u32) -> Checked<Value> {
        let common = self.graph.constant(top).map_or(BigInt::one(), |top| top.gcd(&bottom));
        let bottom = bottom / &common;
        if bottom.bits() > MAX_BITS as u64 {
            return past(self.graph.at, "custom.too_large", MAX_BITS);
        }
        Ok(Value { top: self.graph.with(Op::Div, top, common)?, bottom, word })
    }

    /// The numerators of two values over one denominator, and that denominator.
    fn align(&mut self, a: &Value, b: &Value) -> Checked<(Id, Id, BigInt)> {
        let bottom = &a.bottom / a.bottom.gcd(&b.bottom) * &b.bottom;
        let mut scale = |value: &Value| self.graph.with(Op::Mul, value.top, &bottom / &value.bottom);
        Ok((scale(a)?, scale(b)?, bottom))
    }

    /// The value of an expression. If only its residue matters, `modulus` lets powers be large or negative.
    fn value(&mut self, expr: &Expr, modulus: Option<&BigInt>) -> Checked<Value> {
        let (token, args, reduced) = (&expr.token, expr.args.as_slice(), self.reduced);
        self.graph.at = token.at;
        match (token.kind, args) {
            (NAME, []) => return self.variable(token, 0),
            ("[", [name, index]) => return self.lag(index).and_then(|lag| self.variable(&name.token, lag)),
            ("(", [inner]) => return self.value(inner, modulus),
            ("mod" | "%", [a, m]) => {
                let m = self.value(m, None)?;
                let modulus = self.graph.constant(m.top).filter(|top| m.bottom.is_one() && *top > &m.bottom).cloned();
                let a = self.value(a, modulus.as_ref())?;
                (self.graph.at, self.reduced) = (token.at, reduced);
                return self.binary("mod", &a, &m);
            }
            _ => {}
        }
        let mut values = Vec::new();
        for arg in args {
            let passes = matches!(token.kind, "+" | "-" | "*") || matches!(token.kind, "^" | "**") && values.is_empty();
            values.push(self.value(arg, modulus.filter(|_| passes))?);
        }
        self.graph.at = token.at;
        // Fractions have no residues, and a power that was reduced cannot join them.
        if self.reduced != reduced && values.iter().any(|value| !value.bottom.is_one()) {
            return fail(token.at, "custom.fraction");
        }
        match (token.kind, values.as_slice()) {
            (NUMBER, _) => self.number(token),
            (NAME, _) => self.call(token, &values),
            ("^" | "**", [base, power]) => {
                let power = self.constant(power, if token.kind == "^" { "custom.xor" } else { "custom.exponent" })?;
                let on_bits = base.word != 0 || modulus.is_none_or(|m| exponent(m).is_some());
                let mask = power.is_one() || power.bits() > 3 && on_bits || args[1].token.text.starts_with("0x");
                if token.kind == "^" && mask && self.graph.constant(base.top).is_none() {
                    return fail(token.at, "custom.xor");
                }
                self.power(base, &power, modulus)
            }
            ("?", [condition, a, b]) => {
                let (zero, two) = (self.graph.number(BigInt::zero())?, self.graph.number(two_to(1))?);
                let Node { op, args, .. } = &self.graph.nodes[condition.top];
                let is_bit = *op == Op::Less || *op == Op::Mod && args[1] == two;
                let condition = if is_bit { condition.top } else { self.compare("!=", condition.top, zero)? };
                let (then, otherwise, bottom) = self.align(a, b)?;
                let top = self.graph.push(Op::Select, [condition, then, otherwise])?;
                self.fraction(top, bottom, a.word.max(b.word))
            }
            (kind, [a, b]) => self.binary(kind, a, b),
            (kind, _) => {
                let (kind, other) = match (kind, values[0].word) {
                    ("-", _) => ("-", BigInt::zero()),
                    (_, 0) => ("xor", -BigInt::one()),
                    (_, word) => ("xor", two_to(word as usize) - BigInt::one()),
                };
                let other = whole(self.graph.number(other)?, 0);
                self.binary(kind, &other, &values[0])
            }
        }
    }

    fn number(&mut self, token: &Token) -> Checked<Value> {
        let (Some(digits), power, _) = literal(&token.text) else {
            return quote(token.at, "custom.unexpected", &token.text);
        };
        let scale = BigInt::from(10u64).pow(power.unsigned_abs().min(MAX_BITS as u32));
        let (top, bottom) = if power < 0 { (digits, scale) } else { (digits * scale, BigInt::one()) };
        let top = self.graph.number(top)?;
        self.fraction(top, bottom, 0)
    }

    fn binary(&mut self, kind: &str, a: &Value, b: &Value) -> Checked<Value> {
        let (at, word) = (self.graph.at, a.word.max(b.word));
        let constant = self.graph.constant(b.top).cloned();
        if matches!(kind, "/" | "div" | "mod") && !constant.as_ref().is_some_and(BigInt::is_positive) {
            return fail(at, "custom.divisor");
        }
        let (top, bottom) = match (kind, constant) {
            ("*", _) => (self.graph.binary(Op::Mul, a.top, b.top)?, &a.bottom * &b.bottom),
            ("/", Some(divisor)) => (self.graph.with(Op::Mul, a.top, b.bottom.clone())?, &a.bottom * divisor),
            ("<<" | ">>", count) => {
                let (x, by) = (self.integer(a)?, self.integer(b)?);
                let (scale, shift) = if kind == "<<" { (Op::Mul, Op::Left) } else { (Op::Div, Op::Right) };
                let top = match count.map(|count| count.to_usize().filter(|count| *count < MAX_BITS)) {
                    Some(Some(count)) => self.graph.with(scale, x, two_to(count))?,
                    Some(None) => return past(at, "custom.shift", MAX_BITS - 1),
                    None => self.graph.binary(shift, x, by)?,
                };
                return Ok(whole(top, a.word));
            }
            ("and" | "or" | "xor", _) => {
                let op = match kind {
                    "and" => Op::And,
                    "or" => Op::Or,
                    _ => Op::Xor,
                };
                (self.graph.binary(op, self.integer(a)?, self.integer(b)?)?, BigInt::one())
            }
            _ => {
                let (x, y, bottom) = self.align(a, b)?;
                match kind {
                    "+" => (self.graph.binary(Op::Add, x, y)?, bottom),
                    "-" => (self.graph.binary(Op::Sub, x, y)?, bottom),
                    "mod" => (self.graph.binary(Op::Mod, x, y)?, bottom),
                    "div" => (self.graph.binary(Op::Div, x, y)?, BigInt::one()),
                    _ => return Ok(whole(self.compare(kind, x, y)?, 0)),
                }
            }
        };
        self.fraction(top, bottom, word)
    }

    fn compare(&mut self, kind: &str, x: Id, y: Id) -> Checked<Id> {
        let (below, above) = (self.graph.binary(Op::Less, x, y)?, self.graph.binary(Op::Less, y, x)?);
        let strict = match kind {
            "<" | ">=" => below,
            ">" | "<=" => above,
            _ => self.graph.binary(Op::Or, below, above)?,
        };
        if matches!(kind, ">=" | "<=" | "==") { self.graph.with(Op::Xor, strict, BigInt::one()) } else { Ok(strict) }
    }

    fn power(&mut self, base: &Value, power: &BigInt, modulus: Option<&BigInt>) -> Checked<Value> {
        let one = whole(self.graph.number(BigInt::one())?, 0);
        let variable = self.graph.constant(base.top).is_none();
        // A small power is cheaper to reduce once, with the rest of the formula.
        let large = power.bits() > if variable { 2 } else { 8 };
        let modulus = modulus.filter(|_| base.bottom.is_one() && (large || power.is_negative()));
        self.reduced += usize::from(modulus.is_some());
        let base = match modulus {
            Some(m) if power.is_negative() => self.inverse(base, m)?,
            None if power.is_negative() && variable => return fail(self.graph.at, "custom.negative_power"),
            None if power.is_negative() => self.binary("/", &one, base)?,
            _ => base.clone(),
        };
        let mut result = one;
        for bit in (0..power.bits()).rev() {
            result = self.binary("*", &result, &result)?;
            if power.magnitude().bit(bit) {
                result = self.binary("*", &result, &base)?;
            }
            if let Some(m) = modulus.filter(|_| bit + 1 < power.bits()) {
                result.top = self.graph.with(Op::Mod, result.top, m.clone())?;
            }
        }
        Ok(result)
    }

    fn inverse(&mut self, value: &Value, m: &BigInt) -> Checked<Value> {
        if m.to_u64().is_none_or(|m| m < 2) {
            return fail(self.graph.at, "custom.inverse");
        }
        let residue = self.graph.with(Op::Mod, self.integer(value)?, m.clone())?;
        Ok(whole(self.graph.with(Op::Inverse, residue, m.clone())?, value.word))
    }

    fn call(&mut self, name: &Token, args: &[Value]) -> Checked<Value> {
        match (name.text.as_str(), args, word_size(&name.text)) {
            (_, [x], Some(word)) => self.wrap(x, word),
            ("floor", [x], _) => Ok(whole(self.graph.with(Op::Div, x.top, x.bottom.clone())?, x.word)),
            ("inv", [x, m], _) => self.inverse(x, &self.constant(m, "custom.inverse")?),
            (side @ ("rotl" | "rotr"), [x, count, size @ ..], _) if size.len() < 2 => {
                let size = size.first().map_or(Ok(x.word.into()), |size| self.constant(size, "custom.rotation"))?;
                let Some(word) = size.to_u32().filter(|word| (1..=128).contains(word)) else {
                    return fail(name.at, "custom.rotation");
                };
                // Any rotation is a window on two copies of the word, side by side.
                let (x, bits) = (self.wrap(x, word)?.top, word as usize);
                let high = self.graph.with(Op::Mul, x, two_to(bits))?;
                let twice = whole(self.graph.binary(Op::Or, high, x)?, word);
                let sign = if side == "rotl" { -BigInt::one() } else { BigInt::one() };
                let count = self.graph.with(Op::Mul, self.integer(count)?, sign)?;
                let count = whole(self.graph.with(Op::Mod, count, size)?, 0);
                let window = self.binary(">>", &twice, &count)?;
                self.wrap(&window, word)
            }
            _ => quote(name.at, "custom.function", &name.text),
        }
    }
}
