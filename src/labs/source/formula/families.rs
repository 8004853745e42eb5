//! The formula of each family, from its parameters.

use super::tex;
use crate::generators::editable::{Combination, Component, Convention, Operation, residue};
use num_bigint::BigUint;

pub fn lcg(m: u128, a: u64, c: u64) -> Vec<String> {
    vec![tex::recurrence('x', &[(1, a.into())], c, m), tex::output("x_n", m)]
}

pub fn mrg(component: Component, convention: Convention) -> Vec<String> {
    vec![typed('x', component), output("x_n", component.0, convention)]
}

pub fn combined([x, y]: [Component; 2], how: Combination) -> Vec<String> {
    let (m1, m2) = (tex::integer(x.0), tex::integer(y.0));
    let mut lines = vec![typed('x', x), typed('y', y)];
    match how {
        Combination::Fractions => lines.push(format!(r"u_n = w_n = (x_n/{m1} - y_n/{m2}) \bmod 1")),
        Combination::Integers(convention) => {
            lines.push(format!(r"z_n = (x_n - y_n) \bmod {m1}"));
            lines.push(output("z_n", x.0, convention));
        }
    }
    lines
}

fn typed(letter: char, (m, a): Component) -> String {
    linear(letter, (1..).zip(a.iter().map(|a| residue(a, m))), m)
}

/// A recurrence from its lags and their residues. Each coefficient takes the sign that makes it smallest.
pub fn linear(letter: char, terms: impl IntoIterator<Item = (usize, u64)>, m: u128) -> String {
    let signed = |a: u64| if u128::from(a) > m / 2 { i128::from(a) - m as i128 } else { a.into() };
    let terms: Vec<_> = terms.into_iter().filter(|&(_, a)| a != 0).map(|(lag, a)| (lag, signed(a))).collect();
    tex::recurrence(letter, if terms.is_empty() { &[(1, 0)] } else { &terms }, 0, m)
}

/// The uniform made of the value `x` modulo m.
pub fn output(x: &str, m: u128, convention: Convention) -> String {
    match convention {
        Convention::Plain => tex::output(x, m),
        Convention::PlusOne => tex::output(&format!("({x} + 1)"), m + 1),
        Convention::NonZero => tex::output(&format!(r"(1 + ({x} - 1) \bmod {})", tex::integer(m)), m + 1),
    }
}

/// The output leaves out the `dropped` low bits of xₙ.
pub fn lagged(m: u128, (i, j): (usize, usize), operation: Operation, dropped: u32) -> Vec<String> {
    let (left, right, modulus) = (tex::earlier(i), tex::earlier(j), tex::integer(m));
    let carrying = |sign: char, test: &str| {
        vec![
            format!("d = {left} {sign} {right} {sign} c_{{n-1}}"),
            format!(r"x_n = d \bmod {modulus}, \quad c_n = [d {test}]"),
        ]
    };
    let mut lines = match operation {
        Operation::Add => vec![linear('x', [(i, 1), (j, 1)], m)],
        Operation::Subtract => vec![linear('x', [(i, 1), (j, (m - 1) as u64)], m)],
        Operation::Multiply => vec![format!(r"x_n = ({left} \times {right}) \bmod {modulus}")],
        Operation::AddWithCarry => carrying('+', &format!(r"\ge {modulus}")),
        Operation::SubtractWithBorrow => carrying('-', "< 0"),
    };
    lines.push(tex::truncated(m, dropped));
    lines
}

pub fn tausworthe(k: u32, exponents: &[u32], step: &BigUint) -> Vec<String> {
    let lags = (1..=k).filter(|lag| *lag == k || exponents.contains(&(k - lag)));
    let lags: Vec<usize> = lags.map(|lag| lag as usize).collect();
    vec![xor_of_lags(&lags), format!(r"u_n = \sum_{{j=1}}^{{{k}}} x_{{{step}n+j-1}}\,2^{{-j}}")]
}

pub fn xor_of_lags(lags: &[usize]) -> String {
    let terms: Vec<String> = lags.iter().map(|&lag| tex::earlier(lag)).collect();
    format!("x_n = {}", terms.join(r" \oplus "))
}

/// The uniform is made of the high `precision` bits of x.
pub fn xorshift(w: u32, shifts: &[u32], precision: u32) -> Vec<String> {
    let directions = [r"\ll", r"\gg"].iter().cycle();
    let line = |(shift, direction)| format!(r"x \gets x \oplus (x {direction} {shift})");
    let mut lines: Vec<String> = shifts.iter().zip(directions).map(line).collect();
    let top = if precision < w { format!(r"(x \gg {})", w - precision) } else { "x".into() };
    lines.push(tex::output(&top, 1 << precision));
    lines
}
