//! Parts a module into streams of like bytes. Operands that depend on their function leave the instructions, which
//! then repeat far more often from one function to the next.

use crate::syntax::{Field, Syntax};
use alloc::vec::Vec;

const COUNT: usize = 9;
/// log₂ of how many of its last bytes say the most about the next, in each sorted stream.
pub const MEMORIES: [u32; COUNT] = [3, 3, 3, 5, 5, 2, 2, 2, 2];
const LOCAL_GET: u8 = 0x20;
/// No opcode has this value. It stands for reading the function's frame pointer, the commonest instruction of all.
const GET_FRAME: u8 = 0xff;
const IN_ORDER: [u8; 256] = {
    let (mut bytes, mut i) = ([0; 256], 0);
    while i < 256 {
        (bytes[i], i) = (i as u8, i + 1);
    }
    bytes
};

/// Says which stream has the next byte and how it is written there, from the bytes before it alone.
struct Router {
    syntax: Syntax,
    /// The first local that this function names: the frame pointer, if it has one.
    frame: Option<u8>,
    /// Whether the instruction before this one read it, and whether this one does.
    on_frame: [bool; 2],
    /// The latest first. A local is written as its place here.
    locals: [u8; 256],
}

impl Router {
    fn new() -> Router {
        Router { syntax: Syntax::default(), frame: None, on_frame: [false; 2], locals: IN_ORDER }
    }

    #[inline(always)]
    fn stream(&self) -> usize {
        match (self.syntax.field, self.syntax.opcode) {
            (Field::Integer | Field::Offset, _) if self.on_frame[0] => 0,
            (Field::Offset, 0x36..=0x3e) => 1,
            (Field::Offset, _) => 2,
            (Field::Local, LOCAL_GET) => 3,
            (Field::Local, _) => 4,
            (Field::Raw, _) | (Field::Integer, 0x42) => 5,
            (Field::Data | Field::Section | Field::SectionSize, _) => 6,
            (Field::BodyCount | Field::BodySize | Field::GroupCount | Field::Group, _) => 7,
            _ => 8,
        }
    }

    /// The symbol for the start of `module`.
    fn symbol(&self, module: &[u8]) -> u8 {
        match (self.syntax.field, module) {
            (Field::Opcode, [LOCAL_GET, local, ..]) if self.frame == Some(*local) => GET_FRAME,
            (Field::Local, _) => self.locals.iter().take_while(|local| **local != module[0]).count() as u8,
            _ => module[0],
        }
    }

    /// Appends what a symbol stands for, and gives the stream of the next one. A call for each symbol lets the browser
    /// move to optimised code.
    #[inline(never)]
    fn expand(&mut self, symbol: u8, module: &mut Vec<u8>) -> usize {
        let mut byte = symbol;
        match (self.syntax.field, self.frame) {
            (Field::Opcode, Some(frame)) if symbol == GET_FRAME => {
                module.push(LOCAL_GET);
                self.syntax.take(LOCAL_GET);
                (byte, self.on_frame) = (frame, [self.on_frame[1], true]);
            }
            (Field::Opcode, _) => self.on_frame = [self.on_frame[1], false],
            (Field::Local, _) => {
                byte = self.locals[usize::from(symbol)];
                self.locals[..=symbol.into()].iter_mut().fold(byte, |later, local| core::mem::replace(local, later));
                self.frame.get_or_insert(byte);
            }
            (Field::BodySize, _) => (self.frame, self.locals) = (None, IN_ORDER),
            _ => {}
        }
        module.push(byte);
        self.syntax.take(byte);
        self.stream()
    }
}

pub fn split(module: &[u8]) -> [Vec<u8>; COUNT] {
    let (mut router, mut streams, mut done) = (Router::new(), [const { Vec::new() }; COUNT], Vec::new());
    while let Some(rest @ [_, ..]) = module.get(done.len()..) {
        let symbol = router.symbol(rest);
        streams[router.stream()].push(symbol);
        router.expand(symbol, &mut done);
    }
    streams
}

pub fn join(streams: [Vec<u8>; COUNT]) -> Vec<u8> {
    let (mut router, mut module) = (Router::new(), Vec::with_capacity(2 * streams.iter().map(Vec::len).sum::<usize>()));
    let (mut streams, mut stream) = (streams.each_ref().map(|stream| stream.iter()), router.stream());
    #[allow(clippy::while_let_on_iterator, reason = "each symbol decides which stream gives the next")]
    while let Some(&symbol) = streams[stream].next() {
        stream = router.expand(symbol, &mut module);
    }
    module
}
