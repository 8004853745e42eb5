//! The published generators that are one MRG: xₙ = (a₁ xₙ₋₁ + … + aₖ xₙ₋ₖ) mod m.
//!
//! Weakness: (xₙ, xₙ₋₁, …, xₙ₋ₖ) lies on planes whose normal is (−1, a₁, …, aₖ). Coefficients that are few or small
//! make a step fast, and those planes few.

use super::combined::{Combined, Output};
use super::recurrence::Mrg;
use crate::generators::error::SeedError;
use crate::generators::scale::Scale;
use crate::generators::seed::{Seed, not_zero};
use crate::generators::source::Source;
use crate::generators::step::Step;

const M31: u64 = (1 << 31) - 1;

/// The lags whose coefficient is not 0, each with that coefficient. The longest is last.
type Terms = Vec<(usize, i64)>;

#[derive(Clone)]
pub struct SingleMrg {
    m: u64,
    terms: Terms,
    /// The last k values, oldest first.
    x: Vec<u64>,
    /// Whether the output reads 0 as m.
    never_zero: bool,
    scale: Scale,
}

impl Step for SingleMrg {
    fn next_uniform(&mut self) -> f64 {
        let k = self.x.len();
        let mut sum = 0;
        for &(lag, a) in &self.terms {
            sum += i128::from(a) * i128::from(self.x[k - lag]);
        }
        let x = sum.rem_euclid(self.m.into()) as u64;
        self.x.remove(0);
        self.x.push(x);
        self.scale.uniform(if x == 0 && self.never_zero { self.m } else { x })
    }
}

impl SingleMrg {
    /// The usual reading of the survey's "Knuth (39)". TestU01 rounds its outputs down, and GSL to the nearest.
    pub fn knuth_39(seed: &Seed, rounding: fn(u64) -> Scale) -> Result<SingleMrg, SeedError> {
        SingleMrg::mersenne(seed, vec![(1, 271_828_183), (2, -314_159_269)], rounding(M31))
    }

    /// The MRG of order 5 of L'Ecuyer, Blouin and Couture (1993).
    pub fn order_five(seed: &Seed) -> Result<SingleMrg, SeedError> {
        let mrg = SingleMrg::mersenne(seed, vec![(1, 107_374_182), (5, 104_480)], Scale::of(1 << 31))?;
        Ok(SingleMrg { never_zero: true, ..mrg })
    }

    /// Deng and Lin (2000): xₙ = a xₙ₋ₖ − xₙ₋₁, with one product. With so small an a, it fails Crush.
    pub fn deng_lin(seed: &Seed, k: usize, a: i64) -> Result<SingleMrg, SeedError> {
        SingleMrg::mersenne(seed, vec![(1, -1), (k, a)], Scale::Nearest(M31))
    }

    /// The DX generators, after Deng and Xu: one coefficient for all the lags, which is a sum of two powers of two.
    pub fn dx(seed: &Seed, lags: &[usize], a: i64) -> Result<SingleMrg, SeedError> {
        SingleMrg::mersenne(seed, lags.iter().map(|&lag| (lag, a)).collect(), Scale::Down(M31))
    }

    /// Marsaglia's LFIB4 (1999), with the lags of TestU01's code, which are not those of its guide.
    pub fn lfib4(seed: &Seed) -> Result<SingleMrg, SeedError> {
        let mut x = seed.array(256, 32)?;
        // The seed's first word is the newest.
        x.rotate_left(1);
        let terms = vec![(78, 1), (137, 1), (198, 1), (256, 1)];
        Ok(SingleMrg { m: 1 << 32, terms, x, never_zero: false, scale: Scale::of(1 << 32) })
    }

    /// An MRG modulo 2^31 − 1, whose seed comes newest first.
    fn mersenne(seed: &Seed, terms: Terms, scale: Scale) -> Result<SingleMrg, SeedError> {
        let k = terms.last().map_or(1, |&(lag, _)| lag);
        // The long ones spread a single integer: k equal words would be a poor start.
        let mut x = if k > 5 { seed.residues(k, M31 - 1)? } else { seed.words(&vec![(0, M31 - 1); k])? };
        not_zero(&x, 0)?;
        x.reverse();
        Ok(SingleMrg { m: M31, terms, x, never_zero: false, scale })
    }

    pub fn fast(self) -> Source {
        let output = if self.never_zero { Output::NonZero(self.m, self.scale) } else { Output::Plain(self.scale) };
        Combined { parts: vec![Mrg::signed(self.m.into(), &self.terms, self.x)], output }.source()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::reference::{check, check_plain};

    #[test]
    fn reference() {
        check("TestU01", &["Knuth39", "MRGk5-93", "DengLin2", "DengLin4", "DX-47-3", "DX-1597-2-7", "LFIB4"]);
        check("GSL", &["Knuth39_gsl"]);
    }

    #[test]
    fn fast_equals_plain() {
        check_plain("Knuth39", |seed| SingleMrg::knuth_39(seed, Scale::Down));
        check_plain("MRGk5-93", SingleMrg::order_five);
        check_plain("DengLin4", |seed| SingleMrg::deng_lin(seed, 4, 22093));
        check_plain("DX-47-3", |seed| SingleMrg::dx(seed, &[1, 24, 47], 67_633_152));
        check_plain("LFIB4", SingleMrg::lfib4);
    }
}
