//! Recurrences as TeX.

use crate::text::format::near_power_of_two;
use num_bigint::BigUint;

/// Most terms written out; a longer sum shows its ends.
const MAX_TERMS: usize = 6;

/// An integer as the literature writes it: `2^{31}-1`, or else its digits.
pub fn integer(n: u128) -> String {
    match near_power_of_two(&BigUint::from(n)) {
        Some((e, 0)) => format!("2^{{{e}}}"),
        Some((e, h)) => format!("(2^{{{e}}}-{h})"),
        None => n.to_string(),
    }
}

/// `x_n = (Σ a x_{n−lag} + c) mod m` in the letter `x`, from signed coefficients and their lags.
pub fn recurrence(x: char, terms: &[(usize, i128)], c: u64, m: u128) -> String {
    let mut sum = String::new();
    for (i, &(lag, a)) in terms.iter().enumerate() {
        if i + 1 >= MAX_TERMS && i + 1 < terms.len() {
            sum += if i + 1 == MAX_TERMS { r" + \cdots" } else { "" };
            continue;
        }
        let sign = [["", " + "], ["-", " - "]][usize::from(a < 0)][usize::from(i > 0)];
        let factor = if a.abs() == 1 { String::new() } else { format!(r"{}\,", a.unsigned_abs()) };
        sum += &format!("{sign}{factor}{x}_{{n-{lag}}}");
    }
    if c != 0 {
        sum += &format!(" + {c}");
    }
    if terms.len() > 1 || c != 0 {
        sum = format!("({sum})");
    }
    format!(r"{x}_n = {sum} \bmod {}", integer(m))
}

/// `u_n = top/m`.
pub fn output(top: &str, m: u128) -> String {
    format!("u_n = {top}/{}", integer(m))
}

/// The lines of a formula, separated by `;`.
pub fn lines(text: &str) -> Vec<String> {
    text.split("; ").map(String::from).collect()
}
