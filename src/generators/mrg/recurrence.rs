//! One multiple recursive recurrence: its states, a block at a time, and its jumps.

use crate::generators::modulus::{Modulus, Multiplier, Width};
use crate::generators::scale::BLOCK;
use crate::generators::structure::{Lcg, Recurrence};
use crate::job::Job;
use num_bigint::BigUint;

/// xₙ = (a₁ xₙ₋₁ + … + aₖ xₙ₋ₖ) mod m.
#[derive(Clone)]
pub struct Mrg {
    pub m: Modulus,
    /// The non-zero coefficients, with their lags.
    terms: Vec<(usize, Multiplier)>,
    /// The last k values, oldest first.
    pub state: Vec<u64>,
}

impl Mrg {
    /// From residues and their lags, none past the length of the state.
    pub fn new(m: Modulus, terms: &[(usize, u64)], state: Vec<u64>) -> Mrg {
        let terms = terms.iter().filter(|term| term.1 != 0).map(|&(lag, a)| (lag, m.multiplier(a))).collect();
        Mrg { m, terms, state }
    }

    /// From coefficients as published, some negative.
    pub fn signed(m: u128, terms: &[(usize, i64)], state: Vec<u64>) -> Mrg {
        let m = Modulus::new(m);
        Mrg::new(m, &terms.iter().map(|&(lag, a)| (lag, m.residue(a))).collect::<Vec<_>>(), state)
    }

    /// A multiplicative LCG.
    pub fn lcg(m: u64, a: u64, x: u64) -> Mrg {
        Mrg::new(Modulus::new(m.into()), &[(1, a)], vec![x])
    }

    /// The next values.
    pub fn states(&mut self, out: &mut [u64]) {
        let k = self.state.len();
        if let (1, [(_, a)], 1..) = (k, &self.terms[..], out.len()) {
            Lcg { m: self.m.get(), a: a.a, c: 0, seed: 0 }.states(self.state[0], out);
            self.state[0] = out[out.len() - 1];
            return;
        }
        self.extend(out.len());
        out.copy_from_slice(&self.state[k..]);
        self.state.drain(..out.len());
    }

    /// Appends `count` values to the state.
    fn extend(&mut self, count: usize) {
        let k = self.state.len();
        self.state.resize(k + count, 0);
        match self.m.width() {
            Width::PowerOfTwo => recur(&mut self.state, k, &self.terms, self.m, Width::PowerOfTwo),
            Width::Narrow => recur(&mut self.state, k, &self.terms, self.m, Width::Narrow),
            Width::Wide => recur(&mut self.state, k, &self.terms, self.m, Width::Wide),
        }
    }

    /// log₂ of the longest jump that takes about a tenth of a second.
    pub fn jump_limit(&self) -> u32 {
        let (k, wide) = (self.state.len() as u64, self.m.width() == Width::Wide);
        let cost = k * (k + 100 + 8 * self.terms.len() as u64) * if wide { 6 } else { 1 };
        match 200_000_000 / cost {
            ..64 if wide => 24,
            bits => 1 << bits.clamp(128, 65_536).ilog2(),
        }
    }

    /// z^steps modulo the characteristic polynomial, constant term first. It holds what the matrix A^steps does,
    /// in k numbers, and a squaring costs k²/2 products rather than k³.
    pub fn power(&self, steps: &BigUint) -> Vec<u64> {
        Job::finish(async |job| self.power_in_slices(steps, &job).await)
    }

    async fn power_in_slices(&self, steps: &BigUint, job: &Job) -> Vec<u64> {
        let (m, k) = (self.m, self.state.len());
        let mut power = vec![0; k];
        power[0] = 1;
        for bit in (0..steps.bits()).rev() {
            // The square, times z if the bit is set.
            let shift = usize::from(steps.bit(bit));
            let used = power.iter().rposition(|&c| c != 0).map_or(1, |degree| degree + 1);
            let reversed: Vec<u64> = power[..used].iter().rev().copied().collect();
            let mut square = vec![0; 2 * k];
            for n in 0..2 * used - 1 {
                // Σ cᵢ cₙ₋ᵢ: the terms with i < n − i count twice, and an even n has one in the middle.
                let first = (n + 1).saturating_sub(used);
                let half = m.dot(&power[first..n.div_ceil(2)], &reversed[used - 1 + first - n..]);
                let middle = &power[n / 2..n / 2 + 1 - n % 2];
                square[n + shift] = m.add(m.add(half, half), m.dot(middle, middle));
            }
            // From the highest, z^n is replaced by Σ a z^(n − lag).
            for n in (k..2 * used).rev() {
                for &(lag, a) in &self.terms {
                    square[n - lag] = m.mul_add(m.width(), a, square[n], square[n - lag]);
                }
            }
            square.truncate(k);
            power = square;
            job.tick(1.0 - bit as f64 / steps.bits() as f64).await;
        }
        power
    }

    /// Moves on by the steps that gave `power`: if z^ν = Σ cⱼ z^j, then xₙ₊ᵥ = Σ cⱼ xₙ₊ⱼ.
    pub fn leap(&mut self, power: &[u64]) {
        let k = self.state.len();
        self.extend(k - 1);
        for i in 0..k {
            self.state[i] = self.m.dot(power, &self.state[i..]);
        }
        self.state.truncate(k);
    }

    pub fn jump(&mut self, steps: &BigUint) {
        Job::finish(async |job| self.jump_in_slices(steps, &job).await);
    }

    pub async fn jump_in_slices(&mut self, steps: &BigUint, job: &Job) {
        match usize::try_from(steps) {
            Ok(count @ ..=BLOCK) => self.states(&mut vec![0; count]),
            _ => self.leap(&self.power_in_slices(steps, job).await),
        }
    }

    pub fn recurrence(&self, exact: bool) -> Recurrence {
        let mut a = vec![BigUint::ZERO; self.state.len()];
        self.terms.iter().for_each(|&(lag, term)| a[lag - 1] = term.a.into());
        let state = self.state.iter().map(|&x| x.into()).collect();
        Recurrence { m: self.m.get().into(), a, state, components: Vec::new(), exact }
    }

    /// The lags whose coefficient is not 0, each with that coefficient.
    pub fn terms(&self) -> impl Iterator<Item = (usize, u64)> {
        self.terms.iter().map(|&(lag, a)| (lag, a.a))
    }
}

impl Recurrence {
    /// The recurrences that actually run: the components of a combination, or else this one.
    pub fn parts(&self) -> &[Recurrence] {
        if self.components.is_empty() { std::slice::from_ref(self) } else { &self.components }
    }

    /// This recurrence ready to run, if m ≤ 2^64.
    pub fn mrg(&self) -> Option<Mrg> {
        let m = Modulus { max: u64::try_from(&self.m - 1u8).ok()? };
        let word = |x: &BigUint| u64::try_from(x).unwrap_or_default();
        let terms: Vec<_> = (1..).zip(self.a.iter().map(word)).collect();
        Some(Mrg::new(m, &terms, self.state.iter().map(word).collect()))
    }
}

#[inline(always)]
fn recur(x: &mut [u64], k: usize, terms: &[(usize, Multiplier)], m: Modulus, width: Width) {
    // Two terms are by far the commonest case, and then stay in registers.
    if let [(i, a), (j, b)] = *terms {
        for n in k..x.len() {
            x[n] = m.mul_add(width, a, x[n - i], m.mul_add(width, b, x[n - j], 0));
        }
        return;
    }
    for n in k..x.len() {
        let mut sum = 0;
        // The shortest lag comes last, as its value is the last to be ready.
        for &(lag, a) in terms.iter().rev() {
            sum = m.mul_add(width, a, x[n - lag], sum);
        }
        x[n] = sum;
    }
}
