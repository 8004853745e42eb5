//! Arithmetic in F₂[z].

use super::Bits;

impl Bits {
    pub fn times(&self, other: &Bits) -> Bits {
        let mut product = Bits::default();
        for i in (0..=other.degree().unwrap_or(0)).filter(|&i| other.get(i)) {
            product.add_shifted(self, i);
        }
        product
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
    pub(super) fn squared(&self) -> Bits {
        let spread = |half: u64| {
            let steps = [(16, 0x0000_ffff), (8, 0x00ff_00ff), (4, 0x0f0f_0f0f), (2, 0x3333_3333), (1, 0x5555_5555)];
            steps.iter().fold(half, |x, &(shift, mask): &(u32, u64)| (x | x << shift) & (mask << 32 | mask))
        };
        Bits((0..2 * self.0.len()).map(|i| spread(self.word(32 * i) & 0xffff_ffff)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::f2::Modulus;

    #[test]
    fn powers_agree_with_long_division() {
        for degree in [0, 1, 7, 64, 65, 200, 504, 505, 511, 512, 1016] {
            let p = Bits::from_fn(degree + 1, |i| i == degree || i * i % 11 < 4);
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
