//! The shortest linear recurrence of a sequence of bits, by the Berlekamp–Massey algorithm.

use super::Bits;
use crate::job::Job;

/// The linear complexity of ever longer beginnings of a sequence S.
///
/// It keeps the products of S by the two connection polynomials rather than the polynomials themselves. A
/// discrepancy is then one bit to read, and n bits cost about n²/256 word operations.
pub struct BerlekampMassey {
    length: usize,
    read: usize,
    complexity: usize,
    /// S·C, where C is the current connection polynomial.
    residual: Bits,
    /// S·B, where B is C before the last jump, from the term at which B failed.
    failed: Bits,
    /// C, B and the number of bits read at the last jump, for those who want the recurrence itself.
    polynomials: Option<(Bits, Bits, usize)>,
}

impl BerlekampMassey {
    /// Ready to read the first `length` bits of `sequence`.
    pub fn new(sequence: &Bits, length: usize) -> Self {
        let mut failed = Bits::unit(0);
        failed.add_shifted(sequence, 1);
        Self { length, read: 0, complexity: 0, residual: sequence.clone(), failed, polynomials: None }
    }

    /// Reads one more bit, and gives the linear complexity so far: the profile, whose rises are its jumps.
    pub fn step(&mut self) -> usize {
        let n = self.read;
        self.read += 1;
        if self.residual.get(n) {
            let left = self.length.saturating_sub(n);
            let before = (2 * self.complexity <= n).then(|| self.residual.window(n, left));
            self.failed.0.truncate(left.div_ceil(64));
            self.residual.add_shifted(&self.failed, n);
            if let Some((current, old, since)) = &mut self.polynomials {
                let copy = before.is_some().then(|| current.clone());
                current.add_shifted(old, self.read - *since);
                if let Some(copy) = copy {
                    (*old, *since) = (copy, self.read);
                }
            }
            if let Some(before) = before {
                (self.failed, self.complexity) = (before, self.read - self.complexity);
            }
        }
        self.complexity
    }
}

/// The characteristic polynomial of the shortest recurrence that gives the first `length` bits of `sequence`.
/// It is the only one when `length` is at least twice its degree.
pub async fn minimal_polynomial(sequence: &Bits, length: usize, job: &Job) -> Bits {
    let mut search = BerlekampMassey::new(sequence, length);
    search.polynomials = Some((Bits::unit(0), Bits::unit(0), 0));
    let mut degree = 0;
    for read in 1..=length {
        degree = search.step();
        if read % 512 == 0 {
            job.tick(read as f64 / length as f64).await;
        }
    }
    let connection = search.polynomials.unwrap_or_default().0;
    Bits::from_fn(degree + 1, |i| connection.get(degree - i))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn minimal_polynomial(sequence: &Bits, length: usize) -> Bits {
        Job::finish(async |job| super::minimal_polynomial(sequence, length, &job).await)
    }

    #[test]
    fn the_profile_is_that_of_an_exhaustive_search() {
        for code in 0..1u64 << 9 {
            let mut search = BerlekampMassey::new(&Bits(vec![code]), 9);
            for n in 1..=9 {
                let fits = |l: usize, taps: u64| {
                    (l..n).all(|i| (code >> (i - l) & (taps | 1 << l)).count_ones().is_multiple_of(2))
                };
                let shortest = (0..=n).find(|&l| (0..1 << l).any(|taps| fits(l, taps)));
                assert_eq!(Some(search.step()), shortest, "{code:b} {n}");
            }
        }
    }

    #[test]
    fn a_long_trinomial_is_recovered() {
        let mut sequence = Bits::unit(17);
        for n in 607..1214 {
            if sequence.get(n - 607) != sequence.get(n - 607 + 273) {
                sequence.flip(n);
            }
        }
        assert_eq!(minimal_polynomial(&sequence, 1214), Bits::from_fn(608, |i| [0, 273, 607].contains(&i)));
        assert_eq!(minimal_polynomial(&Bits::default(), 100), Bits::unit(0));
        assert_eq!(minimal_polynomial(&Bits::unit(2), 100), Bits::unit(3));
    }
}
