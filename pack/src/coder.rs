//! Range coding of bytes that tend to repeat, four bits at a time, with a SIMD lane for each of the sixteen symbols.

use alloc::vec;
use alloc::vec::Vec;
use wide::{CmpGt, i16x16};

/// The shares of the sixteen symbols add up to at most 2^PRECISION.
const PRECISION: u32 = 15;
/// What the estimates share out. The rest gives each symbol a share of 1.
const SHARED: i16 = i16::MAX - 16;
/// A byte is moved whenever the range is narrower than this.
const NARROW: u32 = 1 << 24;

/// For each symbol, the sum of the shares up to and including its own.
type Ends = i16x16;
const SYMBOLS: Ends = i16x16::new([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
/// The estimates for a byte's low half after each high half, then for its high half.
type Tree = [Ends; 17];

/// Either direction of the code.
pub trait Coder {
    /// Writes `symbol` and gives it back, or ignores it and gives the one read.
    fn code(&mut self, ends: &Ends, symbol: usize) -> usize;
}

/// What has been learnt from the bytes so far.
pub struct Model {
    recent: Tree,
    /// How slowly `recent` forgets.
    pub memory: u32,
    usual: Tree,
    /// By the byte before.
    following: Vec<Tree>,
    /// By the length of the current run and which half this is, then by the symbol that would make the run longer.
    running: Vec<Tree>,
    last: usize,
    run: u32,
}

impl Model {
    pub fn new() -> Model {
        let even = [(SYMBOLS + 1i16) * (SHARED / 16); 17];
        Model {
            recent: even,
            memory: 2,
            usual: even,
            following: vec![even; 256],
            running: vec![even; 16],
            last: 0,
            run: 1,
        }
    }

    /// Writes `byte`, or reads another in its place. A call for each byte lets the browser move to optimised code.
    #[inline(never)]
    pub fn code(&mut self, byte: u8, coder: &mut impl Coder) -> u8 {
        let (last_high, last_low) = (self.last >> 4, self.last & 15);
        let high = self.half(16, last_high, byte >> 4, coder);
        let byte = high << 4 | self.half(high, if high == last_high { last_low } else { 16 }, byte & 15, coder);
        (self.last, self.run) = (byte, if byte == self.last { self.run + 1 } else { 1 });
        byte as u8
    }

    #[inline(always)]
    fn half(&mut self, node: usize, repeat: usize, symbol: u8, coder: &mut impl Coder) -> usize {
        let (recent, usual) = (&mut self.recent[node], &mut self.usual[node]);
        let following = &mut self.following[self.last][node];
        let running = &mut self.running[2 * (2 * self.run - 1).ilog2().min(7) as usize + node / 16][repeat];
        let rest = (*following >> 2) + (*running >> 2);
        let ends = (*recent >> 1) + (*usual >> 3) + (rest >> 1) + (rest >> 2) + SYMBOLS + 1i16;
        let symbol = coder.code(&ends, symbol.into()) & 15;
        let certain = SYMBOLS.cmp_gt(Ends::splat(symbol as i16 - 1)) & Ends::splat(SHARED);
        // Each estimate moves 2^−slowness of the way to what happened.
        let learn = |ends: &mut Ends, slowness: u32| *ends += (certain - *ends) >> slowness;
        learn(recent, self.memory);
        learn(usual, 6);
        learn(following, 5);
        learn(running, 6);
        symbol
    }
}

/// Where a symbol's share starts, and its size.
#[inline(always)]
fn share(ends: &Ends, symbol: usize) -> (u32, u32) {
    let ends = ends.as_array_ref();
    let start = ends[symbol.wrapping_sub(1) & 15] as u32 * u32::from(symbol > 0);
    (start, ends[symbol & 15] as u32 - start)
}

pub struct Encoder {
    out: Vec<u8>,
    low: u32,
    range: u32,
}

impl Encoder {
    pub fn new() -> Encoder {
        Encoder { out: Vec::new(), low: 0, range: u32::MAX }
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.out.extend(self.low.to_be_bytes());
        self.out
    }
}

impl Coder for Encoder {
    fn code(&mut self, ends: &Ends, symbol: usize) -> usize {
        let ((start, size), unit) = (share(ends, symbol), self.range >> PRECISION);
        let (mut carry, mut written);
        ((self.low, carry), written) = (self.low.overflowing_add(start * unit), self.out.iter_mut().rev());
        while let Some(byte) = written.next().filter(|_| carry) {
            (*byte, carry) = byte.overflowing_add(1);
        }
        self.range = size * unit;
        while self.range < NARROW {
            self.out.push((self.low >> 24) as u8);
            (self.low, self.range) = (self.low << 8, self.range << 8);
        }
        symbol
    }
}

pub struct Decoder<'a> {
    input: core::slice::Iter<'a, u8>,
    /// From the start of the range to the number that the input spells.
    offset: u32,
    range: u32,
}

impl Decoder<'_> {
    pub fn new(input: &[u8]) -> Decoder<'_> {
        let (first, rest) = input.split_first_chunk().unwrap_or((&[0; 4], &[]));
        Decoder { input: rest.iter(), offset: u32::from_be_bytes(*first), range: u32::MAX }
    }
}

impl Coder for Decoder<'_> {
    #[inline(always)]
    fn code(&mut self, ends: &Ends, _: usize) -> usize {
        let unit = self.range >> PRECISION;
        let place = (self.offset / unit) as i16;
        let symbol = ends.cmp_gt(Ends::splat(place)).move_mask().trailing_zeros() as usize;
        let (start, size) = share(ends, symbol);
        (self.offset, self.range) = (self.offset - start * unit, size * unit);
        // A share is at least 1, so two bytes are enough.
        for _ in 0..2 {
            if self.range < NARROW {
                self.offset = self.offset << 8 | u32::from(*self.input.next().unwrap_or(&0));
                self.range <<= 8;
            }
        }
        symbol
    }
}
