//! Writes code as a WebAssembly module: `run(count)`, and nothing imported but its memory.
//!
//! The bytes are written by hand, after the binary format of the WebAssembly specification: the module always has
//! the same five sections, and a general encoder would weigh more than the rest of this compiler's back end.

use super::code::{Code, Reg, Word};
use crate::host::engine::PAGES;

/// The most steps of one call. The outputs start at word 0 of the memory, and the table at this word.
pub const BLOCK: usize = 2048;

const GET: u8 = 0x20;
const SET: u8 = 0x21;
const I32_CONST: u8 = 0x41;
const I32_ADD: u8 = 0x6a;
const STORE: u8 = 0x37;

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

    fn operand(&mut self, code: &Code, reg: Reg) -> &mut Self {
        match code.known(reg) {
            Some(value) => self.raw(&[Word::Constant as u8]).number(value as i64),
            None => self.op(GET, WORDS + code.live.partition_point(|&other| other < reg)),
        }
    }
}

fn run(code: &Code) -> Bytes {
    let width = code.row.len();
    // The newest row stays in locals, so that no step waits for memory.
    let (newest, kept) = ((code.depth - 1) * width, WORDS + code.live.len());
    let mut body = Bytes::default();
    body.raw(&[2, 2, 0x7f]).number((code.live.len() + width) as i64).raw(&[0x7e]);
    for column in 0..width {
        body.op(GET, STATE).access(Word::Load as u8, BLOCK + newest + column).op(SET, kept + column);
    }
    body.op(GET, COUNT).op(I32_CONST, 3).raw(&[0x74]).op(SET, COUNT).raw(&[0x03, 0x40]); // count <<= 3; loop
    for (local, &reg) in code.live.iter().enumerate() {
        let instruction = code.instructions[reg];
        let ([a, b, c], place, opcode) = (instruction.args, instruction.value as usize, instruction.op as u8);
        match instruction.op {
            Word::Load if place >= newest => body.op(GET, kept + place - newest),
            Word::Load => body.op(GET, STATE).access(opcode, BLOCK + place),
            Word::Select => body.operand(code, c).operand(code, b).operand(code, a).raw(&[0x50, opcode]), // i64.eqz
            Word::Less => body.operand(code, a).operand(code, b).raw(&[opcode, 0xad]), // i64.extend_i32_u
            Word::Inverse => body.operand(code, a).operand(code, b).op(opcode, 1),
            _ => body.operand(code, a).operand(code, b).raw(&[opcode]),
        }
        .op(SET, WORDS + local);
    }
    for (column, &reg) in code.row.iter().enumerate() {
        body.op(GET, STATE).operand(code, reg).access(STORE, BLOCK + newest + width + column);
        body.operand(code, reg).op(SET, kept + column);
    }
    body.op(GET, OUT).operand(code, code.output).access(STORE, 0);
    for (address, words) in [(STATE, width), (OUT, 1)] {
        body.op(GET, address).op(I32_CONST, 8 * words).raw(&[I32_ADD]).op(SET, address);
    }
    body.op(GET, OUT).op(GET, COUNT).raw(&[0x49, 0x0d, 0, 0x0b, 0x0b]); // again while out < count
    body
}

/// The module of a step. Its `run` takes from 1 to [`BLOCK`] steps.
pub fn module(code: &Code) -> Vec<u8> {
    let mut bodies = Bytes(vec![2]);
    bodies.sized(&run(code).0).sized(INVERSE);
    let mut module = Bytes::default();
    module.raw(b"\0asm\x01\0\0\0");
    module.raw(&[1]).sized(&[2, 0x60, 1, 0x7f, 0, 0x60, 2, 0x7e, 0x7e, 1, 0x7e]); // i32 → (); i64, i64 → i64
    module.raw(&[2, 15]).raw(b"\x01\x03env\x06memory").raw(&[2, 0, PAGES]);
    module.raw(&[3]).sized(&[2, 0, 1]);
    module.raw(&[7]).sized(b"\x01\x03run\0\0");
    module.raw(&[10]).sized(&bodies.0);
    module.0
}
