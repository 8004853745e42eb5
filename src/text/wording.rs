//! Text that is not yet in any language.

use num_bigint::{BigInt, BigUint};
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// `t!("explorer.lines", count = 13)`: a message. `t!("key", n)` is short for `n = n`.
macro_rules! t {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($key:expr $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::text::Text::message($key, &[$((stringify!($name), &t!(@value $name $($value)?))),*])
    };
}

/// `text!["n = ", n]`: these values, end to end, each as a sentence shows it.
macro_rules! text {
    ($($value:expr),+ $(,)?) => { $crate::text::Text::of(&[$(&$value),+]) };
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Text {
    /// The same in every language. Whatever a user typed is this, so braces in it stay braces.
    Plain(String),
    /// A number as programs write it, `-12345.6`, which each language groups and points in its own way.
    Number(String),
    /// The key of a message, and its arguments by name.
    Message(String, Vec<(Cow<'static, str>, Text)>),
    /// One of the parts, from 0, of a message that is written `a | b | c`.
    Part(String, usize),
    /// The message of a key that may have none, and what stands in for it then.
    Optional(String, Box<Text>),
    Joined(Vec<Text>),
    /// `(a, b)`, or `(a ; b)` where the items have decimal commas.
    Tuple(Vec<Text>),
}

impl Text {
    pub const EMPTY: Text = Text::Plain(String::new());

    /// What `t!` expands to.
    pub fn message(key: &str, arguments: &[(&'static str, &dyn Show)]) -> Text {
        Text::Message(key.into(), arguments.iter().map(|&(name, value)| (name.into(), value.show())).collect())
    }

    /// What `text!` expands to.
    pub fn of(values: &[&dyn Show]) -> Text {
        Text::Joined(values.iter().map(|value| value.show()).collect())
    }

    pub fn join(items: impl IntoIterator<Item = Text>, separator: &str) -> Text {
        Text::separated(&mut items.into_iter(), separator)
    }

    /// Not generic, so that the site holds one copy.
    fn separated(items: &mut dyn Iterator<Item = Text>, separator: &str) -> Text {
        Text::Joined(items.flat_map(|item| [separator.into(), item]).skip(1).collect())
    }

    /// Adds a sentence, after a space unless it is the first.
    pub fn then(&mut self, sentence: Text) {
        *self = if self.is_empty() { sentence } else { Text::join([std::mem::take(self), sentence], " ") };
    }

    pub fn is_empty(&self) -> bool {
        self.as_plain() == Some("")
    }

    pub fn as_plain(&self) -> Option<&str> {
        if let Text::Plain(text) = self { Some(text) } else { None }
    }
}

impl Default for Text {
    fn default() -> Text {
        Text::EMPTY
    }
}

impl From<String> for Text {
    fn from(text: String) -> Text {
        Text::Plain(text)
    }
}

impl From<&str> for Text {
    #[inline(never)]
    fn from(text: &str) -> Text {
        Text::Plain(text.into())
    }
}

impl From<&String> for Text {
    fn from(text: &String) -> Text {
        Text::Plain(text.clone())
    }
}

impl From<&Text> for Text {
    fn from(text: &Text) -> Text {
        text.clone()
    }
}

/// A value as it appears in a sentence: integers exact and grouped, reals to three significant digits.
pub trait Show {
    fn show(&self) -> Text;
}

macro_rules! show_as {
    ($variant:ident: $($type:ty),*) => {$(
        impl Show for $type {
            fn show(&self) -> Text {
                Text::$variant(self.to_string())
            }
        }
    )*};
}
show_as!(Number: i32, i64, i128, u32, u64, u128, usize, BigInt, BigUint);
show_as!(Plain: str, String);

impl Show for Text {
    fn show(&self) -> Text {
        self.clone()
    }
}

impl<T: Show + ?Sized> Show for &T {
    fn show(&self) -> Text {
        (**self).show()
    }
}
