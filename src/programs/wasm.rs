//! Writes code as the WebAssembly module that `host::engine` runs. It imports nothing but its memory.
//!
//! The bytes are written by hand, after the binary format of the WebAssembly specification: the module always has
//! the same five sections, and a general encoder would weigh more than the rest of this compiler's back end.

use super::code::{Code, Reg, Word};
use crate::generators::scale::{BELOW_ONE, Scale};
use crate::host::engine::{BLOCK, PAGES};

const GET: u8 = 0x20;
const SET: u8 = 0x21;
const I32_CONST: u8 = 0x41;
const I32_ADD: u8 = 0x6a;
const STORE: u8 = 0x37;
const TO_REAL: u8 = 0xb9;

/// The locals: the count, the addresses of the next output and of the state, then the words.
const COUNT: usize = 0;
const OUT: usize = 1;
const STATE: usize = 2;
const WORDS: usize = 3;

/// `inverse(r1, m)` by Euclid's algorithm, with the locals r0, t0, t1 and q. Throughout, tᵢ a ≡ rᵢ (mod m).
#[rustfmt::skip]
const INVERSE: &[u8] = &[
    1, 4, 0x7e,
    GET, 1, SET, 2, 0x42, 1, SET, 4,                                    // r0 = m; t1 = 1
    0x02, 0x40, 0x03, 0x40, GET, 0, 0x42, 2, 0x54, 0x0d, 1,             // until r1 < 2:
    GET, 2, GET, 0, 0x80, SET, 5,                                       //   q = r0 / r1
    GET, 0, GET, 2, GET, 5, GET, 0, 0x7e, 0x7d, SET, 0, SET, 2,         //   r0, r1 = r1, r0 − q r1
    GET, 4, GET, 3, GET, 5, GET, 4, 0x7e, 0x7d, SET, 4, SET, 3,         //   t0, t1 = t1, t0 − q t1
    0x0c, 0, 0x0b, 0x0b,
    GET, 4, 0x42, 63, 0x87, GET, 1, 0x83, GET, 4, 0x7c, GET, 0, 0x7e,   // (t1 < 0 ? t1 + m : t1) r1
    0x0b,
];

#[derive(Default)]
struct Bytes(Vec<u8>);

impl Bytes {
    fn raw(&mut self, bytes: &[u8]) -> &mut Self {
        self.0.extend_from_slice(bytes);
        self
    }

    /// Signed LEB128. For a length or an index it is also a valid unsigned one.
    fn number(&mut self, mut value: i64) -> &mut Self {
        while !(-64..64).contains(&value) {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.raw(&[value as u8 & 0x7f])
    }

    fn op(&mut self, opcode: u8, immediate: usize) -> &mut Self {
        self.raw(&[opcode]).number(immediate as i64)
    }

    /// A load or a store, so many words past the address on the stack.
    fn access(&mut self, opcode: u8, word: usize) -> &mut Self {
        self.raw(&[opcode]).op(3, 8 * word)
    }

    fn sized(&mut self, bytes: &[u8]) -> &mut Self {
        self.number(bytes.len() as i64).raw(bytes)
    }

    /// `op constant` on words.
    fn with(&mut self, op: Word, constant: usize) -> &mut Self {
        self.op(Word::Constant as u8, constant).raw(&[op as u8])
    }

    /// `op constant` on doubles.
    fn with_real(&mut self, opcode: u8, constant: f64) -> &mut Self {
        self.raw(&[0x44]).raw(&constant.to_le_bytes()).raw(&[opcode])
    }

    /// u, rounded as [`Scale`] does. In the loop this costs nothing while the next state is on its way.
    fn uniform(&mut self, code: &Code, divisor: u128) -> &mut Self {
        const MUL: u8 = 0xa2;
        self.operand(code, code.output);
        if let Scale::Cut(_) = Scale::of(divisor) {
            // The 53 high bits, plus those of the 11 others that fit in a double: x & 0x7ff & !(0x7ff >> clz x).
            self.with(Word::Right, 11).raw(&[TO_REAL]).with_real(MUL, 2048.0).op(Word::Constant as u8, 0x7ff);
            self.operand(code, code.output).raw(&[0x79, Word::Right as u8]).with(Word::Xor, 0x7ff);
            self.operand(code, code.output).raw(&[Word::And as u8, TO_REAL, 0xa0]);
        } else {
            self.raw(&[TO_REAL]);
        }
        self.with_real(MUL, 1.0 / divisor as f64);
        if divisor >> 51 == 0 || matches!(divisor.trailing_zeros(), 51..=53 | 63..) && divisor.is_power_of_two() {
            return self;
        }
        self.with_real(0xa4, BELOW_ONE) // f64.min
    }

    fn operand(&mut self, code: &Code, reg: Reg) -> &mut Self {
        match code.known(reg) {
            Some(value) => self.raw(&[Word::Constant as u8]).number(value as i64),
            None => self.op(GET, WORDS + code.live.partition_point(|&other| other < reg)),
        }
    }
}

/// The body of a loop whose outputs are integers (0), uniforms (1) or 32-bit words (2).
fn run(code: &Code, divisor: u128, kind: u8) -> Bytes {
    let width = code.row.len();
    // The newest row stays in locals, so that no step waits for memory.
    let (newest, kept) = ((code.depth - 1) * width, WORDS + code.live.len());
    let mut body = Bytes::default();
    body.raw(&[2, 2, 0x7f]).number((code.live.len() + width) as i64).raw(&[0x7e]);
    for column in 0..width {
        body.op(GET, STATE).access(Word::Load as u8, BLOCK + newest + column).op(SET, kept + column);
    }
    let size = if kind == 2 { 4 } else { 8 };
    body.op(GET, COUNT).op(I32_CONST, size).raw(&[0x6c]).op(SET, COUNT).raw(&[0x03, 0x40]); // count *= size; loop
    for (local, &reg) in code.live.iter().enumerate() {
        let instruction = code.instructions[reg];
        let ([a, b, c], place, opcode) = (instruction.args, instruction.value as usize, instruction.op as u8);
        match instruction.op {
            Word::Load if place >= newest => body.op(GET, kept + place - newest),
            Word::Load => body.op(GET, STATE).access(opcode, BLOCK + place),
            // The engine makes one conditional move of this, and not of a comparison's stored result.
            Word::Select if code.instructions[a].op == Word::Less => {
                let [left, right, _] = code.instructions[a].args;
                body.operand(code, b)
                    .operand(code, c)
                    .operand(code, left)
                    .operand(code, right)
                    .raw(&[Word::Less as u8, opcode])
            }
            Word::Select => body.operand(code, c).operand(code, b).operand(code, a).raw(&[0x50, opcode]), // i64.eqz
            Word::Less => body.operand(code, a).operand(code, b).raw(&[opcode, 0xad]), // i64.extend_i32_u
            Word::Inverse => body.operand(code, a).operand(code, b).op(opcode, 3),
            _ => body.operand(code, a).operand(code, b).raw(&[opcode]),
        }
        .op(SET, WORDS + local);
    }
    for (column, &reg) in code.row.iter().enumerate() {
        body.op(GET, STATE).operand(code, reg).access(STORE, BLOCK + newest + width + column);
        body.operand(code, reg).op(SET, kept + column);
    }
    body.op(GET, OUT);
    match (kind, divisor.ilog2() as usize) {
        (0, _) => body.operand(code, code.output).access(STORE, 0),
        (1, _) => body.uniform(code, divisor).access(0x39, 0), // f64.store
        (_, bits @ (..=53 | 63..)) if divisor.is_power_of_two() => {
            body.operand(code, code.output).with(Word::Left, 64 - bits).with(Word::Right, 32).raw(&[0x3e, 2, 0])
        }
        // Rounded down, then moved to the low bits by adding 2^52; i64.store32.
        _ => {
            body.uniform(code, divisor).with_real(0xa2, 4_294_967_296.0).raw(&[0x9c]);
            body.with_real(0xa0, 4_503_599_627_370_496.0).raw(&[0xbd, 0x3e, 2, 0])
        }
    };
    for (address, bytes) in [(STATE, 8 * width), (OUT, size)] {
        body.op(GET, address).op(I32_CONST, bytes).raw(&[I32_ADD]).op(SET, address);
    }
    body.op(GET, OUT).op(GET, COUNT).raw(&[0x49, 0x0d, 0, 0x0b, 0x0b]); // again while out < count
    body
}

/// Whether the module's uniforms and words are those of [`Scale::of`], whose rule for small moduli it lacks.
pub fn rounds(divisor: u128) -> bool {
    matches!(Scale::of(divisor), Scale::Times(0, _) | Scale::Cut(_))
}

pub fn module(code: &Code, divisor: u128) -> Vec<u8> {
    let mut bodies = Bytes(vec![4]);
    for kind in 0..3 {
        bodies.sized(&run(code, divisor, kind).0);
    }
    bodies.sized(INVERSE);
    let mut module = Bytes::default();
    module.raw(b"\0asm\x01\0\0\0");
    module.raw(&[1]).sized(&[2, 0x60, 1, 0x7f, 0, 0x60, 2, 0x7e, 0x7e, 1, 0x7e]); // i32 → (); i64, i64 → i64
    module.raw(&[2, 15]).raw(b"\x01\x03env\x06memory").raw(&[2, 0, PAGES]);
    module.raw(&[3]).sized(&[4, 0, 0, 0, 1]);
    module.raw(&[7]).sized(b"\x03\x08integers\0\0\x08uniforms\0\x01\x05words\0\x02");
    module.raw(&[10]).sized(&bodies.0);
    module.0
}
