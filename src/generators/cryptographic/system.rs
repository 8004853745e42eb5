//! The system's entropy: `crypto.getRandomValues` in a browser, and `/dev/urandom` on the command line.
//!
//! Weakness: it has no seed, so a simulation that uses it can never be run again.

use crate::generators::error::SeedError;
use crate::generators::scale::top53;
use crate::generators::source::{Generator, Source};
use crate::host::entropy;
use num_bigint::BigUint;

pub fn open() -> Result<Source, SeedError> {
    if !entropy::fill(&mut [0]) {
        return Err(SeedError::NoEntropy);
    }
    Ok(Source::new(Box::new(System)))
}

struct System;

impl Generator for System {
    fn fill(&mut self, out: &mut [f64]) {
        const MOST: usize = entropy::MAX_BYTES / 8;
        let mut words = vec![[0; 8]; out.len().min(MOST)];
        for out in out.chunks_mut(MOST) {
            entropy::fill(words[..out.len()].as_flattened_mut());
            for (u, &bytes) in out.iter_mut().zip(&words) {
                *u = top53(u64::from_le_bytes(bytes));
            }
        }
    }

    /// Numbers that were never seen need not be drawn.
    fn jump(&mut self, _steps: &BigUint) -> bool {
        true
    }

    fn fork(&self) -> Box<dyn Generator> {
        Box::new(System)
    }
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::outputs;

    #[test]
    fn it_never_repeats() {
        assert_ne!(outputs("crypto", 20_000)[19_990..], outputs("crypto", 20_000)[19_990..]);
    }
}
