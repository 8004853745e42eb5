//! Writes code as the WebAssembly module that `host::engine` runs. It imports nothing but its memory.

use super::code::{Code, Reg, Word};
use crate::generators::scale::{BELOW_ONE, Scale};
use crate::host::engine::{BLOCK, PAGES};
use wasm_encoder::{
    BlockType, CodeSection, ExportKind, ExportSection, Function, FunctionSection, ImportSection, InstructionSink,
    MemArg, MemArgTarget, MemoryType, Module, TypeSection, ValType,
};

/// What a loop writes for each step.
#[derive(Clone, Copy)]
enum Output {
    Integers,
    Uniforms,
    /// ⌊2^32 u⌋.
    Words,
}

/// The module's first functions, by the names under which it exports them. Each takes the number of steps.
const LOOPS: [(&str, Output); 3] =
    [("integers", Output::Integers), ("uniforms", Output::Uniforms), ("words", Output::Words)];
/// The function after those.
const INVERSE: u32 = LOOPS.len() as u32;

/// Whether the module's uniforms and words are those of [`Scale::of`], whose rule for small moduli it lacks.
pub fn rounds(divisor: u128) -> bool {
    matches!(Scale::of(divisor), Scale::Times(0, _) | Scale::Cut(_))
}

/// The module of a step whose u is its output over `divisor`.
pub fn module(code: &Code, divisor: u128) -> Vec<u8> {
    const LOOP_TYPE: u32 = 0;
    const INVERSE_TYPE: u32 = 1;
    let mut types = TypeSection::new();
    types.ty().function([ValType::I32], []);
    types.ty().function([ValType::I64; 2], [ValType::I64]);

    let mut imports = ImportSection::new();
    let memory =
        MemoryType { minimum: PAGES.into(), maximum: None, memory64: false, shared: false, page_size_log2: None };
    imports.import("env", "memory", memory);

    let mut functions = FunctionSection::new();
    let mut exports = ExportSection::new();
    let mut bodies = CodeSection::new();
    for (index, (name, output)) in (0..).zip(LOOPS) {
        functions.function(LOOP_TYPE);
        exports.export(name, ExportKind::Func, index);
        bodies.function(&steps(code, divisor, output));
    }
    functions.function(INVERSE_TYPE);
    bodies.function(&inverse());

    let mut module = Module::new();
    module.section(&types).section(&imports).section(&functions).section(&exports).section(&bodies);
    module.finish()
}

/// `inverse(r1, m)` by Euclid's algorithm, or 0 if there is none. Throughout, tᵢ a ≡ rᵢ (mod m).
fn inverse() -> Function {
    let [r1, m, r0, t0, t1, q] = [0, 1, 2, 3, 4, 5];
    let mut function = Function::new([(4, ValType::I64)]);
    let mut body = function.instructions();
    body.local_get(m).local_set(r0);
    body.i64_const(1).local_set(t1);

    body.block(BlockType::Empty).loop_(BlockType::Empty);
    body.local_get(r1).i64_const(2).i64_lt_u().br_if(1);
    body.local_get(r0).local_get(r1).i64_div_u().local_set(q);
    for (old, new) in [(r0, r1), (t0, t1)] {
        // (old, new) = (new, old − q new)
        body.local_get(new);
        body.local_get(old).local_get(q).local_get(new).i64_mul().i64_sub();
        body.local_set(new).local_set(old);
    }
    body.br(0).end().end();

    // t1, plus m if it is negative; times r1, which is 1 if there is an inverse and 0 if not.
    body.local_get(t1).i64_const(63).i64_shr_s().local_get(m).i64_and();
    body.local_get(t1).i64_add();
    body.local_get(r1).i64_mul().end();
    function
}

/// The locals of a loop: its count, the addresses of the next output and of the state, then a word for each live
/// instruction, then the newest row. That row stays in locals so that no step waits for memory.
const COUNT: u32 = 0;
const OUT: u32 = 1;
const STATE: u32 = 2;
const WORDS: u32 = 3;

/// The loop that takes `COUNT` steps.
fn steps(code: &Code, divisor: u128, output: Output) -> Function {
    let width = code.row.len();
    let output_size = if matches!(output, Output::Words) { 4 } else { 8 };
    let mut function = Function::new([(2, ValType::I32), ((code.live.len() + width) as u32, ValType::I64)]);
    let mut writer = Writer { body: function.instructions(), code, divisor };

    writer.load_row();
    // From here on, the count is the address at which the outputs end.
    writer.body.local_get(COUNT).i32_const(output_size).i32_mul().local_set(COUNT);
    writer.body.loop_(BlockType::Empty);
    for (local, &reg) in (WORDS..).zip(&code.live) {
        writer.compute(reg).local_set(local);
    }
    writer.store_row();
    writer.store_output(output);
    for (address, bytes) in [(STATE, 8 * width as i32), (OUT, output_size)] {
        writer.body.local_get(address).i32_const(bytes).i32_add().local_set(address);
    }
    writer.body.local_get(OUT).local_get(COUNT).i32_lt_u().br_if(0).end().end();
    function
}

/// A value of so many bytes, `offset` bytes past the address on the stack.
fn memory(bytes: u32, offset: usize) -> MemArg {
    MemArg { offset: offset as u64, align: bytes.ilog2(), target: MemArgTarget::Memory(0), ordering: None }
}

/// A word of the table, when `STATE` is on the stack. The table comes after a block of outputs.
fn table(place: usize) -> MemArg {
    memory(8, 8 * (BLOCK + place))
}

struct Writer<'a> {
    body: InstructionSink<'a>,
    code: &'a Code,
    divisor: u128,
}

impl<'a> Writer<'a> {
    /// The place in the state of its newest row.
    fn newest(&self) -> usize {
        (self.code.depth - 1) * self.code.row.len()
    }

    /// The local that holds a word of the newest row.
    fn kept(&self, column: usize) -> u32 {
        WORDS + (self.code.live.len() + column) as u32
    }

    /// Pushes results that are already known: constants, or the locals of earlier instructions.
    fn push(&mut self, regs: &[Reg]) -> &mut InstructionSink<'a> {
        for &reg in regs {
            match self.code.known(reg) {
                Some(value) => self.body.i64_const(value as i64),
                None => self.body.local_get(WORDS + self.code.live.partition_point(|&other| other < reg) as u32),
            };
        }
        &mut self.body
    }

    /// Pushes the result of an instruction.
    fn compute(&mut self, reg: Reg) -> &mut InstructionSink<'a> {
        let instruction = self.code.instructions[reg];
        let [a, b, c] = instruction.args;
        match instruction.op {
            Word::Constant => self.push(&[reg]),
            Word::Load => {
                let place = instruction.value as usize;
                match place.checked_sub(self.newest()).map(|column| self.kept(column)) {
                    Some(local) => self.body.local_get(local),
                    None => self.body.local_get(STATE).i64_load(table(place)),
                }
            }
            // The engine makes one conditional move of this, and not of a comparison's stored result.
            Word::Select if self.code.instructions[a].op == Word::Less => {
                let [left, right, _] = self.code.instructions[a].args;
                self.push(&[b, c, left, right]).i64_lt_u().select()
            }
            Word::Select => self.push(&[c, b, a]).i64_eqz().select(),
            Word::Less => self.push(&[a, b]).i64_lt_u().i64_extend_i32_u(),
            Word::Add => self.push(&[a, b]).i64_add(),
            Word::Sub => self.push(&[a, b]).i64_sub(),
            Word::Mul => self.push(&[a, b]).i64_mul(),
            Word::Div => self.push(&[a, b]).i64_div_u(),
            Word::Rem => self.push(&[a, b]).i64_rem_u(),
            Word::And => self.push(&[a, b]).i64_and(),
            Word::Or => self.push(&[a, b]).i64_or(),
            Word::Xor => self.push(&[a, b]).i64_xor(),
            Word::Left => self.push(&[a, b]).i64_shl(),
            Word::SignedRight => self.push(&[a, b]).i64_shr_s(),
            Word::Right => self.push(&[a, b]).i64_shr_u(),
            Word::Inverse => self.push(&[a, b]).call(INVERSE),
        }
    }

    /// Copies the newest row from the table to its locals.
    fn load_row(&mut self) {
        for column in 0..self.code.row.len() {
            let (word, local) = (table(self.newest() + column), self.kept(column));
            self.body.local_get(STATE).i64_load(word).local_set(local);
        }
    }

    /// Adds the step's row to the table, and keeps it as the newest.
    fn store_row(&mut self) {
        let next = self.newest() + self.code.row.len();
        for (column, &reg) in self.code.row.iter().enumerate() {
            let local = self.kept(column);
            self.body.local_get(STATE);
            self.push(&[reg]).i64_store(table(next + column));
            self.push(&[reg]).local_set(local);
        }
    }

    fn store_output(&mut self, output: Output) {
        const TWO_TO_32: f64 = (1u64 << 32) as f64;
        const TWO_TO_52: f64 = (1u64 << 52) as f64;
        let (x, bits) = (self.code.output, self.divisor.ilog2());
        self.body.local_get(OUT);
        match output {
            Output::Integers => self.push(&[x]).i64_store(memory(8, 0)),
            Output::Uniforms => self.uniform().f64_store(memory(8, 0)),
            Output::Words if self.divisor.is_power_of_two() && matches!(bits, 0..=53 | 63..) => {
                self.push(&[x]).i64_const((64 - bits).into()).i64_shl();
                self.body.i64_const(32).i64_shr_u().i64_store32(memory(4, 0))
            }
            Output::Words => {
                self.uniform().f64_const(TWO_TO_32.into()).f64_mul().f64_floor();
                // Adding 2^52 moves an integer to the low bits of its double.
                self.body.f64_const(TWO_TO_52.into()).f64_add().i64_reinterpret_f64().i64_store32(memory(4, 0))
            }
        };
    }

    /// Pushes u, rounded as [`Scale`] does. In the loop this costs nothing while the next state is on its way.
    fn uniform(&mut self) -> &mut InstructionSink<'a> {
        let (x, divisor) = (self.code.output, self.divisor);
        if let Scale::Cut(_) = Scale::of(divisor) {
            // The 53 high bits, plus those of the 11 others that fit in a double: x & 0x7ff & !(0x7ff >> clz x).
            self.push(&[x]).i64_const(11).i64_shr_u().f64_convert_i64_s().f64_const(2048.0.into()).f64_mul();
            self.body.i64_const(0x7ff);
            self.push(&[x]).i64_clz().i64_shr_u().i64_const(0x7ff).i64_xor();
            self.push(&[x]).i64_and().f64_convert_i64_s().f64_add();
        } else {
            self.push(&[x]).f64_convert_i64_s();
        }
        self.body.f64_const((1.0 / divisor as f64).into()).f64_mul();

        let exact = divisor.is_power_of_two() && matches!(divisor.ilog2(), 0..=53 | 63..);
        let may_round_to_one = divisor >= 1 << 51 && !exact;
        if may_round_to_one {
            self.body.f64_const(BELOW_ONE.into()).f64_min();
        }
        &mut self.body
    }
}
