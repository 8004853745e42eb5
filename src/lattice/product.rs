//! Four ways to compute a x mod m within a machine word or a double, carried out to the letter, so that each goes wrong
//! where its condition fails.

use crate::characters::subscript;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{FromPrimitive, One, Signed, ToPrimitive, Zero};

/// One method applied to one product.
#[derive(Default)]
pub struct Trace {
    /// Each intermediate value, after the expression that gives it.
    pub steps: Vec<(String, BigInt)>,
    /// Whether the condition holds under which the method is right for every x.
    pub valid: bool,
    pub result: BigInt,
}

impl Trace {
    fn step(&mut self, expression: &str, value: BigInt) -> BigInt {
        self.steps.push((expression.into(), value.clone()));
        self.result = value.clone();
        value
    }

    /// Records `sum`, then takes m away or adds it, once, as a program would.
    fn accumulate(&mut self, expression: &str, sum: BigInt, m: &BigInt) -> BigInt {
        match self.step(expression, sum) {
            sum if sum >= *m => self.step("s ← s − m", sum - m),
            sum if sum.is_negative() => self.step("s ← s + m", sum + m),
            sum => sum,
        }
    }

    fn increment(mut self, c: &BigInt, m: &BigInt) -> Trace {
        if !c.is_zero() {
            self.accumulate("s ← s + c", &self.result + c, m);
        }
        self
    }
}

/// A way to compute (a x + c) mod m, as `method(a, x, c, m)`, with a and c reduced modulo m unless the method is [`floating`].
pub type Method = fn(&BigInt, &BigInt, &BigInt, &BigInt) -> Trace;

/// Approximate factoring, m = a q + r. If r < q, both products are below m.
pub fn factoring(a: &BigInt, x: &BigInt, c: &BigInt, m: &BigInt) -> Trace {
    let mut trace = Trace { valid: true, ..Trace::default() };
    if a.is_zero() {
        trace.step("s = a x", BigInt::ZERO);
    } else {
        let q = trace.step("q = ⌊m/a⌋", m / a);
        let r = trace.step("r = m mod a", m % a);
        let y = trace.step("y = ⌊x/q⌋", x / &q);
        let first = trace.step("a (x − y q)", a * (x % &q));
        let second = trace.step("y r", &y * &r);
        trace.accumulate("s = a (x − y q) − y r", first - second, m);
        trace.valid = r < q;
    }
    trace.increment(c, m)
}

/// In doubles, whose integers are exact up to 2^53.
pub fn floating(a: &BigInt, x: &BigInt, c: &BigInt, m: &BigInt) -> Trace {
    let mut trace = Trace { valid: (a.max(&One::one()) * m + c).bits() <= 53, ..Trace::default() };
    trace.step("a x + c", a * x + c);
    let [a, x, c, m] = [a, x, c, m].map(|n| n.to_f64().unwrap_or_default());
    let mut step = |expression, value: f64| {
        trace.step(expression, BigInt::from_f64(value).unwrap_or_default());
        value
    };
    let y = step("y = fl(a x + c)", a * x + c);
    let k = step("k = ⌊y/m⌋", (y / m).floor());
    step("s = fl(y − k m)", y - k * m);
    trace
}

/// n as a sum of as few terms ±2^q as possible (its non-adjacent form): whether each is negative, and q.
fn signed_powers(mut n: BigInt) -> Vec<(bool, u64)> {
    let mut terms = Vec::new();
    while let Some(q) = n.trailing_zeros() {
        // 3 is as short as 2 + 1, whose powers are smaller than those of 4 − 1.
        let negative = if (&n >> q).magnitude().bits() <= 2 {
            n.is_negative()
        } else {
            (&n >> q).mod_floor(&4.into()) == 3.into()
        };
        n -= BigInt::from(if negative { -1 } else { 1 }) << q;
        terms.insert(0, (negative, q));
    }
    terms
}

/// By shifts, for m = 2^e − h and a ≡ Σ ±2^q: 2^q x ≡ 2^q x₀ + h x₁, where x = x₀ + 2^(e−q) x₁. Both terms are below m
/// if h < 2^q and h (2^q − (h + 1) 2^(q−e)) < m.
pub fn shifting(a: &BigInt, x: &BigInt, c: &BigInt, m: &BigInt) -> Trace {
    let power = |q: u64| BigInt::one() << q;
    let mut trace = Trace { valid: true, ..Trace::default() };
    let e = (m - 1u32).bits();
    trace.step("e", e.into());
    let h = trace.step("h = 2ᵉ − m", power(e) - m);
    let holds = |&(_, q): &(bool, u64)| q == 0 || (h < power(q) && (&h * (m - 1u32)) << q < m << e);
    let [plain, negated] = [a.clone(), a - m].map(signed_powers);
    let cost = |terms: &[(bool, u64)]| (!terms.iter().all(holds), terms.len());
    let terms = if cost(&negated) < cost(&plain) { negated } else { plain };
    trace.valid = terms.iter().all(holds);
    let mut sum = trace.step("s", BigInt::ZERO);
    for (negative, q) in terms {
        let mut y = x.clone();
        if q > 0 {
            trace.step("q", q.into());
            let high = trace.step("x₁ = x ≫ (e − q)", x >> (e - q));
            let low = trace.step("x₀ = x − (x₁ ≪ (e − q))", x - (&high << (e - q)));
            y = trace.step("y = (x₀ ≪ q) + h x₁", (low << q) + &h * &high);
            if y >= *m {
                y = trace.step("y ← y − m", y - m);
            }
        }
        let sign = if negative { '−' } else { '+' };
        let term = if q > 0 { 'y' } else { 'x' };
        sum = trace.accumulate(&format!("s ← s {sign} {term}"), if negative { sum - y } else { sum + y }, m);
    }
    trace.increment(c, m)
}

/// One product for a whole recurrence, as if every non-zero coefficient were the last. `terms` holds, for each of them,
/// its lag, itself, and the value that it multiplies.
pub fn equal(terms: &[(usize, BigInt, BigInt)], c: &BigInt, m: &BigInt) -> Trace {
    let a = terms.last().map(|term| term.1.clone()).unwrap_or_default();
    let mut trace = Trace { valid: terms.iter().all(|term| term.1 == a), ..Trace::default() };
    let mut sum = trace.step("s", BigInt::ZERO);
    for (lag, _, x) in terms {
        sum = trace.accumulate(&format!("s ← s + xₙ{}", subscript(-(*lag as i64))), sum + x, m);
    }
    trace.step("s ← a s mod m", a * sum % m);
    trace.increment(c, m)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_method_is_right_under_its_condition_and_can_fail_outside_it() {
        for (method, fails) in [(factoring as Method, true), (floating, false), (shifting, true)] {
            let (mut valid, mut wrong) = (0, 0);
            for (m, a, x) in (2..=40).flat_map(|m| (0..m * m).map(move |i| (m, i / m, i % m))) {
                let trace = method(&a.into(), &x.into(), &(a / 3).into(), &m.into());
                let right = trace.result == ((a * x + a / 3) % m).into();
                assert!(right || !trace.valid, "{a} × {x} mod {m}");
                valid += u32::from(trace.valid);
                wrong += u32::from(!right);
            }
            assert!(valid > 5000, "{valid}");
            assert_eq!(wrong > 0, fails);
        }
    }

    #[test]
    fn doubles_lose_the_third_state_of_the_c_library_generator() {
        let [a, c, m] = [1103515245, 12345, 1 << 30].map(BigInt::from);
        assert_eq!((0..3).fold(BigInt::ZERO, |x, _| floating(&a, &x, &c, &m).result), 654583808.into());
        assert_eq!((0..3).fold(BigInt::ZERO, |x, _| shifting(&a, &x, &c, &m).result), 654583775.into());
    }

    #[test]
    fn equal_coefficients_need_one_product() {
        let sum =
            |second: i32| equal(&[(1, second.into(), 60.into()), (3, 7.into(), 70.into())], &0.into(), &101.into());
        assert_eq!((sum(7).valid, sum(7).result, sum(8).valid), (true, (7 * 130 % 101).into(), false));
    }
}
