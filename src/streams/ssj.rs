//! A cycle cut into streams and substreams as in SSJ, whose states and outputs it reproduces.

use crate::generators::f2;
use crate::generators::{Generator, Period, Source, Structure};
use crate::lattice::period::orbit;
use num_bigint::BigUint;

/// The generators that SSJ cuts up, with log₂ of the lengths of their streams and substreams.
const SPACINGS: [(&str, u32, u32); 3] = [("MRG32k3a", 127, 76), ("MRG31k3p", 134, 72), ("LFSR113", 90, 55)];

/// The low 1, 3, 4 and 7 bits of LFSR113's words are idle, and SSJ's jumps do not leave there what stepping would.
/// Each is the parity of its word under one of these masks: after a jump to a stream, then to a substream.
#[rustfmt::skip]
const IDLE_BITS: [[u32; 15]; 2] = [
    [0x8200_0000, 0x2800_0000, 0x5000_0000, 0xa000_0000, 0x1426_8050, 0x284d_00a0, 0x4002_0000, 0x8004_0000,
     0xdbe5_d300, 0xfcb2_3000, 0xd964_6080, 0xf9b1_5700, 0xd362_ae80, 0xedbc_cb00, 0x9000_0000],
    [0x8200_0000, 0x2800_0000, 0x5000_0000, 0xa000_0000, 0x1800_e000, 0x2001_0000, 0x4002_0000, 0x8004_0000,
     0x61ad_c680, 0x546b_7180, 0x3fe6_1f80, 0x7fcc_3f00, 0xff98_7e00, 0x4800_0000, 0x9000_0000],
];

/// All the streams of one package seed.
pub struct Streams {
    /// log₂ of the length of a stream, then of a substream.
    pub spacing: (u32, u32),
    /// log₂ of the steps before the sequence repeats: exact for an LCG, else as published, else the number of states.
    pub log2_cycle: Option<f64>,
    /// SSJ's spacing, if it has this generator.
    standard: Option<(u32, u32)>,
    origin: Box<dyn Generator>,
    lfsr113: bool,
    /// Whether its seed lists each component from the newest value.
    pub newest_first: bool,
}

impl Streams {
    /// From the generator whose `gen` is `id`.
    pub fn new(id: &str, source: &Source) -> Streams {
        let standard = SPACINGS.iter().find(|row| id.starts_with(row.0)).filter(|_| id != f2::MIXED);
        let log2_cycle = match (&source.period, &source.structure) {
            (_, Structure::Lcg(lcg)) => {
                let orbit = orbit(lcg);
                libm::log2(orbit.period as f64 + f64::from(orbit.tail))
            }
            (Period::Published(log2), _) => *log2,
            (_, Structure::Mrg(mrg)) => {
                mrg.a.len() as f64 * u64::try_from(&mrg.m).map_or(mrg.m.bits() as f64, |m| libm::log2(m as f64))
            }
            (_, Structure::F2(linear)) => linear.degree() as f64,
            (_, Structure::Other) => f64::NAN,
        };
        let log2_cycle = Some(log2_cycle).filter(|log2| log2.is_finite());
        let third = log2_cycle.map_or(20, |log2| (log2 / 3.0) as u32);
        let lfsr113 = standard.is_some_and(|row| row.0 == "LFSR113");
        let standard = standard.map(|row| (row.1, row.2));
        Streams {
            spacing: standard.unwrap_or(((2 * third).clamp(1, 127), third.min(76))),
            log2_cycle,
            standard,
            origin: source.generator.fork(),
            lfsr113,
            newest_first: id.starts_with("MRG31k3p"),
        }
    }

    pub fn is_ssj(&self) -> bool {
        self.standard == Some(self.spacing)
    }

    /// The steps from the package seed to `position` outputs into a substream. Streams and substreams count from 1.
    pub fn offset(&self, stream: &BigUint, substream: &BigUint, position: &BigUint) -> BigUint {
        ((stream - 1u8) << self.spacing.0) + ((substream - 1u8) << self.spacing.1) + position
    }

    /// The stream poised there, and its state in the order of its seed. None if the generator cannot jump so far.
    pub fn at(&self, stream: &BigUint, substream: &BigUint, position: &BigUint) -> Option<(Stream, Vec<BigUint>)> {
        let (mut generator, offset) = (self.origin.fork(), self.offset(stream, substream, position));
        if !generator.jump(&offset) {
            return None;
        }
        let mut state = state_words(&generator.structure(), self.newest_first);
        if self.lfsr113 && self.is_ssj() && position.bits() == 0 && offset.bits() > 0 {
            let mut masks = IDLE_BITS[usize::from(substream.bits() > 1)].iter();
            for (word, idle) in state.iter_mut().zip([1, 3, 4, 7]) {
                let useful = u32::try_from(&*word).unwrap_or(0) >> idle << idle;
                let parity = |sum: u32, (bit, mask): (u32, &u32)| sum | ((useful & mask).count_ones() & 1) << bit;
                *word = (0..idle).zip(&mut masks).fold(useful, parity).into();
            }
        }
        Some((Stream { generator, words: self.lfsr113 }, state))
    }
}

/// A state as numbers, each component's in turn.
pub fn state_words(structure: &Structure, newest_first: bool) -> Vec<BigUint> {
    match structure {
        Structure::Lcg(lcg) => vec![lcg.seed.into()],
        Structure::Mrg(mrg) => {
            let mut words = Vec::new();
            for part in mrg.parts() {
                let k = part.state.len();
                words.extend((0..k).map(|i| part.state[if newest_first { k - 1 - i } else { i }].clone()));
            }
            words
        }
        Structure::F2(linear) => linear.words().into_iter().map(BigUint::from).collect(),
        Structure::Other => Vec::new(),
    }
}

/// How many bits those numbers can have.
pub fn word_bits(structure: &Structure) -> u64 {
    match structure {
        Structure::Lcg(lcg) => u128::BITS.saturating_sub((lcg.m - 1).leading_zeros()).into(),
        Structure::Mrg(mrg) => mrg.parts().iter().map(|part| (&part.m - 1u8).bits()).max().unwrap_or(0),
        Structure::F2(linear) => linear.output_bits().into(),
        Structure::Other => 0,
    }
}

/// SSJ's `RandomStream`, somewhere in a substream.
pub struct Stream {
    generator: Box<dyn Generator>,
    /// Whether it is LFSR113, which SSJ scales in its own way.
    words: bool,
}

impl Stream {
    /// In 1..=2^32, with 0 read as 2^32.
    fn next_word(&mut self) -> u64 {
        let mut word = [0];
        self.generator.fill_words(&mut word);
        u64::from(word[0].wrapping_sub(1)) + 1
    }

    pub fn next_double(&mut self) -> f64 {
        if self.words {
            return self.next_word() as f64 * (1.0 / 4_294_967_297.0);
        }
        let mut u = [0.0];
        self.generator.fill(&mut u);
        u[0]
    }

    /// An integer from i to j inclusive, for i ≤ j, and how many outputs it took. LFSR113 rejects the last few words,
    /// which would favour some values.
    pub fn next_int(&mut self, i: i32, j: i32) -> (i32, u32) {
        let count = u64::from(j.abs_diff(i)) + 1;
        if !self.words {
            return (i.wrapping_add_unsigned((self.next_double() * count as f64) as u32), 1);
        }
        let (share, mut taken) = ((1 << 32) / count, 0);
        loop {
            let word = self.next_word();
            taken += 1;
            if word < share * count {
                return (i.wrapping_add_unsigned((word / share) as u32), taken);
            }
        }
    }

    pub fn fork(&self) -> Stream {
        Stream { generator: self.generator.fork(), words: self.words }
    }
}
