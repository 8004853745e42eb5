//! Gives statements their meaning, by running them once on symbols.
//!
//! A variable that is read before it is assigned carries a value from the step before, and so belongs to the state.

use super::fault::{Cause, Checked, fail};
use super::graph::{Graph, Id, Node, Op, exponent, two_to};
use super::lexer::{NAME, NUMBER, Token};
use super::parser::{Expr, Statement};
use super::value::{Value, whole};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

const MAX_LAG: usize = 2000;
const MAX_STATE: usize = 16;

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
            return fail(name.at, Cause::TwoSizes(name.text.clone()));
        }
        variable.word = variable.word.max(statement.word);
        variable.declared |= statement.declares;
        variable.depth = variable.declared.into();
        scope.ahead |= statement.target.args.get(1).is_some_and(|index| index.token.kind == "+");
    }
    statements.iter().try_for_each(|statement| scope.run(statement))?;

    let output = scope.find("u").and_then(|u| Some((scope.variables[u].value.clone()?, scope.variables[u].at)));
    let last = statements.last().map_or(0, |statement| statement.target.name().at);
    let Some((output, output_at)) = output else { return fail(last, Cause::NoOutput) };
    let mut count = 0;
    for index in 0..scope.variables.len() {
        if scope.variables[index].depth == 0 {
            continue;
        }
        scope.graph.at = scope.variables[index].at;
        let value = scope.read(index, 0)?;
        let next = scope.graph.integer(&value)?;
        let variable = &mut scope.variables[index];
        if !variable.declared && scope.graph.constant(next).is_some() {
            return fail(variable.at, Cause::AssignedTooLate(variable.name.clone()));
        }
        variable.next = next;
        count += 1;
        if count > MAX_STATE {
            return fail(variable.at, Cause::TooManyVariables(MAX_STATE));
        }
    }
    if count == 0 {
        return fail(output_at, Cause::NoState);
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
            let initial = self.graph.fixed(&value, Cause::BadInitialValue)?;
            if initial.is_negative() || initial.bits() > if word == 0 { 128 } else { word.into() } {
                return fail(expr.token.at, Cause::BadInitialValue);
            }
            self.variables[index].initial = Some(initial);
            return Ok(());
        }
        if word != 0 {
            value = self.graph.wrap(&value, word)?;
        }
        if name.text != "u" && statement.target.token.kind == "[" && self.lag(&statement.target.args[1])? != 0 {
            return fail(name.at, Cause::AssignsPast);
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
                let place = self.graph.constant(value.top).filter(|_| value.bottom.is_one());
                lags[n as usize] = place.and_then(|place| (BigInt::from(n + u64::from(self.ahead)) - place).to_usize());
            }
            self.index = None;
        }
        let lag = lags[0].filter(|lag| *lag <= MAX_LAG && lags[0] == lags[1]);
        lag.map_or_else(|| fail(index.token.at, Cause::BadIndex(MAX_LAG)), Ok)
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
            _ => fail(name.at, Cause::UnknownVariable(name.text.clone())),
        }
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
                return self.graph.combine("mod", &a, &m);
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
            return fail(token.at, Cause::Fraction);
        }
        match (token.kind, values.as_slice()) {
            (NUMBER, _) => self.graph.literal(token),
            (NAME, _) => self.graph.call(token, &values),
            ("^" | "**", [base, power]) => {
                let power =
                    self.graph.fixed(power, if token.kind == "^" { Cause::CaretAsXor } else { Cause::BadExponent })?;
                let on_bits = base.word != 0 || modulus.is_none_or(|m| exponent(m).is_some());
                let mask = power.is_one() || power.bits() > 3 && on_bits || args[1].token.text.starts_with("0x");
                let variable = self.graph.constant(base.top).is_none();
                if token.kind == "^" && mask && variable {
                    return fail(token.at, Cause::CaretAsXor);
                }
                // A small power is cheaper to reduce once, with the rest of the formula.
                let large = power.bits() > if variable { 2 } else { 8 };
                let modulus = modulus.filter(|_| base.bottom.is_one() && (large || power.is_negative()));
                self.reduced += usize::from(modulus.is_some());
                self.graph.power(base, &power, modulus)
            }
            ("?", [condition, a, b]) => {
                let (zero, two) = (self.graph.number(BigInt::zero())?, self.graph.number(two_to(1))?);
                let Node { op, args, .. } = &self.graph.nodes[condition.top];
                let is_bit = *op == Op::Less || *op == Op::Mod && args[1] == two;
                let condition = if is_bit { condition.top } else { self.graph.compare("!=", condition.top, zero)? };
                let (then, otherwise, bottom) = self.graph.align(a, b)?;
                let top = self.graph.push(Op::Select, [condition, then, otherwise])?;
                self.graph.fraction(top, bottom, a.word.max(b.word))
            }
            (kind, [a, b]) => self.graph.combine(kind, a, b),
            (kind, _) => {
                let (kind, other) = match (kind, values[0].word) {
                    ("-", _) => ("-", BigInt::zero()),
                    (_, 0) => ("xor", -BigInt::one()),
                    (_, word) => ("xor", two_to(word as usize) - BigInt::one()),
                };
                let other = whole(self.graph.number(other)?, 0);
                self.graph.combine(kind, &other, &values[0])
            }
        }
    }
}
