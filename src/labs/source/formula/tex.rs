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

/// The output of a residue xₙ modulo m, less its `dropped` low bits.
pub fn truncated(m: u128, dropped: u32) -> String {
    match dropped {
        0 => output("x_n", m),
        _ => output(&format!(r"\lfloor x_n/2^{{{dropped}}} \rfloor"), m >> dropped),
    }
}

/// `x_{n-lag}`.
pub fn earlier(lag: usize) -> String {
    format!("x_{{n-{lag}}}")
}

/// The lines of a formula, separated by `; `. A line such as `y<13 y>17` is short for those xorshifts.
pub fn lines(text: &str) -> Vec<String> {
    let xorshift = |short: &str| {
        let (y, shift) = (&short[..1], if short.contains('<') { "ll" } else { "gg" });
        format!(r"{{{y} \leftarrow {y} \oplus ({y} \{shift} {})}}", &short[2..])
    };
    let line = |line: &str| match line.as_bytes().get(1) {
        Some(b'<' | b'>') => line.split(' ').map(xorshift).collect::<Vec<_>>().join(r", \quad "),
        _ => line.into(),
    };
    text.split_terminator("; ").map(line).collect()
}
