//! A generator small enough to draw: its states 0 to m − 1, its transition f and its output g.

use super::params::{Output, Params, Transition};
use crate::text::Text;
use crate::text::format::fixed;
use num_integer::Integer;
use serde::{Deserialize, Serialize};

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    /// s₀, s₁, … up to the first repeat, which is left out.
    pub states: Vec<usize>,
    pub tail: usize,
    pub period: usize,
    /// It divides the period of the states.
    pub output_period: usize,
    /// How many different vectors Ψₜ holds; only for the wheel.
    pub vectors: Option<usize>,
}

impl Report {
    /// sₙ.
    pub fn state(&self, n: usize) -> usize {
        self.states[if n < self.tail { n } else { self.tail + (n - self.tail) % self.period }]
    }
}

pub struct Machine {
    pub m: usize,
    pub seed: usize,
    a: usize,
    c: usize,
    square: bool,
    output: Output,
}

impl Machine {
    pub fn new(params: &Params) -> Machine {
        let m = params.m;
        let [a, c, seed] = [&params.a, &params.c, &params.seed].map(|x| x.mod_floor(&m.into()).try_into().unwrap_or(0));
        Machine { m, seed, a, c, square: params.f == Transition::Square, output: params.g }
    }

    pub fn next(&self, s: usize) -> usize {
        (self.a * s * if self.square { s } else { 1 } + self.c) % self.m
    }

    /// How many different outputs there are.
    pub fn range(&self) -> usize {
        if self.output == Output::Fraction { self.m } else { 2 }
    }

    pub fn output(&self, s: usize) -> f64 {
        match self.output {
            Output::Fraction => s as f64 / self.m as f64,
            Output::High => (2 * s / self.m) as f64,
            Output::Low => (s % 2) as f64,
        }
    }

    pub fn output_text(&self, s: usize) -> Text {
        fixed(self.output(s), if self.output == Output::Fraction { 3 } else { 0 })
    }

    /// The first t states from s.
    pub fn walk(&self, s: usize, t: usize) -> Vec<usize> {
        std::iter::successors(Some(s), |&s| Some(self.next(s))).take(t).collect()
    }

    /// The states from s up to the first repeat, and how many of them come before the cycle.
    pub fn orbit(&self, mut s: usize) -> (Vec<usize>, usize) {
        let mut states = Vec::new();
        loop {
            if let Some(tail) = states.iter().position(|&seen| seen == s) {
                return (states, tail);
            }
            states.push(s);
            s = self.next(s);
        }
    }

    pub fn report(&self, t: usize) -> Report {
        let (states, tail) = self.orbit(self.seed);
        let (cycle, period) = (&states[tail..], states.len() - tail);
        let repeats =
            |lag: &usize| (0..period).all(|i| self.output(cycle[i]) == self.output(cycle[(i + lag) % period]));
        let output_period = (1..period).find(repeats).unwrap_or(period);
        let vector = |s| self.walk(s, t).into_iter().map(|s| self.output(s)).collect();
        let vectors: Vec<Vec<f64>> = (0..self.m).map(vector).collect();
        let distinct = (0..self.m).filter(|&s| !vectors[..s].contains(&vectors[s])).count();
        Report { states, tail, period, output_period, vectors: (t > 0).then_some(distinct) }
    }

    pub fn formula(&self) -> Vec<String> {
        let (m, power) = (self.m, if self.square { "^2" } else { "" });
        let output = match self.output {
            Output::Fraction => format!("s/{m}"),
            Output::High => format!(r"\lfloor 2s/{m} \rfloor"),
            Output::Low => r"s \bmod 2".into(),
        };
        vec![format!(r"f(s) = ({}\,s{power} + {}) \bmod {m}", self.a, self.c), format!("g(s) = {output}")]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::Lcg;
    use crate::lattice::period::orbit;

    fn machine(m: usize, a: usize, c: usize, seed: usize, output: Output) -> Machine {
        Machine { m, seed, a, c, square: false, output }
    }

    #[test]
    fn walking_agrees_with_number_theory() {
        for m in 2..=64 {
            for (a, c, seed) in (0..m).map(|a| (a, a * a % m, (3 * a + 1) % m)) {
                let report = machine(m, a, c, seed, Output::Fraction).report(0);
                let expected = orbit(&Lcg { m: m as u128, a: a as u64, c: c as u64, seed: seed as u64 });
                assert_eq!((report.period as u128, report.tail as u32), (expected.period, expected.tail));
                assert_eq!(report.output_period, report.period);
            }
        }
    }

    #[test]
    fn the_low_bit_of_a_full_period_alternates() {
        let report = machine(16, 5, 3, 0, Output::Low).report(4);
        assert_eq!((report.period, report.output_period, report.vectors), (16, 2, Some(2)));
    }
}
