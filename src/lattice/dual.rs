//! A triangular basis of the dual lattice: the integer vectors h with Σ hⱼ x(iⱼ) ≡ 0 (mod m) from every state.

use crate::generators::Recurrence;
use crate::job::Job;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};

/// Row j has j + 1 entries, so the first rows are a basis for the first indices.
///
/// x(i) is the combination of x₀, …, xₖ₋₁ whose coefficients are those of z^i modulo the characteristic polynomial,
/// which makes k congruences for h. A combined generator has those of all its components.
pub async fn basis(recurrence: &Recurrence, indices: &[BigUint], job: &Job) -> Vec<Vec<BigInt>> {
    let m = BigInt::from(recurrence.m.clone());
    let mut rows: Vec<Vec<BigInt>> =
        (0..indices.len()).map(|j| (0..=j).map(|i| u8::from(i == j).into()).collect()).collect();
    for part in recurrence.parts() {
        let (mrg, mut powers) = (part.mrg(), Vec::new());
        for index in indices {
            job.tick(0.0).await;
            powers.push(match &mrg {
                Some(mrg) => mrg.power(index).into_iter().map(BigUint::from).collect(),
                // Only the LCG equivalent to a generator with a carry has so large a modulus.
                None => vec![part.a[0].modpow(index, &part.m)],
            });
        }
        for i in 0..part.a.len() {
            if powers.iter().any(|power| !power[i].is_zero()) {
                job.tick(0.0).await;
                let weights: Vec<BigInt> = powers.iter().map(|power| power[i].clone().into()).collect();
                constrain(&mut rows, &weights, part.m.clone().into(), &m);
            }
        }
    }
    rows
}

/// Keeps the sublattice on which Σ weights[j] hⱼ ≡ 0 modulo `divisor`, a factor of m. The entries off the diagonal are
/// reduced modulo m, since m times any unit vector stays in the lattice.
fn constrain(rows: &mut [Vec<BigInt>], weights: &[BigInt], mut divisor: BigInt, m: &BigInt) {
    let modulus = divisor.clone();
    // A combination of the earlier rows whose sum is `divisor`, the least positive one that they can make.
    let mut carry = Vec::new();
    for row in rows {
        carry.push(BigInt::ZERO);
        let sum = row.iter().zip(weights).fold(BigInt::ZERO, |sum, (h, weight)| sum + h * weight);
        let sum = &sum % &modulus;
        if sum.is_zero() {
            continue;
        }
        let [gcd, x, y] = bezout(&divisor, &sum);
        let (times, less, last) = (&divisor / &gcd, &sum / &gcd, row.len() - 1);
        for (j, (h, c)) in row.iter_mut().zip(&mut carry).enumerate() {
            let kept = &times * &*h - &less * &*c;
            *c = (&x * &*c + &y * &*h).mod_floor(m);
            *h = if j == last { kept } else { kept.mod_floor(m) };
        }
        divisor = gcd;
    }
}

/// [g, x, y] such that g = gcd(a, b) = a x + b y, for positive a and b.
fn bezout(a: &BigInt, b: &BigInt) -> [BigInt; 3] {
    let (mut first, mut second) = ([a.clone(), One::one(), Zero::zero()], [b.clone(), Zero::zero(), One::one()]);
    while !second[0].is_zero() {
        let q = &first[0] / &second[0];
        first.iter_mut().zip(&second).for_each(|(x, y)| *x -= &q * y);
        std::mem::swap(&mut first, &mut second);
    }
    first
}
