//! Finding one divisor of an odd composite: Pollard's rho for the small ones, Lenstra's elliptic curves for the rest.

use super::primality::is_prime;
use crate::math::modular::{Montgomery, gcd};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

/// The integers modulo the number to split.
pub trait Ring {
    type Element: Clone;
    fn constant(&self, x: u64) -> Self::Element;
    fn plus(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn minus(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn times(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// The gcd of x and the modulus, unless it is 1 or the modulus.
    fn divisor(&self, x: &Self::Element) -> Option<Self::Element>;
}

impl Ring for Montgomery {
    type Element = u64;

    fn constant(&self, x: u64) -> u64 {
        self.enter(x)
    }

    #[inline(always)]
    fn plus(&self, a: &u64, b: &u64) -> u64 {
        self.add(*a, *b)
    }

    #[inline(always)]
    fn minus(&self, a: &u64, b: &u64) -> u64 {
        self.sub(*a, *b)
    }

    fn times(&self, a: &u64, b: &u64) -> u64 {
        self.mul(*a, *b)
    }

    fn divisor(&self, x: &u64) -> Option<u64> {
        Some(gcd(self.modulus().into(), (*x).into()) as u64).filter(|&d| d != 1 && d != self.modulus())
    }
}

impl Ring for BigUint {
    type Element = BigUint;

    fn constant(&self, x: u64) -> BigUint {
        x.into()
    }

    fn plus(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let sum = a + b;
        if sum >= *self { sum - self } else { sum }
    }

    fn minus(&self, a: &BigUint, b: &BigUint) -> BigUint {
        self.plus(a, &(self - b))
    }

    fn times(&self, a: &BigUint, b: &BigUint) -> BigUint {
        a * b % self
    }

    fn divisor(&self, x: &BigUint) -> Option<BigUint> {
        Some(self.gcd(x)).filter(|d| !d.is_one() && d != self)
    }
}

/// A proper divisor of an odd composite.
pub fn word(n: u64) -> u64 {
    // A curve that finds p finds p² with it, so squares are taken apart first.
    let root = (n as f64).sqrt().round() as u64;
    if root.checked_mul(root) == Some(n) {
        return root;
    }
    let ring = Montgomery::new(n);
    (1..).find_map(|seed| attempt(&ring, seed, 200)).unwrap_or(n)
}

/// One try at a proper divisor. The work, and the size of the primes within reach, grow with `bound`.
pub fn attempt<R: Ring>(ring: &R, seed: u64, bound: u64) -> Option<R::Element> {
    rho(ring, seed).or_else(|| elliptic(ring, seed + 5, bound))
}

/// A short walk of x ↦ x² + c, with Brent's cycle detection. It parts the primes so small that a curve would find
/// them all at once.
fn rho<R: Ring>(ring: &R, c: u64) -> Option<R::Element> {
    let (c, mut x, mut product) = (ring.constant(c), ring.constant(2), ring.constant(1));
    (2..8).find_map(|doubling| {
        let anchor = x.clone();
        for _ in 0..1 << doubling {
            x = ring.plus(&ring.times(&x, &x), &c);
            product = ring.times(&product, &ring.minus(&x, &anchor));
        }
        ring.divisor(&product)
    })
}

/// (X : Z), which stands for a point and its opposite.
type Point<R> = [<R as Ring>::Element; 2];

/// Montgomery's curve B y² = x³ + A x² + x.
struct Curve<'a, R: Ring> {
    ring: &'a R,
    /// (A + 2)/4 as a fraction, which saves an inversion.
    a24: Point<R>,
}

impl<R: Ring> Curve<'_, R> {
    fn double(&self, [x, z]: &Point<R>) -> Point<R> {
        let r = self.ring;
        let (sum, difference) = (r.plus(x, z), r.minus(x, z));
        let (sum, difference) = (r.times(&sum, &sum), r.times(&difference, &difference));
        let (cross, scaled) = (r.minus(&sum, &difference), r.times(&difference, &self.a24[1]));
        [r.times(&sum, &scaled), r.times(&cross, &r.plus(&scaled, &r.times(&cross, &self.a24[0])))]
    }

    /// p + q, knowing p − q.
    fn add(&self, p: &Point<R>, q: &Point<R>, gap: &Point<R>) -> Point<R> {
        let r = self.ring;
        let u = r.times(&r.minus(&p[0], &p[1]), &r.plus(&q[0], &q[1]));
        let v = r.times(&r.plus(&p[0], &p[1]), &r.minus(&q[0], &q[1]));
        let (sum, difference) = (r.plus(&u, &v), r.minus(&u, &v));
        [r.times(&gap[1], &r.times(&sum, &sum)), r.times(&gap[0], &r.times(&difference, &difference))]
    }

    /// k p, for k ≥ 1.
    fn multiple(&self, p: &Point<R>, k: u64) -> Point<R> {
        let mut ladder = [p.clone(), self.double(p)];
        for bit in (0..k.ilog2()).rev().map(|i| (k >> i & 1) as usize) {
            ladder[1 - bit] = self.add(&ladder[0], &ladder[1], p);
            ladder[bit] = self.double(&ladder[bit]);
        }
        let [multiple, _] = ladder;
        multiple
    }
}

/// Finds p if the order modulo p of Suyama's curve for `sigma` is made of prime powers up to `bound` and at most one
/// more prime, up to 30 times that.
fn elliptic<R: Ring>(ring: &R, sigma: u64, bound: u64) -> Option<R::Element> {
    let (u, v) = (sigma * sigma - 5, 4 * sigma);
    let cube_times = |x: u64, y: u64| ring.times(&ring.constant(x * x), &ring.constant(x * y));
    let curve = Curve { ring, a24: [cube_times(u - v, 3 * u + v), cube_times(u, 16 * v)] };
    let mut point = [cube_times(u, 1), cube_times(v, 1)];
    let mut batch = 1u64;
    for p in (2..bound).filter(|&p| is_prime(p)) {
        batch *= p.pow(bound.ilog(p));
        if batch > u64::MAX / bound {
            point = curve.multiple(&point, std::mem::replace(&mut batch, 1));
        }
    }
    point = curve.multiple(&point, batch);
    ring.divisor(&point[1]).or_else(|| {
        // Every prime is 60 g ± b, and kills the point when 60 g times it and b times it have the same x.
        let babies = [1, 7, 11, 13, 17, 19, 23, 29].map(|b| curve.multiple(&point, b));
        let step = curve.multiple(&point, 60);
        let (mut previous, mut giant, mut product) = (step.clone(), curve.double(&step), ring.constant(1));
        for _ in 0..bound / 2 {
            for [x, z] in &babies {
                product = ring.times(&product, &ring.minus(&ring.times(&giant[0], z), &ring.times(x, &giant[1])));
            }
            let next = curve.add(&giant, &step, &previous);
            previous = std::mem::replace(&mut giant, next);
        }
        ring.divisor(&product)
    })
}
