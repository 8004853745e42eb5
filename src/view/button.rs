//! Buttons, as data.

use crate::link::Link;
use crate::text::Text;

#[derive(Clone)]
pub struct Button {
    pub label: Text,
    pub act: Act,
}

/// What a button does. Everything is a change of the link, in which an empty value removes its key.
#[derive(Clone, Debug, PartialEq)]
pub enum Act {
    Set(Link),
    /// Leaves this view for another, keeping the language and the site's other settings.
    Open(Link),
    /// Sets the first link, then moves each number of the second to its value there, in that many milliseconds.
    /// Under reduced motion it jumps.
    Glide(Link, Link, f64),
    /// Counts an integer key up to a limit, so many a second; the button pauses it. At the limit it starts over.
    Play(&'static str, f64, f64),
}

impl Button {
    /// `label` is a message key.
    pub fn new(label: &str, act: Act) -> Button {
        Button { label: t!(label), act }
    }

    /// A button that sets one key.
    pub fn set(label: &str, key: &str, value: &dyn std::fmt::Display) -> Button {
        Button::new(label, Act::Set(Link::default().with(key, value)))
    }
}
