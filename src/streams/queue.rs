//! A system on which to try common random numbers: customers arrive, are served one by one at A, then in batches at B.

use crate::generators::Generator;
use num_bigint::BigUint;

/// Arrivals are Poisson and services exponential.
#[derive(Clone, Copy, Debug)]
pub struct System {
    /// The mean time between arrivals, of a service at A, and of a service at B.
    pub means: [f64; 3],
    /// B starts once it is free and this many wait, or once nobody is left to wait for.
    pub least: usize,
    /// It then takes as many as it can, up to this number.
    pub most: usize,
}

/// The uses of a random number, in the order of [`System::means`].
const ARRIVAL: usize = 0;
const SERVICE_A: usize = 1;
const SERVICE_B: usize = 2;

impl System {
    /// The mean time in the system of `customers` ≥ 1 who find it empty. Each duration is drawn when it begins, from
    /// `exponential(use)`, of mean 1.
    pub fn simulate(&self, customers: usize, mut exponential: impl FnMut(usize) -> f64) -> f64 {
        let mut draw = |what: usize| self.means[what] * exponential(what);
        // When the next arrival is due, and the end of each service.
        let mut due = [draw(ARRIVAL), f64::INFINITY, f64::INFINITY];
        let (mut arrived, mut past_a, mut taken, mut gone) = (0, 0, 0, 0);
        let (mut now, mut area) = (0.0, 0.0);
        while gone < customers {
            let event = (1..3).fold(0, |first, other| if due[other] < due[first] { other } else { first });
            // The times in the system add up to the area under the number of customers in it.
            area += (arrived - gone) as f64 * (due[event] - now);
            now = std::mem::replace(&mut due[event], f64::INFINITY);
            match event {
                ARRIVAL => arrived += 1,
                SERVICE_A => past_a += 1,
                _ => gone = taken,
            }
            if event == ARRIVAL && arrived < customers {
                due[ARRIVAL] = now + draw(ARRIVAL);
            }
            if due[SERVICE_A].is_infinite() && past_a < arrived {
                due[SERVICE_A] = now + draw(SERVICE_A);
            }
            let waiting = past_a - taken;
            if due[SERVICE_B].is_infinite() && waiting > 0 && (waiting >= self.least || past_a == customers) {
                taken += waiting.min(self.most);
                due[SERVICE_B] = now + draw(SERVICE_B);
            }
        }
        area / customers as f64
    }
}

/// Where a run takes its numbers.
#[derive(Clone, Copy)]
pub enum Supply {
    /// One stream for each use.
    Separate,
    /// Three other streams, for a run that must be independent of the first.
    Fresh,
    /// A seventh stream for all uses, in the order in which they come.
    Single,
}

/// Seven successive streams, all at the start of the same substream: that of one run.
pub struct Substreams {
    tapes: Vec<Tape>,
    substream_log2: u32,
}

/// The exponentials of a substream, kept so that going back to its start costs nothing.
struct Tape {
    start: Box<dyn Generator>,
    head: Box<dyn Generator>,
    values: Vec<f64>,
}

impl Tape {
    fn new(start: Box<dyn Generator>) -> Tape {
        Tape { head: start.fork(), start, values: Vec::new() }
    }

    fn get(&mut self, i: usize) -> f64 {
        if i == self.values.len() {
            let mut block = [0.0; 32];
            self.head.fill(&mut block);
            self.values.extend(block.iter().map(|u| -libm::log(1.0 - u)));
        }
        self.values[i]
    }

    fn jumped(&self, log2: u32) -> Tape {
        let mut start = self.start.fork();
        start.jump(&(BigUint::from(1u8) << log2));
        Tape::new(start)
    }
}

impl Substreams {
    /// From a generator that can jump, at the start of the first stream, and log₂ of the two spacings.
    pub fn new(first: Box<dyn Generator>, (stream_log2, substream_log2): (u32, u32)) -> Substreams {
        let mut tapes = vec![Tape::new(first)];
        (0..6).for_each(|i| tapes.push(tapes[i].jumped(stream_log2)));
        Substreams { tapes, substream_log2 }
    }

    /// SSJ's `resetNextSubstream`, on each stream.
    pub fn next_run(&mut self) {
        self.tapes.iter_mut().for_each(|tape| *tape = tape.jumped(self.substream_log2));
    }

    /// One run from the start of the substreams, which tells `watch` the use of each number.
    pub fn run(&mut self, system: &System, customers: usize, supply: Supply, mut watch: impl FnMut(usize)) -> f64 {
        let mut read = [0; 7];
        system.simulate(customers, |what| {
            watch(what);
            let tape = match supply {
                Supply::Separate => what,
                Supply::Fresh => 3 + what,
                Supply::Single => 6,
            };
            read[tape] += 1;
            self.tapes[tape].get(read[tape] - 1)
        })
    }
}
