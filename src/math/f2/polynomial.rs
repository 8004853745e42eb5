//! Arithmetic in F₂[z], and modulo a polynomial.

use super::Bits;
use num_bigint::BigUint;

impl Bits {
    pub fn times(&self, other: &Bits) -> Bits {
        let mut product = Bits::default();
        for i in (0..=other.degree().unwrap_or(0)).filter(|&i| other.get(i)) {
            product.add_shifted(self, i);
        }
        product
    }

    /// Its products by the 256 polynomials of degree below 8.
    pub(super) fn byte_multiples(&self) -> Vec<Bits> {
        let mut multiples = vec![Bits::default()];
        for factor in 1usize..256 {
            let mut multiple = multiples[factor & (factor - 1)].clone();
            multiple.add_shifted(self, factor.trailing_zeros() as usize);
            multiples.push(multiple);
        }
        multiples
    }

    /// The quotient and the remainder. Nothing is taken away by a divisor of zero.
    pub fn divide(&self, divisor: &Bits) -> (Bits, Bits) {
        let (mut quotient, mut rest) = (Bits::default(), self.clone());
        while let Some(shift) = rest.degree().zip(divisor.degree()).and_then(|(top, d)| top.checked_sub(d)) {
            rest.add_shifted(divisor, shift);
            quotient.flip(shift);
        }
        (quotient, rest)
    }

    pub fn gcd(&self, other: &Bits) -> Bits {
        let (mut a, mut b) = (self.clone(), other.clone());
        while let Some(degree) = b.degree() {
            b.0.truncate(degree / 64 + 1);
            let rest = a.divide(&b).1;
            (a, b) = (b, rest);
        }
        a
    }

    /// Squaring over F₂ only spreads the bits apart.
    fn squared(&self) -> Bits {
        let spread = |half: u64| {
            let steps = [(16, 0x0000_ffff), (8, 0x00ff_00ff), (4, 0x0f0f_0f0f), (2, 0x3333_3333), (1, 0x5555_5555)];
            steps.iter().fold(half, |x, &(shift, mask): &(u32, u64)| (x | x << shift) & (mask << 32 | mask))
        };
        Bits((0..2 * self.0.len()).map(|i| spread(self.word(32 * i) & 0xffff_ffff)).collect())
    }
}

/// The ring F₂[z]/P, for a P that is not zero.
pub struct Modulus {
    degree: usize,
    /// The multiple of P that has each byte above z^(degree − 1), so that reduction clears eight bits at a time.
    multiples: Vec<Bits>,
}

impl Modulus {
    pub fn new(polynomial: &Bits) -> Modulus {
        let degree = polynomial.degree().unwrap_or(0);
        let mut multiples = vec![Bits::default(); 256];
        for multiple in polynomial.byte_multiples() {
            let byte = multiple.word(degree) as u8;
            multiples[usize::from(byte)] = multiple;
        }
        Modulus { degree, multiples }
    }

    pub fn reduce(&self, mut x: Bits) -> Bits {
        let excess = x.degree().map_or(0, |top| (top + 1).saturating_sub(self.degree));
        for shift in (0..excess.div_ceil(8)).rev().map(|byte| 8 * byte) {
            x.add_shifted(&self.multiples[usize::from(x.word(self.degree + shift) as u8)], shift);
        }
        x.0.truncate(self.degree.div_ceil(64));
        x
    }

    pub fn square(&self, x: &Bits) -> Bits {
        self.reduce(x.squared())
    }

    /// x y mod P, from the [`Bits::byte_multiples`] of y.
    pub(super) fn multiply(&self, x: &Bits, multiples: &[Bits]) -> Bits {
        let mut product = Bits(vec![0; self.degree / 32 + 2]);
        for shift in (0..self.degree).step_by(8) {
            product.add_shifted(&multiples[usize::from(x.word(shift) as u8)], shift);
        }
        self.reduce(product)
    }

    /// z^`exponent` mod P.
    pub fn power_of_z(&self, exponent: &BigUint) -> Bits {
        (0..exponent.bits()).rev().fold(self.reduce(Bits::unit(0)), |power, i| {
            let mut next = Bits::default();
            next.add_shifted(&power.squared(), exponent.bit(i).into());
            self.reduce(next)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_agree_with_long_division() {
        for degree in [0, 1, 7, 64, 65, 200] {
            let p = Bits::from_fn(degree + 1, &|i| i == degree || i * i % 11 < 4);
            for exponent in [0, 1, 63, 64, 1000, 4097] {
                let (quotient, rest) = Bits::unit(exponent).divide(&p);
                assert_eq!(Modulus::new(&p).power_of_z(&exponent.into()), rest);
                let mut whole = quotient.times(&p);
                whole.add(&rest);
                assert_eq!(whole, Bits::unit(exponent));
            }
        }
    }

    #[test]
    fn the_common_factor_is_found() {
        let [a, b, c] = [0b111, 0b1011, 0b1101].map(|word| Bits(vec![word]));
        assert_eq!(a.times(&b).gcd(&a.times(&c)), a);
    }
}
