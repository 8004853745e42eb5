//! One step as straight-line code on 64-bit words, and the plain evaluator that runs it where there is no engine.
//!
//! The state is a table with a row for each of the last `depth` steps, oldest first. A step reads those rows, and
//! adds one row and one output.

/// The instruction whose result is meant.
pub type Reg = usize;

/// Operations wrap modulo 2^64.
#[derive(Clone, Copy, PartialEq)]
pub enum Word {
    Constant,
    /// The word of the state whose place is the instruction's value.
    Load,
    Less,
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    And,
    Or,
    Xor,
    Left,
    SignedRight,
    Right,
    Select,
    Inverse,
}

impl Word {
    #[inline(always)]
    fn apply(self, a: u64, b: u64, c: u64) -> u64 {
        match self {
            Word::Constant | Word::Load => a,
            Word::Less => (a < b).into(),
            Word::Add => a.wrapping_add(b),
            Word::Sub => a.wrapping_sub(b),
            Word::Mul => a.wrapping_mul(b),
            Word::Div => a / b,
            Word::Rem => a % b,
            Word::And => a & b,
            Word::Or => a | b,
            Word::Xor => a ^ b,
            Word::Left => a << (b & 63),
            Word::SignedRight => (a as i64 >> (b & 63)) as u64,
            Word::Right => a >> (b & 63),
            Word::Select => std::hint::select_unpredictable(a != 0, b, c),
            Word::Inverse => inverse(a, b),
        }
    }
}

/// 1/a modulo m, or 0 if there is none.
pub fn inverse(a: u64, m: u64) -> u64 {
    crate::math::modular::inverse(a, m.into()).unwrap_or(0)
}

#[derive(Clone, Copy)]
pub struct Instruction {
    pub op: Word,
    /// Unused places repeat the first operand.
    pub args: [Reg; 3],
    pub value: u64,
    /// The result is below 2^bits.
    bits: u32,
}

#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    /// The words of the new row.
    pub row: Vec<Reg>,
    pub output: Reg,
    pub depth: usize,
    /// The instructions that the row or the output depend on, constants aside.
    pub live: Vec<Reg>,
}

impl Code {
    pub fn leaf(&mut self, op: Word, value: u64) -> Reg {
        let bits = if op == Word::Constant { 64 - value.leading_zeros() } else { 64 };
        self.instructions.push(Instruction { op, args: [self.instructions.len(); 3], value, bits });
        self.instructions.len() - 1
    }

    pub fn constant(&mut self, value: u64) -> Reg {
        self.leaf(Word::Constant, value)
    }

    pub fn known(&self, reg: Reg) -> Option<u64> {
        (self.instructions[reg].op == Word::Constant).then_some(self.instructions[reg].value)
    }

    pub fn bits(&self, reg: Reg) -> u32 {
        self.instructions[reg].bits
    }

    /// Records that a result is below 2^bits.
    pub fn narrow(&mut self, reg: Reg, bits: u32) {
        self.instructions[reg].bits = self.bits(reg).min(bits);
    }

    /// `a op b`, or something simpler with the same value. Wide arithmetic is written in full and shrinks here.
    pub fn binary(&mut self, op: Word, a: Reg, b: Reg) -> Reg {
        use Word::*;
        let (left, right) = (self.bits(a), self.bits(b));
        let bits = match (op, self.known(a), self.known(b)) {
            (_, Some(x), Some(y)) => return self.constant(op.apply(x, y, 0)),
            (Add | Mul | And | Or | Xor, Some(_), _) => return self.binary(op, b, a),
            (Add | Sub | Or | Xor | Left | Right | SignedRight, _, Some(0)) | (Mul, _, Some(1)) => return a,
            (And, _, Some(mask)) if mask.trailing_ones() >= left => return a,
            (Mul | Less, _, Some(0)) | (Left | Right, Some(0), _) => 0,
            (Less, ..) => (a != b).into(),
            (Add, ..) => left.max(right) + 1,
            (Mul, ..) => left + right,
            (And | Rem, ..) => left.min(right),
            (Or | Xor, ..) => left.max(right),
            (Left, _, Some(count)) => left + (count & 63) as u32,
            (Right, _, count) => left.saturating_sub(count.unwrap_or(0) as u32 & 63),
            _ => 64,
        };
        if bits == 0 {
            return self.constant(0);
        }
        self.instructions.push(Instruction { op, args: [a, b, a], value: 0, bits: bits.min(64) });
        self.instructions.len() - 1
    }

    /// `a op constant`.
    pub fn with(&mut self, op: Word, a: Reg, constant: u64) -> Reg {
        let b = self.constant(constant);
        self.binary(op, a, b)
    }

    /// `b` if `a` is 1, `c` if it is 0.
    pub fn select(&mut self, a: Reg, b: Reg, c: Reg) -> Reg {
        let bits = self.bits(b).max(self.bits(c));
        self.instructions.push(Instruction { op: Word::Select, args: [a, b, c], value: 0, bits });
        self.instructions.len() - 1
    }

    /// Lists what is needed. This is what drops the high words of a product taken modulo 2^64.
    pub fn finish(&mut self) {
        let mut needed = vec![false; self.instructions.len()];
        self.row.iter().chain([&self.output]).for_each(|&reg| needed[reg] = true);
        for (reg, instruction) in self.instructions.iter().enumerate().rev() {
            if needed[reg] {
                instruction.args.iter().for_each(|&arg| needed[arg] = true);
            }
        }
        self.live = (0..needed.len()).filter(|&reg| needed[reg] && self.known(reg).is_none()).collect();
    }

    /// Takes a step for each place of `out`. `table` holds the state, then room for as many rows.
    pub fn evaluate(&self, table: &mut [u64], out: &mut [u64]) {
        let mut values: Vec<u64> = self.instructions.iter().map(|instruction| instruction.value).collect();
        let width = self.row.len();
        for (step, output) in out.iter_mut().enumerate() {
            let (state, row) = table[step * width..].split_at_mut(self.depth * width);
            for &reg in &self.live {
                let Instruction { op, args: [a, b, c], value, .. } = self.instructions[reg];
                values[reg] =
                    if op == Word::Load { state[value as usize] } else { op.apply(values[a], values[b], values[c]) };
            }
            row.iter_mut().zip(&self.row).for_each(|(word, &reg)| *word = values[reg]);
            *output = values[self.output];
        }
    }
}
