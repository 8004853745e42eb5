//! The figure of merit of many multipliers for one modulus.

use super::basis::Basis;
use super::period::Modulus;
use super::row::Row;
use super::shortest::shortest;
use super::spectral::best_norm;
use crate::math::mix::{GOLDEN, mix};
use crate::math::modular::{inverse, mul, sub};
use serde::{Deserialize, Serialize};
use serde_with::serde_as;

/// How many of the best and of the worst are kept.
const KEPT: usize = 3;

/// A multiplier and its least merit over the dimensions 2 to t.
#[serde_as]
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Rated {
    #[serde_as(as = "serde_with::DisplayFromStr")]
    pub a: u64,
    pub merit: f64,
    /// The first dimension in which the merit is least.
    pub t: usize,
    pub full_period: bool,
}

/// A walk through the multipliers: all of them if that takes no more than a given number of tries, otherwise a sample
/// that depends on nothing but the arguments.
pub struct Survey {
    m: u128,
    /// The modulus of the lattice: m, or m/4 for one cycle.
    lattice: u128,
    modulus: Modulus,
    mixed: bool,
    /// Whether multipliers without the full period are looked at too.
    all: bool,
    best_norms: Vec<f64>,
    basis: Basis,
    /// How many steps were taken, and how many there are.
    pub next: u64,
    pub steps: u64,
    pub exhaustive: bool,
    /// How many multipliers were rated.
    pub count: u64,
    /// Among those of full period; best and worst first, with the least a for each merit.
    pub best: Vec<Rated>,
    pub worst: Vec<Rated>,
    /// The best whatever their period, if all are wanted.
    pub best_of_all: Vec<Rated>,
}

impl Survey {
    /// `c` only says which conditions make a full period.
    pub fn new(m: u128, lattice: u128, c: u64, t: usize, all: bool, tries: u64) -> Survey {
        let modulus = Modulus::new(m);
        let mixed = modulus.needs_hull_dobell(c);
        let candidates = if all || !mixed { m - 1 } else { m / modulus.stride(true) };
        let exhaustive = candidates <= tries.into();
        Survey {
            m,
            lattice,
            modulus,
            mixed,
            all,
            best_norms: (2..=t).map(|t| best_norm(lattice as f64, 1, t)).collect(),
            basis: Basis::default(),
            next: 0,
            steps: if exhaustive { candidates as u64 } else { tries },
            exhaustive,
            count: 0,
            best: Vec::new(),
            worst: Vec::new(),
            best_of_all: Vec::new(),
        }
    }

    /// Rates the next candidate, with those that share its lattice, and hands each to `found`. None if exactness could
    /// not be certified.
    pub fn step(&mut self, mut found: impl FnMut(Rated)) -> Option<()> {
        let (m, stride) = (self.m, self.modulus.stride(self.mixed && !(self.all && self.exhaustive)));
        self.next += 1;
        let mut family = if self.exhaustive {
            vec![(1 + u128::from(self.next - 1) * stride) as u64]
        } else {
            vec![self.sample(stride)]
        };
        let a = family[0];
        if self.exhaustive {
            // Changing the sign of every other coordinate gives the lattice of −a, and reversing them that of 1/a.
            for twin in [Some(a), inverse(a, m)].into_iter().flatten().flat_map(|b| [b, sub(0, b, m)]) {
                if !family.contains(&twin) && u128::from(twin) % stride == 1 % stride {
                    family.push(twin);
                }
            }
            if family.iter().any(|&twin| twin < a) {
                return Some(());
            }
        }
        let mut least = None;
        for a in family {
            let full_period = self.modulus.is_full_period(a, self.mixed);
            if full_period || self.all {
                let (merit, t) = least.or_else(|| self.least_merit(a))?;
                least = Some((merit, t));
                let rated = Rated { a, merit, t, full_period };
                self.count += 1;
                if full_period {
                    keep(&mut self.best, rated, -1.0);
                    keep(&mut self.worst, rated, 1.0);
                }
                if self.all {
                    keep(&mut self.best_of_all, rated, -1.0);
                }
                found(rated);
            }
        }
        Some(())
    }

    /// A multiplier from each of equal slices of the candidates, so that none comes twice, at a place that looks random.
    /// When all multipliers are wanted, every other one is still ≡ 1 modulo the stride, lest none have full period.
    fn sample(&self, stride: u128) -> u64 {
        let edge = |i: u64| (self.m - 1) * u128::from(i) / u128::from(self.steps);
        let (from, to) = (edge(self.next - 1), edge(self.next));
        let z = mix(self.next.wrapping_mul(GOLDEN));
        let (first, last) = (from.div_ceil(stride), to.div_ceil(stride));
        let any = first == last || (self.all && self.next.is_multiple_of(2));
        let (first, last, stride) = if any { (from, to, 1) } else { (first, last, stride) };
        (1 + stride * (first + u128::from(z) % (last - first))) as u64
    }

    fn least_merit(&mut self, a: u64) -> Option<(f64, usize)> {
        let (basis, m) = (&mut self.basis, self.lattice);
        basis.rows.clear();
        basis.push(Row::of_power(m, 1))?;
        let (mut power, mut least) = (1, (f64::INFINITY, 0));
        for (t, best) in (2..).zip(&self.best_norms) {
            power = mul(power, a, m);
            basis.push(Row::of_power(power.into(), t))?;
            let merit = shortest(basis, least.0 * best)?.1 / best;
            if merit < least.0 {
                least = (merit, t);
            }
        }
        Some((least.0.sqrt(), least.1))
    }
}

/// Keeps the first few in the order of `sign` × merit.
fn keep(list: &mut Vec<Rated>, new: Rated, sign: f64) {
    let place = list.iter().take_while(|old| (sign * old.merit, old.a) < (sign * new.merit, new.a)).count();
    if place > 0 && list[place - 1].merit == new.merit {
        return;
    }
    list.retain(|old| old.merit != new.merit);
    list.insert(place, new);
    list.truncate(KEPT);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generators::Lcg;
    use crate::job::Job;
    use crate::lattice::period::orbit;
    use crate::lattice::recurrence::of_lcg;
    use crate::lattice::spectral::spectral;

    fn rate(survey: &mut Survey) -> Vec<Rated> {
        let mut rated = Vec::new();
        while survey.next < survey.steps {
            survey.step(|one| rated.push(one)).unwrap();
        }
        rated.sort_by_key(|one| one.a);
        assert!(rated.is_sorted_by(|x, y| x.a < y.a), "a multiplier came twice");
        rated
    }

    #[test]
    fn each_multiplier_has_the_merit_of_its_own_spectral_test() {
        let indices: Vec<_> = (0u8..6).map(Into::into).collect();
        for (m, lattice, c) in
            [(2, 2, 1), (251, 251, 0), (256, 64, 0), (256, 256, 1), (360, 360, 7), (1 << 64, 1 << 64, 1)]
        {
            let mut survey = Survey::new(m, lattice, c, 6, true, 400);
            let rated = rate(&mut survey);
            assert_eq!((rated.len() as u128, survey.exhaustive), ((m - 1).min(400), m < 400));
            for one in &rated {
                let lcg = Lcg { m, a: one.a, c, seed: 1 };
                let results = Job::finish(async |job| spectral(&of_lcg(&lcg, lattice), &indices, &job).await).unwrap();
                assert!(
                    (one.merit - results.iter().map(|result| result.merit).fold(9.0, f64::min)).abs() < 1e-14,
                    "{lcg:?}"
                );
                assert_eq!(one.full_period, orbit(&lcg).period == crate::lattice::period::full_period(&lcg).maximum);
                assert!(!one.full_period || (survey.worst[0].merit..=survey.best[0].merit).contains(&one.merit));
                assert!(one.merit <= survey.best_of_all[0].merit);
            }
            let full = rate(&mut Survey::new(m, lattice, c, 6, false, 400));
            assert!(full.iter().all(|one| one.full_period));
            assert_eq!(full.len(), if m < 400 { rated.iter().filter(|one| one.full_period).count() } else { 400 });
        }
    }
}
