//! How a slider's position and the arrow keys move a number.

use crate::generators::Lcg;
use crate::labs::source::Settings;
use crate::lattice::period::next_full_period_multiplier;
use crate::link::{EXACT_POSITIONS, Form, Kind, Param, Read};
use crate::text::format::{plain, round};
use crate::text::number;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

const STEPS: f64 = 1000.0;

enum Scale {
    /// One position for each integer.
    Exact,
    /// One position for each power of two.
    Doubling,
    /// The residues of a large modulus.
    Residues(u128),
    /// Among them, the multipliers that give an LCG its full period.
    Multipliers(Lcg),
    Linear,
    /// With this power of the position, which gives small values more room when the range is very wide.
    Logarithmic(f64),
}

pub struct Slider {
    from: f64,
    to: f64,
    whole: bool,
    scale: Scale,
    /// Whether values are rounded to a few digits. A modulus is not: round moduli are all alike.
    rounds: bool,
}

impl Slider {
    /// None for a parameter that is not a number, or whose range no slider could cover.
    pub fn new(param: &Param, form: &Form) -> Option<Slider> {
        let bound = |end: &BigInt| end.to_i128().map(|x| x as f64).filter(|x| x.abs() < 2e19);
        let (from, to, whole) = match param.kind {
            Kind::Integer(ref from, ref to) => (bound(&from.value)?, bound(&to.value)?, true),
            Kind::Residue(modulus) => (0.0, u128::read(form, modulus).max(2) as f64 - 1.0, true),
            Kind::Real(from, to) if (from > 0.0 || to - from <= 2000.0) && to < 2e19 => (from, to, false),
            _ => return None,
        };
        let scale = match param.kind {
            Kind::Residue(modulus) if to >= f64::from(EXACT_POSITIONS) => {
                let m = u128::read(form, modulus);
                if param.key == Settings::a && form.has(Settings::id) {
                    let c = BigInt::read(form, Settings::c).mod_floor(&m.into()).to_u64().unwrap_or_default();
                    Scale::Multipliers(Lcg { m, a: 0, c, seed: 0 })
                } else {
                    Scale::Residues(m)
                }
            }
            _ if param.doubles => Scale::Doubling,
            _ if whole && to - from < f64::from(EXACT_POSITIONS) => Scale::Exact,
            _ if whole && from >= 0.0 || from > 0.0 && to >= 500.0 * from => {
                Scale::Logarithmic(if to > 1e12 && whole { 2.0 } else { 1.0 })
            }
            _ => Scale::Linear,
        };
        Some(Slider { from, to, whole, scale, rounds: param.key != "m" })
    }

    /// The first and last positions.
    pub fn span(&self) -> (f64, f64) {
        match self.scale {
            Scale::Exact => (self.from, self.to),
            Scale::Doubling => (libm::log2(self.from.max(1.0)).ceil(), libm::log2(self.to).floor()),
            _ => (0.0, STEPS),
        }
    }

    fn low(&self) -> f64 {
        if self.from > 0.0 { self.from } else { 0.4 }
    }

    pub fn position(&self, value: f64) -> f64 {
        let position = match self.scale {
            Scale::Exact => value,
            Scale::Doubling => libm::log2(value.max(1.0)),
            Scale::Residues(_) | Scale::Multipliers(_) => (STEPS * value / self.to).floor(),
            Scale::Linear => STEPS * (value - self.from) / (self.to - self.from),
            Scale::Logarithmic(power) => {
                STEPS
                    * libm::pow(
                        libm::log(value.max(self.low()) / self.low()) / libm::log(self.to / self.low()),
                        1.0 / power,
                    )
            }
        };
        position.round()
    }

    /// The value at a position, as it would be typed.
    pub fn value(&self, position: f64) -> String {
        let fraction = position / STEPS;
        let value = match self.scale {
            Scale::Exact => position,
            Scale::Doubling if position > 12.0 => return format!("2^{position}"),
            Scale::Doubling => libm::pow(2.0, position),
            Scale::Residues(m) => return residue(m, position).to_string(),
            Scale::Multipliers(lcg) => {
                let a = residue(lcg.m, position) as u64;
                // Some moduli have so few that the next is far away.
                let near = |next: &u64| (a.into()..u128::from(a) + lcg.m / 50).contains(&(*next).into());
                return next_full_period_multiplier(&Lcg { a, ..lcg }).filter(near).unwrap_or(a).to_string();
            }
            _ if fraction >= 1.0 => self.to,
            Scale::Linear => {
                let grain = libm::pow(10.0, libm::log10((self.to - self.from) / STEPS).floor());
                ((self.from + fraction * (self.to - self.from)) / grain).round() * grain
            }
            Scale::Logarithmic(power) => {
                let value = self.low() * libm::pow(self.to / self.low(), libm::pow(fraction, power));
                if self.rounds { round(value, 2) } else { value }
            }
        };
        let value = value.clamp(self.from, self.to);
        if self.whole { (value.round() as i128).to_string() } else { real_text(value) }
    }
}

/// A multiplier near m·i/1000 puts every point on a few lines, so each position takes an arbitrary residue of its
/// stretch: an odd one, when m is even.
fn residue(m: u128, position: f64) -> u128 {
    let (i, steps) = (position as u128, STEPS as u128);
    let scattered = (i * 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced % (1 << 103)) >> 20;
    let residue = (m * i / steps + scattered % (m / steps)) | u128::from(m.is_multiple_of(2) && i > 0);
    residue.min(m - 1)
}

/// A real as it would be typed.
pub fn real_text(x: f64) -> String {
    plain(round(x, 12) + 0.0)
}

/// The value after `steps` presses of an arrow key in a field that holds `text`.
pub fn stepped(param: &Param, form: &Form, text: &str, steps: i32) -> Option<String> {
    match (&param.kind, Slider::new(param, form)) {
        (&Kind::Real(from, to), None) => Some(real_text((number::real(text).ok()? + f64::from(steps)).clamp(from, to))),
        (_, Some(slider)) if param.doubles || !slider.whole => {
            let (value, (first, last)) = (current(param, form, text)?, slider.span());
            let stride = f64::from(steps) * if slider.whole { 1.0 } else { 10.0 };
            Some(slider.value((slider.position(value) + stride).clamp(first, last)))
        }
        (Kind::Integer(from, to), _) => {
            Some((number::integer(text).ok()? + steps).clamp(from.value.clone(), to.value.clone()).to_string())
        }
        (Kind::Residue(_), _) => Some((number::integer(text).ok()? + steps).to_string()),
        _ => None,
    }
}

/// The number in a field, for placing its slider.
pub fn current(param: &Param, form: &Form, text: &str) -> Option<f64> {
    let whole = match param.kind {
        Kind::Residue(modulus) => {
            Integer::mod_floor(&number::integer(text).ok()?, &u128::read(form, modulus).max(2).into())
        }
        Kind::Integer(..) => number::integer(text).ok()?,
        _ => return number::real(text).ok(),
    };
    whole.to_i128().map(|x| x as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::labs::trial;

    #[test]
    fn the_modulus_slider_spans_every_modulus_in_order() {
        let params = trial::request("").form;
        let slider = Slider::new(params.param("m").unwrap(), &params).unwrap();
        let values: Vec<u128> = (0..=1000).map(|i| slider.value(f64::from(i)).parse().unwrap()).collect();
        assert_eq!((values[0], values[1000]), (2, 1 << 64));
        assert!(values.is_sorted());
        assert!((99..=103).contains(&values[slider.position(101.0) as usize]));
    }

    #[test]
    fn the_slider_of_a_large_modulus_visits_multipliers_of_full_period() {
        for (m, c, period) in [(2147483647, 0, 2147483646), (1 << 32, 1, 1 << 32), (1 << 31, 0, 1 << 29)] {
            let form = trial::request(&format!("m={m}&c={c}")).form;
            let slider = Slider::new(form.param("a").unwrap(), &form).unwrap();
            let values: Vec<u64> = (0..1000).step_by(37).map(|i| slider.value(f64::from(i)).parse().unwrap()).collect();
            assert!(values.is_sorted_by(|a, b| a < b));
            assert!(values.iter().all(|&a| crate::lattice::period::orbit(&Lcg { m, a, c, seed: 1 }).period == period));
        }
    }

    #[test]
    fn arrow_keys_step_exactly() {
        let params = trial::request("").form;
        let m = params.param("m").unwrap();
        assert_eq!(stepped(m, &params, "2^64", -1).unwrap(), "18446744073709551615");
        assert_eq!(stepped(m, &params, "2", -1).unwrap(), "2");
    }
}
