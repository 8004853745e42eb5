//! From digits to the nearest double. `str::parse` gives the same, with a table that is 2% of the site's download.

use num_bigint::BigUint;
use num_traits::Zero;

/// 5^k, as far as a word holds it.
const FIVES: [u64; 28] = {
    let (mut powers, mut k) = ([1; 28], 1);
    while k < 28 {
        (powers[k], k) = (5 * powers[k - 1], k + 1);
    }
    powers
};
/// More digits than the 767 that can decide a rounding.
const DECISIVE: usize = 800;

/// A number as programs write it: `-12.5`, `.5`, `1e-7`. One that is too large is infinite.
pub fn parse(text: impl AsRef<[u8]>) -> Option<f64> {
    fn of_bytes(text: &[u8]) -> Option<f64> {
        let (negative, text) = signed(text);
        unsigned(text).map(|x| if negative { -x } else { x })
    }
    of_bytes(text.as_ref())
}

/// `x` rounded to that many significant digits.
pub fn round(x: f64, digits: usize) -> f64 {
    parse(format!("{x:.*e}", digits - 1)).unwrap_or(x)
}

fn signed(text: &[u8]) -> (bool, &[u8]) {
    if let [sign @ (b'-' | b'+'), rest @ ..] = text { (*sign == b'-', rest) } else { (false, text) }
}

fn unsigned(text: &[u8]) -> Option<f64> {
    // The number is `leading` × 10^`exponent`, or a little more if it is `cut`.
    let (mut leading, mut exponent, mut cut, mut point, mut end) = (0u64, 0i64, false, false, 0);
    while let Some(&byte) = text.get(end) {
        match byte {
            b'0'..=b'9' if leading < 1_000_000_000_000_000_000 => {
                (leading, exponent) = (10 * leading + u64::from(byte - b'0'), exponent - i64::from(point));
            }
            b'0'..=b'9' => (cut, exponent) = (cut || byte != b'0', exponent + i64::from(!point)),
            b'.' if !point => point = true,
            _ => break,
        }
        end += 1;
    }
    exponent += match &text[end..] {
        _ if end == usize::from(point) => return None,
        [] => 0,
        [b'e' | b'E', power @ ..] => {
            let (negative, digits) = signed(power);
            (!digits.is_empty() && digits.iter().all(u8::is_ascii_digit)).then_some(())?;
            let power = digits.iter().fold(0, |power, digit| (10 * power + i64::from(digit - b'0')).min(1 << 40));
            if negative { -power } else { power }
        }
        _ => return None,
    };
    let quick = in_words(leading, exponent).filter(|x| !cut || in_words(leading + 1, exponent) == Some(*x));
    Some(quick.unwrap_or_else(|| in_full(&text[..end], exponent + i64::from(leading.ilog10()))))
}

/// `digits` × 10^`exponent`, if machine words are enough, as they are for the uniforms of a file.
fn in_words(digits: u64, exponent: i64) -> Option<f64> {
    if digits == 0 || exponent == 0 {
        return Some(digits as f64);
    }
    let five = *FIVES.get(usize::try_from(exponent.abs()).ok()?)?;
    let two_to = |power: i64| f64::from_bits(((1023 + power) as u64) << 52);
    if (digits | five) >> 53 == 0 {
        // Both are exact as doubles, so there is one rounding.
        let (digits, five) = (digits as i64 as f64, five as i64 as f64);
        return Some(if exponent < 0 { digits / five } else { digits * five } * two_to(exponent));
    }
    (exponent < 0).then_some(())?;
    let (top, bottom) = (u128::from(digits << digits.leading_zeros()) << 63, five << five.leading_zeros());
    let quotient = (top / u128::from(bottom)) as u64;
    // The last of 63 bits or more only has to say whether anything follows.
    let inexact = quotient.wrapping_mul(bottom) != top as u64;
    let power = exponent + i64::from(five.leading_zeros()) - i64::from(digits.leading_zeros()) - 63;
    Some((quotient | u64::from(inexact)) as f64 * two_to(power))
}

/// The digits of `text`, of which the first that is not 0 counts 10^`magnitude`.
fn in_full(text: &[u8], magnitude: i64) -> f64 {
    let mut digits = text.iter().filter(|byte| **byte != b'.').skip_while(|byte| **byte == b'0');
    let mut kept: Vec<u8> = digits.by_ref().take(DECISIVE).copied().collect();
    kept.extend(digits.find(|byte| **byte != b'0'));
    let exponent = magnitude.clamp(-400, 400) + 1 - kept.len() as i64;
    let ten_to = |exponent: i64| BigUint::from(10u8).pow(exponent.max(0) as u32);
    ratio(&(&BigUint::parse_bytes(&kept, 10).unwrap_or_default() * &ten_to(exponent)), &ten_to(-exponent))
}

/// The double nearest to `top`/`bottom`, ties going to the even one.
pub fn ratio(top: &BigUint, bottom: &BigUint) -> f64 {
    // A quotient of 55 or 56 bits; fewer for a subnormal number, whose last bit is 2^−1074.
    let unit = (top.bits() as i64 - bottom.bits() as i64 - 55).max(-1076);
    let (top, bottom) = (top << (-unit).max(0) as usize, bottom << unit.max(0) as usize);
    let quotient = u64::try_from(&top / &bottom).unwrap_or_default() | u64::from(!(&top % &bottom).is_zero());
    let spare = 2 + (quotient >> 55);
    let rounded = (quotient + (1 << (spare - 1)) - 1 + (quotient >> spare & 1)) >> spare;
    libm::scalbn(rounded as f64, (unit + spare as i64).min(2000) as i32)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn assert_as_standard(text: &str) {
        assert_eq!(parse(text).map(f64::to_bits), text.parse().ok().map(f64::to_bits), "{text}");
    }

    #[test]
    fn edges_are_read_as_the_standard_library_reads_them() {
        let edges = "0 -0 +0.0 . - e5 1e 1e+ .5 5. 1.2.3 1e2e3 0x1 --1 1e-324 2.4703282292062327e-324 5e-324 \
            2.4703282292062328e-324 2.2250738585072011e-308 2.2250738585072014e-308 1.7976931348623157e308 \
            1.7976931348623159e308 9007199254740993 9007199254740993.0000000000000000001 18446744073709551615 \
            0e99999999999999999999 1e99999999999999999999 1e-99999999999999999999 9999999999999999999.9 1e23 1e-27 1e-28";
        edges.split(' ').chain([""]).for_each(assert_as_standard);
        assert_as_standard(&format!("9007199254740993.{}1", "0".repeat(2000)));
        assert_as_standard(&format!("0.{}1e2001", "0".repeat(2000)));
    }

    proptest! {
        #![proptest_config(crate::seeded(4000))]

        #[test]
        fn any_text_is_read_as_the_standard_library_reads_it(text in "[-+]?[0-9]{0,22}\\.?[0-9]{0,30}([eE][-+]?[0-9]{0,3})?") {
            assert_as_standard(&text);
        }

        #[test]
        fn doubles_and_the_ties_between_them_are_rounded_right(bits: u64, near_one: bool, digits in 0..25usize) {
            let x = f64::from_bits(if near_one { bits >> 9 | 0x3f8 << 52 } else { (bits >> 1).min((0x7ff << 52) - 2) });
            prop_assert_eq!(parse(format!("{x:e}")), Some(x));
            assert_as_standard(&format!("{x:.digits$e}"));
            let exact = |x: f64| format!("{x:.1075}").replace('.', "").parse::<BigUint>().unwrap();
            let tie = (exact(x) + exact(x.next_up())) / 2u8;
            for near in [&tie - 1u8, &tie + 1u8, tie] {
                assert_as_standard(&format!("{near}e-1075"));
            }
        }
    }
}
