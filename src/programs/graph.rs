//! One step of a generator as operations on exact integers, each after its operands.

use super::fault::{Cause, Checked, fail};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The most operations in one step.
const MAX_NODES: usize = 1000;
/// The largest value that a step may form, in bits.
pub const MAX_BITS: usize = 512;

/// The place of a node in its graph.
pub type Id = usize;

#[derive(Clone, PartialEq)]
pub enum Op {
    Constant(BigInt),
    /// A variable as it was so many steps ago.
    Past {
        variable: usize,
        lag: usize,
    },
    Add,
    Sub,
    /// A constant factor comes second.
    Mul,
    /// The floor of a quotient by a positive constant.
    Div,
    /// The remainder, never negative, by a positive constant.
    Mod,
    /// The inverse of a residue modulo a constant, or 0 if it has none.
    Inverse,
    And,
    Or,
    Xor,
    /// A shift by a variable count, from 0 to 63. By a constant, it is a product or a quotient.
    Left,
    Right,
    /// 1 or 0.
    Less,
    /// The second operand if the first is 1, the third if it is 0.
    Select,
}

impl Op {
    /// What the operation means. Bitwise ones see a negative integer in two's complement.
    pub fn apply(&self, [a, b, c]: [&BigInt; 3]) -> BigInt {
        let count = b.to_usize().unwrap_or(0).min(63);
        match self {
            Op::Constant(value) => value.clone(),
            Op::Past { .. } => BigInt::zero(),
            Op::Add => a + b,
            Op::Sub => a - b,
            Op::Mul => a * b,
            Op::Div => a.div_floor(b),
            Op::Mod => a.mod_floor(b),
            Op::Inverse => super::code::inverse(a.to_u64().unwrap_or(0), b.to_u64().unwrap_or(1)).into(),
            Op::And => a & b,
            Op::Or => a | b,
            Op::Xor => a ^ b,
            Op::Left => a << count,
            Op::Right => a >> count,
            Op::Less => u64::from(a < b).into(),
            Op::Select => (if a.is_zero() { c } else { b }).clone(),
        }
    }
}

pub struct Node {
    pub op: Op,
    /// Unused places repeat the first operand.
    pub args: [Id; 3],
    /// Where it stands in the program.
    pub at: usize,
}

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// Where the nodes now being added stand in the program.
    pub at: usize,
}

impl Graph {
    pub fn constant(&self, id: Id) -> Option<&BigInt> {
        if let Op::Constant(value) = &self.nodes[id].op { Some(value) } else { None }
    }

    pub fn number(&mut self, value: BigInt) -> Checked<Id> {
        if value.bits() > MAX_BITS as u64 {
            return fail(self.at, Cause::TooLarge(MAX_BITS));
        }
        self.push(Op::Constant(value), [0; 3])
    }

    /// The node for an operation. Equal expressions get the same one, which recognition relies on.
    pub fn push(&mut self, op: Op, args: [Id; 3]) -> Checked<Id> {
        if let Some(id) = self.nodes.iter().position(|node| node.args == args && node.op == op) {
            return Ok(id);
        }
        if self.nodes.len() == MAX_NODES {
            return fail(self.at, Cause::TooManyOperations(MAX_NODES));
        }
        self.nodes.push(Node { op, args, at: self.at });
        Ok(self.nodes.len() - 1)
    }

    /// `a op b`, worked out at once if both are constants.
    pub fn binary(&mut self, op: Op, a: Id, b: Id) -> Checked<Id> {
        match (self.constant(a), self.constant(b), &op) {
            (Some(x), Some(y), _) => self.number(op.apply([x, y, x])),
            (Some(_), None, Op::Add | Op::Mul | Op::And | Op::Or | Op::Xor) => self.binary(op, b, a),
            (_, Some(y), Op::Mul | Op::Div) if y.is_one() => Ok(a),
            // A mask of low bits is a modulus, and so an LCG written as in C is still one.
            (_, Some(y), Op::And) if exponent(&(y + BigInt::one())).is_some() => {
                self.with(Op::Mod, a, y + BigInt::one())
            }
            _ => self.push(op, [a, b, a]),
        }
    }

    /// `a op constant`.
    pub fn with(&mut self, op: Op, a: Id, constant: BigInt) -> Checked<Id> {
        let b = self.number(constant)?;
        self.binary(op, a, b)
    }
}

pub fn two_to(exponent: usize) -> BigInt {
    BigInt::one() << exponent
}

/// e, if `value` is 2^e.
pub fn exponent(value: &BigInt) -> Option<usize> {
    (value.is_positive() && value.magnitude().count_ones() == 1).then(|| value.bits() as usize - 1)
}
