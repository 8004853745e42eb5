//! The spectral test: the shortest dual vector of a recurrence's lattice, and what follows from it.

use super::basis::Basis;
use super::dual;
use super::row::Row;
use super::shortest::shortest;
use crate::generators::{Lcg, Recurrence};
use crate::job::Job;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// 1/δ² for the centre density δ of the densest lattice known in 0 to 12 dimensions; dimension 24 − t has that of t.
/// They give the constants of LatticeTester's `NormaBestLat`, which takes them from Conway and Sloane's table.
const SPARSENESS: [u16; 13] = [1, 4, 12, 32, 64, 128, 192, 256, 256, 512, 768, 972, 729];

/// The largest modulus, in bits: squared lengths must fit in a double.
pub const MAX_MODULUS_BITS: u64 = 500;

/// γₜ = 4 δ^(2/t): Hermite's constant for t ≤ 8 and t = 24, and a lower bound on it between them.
pub fn gamma(t: usize) -> f64 {
    4.0 * libm::pow(SPARSENESS[t.min(24 - t)].into(), -1.0 / t as f64)
}

/// γₜ n^(2/t): ν² for the best lattice of n = m^min(k, t) points a unit volume.
pub fn best_norm(m: f64, k: usize, t: usize) -> f64 {
    gamma(t) * libm::pow(m, 2.0 * k.min(t) as f64 / t as f64)
}

/// The result for one set of indices.
pub struct Shortest {
    /// Its first non-zero entry is positive.
    pub vector: Vec<BigInt>,
    /// Its length over that of the best lattice with as many points.
    pub merit: f64,
}

/// The results for the first 2, 3, … of the indices, of which there are 24 at most. None if the modulus is too large,
/// or if exactness could not be certified, which no lattice is known to cause.
pub async fn spectral(recurrence: &Recurrence, indices: &[BigUint], job: &Job) -> Option<Vec<Shortest>> {
    if recurrence.m.bits() > MAX_MODULUS_BITS {
        return None;
    }
    let (mut basis, mut results) = (Basis::default(), Vec::new());
    for entries in dual::basis(recurrence, indices, job).await {
        let t = entries.len();
        job.tick(t as f64 / indices.len() as f64).await;
        basis.push(Row::new(entries))?;
        if t > 1 {
            let (row, norm) = shortest(&basis, f64::INFINITY)?;
            let mut vector = row.entries(t);
            if row.x.iter().find(|&&x| x != 0.0).is_some_and(|&x| x < 0.0) {
                vector.iter_mut().for_each(|h| *h = -&*h);
            }
            let merit = (norm / best_norm(recurrence.m.to_f64()?, recurrence.a.len(), t)).sqrt();
            results.push(Shortest { vector, merit });
        }
    }
    Some(results)
}

/// The modulus m/4 by which the literature judges one cycle, if m = 2^e ≥ 8, c = 0 and a is odd.
pub fn cycle_modulus(lcg: &Lcg) -> Option<u128> {
    (lcg.m >= 8 && lcg.m.is_power_of_two() && lcg.c == 0 && lcg.a % 2 == 1).then_some(lcg.m / 4)
}

/// The fractional parts that h·u takes along an LCG's sequence. There is one, which an increment or the seed may move
/// off 0; but a cycle with a ≡ 3 (mod 4) alternates between two shifted lattices and can have two.
pub fn offsets(lcg: &Lcg, indices: &[BigUint], h: &[BigInt]) -> Vec<f64> {
    let mut sums = [BigInt::ZERO, BigInt::ZERO];
    for (index, h) in indices.iter().zip(h) {
        let x = lcg.power(index).next(lcg.seed);
        sums.iter_mut().zip([x, lcg.next(x)]).for_each(|(sum, x)| *sum += h * x);
    }
    let [first, second] = sums.map(|sum| sum.mod_floor(&lcg.m.into()).to_u64().unwrap_or_default());
    let distinct = if first == second { vec![first] } else { vec![first, second] };
    distinct.into_iter().map(|sum| sum as f64 / lcg.m as f64).collect()
}

/// How many of the hyperplanes h·u ∈ ℤ, or those `shifted` off the integers, meet the cube [0, 1)^t.
///
/// h·u covers an interval of length Σ |hⱼ| with integer ends, of which it reaches one only if no hⱼ have opposite signs.
pub fn planes(h: &[BigInt], shifted: bool) -> BigInt {
    let opposed = h.iter().any(BigInt::is_positive) && h.iter().any(BigInt::is_negative);
    let length: BigInt = h.iter().map(BigInt::abs).sum();
    if opposed && !shifted { length - 1 } else { length }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lattice::recurrence::tests::recurrence;
    use rand::{Rng, SeedableRng, rngs::SmallRng};

    fn run(recurrence: &Recurrence, indices: &[u64]) -> Vec<Shortest> {
        let indices: Vec<BigUint> = indices.iter().map(|&i| i.into()).collect();
        Job::finish(async |job| spectral(recurrence, &indices, &job).await).unwrap()
    }

    /// Whether some non-zero dual vector that starts as `h` is shorter than √`room`.
    fn has_shorter(sequences: &[Vec<i64>], m: i64, h: &mut Vec<i64>, room: i64) -> bool {
        if h.len() == sequences[0].len() {
            let annuls = |x: &Vec<i64>| x.iter().zip(&*h).map(|(x, h)| x * h).sum::<i64>() % m == 0;
            return h.iter().any(|&h| h != 0) && sequences.iter().all(annuls);
        }
        (-(room - 1).isqrt()..=(room - 1).isqrt()).any(|next| {
            h.push(next);
            let found = has_shorter(sequences, m, h, room - next * next);
            h.pop();
            found
        })
    }

    #[test]
    fn lengths_agree_with_brute_force_on_small_lattices() {
        let mut rng = SmallRng::seed_from_u64(3);
        for round in 0..1500 {
            let (k, t) = (1 + round % 3, 2 + round % 7);
            let m = rng.random_range(2..[3000, 40, 13][k - 1]);
            let a: Vec<i64> = (0..k).map(|_| rng.random_range(0..m)).collect();
            let indices: Vec<u64> =
                (0..t as u64).map(|i| i * [1, 3][round % 2] + rng.random_range(0..[1, 3][round % 2])).collect();
            let from_unit_state = |unit: usize| {
                let mut x: Vec<i64> = (0..k).map(|i| i64::from(i == unit)).collect();
                (k..30).for_each(|n| x.push((0..k).map(|j| a[j] * x[n - 1 - j]).sum::<i64>() % m));
                indices.iter().map(|&i| x[i as usize]).collect()
            };
            let sequences: Vec<Vec<i64>> = (0..k).map(from_unit_state).collect();
            let found = run(&recurrence(m as u128, &a, &[1]), &indices).pop().unwrap();
            let mut h: Vec<i64> = found.vector.iter().map(|h| h.to_i64().unwrap()).collect();
            let norm = h.iter().map(|h| h * h).sum::<i64>();

            assert!(has_shorter(&sequences, m, &mut h, 1), "not dual: {m} {a:?} {indices:?}");
            assert!(!has_shorter(&sequences, m, &mut Vec::new(), norm), "not shortest: {m} {a:?} {indices:?}");
        }
    }

    #[test]
    fn vectors_of_very_different_lengths_do_not_upset_it() {
        let indices: Vec<u64> = (0..24).collect();
        for (a, norm) in [(0, 1), (1, 2), (-1, 2), (2, 5), (3, 10), (1 << 32, 1), ((1 << 32) + 1, 4), (i64::MAX, 2)] {
            let h = &run(&recurrence(1 << 64, &[a], &[1]), &indices)[22].vector;
            assert_eq!(h.iter().map(|h| h * h).sum::<BigInt>(), norm.into(), "{a}");
        }
    }

    #[test]
    fn the_constants_are_those_published() {
        for (t, published) in [(2, 1.1547005383793), (7, 1.8114473285278), (13, 2.3563484301065), (24, 4.0)] {
            assert!((gamma(t) - published).abs() < 1e-12);
        }
    }

    #[test]
    fn every_point_lies_on_the_planes_counted() {
        let indices = [0u8, 1, 2].map(BigUint::from);
        for (m, a, c, lattice) in
            [(4096, 67, 0, 4096), (4096, 1229, 1, 4096), (4096, 1203, 0, 1024), (4093, 209, 0, 4093)]
        {
            let lcg = Lcg { m, a, c, seed: 1 };
            let h = run(&recurrence(lattice, &[a as i64], &[1]), &[0, 1, 2]).pop().unwrap().vector;
            let sum = |n| (0..3).map(|j| &h[j] * lcg.advance(1, n + j as u128)).sum::<BigInt>();
            let met = (0..m).map(sum).collect::<std::collections::BTreeSet<_>>().len();
            let counted = offsets(&lcg, &indices, &h).iter().map(|&x| planes(&h, x != 0.0).to_usize().unwrap()).sum();
            assert!(met <= counted && counted <= met + 6, "{lcg:?}: {met} of {counted}");
        }
        assert_eq!(planes(&[9, -6, 1].map(BigInt::from), false), 15.into());
        assert_eq!(planes(&[5, 8].map(BigInt::from), false), 13.into());
    }
}
