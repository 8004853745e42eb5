//! Reads tokens as statements and expressions.

use super::fault::{Cause, Checked, fail};
use super::lexer::{self, END, NAME, NUMBER, Token};

/// How many brackets, signs and powers may enclose one another.
const MAX_NESTING: usize = 32;
/// How many operators one expression may chain. It bounds the recursion of everything that walks one.
const MAX_HEIGHT: usize = 100;

/// Binary operators from the loosest to the tightest. `mod` closes a whole formula, as it does on a blackboard.
const LEVELS: [&[&str]; 8] = [
    &["<", ">", "<=", ">=", "==", "!="],
    &["mod"],
    &["or"],
    &["xor"],
    &["and"],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%", "div"],
];

/// A token and its operands. Under a name they are the arguments of a call; `[` has a name and its index.
#[derive(Clone)]
pub struct Expr {
    pub token: Token,
    pub args: Vec<Expr>,
    height: usize,
}

impl Expr {
    fn new(token: Token, args: Vec<Expr>) -> Checked<Expr> {
        let height = args.iter().map(|arg| arg.height + 1).max().unwrap_or(0);
        if height > MAX_HEIGHT { fail(token.at, Cause::TooTall(MAX_HEIGHT)) } else { Ok(Expr { token, args, height }) }
    }

    /// The name of a variable, with or without an index.
    pub fn name(&self) -> &Token {
        if self.token.kind == "[" { &self.args[0].token } else { &self.token }
    }
}

/// `x = …`, or one variable of a `state` line, whose value is then the initial one.
pub struct Statement {
    pub declares: bool,
    pub target: Expr,
    /// The declared size in bits, or 0.
    pub word: u32,
    pub value: Option<Expr>,
}

/// How tightly a binary operator binds.
pub fn level(kind: &str) -> Option<usize> {
    LEVELS.iter().position(|level| level.contains(&kind))
}

/// The size that `u32` or `uint32_t` names, from 1 to 128 bits.
pub fn word_size(name: &str) -> Option<u32> {
    let digits = name.strip_prefix("uint").or(name.strip_prefix('u'))?.trim_end_matches("_t");
    digits.parse().ok().filter(|bits| (1..=128).contains(bits))
}

pub fn parse(code: &str) -> Checked<Vec<Statement>> {
    let mut parser = Parser { tokens: lexer::tokens(code)?, next: 0, nesting: 0 };
    let mut statements = Vec::new();
    while parser.peek() != END {
        if parser.eat(";") {
            continue;
        }
        if parser.eat("state") {
            parser.declarations(&mut statements)?;
        } else {
            parser.eat("let");
            statements.push(parser.assignment()?);
        }
        if parser.peek() != END && !parser.eat(";") && !parser.eat(",") {
            return parser.unexpected();
        }
    }
    Ok(statements)
}

struct Parser {
    tokens: Vec<Token>,
    next: usize,
    nesting: usize,
}

impl Parser {
    fn peek(&self) -> &'static str {
        self.tokens[self.next].kind
    }

    fn at(&self) -> usize {
        self.tokens[self.next].at
    }

    fn take(&mut self) -> Token {
        let token = self.tokens[self.next].clone();
        self.next += usize::from(token.kind != END);
        token
    }

    fn eat(&mut self, kind: &str) -> bool {
        let found = self.peek() == kind;
        self.next += usize::from(found);
        found
    }

    fn unexpected<T>(&self) -> Checked<T> {
        match self.peek() {
            ";" | END => fail(self.at(), Cause::Unfinished),
            _ => fail(self.at(), Cause::Unexpected(self.tokens[self.next].text.clone())),
        }
    }

    fn expect(&mut self, kind: &'static str) -> Checked<()> {
        if self.eat(kind) { Ok(()) } else { fail(self.at(), Cause::Expected(kind)) }
    }

    /// A variable, its index and its size.
    fn target(&mut self, declares: bool) -> Checked<Statement> {
        if self.peek() != NAME {
            return self.unexpected();
        }
        let name = self.take();
        if matches!(name.text.as_str(), "for" | "while" | "do" | "loop" | "if" | "return") {
            return fail(name.at, Cause::ControlFlow(name.text.clone()));
        }
        let target = if declares { Expr::new(name, Vec::new())? } else { self.variable(name)? };
        let mut word = 0;
        if self.eat(":") {
            let size = self.take();
            word = word_size(&size.text).map_or_else(|| fail(size.at, Cause::BadSize), Ok)?;
        }
        Ok(Statement { declares, target, word, value: None })
    }

    fn declarations(&mut self, statements: &mut Vec<Statement>) -> Checked<()> {
        let first = statements.len();
        loop {
            let mut statement = self.target(true)?;
            if self.eat("=") {
                statement.value = Some(self.expression()?);
            }
            // In `state x, y: u32` the size is that of both.
            for earlier in statements[first..].iter_mut().rev().take_while(|earlier| earlier.word == 0) {
                earlier.word = statement.word;
            }
            statements.push(statement);
            if !self.eat(",") {
                return Ok(());
            }
        }
    }

    fn assignment(&mut self) -> Checked<Statement> {
        let mut statement = self.target(false)?;
        let mut sign = self.take();
        sign.kind = match sign.kind {
            "^=" => "xor",
            "&=" => "and",
            "|=" => "or",
            "=" | "+=" | "-=" | "*=" | "%=" | "<<=" | ">>=" => &sign.kind[..sign.kind.len() - 1],
            _ => return fail(sign.at, Cause::Expected("=")),
        };
        let mut value = self.expression()?;
        if !sign.kind.is_empty() {
            if level(value.token.kind).is_some() || value.token.kind == "?" {
                value = Expr::new(Token { kind: "(", ..sign.clone() }, vec![value])?;
            }
            value = Expr::new(sign, vec![statement.target.clone(), value])?;
        }
        statement.value = Some(value);
        Ok(statement)
    }

    fn nested(&mut self, read: fn(&mut Parser) -> Checked<Expr>) -> Checked<Expr> {
        if self.nesting == MAX_NESTING {
            return fail(self.at(), Cause::TooDeep(MAX_NESTING));
        }
        self.nesting += 1;
        let inner = read(self);
        self.nesting -= 1;
        inner
    }

    fn expression(&mut self) -> Checked<Expr> {
        let condition = self.binary(0)?;
        if self.peek() != "?" {
            return Ok(condition);
        }
        let (mark, then) = (self.take(), self.nested(Parser::expression)?);
        self.expect(":")?;
        Expr::new(mark, vec![condition, then, self.nested(Parser::expression)?])
    }

    fn binary(&mut self, loosest: usize) -> Checked<Expr> {
        let mut left = self.unary()?;
        loop {
            // `65539 x` is a product.
            let implied = matches!(self.peek(), NAME | "(") && self.tokens[self.next - 1].kind == NUMBER;
            let kind = if implied { "*" } else { self.peek() };
            let Some(level) = level(kind).filter(|level| *level >= loosest) else { return Ok(left) };
            let operator = if implied { Token { at: self.at(), kind, text: String::new() } } else { self.take() };
            let right = if kind == "mod" { self.modulus(level)? } else { self.binary(level + 1)? };
            left = Expr::new(operator, vec![left, right])?;
        }
    }

    /// One term, or a power and a correction as in `2^31 - 1`. Anything longer could be read in two ways.
    fn modulus(&mut self, own: usize) -> Checked<Expr> {
        let mut modulus = self.unary()?;
        if matches!(modulus.token.kind, "^" | "**") {
            while matches!(self.peek(), "+" | "-") {
                modulus = Expr::new(self.take(), vec![modulus, self.unary()?])?;
            }
        }
        if level(self.peek()) > Some(own) { fail(self.at(), Cause::AmbiguousModulus) } else { Ok(modulus) }
    }

    fn unary(&mut self) -> Checked<Expr> {
        if matches!(self.peek(), "-" | "not") {
            return Expr::new(self.take(), vec![self.nested(Parser::unary)?]);
        }
        let base = self.atom()?;
        if !matches!(self.peek(), "^" | "**") {
            return Ok(base);
        }
        Expr::new(self.take(), vec![base, self.nested(Parser::unary)?])
    }

    fn atom(&mut self) -> Checked<Expr> {
        if !matches!(self.peek(), NUMBER | NAME | "(") {
            return self.unexpected();
        }
        let token = self.take();
        let mut args = Vec::new();
        if token.kind == "(" || token.kind == NAME && self.eat("(") {
            while args.is_empty() || token.kind == NAME && self.eat(",") {
                args.push(self.nested(Parser::expression)?);
            }
            self.expect(")")?;
        } else if token.kind == NAME {
            return self.variable(token);
        }
        Expr::new(token, args)
    }

    fn variable(&mut self, name: Token) -> Checked<Expr> {
        let name = Expr::new(name, Vec::new())?;
        if self.peek() != "[" {
            return Ok(name);
        }
        let (bracket, index) = (self.take(), self.nested(Parser::expression)?);
        self.expect("]")?;
        Expr::new(bracket, vec![name, index])
    }
}
