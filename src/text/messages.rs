//! Translations. Each line of `static/text/<language>/*.txt` is `key = text`; in the text, `{n}` is an
//! argument and `{n|point|points}` the word that agrees with it.

use super::format::Show;
use std::cell::Cell;
use std::sync::OnceLock;

/// Everything written in one language.
pub struct Language {
    pub code: &'static str,
    /// A line for each of `KEYS`, empty where this language lacks it.
    messages: &'static str,
    pages: &'static [(&'static str, &'static str)],
}

include!(concat!(env!("OUT_DIR"), "/languages.rs"));

/// The site's languages, English first.
pub static LANGUAGES: &[Language] = TABLE;

thread_local!(static CURRENT: Cell<usize> = const { Cell::new(0) });

/// Chooses the language of every later message from a tag such as `fr-CA`. False if the site lacks it.
pub fn set_language(tag: &str) -> bool {
    let code = tag.split(['-', '_']).next().unwrap_or_default();
    LANGUAGES.iter().position(|language| language.code.eq_ignore_ascii_case(code)).map(|i| CURRENT.set(i)).is_some()
}

pub fn language() -> &'static Language {
    &LANGUAGES[CURRENT.get()]
}

impl Language {
    /// The Markdown file `<name>.md`.
    pub fn page(&self, name: &str) -> Option<&'static str> {
        self.pages.iter().find(|page| page.0 == name).map(|page| page.1)
    }

    /// Every key and its text, in the order of the keys.
    pub fn entries(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        KEYS.split('\n').zip(self.messages.split('\n')).filter(|entry| !entry.1.is_empty())
    }
}

/// The text of a key, if it has one.
pub fn lookup(key: &str) -> Option<&'static str> {
    static INDEX: [OnceLock<Vec<(&str, &str)>>; TABLE.len()] = [const { OnceLock::new() }; TABLE.len()];
    [CURRENT.get(), 0].into_iter().find_map(|i| {
        let index = INDEX[i].get_or_init(|| LANGUAGES[i].entries().collect());
        index.get(index.partition_point(|entry| entry.0 < key)).filter(|entry| entry.0 == key).map(|entry| entry.1)
    })
}

/// The text of a key that takes no argument. A missing key fails tests, and shows as itself on the site.
#[inline(never)]
pub fn tr(key: &str) -> String {
    let text = lookup(key);
    debug_assert!(text.is_some(), "no message for {key}");
    text.unwrap_or(key).into()
}

/// `t!("explorer.lines", count = 13)`: a message in the current language. `t!("key", n)` is short for `n = n`.
macro_rules! t {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($key:expr $(,)?) => { $crate::text::tr($key) };
    ($key:expr, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::text::message($key, concat!($(stringify!($name), " "),+), &[$(&t!(@value $name $($value)?)),+])
    };
}

/// What `t!` expands to. Arguments are put in once, so braces in a user's text stay as they are.
#[inline(never)]
pub fn message(key: &str, names: &str, values: &[&dyn Show]) -> String {
    let template = tr(key);
    let mut rest = template.as_str();
    let mut out = String::new();
    while let Some((before, after)) = rest.split_once('{') {
        out.push_str(before);
        let (slot, tail) = after.split_once('}').unwrap_or((after, ""));
        let mut parts = slot.split('|');
        let name = parts.next().unwrap_or_default();
        let Some(value) = names.split(' ').zip(values).find(|pair| pair.0 == name).map(|pair| pair.1.show()) else {
            // Set braces, as in {0, 1}, are text.
            debug_assert!(!name.bytes().all(|byte| byte.is_ascii_lowercase()), "{key} lacks {name}");
            out.push('{');
            rest = after;
            continue;
        };
        match (parts.next(), parts.next()) {
            (Some(one), Some(many)) => {
                out.push_str(if tr("number.singular").split(' ').any(|count| count == value) { one } else { many });
            }
            _ => out.push_str(&value),
        }
        rest = tail;
    }
    out + rest
}
