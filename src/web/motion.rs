//! Numbers of the link that move by themselves: a camera's swing, a sequence being played.

use super::dom;
use crate::host::clock;
use crate::link::{Form, Kind, Link};
use crate::page::slider::real_text;
use crate::view::Act;

pub struct Motion {
    pub act: Act,
    /// Each key, with its first and last values, and whether it is an integer.
    tracks: Vec<(String, f64, f64, bool)>,
    began: f64,
    millis: f64,
}

impl Motion {
    /// For a glide, `form` already has its first link.
    pub fn new(act: &Act, form: &Form) -> Motion {
        let number = |text: &str| crate::text::number::real(text).ok();
        let (tracks, millis) = match act {
            Act::Play(key, last, rate) => {
                let least =
                    || if let Kind::Integer(least, _) = &form.param(key)?.kind { number(least.text) } else { None };
                let first = number(form.text(key)).filter(|first| first < last).or_else(least).unwrap_or_default();
                (vec![((*key).into(), first, *last, true)], (last - first) / rate * 1e3)
            }
            Act::Glide(_, to, millis) if !dom::matches("(prefers-reduced-motion: reduce)") => {
                let tracks = to.pairs().filter_map(|(key, last)| {
                    let whole = !matches!(form.param(key)?.kind, Kind::Real(..));
                    Some((key.into(), number(form.text(key))?, number(last)?, whole))
                });
                (tracks.collect(), *millis)
            }
            _ => (Vec::new(), 0.0),
        };
        Motion { act: act.clone(), tracks, began: clock::now(), millis }
    }

    /// The changes for this frame, and whether it is the last.
    pub fn step(&self) -> (Link, bool) {
        let time = if self.millis > 0.0 { ((clock::now() - self.began) / self.millis).min(1.0) } else { 1.0 };
        let eased = match &self.act {
            Act::Glide(_, to, _) if time >= 1.0 => return (to.clone(), true),
            Act::Glide(..) => time * time * (3.0 - 2.0 * time),
            _ => time,
        };
        let mut changes = Link::default();
        for (key, first, last, whole) in &self.tracks {
            let value = first + eased * (last - first);
            changes.set(key, &real_text(if *whole { value.floor() } else { value }));
        }
        (changes, time >= 1.0)
    }
}
