//! Weyl's sequence nα mod 1, and the nested and shuffled forms of Holian and others (1994), all in doubles.
//!
//! Weakness: Weyl's values are evenly spread, but each is the last plus α, so its pairs lie on two lines. Nesting
//! hides that, but the products lose bits as n grows. Even the shuffled form fails SmallCrush.

use crate::generators::error::SeedError;
use crate::generators::scale::fraction;
use crate::generators::seed::Seed;
use crate::generators::step::Step;

const ALPHA: f64 = std::f64::consts::SQRT_2 - 1.0;
/// The range of the shuffled index.
const M: f64 = 1_234_567.0;

#[derive(Clone, Copy)]
pub enum Form {
    Simple,
    Nested,
    Shuffled,
}

#[derive(Clone)]
pub struct Weyl {
    form: Form,
    /// The index of the last output.
    n: i64,
}

impl Weyl {
    /// The seed is the index before the first.
    pub fn new(seed: &Seed, form: Form) -> Result<Weyl, SeedError> {
        Ok(Weyl { form, n: seed.one(0, 1 << 32)? as i64 })
    }
}

impl Step for Weyl {
    const SKIP_LIMIT: u32 = 23;

    #[inline(always)]
    fn next_uniform(&mut self) -> f64 {
        self.n += 1;
        let n = self.n as f64;
        match self.form {
            Form::Simple => fraction(n * ALPHA),
            Form::Nested => nested(n),
            Form::Shuffled => nested(M * nested(n) + 0.5),
        }
    }
}

#[inline(always)]
fn nested(n: f64) -> f64 {
    fraction(n * fraction(n * ALPHA))
}

#[cfg(test)]
mod tests {
    use crate::generators::reference::{check, outputs};

    #[test]
    fn reference() {
        check("TestU01", &["SNWeyl"]);
        // By hand, from √2 = 1.41421356.
        let rounded = |id| outputs(id, 3).iter().map(|u| (u * 1e6).round()).collect::<Vec<_>>();
        assert_eq!(rounded("Weyl"), [414_214.0, 828_427.0, 242_641.0]);
        assert_eq!(rounded("NWeyl"), [414_214.0, 656_854.0, 727_922.0]);
    }
}
