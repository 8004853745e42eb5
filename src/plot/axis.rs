//! An axis: its range, its scale and its ticks.

use crate::text::format::{fixed, scientific, superscript};
use crate::text::{Language, Text};

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub from: f64,
    pub to: f64,
    pub label: Text,
    /// 0 for a linear scale; otherwise the base, 2 or 10, of a logarithmic one.
    base: u32,
    whole: bool,
    ticks: Option<Vec<(f64, Text)>>,
}

impl Axis {
    /// `to` may be below `from`, to run downwards. An empty or infinite range is mended.
    pub fn linear(from: f64, to: f64, label: impl Into<Text>) -> Axis {
        let from = if from.is_finite() { from } else { 0.0 };
        let to = if (to - from).is_finite() && to != from { to } else { from + from.abs().max(1.0) };
        Axis { from, to, label: label.into(), base: 0, whole: false, ticks: None }
    }

    pub fn unit(label: impl Into<Text>) -> Axis {
        Axis::linear(0.0, 1.0, label)
    }

    /// Logarithmic, with ticks at powers of `base`, 2 or 10.
    pub fn log(base: u32, from: f64, to: f64, label: impl Into<Text>) -> Axis {
        let from = from.max(1e-300);
        Axis { base, ..Axis::linear(from, if to > from { to } else { from * f64::from(base) }, label) }
    }

    /// A range with no ticks and no label, for a diagram.
    pub fn bare(from: f64, to: f64) -> Axis {
        Axis::linear(from, to, "").ticks(Vec::new())
    }

    /// Ticks at whole numbers only.
    pub fn whole(self) -> Axis {
        Axis { whole: true, ..self }
    }

    /// These ticks, in place of the automatic ones.
    pub fn ticks(self, ticks: Vec<(f64, Text)>) -> Axis {
        Axis { ticks: Some(ticks), ..self }
    }

    pub fn is_bare(&self) -> bool {
        self.label.is_empty() && self.ticks.as_ref().is_some_and(Vec::is_empty)
    }

    /// Widens two axes of the same quantity to one range, so that their figures can be compared; but not if that
    /// would leave one figure less than a hundredth of its width, and so look empty.
    pub fn share(&mut self, other: &mut Axis) {
        let alike = self.base == other.base && self.label == other.label && self.ticks.is_none();
        let ratio = if self.base == 0 { (self.to - self.from) / (other.to - other.from) } else { 1.0 };
        if alike && self.from < self.to && other.from < other.to && (0.01..=100.0).contains(&ratio) {
            (self.from, self.to) = (self.from.min(other.from), self.to.max(other.to));
            (other.from, other.to) = (self.from, self.to);
        }
    }

    /// Where a value lies, from 0 at `from` to 1 at `to`.
    pub fn fraction(&self, value: f64) -> f64 {
        if self.base == 0 {
            (value - self.from) / (self.to - self.from)
        } else {
            let from = libm::log(self.from);
            (libm::log(value.max(1e-320)) - from) / (libm::log(self.to) - from)
        }
    }

    pub fn value(&self, fraction: f64) -> f64 {
        if self.base == 0 {
            self.from + fraction * (self.to - self.from)
        } else {
            self.from * libm::pow(self.to / self.from, fraction)
        }
    }

    /// Round values and their labels, `most` of them or barely more.
    pub fn marks(&self, most: usize, language: &Language) -> Vec<(f64, String)> {
        if let Some(ticks) = &self.ticks {
            let kept = ticks.iter().step_by(ticks.len().div_ceil(2 * most.max(1)).max(1));
            return kept.map(|(value, label)| (*value, language.say(label))).collect();
        }
        let (low, high) = (self.from.min(self.to), self.from.max(self.to));
        let most = most.max(2) as f64;
        let multiples = |low: f64, high: f64, step: f64| {
            let first = (low / step - 1e-9).ceil();
            (0..100).map(move |i| (first + f64::from(i)) * step).take_while(move |x| *x <= high + step * 1e-9)
        };
        if self.base != 0 {
            let base = f64::from(self.base);
            let (low, high) = (libm::log(low) / libm::log(base), libm::log(high) / libm::log(base));
            let label = |e: f64| format!("{}{}", self.base, superscript(e as i64));
            return multiples(low, high, ((high - low) / most).ceil())
                .map(|e| (libm::pow(base, e), label(e)))
                .collect();
        }
        let rough = ((high - low) / most).max(if self.whole { 1.0 } else { 0.0 });
        let decade = libm::pow(10.0, libm::log10(rough).floor());
        let step = [1.0, 2.0, 5.0].into_iter().find(|f| f * decade >= rough * 0.999).unwrap_or(10.0) * decade;
        let exponent = |x: f64| (libm::log10(x.abs()) + 1e-9).floor();
        let label = |x: f64| match x.abs() {
            size if size < step * 1e-6 => "0".into(),
            _ if step >= 1e-6 && high.max(-low) < 1e8 => language.say(&fixed(x, (-exponent(step)).max(0.0) as usize)),
            _ => language.say(&scientific(x, (exponent(x) - exponent(step)) as usize + 1)).replace('\u{a0}', ""),
        };
        multiples(low, high, step).map(|x| (x, label(x))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis, most: usize) -> String {
        axis.marks(most, &Language::default()).into_iter().map(|mark| mark.1).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn ticks_are_round() {
        assert_eq!(labels(Axis::unit(""), 5), "0 0.2 0.4 0.6 0.8 1.0");
        assert_eq!(labels(Axis::linear(2.0, 4.0, "").whole(), 8), "2 3 4");
        assert_eq!(labels(Axis::log(2, 16.0, 1024.0, ""), 3), "2⁴ 2⁶ 2⁸ 2¹⁰");
        assert_eq!(labels(Axis::linear(0.0, 1e-9, ""), 2), "0 5×10⁻¹⁰ 1.0×10⁻⁹");
        assert_eq!(labels(Axis::linear(0.0, 1e9, ""), 2), "0 5×10⁸ 1.0×10⁹");
        assert_eq!(labels(Axis::linear(f64::NAN, f64::INFINITY, ""), 2), "0 0.5 1.0");
    }

    #[test]
    fn axes_are_shared_unless_one_figure_would_vanish() {
        let shared = |to| {
            let (mut one, mut other) = (Axis::linear(0.0, 100.0, "n"), Axis::linear(0.0, to, "n"));
            one.share(&mut other);
            (one.to, other.to)
        };
        assert_eq!([shared(1e3), shared(5e5)], [(1e3, 1e3), (100.0, 5e5)]);
    }
}
